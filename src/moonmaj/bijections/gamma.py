# Tangled from book/paper/5b-gamma.md. Edit that, or `make stitch`.
# Checksum 0d628e01, so that `make tangle` can spare an edit.
"""The algorithm γᵣ, which corrects ne for one new top row."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile
from typing import Self

from ..base.arguments import checked
from ..objects.fillings import Filling
from ..objects.shapes import Rectangle
from .boards import Board, Steps, run


# ⟨Refuse a shape that is not left-aligned⟩
def _as_stack(board: Board) -> Board:
    for row, (first, _) in enumerate(board.rows, 1):
        if first != 1:
            raise ValueError(
                f"row {row} starts in column {first}, so the shape is not left-aligned;"
                " use psi, which works on every moon"
            )
    return board


# ⟨Find the foot of each column⟩
@checked(_as_stack)
def column_feet(board: Board) -> list[int]:
    """From the bottom, a row is the foot of each column that no lower row has met."""
    feet = [0]  # there is no column 0
    for row in reversed(board.ones):
        _, last = board.rows[row - 1]
        feet += [row for _ in range(len(feet), last + 1)]
    return feet


# ⟨The region of the new row⟩
class Region:
    """𝓡 for the row `top`. It shares the board's 1s, so changes show on the board."""

    def __init__(self, board: Board, top: int, feet: Sequence[int]) -> None:
        self.ones, self.top, self.feet = board.ones, top, feet
        self.pivot = board.ones[top]  # the column of C
        foot, end = feet[self.pivot], board.rows[top - 1][1]
        self.rows = [r for r, c in board.ones.items() if top < r <= foot and c <= end]

    def is_left(self, row: int) -> bool:
        return self.ones[row] < self.pivot

    def foot(self, row: int) -> int:
        """How far down the column of this row's 1 reaches."""
        return self.feet[self.ones[row]]

    # ⟨Find the critical cells, and split the region⟩
    def critical_left_cell(self) -> int | None:
        return next((row for row in self.rows if self.is_left(row)), None)

    def critical_right_cell(self) -> int | None:
        clc = self.critical_left_cell()
        above = [row for row in self.rows if clc and row < clc]
        return min(above, key=lambda row: (self.ones[row], -row), default=None)

    def split(self) -> tuple[list[int], list[int]]:
        """𝓡₁ and 𝓡₂."""
        if self.critical_left_cell() is None:
            return [], []
        if (crc := self.critical_right_cell()) is None:
            return [], self.rows
        foot = self.foot(crc)
        first = [row for row in self.rows if crc <= row <= foot]
        return first, [row for row in self.rows if row > foot]

    # ⟨Swap two 1s⟩
    def swap(self, one: int, other: int) -> None:
        self.ones[one], self.ones[other] = self.ones[other], self.ones[one]

    # ⟨Look upward from a row⟩
    def above(self, row: int) -> Iterator[int]:
        """The rows of 𝓡 above this one, nearest first."""
        return (self.rows[i] for i in reversed(range(bisect_left(self.rows, row))))

    def lowest_left_above(self, row: int) -> int:
        return next(filter(self.is_left, self.above(row)))

    def rights_above(self, row: int) -> Iterator[int]:
        """The rows above this one, nearest first, stopping short of a left cell."""
        return takewhile(lambda other: not self.is_left(other), self.above(row))

    @classmethod
    def below_top(cls, board: Board) -> Self:
        """The region of the first nonempty row."""
        return cls(board, min(board.ones), column_feet(board))

    def left_side(self) -> Rectangle | None:
        """Where the left cells lie."""
        if self.pivot == 1 or not self.rows:
            return None
        return Rectangle(self.top + 1, self.rows[-1], 1, self.pivot - 1)


# ⟨Carry a right cell down⟩
def gamma_1(region: Region, rows: list[int]) -> Steps:
    """γ¹, on the rows of 𝓡₁."""
    ptr1 = rows[0]
    yield "A", tuple(rows[:2])
    for ptr2 in rows[1:]:
        if region.is_left(ptr2):
            region.swap(ptr1, ptr2)
            yield "B1", (ptr1, ptr2)
        elif region.foot(ptr2) == region.foot(ptr1):
            yield "B2.1", (ptr1, ptr2)
        elif region.foot(ptr2) < region.foot(ptr1):
            yield "B2.2", (ptr1, ptr2)
            continue
        else:
            # ⟨Lift the long cell above the last left cell⟩
            region.swap(ptr1, ptr2)
            region.swap(region.lowest_left_above(ptr1), ptr1)
            yield "B2.3", (ptr1, ptr2)
        ptr1 = ptr2


# ⟨Carry a left cell down⟩
def gamma_2(region: Region, rows: list[int]) -> Steps:
    """γ², on the rows of 𝓡₂."""
    yield "A′", tuple(rows[:2])
    if not region.is_left(rows[0]):
        region.swap(region.lowest_left_above(rows[0]), rows[0])
        yield "B′", (rows[0],)
    for ptr1, ptr2 in pairwise(rows):
        if region.is_left(ptr2):
            yield "C′2", (ptr1, ptr2)
        else:
            region.swap(ptr1, ptr2)
            yield "C′1", (ptr1, ptr2)


# ⟨The whole repair⟩
def gamma_steps(board: Board, region: Region) -> Steps:
    board.focus = region.left_side()
    first, second = region.split()
    if first:
        yield from gamma_1(region, first)
    if second:
        yield from gamma_2(region, second)


def top_gamma_steps(board: Board) -> Steps:
    if board.ones:
        yield from gamma_steps(board, Region.below_top(board))


def gamma(filling: Filling) -> Filling:
    """γᵣ, where r is the first nonempty row of a left-aligned stack.

    This is one round of `phi`: it rearranges the 1s of `filling` below row r.

    >>> M = Filling(Moon.from_lengths([3, 4, 4, 3, 2]), [3, 2, 3, 1, 2])
    >>> gamma(M).ones
    (3, 3, 2, 1, 2)
    """
    return run(top_gamma_steps, filling)
