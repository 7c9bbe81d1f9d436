# Tangled from book/beyond/10-arrays.md. Edit that, or `make stitch`.
# Checksum 8e385e05, so that `make tangle` can spare an edit.
"""Whole families of fillings as NumPy arrays, with one filling on each line.

This module needs the extra `fast`, and a star import does not bring it.

>>> from moonmaj import arrays
>>> F = Fillings([(1, 8)] * 8, [1] * 8)
>>> int((arrays.maj(F.shape, arrays.members(F)) == 14).sum())
3836
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, islice
from math import comb, prod
from typing import Any

try:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray
except ImportError as error:
    how = 'install moonmaj with the extra `fast`: pip install ".[fast]"'
    raise ImportError(f"moonmaj.arrays needs NumPy; {how}", name="numpy") from error

from .base.choices import Wheel, patterns
from .base.integers import Integer, as_integer, as_tuple
from .fast.counting import count
from .objects.fillings import Filling, Fillings, as_set, as_shape
from .objects.major_index import maximal_rectangles, overlaps
from .objects.shapes import Moon, Rectangle, Shape

__all__ = ["all_fillings", "blocks", "maj", "members", "ne", "same_distributions", "se"]

Array = NDArray[Any]
Statistic = Callable[[Moon, Array], ArrayLike]
MAX_ENTRIES = 500_000_000
BLOCK_ENTRIES = 2_000_000


# ⟨Statistics on arrays⟩
def _rectangle_maj(rows: Array, R: Rectangle) -> Array:
    previous, des, total = _zeros(rows), _zeros(rows), _zeros(rows)
    for column in rows[R.top - 1 : R.bottom]:
        inside = (R.first <= column) & (column <= R.last)
        des += inside & (previous > column)
        total += inside * des
        previous += inside * (column - previous)
    return total.astype(np.int64)


def maj(shape: Shape, ones: Iterable[Any]) -> Array:
    """The major index of each line.

    `ones` has a filling of the `shape` on each line, as `members` gives them.

    >>> from moonmaj import arrays
    >>> print(arrays.maj([(1, 3)] * 3, [[3, 1, 2], [2, 3, 1], [2, 0, 1]]))
    [2 1 1]
    """
    moon, rows = _as_rows(shape, ones)
    tall, none = maximal_rectangles(moon), np.zeros(rows.shape[1], np.int64)
    added = sum((_rectangle_maj(rows, R) for R in tall), none)
    return added - sum(_rectangle_maj(rows, R) for R in overlaps(tall))


def _chains(moon: Moon, rows: Array, north_east: bool) -> Array:
    total, spanned = _zeros(rows), zip(moon.rows, rows, strict=True)
    for ((a, b), upper), ((c, d), lower) in combinations(spanned, 2):
        left, right = (lower, upper) if north_east else (upper, lower)
        total += (max(a, c) <= left) & (left < right) & (right <= min(b, d))
    return total.astype(np.int64)


def ne(shape: Shape, ones: Iterable[Any]) -> Array:
    """The number of north-east chains of each line.

    `ones` has a filling of the `shape` on each line, as `members` gives them.

    >>> from moonmaj import arrays
    >>> print(arrays.ne([(1, 3)] * 3, [[3, 1, 2], [2, 3, 1], [2, 0, 1]]))
    [2 2 1]
    """
    return _chains(*_as_rows(shape, ones), north_east=True)


def se(shape: Shape, ones: Iterable[Any]) -> Array:
    """The number of south-east chains of each line.

    `ones` has a filling of the `shape` on each line, as `members` gives them.

    >>> from moonmaj import arrays
    >>> print(arrays.se([(1, 3)] * 3, [[3, 1, 2], [2, 3, 1], [2, 0, 1]]))
    [1 1 0]
    """
    return _chains(*_as_rows(shape, ones), north_east=False)


# ⟨List a set in blocks⟩
def _insert(wheels: list[Wheel], table: Array, size: int) -> Iterator[Array]:
    """Every insertion into every word of the table, at most `size` at a time."""
    letters = np.array([letter or 0 for letter, _, _ in wheels], table.dtype)
    rows = np.vstack([np.repeat(letters[:, None], table.shape[1], axis=1), table])
    settings = patterns(wheels, len(rows))
    while some := list(islice(settings, size // table.shape[1])):
        copied = rows.take(np.array(some, np.intp).T, axis=0)
        yield copied.reshape(len(copied), len(some) * table.shape[1])


def blocks(fillings: Fillings, size: Integer | None = None) -> Iterator[Array]:
    """The lines of `members`, lazily, in arrays of at most `size` lines.

    `fillings` is a set of any size. By default a block has up to two million entries.

    >>> from moonmaj import arrays
    >>> F = Fillings([(1, 5)] * 5, [1] * 5)
    >>> [len(block) for block in arrays.blocks(F, size=50)]
    [48, 48, 24]
    """
    size = _as_block_size(size, as_set(fillings).shape)
    if not fillings:
        return iter(())
    wheels, table = fillings._wheels(), np.empty((0, 1), _column_type(fillings.shape))
    while wheels and table.shape[1] * comb(len(wheels[-1][1]), wheels[-1][2]) <= size:
        [table] = _insert([wheels.pop()], table, size)
    return (rows.T for rows in _insert(wheels, table, size))


# ⟨Compare two statistics on every set⟩
def same_distributions(one: Statistic, other: Statistic, shape: Shape) -> bool:
    """Whether two statistics are equidistributed on every set F(𝓜, s; A) of a shape.

    `one` and `other` take the `shape` and an array, as `maj` does.

    >>> from moonmaj import arrays
    >>> check(lambda S: arrays.same_distributions(arrays.ne, arrays.se, S), moons(3, 3))
    Holds in all 42 cases.
    """
    ones = all_fillings(moon := as_shape(shape))
    key = [*np.sort(ones).T, *(ones == 0).T]
    a, b = np.asarray(one(moon, ones)), np.asarray(other(moon, ones))
    return np.array_equal(a[np.lexsort([a, *key])], b[np.lexsort([b, *key])])


# ⟨Whole arrays⟩
def members(fillings: Fillings) -> Array:
    """An array with a member on each line, in the order of iteration.

    A line has the column of each row's 1, or 0 for an empty row. The set `fillings`
    may have up to 500,000,000 entries; `blocks` has no limit. The integers are as
    small as the shape allows, so widen them before you multiply.

    >>> from moonmaj import arrays
    >>> print(arrays.members(Fillings([(1, 2)] * 4, [2, 1], empty_rows=[2])))
    [[2 0 1 1]
     [1 0 2 1]
     [1 0 1 2]]
    """
    rows, done = _new_rows(as_set(fillings).shape, count(fillings), "arrays.blocks"), 0
    for block in blocks(fillings):
        rows[:, done : done + len(block)] = block.T
        done += len(block)
    return rows.T


def all_fillings(shape: Shape, empty_rows: bool = True) -> Array:
    """An array with every filling of the `shape`, in the order of `all_fillings`.

    If `empty_rows` is false, every row has a 1. The limit is that of `members`.

    >>> from moonmaj import arrays
    >>> arrays.all_fillings([(1, 2), (1, 1)]).tolist()
    [[1, 1], [1, 0], [2, 1], [2, 0], [0, 1], [0, 0]]
    """
    moon, nothing = as_shape(shape), [0] if empty_rows else []
    run = prod(last - first + 1 + len(nothing) for first, last in moon.rows)
    rows = _new_rows(moon, run, "arrays.blocks on each of its sets")
    for row, (first, last) in zip(rows, moon.rows, strict=True):
        options = np.array([*range(first, last + 1), *nothing], rows.dtype)
        run //= len(options)
        row.reshape(-1, len(options), run)[:] = options[:, None]
    return rows.T


# ⟨Integer types and limits⟩
def _column_type(shape: Moon) -> np.dtype[Any]:
    """It has a sign, so that a difference of columns is right too."""
    return np.min_scalar_type(-shape.width - 1)


def _zeros(rows: Array) -> Array:
    for_counts = np.min_scalar_type(-(len(rows) ** 2) - 1)
    return np.zeros(rows.shape[1], np.promote_types(rows.dtype, for_counts))


def _new_rows(shape: Moon, lines: int, instead: str) -> Array:
    if lines * shape.height > MAX_ENTRIES:
        raise ValueError(f"an array has at most {MAX_ENTRIES:,} entries; use {instead}")
    return np.empty((shape.height, lines), _column_type(shape))


def _as_block_size(size: Integer | None, shape: Moon) -> int:
    if size is None:
        return 1 + BLOCK_ENTRIES // (1 + shape.height)
    if (size := as_integer(size, "the size")) < 1:
        raise ValueError(f"a block needs at least one line, not {size}")
    return size


# ⟨Accept an array of fillings⟩
def _as_rows(shape: Shape, ones: Any) -> tuple[Moon, Array]:
    """The moon, and the array turned over."""
    moon = as_shape(shape)
    if not (
        isinstance(ones, np.ndarray)
        and ones.dtype.kind in "iuf"
        and ones.shape[1:] == (moon.height,)
    ):
        given = enumerate(as_tuple(ones, "line"))
        lines = [_as_line(line, i, moon) for i, line in given]
        ones = np.array(lines, np.int64).reshape(len(lines), moon.height)
    rows = np.ascontiguousarray(ones.T)
    fits = np.ones(len(ones), bool)
    for row, (first, last) in zip(rows, moon.rows, strict=True):
        fits &= (row == 0) | ((first <= row) & (row <= last))
    if rows.dtype.kind == "f":
        fits &= (rows == np.floor(rows)).all(axis=0)
    for i in np.flatnonzero(~fits)[:1]:
        _as_line(rows[:, i].tolist(), i, moon)
    return moon, rows.astype(_column_type(moon), copy=False)


def _as_line(line: Any, i: int, moon: Moon) -> list[int]:
    try:
        entries = [_without_point(x) for x in as_tuple(line, "column")]
        filling = Filling(moon, [None if x == 0 else x for x in entries])
    except ValueError as error:
        raise ValueError(f"line {i} of the array, counting from 0: {error}") from None
    return [column or 0 for column in filling.ones]


def _without_point(x: Any) -> Any:
    return int(x) if isinstance(x, float | np.floating) and x.is_integer() else x
