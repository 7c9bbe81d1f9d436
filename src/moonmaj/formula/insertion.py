# Tangled from book/paper/4b-insertion.md. Edit that, or `make stitch`.
# Checksum ef9b2c7b, so that `make tangle` can spare an edit.
"""Lemma 4.6: what inserting copies of a letter does to the major index."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement

from ..objects.descents import maj_by_descents

Insertion = tuple[int, ...]


# ⟨Insertions and their gains⟩
def insertions(k: int, m: int) -> Iterator[Insertion]:
    """Every way to put m copies into the gaps of a word of length k."""
    for gaps in combinations_with_replacement(range(k + 1), m):
        yield tuple(gaps.count(gap) for gap in range(k + 1))


def insert(word: Sequence[int], letter: int, b: Insertion) -> list[int]:
    result = [letter] * b[0]
    for old, copies in zip(word, b[1:], strict=True):
        result += [old] + [letter] * copies
    return result


def gain(word: Sequence[int], letter: int, b: Insertion) -> int:
    return maj_by_descents(insert(word, letter, b)) - maj_by_descents(word)


def descent_sequence(word: Sequence[int]) -> list[int]:
    """The gain from one new largest letter in each gap, from the left."""
    letter = max(word, default=0) + 1
    return [gain(word, letter, b) for b in insertions(len(word), 1)]


# ⟨Carry an insertion across a moved descent⟩
def transfer(b: Insertion, i: int) -> Insertion:
    """The transfer c of the insertion b, for gaps i and i + 1."""
    here, there = b[i - 1], b[i]
    moved = (here + 1, there - 1) if there else (0, here)
    return b[: i - 1] + moved + b[i + 1 :]
