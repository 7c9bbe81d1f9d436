# Tangled from book/paper/1a-words.md. Edit that, or `make stitch`.
# Checksum ba629eba, so that `make tangle` can spare an edit.
"""Inversions, descents and the major index of a word, as they are defined."""

from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise, permutations
from operator import index
from typing import Any

from ..base.arguments import checked
from ..base.integers import as_labels

Letter = Any  # an integer or a string
Word = Iterable[Letter]


# ⟨Accept a word⟩
def as_word(word: Word) -> tuple[Letter, ...]:
    if type(word) in (tuple, list):
        try:
            return tuple(map(index, word))
        except TypeError:
            pass
    elif isinstance(word, str) and word and not word.isalnum():
        hint = "read it with parse_word, or give list(text) to count every character"
        raise ValueError(f"a word in a string has only letters and digits; {hint}")
    elif hasattr(word, "empty_rows"):
        hint = "use maj, ne or psi, or to_word for a rectangle"
        raise ValueError(f"a word is needed, not a Filling; {hint}")
    letters = as_labels(word, "letter")
    if hasattr(word, "to_integer_word"):
        _require_usual_order(word, sorted(set(letters)))
    return letters


def _require_usual_order(word: Any, alphabet: list[Letter]) -> None:
    """A word of SageMath may bring an order of its own."""
    if sorted(alphabet, key=word.parent().sortkey_letters) != alphabet:
        hint = "pass word.to_integer_word()"
        raise ValueError(f"the word's alphabet is not in the usual order; {hint}")


# ⟨Statistics on words⟩
@checked(as_word)
def inv_by_pairs(word: Word) -> int:
    """The number of pairs of letters that are out of order."""
    return sum(a > b for a, b in combinations(word, 2))


@checked(as_word)
def descents(word: Word) -> list[int]:
    """Des(w): the positions, counted from 1, after which the word steps down.

    `word` is a string, or a sequence of integers or of strings.

    >>> words.descents("mississippi")
    [1, 4, 7, 10]
    """
    return [i for i, (a, b) in enumerate(pairwise(word), 1) if a > b]


def des(word: Word) -> int:
    """The number of descents.

    `word` is a string, or a sequence of integers or of strings.

    >>> words.des([3, 1, 4, 2]), words.des("mississippi")
    (2, 4)
    """
    return len(descents(word))


def maj_by_descents(word: Word) -> int:
    """MacMahon's major index of a word.

    `word` is a string, or a sequence of integers or of strings. The result is the
    sum of its descents.

    >>> words.descents([3, 1, 4, 2]), words.maj([3, 1, 4, 2])
    ([1, 3], 4)
    """
    return sum(descents(word))


# ⟨List the rearrangements of a word⟩
def rearrangements(word: Word) -> Iterator[tuple[Letter, ...]]:
    """Each word with the same letters, once, in dictionary order.

    `word` is a string, or a sequence of integers or of strings. The results are
    tuples.

    >>> list(words.rearrangements([1, 1, 2]))
    [(1, 1, 2), (1, 2, 1), (2, 1, 1)]
    """
    w = sorted(as_word(word))
    if len(set(w)) == len(w):
        yield from permutations(w)
        return
    while True:
        yield tuple(w)
        i = j = len(w) - 1
        while i and w[i - 1] >= w[i]:
            i -= 1
        if not i:
            return
        while w[j] <= w[i - 1]:
            j -= 1
        w[i - 1], w[j] = w[j], w[i - 1]
        w[i:] = reversed(w[i:])
