# Tangled from book/beyond/06-fast.md. Edit that, or `make stitch`.
# Checksum c9b44966, so that `make tangle` can spare an edit.
"""maj in linear time; chains, inversions, crossings and nestings in O(n log n)."""

from bisect import bisect, insort
from collections.abc import Callable
from functools import partial
from itertools import chain
from math import comb
from typing import Any

from ..objects.arc_diagrams import Blocks, arcs, as_disjoint
from ..objects.descents import Word, as_word
from ..objects.fillings import Filling, as_filling
from ..objects.translations import from_set_partition

SHORT = 5_000  # up to here, a sorted list is quicker than a tree
_SEE_MAJ = "use words.maj for a word and partitions.pmaj for blocks, or "
_SEE_NE = "use words.inv for a word and partitions.crossings for blocks, or "
_SEE_SE = "use partitions.nestings for blocks, or "


# ⟨The major index in linear time⟩
def maj(filling: Filling) -> int:
    """The major index of a filling, in time proportional to rows plus columns.

    `filling` is a Filling of any moon. For a word, use `words.maj`.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> maj(M)
    6
    """
    shape = as_filling(filling, _SEE_MAJ).shape
    column: tuple[Any, ...] = (0, *filling.ones, shape.width + 1)
    end, spans, span = len(column) - 1, shape.rows, (1, shape.width)
    above, below = [0] * (end + 1), [end] * end
    latest, earlier = [0] * column[end], [0] * end
    total = descents = size = 0
    for row in shape.row_order:
        if one := column[row]:
            if spans[row - 1] != span:
                # ⟨Drop the columns that this row misses⟩
                (left, right), span = span, spans[row - 1]
                for dropped in chain(range(left, span[0]), range(right, span[1], -1)):
                    old = latest[dropped]
                    while old:
                        # ⟨Unlink a 1 that has dropped out⟩
                        up, down = above[old], below[old]
                        below[up], above[down] = down, up
                        descents -= (column[up] > dropped) + (dropped > column[down])
                        descents += column[up] > column[down]
                        size -= 1
                        old = earlier[old]
            # ⟨Link the new 1, and add its gain⟩
            if row > (up := above[end]):
                above[row] = up
                below[up] = above[end] = row
                if column[up] > one:
                    descents += 1
                total += descents
            else:
                down = below[row] = below[0]
                above[down] = below[0] = row
                if one > column[down]:
                    descents += 1
                    total += size
            size += 1
            earlier[row], latest[one] = latest[one], row
    return total


# ⟨Count the chains⟩
def _count_chains(filling: Filling, north_east: bool) -> int:
    spans, ones, order = filling.shape.rows, filling.ones, filling.shape.row_order
    (add, up_to), total = _tally(len(order), filling.shape.width), 0
    for row in order:
        if column := ones[row - 1]:
            first, last = spans[row - 1]
            is_on_top = row < order[0]
            if is_on_top == north_east:
                total += up_to(column - 1) - up_to(first - 1)
            else:
                total += up_to(last) - up_to(column)
            add(column)
    return total


def ne(filling: Filling) -> int:
    """The number of north-east chains.

    A chain of `filling` is two 1s, in different rows and columns, whose rectangle
    lies in the shape. It is north-east if the upper 1 is on the right.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> ne(M)
    3
    """
    return _count_chains(as_filling(filling, _SEE_NE), north_east=True)


def se(filling: Filling) -> int:
    """The number of south-east chains.

    A chain of `filling` is south-east if its lower 1 is on the right; see `ne`.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> se(M)
    4
    """
    return _count_chains(as_filling(filling, _SEE_SE), north_east=False)


# ⟨Count earlier places in a range⟩
def _tally(n: int, m: int) -> tuple[Callable[[int], None], Callable[[int], int]]:
    """For n numbers from 1 to m: a way to add one, and to count those up to a bound."""
    if n <= SHORT:
        numbers: list[int] = []
        return partial(insort, numbers), partial(bisect, numbers)
    tree = [0] * (m + 1)

    def add(i: int) -> None:
        while i <= m:
            tree[i] += 1
            i += i & -i

    def up_to(i: int) -> int:
        total = 0
        while i:
            total += tree[i]
            i &= i - 1
        return total

    return add, up_to


# ⟨Words and partitions⟩
def inv(word: Word) -> int:
    """The number of inversions of a word, in time O(n log n).

    `word` is a string, or a sequence of integers or of strings. An inversion is a
    pair of letters of which the earlier is the larger.

    >>> words.inv([3, 1, 4, 2]), words.inv("mississippi")
    (3, 24)
    """
    w = as_word(word)
    (add, up_to), total = _tally(len(w), len(w)), 0
    for i in sorted(range(len(w)), key=w.__getitem__)[::-1]:
        total += up_to(i)
        add(i + 1)
    return total


def nestings(blocks: Blocks) -> int:
    """The number of pairs of arcs of which one passes over the other.

    `blocks` are disjoint lists or sets, of integers or of strings. Arc (i, j)
    passes over (k, l) if i < k < l < j.

    >>> partitions.nestings([[1, 4, 8], [2, 6], [3, 5], [7]])
    1
    """
    return inv([right for _, right in arcs(blocks)])


def crossings(blocks: Blocks) -> int:
    """The number of pairs of arcs that cross.

    `blocks` are disjoint lists or sets, of integers or of strings. Arcs (i, j) and
    (k, l) cross if i < k < j < l.

    >>> partitions.crossings([[1, 4, 8], [2, 6], [3, 5], [7]])
    4
    """
    links = arcs(blocks)
    rights = [right for _, right in links]
    ends = sorted(rights)
    apart = sum([bisect(ends, left) for left, _ in links])
    return comb(len(links), 2) - inv(rights) - apart


def pmaj(blocks: Blocks) -> int:
    """The major index of a set partition or matching.

    `blocks` are disjoint lists or sets, of integers or of strings. The result is
    the number of descents in all of `pmaj_words`.

    >>> partitions.pmaj([[1, 4, 8], [2, 6], [3, 5], [7]])
    3
    """
    tidy = as_disjoint(blocks)
    place = {label: i for i, label in enumerate(sorted(chain(*tidy)), 1)}
    return maj(from_set_partition([[place[x] for x in block] for block in tidy]))
