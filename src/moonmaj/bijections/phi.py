# Tangled from book/paper/5c-phi.md. Edit that, or `make stitch`.
# Checksum 0f317c18, so that `make tangle` can spare an edit.
"""The bijection φ on fillings of left-aligned stacks."""

from ..objects.fillings import Filling
from .boards import Board, Steps, run
from .gamma import Region, column_feet, gamma_steps


# ⟨Repair below each row, from the bottom up⟩
def phi_steps(board: Board) -> Steps:
    feet = column_feet(board)
    for top in reversed(list(board.ones)):
        yield from gamma_steps(board, Region(board, top, feet))
        yield "add row", (top,)


def phi(filling: Filling) -> Filling:
    """φ, on a left-aligned stack: the image's ne is this filling's maj.

    Every row of `filling` starts in column 1. The image is in the same set.

    >>> M = Filling(Moon.from_lengths([3, 4, 4, 3, 2]), [3, 2, 3, 1, 2])
    >>> phi(M).ones
    (3, 2, 3, 2, 1)
    >>> maj(M), ne(phi(M))
    (5, 5)
    """
    return run(phi_steps, filling)
