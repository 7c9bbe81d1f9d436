# Tangled from book/paper/2a-shapes.md. Edit that, or `make stitch`.
# Checksum c5cdb5c9, so that `make tangle` can spare an edit.
"""Moon polyominoes, and the order of their columns."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product
from numbers import Number
from operator import index
from reprlib import repr as brief
from typing import Any, NamedTuple, Self

from ..base.integers import Integer, Integers, as_integers, as_size, as_tuple

Span = tuple[int, int]
MAX_WIDTH = 10_000_000
MAX_GRID = 20_000_000
NO_ROWS = "(no rows)"


# ⟨Rectangles⟩
class Rectangle(NamedTuple):
    """The rows from top to bottom and the columns from first to last, ends included.

    `top` and `bottom` are rows, and `first` and `last` are columns. It unpacks as a
    tuple, and `&` gives the part that two rectangles share.

    >>> Rectangle(1, 4, 2, 3) & Rectangle(3, 6, 1, 5)
    Rectangle(top=3, bottom=4, first=2, last=3)
    """

    top: int
    bottom: int
    first: int
    last: int

    def __and__(self, other: "Rectangle") -> "Rectangle":
        top, first = max(self.top, other.top), max(self.first, other.first)
        bottom, last = min(self.bottom, other.bottom), min(self.last, other.last)
        return Rectangle(top, bottom, first, last)


# ⟨The class of shapes⟩
@dataclass(frozen=True, init=False)
class Moon:
    """A moon polyomino: the first and last column of each row, from the top.

    `rows` is a list of pairs (first, last), with both ends included and the
    leftmost column numbered 1. Of any two rows one must contain the other, and no
    column may have a gap. `Moon.from_lengths(lengths)` makes a left-aligned stack.

    A shape has a `height`, a `width`, `columns` and `column_lengths`, and answers
    `has_cell(row, column)`, `is_left_aligned`, `is_top_aligned`, `is_ferrers` and
    `is_rectangle`. The proofs use its `row_order`, `column_order` and `left_part`.

    >>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
    >>> print(shape)
    . 0 0 .
    0 0 0 0
    0 0 0 0
    0 0 0 .
    0 0 0 .
    >>> shape.column_lengths
    (4, 5, 5, 2)
    >>> Moon.from_lengths([3, 3, 1])
    Moon([(1, 3), (1, 3), (1, 1)])
    """

    rows: tuple[Span, ...]

    def __init__(self, rows: Iterable[Integers]) -> None:
        numbered = enumerate(as_tuple(rows, "row"), 1)
        spans = tuple(_as_span(span, row) for row, span in numbered)
        _require_moon(spans)
        object.__setattr__(self, "rows", spans)

    # ⟨What a shape can tell⟩
    @classmethod
    def from_lengths(cls, lengths: Integers) -> Self:
        """The left-aligned stack with these row lengths."""
        rows = [(1, length) for length in as_integers(lengths, "row length")]
        for row, (_, length) in enumerate(rows, 1):
            if length < 1:
                raise ValueError(
                    f"row {row} has length {length}, but a row needs a cell"
                )
        return cls(rows)

    @property
    def height(self) -> int:
        return len(self.rows)

    @cached_property
    def width(self) -> int:
        return max((last for _, last in self.rows), default=0)

    def has_cell(self, row: int, column: int) -> bool:
        first, last = self.rows[row - 1] if 1 <= row <= len(self.rows) else (1, 0)
        return first <= column <= last

    @cached_property
    def row_order(self) -> tuple[int, ...]:
        """The rows from the widest outward."""
        return tuple(outward(self.rows))

    @cached_property
    def columns(self) -> tuple[Span, ...]:
        """The top and bottom row of each column, from the left."""
        left: list[Span] = []
        right: list[Span] = []
        top, bottom = self.height, 1
        for row in self.row_order:
            first, last = self.rows[row - 1]
            left += [(top, bottom)] * (first - 1 - len(left))
            right += [(top, bottom)] * (self.width - last - len(right))
            top, bottom = min(top, row), max(bottom, row)
        middle = [(top, bottom)] * (self.width - len(left) - len(right))
        return (*left, *middle, *reversed(right))

    @cached_property
    def column_lengths(self) -> tuple[int, ...]:
        return tuple(bottom - top + 1 for top, bottom in self.columns)

    # ⟨The kinds of shape⟩
    @property
    def is_left_aligned(self) -> bool:
        return all(first == 1 for first, _ in self.rows)

    @property
    def is_top_aligned(self) -> bool:
        return all(span == (1, self.width) for span in self.rows[:1])

    @property
    def is_ferrers(self) -> bool:
        return self.is_left_aligned and self.is_top_aligned

    @property
    def is_rectangle(self) -> bool:
        return len(set(self.rows)) <= 1

    # ⟨Order the columns⟩
    @cached_property
    def left_part(self) -> range:
        """The columns before the first longest one."""
        lengths = self.column_lengths
        return range(1, lengths.index(max(lengths)) + 1 if lengths else 1)

    @cached_property
    def column_order(self) -> tuple[int, ...]:
        """The columns in the order ≺."""

        def key(column: int) -> tuple[int, int, int]:
            length = self.column_lengths[column - 1]
            on_left = column in self.left_part
            return (length, 0, column) if on_left else (length, 1, -column)

        return tuple(sorted(range(1, self.width + 1), key=key))

    # ⟨Show a shape⟩
    def __repr__(self) -> str:
        return f"Moon({list(self.rows)})"

    def __str__(self) -> str:
        return grid(self, [None] * self.height)


Shape = Moon | Iterable[Integers]  # a moon, or its rows


# ⟨Visit the rows from the widest outward⟩
def outward(rows: Sequence[Span]) -> list[int]:
    """Row numbers from widest to narrowest, each next to those listed before it."""
    lengths = [0] + [last - first + 1 for first, last in rows] + [0]
    below = lengths.index(max(lengths)) or 1
    above, order = below - 1, []
    for _ in rows:
        if lengths[above] > lengths[below]:
            order.append(above)
            above -= 1
        else:
            order.append(below)
            below += 1
    return order


# ⟨List the moons⟩
def moons(height: Integer, width: Integer) -> Iterator[Moon]:
    """Every moon polyomino with exactly this many rows and columns.

    `height` is the number of rows, and `width` the number of columns.

    >>> list(moons(2, 2))[:2]
    [Moon([(1, 2), (2, 2)]), Moon([(2, 2), (1, 2)])]
    >>> [len(list(moons(n, n))) for n in range(1, 5)]
    [1, 5, 42, 402]
    """
    height, width = as_size(height), as_size(width)
    if height == width == 0:
        yield Moon([])
    # A growing shape, the row added last, and whether that row went on top.
    stack: list[tuple[tuple[Span, ...], Span, bool]] = []
    if height and width:
        stack.append((((1, width),), (1, width), False))
    while stack:
        rows, newest, on_top = stack.pop()
        if len(rows) == height:
            yield Moon(rows)
            continue
        # ⟨Add a row in every possible way⟩
        for first in range(newest[0], newest[1] + 1):
            for last in range(first, newest[1] + 1):
                span = (first, last)
                if on_top or span != newest:
                    stack.append(((span, *rows), span, True))
                stack.append(((*rows, span), span, False))


def moons_within(height: Integer, width: Integer) -> Iterator[Moon]:
    """Every moon with at least one cell that fits in the box.

    The box has `height` rows and `width` columns.

    >>> list(moons_within(1, 3))
    [Moon([(1, 1)]), Moon([(1, 2)]), Moon([(1, 3)])]
    """
    for rows, columns in product(range(as_size(height)), range(as_size(width))):
        yield from moons(rows + 1, columns + 1)


# ⟨Refuse what is not a moon⟩
def _require_moon(rows: Sequence[Span]) -> None:
    order = outward(rows)
    for before, row in pairwise(order):
        if not _covers(rows[before - 1], rows[row - 1]):
            raise ValueError(_misfit(rows, row, before, order[0]))
    if rows and (first := rows[order[0] - 1][0]) != 1:
        raise ValueError(f"the leftmost column must be 1, but it is {first}")


def _misfit(rows: Sequence[Span], row: int, before: int, widest: int) -> str:
    # ⟨Say why the row does not fit⟩
    for i, j in map(sorted, [(row, before), (row, widest)]):
        if not (_covers(rows[i - 1], rows[j - 1]) or _covers(rows[j - 1], rows[i - 1])):
            return f"rows {i} and {j} are not nested: neither contains the other"
    first, last = rows[row - 1]
    column = first if first < rows[before - 1][0] else last
    return f"column {column} has a gap in row {before}"


def _covers(outer: Span, inner: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


# ⟨Accept the span of a row⟩
def _as_span(span: Any, row: int) -> Span:
    try:
        first, last = span
        first, last = index(first), index(last)
    except (TypeError, ValueError):
        problem = f"must be two integers, its first and last column, not {brief(span)}"
        if isinstance(span, Number):
            problem += "; for row lengths use Moon.from_lengths"
        raise ValueError(f"row {row} {problem}") from None
    if not 1 <= first <= last <= MAX_WIDTH:
        rule = f"1 ≤ first ≤ last ≤ {MAX_WIDTH:,}"
        raise ValueError(f"row {row} is ({first}, {last}), but must have {rule}")
    return first, last


# ⟨Write a grid⟩
def grid(shape: Moon, ones: Iterable[int | None]) -> str:
    require_printable(shape)
    lines = []
    for (first, last), one in zip(shape.rows, ones, strict=True):
        cells = ["1" if column == one else "0" for column in range(first, last + 1)]
        lines.append(["."] * (first - 1) + cells + ["."] * (shape.width - last))
    return "\n".join(map(" ".join, lines)) or NO_ROWS


def require_printable(shape: Moon) -> None:
    if shape.height * shape.width > MAX_GRID:
        raise ValueError(f"a grid has at most {MAX_GRID:,} entries; use repr or --json")
