# Tangled from book/paper/appendix.md. Edit that, or `make stitch`.
# Checksum e344992b, so that `make tangle` can spare an edit.
"""The four properties of γᵣ on which its inverse relies."""

from ..bijections.boards import Board, Step, record
from ..bijections.gamma import Region, top_gamma_steps
from ..objects.fillings import Filling, ne_chains


# ⟨Check the four properties⟩
def four_properties(filling: Filling) -> bool:
    """Whether Properties 1 to 4 hold for γ on a left-aligned filling that has a 1."""
    first, second = Region.below_top(Board(filling)).split()
    watched = record(top_gamma_steps, filling)
    after = Region.below_top(Board(watched.result))
    heads = {up for (up, _), (low, _) in ne_chains(watched.result) if low in after.rows}
    return (
        all(not after.is_left(row) and row not in heads for row in first[-1:])
        and all(row in heads for row in second if not after.is_left(row))
        and all(after.is_left(row) for row in second[-1:])
        and all(_is_lowest_lender(s, first) for s in watched.steps if s.label == "B′")
    )


def _is_lowest_lender(borrowing: Step, first: list[int]) -> bool:
    (lifted, _, _), (borrower, _, _) = borrowing.moved
    chains = ne_chains(borrowing.filling)
    heads = [up for (up, _), (low, _) in chains if low == borrower and up in first]
    return lifted == max(heads, default=None)
