# Tangled from book/beyond/12-refinements.md. Edit that, or `make stitch`.
# Checksum 2682e657, so that `make tangle` can spare an edit.
"""Lifts, descents of a filling, and descents between its columns."""

from collections.abc import Callable
from functools import partial
from itertools import groupby, pairwise
from operator import itemgetter
from typing import Any

from ..base.arguments import _name, as_function, checked
from .descents import des as des_of_word
from .fillings import Filling, as_filling, ne_chains
from .major_index import columns_in, maximal_rectangles, overlaps
from .shapes import Rectangle


# ⟨Lift a statistic from words⟩
def _lifted(statistic: Callable[[list[int]], Any], filling: Filling) -> Any:
    def of(R: Rectangle) -> Any:
        return statistic([R.last + 1 - c for c in reversed(columns_in(filling, R))])

    tall = maximal_rectangles(as_filling(filling).shape)
    return sum(of(R) for R in tall) - sum(of(R) for R in overlaps(tall))


def lift(statistic: Callable[[list[int]], Any]) -> Callable[[Filling], Any]:
    """The statistic on fillings that Definition 2.2 makes of one on words.

    `statistic` gets the word of each maximal rectangle and of each overlap, as
    `to_word` gives it for that rectangle alone. A word may be empty.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> lift(words.maj)(M), lift(words.inv)(M), lift(len)(M)
    (6, 3, 5)
    """
    lifted = partial(_lifted, as_function(statistic, "statistic"))
    vars(lifted)["__name__"] = f"lift({_name(statistic)})"
    return lifted


# ⟨Descents of a filling⟩
def des(filling: Filling) -> int:
    """The number of descents: Definition 2.2 with des in place of maj.

    `filling` is a Filling of any moon. For a word, use `words.des`.

    >>> des(from_word([4, 1, 5, 4, 2, 2, 3]))
    3
    """
    return int(_lifted(des_of_word, filling))


# ⟨Exchange the sums of two equal columns⟩
def _exchanged(entries: list[int], c: int) -> list[int]:
    descents = [i for i, pair in enumerate(pairwise(entries)) if pair == (c + 1, c)]
    frozen = {*descents, *(i + 1 for i in descents)}
    free = [x in (c, c + 1) and i not in frozen for i, x in enumerate(entries)]
    result: list[int] = []
    for is_run, stretch in groupby(zip(free, entries, strict=True), itemgetter(0)):
        old = [entry for _, entry in stretch]
        x, y = old.count(c), old.count(c + 1)
        result += [c] * y + [c + 1] * x if is_run else old
    return result


def exchange(filling: Filling, c: int) -> Filling:
    """The involution of Theorem 12.A, for equally long columns c and c + 1."""
    span, ones = filling.shape.columns[c - 1], dict(filling.cells)
    [R] = [R for R in maximal_rectangles(filling.shape) if (R.top, R.bottom) == span]
    rows = [r for r in ones if R.top <= r <= R.bottom and R.first <= ones[r] <= R.last]
    ones.update(zip(rows, _exchanged(columns_in(filling, R), c), strict=True))
    return Filling.from_cells(filling.shape, ones.items())


# ⟨Descents between columns⟩
def _column_descents_by_chains(filling: Filling) -> set[int]:
    return {c for (_, right), (_, c) in ne_chains(filling) if right == c + 1}


@checked(as_filling)
def column_descents(filling: Filling) -> set[int]:
    """The c for which 1s of columns c and c + 1 form an NE chain.

    The two columns of `filling` need not be equally long. A word is drawn with a
    half turn, so on a permutation of m these are m − d for the descents d of its
    inverse.

    >>> column_descents(from_word([2, 1, 3, 4]))  # its inverse has the descent 1
    {3}
    """
    begun, found = set(), set()
    for (first, last), c in zip(filling.shape.rows, filling.ones, strict=True):
        if c and c > first:
            begun.add(c - 1)
        if c and c in begun and c < last:
            found.add(c)
    return found
