# Tangled from book/paper/1a-words.md. Edit that, or `make stitch`.
"""Inversions, descents and the major index of a word, as they are defined."""

from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise

from ..base.integers import as_integers

Word = Iterable[int]


def as_word(word: Word) -> tuple[int, ...]:
    return as_integers(word, "letter")


def inv_by_pairs(word: Word) -> int:
    """The number of pairs of letters that are out of order."""
    return sum(a > b for a, b in combinations(as_word(word), 2))


def descents(word: Word) -> list[int]:
    """Des(w): the positions, counted from 1, after which the word steps down."""
    return [i for i, (a, b) in enumerate(pairwise(as_word(word)), 1) if a > b]


def des(word: Word) -> int:
    """The number of descents."""
    return len(descents(word))


def maj_by_descents(word: Word) -> int:
    """MacMahon's major index."""
    return sum(descents(word))


def rearrangements(word: Word) -> Iterator[tuple[int, ...]]:
    """Each word with the same letters, once, in dictionary order."""
    w = sorted(as_word(word))
    yield tuple(w)
    while ascents := [i for i in range(len(w) - 1) if w[i] < w[i + 1]]:
        i = ascents[-1]
        j = max(j for j in range(i + 1, len(w)) if w[j] > w[i])
        w[i], w[j] = w[j], w[i]
        w[i + 1 :] = sorted(w[i + 1 :])
        yield tuple(w)
