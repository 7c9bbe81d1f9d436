# Tangled from book/paper/1b-partitions.md. Edit that, or `make stitch`.
# Checksum 856bd7e5, so that `make tangle` can spare an edit.
"""Set partitions and their arcs; crossings, nestings and pmaj, as they are defined."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, combinations, islice, pairwise

from ..base.arguments import checked
from ..base.choices import odometer
from ..base.integers import Integer, as_integers, as_labels, as_size, as_tuple
from .descents import Letter, des

Arc = tuple[Letter, Letter]
Blocks = Iterable[Iterable[Letter]]
Partition = list[list[int]]


# ⟨Accept a set partition⟩
def as_blocks(blocks: Blocks) -> Partition:
    if isinstance(blocks, str) and blocks:
        raise ValueError("blocks are lists, not text; read text with parse_partition")
    return sorted(
        sorted(as_integers(block, f"block {k}: element", any_order=True))
        for k, block in enumerate(as_tuple(blocks, "block", any_order=True), 1)
    )


def as_partition(blocks: Blocks) -> Partition:
    tidy = as_blocks(blocks)
    if not all(tidy):
        raise ValueError("a set partition has no empty block")
    for expected, found in enumerate(sorted(chain.from_iterable(tidy)), 1):
        if found > expected:
            raise ValueError(f"element {expected} is in no block; list singletons too")
        if found < expected:
            fault = "appears twice" if found > 0 else "is not positive"
            raise ValueError(f"element {found} {fault}")
    return tidy


def as_disjoint(blocks: Blocks) -> list[list[Letter]]:
    """The blocks, if their labels are distinct integers or distinct strings."""
    if type(blocks) is not list:
        return _as_disjoint_slowly(blocks)
    labels: list[Letter] = []
    for block in blocks:
        if (type(block) is not list and type(block) is not tuple) or not block:
            return _as_disjoint_slowly(blocks)
        labels += block
    if {*map(type, labels)} != {int} or len({*labels}) < len(labels):
        return _as_disjoint_slowly(blocks)
    return blocks


def _as_disjoint_slowly(blocks: Blocks) -> list[list[Letter]]:
    given = as_tuple(blocks, "block", any_order=True)
    if any(isinstance(block, str) for block in given):
        raise ValueError("a block is a list, not text; read text with parse_partition")
    parts = [as_tuple(b, f"block {k}: element", True) for k, b in enumerate(given, 1)]
    if not all(parts):
        raise ValueError("a set partition has no empty block")
    labels = as_labels(chain(*parts), "element")
    for label, times in Counter(labels).most_common(1):
        if times > 1:
            hint = "arcs that share an end belong in one block"
            raise ValueError(f"element {label!r} appears twice; {hint}")
    converted = iter(labels)
    return [list(islice(converted, len(part))) for part in parts]


# ⟨Arcs, crossings and nestings⟩
@checked(as_disjoint)
def arcs(blocks: Blocks) -> list[Arc]:
    """The pairs of consecutive elements of a block, in order of left endpoint.

    `blocks` are disjoint lists or sets, of integers or of strings.

    >>> partitions.arcs([[1, 4, 8], [2, 6], [3, 5], [7]])
    [(1, 4), (2, 6), (3, 5), (4, 8)]
    """
    return sorted([arc for block in blocks for arc in pairwise(sorted(block))])


def crossings_by_pairs(blocks: Blocks) -> int:
    return sum(i < k < j < m for (i, j), (k, m) in combinations(arcs(blocks), 2))


def nestings_by_pairs(blocks: Blocks) -> int:
    return sum(i < k < m < j for (i, j), (k, m) in combinations(arcs(blocks), 2))


# ⟨The major index of a set partition⟩
def pmaj_words(blocks: Blocks) -> Iterator[list[int]]:
    """The word of the arcs overhead at each right endpoint, from right to left.

    `blocks` are disjoint lists or sets, of integers or of strings. The arcs are
    numbered from 1, by left endpoint from the right.

    >>> list(partitions.pmaj_words([[1, 4, 8], [2, 6], [3, 5], [7]]))
    [[1], [3, 1], [2, 3, 1], [4, 2, 3]]
    """
    links = arcs(blocks)
    label = {left: k for k, (left, _) in enumerate(reversed(links), 1)}
    overhead: list[Letter] = []
    for left, right in sorted(links, key=lambda arc: arc[1], reverse=True):
        overhead = [left] + [start for start in overhead if start < right]
        yield [label[start] for start in overhead]


def pmaj_by_words(blocks: Blocks) -> int:
    return sum(map(des, pmaj_words(blocks)))


# ⟨List set partitions and perfect matchings⟩
def set_partitions(n: Integer) -> Iterator[Partition]:
    """Every set partition of 1, …, n.

    `n` is at least 0. Each partition is a list of blocks.

    >>> for blocks in partitions.set_partitions(3):
    ...     print(blocks)
    [[1, 2, 3]]
    [[1, 2], [3]]
    [[1, 3], [2]]
    [[1], [2, 3]]
    [[1], [2], [3]]
    """
    n, blocks, home = as_size(n), list[list[int]](), 0
    homes: list[int] = []  # for each element so far, the index of its block
    while True:
        while len(homes) < n:
            if home == len(blocks):
                blocks.append([])
            homes.append(home)
            blocks[home].append(len(homes))
            home = 0
        yield [*map(list.copy, blocks)]
        while homes and len(blocks[homes[-1]]) == 1:  # it has tried every block
            del homes[-1], blocks[-1]
        if not homes:
            return
        blocks[homes[-1]].pop()
        home = homes.pop() + 1


def perfect_matchings(n: Integer) -> Iterator[Partition]:
    """Every perfect matching with n arcs.

    `n` counts arcs, so the points are 1, …, 2n.

    >>> list(partitions.perfect_matchings(2))
    [[[1, 4], [2, 3]], [[1, 3], [2, 4]], [[1, 2], [3, 4]]]
    """
    points = range(1, 2 * as_size(n) + 1)
    for partners in odometer([partial(range, k) for k in points[::2]]):
        free = list(points)
        pairs = []
        for k in reversed(partners):
            pairs.append([free.pop(k), free.pop()])
        yield sorted(pairs)
