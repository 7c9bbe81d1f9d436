# Tangled from book/paper/5a-foata.md. Edit that, or `make stitch`.
# Checksum ff88e01e, so that `make tangle` can spare an edit.
"""Foata's second fundamental transformation, on words."""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..objects.descents import Letter, Word, as_word


# ⟨Cut and rotate⟩
def factorization(word: Sequence[Letter], a: Letter) -> list[list[Letter]]:
    """The a-factorization."""
    cuts = [i for i, x in enumerate(word, 1) if (x > a) == (word[-1] > a)]
    return [list(word[start:end]) for start, end in pairwise([0, *cuts])]


def rotate_factors(word: Sequence[Letter], a: Letter) -> list[Letter]:
    """γₐ: move the last letter of each piece of the a-factorization to its front."""
    result, slot = [a, *word], 0
    ends_high = bool(word) and word[-1] > a
    for i, letter in enumerate(word, 1):
        if (letter > a) is ends_high:
            result[slot] = letter
            slot = i
    return result[:-1]


# ⟨Foata's map⟩
def foata_stages(word: Word) -> Iterator[list[Letter]]:
    """The images under Φ of longer and longer prefixes."""
    image: list[Letter] = []
    for a in as_word(word):
        image = rotate_factors(image, a)
        image.append(a)
        yield image


def foata(word: Word) -> list[Letter]:
    """Foata's Φ: a rearrangement whose inv is the word's maj.

    `word` is a string, or a sequence of integers or of strings. The result is a
    list.

    >>> w = [4, 1, 5, 4, 2, 2, 3]
    >>> words.foata(w)
    [1, 2, 5, 4, 4, 2, 3]
    >>> words.maj(w), words.inv(words.foata(w))
    (8, 8)
    """
    last_stage = deque(foata_stages(word), maxlen=1)
    return last_stage.pop() if last_stage else []


def foata_inverse_stages(word: Word) -> Iterator[list[Letter]]:
    """The word after each letter, from the last, has been restored."""
    letters = list(as_word(word))
    for n in reversed(range(len(letters))):
        letters[:n] = rotate_factors(letters[:n][::-1], letters[n])[::-1]
        yield letters[:]


def foata_inverse(word: Word) -> list[Letter]:
    """The inverse of Foata's Φ.

    `word` is a string, or a sequence of integers or of strings. The result is a
    list whose maj is the word's inv.

    >>> words.foata_inverse([1, 2, 5, 4, 4, 2, 3])
    [4, 1, 5, 4, 2, 2, 3]
    """
    last_stage = deque(foata_inverse_stages(word), maxlen=1)
    return last_stage.pop() if last_stage else []
