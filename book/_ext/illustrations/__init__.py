"""Pictures that only the book needs. A `{picture}` may use these names."""

from moonmaj.tools.drawing.views import cells_in, descents_in, draw_descents

from .cells import (
    draw_cells,
    draw_column_words,
    draw_each_chain,
    draw_free_rows,
    draw_growth,
    draw_kinds,
    draw_rounds,
    draw_stretch,
    draw_turns,
    draw_view,
    marked,
)
from .words import (
    Row,
    draw_gains,
    draw_insertions,
    draw_listing,
    draw_numbered_arcs,
    draw_peeling,
    draw_rotation,
    draw_rows,
    draw_slides,
)

__all__ = [
    "Row",
    "cells_in",
    "descents_in",
    "draw_cells",
    "draw_column_words",
    "draw_descents",
    "draw_each_chain",
    "draw_free_rows",
    "draw_gains",
    "draw_growth",
    "draw_insertions",
    "draw_kinds",
    "draw_listing",
    "draw_numbered_arcs",
    "draw_peeling",
    "draw_rotation",
    "draw_rounds",
    "draw_rows",
    "draw_slides",
    "draw_stretch",
    "draw_turns",
    "draw_view",
    "marked",
]
