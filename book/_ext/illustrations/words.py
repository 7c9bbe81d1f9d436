"""Words in rows, with their descents and gaps, and lists as zigzags."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from moonmaj import Picture
from moonmaj.formula.codes import maj_falls
from moonmaj.formula.insertion import gain, insertions
from moonmaj.tools.drawing.marks import (
    LARGE,
    Dot,
    Line,
    Mark,
    Ring,
    Text,
    Tint,
    framed,
    text_width,
)

STEP = 1.3  # from letter to letter, which leaves room for a sign


class Row(NamedTuple):
    """A word. Positions count from 1, and gap j is just before letter j."""

    letters: Sequence[int]
    note: str = ""
    indent: int = 0
    ringed: Collection[int] = ()
    shaded: Iterable[range] = ()
    over_gaps: Sequence[object] = ()


def _marks(row: Row, y: float) -> Iterator[Mark]:
    def x(position: float) -> float:
        return STEP * (row.indent + position - 0.5)

    for stretch in row.shaded:
        corner = (x(stretch[0]) - 0.45, y - 0.45)
        yield Tint(corner, (x(stretch[-1]) + 0.45, y + 0.45), "blue")
    for i, letter in enumerate(row.letters, 1):
        yield Text((x(i), y), str(letter), size=LARGE)
        if i in row.ringed:
            yield Ring((x(i), y), "orange")
    for i, (a, b) in enumerate(pairwise(row.letters), 1):
        if a > b:
            yield Text((x(i + 0.5), y), ">", "orange")
    for j, label in enumerate(row.over_gaps, 1):
        yield Line(((x(j - 0.5), y - 0.65), (x(j - 0.5), y - 0.35)), "faint")
        yield Text((x(j - 0.5), y - 1), str(label), "blue")


def draw_rows(rows: Iterable[Row], caption: str = "") -> Picture:
    """Words one under another, each descent shown as >, with notes on the right."""
    rows = list(rows)
    end = STEP * max(row.indent + len(row.letters) for row in rows)
    marks: list[Mark] = []
    y = 0.0
    for row in rows:
        y += 2.1 if row.over_gaps else 1.1
        marks += _marks(row, y - 0.55)
        if row.note:
            centre = end + 0.4 + text_width(row.note) / 2
            marks.append(Text((centre, y - 0.55), row.note))
    notes = [0.4 + text_width(row.note) for row in rows if row.note]
    described = " ".join(
        f"{' '.join(map(str, row.letters))}: {row.note} {list(row.over_gaps) or ''}."
        for row in rows
    )
    corner, opposite = (-0.2, 0), (end + max(notes, default=0.2), y)
    return Picture((framed(marks, corner, opposite, caption, described),))


def draw_gains(word: Sequence[int], letter: int, caption: str = "") -> Picture:
    """Over each gap, the rise in maj from putting the letter there."""
    gains = [gain(word, letter, b) for b in insertions(len(word), 1)]
    return draw_rows([Row(word, over_gaps=gains)], caption)


def draw_insertions(word: Sequence[int], letter: int) -> Picture:
    """How the word arises as the copies of a letter go in from the right."""
    rows, wanted = [], list(maj_falls(word, letter))
    so_far = [x for x in word if x != letter]
    copies = [i for i, x in enumerate(word) if x == letter]
    gaps = len(so_far) + 1
    while True:
        gains = [gain(so_far, letter, b) for b in insertions(len(so_far), 1)][:gaps]
        ringed = [i for i, x in enumerate(so_far, 1) if x == letter]
        if not copies:
            return draw_rows([*rows, Row(so_far, "done", ringed=ringed)])
        note = "wanted: " + ", ".join(map(str, wanted))
        rows.append(Row(so_far[:], note, ringed=ringed, over_gaps=gains))
        gaps = copies.pop() - len(copies) + 1
        wanted.remove(gains[gaps - 1])
        so_far.insert(gaps - 1, letter)


def draw_zigzag(
    values: Sequence[int], top: int, caption: str, ringed: int, slope: range
) -> Picture:
    """A list of numbers from 1 to `top` as a path, with one stretch drawn thick."""
    points = [(float(i), -0.7 * value) for i, value in enumerate(values, 1)]
    marks: list[Mark] = []
    for value, name in (1, "⊥"), (top, "⊤"):
        marks.append(
            Line(((0.6, -0.7 * value), (len(values) + 0.4, -0.7 * value)), "faint")
        )
        marks.append(Text((0.1, -0.7 * value), name))
    marks.append(Line(tuple(points)))
    if len(slope) > 1:
        marks.append(Line(tuple(points[i - 1] for i in slope), "orange", thick=True))
    marks += [Ring(points[ringed - 1], "orange"), *map(Dot, points)]
    marks += [Text((x, 0.15), str(v)) for (x, _), v in zip(points, values, strict=True)]
    marks += [
        Text((i + 0.5, 0.15), ">", "orange")
        for i, (a, b) in enumerate(pairwise(values), 1)
        if a > b
    ]
    corner, opposite = (-0.2, -0.7 * top - 0.4), (len(values) + 0.4, 0.5)
    described = f"The list {', '.join(map(str, values))} as a zigzag."
    return Picture((framed(marks, corner, opposite, caption, described),))
