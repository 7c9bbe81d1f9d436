# Tangled from book/paper/5e-psi.md. Edit that, or `make stitch`.
# Checksum fa1067fe, so that `make tangle` can spare an edit.
"""The bijection ψ on fillings of any moon polyomino."""

from ..objects.fillings import Filling
from .boards import Board, Steps, run
from .column_moves import from_stack_steps, keep_chains, keep_descents, to_stack_steps
from .phi import phi_steps


# ⟨There and back⟩
def psi_steps(board: Board) -> Steps:
    shape = board.shape()
    yield from to_stack_steps(board, keep_descents)
    yield from phi_steps(board)
    yield from from_stack_steps(board, shape, keep_chains)


def psi(filling: Filling) -> Filling:
    """ψ, on any moon: a filling of the same set whose ne is this one's maj.

    `filling` keeps its shape, its column sums and its empty rows.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> print(psi(M))
    . 0 1 .
    0 1 0 0
    0 0 1 0
    0 1 0 .
    1 0 0 .
    >>> maj(M), ne(psi(M))
    (6, 6)
    """
    return run(psi_steps, filling)
