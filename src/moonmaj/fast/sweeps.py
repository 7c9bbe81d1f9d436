# Tangled from book/beyond/6-fast.md. Edit that, or `make stitch`.
"""maj in linear time; chains, inversions, crossings and nestings in O(n log n)."""

from collections.abc import Iterable, Iterator
from itertools import chain, compress, count, islice, pairwise, repeat
from operator import gt

from ..objects.arc_diagrams import Blocks
from ..objects.descents import Word, as_word
from ..objects.fillings import Filling, as_filling
from ..objects.translations import from_set_partition


def maj(filling: Filling) -> int:
    """The major index of a filling, in time proportional to rows plus columns."""
    end = as_filling(filling).shape.height + 1
    column = [0, *(one or 0 for one in filling.ones), filling.shape.width + 1]
    above, below = [0] * (end + 1), [end] * (end + 1)
    total = descents = size = 0
    for gone, row, on_top in _sweep(filling):
        for old in gone:
            up, down = above[old], below[old]
            below[up], above[down] = down, up
            descents -= (column[up] > column[old]) + (column[old] > column[down])
            descents += column[up] > column[down]
            size -= 1
        up, down = (0, below[0]) if on_top else (above[end], end)
        above[row], below[row] = up, down
        below[up] = above[down] = row
        descends = column[up] > column[row] or column[row] > column[down]
        descents += descends
        total += size * descends if on_top else descents
        size += 1
    return total


def _sweep(filling: Filling) -> Iterator[tuple[list[int], int, bool]]:
    """The rows whose 1s drop out, the row that comes in, and whether it is on top."""
    spans, ones = filling.shape.rows, filling.ones
    latest: dict[int, int] = {}
    earlier = [0] * (len(spans) + 1)
    left, right, previous = 1, filling.shape.width, 0
    for row in filling.shape.row_order:
        if column := ones[row - 1]:
            first, last = spans[row - 1]
            gone: list[int] = []
            if first > left or last < right:
                for dropped in chain(range(left, first), range(last + 1, right + 1)):
                    old = latest.pop(dropped, 0)
                    while old:
                        gone.append(old)
                        old = earlier[old]
            yield gone, row, row < previous
            earlier[row], latest[column] = latest.get(column, 0), row
            left, right, previous = first, last, row


def _count_chains(filling: Filling, north_east: bool) -> int:
    def questions() -> Iterator[tuple[int, int, int]]:
        for before, row in pairwise((0, *filling.shape.row_order)):
            if column := filling.ones[row - 1]:
                first, last = spans[row - 1]
                if (row < before) == north_east:
                    yield column, first - 1, column - 1
                else:
                    yield column, column, last

    spans = as_filling(filling).shape.rows
    return _count_earlier(filling.shape.width, questions())


def ne(filling: Filling) -> int:
    """The number of north-east chains."""
    return _count_chains(filling, north_east=True)


def se(filling: Filling) -> int:
    """The number of south-east chains."""
    return _count_chains(filling, north_east=False)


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


def inv(word: Word) -> int:
    """The number of inversions of a word, in time O(n log n)."""
    w = (0, *as_word(word))
    falling = sorted(range(1, len(w)), key=w.__getitem__)[::-1]
    return _count_earlier(len(falling), zip(falling, repeat(0), falling))


def word_maj(word: Word) -> int:
    """MacMahon's major index of a word."""
    w = as_word(word)
    return sum(compress(count(1), map(gt, w, islice(w, 1, None))))


def crossings(blocks: Blocks) -> int:
    """The number of pairs of arcs that cross."""
    return ne(from_set_partition(blocks))


def nestings(blocks: Blocks) -> int:
    """The number of pairs of arcs of which one passes over the other."""
    return se(from_set_partition(blocks))


def pmaj(blocks: Blocks) -> int:
    """The major index of a set partition or matching."""
    return maj(from_set_partition(blocks))
