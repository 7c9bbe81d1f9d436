# Tangled from book/paper/5c-phi.md. Edit that, or `make stitch`.
# Checksum 76e676eb, so that `make tangle` can spare an edit.
"""Lemmas 5.5 and 5.6, for a left-aligned filling that has a 1."""

from math import inf

from ..bijections.boards import Board
from ..bijections.gamma import Region
from ..objects.fillings import Filling, ne_chains
from ..objects.major_index import maj_by_rectangles


# ⟨Check the lemmas on stacks⟩
def lemma_5_5(filling: Filling) -> bool:
    """Whether the topmost 1 adds #𝓡₂ to maj, in the stack and in its Ferrers part."""
    region = Region.below_top(Board(filling))
    rows, ones = filling.shape.rows[region.top - 1 :], filling.ones[region.top - 1 :]
    _, end = rows[0]
    F = Filling(
        [(1, min(last, end)) for _, last in rows],
        [c if c and c <= end else None for c in ones],
    )
    return _gain(filling) == _gain(F) == len(region.split()[1])


def _gain(filling: Filling) -> int:
    return maj_by_rectangles(filling) - maj_by_rectangles(without_top(filling))


def without_top(filling: Filling) -> Filling:
    """The filling with its topmost 1 erased."""
    top, _ = filling.cells[0]
    return Filling(filling.shape, (None,) * top + filling.ones[top:])


def maximal_cells(filling: Filling) -> dict[int, float]:
    """The column of each maximal cell C, with t(C, M)."""
    chains, t = ne_chains(filling), dict[int, float]()
    for row, column in filling.cells:
        if all(column < record for record in t):
            above = [c for (_, c), lower in chains if lower == (row, column)]
            t[column] = min(above, default=inf)
    return t
