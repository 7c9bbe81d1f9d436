# Tangled from book/paper/appendix.md. Edit that, or `make stitch`.
# Checksum 3997322b, so that `make tangle` can spare an edit.
"""The algorithm δᵣ, which undoes γᵣ, and with it the inverses of φ and ψ."""

from itertools import pairwise
from math import inf

from ..objects.fillings import Filling
from .boards import Board, Steps, run
from .column_moves import from_stack_steps, keep_chains, keep_descents, to_stack_steps
from .gamma import Region, column_feet


# ⟨Find the border again⟩
def split_again(region: Region) -> tuple[list[int], list[int]]:
    """From the output of γ: the rows of 𝓡 above 𝓡₂, and 𝓡₂."""
    if region.critical_left_cell() is None:
        return [], []
    rows, border = region.rows, region.top
    for row, next_row in zip(rows, [*rows[1:], inf], strict=True):
        if not region.is_left(row) and region.foot(row) < next_row:
            border = row
    return [r for r in rows if r <= border], [r for r in rows if r > border]


# ⟨Carry a left cell back up⟩
def delta_2(region: Region, rows: list[int]) -> Steps:
    """δ², on the rows of 𝓡₂."""
    yield "IA′", tuple(rows[::-1][:2])
    for ptr1, ptr2 in pairwise(reversed(rows)):
        if region.is_left(ptr2):
            yield "IB′1", (ptr1, ptr2)
        else:
            region.swap(ptr1, ptr2)
            yield "IB′2", (ptr1, ptr2)
    # ⟨Return what was borrowed⟩
    ptr1 = rows[0]
    rights = (row for row in region.above(ptr1) if not region.is_left(row))
    lender = next((row for row in rights if region.foot(row) >= ptr1), None)
    if lender is None:
        yield "ID′1", (ptr1,)
    elif lender not in region.rights_above(ptr1):
        yield "ID′2", (ptr1,)
    else:
        region.swap(ptr1, lender)
        yield "ID′3", (ptr1,)


# ⟨Carry a right cell back up⟩
def delta_1(region: Region, rows: list[int]) -> Steps:
    """δ¹, on the rows of 𝓡 above 𝓡₂."""
    ptr1, *higher = reversed(rows)
    yield "IA", (ptr1, *higher[:1])
    for ptr2 in higher:
        if region.is_left(ptr2):
            # ⟨Undo (B1) or (B2.3), as the cells above say⟩
            level, rights = region.foot(ptr1), region.rights_above(ptr2)
            long = next((row for row in rights if region.foot(row) > level), None)
            if long is not None:
                region.swap(long, ptr2)
            region.swap(ptr1, ptr2)
            yield "IB1.2" if long is None else "IB1.1", (ptr1, ptr2)
        elif region.foot(ptr2) == region.foot(ptr1):
            yield "IB2.1", (ptr1, ptr2)
        else:
            yield "IB2.2", (ptr1, ptr2)
            continue
        ptr1 = ptr2


# ⟨Undo the whole repair⟩
def delta_steps(board: Board, region: Region) -> Steps:
    board.focus = region.left_side()
    first, second = split_again(region)
    if second:
        yield from delta_2(region, second)
    if first:
        yield from delta_1(region, first)


def top_delta_steps(board: Board) -> Steps:
    if board.ones:
        yield from delta_steps(board, Region.below_top(board))


def delta(filling: Filling) -> Filling:
    """δᵣ, which undoes γᵣ, where r is the first nonempty row.

    `filling` is on a left-aligned stack.

    >>> M = Filling(Moon.from_lengths([3, 4, 4, 3, 2]), [3, 2, 3, 1, 2])
    >>> delta(M).ones
    (3, 2, 1, 3, 2)
    >>> delta(gamma(M)).ones
    (3, 2, 3, 1, 2)
    """
    return run(top_delta_steps, filling)


# ⟨The inverses of φ and ψ⟩
def phi_inverse_steps(board: Board) -> Steps:
    feet = column_feet(board)
    for top in list(board.ones):
        region = Region(board, top, feet)
        board.focus = region.left_side()
        yield "remove row", (top,)
        yield from delta_steps(board, region)


def phi_inverse(filling: Filling) -> Filling:
    """The inverse of φ, on a left-aligned stack.

    Every row of `filling` starts in column 1. The image is in the same set.

    >>> M = Filling(Moon.from_lengths([3, 4, 4, 3, 2]), [3, 2, 3, 1, 2])
    >>> phi_inverse(M).ones
    (3, 2, 2, 3, 1)
    >>> ne(M), maj(phi_inverse(M))
    (4, 4)
    """
    return run(phi_inverse_steps, filling)


def psi_inverse_steps(board: Board) -> Steps:
    shape = board.shape()
    yield from to_stack_steps(board, keep_chains)
    yield from phi_inverse_steps(board)
    yield from from_stack_steps(board, shape, keep_descents)


def psi_inverse(filling: Filling) -> Filling:
    """The inverse of ψ: a filling of the same set whose maj is this one's ne.

    `filling` may be on any moon.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> psi_inverse(M).ones
    (3, 3, 1, 2, 2)
    >>> ne(M), maj(psi_inverse(M))
    (3, 3)
    """
    return run(psi_inverse_steps, filling)
