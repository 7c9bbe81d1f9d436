# Tangled from book/beyond/09-testing.md. Edit that, or `make stitch`.
# Checksum c59137c6, so that `make tangle` can spare an edit.
"""The search for the smallest counterexample to a claim."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from inspect import isroutine
from itertools import product
from logging import getLogger
from math import prod
from numbers import Number
from typing import Any

from ..base.arguments import _name, as_function
from ..base.checks import as_truth, verdict
from ..base.integers import Integer, as_size
from ..objects.fillings import Filling, all_fillings, all_sets
from ..objects.shapes import Moon, moons
from .reports import Report

Statistic = Callable[[Filling], Hashable]
MAX_SIDE = 30
MAX_FILLINGS = 10**13
NO_FAULT = Report()


def _any_shape(shape: Moon) -> bool:
    return True


# ⟨Claims⟩
@dataclass(frozen=True)
class Claim:
    """A test of one filling or, if `about_sets`, of the list of a set's members.

    `name` is what a report calls it. `holds` is the test, which gives True or False.
    `applies_to` is a function of a shape, and limits the claim to the shapes for
    which it gives True.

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

    `claim` is a Claim, or a function of a filling that gives True or False. The box is
    `rows` by `columns`. If `empty_rows` is false, every row has a 1. If no case in
    the box meets the claim's hypothesis, that is an error. For a box that is too
    large to exhaust, use `probe`.

    >>> print(search(lambda M: maj(M) == ne(M), 3, 3))
    Counterexample: "lambda" fails on this filling
    0 1
    0 1
    1 0
    """
    count_fillings_within(rows, columns, empty_rows)  # refuses a hopeless box
    shapes = smallest_first(rows, columns)
    return concluded(examine([as_claim(claim)], shapes, empty_rows))


# ⟨List the shapes from the smallest⟩
def smallest_first(rows: Integer, columns: Integer) -> Iterator[Moon]:
    sizes = product(range(1, int(rows) + 1), range(1, int(columns) + 1))
    for height, width in sorted(sizes, key=sum):
        for cells in range(height + width - 1, height * width + 1):
            for shape in moons(height, width):
                if sum(last - first + 1 for first, last in shape.rows) == cells:
                    yield shape


# ⟨Examine some shapes⟩
def trial(claim: Claim, filling: Filling, members: list[Filling]) -> Report | None:
    """A report that is ok if the claim holds, or None if the case is skipped."""
    try:
        holds = verdict(claim.holds, members[:] if claim.about_sets else filling)
    except Exception as error:
        return untested(claim, filling, error)
    if holds is None:
        return None
    return NO_FAULT if holds else _refuted(claim, filling, members)


def examine(claims: list[Claim], shapes: Iterable[Moon], empty_rows: bool) -> Report:
    """Try the claims on each shape, and stop at the first fault."""
    report = Report(cases=tuple((claim.name, 0) for claim in claims))
    for shape in shapes:
        report += _examine_shape(claims, shape, empty_rows)
        if not report.ok:
            break
    return report


def _examine_shape(claims: list[Claim], shape: Moon, empty_rows: bool) -> Report:
    # ⟨Find the claims that apply⟩
    relevant = []
    for claim in claims:
        try:
            if claim_applies(claim, shape):
                relevant.append(claim)
        except Exception as error:
            return untested(claim, next(all_fillings(shape)), error)
    cases, skipped, fillings = Counter[str](), Counter[str](), 0
    for F in all_sets(shape, empty_rows) if relevant else ():
        members, tested = list(iter(F)), set[int]()
        for claim in relevant:
            # ⟨Try one claim on one set⟩
            for i, member in enumerate(members[:1] if claim.about_sets else members):
                if (outcome := trial(claim, member, members)) is None:
                    skipped[claim.name] += 1
                    continue
                cases[claim.name] += 1
                tested.update(range(len(members)) if claim.about_sets else [i])
                if not outcome.ok:
                    return _counted(fillings + len(tested), cases, skipped) + outcome
        fillings += len(tested)
    others = int(fillings == 0), count_fillings(shape, empty_rows) - fillings
    return _counted(fillings, cases, skipped) + Report(passed_over=others)


# ⟨Accept a claim and a statistic⟩
def as_claim(claim: Claim | Callable[[Filling], object]) -> Claim:
    if isinstance(claim, list | tuple):
        raise ValueError("one claim is needed; give several to verify, as `claims`")
    claim = claim if isinstance(claim, Claim) else Claim(_name(claim), claim)
    as_function(claim.holds, "claim")
    as_function(claim.applies_to, "argument applies_to")
    return claim


def claim_applies(claim: Claim, shape: Moon) -> bool:
    return as_truth(claim.applies_to(shape), "applies_to")


def _is_no_value(value: Any) -> bool:
    """Whether a statistic has given None, NaN, a function or an iterator."""
    if isinstance(value, tuple | frozenset):  # None may stand for an empty row here
        return any(_is_no_value(part) for part in value if part is not None)
    if isinstance(value, Number):  # SymPy's NaN is equal to itself
        return value != value or type(value).__name__ == "NaN"
    # A polynomial or a permutation may be callable too, but it has a value to compare.
    kind: Any = type(value)
    is_function = isroutine(value) or (callable(value) and kind.__eq__ is object.__eq__)
    return value is None or is_function or isinstance(value, Iterator)


# ⟨Write the report⟩
def _counted(fillings: int, cases: Counter[str], skipped: Counter[str]) -> Report:
    shapes = int(fillings > 0)
    return Report(shapes, fillings, (*cases.items(),), skipped=(*skipped.items(),))


def _says(claim: Claim, outcome: str) -> str:
    place = "the set that contains this filling" if claim.about_sets else "this filling"
    return f'"{claim.name}" {outcome} on {place}'


def _refuted(claim: Claim, filling: Filling, members: list[Filling]) -> Report:
    report = Report(failure=_says(claim, "fails"), counterexample=filling)
    if isinstance(claim.holds, partial) and claim.holds.func is _same_values:
        tallies = tuple((_name(s), _tally(s, members)) for s in claim.holds.args)
        return replace(report, distributions=tallies)
    return report


def untested(claim: Claim, filling: Filling, error: Exception) -> Report:
    if isinstance(error, MemoryError):  # the filling is not to blame
        raise error
    failure = _says(claim, f"raises {error!r}")
    return Report(failure=failure, error=error, untested=filling)


def concluded(report: Report) -> Report:
    """The report of a whole run, unless a claim has held only by having no cases."""
    if report.error is not None:  # the web book listens, to show the reader's line
        getLogger("moonmaj").info(report.failure, exc_info=report.error)
    for name, cases in report.cases:
        if report.ok and cases == 0:
            problem = f'no case meets the hypothesis of "{name}", so it was not tested'
            raise ValueError(f"{problem}; try another box, or use check on your cases")
    return report


# ⟨Count the fillings in a box⟩
def count_fillings(shape: Moon, empty_rows: bool) -> int:
    return prod(last - first + 1 + bool(empty_rows) for first, last in shape.rows)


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
