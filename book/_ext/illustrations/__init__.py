"""Pictures that only the book needs. A `{picture}` may use these names."""

from moonmaj.tools.drawing.views import draw_descents

from .cells import draw_growth, draw_kinds, draw_turns, marked, told
from .words import Row, draw_gains, draw_insertions, draw_rows, draw_zigzag

__all__ = [
    "Row",
    "draw_descents",
    "draw_gains",
    "draw_growth",
    "draw_insertions",
    "draw_kinds",
    "draw_rows",
    "draw_turns",
    "draw_zigzag",
    "marked",
    "told",
]
