# Tangled from book/beyond/09-testing.md. Edit that, or `make stitch`.
# Checksum 74404adb, so that `make tangle` can spare an edit.
"""The search for the smallest counterexample to a claim."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from inspect import isroutine
from itertools import product
from logging import getLogger
from math import prod
from typing import Any

from ..base.arguments import _name, as_function
from ..base.checks import _Doubts, _is_nan, _LazyClaimError, as_verdict
from ..base.integers import Integer, as_size
from ..objects.fillings import Filling, all_fillings, all_sets
from ..objects.shapes import Moon, moons
from .reports import Report, Tallies

Statistic = Callable[[Filling], Hashable]
MAX_SIDE = 30
MAX_FILLINGS = 10**13


def _any_shape(shape: Moon) -> bool:
    return True


# ⟨Claims⟩
@dataclass(frozen=True)
class Claim:
    """A test of one filling or, if `about_sets`, of the list of a set's members.

    `name` is what a report calls it. `holds` is the test, and should give true.
    `applies_to` is a function of a shape, and limits the claim to the shapes for
    which it gives true.

    >>> small = Claim("small", lambda members: len(members) < 3, about_sets=True)
    >>> print(search(small, 3, 3))
    Counterexample: "small" fails on the set that contains this filling
    0 1
    1 0
    1 0
    """

    name: str
    holds: Callable[[Any], object]
    about_sets: bool = False
    applies_to: Callable[[Moon], object] = _any_shape


def equidistributed(
    one: Statistic,
    other: Statistic,
    *,
    applies_to: Callable[[Moon], object] = _any_shape,
) -> Claim:
    """The claim that two statistics take each value equally often on every set.

    `one` and `other` are functions of a filling, and `applies_to` is as for a Claim.
    Give the result to `search`, `probe` or `verify`.

    >>> print(search(equidistributed(ne, se), 3, 3))
    No counterexample in 1,529 fillings of 74 shapes.
            1,308  ne and se are equidistributed
    """
    one, other = as_function(one, "statistic"), as_function(other, "statistic")
    name = f"{_name(one)} and {_name(other)} are equidistributed"
    return Claim(name, partial(_same_values, one, other), True, applies_to)


def _same_values(one: Statistic, other: Statistic, members: list[Filling]) -> bool:
    return _tally(one, members) == _tally(other, members)


def _tally(statistic: Statistic, members: list[Filling]) -> Counter[Hashable]:
    counts = Counter([statistic(M) for M in members])  # a map would hide StopIteration
    for value in counts:
        if type(value) is not int and _is_no_value(value):
            raise TypeError(f"the statistic {_name(statistic)} returned {value!r}")
    return counts


# ⟨Search⟩
def search(
    claim: Claim | Callable[[Filling], object],
    rows: Integer,
    columns: Integer,
    empty_rows: bool = True,
) -> Report:
    """Look for the smallest counterexample among the shapes that fit in a box.

    `claim` is a Claim, or a function of a filling that should give true. The box is
    `rows` by `columns`. If `empty_rows` is false, every row has a 1. To go beyond
    the boxes that can be exhausted, use `probe`.

    >>> print(search(lambda M: maj(M) == ne(M), 3, 3))
    Counterexample: "lambda" fails on this filling
    0 1
    0 1
    1 0
    """
    count_fillings_within(rows, columns, empty_rows)  # refuses a hopeless box
    _require_a_shape(claim := as_claim(claim), rows, columns)
    return examine([claim], smallest_first(rows, columns), empty_rows)


def examine(claims: list[Claim], shapes: Iterable[Moon], empty_rows: bool) -> Report:
    doubts = _Doubts()
    return _concluded(_examine(claims, shapes, empty_rows, doubts), doubts)


def as_claim(claim: Claim | Callable[[Filling], object]) -> Claim:
    if isinstance(claim, list | tuple):
        raise ValueError("one claim is needed; give several to verify, as `claims`")
    claim = claim if isinstance(claim, Claim) else Claim(_name(claim), claim)
    as_function(claim.holds, "claim")
    as_function(claim.applies_to, "argument applies_to")
    return claim


# ⟨List the shapes from the smallest⟩
def smallest_first(rows: Integer, columns: Integer) -> Iterator[Moon]:
    sizes = product(range(1, int(rows) + 1), range(1, int(columns) + 1))
    for height, width in sorted(sizes, key=sum):
        for cells in range(height + width - 1, height * width + 1):
            for shape in moons(height, width):
                if sum(last - first + 1 for first, last in shape.rows) == cells:
                    yield shape


# ⟨Examine some shapes⟩
def _examine(
    claims: list[Claim], shapes: Iterable[Moon], empty_rows: bool, doubts: _Doubts
) -> Report:
    """Try the claims on each set of each shape, and stop at the first failure."""
    cases = {claim.name: 0 for claim in claims}
    seen = fillings = 0
    rest = Report()  # the shapes that no claim applies to, and a fault
    for shape in shapes:
        # ⟨Find the claims that apply⟩
        relevant: list[Claim] = []
        for claim in claims:
            try:
                relevant += [claim] * _applies(claim, shape)
            except Exception as error:
                rest += _untested(claim, next(all_fillings(shape)), error)
        if not rest.ok:
            break
        seen += bool(relevant)
        if not relevant:
            rest += Report(passed_over=(1, _count_fillings(shape, empty_rows)))
        for F in all_sets(shape, empty_rows) if relevant else ():
            members = list(iter(F))
            fillings += len(members)
            for claim in relevant:
                # ⟨Try one claim on one set⟩
                for member in members[:1] if claim.about_sets else members:
                    cases[claim.name] += 1
                    if (fault := _fault(claim, member, members, doubts)) is not None:
                        return (
                            Report(seen, fillings, tuple(cases.items())) + rest + fault
                        )
    return Report(seen, fillings, tuple(cases.items())) + rest


def _fault(
    claim: Claim, member: Filling, members: list[Filling], doubts: _Doubts
) -> Report | None:
    """What is wrong on this member, or on its set; None if the claim holds."""
    try:
        result = claim.holds(members[:] if claim.about_sets else member)
        if result is True and claim.name in doubts.cleared:
            return None
        if result is True and (tallies := _tallies(claim, members)):
            doubts.agreed(claim.name, map(repr, tallies[0][1]))
            return None
        if doubts.verdict(claim.name, result):
            return None
        if result is None and _never_answers(claim):
            raise TypeError("the claim returned None")
    except Exception as error:
        return _untested(claim, member, error)
    failure, tallies = _says(claim, "fails"), _tallies(claim, members)
    return Report(failure=failure, counterexample=member, distributions=tallies)


# ⟨Describe a fault⟩
def _says(claim: Claim, outcome: str) -> str:
    place = "the set that contains this filling" if claim.about_sets else "this filling"
    return f'"{claim.name}" {outcome} on {place}'


def _untested(claim: Claim, filling: Filling, error: Exception) -> Report:
    if isinstance(error, MemoryError | _LazyClaimError):  # the filling is not to blame
        raise error
    failure = _says(claim, f"raises {error!r}")
    return Report(failure=failure, error=error, untested=filling)


def _concluded(report: Report, doubts: _Doubts) -> Report:
    if report.error is None:
        doubts.warn(report.ok)
    else:  # the web book listens, to show the reader's line
        getLogger("moonmaj").info(report.failure, exc_info=report.error)
    return report


def _count_fillings(shape: Moon, empty_rows: bool) -> int:
    return prod(last - first + 1 + bool(empty_rows) for first, last in shape.rows)


def _applies(claim: Claim, shape: Moon) -> bool:
    return as_verdict(claim.applies_to(shape))


def _require_a_shape(claim: Claim, rows: Integer, columns: Integer) -> None:
    try:
        if any(_applies(claim, shape) for shape in smallest_first(rows, columns)):
            return
    except Exception:  # the search meets it again, and reports it
        return
    problem = f'"{claim.name}" applies to none of the shapes in the box'
    raise ValueError(f"{problem}, so nothing can be tested; try a larger box")


def _is_no_value(value: Any) -> bool:
    # A polynomial or a permutation may be callable too, but it has a value to compare.
    kind: Any = type(value)
    is_function = callable(value) and kind.__eq__ is object.__eq__
    if value is None or is_function or isroutine(value) or hasattr(value, "__next__"):
        return True
    parts = value if isinstance(value, tuple | frozenset) else ()
    return _is_nan(value) or any(_is_no_value(p) for p in parts if p is not None)


def _never_answers(claim: Claim) -> bool:
    cell = Filling([(1, 1)], [1])
    with suppress(Exception):
        return claim.holds([cell] if claim.about_sets else cell) is None
    return False


def _tallies(claim: Claim, members: list[Filling]) -> Tallies:
    """Of the two statistics, if the claim came from `equidistributed`."""
    if isinstance(claim.holds, partial) and claim.holds.func is _same_values:
        return tuple((_name(s), _tally(s, members)) for s in claim.holds.args)
    return ()


# ⟨Count the fillings in a box⟩
def count_fillings_within(
    rows: Integer, columns: Integer, empty_rows: bool = True
) -> int:
    """The number of fillings that a search of the box must visit."""

    @cache
    def ways(room: int, length: int, on_top: bool) -> int:
        """Fill a new row of this length, and go on with up to `room` more."""
        more = 0
        for shorter in range(1, length + 1) if room else ():
            below = ways(room - 1, shorter, False)
            above = ways(room - 1, shorter, True) if on_top or shorter < length else 0
            more += (length - shorter + 1) * (below + above)
        return (length + bool(empty_rows)) * (1 + more)

    # ⟨Add over the widths, and refuse a hopeless box⟩
    rows, columns = as_size(rows), as_size(columns)
    if not (1 <= rows <= MAX_SIDE and 1 <= columns <= MAX_SIDE):
        raise ValueError(f"a search takes from 1 to {MAX_SIDE} rows and columns")
    total = sum(ways(rows - 1, width, False) for width in range(1, columns + 1))
    if total > MAX_FILLINGS:
        limit = f"the limit is {MAX_FILLINGS:.0e}; probe it instead"
        raise ValueError(f"that box holds {total:.1e} fillings, and {limit}")
    return total
