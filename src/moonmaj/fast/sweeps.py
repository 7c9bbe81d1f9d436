# Tangled from book/beyond/6-fast.md. Edit that, or `make stitch`.
# Checksum dd49e2ce, so that `make tangle` can spare an edit.
"""maj in linear time; chains, inversions, crossings and nestings in O(n log n)."""

from array import array
from bisect import bisect, bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, repeat
from math import comb
from typing import Any

from ..objects.arc_diagrams import Blocks, arcs, as_disjoint
from ..objects.descents import Letter, Word, as_word, maj_by_descents
from ..objects.fillings import Filling, as_filling
from ..objects.translations import from_set_partition

SHORT = 5_000
_SEE_MAJ = "use words.maj for a word and partitions.pmaj for blocks, or "
_SEE_NE = "use words.inv for a word and partitions.crossings for blocks, or "
_SEE_SE = "use partitions.nestings for blocks, or "


def _compact(*values: int) -> list[Any]:
    """Long tables that are read at random stay in the cache better as arrays."""
    return [array("i", [value]) for value in values]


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
    spans, span, end = shape.rows, (1, shape.width), len(column) - 1
    zero, last = ([0], [end]) if end < SHORT else _compact(0, end)
    above, below, earlier = zero * (end + 1), last * end, zero * end
    latest = zero * column[end]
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
            earlier[row] = latest[one]
            latest[one] = row
    return total


# ⟨Count the chains⟩
def _count_chains(filling: Filling, north_east: bool) -> int:
    spans, ones, order = filling.shape.rows, filling.ones, filling.shape.row_order
    if len(ones) > SHORT:
        return _count_earlier(filling.shape.width, _questions(filling, north_east))
    seen: list[int] = []
    total = 0
    for row in order:
        if column := ones[row - 1]:
            if (row < order[0]) is north_east:
                place = bisect_left(seen, column)
                total += place - bisect_left(seen, spans[row - 1][0])
            else:
                place = bisect(seen, column)
                total += bisect(seen, spans[row - 1][1]) - place
            seen.insert(place, column)
    return total


def ne(filling: Filling) -> int:
    """The number of north-east chains.

    A chain of `filling` is two 1s, in different rows and columns, whose rectangle
    lies in the shape. It is north-east if the upper 1 is on the right.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> ne(M)
    3
    """
    return _count_chains(as_filling(filling, _SEE_NE), True)


def se(filling: Filling) -> int:
    """The number of south-east chains.

    A chain of `filling` is south-east if its lower 1 is on the right; see `ne`.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> se(M)
    4
    """
    return _count_chains(as_filling(filling, _SEE_SE), False)


def _questions(filling: Filling, north_east: bool) -> Iterator[tuple[int, int, int]]:
    order = filling.shape.row_order
    for row in order:
        if column := filling.ones[row - 1]:
            first, last = filling.shape.rows[row - 1]
            on_left = (row < order[0]) is north_east
            yield (column, first - 1, column - 1) if on_left else (column, column, last)


# ⟨Count earlier places in a range⟩
def _count_earlier(size: int, questions: Iterable[tuple[int, int, int]]) -> int:
    """Add up, for each (place, low, high), the earlier places in (low, high]."""
    tree, total = [0] * (size + 1), 0
    for place, low, high in questions:
        while high > low:
            total += tree[high]
            high &= high - 1
        while low > high:
            total -= tree[low]
            low &= low - 1
        while place <= size:
            tree[place] += 1
            place += place & -place
    return total


# ⟨Words and partitions⟩
word_maj = maj_by_descents  # linear as it stands


def inv(word: Word) -> int:
    """The number of inversions of a word, in time O(n log n).

    `word` is a string, or a sequence of integers or of strings. An inversion is a
    pair of letters of which the earlier is the larger.

    >>> words.inv([3, 1, 4, 2]), words.inv("mississippi")
    (3, 24)
    """
    return _inversions(as_word(word))


def _inversions(w: Sequence[Letter]) -> int:
    if len(w) > SHORT:
        falling = [i + 1 for i in sorted(range(len(w)), key=w.__getitem__)][::-1]
        return _count_earlier(len(w), zip(falling, repeat(0), falling))
    later: list[Letter] = []
    total = 0
    for letter in reversed(w):
        smaller = bisect_left(later, letter)
        later.insert(smaller, letter)
        total += smaller
    return total


def nestings(blocks: Blocks) -> int:
    """The number of pairs of arcs of which one passes over the other.

    `blocks` are disjoint lists or sets, of integers or of strings. Arc (i, j)
    passes over (k, l) if i < k < l < j.

    >>> partitions.nestings([[1, 4, 8], [2, 6], [3, 5], [7]])
    1
    """
    return _inversions([right for _, right in arcs(blocks)])


def crossings(blocks: Blocks) -> int:
    """The number of pairs of arcs that cross.

    `blocks` are disjoint lists or sets, of integers or of strings. Arcs (i, j) and
    (k, l) cross if i < k < j < l.

    >>> partitions.crossings([[1, 4, 8], [2, 6], [3, 5], [7]])
    4
    """
    right_of = dict(arcs(blocks))
    rights = list(right_of.values())
    apart = sum(map(bisect, repeat(sorted(rights)), right_of))
    return comb(len(rights), 2) - _inversions(rights) - apart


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
