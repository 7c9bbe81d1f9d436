"""Pictures of shapes, fillings, traces, arc diagrams and distributions."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from operator import itemgetter

from ...base.integers import as_integer, as_integers
from ...bijections.boards import Step, Trace
from ...bijections.column_moves import blank
from ...fast.counting import count
from ...objects.fillings import Cell, Filling, Fillings
from ...objects.shapes import Moon, Rectangle
from .marks import (
    LARGE,
    Arc,
    Colour,
    Dot,
    Line,
    Mark,
    Panel,
    Point,
    Text,
    Tint,
    framed,
    text_width,
)
from .narration import Telling, narrate
from .picture import Picture

MAX_DRAWN = 500  # rows, columns or vertices; TeX cannot measure much more
MAX_PANELS = 400
MAX_CELLS = 1_000_000  # in all the panels together


def _refuse_above(limit: int, size: int, things: str) -> None:
    if size > limit:
        raise ValueError(f"a drawing has at most {limit:,} {things}, not {size:,}")


def require_drawable(shape: Moon) -> None:
    _refuse_above(MAX_DRAWN, shape.height, "rows")
    _refuse_above(MAX_DRAWN, shape.width, "columns")


def _grid(shape: Moon) -> Iterator[Mark]:
    for y, (above, below) in enumerate(pairwise(shape.rows), 1):
        left, right = max(above[0], below[0]) - 1, min(above[1], below[1])
        yield Line(((left, y), (right, y)), "faint")
    for x, (before, after) in enumerate(pairwise(shape.columns), 1):
        top, bottom = max(before[0], after[0]) - 1, min(before[1], after[1])
        yield Line(((x, top), (x, bottom)), "faint")
    rows = list(enumerate(shape.rows))
    down = [(last, y + end) for y, (_, last) in rows for end in (0, 1)]
    up = [(first - 1, y + end) for y, (first, _) in reversed(rows) for end in (1, 0)]
    if rows:
        yield Line((*dict.fromkeys(down + up), down[0]))


def _centre(cell: Cell) -> Point:
    return cell[1] - 0.5, cell[0] - 0.5


def between(one: Cell, other: Cell, gap_at_start: float = 0.33) -> tuple[Point, ...]:
    """The segment from centre to centre, stopping short of the 1s."""
    (x, y), (u, v) = _centre(one), _centre(other)
    length = math.hypot(u - x, v - y)
    shares = (gap_at_start / length, 1 - 0.33 / length)
    return tuple((x + t * (u - x), y + t * (v - y)) for t in shares)


def _describe(filling: Filling) -> str:
    spans = ", ".join(f"{first} to {last}" for first, last in filling.shape.rows)
    cells = "; ".join(f"row {row}, column {column}" for row, column in filling.cells)
    shape = f"A shape whose rows cover columns {spans}." if spans else "No rows."
    return shape + (f" Its 1s are in {cells}." if cells else "")


def _filling_marks(filling: Filling, shade: Rectangle | None) -> list[Mark]:
    require_drawable(filling.shape)
    marks: list[Mark] = []
    if shade:
        corner = (shade.first - 1, shade.top - 1)
        marks.append(Tint(corner, (shade.last, shade.bottom), "blue"))
    marks += _grid(filling.shape)
    return marks + [Text(_centre(cell), "1", size=LARGE) for cell in filling.cells]


def _step_panel(step: Step, telling: Telling) -> Panel:
    shape = step.filling.shape
    marks = _filling_marks(step.filling, step.focus)
    for row, old, new in step.moved:
        marks.append(Line(between((row, old), (row, new), 0), "orange", True, True))
    for index, row in enumerate(step.pointers):
        marks.append(Text((-0.65, row - 0.5), "ptr" + "₁₂"[index], "orange"))
    opposite = (shape.width, shape.height)
    places = [f"ptr{'₁₂'[i]} on row {row}" for i, row in enumerate(step.pointers)]
    description = " ".join(
        [*(place + "." for place in places), _describe(step.filling)]
    )
    caption = f"{step.label}\n{telling.statistic}"
    panel = framed(marks, (-1.1, 0), opposite, caption, description, shape.width / 2)
    return replace(panel, note=telling.sentence)


def _border_labels(
    shape: Moon, row_labels: Iterable[object], column_labels: Iterable[object]
) -> Iterator[Text]:
    """Labels right of the rows and under the columns; two in one square draw apart."""
    rows = enumerate(zip(row_labels, shape.rows, strict=False))
    columns = enumerate(zip(column_labels, shape.columns, strict=False))
    beside = {(last, y): str(label) for y, (label, (_, last)) in rows}
    under = {(x, end): str(label) for x, (label, (_, end)) in columns}
    for (x, y), label in filter(itemgetter(1), beside.items()):
        dx, dy = (0.08, 0.72) if under.get((x, y)) else (0.2, 0.5)
        yield Text((x + dx + text_width(label) / 2, y + dy), label, "blue")
    for (x, y), label in filter(itemgetter(1), under.items()):
        dx, dy = (0.72, 0.3) if beside.get((x, y)) else (0.5, 0.4)
        yield Text((x + dx, y + dy), label, "blue")


def _draw_set(fillings: Fillings, caption: str) -> Picture:
    require_drawable(fillings.shape)
    if not fillings:
        return draw(fillings.shape, f"{caption}\nno filling".strip())
    if count(fillings) > MAX_PANELS:
        rule = f"a drawing has at most {MAX_PANELS} panels, and the set is larger"
        raise ValueError(f"{rule}; draw a member, such as sample gives")
    return gallery(draw(M, "" if i else caption) for i, M in enumerate(fillings))


def draw(
    thing: Moon | Filling | Fillings | Trace,
    caption: str = "",
    *,
    shade: Rectangle | None = None,
    chains: Iterable[tuple[Cell, Cell]] = (),
    row_labels: Iterable[object] = (),
    column_labels: Iterable[object] = (),
) -> Picture:
    """A picture of a shape, a filling, a small set's members, or a trace's steps.

    A rectangle may be shaded, pairs of cells joined, and rows and columns labelled.
    A set or a trace takes only a caption, which goes under its first panel.

    `thing` is a Moon, a Filling, a Fillings or a Trace, and `caption` is text.
    `shade` is a Rectangle, and `chains` is a list such as `ne_chains` gives.
    `row_labels` run from the top, and `column_labels` from the left.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> draw(M, "north-east chains", chains=ne_chains(M))
    <Picture of 1 panel(s)>
    >>> draw(Fillings.containing(M))
    <Picture of 24 panel(s)>
    """
    if not isinstance(caption, str):
        raise ValueError("the caption must be text; give chains and shade by keyword")
    if isinstance(chains, str | bool):
        raise ValueError("chains must be pairs of cells, such as ne_chains(M) gives")
    if isinstance(thing, Trace):
        _refuse_above(MAX_PANELS, len(thing.steps) + 1, "panels")
        steps = (Step(caption or "start", (), (), thing.start), *thing.steps)
        require_drawable(thing.start.shape)
        panels = map(_step_panel, steps, narrate(thing))
        return replace(gallery(Picture((panel,)) for panel in panels), is_trace=True)
    if isinstance(thing, Fillings):
        if shade or any(map(list, (chains, row_labels, column_labels))):
            raise ValueError("a set takes only a caption; draw its members one by one")
        return _draw_set(thing, caption)
    if not isinstance(thing, Moon | Filling):
        hint = "for several fillings, use gallery(map(draw, fillings))"
        raise ValueError(f"cannot draw a {type(thing).__name__} object; {hint}")
    filling = blank(thing) if isinstance(thing, Moon) else thing
    shape, description = filling.shape, _describe(filling)
    marks = _filling_marks(filling, shade)
    if shade:
        description += " Rows {} to {} of columns {} to {} are shaded.".format(*shade)
    if links := [Line(between(*pair), "orange", thick=True) for pair in chains]:
        description += f" Lines join {len(links)} pair(s) of 1s."
    labels = list(_border_labels(shape, row_labels, column_labels))
    right = max([shape.width, *(x + text_width(s) / 2 for (x, _), s, _, _ in labels)])
    bottom = max([shape.height, *(label.centre[1] + 0.2 for label in labels)])
    # Text goes last, so that no line is drawn over a 1.
    marks = sorted([*marks, *links, *labels], key=lambda mark: isinstance(mark, Text))
    panel = framed(
        marks, (0, 0), (right, bottom), caption, description, shape.width / 2
    )
    return Picture((panel,))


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
    ends = [sorted(as_integers(arc, "end of an arc", any_order=True)) for arc in arcs]
    for arc in ends:
        if len(arc) != 2 or not 0 < arc[0] < arc[1]:
            raise ValueError(f"an arc joins two different positive vertices, not {arc}")
    size = max([as_integer(size, "the size"), *(right for _, right in ends)])
    _refuse_above(MAX_DRAWN, size, "vertices")
    marks: list[Mark] = []
    chosen, height = set(highlight), 0.0
    for left, right in ends:
        rise = 0.55 * (right - left) ** 0.8
        colour: Colour = "orange" if (left, right) in chosen else "ink"
        marks.append(Arc((left, 0), right - left, rise, colour))
        height = max(height, rise)
    for vertex in range(1, size + 1):
        marks += [Dot((vertex, 0)), Text((vertex, 0.55), str(vertex), "blue")]
    listed = ", ".join(f"{left} to {right}" for left, right in ends) or "none"
    description = f"An arc diagram on {size} vertices. Arcs: {listed}."
    panel = framed(marks, (0.7, -height), (size + 0.3, 0.8), caption, description)
    return Picture((panel,))


def draw_distribution(counts: Sequence[int], caption: str = "") -> Picture:
    """A histogram of the counts of 0, 1, 2, …, under the normal curve that fits it.

    `counts` is a list such as `maj_counts` gives, with at least two positive
    entries. `caption` is text.

    >>> F = Fillings(Moon([(1, 6)] * 6), [1] * 6)
    >>> draw_distribution(maj_counts(F), "maj on the permutations of 6")
    <Picture of 1 panel(s)>
    """
    counts = as_integers(counts, "count")
    if sum(map(bool, counts)) < 2 or min(counts) < 0:
        raise ValueError("a histogram needs two positive counts and no negative one")
    total = sum(counts)
    shares = [count / total for count in counts]
    mean = sum(k * share for k, share in enumerate(shares))
    spread = math.sqrt(sum((k - mean) ** 2 * share for k, share in enumerate(shares)))
    low = max(0, math.floor(mean - 4 * spread))
    high = min(len(counts), math.ceil(mean + 4 * spread) + 1)
    peak = 1 / (spread * math.sqrt(math.tau))
    width, height = 14, 6

    def at(value: float, share: float) -> Point:
        x = width * (value + 0.5 - low) / (high - low)
        return x, -height * share / tallest

    tallest = max(peak, *shares)
    marks: list[Mark] = []
    per_bar = math.ceil((high - low) / 70)
    for start in range(low, high, per_bar):
        bar = shares[start : min(start + per_bar, high)]
        corner = at(start - 0.5, sum(bar) / len(bar))
        marks.append(Tint(corner, at(start - 0.5 + 0.9 * len(bar), 0), "blue"))
    values = (low - 0.5 + (high - low) * i / 100 for i in range(101))
    curve = (at(v, peak * math.exp(-(((v - mean) / spread) ** 2) / 2)) for v in values)
    marks += [Line(((0, 0), (width, 0))), Line(tuple(curve), "orange", thick=True)]
    for tick in sorted({round(mean + k * spread) for k in (-3, -1.5, 0, 1.5, 3)}):
        if low <= tick < high:
            x = at(tick, 0)[0]
            marks += [Line(((x, 0), (x, 0.15))), Text((x, 0.55), str(tick))]
    description = (
        f"A histogram with mean {mean:.1f} and standard deviation {spread:.1f},"
        " and the normal curve with the same two values."
    )
    return Picture((framed(marks, (0, -height), (width, 0.8), caption, description),))


def gallery(pictures: Iterable[Picture]) -> Picture:
    """The pictures side by side, wrapping into further lines.

    `pictures` are results of `draw` and its relatives, with at most 400 panels in
    all.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> gallery([draw(M, "before"), draw(psi(M), "after")])
    <Picture of 2 panel(s)>
    """
    panels: list[Panel] = []
    area = 0.0
    for picture in pictures:
        if not isinstance(picture, Picture):
            raise ValueError("a gallery is made of pictures; call draw on each item")
        panels += picture.panels
        area += sum(panel.width * panel.height for panel in picture.panels)
        _refuse_above(MAX_PANELS, len(panels), "panels")
        _refuse_above(MAX_CELLS, round(area), "cells")
    return Picture(tuple(panels))
