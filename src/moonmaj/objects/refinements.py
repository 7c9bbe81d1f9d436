# Tangled from book/beyond/12-refinements.md. Edit that, or `make stitch`.
# Checksum f329c0cb, so that `make tangle` can spare an edit.
"""Descents of a filling, and descents between its columns."""

from itertools import groupby, pairwise

from ..base.checks import checked
from .fillings import Filling, as_filling, ne_chains
from .major_index import maximal_rectangles, overlaps, rectangle_des


# ⟨Descents of a filling⟩
@checked(as_filling)
def des(filling: Filling) -> int:
    """The number of descents: Definition 2.2 with des in place of maj.

    `filling` is a Filling of any moon. For a word, use `words.des`.

    >>> des(from_word([4, 1, 5, 4, 2, 2, 3]))
    3
    """
    tall = maximal_rectangles(filling.shape)
    added = sum(rectangle_des(filling, R) for R in tall)
    return added - sum(rectangle_des(filling, R) for R in overlaps(tall))


# ⟨Exchange the sums of two equal columns⟩
def exchange(filling: Filling, c: int) -> Filling:
    """The involution of Theorem 12.A, for equally long columns c and c + 1."""
    span, ones = filling.shape.columns[c - 1], list(filling.ones)
    [R] = [R for R in maximal_rectangles(filling.shape) if (R.top, R.bottom) == span]
    inside = [x and R.first <= x <= R.last for x in ones]
    rows = [i for i in range(R.top - 1, R.bottom) if inside[i]]
    free = {i for i in rows if ones[i] in (c, c + 1)}
    for upper, lower in pairwise(rows):
        if (ones[upper], ones[lower]) == (c + 1, c):
            free -= {upper, lower}
    runs = [list(run) for is_free, run in groupby(rows, free.__contains__) if is_free]
    for run in runs:
        b = sum(ones[i] == c + 1 for i in run)
        for place, i in enumerate(run):
            ones[i] = c if place < b else c + 1
    return Filling(filling.shape, ones)


# ⟨Descents between columns⟩
def column_descents(filling: Filling) -> set[int]:
    return {c for (_, right), (_, c) in ne_chains(filling) if right == c + 1}
