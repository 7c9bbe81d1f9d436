# Tangled from book/beyond/09-testing.md. Edit that, or `make stitch`.
# Checksum 0306b1a5, so that `make tangle` can spare an edit.
"""The search for the smallest counterexample to a claim."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import product
from typing import Any

from ..base.checks import as_function, as_verdict
from ..base.integers import Integer, as_size
from ..objects.fillings import Filling, all_sets
from ..objects.shapes import Moon, moons

Statistic = Callable[[Filling], Hashable]
MAX_SIDE = 30
MAX_FILLINGS = 10**13


def _any_shape(shape: Moon) -> bool:
    return True


def _name(function: object) -> str:
    return str(getattr(function, "__name__", function)).strip("<>")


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


def equidistributed(one: Statistic, other: Statistic) -> Claim:
    """The claim that two statistics take each value equally often on every set.

    `one` and `other` are functions of a filling. Give the result to `search` or
    `verify`.

    >>> print(search(equidistributed(ne, se), 3, 3))
    No counterexample in 1,529 fillings of 74 shapes.
            1,308  ne and se are equidistributed
    """
    one, other = as_function(one, "statistic"), as_function(other, "statistic")
    name = f"{_name(one)} and {_name(other)} are equidistributed"
    return Claim(name, partial(_same_values, one, other), about_sets=True)


def _same_values(one: Statistic, other: Statistic, members: list[Filling]) -> bool:
    return Counter(map(one, members)) == Counter(map(other, members))


# ⟨Reports⟩
@dataclass(frozen=True)
class Report:
    """What a search covered, the cases tried for each claim, and what it found.

    `search` and `verify` make one. `shapes` and `fillings` count what was visited,
    and `cases` pairs each claim's name with a count. Unless the report is `ok`,
    `failure` says what went wrong on the filling `counterexample`. Reports add with
    `+`.

    >>> report: Report = search(lambda M: maj(M) < 1, 2, 2)
    >>> report.failure
    '"lambda" fails on this filling'
    >>> report.counterexample
    Filling(Moon([(1, 2), (1, 2)]), [2, 1])
    """

    shapes: int = 0
    fillings: int = 0
    cases: tuple[tuple[str, int], ...] = ()
    failure: str = ""
    counterexample: Filling | None = None

    @property
    def ok(self) -> bool:
        return self.counterexample is None

    # ⟨Add and show reports⟩
    def __add__(self, later: "Report") -> "Report":
        cases = Counter(dict(self.cases))
        cases.update(dict(later.cases))
        totals = self.shapes + later.shapes, self.fillings + later.fillings
        first = later if self.ok else self
        return Report(
            *totals, tuple(cases.items()), first.failure, first.counterexample
        )

    def __str__(self) -> str:
        if not self.ok:
            return f"Counterexample: {self.failure}\n{self.counterexample}"
        covered = f"{self.fillings:,} fillings of {self.shapes:,} shapes"
        lines = (f"{n:>13,}  {name}" for name, n in self.cases)
        return "\n".join([f"No counterexample in {covered}.", *lines])


# ⟨Search⟩
def search(
    claim: Claim | Callable[[Filling], object],
    rows: Integer,
    columns: Integer,
    empty_rows: bool = True,
) -> Report:
    """Look for the smallest counterexample among the shapes that fit in a box.

    `claim` is a Claim, or a function of a filling that should give true. The box is
    `rows` by `columns`. If `empty_rows` is false, every row has a 1.

    >>> print(search(lambda M: maj(M) == ne(M), 3, 3))
    Counterexample: "lambda" fails on this filling
    0 1
    0 1
    1 0
    """
    count_fillings_within(rows, columns, empty_rows)  # refuses a hopeless box
    return examine([as_claim(claim)], smallest_first(rows, columns), empty_rows)


def as_claim(claim: Claim | Callable[[Filling], object]) -> Claim:
    if isinstance(claim, list | tuple):
        raise ValueError("one claim is needed; give several to verify, as `claims`")
    claim = claim if isinstance(claim, Claim) else Claim(_name(claim), claim)
    as_function(claim.holds, "claim")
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
def examine(claims: list[Claim], shapes: Iterable[Moon], empty_rows: bool) -> Report:
    """Try the claims on each set of each shape, and stop at the first failure."""
    cases = {claim.name: 0 for claim in claims}
    seen = fillings = 0
    for seen, shape in enumerate(shapes, 1):
        relevant = [claim for claim in claims if claim.applies_to(shape)]
        for F in all_sets(shape, empty_rows):
            members = list(iter(F))
            fillings += len(members)
            for claim in relevant:
                # ⟨Try one claim on one set⟩
                for member in members[:1] if claim.about_sets else members:
                    cases[claim.name] += 1
                    if fault := _fault(claim, members if claim.about_sets else member):
                        counts = seen, fillings, tuple(cases.items())
                        return Report(*counts, fault, member)
    return Report(seen, fillings, tuple(cases.items()))


def _fault(claim: Claim, case: object) -> str:
    try:
        result = claim.holds(case)
    except MemoryError:  # the machine has failed, not the claim
        raise
    except Exception as error:
        outcome = f"raises {error!r}"
    else:
        if as_verdict(result):
            return ""
        outcome = "fails"
    place = "the set that contains this filling" if claim.about_sets else "this filling"
    return f'"{claim.name}" {outcome} on {place}'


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
        limit = f"the limit is {MAX_FILLINGS:.0e}; sample a large set instead"
        raise ValueError(f"that box holds {total:.1e} fillings, and {limit}")
    return total
