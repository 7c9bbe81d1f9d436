# Tangled from book/paper/1b-partitions.md. Edit that, or `make stitch`.
"""Set partitions and their arcs; crossings, nestings and pmaj, as they are defined."""

from collections.abc import Iterable, Iterator
from itertools import chain, combinations, pairwise

from ..base.integers import as_integers, as_size, as_tuple
from .descents import des

Arc = tuple[int, int]
Blocks = Iterable[Iterable[int]]
Partition = list[list[int]]


def as_blocks(blocks: Blocks) -> Partition:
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


def arcs(blocks: Blocks) -> list[Arc]:
    """The pairs of consecutive elements of a block, in order of left endpoint."""
    return sorted(arc for block in as_partition(blocks) for arc in pairwise(block))


def crossings_by_pairs(blocks: Blocks) -> int:
    return sum(i < k < j < m for (i, j), (k, m) in combinations(arcs(blocks), 2))


def nestings_by_pairs(blocks: Blocks) -> int:
    return sum(i < k < m < j for (i, j), (k, m) in combinations(arcs(blocks), 2))


def pmaj_words(blocks: Blocks) -> Iterator[list[int]]:
    """The word of the arcs overhead at each right endpoint, from right to left."""
    links = arcs(blocks)
    label = {left: k for k, (left, _) in enumerate(reversed(links), 1)}
    overhead: list[int] = []
    for left, right in sorted(links, key=lambda arc: -arc[1]):
        overhead = [left] + [start for start in overhead if start < right]
        yield [label[start] for start in overhead]


def pmaj_by_words(blocks: Blocks) -> int:
    return sum(map(des, pmaj_words(blocks)))


def set_partitions(n: int) -> Iterator[Partition]:
    """Every set partition of 1, …, n."""
    if as_size(n) == 0:
        yield []
        return
    for blocks in set_partitions(n - 1):
        for chosen in blocks:
            yield [[*b, int(n)] if b is chosen else [*b] for b in blocks]
        yield [*blocks, [int(n)]]


def perfect_matchings(n: int) -> Iterator[Partition]:
    """Every perfect matching with n arcs."""
    if as_size(n) == 0:
        yield []
        return
    for blocks in perfect_matchings(n - 1):
        for partner in range(1, 2 * n):
            shifted = [[i + (i >= partner) for i in block] for block in blocks]
            yield sorted([*shifted, [partner, 2 * int(n)]])
