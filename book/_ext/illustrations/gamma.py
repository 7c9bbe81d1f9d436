"""The terms and the steps of γ."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby

from moonmaj import (
    Filling,
    Picture,
    Rectangle,
    Trace,
    draw,
    gallery,
    ne,
    ne_chains,
    words,
)
from moonmaj.bijections.boards import Board
from moonmaj.bijections.gamma import Region
from moonmaj.tools.drawing.marks import Line, Mark, Text, framed
from moonmaj.tools.drawing.views import cells_in, descents_in

from .cells import marked, require


def _region(filling: Filling) -> Region:
    require(filling.shape.is_ferrers, "here γ needs a Ferrers diagram")
    require(filling.ones and all(filling.ones), "here γ needs a 1 in every row")
    return Region.below_top(Board(filling))


def draw_views(filling: Filling) -> Picture:
    """What the last row of 𝓡₁ and the first of 𝓡₂ see above them."""
    first, second = _region(filling).split()
    require(first or second, "there is no left cell, and so nothing to repair")
    return gallery(_draw_view(filling, row) for row in first[-1:] + second[:1])


def _kind(region: Region, column: int) -> str:
    if column < region.pivot:
        return "left"
    if (crc := region.critical_right_cell()) is None:
        return "right"
    foot, level = region.feet[column], region.foot(crc)
    return "long" if foot > level else "level" if foot == level else "short"


def _name_columns(region: Region, width: int) -> Iterator[Mark]:
    """The names stand at two heights, as each is wider than a cell."""
    kinds = groupby(range(1, width + 1), partial(_kind, region))
    for i, (kind, group) in enumerate(kinds):
        columns, y = list(group), -0.8 - 0.7 * (i % 2)
        a, b = columns[0] - 0.9, columns[-1] - 0.1
        yield Line(((a, -0.1), (a, -0.3), (b, -0.3), (b, -0.1)))
        yield Line((((a + b) / 2, -0.3), ((a + b) / 2, y + 0.3)))
        yield Text(((a + b) / 2, y), kind)


def _name_rows(name: str, rows: list[int], x: float) -> Iterator[Mark]:
    if rows:
        a, b = rows[0] - 0.9, rows[-1] - 0.1
        yield Line(((x + 0.2, a), (x, a), (x, b), (x + 0.2, b)))
        yield Text((x - 0.5, (a + b) / 2), name)


def draw_land(filling: Filling) -> Picture:
    """Every term that γ uses."""
    region, shape = _region(filling), filling.shape
    first, second = region.split()
    clc, crc = region.critical_left_cell(), region.critical_right_cell()
    names = {1: "C", crc: "CRC", clc: "CLC"}
    cells = [(row, column) for row, column in filling.cells if row in names]
    [panel] = marked(draw(filling, shade=region.left_side()), cells).panels
    marks = [*panel.marks, *_name_columns(region, shape.width)]
    marks += [*_name_rows("ℛ₁", first, -0.4), *_name_rows("ℛ₂", second, -0.4)]
    marks += _name_rows("ℛ", region.rows, -1.7)
    for row, _ in cells:
        marks.append(
            Text((shape.rows[row - 1][1] + 1, row - 0.5), names[row], "orange")
        )
    if crc:
        foot, column = region.foot(crc), region.ones[crc]
        marks.append(
            Line(((column - 1, foot), (shape.width + 3.4, foot)), "orange", True)
        )
        marks.append(Text((shape.width + 1.8, foot - 0.4), "foot of CRC", "orange"))
    corners = (-2.6, -1.8), (shape.width + 3.6, shape.height)
    return Picture((framed(marks, *corners, "", panel.description),))


def part_of_gamma(watched: Trace, part: int) -> Trace:
    """The steps of γ¹ or of γ². The labels of the second have a prime."""
    first = Trace(watched.start, tuple(s for s in watched.steps if "′" not in s.label))
    chosen = (
        Trace(first.result, watched.steps[len(first.steps) :]) if part == 2 else first
    )
    require(chosen.steps, f"pass {part} of the repair has no row")
    return chosen


def draw_stretch(watched: Trace) -> Picture:
    """The list of Lemma 5.A, on both sides of a step that moves the most 1s."""
    require(any(step.moved for step in watched.steps), "no step moves a 1")
    states = [watched.start, *(step.filling for step in watched.steps)]
    before, step = max(
        zip(states, watched.steps, strict=False), key=lambda pair: len(pair[1].moved)
    )
    after, moved = step.filling, [row for row, _, _ in step.moved]
    last = max(c for r, c in before.cells if r in moved)
    stretch, pictures = Rectangle(moved[0], moved[-1], 1, last), []
    for filling in before, after:
        cells = cells_in(filling, stretch)
        chains = [pair for pair in ne_chains(filling) if set(pair) <= set(cells)]
        listed = [column for _, column in cells]
        caption = "list " + " ".join(map(str, listed))
        below_top = Filling.from_cells(filling.shape, filling.cells[1:])
        caption += f", inv = {words.inv(listed)}\nne below C = {ne(below_top)}"
        picture = draw(filling, caption, shade=stretch, chains=chains)
        pictures.append(marked(picture, [cell for cell in cells if cell[0] in moved]))
    return gallery(pictures)


def _draw_view(filling: Filling, row: int) -> Picture:
    """The rectangle of a row of a Ferrers diagram, and the first two 1s in it."""
    R = Rectangle(1, row, *filling.shape.rows[row - 1])
    top, following, *_ = cells_in(filling, R)
    chains = {(top, following)} & set(descents_in(filling, R))
    caption = f"row {row}: {'one more descent' if chains else 'no new descent'}"
    picture = draw(filling, caption, shade=R, chains=chains, row_labels=["C"])
    return marked(picture, [top, following])
