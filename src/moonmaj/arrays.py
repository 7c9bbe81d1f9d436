# Tangled from book/beyond/10-arrays.md. Edit that, or `make stitch`.
# Checksum 219280b2, so that `make tangle` can spare an edit.
"""Whole families of fillings as NumPy arrays, with one filling on each line.

This module needs the extra `fast`, and a star import does not bring it.

>>> from moonmaj import arrays
>>> F = Fillings([(1, 8)] * 8, [1] * 8)
>>> int((arrays.maj(F.shape, arrays.members(F)) == 14).sum())
3836
"""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import combinations, islice
from math import comb
from operator import index
from typing import Any

try:
    import numpy as np
    from numpy.typing import ArrayLike, DTypeLike, NDArray
except ImportError as error:
    how = 'install moonmaj with the extra `fast`: pip install ".[fast]"'
    if sys.platform == "emscripten":
        how = "the Python in this page has none, so download the chapter's notebook"
    raise ImportError(f"moonmaj.arrays needs NumPy; {how}", name="numpy") from error

from .base.arguments import _name, as_function
from .base.choices import Wheel, patterns
from .base.integers import Integer, as_integer, as_tuple
from .evidence.reports import Report
from .evidence.search import (
    concluded,
    count_fillings,
    count_fillings_within,
    equidistributed,
    examine,
    smallest_first,
)
from .fast.counting import count
from .objects.fillings import Filling, Fillings, as_set, as_shape
from .objects.major_index import maximal_rectangles, overlaps
from .objects.shapes import Moon, Rectangle, Shape

__all__ = [
    "all_fillings",
    "blocks",
    "des",
    "maj",
    "members",
    "ne",
    "same_distributions",
    "se",
    "search",
]

Array = NDArray[Any]
Statistic = Callable[[Moon, Array], ArrayLike]
MAX_BYTES = 1_500_000_000
BLOCK_ENTRIES = 2_000_000
MAX_BLOCK_ENTRIES = 50_000_000  # a loop holds two blocks at once


# ⟨Statistics on arrays⟩
def _in_rectangle(rows: Array, R: Rectangle) -> dict[str, Array]:
    previous, des, total = _zeros(rows), _zeros(rows), _zeros(rows)
    for column in rows[R.top - 1 : R.bottom]:
        inside = (R.first <= column) & (column <= R.last)
        des += inside & (previous > column)
        total += inside * des
        previous += inside * (column - previous)
    return {"des": des, "maj": total}


def _on_moon(statistic: str, moon: Moon, rows: Array) -> Array:
    tall, total = maximal_rectangles(moon), np.zeros(rows.shape[1], np.int64)
    for R in tall:
        total += _in_rectangle(rows, R)[statistic]
    for R in overlaps(tall):
        total -= _in_rectangle(rows, R)[statistic]
    return total


def maj(shape: Shape, ones: Iterable[Any]) -> Array:
    """The major index of each line.

    `ones` has a filling of the `shape` on each line, as `members` gives them.

    >>> from moonmaj import arrays
    >>> print(arrays.maj([(1, 3)] * 3, [[3, 1, 2], [2, 3, 1], [2, 0, 1]]))
    [2 1 1]
    """
    return _on_moon("maj", *_as_rows(shape, ones))


def des(shape: Shape, ones: Iterable[Any]) -> Array:
    """The number of descents of each line, as chapter 12 defines it.

    `ones` has a filling of the `shape` on each line, as `members` gives them.

    >>> from moonmaj import arrays
    >>> print(arrays.des([(1, 3)] * 3, [[3, 2, 1], [2, 3, 1], [1, 0, 2]]))
    [2 1 0]
    """
    return _on_moon("des", *_as_rows(shape, ones))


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
    height, words = len(table) + sum(s for _, _, s in wheels), table.shape[1]
    settings = patterns(wheels, len(rows))
    while len(some := _packed(islice(settings, size // words), height)):
        copied = np.empty((height, len(some), words), table.dtype)
        for row, places in zip(copied, some.T, strict=True):
            rows.take(places, axis=0, out=row, mode="clip")  # "raise" would copy twice
        yield copied.reshape(height, len(some) * words)


def blocks(fillings: Fillings, size: Integer | None = None) -> Iterator[Array]:
    """The lines of `members`, lazily, in arrays of at most `size` lines.

    `fillings` is a set of any size. By default a block has up to two million entries;
    `size` may ask for up to 50 million.

    >>> from moonmaj import arrays
    >>> F = Fillings([(1, 5)] * 5, [1] * 5)
    >>> [len(block) for block in arrays.blocks(F, size=50)]
    [48, 48, 24]
    """
    size = _as_block_size(size, as_set(fillings))
    return (rows.T.astype(np.int64) for rows in _small_blocks(fillings, size))


def _small_blocks(fillings: Fillings, size: int) -> Iterator[Array]:
    if not fillings:
        return iter(())
    wheels, table = fillings._wheels(), np.empty((0, 1), _column_type(fillings.shape))
    while wheels and table.shape[1] * comb(len(wheels[-1][1]), wheels[-1][2]) <= size:
        [table] = _insert([wheels.pop()], table, size)
    return _insert(wheels, table, size)


# ⟨Compare two statistics on every set⟩
def same_distributions(one: Statistic, other: Statistic, shape: Shape) -> bool:
    """Whether two statistics are equidistributed on every set F(𝓜, s; A) of a shape.

    `one` and `other` take the `shape` and an array, as `maj` does.

    >>> from moonmaj import arrays
    >>> check(lambda S: arrays.same_distributions(arrays.ne, arrays.se, S), moons(3, 3))
    Holds in all 42 cases.
    """
    agree, _ = _compare(one, other, as_shape(shape), True)
    return agree


def _compare(
    one: Statistic, other: Statistic, moon: Moon, empty_rows: bool
) -> tuple[bool, int]:
    """Whether they agree on every set, and the number of sets."""
    _require_room_to_compare(moon, empty_rows)
    ones = _every_filling(moon, empty_rows, _column_type(moon))
    key = [*np.sort(ones).T, *(ones == 0).T]
    a, b = _values(one, moon, ones), _values(other, moon, ones)
    by_a, by_b = np.lexsort([*a, *key]), np.lexsort([*b, *key])
    return np.array_equal(a[:, by_a], b[:, by_b]), _count_runs(key, by_a)


# ⟨Search with arrays⟩
def search(
    one: Statistic,
    other: Statistic,
    rows: Integer,
    columns: Integer,
    empty_rows: bool = True,
) -> Report:
    """The Report of `search(equidistributed(…))`, for two statistics on arrays.

    `one` and `other` take a shape and an array, as `maj` does, and give an array or a
    tuple of arrays. The box is `rows` by `columns`. If `empty_rows` is false, every
    row has a 1.

    >>> from moonmaj import arrays
    >>> print(arrays.search(arrays.maj, arrays.se, 3, 3))
    No counterexample in 1,529 fillings of 74 shapes.
            1,308  maj and se are equidistributed
    """
    count_fillings_within(rows, columns, empty_rows)  # refuses a hopeless box
    _require_room_to_compare(Moon([(1, columns)] * int(rows)), empty_rows)
    claim = equidistributed(*(_on_fillings(f, empty_rows) for f in (one, other)))
    report = Report()
    for moon in smallest_first(rows, columns):
        agree = False
        with suppress(Exception):  # `examine` meets it again, and reports it
            agree, sets = _compare(one, other, moon, empty_rows)
        if agree:
            report += Report(1, count_fillings(moon, empty_rows), ((claim.name, sets),))
        else:
            report += examine([claim], [moon], empty_rows)
        if not report.ok:
            break
    return concluded(report)


# ⟨From statistics on arrays to a report⟩
def _values(statistic: Statistic, moon: Moon, ones: Array) -> Array:
    """A row for each array that the statistic gives."""
    step = _usual_lines(moon.height)  # only so many lines are widened at a time
    blocks = (ones[i : i + step] for i in range(0, len(ones), step))
    return np.hstack([_values_on_block(statistic, moon, block) for block in blocks])


def _values_on_block(statistic: Statistic, moon: Moon, ones: Array) -> Array:
    given: Any = as_function(statistic, "statistic")(moon, ones.astype(np.int64))
    are_several = isinstance(given, tuple) and any(map(np.ndim, given[:1]))
    parts = list(map(np.asarray, given if are_several else [given]))
    for values in parts:
        if values.shape != (len(ones),):
            found = f"an array of shape {values.shape}"
            found = found if values.ndim else repr(values.item())
            raise ValueError(
                f"the statistic {_name(statistic)} gave {found} for {len(ones)} lines,"
                " and must give one value for each line; is axis=1 missing, or a"
                " return? For several statistics, return a tuple of arrays"
            )
        for i in np.flatnonzero(values != values)[:1]:
            place = Filling(moon, [column or None for column in ones[i]])
            raise ValueError(f"the statistic {_name(statistic)} gave NaN on {place!r}")
    return np.array(parts)


def _count_runs(key: list[Array], order: Array) -> int:
    changes = np.zeros(len(order) - 1, bool)
    for part in (part[order] for part in key):
        changes |= part[1:] != part[:-1]
    return 1 + int(changes.sum())


def _on_fillings(statistic: Statistic, empty_rows: bool) -> Callable[[Filling], Any]:
    """It looks a filling up among the values for its whole shape."""

    @lru_cache(maxsize=1)
    def table(moon: Moon) -> Array:
        ones = _every_filling(moon, empty_rows, _column_type(moon))
        return _values(statistic, moon, ones)

    def value(filling: Filling) -> Any:
        line = 0
        for (first, last), one in zip(filling.shape.rows, filling.ones, strict=True):
            line = line * (last - first + 1 + bool(empty_rows))
            line += (one or last + 1) - first
        first, *others = table(filling.shape)[:, line].tolist()
        return (first, *others) if others else first

    value.__name__ = _name(as_function(statistic, "statistic"))
    return value


# ⟨Whole arrays⟩
def members(fillings: Fillings) -> Array:
    """An array with a member on each line, in the order of iteration.

    A line has the column of each row's 1, or 0 for an empty row. The set `fillings`
    may have up to 187,500,000 entries, which take 1.5 GB; beyond that, use `blocks`.

    >>> from moonmaj import arrays
    >>> print(arrays.members(Fillings([(1, 2)] * 4, [2, 1], empty_rows=[2])))
    [[2 0 1 1]
     [1 0 2 1]
     [1 0 1 2]]
    """
    shape, done = as_set(fillings).shape, 0
    rows = _new_rows(shape, count(fillings), np.int64, "arrays.blocks")
    for block in _small_blocks(fillings, _usual_lines(shape.height)):
        rows[:, done : done + block.shape[1]] = block
        done += block.shape[1]
    return rows.T


def all_fillings(shape: Shape, empty_rows: bool = True) -> Array:
    """An array with every filling of the `shape`, in the order of `all_fillings`.

    If `empty_rows` is false, every row has a 1. The limit is that of `members`.

    >>> from moonmaj import arrays
    >>> arrays.all_fillings([(1, 2), (1, 1)]).tolist()
    [[1, 1], [1, 0], [2, 1], [2, 0], [0, 1], [0, 0]]
    """
    return _every_filling(as_shape(shape), empty_rows, np.int64)


def _every_filling(moon: Moon, empty_rows: bool, kind: DTypeLike) -> Array:
    run = count_fillings(moon, empty_rows)
    rows = _new_rows(moon, run, kind, "arrays.blocks on each of its sets")
    for row, (first, last) in zip(rows, moon.rows, strict=True):
        options = np.arange(first, last + 1 + bool(empty_rows)) % (last + 1)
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


def _require_room(lines: int, line_bytes: int, instead: str) -> None:
    if lines * line_bytes > MAX_BYTES:
        raise ValueError(f"that needs more than {MAX_BYTES:,} bytes; {instead}")


def _new_rows(shape: Moon, lines: int, kind: DTypeLike, instead: str) -> Array:
    _require_room(lines, shape.height * np.dtype(kind).itemsize, f"use {instead}")
    return np.empty((shape.height, lines), kind)


def _require_room_to_compare(shape: Moon, empty_rows: bool) -> None:
    """The lines and their keys; then two lists of values, their orders, and copies."""
    line_bytes = 3 * shape.height * _column_type(shape).itemsize + 64
    instead = "compare single sets, with arrays.blocks"
    _require_room(count_fillings(shape, empty_rows), line_bytes, instead)


def _as_block_size(size: Integer | None, fillings: Fillings) -> int:
    shape = fillings.shape
    if size is None:
        return _usual_lines(shape.height)
    if (size := as_integer(size, "the size")) < 1:
        raise ValueError(f"a block needs at least one line, not {size}")
    size = min(size, count(fillings))
    if size * shape.height > MAX_BLOCK_ENTRIES:
        limit = f"a block has at most {MAX_BLOCK_ENTRIES:,} entries"
        raise ValueError(f"{limit}; ask for smaller blocks")
    return size


def _usual_lines(height: int) -> int:
    return 1 + BLOCK_ENTRIES // (1 + height)


def _packed(lists: Iterator[list[int]], height: int) -> Array:
    """A few at a time, since a list takes many times the memory of a line."""
    kind = np.min_scalar_type(height)
    few = iter(lambda: list(islice(lists, _usual_lines(height))), [])
    return np.vstack([np.empty((0, height), kind), *(np.array(f, kind) for f in few)])


# ⟨Accept an array of fillings⟩
def _as_rows(shape: Shape, ones: Any) -> tuple[Moon, Array]:
    """The moon, and the array turned over."""
    moon = as_shape(shape)
    if hasattr(ones, "to_numpy"):  # a data frame would give its column labels
        ones = ones.to_numpy()
    if np.ma.isMaskedArray(ones):
        ones = ones.filled(0)
    if not (
        isinstance(ones, np.ndarray)
        and ones.dtype.kind in "iuf"
        and ones.shape[1:] == (moon.height,)
    ):
        given = enumerate(as_tuple(ones, "line"))
        lines = [_as_line(line, i, moon) for i, line in given]
        ones = np.array(lines, np.int64).reshape(len(lines), moon.height)
    rows = np.ascontiguousarray(ones.T)
    is_in_range = rows.size and 0 <= rows.min() <= rows.max() <= moon.width
    if is_in_range and rows.dtype.kind != "f":
        rows = rows.astype(_column_type(moon))  # so that the checks below are quick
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
        filling = Filling(moon, map(_as_column, as_tuple(line, "column")))
    except ValueError as error:
        raise ValueError(f"line {i} of the array, counting from 0: {error}") from None
    return [column or 0 for column in filling.ones]


def _as_column(x: Any) -> int | None:
    if x is None or x is np.ma.masked:
        return None
    if isinstance(x, bool | np.bool_):
        raise ValueError(f"{x} is not an integer; give the column of each row's 1")
    if isinstance(x, float | np.floating) and x.is_integer():
        x = int(x)
    try:
        return index(x) or None
    except TypeError:
        raise ValueError(f"it holds {x}, not an integer; an empty row is 0") from None
