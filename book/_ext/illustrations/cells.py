"""Fillings with some of their cells picked out."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product, starmap

from moonmaj import (
    Filling,
    Fillings,
    Picture,
    Rectangle,
    column_rectangle,
    draw,
    gallery,
    maj,
    maj_code,
    ne_chains,
    overlaps,
    rectangle_maj,
    se_chains,
    trace,
    words,
)
from moonmaj.bijections.column_moves import alpha_moves
from moonmaj.bijections.theta import inv_parts, maj_parts, slab_words
from moonmaj.formula.peeling import column_words
from moonmaj.objects.fillings import Cell, Turn, _why_empty
from moonmaj.objects.major_index import columns_in
from moonmaj.tools.drawing.cells import between
from moonmaj.tools.drawing.marks import LARGE, Line, Mark, Ring, Text, Tint, framed
from moonmaj.tools.drawing.views import cells_in, draw_descents

from .words import LOWERED

Map = Callable[[Filling], Filling]


def require(condition: object, reason: str) -> None:
    """A reader may have put a filling of their own in place of the book's."""
    if not condition:
        raise ValueError(reason)


def members_of(fillings: Fillings) -> Fillings:
    if not fillings:
        raise ValueError(f"the set is empty, as {_why_empty(fillings)}")
    return fillings


def inside(filling: Filling, R: Rectangle) -> Rectangle:
    corners = product((R.top, R.bottom), (R.first, R.last))
    require(all(starmap(filling.shape.has_cell, corners)), "R sticks out of the shape")
    return R


def draw_terms(filling: Filling, rectangles: Sequence[Rectangle], name: str) -> Picture:
    """Each rectangle with its major index, and then each overlap."""
    names = [f"{name}{i + 1}".translate(LOWERED) for i in range(len(rectangles))]
    labels = [f"{one}:  +" for one in names] + [
        f"{a} ∩ {b}:  −" for a, b in pairwise(names)
    ]
    return gallery(
        draw_descents(filling, R, f"{label}{rectangle_maj(filling, R)}")
        for label, R in zip(labels, [*rectangles, *overlaps(rectangles)], strict=True)
    )


def marked(
    picture: Picture, ringed: Iterable[Cell] = (), shaded: Iterable[Rectangle] = ()
) -> Picture:
    """The picture of one filling, with rings in some cells, and more shading."""
    [panel], cells = picture.panels, list(ringed)
    tints = [Tint((R.first - 1, R.top - 1), (R.last, R.bottom), "blue") for R in shaded]
    rings = [Ring((column - 0.5, row - 0.5), "orange") for row, column in cells]
    places = "; ".join(f"row {row}, column {column}" for row, column in cells)
    description = panel.description + f" Ringed: {places or 'nothing'}."
    marks = (*tints, *panel.marks, *rings)
    return Picture((replace(panel, marks=marks, description=description),))


def told(picture: Picture, sentence: str) -> Picture:
    """One panel, with what a stepper is to say about it."""
    [panel] = picture.panels
    return Picture((replace(panel, note=sentence),))


def _turns(filling: Filling) -> Iterator[tuple[Turn, Filling, list[Cell]]]:
    """Each turn, the filling so far, and the cells that were available."""
    shape = filling.shape
    ones: list[int | None] = [None] * shape.height
    for turn, free in Fillings.containing(filling).available_rows():
        available = [(row, turn.column) for row in free]
        for row, column in set(available) & set(filling.cells):
            ones[row - 1] = column
            free.remove(row)
        yield turn, Filling(shape, ones), available


def draw_turns(filling: Filling) -> Picture:
    """The columns being filled in the order ≺, each with its available cells ringed."""
    labels, pictures = ["A" if one is None else "" for one in filling.ones], []
    for (column, h, s), so_far, available in _turns(filling):
        top, bottom = filling.shape.columns[column - 1]
        a, placed = labels[top - 1 : bottom].count("A"), len(so_far.cells) - s
        caption = f"h = {bottom - top + 1} − {a} − {placed} = {h}\nchoose s = {s}"
        strip = Rectangle(top, bottom, column, column)
        picture = draw(so_far, caption, shade=strip, row_labels=labels)
        pictures.append(marked(picture, available))
    return gallery(pictures)


def draw_free_rows(filling: Filling) -> Picture:
    """The same turns, with the rows that each column is the first to meet."""
    met, pictures = set(), []
    for (column, h, s), so_far, available in _turns(filling):
        top, bottom = filling.shape.columns[column - 1]
        new = set(range(top, bottom + 1)) - met
        met |= new
        j = len(new - set(filling.empty_rows))
        picture = draw(so_far, f"d = {len(new)}, j = {j}\nh = {h}, s = {s}")
        shaded = [Rectangle(row, row, *filling.shape.rows[row - 1]) for row in new]
        pictures.append(marked(picture, available, shaded))
    return gallery(pictures)


def draw_growth(filling: Filling) -> Picture:
    """A filling without empty rows, growing a column at a time from its maj code."""
    require(
        all(filling.ones) and all(filling.sums),
        "the picture needs a 1 in every row and column",
    )
    shape, code, stages = filling.shape, maj_code(filling), []
    for j, (letter, word, rest) in enumerate(column_words(filling)):
        column, *later = shape.column_order[j:]
        left, right = min([column, *later]), max([column, *later])
        kept = [(r, c) for r, c in filling.cells if left <= c <= right]
        spans = [shape.rows[r - 1] for r, _ in kept]
        stage = Filling(
            [(max(a, left) - left + 1, min(b, right) - left + 1) for a, b in spans],
            [c - left + 1 for _, c in kept],
        )
        here, parts = column - left + 1, " ".join(map(str, code[column - 1]))
        rows = stage.shape.columns[here - 1]
        picture = draw(
            stage,
            f"column {column}: {parts}\nmaj = {maj(stage)}",
            shade=Rectangle(*rows, 1, stage.shape.width),
            row_labels=[shape.width + 1 - c for _, c in kept],
        )
        old, new = (" ".join(map(str, w)) or "empty" for w in (rest, word))
        sentence = (
            f"Column {column} has the parts {parts}. Its letter {letter} goes into the"
            f" shaded word ({old}) with those gains, and makes {new}."
            f" Now maj = {maj(stage)}."
        )
        ringed = [cell for cell in stage.cells if cell[1] == here]
        stages.append(told(marked(picture, ringed), sentence))
    return gallery(reversed(stages))


def draw_column_words(filling: Filling) -> Picture:
    """Each column's rectangle, with its word beside it."""
    shape, pictures = filling.shape, []
    for j, column in enumerate(shape.column_order, 1):
        R = column_rectangle(shape, column)
        letters = {r: shape.width + 1 - c for r, c in cells_in(filling, R)}
        picture = draw(
            filling,
            f"M{j}\nu{j} = ".translate(LOWERED)
            + " ".join(str(a) for a in reversed(letters.values())),
            shade=R,
            row_labels=[letters.get(row, "") for row in range(1, shape.height + 1)],
        )
        pictures.append(marked(picture, [c for c in filling.cells if c[1] == column]))
    return gallery(pictures)


def draw_each_chain(filling: Filling) -> Picture:
    """A panel for each chain, with the rectangle around it."""
    named = [(pair, "NE") for pair in ne_chains(filling)]
    named += [(pair, "SE") for pair in se_chains(filling)]
    return gallery(
        draw(filling, name, shade=Rectangle(i, j, *sorted((a, b))), chains=[pair])
        for pair, name in named
        for (i, a), (j, b) in [pair]
    )


def draw_rounds(filling: Filling, to_stack: Map, back: bool = False) -> Picture:
    """The rounds of f or g, or of the inverse: each rectangle, and its list's fate."""
    steps = trace(to_stack, filling).steps
    states = [filling, *(s.filling for s in steps if s.label == "drop column")]
    rectangles = alpha_moves(filling.shape)
    if back:
        states, rectangles = states[::-1], rectangles[::-1]
    pictures = []
    for (before, after), R in zip(pairwise(states), rectangles, strict=True):
        old, new = (" ".join(map(str, columns_in(M, R))) for M in (before, after))
        pictures.append(draw(before, f"{old} → {new}", shade=R))
    return gallery([*pictures, draw(states[-1], "result")])


def draw_cells(
    cells: Collection[Cell],
    ones: Iterable[Cell],
    caption: str,
    chains: Iterable[tuple[Cell, Cell]] = (),
) -> Picture:
    """Any 1s in any cells, which need be no filling of a moon."""
    corners = (0, 0), (1, 0), (1, 1), (0, 1), (0, 0)
    marks: list[Mark] = [
        Line(tuple((c - x, r - y) for x, y in corners)) for r, c in sorted(cells)
    ]
    marks += [Line(between(*pair), "orange", thick=True) for pair in chains]
    marks += [Text((c - 0.5, r - 0.5), "1", size=LARGE) for r, c in ones]
    size = max(c for _, c in cells), max(r for r, _ in cells)
    description = f"The cells {sorted(cells)}, with 1s in {sorted(ones)}."
    return Picture((framed(marks, (0, 0), size, caption, description),))


def draw_slabs(filling: Filling, statistic: str) -> Picture:
    """Each slab in its rectangle, with its word and its partition for maj or for ne."""
    shape, pictures = filling.shape, []
    parts, own = (
        (maj_parts, words.maj) if statistic == "maj" else (inv_parts, words.inv)
    )
    for column, u, b in slab_words(filling):
        R, partition = column_rectangle(shape, column), parts(u, b)
        letters = {r: shape.width + 1 - c for r, c in cells_in(filling, R)}
        word, listed = (" ".join(map(str, part)) or "empty" for part in (b, partition))
        picture = draw(
            filling,
            f"b = {word}\nλ = {listed}\n{statistic}: {own(b)} + {sum(partition)}",
            shade=R,
            row_labels=[letters.get(row, "") for row in range(1, shape.height + 1)],
        )
        pictures.append(
            marked(picture, [(r, c) for r, c in filling.cells if letters.get(r) in b])
        )
    return gallery(pictures)
