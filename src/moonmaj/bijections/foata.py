# Tangled from book/paper/5a-foata.md. Edit that, or `make stitch`.
# Checksum f66ed47f, so that `make tangle` can spare an edit.
"""Foata's second fundamental transformation, on words."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import accumulate, islice, pairwise

from ..base.arguments import checked
from ..objects.descents import Letter, Word, as_word


# ⟨Cut and rotate⟩
def factorization(word: Sequence[Letter], a: Letter) -> list[list[Letter]]:
    """The a-factorization."""
    cuts = [i for i, x in enumerate(word, 1) if (x > a) == (word[-1] > a)]
    return [list(word[start:end]) for start, end in pairwise([0, *cuts])]


def rotate_factors(word: Sequence[Letter], a: Letter) -> list[Letter]:
    """γₐ: move the last letter of each piece of the a-factorization to its front."""
    return [x for *rest, last in factorization(word, a) for x in (last, *rest)]


# ⟨Foata's map⟩
def _append(image: list[Letter], a: Letter) -> list[Letter]:
    """From Φ(w) to Φ(wa)."""
    return [*rotate_factors(image, a), a]


@checked(as_word)
def foata(word: Word) -> list[Letter]:
    """Φ. `words.foata` finds the same word faster."""
    return reduce(_append, word, [])


def _set_aside(word: list[Letter], n: int) -> list[Letter]:
    """Undo γₐ on the first n letters, where a is the next."""
    return [*rotate_factors(word[:n][::-1], word[n])[::-1], *word[n:]]


@checked(as_word)
def foata_inverse(word: Word) -> list[Letter]:
    """The inverse of Φ. `words.foata_inverse` finds the same word faster."""
    w = list(word)
    return reduce(_set_aside, reversed(range(len(w))), w)


# ⟨Foata's stages⟩
@checked(as_word)
def foata_stages(word: Word) -> Iterator[list[Letter]]:
    """The images under Φ of longer and longer prefixes."""
    return islice(accumulate(word, _append, initial=[]), 1, None)


def foata_inverse_stages(word: Word) -> Iterator[list[Letter]]:
    """The word after each letter, from the last, has been restored."""
    w = list(as_word(word))
    return islice(accumulate(reversed(range(len(w))), _set_aside, initial=w), 1, None)
