# Tangled from book/paper/2b-fillings.md. Edit that, or `make stitch`.
"""Fillings, their chains, and the sets F(𝓜, s; A)."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, combinations_with_replacement, filterfalse, product
from reprlib import repr as brief
from typing import Any, NamedTuple, Self

from ..base.display import as_svg
from ..base.integers import as_integer, as_integers, as_tuple
from .shapes import Moon, grid, moons_within

Cell = tuple[int, int]


@dataclass(frozen=True, init=False)
class Filling:
    """A shape, and the column of the 1 in each of its rows, or None."""

    shape: Moon
    ones: tuple[int | None, ...]

    def __init__(self, shape: Moon, ones: Iterable[int | None]) -> None:
        object.__setattr__(self, "shape", as_shape(shape))
        object.__setattr__(self, "ones", _as_ones(ones, self.shape))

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
        return tuple(row for row, one in enumerate(self.ones, 1) if one is None)

    def __repr__(self) -> str:
        return f"Filling({self.shape!r}, {list(self.ones)})"

    def __str__(self) -> str:
        return grid(self.shape, self.ones)

    _repr_svg_ = as_svg


def chains(filling: Filling) -> Iterator[tuple[Cell, Cell]]:
    """The chains of both kinds, each with its upper cell first."""
    inside = filling.shape.has_cell
    for (i, a), (j, b) in combinations(filling.cells, 2):
        if a != b and inside(i, b) and inside(j, a):
            yield (i, a), (j, b)


def ne_chains(filling: Filling) -> list[tuple[Cell, Cell]]:
    """The pairs of 1s that form north-east chains."""
    return [(upper, lower) for upper, lower in chains(filling) if upper[1] > lower[1]]


def se_chains(filling: Filling) -> list[tuple[Cell, Cell]]:
    """The pairs of 1s that form south-east chains."""
    return [(upper, lower) for upper, lower in chains(filling) if upper[1] < lower[1]]


class Turn(NamedTuple):
    column: int
    h: int
    s: int


@dataclass(frozen=True, init=False)
class Fillings:
    """F(𝓜, s; A): the fillings with given column sums and empty rows."""

    shape: Moon
    sums: tuple[int, ...]
    empty_rows: tuple[int, ...]

    def __init__(
        self, shape: Moon, sums: Iterable[int], empty_rows: Iterable[int] = ()
    ) -> None:
        object.__setattr__(self, "shape", as_shape(shape))
        object.__setattr__(self, "sums", _as_sums(sums, self.shape))
        object.__setattr__(self, "empty_rows", _as_rows(empty_rows, self.shape))

    @classmethod
    def containing(cls, filling: Filling) -> Self:
        """The one such set that the filling belongs to."""
        return cls(as_filling(filling).shape, filling.sums, filling.empty_rows)

    def __contains__(self, item: object) -> bool:
        return (
            isinstance(item, Filling)
            and item.shape == self.shape
            and item.sums == self.sums
            and item.empty_rows == self.empty_rows
        )

    @cached_property
    def turns(self) -> tuple[Turn, ...]:
        """Each column in the order ≺, with its h available cells and its s 1s."""
        turns, placed, empty = [], 0, self.empty_rows
        for column in self.shape.column_order:
            top, bottom = self.shape.columns[column - 1]
            a = bisect_right(empty, bottom) - bisect_left(empty, top)
            s = self.sums[column - 1]
            turns.append(Turn(column, bottom - top + 1 - a - placed, s))
            placed += s
        return tuple(turns)

    def __bool__(self) -> bool:
        """Whether the set has a member."""
        every_row_used = sum(self.sums) + len(self.empty_rows) == self.shape.height
        return every_row_used and all(s <= h for _, h, s in self.turns)

    def available_rows(self) -> Iterator[tuple[Turn, list[int]]]:
        """Each turn with its rows, top first. The caller removes those it fills."""
        empty, free = set(self.empty_rows), list[int]()
        met = range(0)
        for turn in self.turns:
            top, bottom = self.shape.columns[turn.column - 1]
            if (rows := range(top, bottom + 1)) != met:
                above = range(top, met.start)
                below = range(met.stop or top, bottom + 1)
                free[:0] = filterfalse(empty.__contains__, above)
                free += filterfalse(empty.__contains__, below)
                met = rows
            yield turn, free

    def fill(self, choices: Iterable[Sequence[int]]) -> Filling:
        """The member that takes these rising places, among 0, …, h − 1, in turn."""
        ones: list[int | None] = [None] * self.shape.height
        for (turn, free), places in zip(self.available_rows(), choices, strict=True):
            for place in reversed(places):
                ones[free.pop(place) - 1] = turn.column
        return Filling(self.shape, ones)

    def __iter__(self) -> Iterator[Filling]:
        if not self:
            return
        wheels = [combinations(range(h), s) for _, h, s in self.turns]
        choices = [next(wheel) for wheel in wheels]
        while True:
            yield self.fill(choices)
            for j in reversed(range(len(wheels))):
                if (places := next(wheels[j], None)) is not None:
                    choices[j] = places
                    break
                wheels[j] = combinations(range(self.turns[j].h), self.turns[j].s)
                choices[j] = next(wheels[j])
            else:
                return

    def __repr__(self) -> str:
        return f"Fillings({self.shape!r}, {list(self.sums)}, {list(self.empty_rows)})"


def all_fillings(shape: Moon, empty_rows: bool = True) -> Iterator[Filling]:
    """Every filling of the shape, with or without those that have empty rows."""
    nothing: list[int | None] = [None] if empty_rows else []
    options = [[*range(first, last + 1), *nothing] for first, last in shape.rows]
    return (Filling(shape, ones) for ones in product(*options))


def fillings_within(height: int, width: int) -> Iterator[Filling]:
    """Every filling of every moon that fits in the box."""
    return (M for shape in moons_within(height, width) for M in all_fillings(shape))


def all_sets(shape: Moon, empty_rows: bool = True) -> Iterator[Fillings]:
    """Every nonempty set F(𝓜, s; A) on the shape."""
    rows, columns = range(1, shape.height + 1), range(shape.width)
    for size in range(shape.height + 1 if empty_rows else 1):
        for letters in combinations_with_replacement(columns, shape.height - size):
            sums = [letters.count(column) for column in columns]
            for empty in combinations(rows, size):
                if fillings := Fillings(shape, sums, empty):
                    yield fillings


def sets_within(height: int, width: int) -> Iterator[Fillings]:
    """Every nonempty set F(𝓜, s; A) whose shape fits in the box."""
    return (F for shape in moons_within(height, width) for F in all_sets(shape))


def as_shape(shape: Any) -> Moon:
    return shape if isinstance(shape, Moon) else Moon(shape)


def as_filling(filling: Any) -> Filling:
    if not isinstance(filling, Filling):
        hint = "make one with Filling, parse or from_word"
        raise ValueError(f"a Filling is needed, not {brief(filling)}; {hint}")
    return filling


def as_set(fillings: Any) -> Fillings:
    if not isinstance(fillings, Fillings):
        hint = "make one with Fillings or Fillings.containing"
        raise ValueError(f"a set of fillings is needed, not {brief(fillings)}; {hint}")
    return fillings


def _as_ones(ones: Iterable[Any], shape: Moon) -> tuple[int | None, ...]:
    columns = list(as_tuple(ones, "column"))
    if len(columns) != shape.height:
        raise ValueError(f"{len(columns)} ones were given for {shape.height} rows")
    for i, (first, last) in enumerate(shape.rows):
        if (one := columns[i]) is None:
            continue
        if type(one) is not int:
            one = columns[i] = as_integer(one, f"the column of the 1 in row {i + 1}")
        if not first <= one <= last:
            span = f"covers columns {first} to {last}"
            raise ValueError(f"row {i + 1} {span}, so its 1 cannot be in column {one}")
    return tuple(columns)


def _as_sums(sums: Iterable[int], shape: Moon) -> tuple[int, ...]:
    sums = as_integers(sums, "column sum")
    if len(sums) != shape.width:
        given = f"{len(sums)} column sums given for {shape.width} columns"
        raise ValueError(f"{given}; list one for each, with commas between")
    for column, total in enumerate(sums, 1):
        if total < 0:
            raise ValueError(f"the sum of column {column} is negative: {total}")
    return sums


def _as_rows(rows: Iterable[int], shape: Moon) -> tuple[int, ...]:
    rows = sorted(set(as_integers(rows, "empty row", any_order=True)))
    for row in rows:
        if not 1 <= row <= shape.height:
            raise ValueError(f"there is no row {row}: the last is row {shape.height}")
    return tuple(rows)
