# Tangled from book/paper/5c-phi.md. Edit that, or `make stitch`.
# Checksum 8e1cbac2, so that `make tangle` can spare an edit.
"""Lemmas 5.5 and 5.6, for a left-aligned filling that has a 1."""

from functools import lru_cache
from math import inf

from ..bijections.boards import Board
from ..bijections.gamma import Region
from ..objects.fillings import Filling, ne_chains, unchecked
from ..objects.major_index import maj_by_rectangles
from ..objects.shapes import Moon

_recent_stack = lru_cache(maxsize=16)(Moon.from_lengths)


# ⟨Check the lemmas on stacks⟩
def without_top(filling: Filling) -> Filling:
    """The filling with its topmost 1 erased."""
    top = filling.cells[0][0]
    return unchecked(filling.shape, (None,) * top + filling.ones[top:])


def lemma_5_5(filling: Filling) -> bool:
    """Whether the topmost 1 adds #𝓡₂ to maj, in the stack and in its Ferrers part."""
    top = filling.cells[0][0]
    rows, ones = filling.shape.rows[top - 1 :], filling.ones[top - 1 :]
    end = rows[0][1]
    shape = _recent_stack(tuple([min(last, end) for _, last in rows]))
    ferrers = Filling(shape, [c if c and c <= end else None for c in ones])
    maj = maj_by_rectangles
    gains = {maj(M) - maj(without_top(M)) for M in {filling, ferrers}}
    return gains == {len(Region.below_top(Board(filling)).split()[1])}


def maximal_cells(filling: Filling) -> dict[int, float]:
    """The column of each maximal cell C, with t(C, M)."""
    chains, leftmost, t = ne_chains(filling), inf, {}
    for cell in filling.cells:
        if cell[1] < leftmost:
            leftmost = cell[1]
            t[cell[1]] = min([inf] + [up[1] for up, low in chains if low == cell])
    return t
