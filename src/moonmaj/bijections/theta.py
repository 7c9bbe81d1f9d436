# Tangled from book/beyond/12-refinements.md. Edit that, or `make stitch`.
# Checksum dd9cbc99, so that `make tangle` can spare an edit.
"""The bijection θ, which works slab by slab."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from math import inf

from ..base.arguments import checked
from ..formula.codes import (
    Parts,
    _decode,
    _sorted,
    insert_with_inversions,
    inv_falls,
    makes_descent,
)
from ..objects.descents import Letter, des, maj_by_descents
from ..objects.fillings import Filling, Fillings, as_filling
from .quick_foata import foata, foata_inverse

Pieces = dict[int, tuple[list[int], Parts]]  # b and λ, by each slab's first column
Shuffle = Callable[[Sequence[int], list[int], Parts], list[int]]


# ⟨Keep the partitions, and apply Foata's map to the words⟩
def theta(filling: Filling) -> Filling:
    """θ: a member of the same set whose ne is this one's maj.

    `filling` may be on any moon. Like `psi`, this is Foata's map on a rectangle.
    Unlike `psi`, it keeps the `column_descents` between columns of equal length.

    >>> M = Filling([(1, 3)] * 4 + [(3, 3)], [3, 1, 3, 2, 3])
    >>> theta(M).ones, maj(M), ne(theta(M))
    ((3, 3, 1, 2, 3), 4, 4)
    """
    pieces = {c: (foata(b), _net_gains(u, b)) for c, u, b in slab_words(filling)}
    return _with_pieces(Fillings.containing(filling), pieces, _shuffle_for_inv)


def theta_inverse(filling: Filling) -> Filling:
    """The inverse of θ: a member of the same set whose maj is this one's ne.

    `filling` may be on any moon.

    >>> theta_inverse(Filling([(1, 3)] * 4 + [(3, 3)], [3, 3, 1, 2, 3])).ones
    (3, 1, 3, 2, 3)
    """
    pieces = {c: (foata_inverse(b), inv_parts(u, b)) for c, u, b in slab_words(filling)}
    return _with_pieces(Fillings.containing(filling), pieces, _shuffle_for_maj)


# ⟨Shuffles and their partitions⟩
def maj_parts(u: list[int], b: list[int]) -> Parts:
    """The partition λ of Lemma 12.D."""
    u, before, parts = u[:], maj_by_descents(u), []
    for i, letter in enumerate(b):
        u.remove(letter)
        after = maj_by_descents(u)
        parts.append(before - after - des(b[i:]))
        before = after
    return _sorted(parts)


def _net_gains(u: list[int], b: list[int]) -> Parts:
    """The same λ in one pass: b[i] has the gain e + cp of Lemma 8.A, net of des."""
    own, waiting, gains = set(b), b[:], []
    w = [x for x in u if x not in own]
    p, e, right = len(w), 0, inf
    for letter in reversed(u):
        c = makes_descent(w[p - 1], waiting[-1], right) if p and waiting else 0
        if letter in own:
            gains.append(e + c * p)
            waiting.pop()
        else:
            p, e = p - 1, e + 1 - c
        right = letter
    return _sorted(gains)


def _shuffle_for_maj(w: Sequence[int], b: list[int], parts: Parts) -> list[int]:
    """From the last, each letter takes the rightmost open gap with a wanted gain."""
    u: list[Letter] = [*w, inf]
    wanted, p, e = Counter(parts), len(w), 0
    for a in reversed(b):
        while not wanted[net := e + p * (c := makes_descent(u[p - 1], a, u[p]))]:
            p, e = p - 1, e + 1 - c
        wanted[net] -= 1
        u.insert(p, a)
    return u[:-1]


def inv_parts(u: list[int], b: list[int]) -> Parts:
    """The inversions that each letter of b makes with the other letters of u."""
    own = set(b)
    return inv_falls([b[0] if x in own else x for x in u], b[0]) if b else ()


def _shuffle_for_inv(w: Sequence[int], b: list[int], parts: Parts) -> list[int]:
    letters = iter(b)
    return [
        next(letters) if x == b[0] else x
        for x in insert_with_inversions(w, b[0], parts)
    ]


# ⟨Take a filling apart, and put one together⟩
@checked(as_filling)
def slab_words(filling: Filling) -> Iterator[tuple[int, list[int], list[int]]]:
    """For each slab in the order ≺: its first column, its shuffle u and its word b."""
    shape, m = filling.shape, filling.shape.width
    remaining = set(shape.column_order)

    def slab(column: int) -> tuple[int, bool]:
        return shape.column_lengths[column - 1], column in shape.left_part

    for _, (first, *others) in groupby(shape.column_order, slab):
        top, bottom = shape.columns[first - 1]
        columns = [
            c for c in reversed(filling.ones[top - 1 : bottom]) if c in remaining
        ]
        remaining -= {first, *others}
        u = [m + 1 - c for c in columns]
        yield first, u, [m + 1 - c for c in columns if c not in remaining]


def _with_pieces(fillings: Fillings, pieces: Pieces, shuffle: Shuffle) -> Filling:
    """All of a slab's letters go in at the turn of its first column."""
    m = fillings.shape.width
    code = tuple(pieces[c][1] if c in pieces else () for c in range(1, m + 1))

    def insert(w: Sequence[int], letter: int, parts: Parts) -> list[int]:
        return shuffle(w, pieces[m + 1 - letter][0], parts)

    return _decode(insert, fillings, code, fillings.shape.column_order)
