"""Pictures of shapes, fillings, traces and arc diagrams."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from operator import index
from reprlib import repr as brief
from typing import Any

from ...base.integers import Integer, Integers, as_integer, as_integers, as_tuple
from ...bijections.boards import Step, Trace
from ...bijections.column_moves import blank
from ...evidence.reports import Report
from ...fast.counting import count
from ...objects.fillings import Cell, Filling, Fillings
from ...objects.major_index import as_rectangle
from ...objects.shapes import Moon, Rectangle
from .cells import (
    MAX_CELLS,
    MAX_DRAWN,
    MAX_PANELS,
    Markings,
    filling_panel,
    refuse_above,
    require_drawable,
)
from .marks import Arc, Colour, Dot, Mark, Panel, Text, as_caption, framed
from .picture import Picture
from .reports import report_caption, tally_panels
from .steps import step_panel, trace_panels


def _labels(given: Iterable[object], room: int, things: str) -> list[object]:
    if isinstance(given, Mapping) or not isinstance(given, Iterable):
        raise ValueError(f"{things[:-1]}_labels must be a list, not {brief(given)}")
    labels = list(islice(given, room + 1))  # the supply may be endless
    if len(labels) > room:
        problem = f"{things[:-1]}_labels has more labels than there are {things}"
        raise ValueError(f"{problem}; give at most {room}")
    return labels


def _shade(shade: object) -> Rectangle | None:
    try:
        return None if shade is None else as_rectangle(shade)
    except ValueError:
        rule = f"shade must be one Rectangle, not {brief(shade)}"
        raise ValueError(f"{rule}; for several, draw a panel for each") from None


def _chains(chains: Any) -> list[tuple[Cell, Cell]]:
    with suppress(TypeError, ValueError):
        pairs = [
            ((index(i), index(a)), (index(j), index(b))) for (i, a), (j, b) in chains
        ]
        if all(upper != lower for upper, lower in pairs):
            return pairs
    raise ValueError("chains must be pairs of cells that differ, as ne_chains(M) gives")


def _draw_set(fillings: Fillings, caption: str) -> Picture:
    if not fillings:
        return draw(fillings.shape, f"{caption}\nno filling".strip())
    if count(fillings) > MAX_PANELS:
        rule = f"a drawing has at most {MAX_PANELS} panels, and the set is larger"
        raise ValueError(f"{rule}; draw a member, such as sample gives")
    return gallery(draw(M, "" if i else caption) for i, M in enumerate(fillings))


def draw(
    thing: Moon | Filling | Fillings | Trace | Step | Report,
    caption: str = "",
    *,
    shade: Rectangle | None = None,
    chains: Iterable[tuple[Cell, Cell]] = (),
    row_labels: Iterable[object] = (),
    column_labels: Iterable[object] = (),
    steps: str | Integers | None = None,
) -> Picture:
    """A picture of a shape, a filling, a small set, a trace or a counterexample.

    `thing` is a Moon, a Filling, a Fillings, a Trace, a Step or a Report. `caption` is
    text, and goes under the first panel. There too, the Rectangle `shade` is shaded,
    `chains` such as `ne_chains` gives are joined, and `column_labels` run from the
    left. `row_labels` run from the top, in every panel. A set takes only a caption.
    A report on `equidistributed` also shows the two distributions.

    `steps` keeps to the start of a trace and some of its steps, all drawn upright:
    "moves" for those that move a 1 and then the result, or a list of their numbers,
    counted from 1.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> draw(M, "north-east chains", chains=ne_chains(M))
    <Picture of 1 panel(s)>
    >>> draw(Fillings.containing(M))
    <Picture of 24 panel(s)>
    >>> draw(trace(psi, M), steps="moves")
    <Picture of 5 panel(s)>
    """
    as_caption(caption)
    if steps is not None and not isinstance(thing, Trace):
        raise ValueError("only a trace has steps; make one with trace(psi, M)")
    require_drawable(shape := _shape_of(thing))
    markings = Markings(
        _shade(shade),
        _chains(chains),
        _labels(row_labels, shape.height, "rows"),
        _labels(column_labels, shape.width, "columns"),
    )
    if isinstance(thing, Trace):
        panels = trace_panels(thing, markings, caption, steps)
        return replace(gallery(Picture((panel,)) for panel in panels), is_trace=True)
    if isinstance(thing, Step):
        return Picture((step_panel(thing, markings, caption, thing.label),))
    if isinstance(thing, Fillings):
        if any(markings):
            raise ValueError("a set takes only a caption; draw its members one by one")
        return _draw_set(thing, caption)
    if isinstance(thing, Report):
        told = "" if caption else report_caption(thing)
        found = filling_panel(_found(thing), markings, caption, own_caption=told)
        return Picture((found, *tally_panels(thing.distributions)))
    filling = blank(thing) if isinstance(thing, Moon) else thing
    return Picture((filling_panel(filling, markings, caption),))


def _found(report: Report) -> Filling:
    if report.counterexample is None:
        raise ValueError("the report has no counterexample to draw; print it")
    return report.counterexample


def _shape_of(thing: object) -> Moon:
    match thing:
        case Report():
            return _found(thing).shape
        case Moon():
            return thing
        case Filling() | Fillings():
            return thing.shape
        case Trace(start=filling) | Step(filling=filling):
            return filling.shape
    hint = "for several fillings, use gallery(map(draw, fillings))"
    raise ValueError(f"cannot draw a {type(thing).__name__} object; {hint}")


def _ends(arcs: Any, name: str) -> list[list[int]]:
    listed = as_tuple(
        iter(arcs) if isinstance(arcs, dict) else arcs, f"{name}: arc", True
    )
    return [sorted(as_integers(arc, f"{name}: end of an arc", True)) for arc in listed]


def draw_arcs(
    arcs: Iterable[Iterable[int]],
    caption: str = "",
    *,
    size: int = 0,
    highlight: Iterable[tuple[int, int]] = (),
) -> Picture:
    """An arc diagram on the vertices 1 to `size`, or to the last end of an arc.

    `arcs` is a list of pairs of positive integers, and `caption` is text. The arcs
    in `highlight`, each a tuple (left, right), stand out.

    >>> draw_arcs([(1, 4), (2, 6), (3, 5)], size=7, highlight=[(3, 5)])
    <Picture of 1 panel(s)>
    """
    ends, chosen = _ends(arcs, "arcs"), _ends(highlight, "highlight")
    as_caption(caption)
    for arc in ends:
        if len(arc) != 2 or not 0 < arc[0] < arc[1]:
            raise ValueError(f"an arc joins two different positive vertices, not {arc}")
    size = max([as_integer(size, "the size"), *(right for _, right in ends)])
    refuse_above(MAX_DRAWN, size, "vertices")
    marks: list[Mark] = []
    height = 0.0
    for left, right in ends:
        rise = 0.55 * (right - left) ** 0.8
        colour: Colour = "orange" if [left, right] in chosen else "ink"
        marks.append(Arc((left, 0), right - left, rise, colour))
        height = max(height, rise)
    for vertex in range(1, size + 1):
        marks += [Dot((vertex, 0)), Text((vertex, 0.55), str(vertex), "blue")]
    listed = ", ".join(f"{left} to {right}" for left, right in ends) or "none"
    description = f"An arc diagram on {size} vertices. Arcs: {listed}."
    panel = framed(marks, (0.7, -height), (size + 0.3, 0.8), caption, description)
    return Picture((panel,))


def gallery(pictures: Iterable[Picture], columns: Integer | None = None) -> Picture:
    """The pictures side by side, wrapping into further lines.

    `pictures` are results of `draw` and its relatives, with at most 400 panels in
    all. With `columns`, that many panels stand in each line.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> gallery([draw(M, "before"), draw(psi(M), "after")])
    <Picture of 2 panel(s)>
    """
    n = None if columns is None else as_integer(columns, "columns")
    if n is not None and n < 1:
        raise ValueError(f"a line needs at least one column, not {n}")
    panels: list[Panel] = []
    area = 0.0
    for picture in pictures if isinstance(pictures, Iterable) else [None]:
        if not isinstance(picture, Picture):
            raise ValueError(
                "pictures must be a list of pictures; call draw on each item"
            )
        panels += picture.panels
        area += sum(panel.width * panel.height for panel in picture.panels)
        refuse_above(MAX_PANELS, len(panels), "panels")
        refuse_above(MAX_CELLS, round(area), "cells")
    return Picture(tuple(panels), columns=n)
