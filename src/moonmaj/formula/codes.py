# Tangled from book/beyond/08-codes.md. Edit that, or `make stitch`.
# Checksum f20e9c6b, so that `make tangle` can spare an edit.
"""The maj code and the ne code of a filling, and the bijections that they give."""

from bisect import bisect
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import pairwise
from math import inf
from operator import ge
from reprlib import repr as brief

from ..base.integers import Integers, as_integers, as_tuple
from ..objects.fillings import Filling, Fillings, as_set, unchecked
from .peeling import column_words
from .product import permute_columns

Parts = tuple[int, ...]
Code = tuple[Parts, ...]
Statistic = Callable[[Sequence[int]], int]
Falls = Callable[[Sequence[int], int], Parts]
Insert = Callable[[Sequence[int], int, Parts], list[int]]


# ⟨The gain of a gap⟩
def makes_descent(left: float, a: int, right: float) -> int:
    """The rise in des, 0 or 1, from putting a between two letters."""
    return (left > a) + (a > right) - (left > right)


# ⟨The falls of a letter⟩
def falls_by_deleting(statistic: Statistic, word: Sequence[int], a: int) -> Parts:
    """The falls in a statistic as the copies of a are deleted, leftmost first."""
    word, values = list(word), [statistic(word)]
    while a in word:
        word.remove(a)
        values.append(statistic(word))
    return _sorted(before - after for before, after in pairwise(values))


def _sorted(parts: Iterable[int]) -> Parts:
    return tuple(sorted(parts, reverse=True))


def maj_falls(word: Sequence[int], a: int) -> Parts:
    rest, falls = [x for x in word if x != a], []
    p, e, right = len(rest), 0, inf
    for letter in reversed(word):
        c = makes_descent(rest[p - 1], a, right) if p else 0
        if letter == a:
            falls.append(e + c * p)
        else:
            p, e = p - 1, e + 1 - c
        right = letter
    return _sorted(falls)


# ⟨Insert copies with given gains⟩
def insert_with_gains(rest: Sequence[int], a: int, gains: Sequence[int]) -> list[int]:
    """The word of Theorem 8.B."""
    wanted, passed = Counter(gains), list[int]()
    p, e, right = len(rest), 0, inf
    while p + len(passed) < len(rest) + len(gains):
        c = makes_descent(rest[p - 1], a, right) if p else 0
        if wanted.get(e + c * p):
            wanted[e + c * p] -= 1
            right = a
        else:
            p, e, right = p - 1, e + 1 - c, rest[p - 1]
        passed.append(right)
    return [*rest[:p], *reversed(passed)]


# ⟨The same for inversions⟩
def inv_falls(word: Sequence[int], a: int) -> Parts:
    turned = word[::-1] if a == max(word, default=a) else word
    copies = [i for i, letter in enumerate(turned) if letter == a]
    return _sorted(i - j for j, i in enumerate(copies))


def insert_with_inversions(rest: Sequence[int], a: int, gains: Parts) -> list[int]:
    way = -1 if a > max(rest, default=a) else 1
    word = list(rest[::way])
    for gain in gains:
        word.insert(gain, a)
    return word[::way]


# ⟨Encode a filling⟩
def maj_code(filling: Filling) -> Code:
    """A partition for each column, from the left. All the parts add up to maj.

    A column of `filling` with s 1s and h available cells has s parts, weakly
    decreasing, each from 0 to h − s.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> maj_code(M), maj(M)
    (((3,), (0, 0), (2, 1), ()), 6)
    """
    return _encode(maj_falls, filling)


def ne_code(filling: Filling) -> Code:
    """A partition for each column, from the left. All the parts add up to ne.

    A column of `filling` with s 1s and h available cells has s parts, weakly
    decreasing, each from 0 to h − s.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> ne_code(M), ne(M)
    (((1,), (0, 0), (2, 0), ()), 3)
    """
    return _encode(inv_falls, filling)


def _encode(falls: Falls, filling: Filling) -> Code:
    parts = {a: falls(word, a) for a, word, _ in column_words(filling)}
    return tuple(parts[a] for a in sorted(parts, reverse=True))


# ⟨Decode a filling⟩
def _decode(insert: Insert, fillings: Fillings, code: Code, order: Parts) -> Filling:
    shape, empty = fillings.shape, set(fillings.empty_rows)
    rows = [row for row in range(1, shape.height + 1) if row not in empty]
    word: list[int] = []
    for column in reversed(order):
        top, bottom = shape.columns[column - 1]
        below, above = len(rows) - bisect(rows, bottom), bisect(rows, top - 1)
        stretch = slice(below, len(word) - above)
        if parts := code[column - 1]:
            word[stretch] = insert(word[stretch], shape.width + 1 - column, parts)
    ones = {row: shape.width + 1 - a for row, a in zip(rows, word[::-1], strict=True)}
    return unchecked(shape, tuple(map(ones.get, range(1, shape.height + 1))))


def _insert_early(k: int, rest: Sequence[int], a: int, gains: Parts) -> list[int]:
    word = [*insert_with_gains(rest[: k + 1], a, gains), *rest[k + 1 :]]
    return word[:k] + sorted(word[k:])


def from_maj_code(fillings: Fillings, code: Iterable[Integers]) -> Filling:
    """The member of the set that has this maj code.

    `fillings` is the set. `code` has a partition for each column, with its zeros,
    as `maj_code` gives it.

    >>> F = Fillings(Moon([(1, 2)] * 4), [2, 2])
    >>> M = from_maj_code(F, [(0, 0), (2, 1)])
    >>> M.ones, maj(M)
    ((2, 1, 1, 2), 3)
    """
    code = as_code(code, fillings)
    insert = partial(_insert_early, sum(map(sum, code)))
    return _decode(insert, fillings, code, fillings.shape.column_order)


def from_ne_code(fillings: Fillings, code: Iterable[Integers]) -> Filling:
    """The member of the set that has this ne code.

    `fillings` is the set. `code` has a partition for each column, with its zeros,
    as `ne_code` gives it.

    >>> F = Fillings(Moon([(1, 2)] * 4), [2, 2])
    >>> M = from_ne_code(F, [(0, 0), (2, 1)])
    >>> M.ones, ne(M)
    ((2, 1, 2, 1), 3)
    """
    code = as_code(code, fillings)
    return _decode(insert_with_inversions, fillings, code, fillings.shape.column_order)


# ⟨Read one code as the other⟩
def recode(filling: Filling) -> Filling:
    """The member of the same set whose ne code is this filling's maj code.

    `filling` may be on any moon. Like `psi`, this turns maj into ne, but it is
    another map.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> recode(M).ones
    (3, 2, 3, 2, 1)
    >>> maj(M), ne(recode(M))
    (6, 6)
    """
    return from_ne_code(Fillings.containing(filling), maj_code(filling))


def recode_inverse(filling: Filling) -> Filling:
    """The member of the same set whose maj code is this filling's ne code.

    `filling` may be on any moon. This undoes `recode`.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> recode_inverse(M).ones
    (3, 3, 1, 2, 2)
    >>> ne(M), maj(recode_inverse(M))
    (3, 3)
    """
    return from_maj_code(Fillings.containing(filling), ne_code(filling))


# ⟨Permute the columns of a filling⟩
def permute_filling(filling: Filling, order: Integers) -> Filling:
    """A member of `permute_columns` of the filling's set, with the same maj.

    `order` lists each column of `filling` once, in its new order from the left, and
    must leave no gap in a row.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> N = permute_filling(M, [4, 2, 3, 1])
    >>> print(N)
    . 0 1 .
    0 0 0 1
    0 1 0 0
    . 1 0 0
    . 0 1 0
    >>> maj(M), maj(N)
    (6, 6)
    """
    code, order = maj_code(filling), as_integers(order, "column")
    target = permute_columns(Fillings.containing(filling), order)
    new = {old: column for column, old in enumerate(order, 1)}
    as_before = tuple(new[old] for old in filling.shape.column_order)
    carried = tuple(code[old - 1] for old in order)
    return _decode(insert_with_gains, target, carried, as_before)


# ⟨Accept a code⟩
def as_code(code: Iterable[Integers], fillings: Fillings) -> Code:
    if not as_set(fillings):
        raise ValueError("the set is empty, so no code fits it")
    given, turns = as_tuple(code, "partition"), sorted(fillings.turns)
    if len(given) != len(turns):
        raise ValueError(f"{len(given)} partitions given for {len(turns)} columns")
    tidy = tuple(as_integers(p, f"column {i}: part") for i, p in enumerate(given, 1))
    for (column, h, s), parts in zip(turns, tidy, strict=True):
        if len(parts) != s or not all(map(ge, (h - s, *parts), (*parts, 0))):
            noun = "part" if s == 1 else "parts"
            rule = f"{s} weakly decreasing {noun} from 0 to {h - s}"
            raise ValueError(f"column {column} needs {rule}, not {brief(parts)}")
    return tidy
