# Tangled from book/beyond/06-fast.md. Edit that, or `make stitch`.
# Checksum 501150a9, so that `make tangle` can spare an edit.
"""Foata's map and its inverse, with one pass over the word for each letter."""

from ..objects.descents import Letter, Word, as_word


# ⟨Rotate the pieces in one pass⟩
def _rotate(word: list[Letter], a: Letter) -> list[Letter]:
    shifted, slot = [a, *word], 0
    ends_high = bool(word) and word[-1] > a
    for i, letter in enumerate(word, 1):
        if (letter > a) is ends_high:
            shifted[slot], slot = letter, i
    return shifted[:-1]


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
    image: list[Letter] = []
    for a in as_word(word):
        image = _rotate(image, a)
        image.append(a)
    return image


def foata_inverse(word: Word) -> list[Letter]:
    """The inverse of Foata's Φ.

    `word` is a string, or a sequence of integers or of strings. The result is a
    list whose maj is the word's inv.

    >>> words.foata_inverse([1, 2, 5, 4, 4, 2, 3])
    [4, 1, 5, 4, 2, 2, 3]
    """
    w = list(as_word(word))
    for n in reversed(range(len(w))):
        w[:n] = _rotate(w[:n][::-1], w[n])[::-1]
    return w
