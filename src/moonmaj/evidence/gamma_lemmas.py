# Tangled from book/paper/5b-gamma.md. Edit that, or `make stitch`.
# Checksum dc5080fd, so that `make tangle` can spare an edit.
"""Lemma 5.2 and Proposition 5.3, as tests of a left-aligned filling that has a 1."""

from itertools import pairwise

from ..bijections.boards import Board, record
from ..bijections.gamma import Region, top_gamma_steps
from ..objects.fillings import Filling, ne_chains


# ⟨Check Lemma 5.2 on a trace⟩
def lemma_5_2(filling: Filling) -> bool:
    """Whether (a), the repaired (b) and (c) hold throughout γ¹."""
    start = Region.below_top(Board(filling))
    rows, _ = start.split()
    if not rows:
        return True
    level, ptr1 = start.foot(rows[0]), rows[0]
    steps = record(top_gamma_steps, filling).steps[: len(rows)]
    for ptr2, step in zip(rows, steps, strict=True):
        if step.label != "B2.2":
            ptr1 = ptr2
        now = Region.below_top(Board(step.filling))
        a = all(now.foot(row) < level for row in rows if ptr1 < row <= ptr2)
        b = all(now.foot(row) <= level for row in now.rights_above(ptr1))
        c = now.foot(ptr1) == level and not now.is_left(ptr1)
        if not (a and b and c):
            return False
    return ptr1 == rows[-1]


# ⟨Check Proposition 5.3 on a trace⟩
def proposition_5_3(filling: Filling) -> bool:
    """Whether each step changes ne as the proof says, and the totals are as stated."""
    region = Region.below_top(Board(filling))
    first, second = region.split()
    steps = record(top_gamma_steps, filling).steps
    states = [filling, *(step.filling for step in steps)]
    chains = [_chains_below(region.top, state) for state in states]
    changes = [after - before for before, after in pairwise(chains)]
    return (
        changes == [{"B1": -1, "B′": +1, "C′1": +1}.get(s.label, 0) for s in steps]
        and changes.count(-1) == sum(region.is_left(row) for row in first)
        and changes.count(+1) == sum(not region.is_left(row) for row in second)
    )


def _chains_below(top: int, filling: Filling) -> int:
    return sum(row > top for (row, _), _ in ne_chains(filling))
