# Tangled from book/paper/5c-phi.md. Edit that, or `make stitch`.
# Checksum ea9afe0f, so that `make tangle` can spare an edit.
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
    """φ, on a left-aligned stack: the image's ne is this filling's maj."""
    return run(phi_steps, filling)
