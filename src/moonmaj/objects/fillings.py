# Tangled from book/paper/2b-fillings.md. Edit that, or `make stitch`.
# Checksum 0b70bc4d, so that `make tangle` can spare an edit.
"""Fillings, their chains, and the sets F(𝓜, s; A)."""

import sys
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import (
    accumulate,
    combinations,
    combinations_with_replacement,
    islice,
    product,
)
from operator import le
from reprlib import repr as brief
from typing import Any, NamedTuple, Self, TypeVar, overload

from ..base.arguments import checked
from ..base.choices import (
    Wheel,
    _wheels_for,
    arrangements,
    choices_at,
    number_of_choices,
)
from ..base.integers import Integer, Integers, as_integer, as_integers, as_tuple
from .matrices import matrix_of, spans_and_ones
from .placements import as_bounds, placements
from .shapes import Moon, Shape, grid, moons_within

Cell = tuple[int, int]
Numbers = tuple[int, ...]
Set = TypeVar("Set")
MAX_SLICE = 1_000_000


# ⟨The class of fillings⟩
@dataclass(frozen=True, init=False)
class Filling:
    """A shape, and the column of the 1 in each of its rows, or None.

    `shape` is a Moon, or the rows of one. `ones` has an entry for each row, from
    the top. A filling also gives its `cells`, `sums` and `empty_rows`;
    `from_cells`,
    `from_matrix` and `to_matrix` convert it. Jupyter draws it, and `latex` in SymPy
    or SageMath gives its diagram.

    >>> M = Filling(Moon([(2, 3), (1, 3), (1, 3)]), [3, None, 1])
    >>> print(M)
    . 0 1
    0 0 0
    1 0 0
    >>> M.cells, M.sums, M.empty_rows
    ([(1, 3), (3, 1)], (1, 0, 1), (2,))
    """

    shape: Moon
    ones: tuple[int | None, ...]

    def __init__(self, shape: Shape, ones: Iterable[Integer | None]) -> None:
        object.__setattr__(self, "shape", as_shape(shape))
        object.__setattr__(self, "ones", _as_ones(ones, self.shape))

    # ⟨What a filling can tell⟩
    @property
    def cells(self) -> list[Cell]:
        """The row and column of each 1, from the top."""
        return [(row, one) for row, one in enumerate(self.ones, 1) if one]

    @property
    def sums(self) -> tuple[int, ...]:
        """The number of 1s in each column."""
        counts = [0] * self.shape.width
        for one in filter(None, self.ones):
            counts[one - 1] += 1
        return tuple(counts)

    @property
    def empty_rows(self) -> tuple[int, ...]:
        return tuple([row for row, one in enumerate(self.ones, 1) if one is None])

    # ⟨To and from a matrix⟩
    @classmethod
    def from_cells(cls, shape: Shape, cells: Iterable[Integers]) -> Self:
        """The filling of the `shape` whose 1s are in these `cells`, each (row, column).

        >>> Filling.from_cells([(2, 3), (1, 3), (1, 3)], {(1, 3), (3, 1)})
        Filling(Moon([(2, 3), (1, 3), (1, 3)]), [3, None, 1])
        """
        moon, ones = as_shape(shape), dict[int, int]()
        for given in as_tuple(cells, "cell", any_order=True):
            if len(cell := as_integers(given, "coordinate")) != 2:
                raise ValueError(f"a cell is a row and a column, not {brief(cell)}")
            if cell[0] in ones:
                raise ValueError(
                    f"row {cell[0]} is given twice, but may have only one 1"
                )
            ones[cell[0]] = cell[1]
        _as_rows(ones.keys(), moon)
        return cls(moon, map(ones.get, range(1, moon.height + 1)))

    @classmethod
    def from_matrix(cls, matrix: Any) -> Self:
        """The filling with these rows of 0s and 1s; None or NaN is no cell.

        `matrix` is a list of rows from the top, or a matrix of NumPy, SciPy, pandas,
        SymPy or SageMath. A row has at most one 1, and may stop at its last cell.

        >>> Filling.from_matrix([[None, 0, 1], [1, 0, 0], [None, 1]])
        Filling(Moon([(2, 3), (1, 3), (2, 2)]), [3, 1, 2])
        """
        return cls(*spans_and_ones(matrix))

    def to_matrix(self) -> list[list[int | None]]:
        """The rows as lists of 0, 1, and None where the shape has no cell.

        The top row comes first, and every row is as long as the shape is wide.

        >>> Filling([(2, 3), (1, 3), (2, 2)], [3, 1, 2]).to_matrix()
        [[None, 0, 1], [1, 0, 0], [None, 1, None]]
        """
        return matrix_of(self.shape, self.ones)

    # ⟨Show a filling⟩
    def __repr__(self) -> str:
        return f"Filling({self.shape!r}, {list(self.ones)})"

    def __str__(self) -> str:
        return grid(self.shape, self.ones)


class Turn(NamedTuple):
    column: int
    h: int
    s: int


# ⟨The class of sets of fillings⟩
@dataclass(frozen=True, init=False)
class Fillings:
    """F(𝓜, s; A): the fillings with given column sums and empty rows.

    `shape` is a Moon, or the rows of one. `sums` is the number of 1s in each
    column, from the left. `empty_rows` lists the rows with no 1; every other row
    has one. `Fillings.containing(filling)` is the set of a given filling.

    A set `F` holds no list. It can be iterated, and `M in F`, `len(F)` and `F[i]`
    work as for a `range`. A slice is a list, `rank` gives a member's position, and
    `count` goes beyond the limit of `len`. The algorithms build members with
    `turns`, `available_rows` and `fill`.

    >>> F = Fillings(Moon([(1, 2)] * 4), [2, 1], empty_rows=[2])
    >>> [M.ones for M in F]
    [(2, None, 1, 1), (1, None, 2, 1), (1, None, 1, 2)]
    >>> len(F), F[-1].ones
    (3, (1, None, 1, 2))
    """

    shape: Moon
    sums: tuple[int, ...]
    empty_rows: tuple[int, ...]

    def __init__(self, shape: Shape, sums: Integers, empty_rows: Integers = ()) -> None:
        object.__setattr__(self, "shape", as_shape(shape))
        object.__setattr__(self, "sums", _as_sums(sums, self.shape))
        object.__setattr__(self, "empty_rows", _as_rows(empty_rows, self.shape))

    # ⟨Count the available cells⟩
    @cached_property
    def turns(self) -> tuple[Turn, ...]:
        """Each column in the order ≺, with its h available cells and its s 1s."""
        A, rows = set(self.empty_rows), range(self.shape.height + 1)
        empty_down_to = list(accumulate(int(row in A) for row in rows))
        turns, placed = [], 0
        for column in self.shape.column_order:
            top, bottom = self.shape.columns[column - 1]
            a = empty_down_to[bottom] - empty_down_to[top - 1]
            h = self.shape.column_lengths[column - 1] - a - placed
            s = self.sums[column - 1]
            turns.append(Turn(column, h, s))
            placed += s
        return tuple(turns)

    # ⟨Make the choices⟩
    def __bool__(self) -> bool:
        """Whether the set has a member."""
        rows_outside_A = self.shape.height - len(self.empty_rows)
        return sum(self.sums) == rows_outside_A and all(
            s <= h for _, h, s in self.turns
        )

    def _new_rows(self) -> Iterator[tuple[Turn, list[int], list[int]]]:
        """Each turn, with the rows outside A that it is the first to meet."""
        A = set(self.empty_rows)
        start = stop = max((top for top, _ in self.shape.columns), default=1)
        for turn in self.turns:  # the earlier ones have met rows start to stop − 1
            top, bottom = self.shape.columns[turn.column - 1]
            above = [row for row in range(top, start) if row not in A]
            below = [row for row in range(stop, bottom + 1) if row not in A]
            start, stop = top, bottom + 1
            yield turn, above, below

    def fill(self, choices: Iterable[Sequence[int]]) -> Filling:
        """The member that takes these rising places, among 0, …, h − 1, in turn."""
        ones: list[int | None] = [None] * self.shape.height
        available: list[int] = []
        for (turn, above, below), places in zip(self._new_rows(), choices, strict=True):
            available[:0] = above
            available += below
            for place in reversed(places):
                row = available.pop(place)
                ones[row - 1] = turn.column
        return unchecked(self.shape, tuple(ones))

    # ⟨What a set of fillings can do⟩
    @classmethod
    def containing(cls, filling: Filling) -> Self:
        """The one such set that the filling belongs to."""
        shape = as_filling(filling).shape
        return unchecked_set(cls, shape, filling.sums, filling.empty_rows)

    def __contains__(self, item: object) -> bool:
        return (
            isinstance(item, Filling)
            and item.shape.rows == self.shape.rows
            and item.sums == self.sums
            and item.empty_rows == self.empty_rows
        )

    def available_rows(self) -> Iterator[tuple[Turn, list[int]]]:
        """Each turn with its rows, top first. The caller removes those it fills."""
        free: list[int] = []
        for turn, above, below in self._new_rows():
            free[:0] = above
            free += below
            yield turn, free

    def _wheels(self) -> list[Wheel]:
        return _wheels_for(self.turns, self.shape.columns, self.empty_rows)

    def __iter__(self) -> Iterator[Filling]:
        return self._from(0)

    def _from(self, position: int) -> Iterator[Filling]:
        listed = arrangements(self._wheels(), position) if self else ()
        return map(partial(unchecked, self.shape), listed)

    def _count(self) -> int:
        return number_of_choices(self.turns) if self else 0

    def __len__(self) -> int:
        if (size := self._count()) > sys.maxsize:
            raise OverflowError("the set is too large for len; use count, or sample")
        return size

    @overload
    def __getitem__(self, position: Integer) -> Filling: ...
    @overload
    def __getitem__(self, position: slice) -> list[Filling]: ...
    def __getitem__(self, position: Integer | slice) -> Filling | list[Filling]:
        """The member at a position in the order of iteration, or a slice's list."""
        try:
            found = range(self._count())[position]
        except IndexError:
            raise IndexError("the set has no member at that position") from None
        if not isinstance(found, range):
            return self.fill(choices_at(found, self.turns))
        if found[MAX_SLICE:] or len(found) * self.shape.height > 100 * MAX_SLICE:
            limit = f"{MAX_SLICE:,} members, with {100 * MAX_SLICE:,} rows in all"
            raise ValueError(f"a slice has at most {limit}; iterate")
        if found.step < 0:
            return self._slice(found[::-1])[::-1]
        return self._slice(found)

    def _slice(self, positions: range) -> list[Filling]:
        """For long steps, it is quicker to find each member from its position."""
        if not positions or positions.step > 10 + 2 * len(self.turns):
            return [self[i] for i in positions]
        members = islice(self._from(positions.start), 0, None, positions.step)
        return list(islice(members, len(positions)))

    def __repr__(self) -> str:
        return f"Fillings({self.shape!r}, {list(self.sums)}, {list(self.empty_rows)})"


# ⟨List everything small⟩
def all_fillings(
    shape: Moon,
    empty_rows: bool = True,
    *,
    size: Integer | None = None,
    max_sum: Integer | None = None,
) -> Iterator[Filling]:
    """Every filling of the shape, with or without those that have empty rows.

    `shape` is a Moon. If `empty_rows` is false, every row has a 1. `size` keeps to
    the fillings with that many 1s, and `max_sum` to those with at most that many in
    each column; the others are not visited.

    >>> shape = Moon([(1, 2), (1, 1)])
    >>> [M.ones for M in all_fillings(shape)]
    [(1, 1), (1, None), (2, 1), (2, None), (None, 1), (None, None)]
    >>> [M.ones for M in all_fillings(shape, empty_rows=False)]
    [(1, 1), (2, 1)]
    >>> [M.ones for M in all_fillings(shape, size=2, max_sum=1)]
    [(2, 1)]
    """
    make = partial(unchecked, as_moon(shape))
    if size is not None or max_sum is not None:
        bounds = as_bounds(shape, size, max_sum)
        return map(make, placements(shape, empty_rows, *bounds))
    nothing: list[int | None] = [None] if empty_rows else []
    return map(make, product(*([*range(a, b + 1), *nothing] for a, b in shape.rows)))


def fillings_within(height: Integer, width: Integer) -> Iterator[Filling]:
    """Every filling of every moon that fits in the box.

    The box has `height` rows and `width` columns. Rows may be empty.

    >>> max(map(maj, fillings_within(3, 3)))
    3
    """
    return (M for shape in moons_within(height, width) for M in all_fillings(shape))


def all_sets(shape: Moon, empty_rows: bool = True) -> Iterator[Fillings]:
    """Every nonempty set F(𝓜, s; A) on the shape."""
    rows, columns = range(1, shape.height + 1), range(shape.width)
    for size in range(shape.height + 1 if empty_rows else 1):
        rooms = [(empty, _room(shape, empty)) for empty in combinations(rows, size)]
        for letters in combinations_with_replacement(columns, shape.height - size):
            sums = tuple(map(letters.count, columns))
            needed = list(accumulate(sums[c - 1] for c in shape.column_order))
            for empty, room in rooms:
                if all(map(le, needed, room)):  # no column is short of cells
                    yield unchecked_set(Fillings, shape, sums, empty)


def _room(shape: Moon, empty: Numbers) -> list[int]:
    """For each column in the order ≺, the number of its rows that are not empty."""
    spans = (shape.columns[column - 1] for column in shape.column_order)
    return [
        b - a + 1 - bisect_right(empty, b) + bisect_left(empty, a) for a, b in spans
    ]


def sets_within(height: Integer, width: Integer) -> Iterator[Fillings]:
    """Every nonempty set F(𝓜, s; A) whose shape fits in the box.

    The box has `height` rows and `width` columns.

    >>> max(sets_within(3, 3), key=len)
    Fillings(Moon([(1, 3), (1, 3), (1, 3)]), [1, 1, 1], [])
    """
    return (F for shape in moons_within(height, width) for F in all_sets(shape))


# ⟨Accept the parts of a filling⟩
def as_shape(shape: Shape) -> Moon:
    """For what may be given a moon's rows, as the two classes may."""
    return shape if isinstance(shape, Moon) else Moon(shape)


def as_moon(shape: Any) -> Moon:
    if not isinstance(shape, Moon):
        hint = "make one with Moon, or take a filling's shape"
        raise ValueError(f"a Moon is needed, not {brief(shape)}; {hint}")
    return shape


def as_filling(filling: Any, others: str = "") -> Filling:
    """`others` names the function's relatives for words and partitions."""
    if not isinstance(filling, Filling):
        hint = f"{others}make one with Filling, Filling.from_matrix, parse or from_word"
        if isinstance(filling, Fillings):
            hint = "take a member of the set, or use distribution"
        raise ValueError(f"a Filling is needed, not {brief(filling)}; {hint}")
    return filling


def as_set(fillings: Any) -> Fillings:
    if not isinstance(fillings, Fillings):
        hint = "make one with Fillings or Fillings.containing"
        raise ValueError(f"a set of fillings is needed, not {brief(fillings)}; {hint}")
    return fillings


def _why_empty(fillings: Fillings) -> str:
    ones, rows = sum(fillings.sums), fillings.shape.height - len(fillings.empty_rows)
    if ones != rows:
        return f"the sums add up to {ones}, but {rows} rows are not empty"
    column, h, s = next(turn for turn in fillings.turns if turn.s > turn.h)
    return f"column {column} needs {s} 1s, but has {h} available cells"


def _as_ones(ones: Iterable[Any], shape: Moon) -> tuple[int | None, ...]:
    columns = list(as_tuple(ones, "column"))
    if len(columns) != len(shape.rows):
        given = f"{len(columns)} ones were given for {shape.height} rows"
        raise ValueError(f"{given}; list a column or None for each row")
    for i, (first, last) in enumerate(shape.rows):
        if (one := columns[i]) is None:
            continue
        if type(one) is not int:
            one = columns[i] = as_integer(one, f"the column of the 1 in row {i + 1}")
        if not first <= one <= last:
            span = f"row {i + 1} covers columns {first} to {last}"
            hint = "; an empty row is None" if one == 0 else ""
            raise ValueError(f"{span}, so its 1 cannot be in column {one}{hint}")
    return tuple(columns)


def _as_sums(given: Integers, shape: Moon) -> tuple[int, ...]:
    sums = as_integers(given, "column sum")
    if hasattr(given, "keys"):  # a Series of pandas, which may be in any order
        labels, n = list(given.keys()), len(sums)
        if labels not in (list(range(n)), list(range(1, n + 1))):
            raise ValueError(
                f"the column sums are labelled {brief(labels)}, not 1 to {n} in order;"
                " use sort_index, or tolist if they are in the order of the columns"
            )
    if len(sums) != shape.width:
        problem = f"{len(sums)} column sums given for {shape.width} columns"
        raise ValueError(f"{problem}; list one for each, with commas between")
    for column, total in enumerate(sums, 1):
        if total < 0:
            raise ValueError(f"the sum of column {column} is negative: {total}")
    return sums


def _as_rows(given: Integers, shape: Moon) -> tuple[int, ...]:
    rows = sorted(set(as_integers(given, "empty row", any_order=True)))
    for row in rows:
        if not 1 <= row <= shape.height:
            end = "first is row 1" if row < 1 else f"last is row {shape.height}"
            raise ValueError(f"there is no row {row}: the {end}")
    return tuple(rows)


def unchecked(shape: Moon, ones: tuple[int | None, ...]) -> Filling:
    filling = object.__new__(Filling)
    fields = filling.__dict__
    fields["shape"], fields["ones"] = shape, ones
    return filling


def unchecked_set(kind: type[Set], shape: Moon, sums: Numbers, empty: Numbers) -> Set:
    fillings = object.__new__(kind)
    fillings.__dict__.update(shape=shape, sums=sums, empty_rows=empty)
    return fillings


# ⟨Chains⟩
@checked(as_filling)
def chains(filling: Filling) -> Iterator[tuple[Cell, Cell]]:
    """The chains of both kinds, each with its upper cell first."""
    inside = filling.shape.has_cell
    for (i, a), (j, b) in combinations(filling.cells, 2):
        if a != b and inside(i, b) and inside(j, a):
            yield (i, a), (j, b)


def ne_chains(filling: Filling) -> list[tuple[Cell, Cell]]:
    """The pairs of 1s that form north-east chains.

    Each pair is two cells (row, column) of `filling`, the upper one first.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> ne_chains(M)
    [((1, 3), (2, 2)), ((1, 3), (4, 2)), ((2, 2), (3, 1))]
    """
    return [(upper, lower) for upper, lower in chains(filling) if upper[1] > lower[1]]


def se_chains(filling: Filling) -> list[tuple[Cell, Cell]]:
    """The pairs of 1s that form south-east chains.

    Each pair is two cells (row, column) of `filling`, the upper one first.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> se_chains(M)[:3]
    [((2, 2), (5, 3)), ((3, 1), (4, 2)), ((3, 1), (5, 3))]
    """
    return [(upper, lower) for upper, lower in chains(filling) if upper[1] < lower[1]]
