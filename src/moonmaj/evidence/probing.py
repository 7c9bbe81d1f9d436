# Tangled from book/beyond/09-testing.md. Edit that, or `make stitch`.
# Checksum fed2669f, so that `make tangle` can spare an edit.
"""The search for a counterexample among random large fillings, and its shrinking."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from numbers import Integral
from random import Random
from typing import Any

from ..base.integers import Integer, as_integer, as_size
from ..fast.counting import _as_random, count
from ..objects.fillings import Filling, Fillings, as_filling
from ..objects.shapes import Moon
from .reports import Report
from .search import Claim, as_claim, claim_applies, concluded, trial, untested

Row = tuple[int, int, int]
MAX_SIDE = 500
MAX_TRIES = 100_000_000
MAX_MEMBERS = 100_000
DRAWS_PER_TRY = 100


# ⟨Probe⟩
def probe(
    claim: Claim | Callable[[Filling], object],
    rows: Integer = 24,
    columns: Integer = 8,
    *,
    tries: Integer = 1000,
    rng: Any = 0,
    empty_rows: bool = True,
) -> Report:
    """Try a claim on random fillings that fit in a box, and shrink a counterexample.

    `claim`, `rows`, `columns` and `empty_rows` are as for `search`, but the box may
    be 500 by 500. The moons are not uniform, and a claim about sets gets sets of at
    most 1,000 members. Drawing goes on until `tries` cases have met the claim's
    hypothesis, or until 100 times that many have been drawn; the report has the
    counts. `rng` is a seed, or a generator from which one is drawn.

    >>> print(probe(lambda M: ne(psi(M)) == maj(M), 30, 10, tries=50, rng=7))
    No counterexample in 50 random cases (seed 7, within 30x10).
    This is not exhaustive.
               50  lambda
    """
    # ⟨Accept the claim, the box and the seed⟩
    claim, rows, columns = as_claim(claim), as_size(rows), as_size(columns)
    if not (1 <= rows <= MAX_SIDE and 1 <= columns <= MAX_SIDE):
        raise ValueError(f"a probe takes from 1 to {MAX_SIDE} rows and columns")
    if not 1 <= (tries := as_integer(tries, "the number of tries")) <= MAX_TRIES:
        raise ValueError(f"a probe takes from 1 to {MAX_TRIES:,} tries")
    seed = int(rng) if isinstance(rng, Integral) else _as_random(rng).getrandbits(32)
    rng, sampling = Random(seed), f"seed {seed}, within {rows}x{columns}"
    if not empty_rows:
        sampling += ", no empty rows"
    if claim.about_sets:
        sampling += ", sets of up to 1,000"
    report = Report(cases=((claim.name, 0),))
    for _ in range(DRAWS_PER_TRY * tries):
        filling = _random_filling(rng, _random_moon(rng, rows, columns), empty_rows)
        if claim.about_sets:
            filling = _in_a_small_set(rng, filling)
        report += _try(claim, filling)
        if report.cases == ((claim.name, tries),) or not report.ok:
            break
    report = replace(report, sampling=sampling, unshrunk=report.counterexample)
    return concluded(_shrunk(claim, report))


# ⟨A random filling⟩
def _random_moon(rng: Random, rows: int, columns: int) -> Moon:
    n, m = rng.randint(1, rows), rng.randint(1, columns)
    lengths = [n] + [rng.randint(1, n) for _ in range(rng.randrange(m))]
    lengths += rng.choices(lengths, k=m - len(lengths))
    from_top, on_left = rng.choices([0, 1 / 2, 1], k=2)
    spans = [(top := 1, bottom := n)]
    for length in sorted(lengths, reverse=True)[1:]:
        top += sum(rng.random() < from_top for _ in range(bottom - top + 1 - length))
        bottom = top + length - 1
        spans.insert(0 if rng.random() < on_left else len(spans), (top, bottom))
    return Moon(Moon(spans).columns)  # the rows of a moon's transpose are its columns


def _random_filling(rng: Random, shape: Moon, empty_rows: bool) -> Filling:
    if rng.random() < 1 / 3:
        rooks = _random_rooks(rng, shape)
        if empty_rows and rng.random() < 1 / 2:
            return rooks
        return _from_rows([(a, b, x) for a, b, x in _rows(rooks) if x])
    rate = rng.choice([0, rng.random()]) if empty_rows else 0
    ones = [None if rng.random() < rate else rng.randint(a, b) for a, b in shape.rows]
    return Filling(shape, ones)


def _random_rooks(rng: Random, shape: Moon) -> Filling:
    size = rng.choice([shape.width, rng.randint(1, shape.width)])
    chosen = rng.sample(shape.column_order, size)
    ones: dict[int, int] = {}
    for column in sorted(chosen, key=shape.column_order.index):
        top, bottom = shape.columns[column - 1]
        if free := [row for row in range(top, bottom + 1) if row not in ones]:
            ones[rng.choice(free)] = column
    return Filling.from_cells(shape, ones.items())


def _in_a_small_set(rng: Random, filling: Filling) -> Filling:
    most = rng.choice([10, 100, 1000])
    while count(Fillings.containing(filling)) > most:
        before = _rows(filling)
        kept = rng.sample(range(len(before)), len(before) * 9 // 10)
        rows = [before[i] for i in sorted(kept)]
        emptied = {x for _, _, x in before if x} - {x for _, _, x in rows}
        for column in sorted(emptied, reverse=True):
            rows = _without_column(rows, column)
        filling = _from_rows(rows)
    return filling


# ⟨Shrink on request⟩
def shrink(claim: Claim | Callable[[Filling], object], filling: Filling) -> Filling:
    """A counterexample that no one step makes smaller. It need not be the smallest.

    `claim` is as for `search`, and must fail on `filling`, or on its set. A step
    deletes a row, deletes a column with the rows of its 1s, merges two neighbouring
    columns, or shortens a row. No step makes a row empty.

    >>> shrink(lambda M: maj(M) == ne(M), from_word([3, 1, 4, 1, 5, 9, 2, 6]))
    Filling(Moon([(1, 2), (1, 2), (1, 2)]), [2, 2, 1])
    """
    claim = as_claim(claim)
    report = _try(claim, _as_case(claim, as_filling(filling)))
    if report.error is not None:
        report.error.add_note(f"The claim could not be tested on {filling!r}")
        raise report.error
    if not report.cases:
        raise ValueError(f'this filling does not meet the hypothesis of "{claim.name}"')
    if smaller := _shrunk(claim, report).counterexample:
        return smaller
    raise ValueError(f'"{claim.name}" holds here, so there is nothing to shrink')


# ⟨Shrink a counterexample⟩
def _one_step_smaller(filling: Filling) -> Iterator[list[Row]]:
    rows, width = _rows(filling), filling.shape.width
    for i in range(len(rows)):
        yield rows[:i] + rows[i + 1 :]
    for c in range(1, width + 1):
        yield _without_column(rows, c)
    for c in range(1, width):  # merge column c + 1 into c
        yield [(a - (a > c), b - (b > c), x - (x > c)) for a, b, x in rows]
    for i, (a, b, x) in enumerate(rows):
        for shorter in (a + 1, b, x), (a, b - 1, x):
            yield [*rows[:i], shorter, *rows[i + 1 :]]


def _without_column(rows: list[Row], c: int) -> list[Row]:
    return [(a - (a > c), b - (b >= c), x - (x > c)) for a, b, x in rows if x != c]


def _shrunk(claim: Claim, report: Report) -> Report:
    while report.counterexample:
        steps = _one_step_smaller(report.counterexample)
        if (smaller := next(_refutations(claim, steps), None)) is None:
            break
        found, tallies = smaller.counterexample, smaller.distributions
        report = replace(report, counterexample=found, distributions=tallies)
    return report


# ⟨Try a claim on one filling⟩
def _try(claim: Claim, filling: Filling) -> Report:
    """The report has no cases if the claim does not apply, or skips the filling."""
    try:
        if not claim_applies(claim, filling.shape):
            return Report()
    except Exception as error:
        return untested(claim, filling, error)
    members = list(Fillings.containing(filling)) if claim.about_sets else [filling]
    if (outcome := trial(claim, filling, members)) is None:
        return Report(skipped=((claim.name, 1),))
    return Report(1, len(members), ((claim.name, 1),)) + outcome


def _refutations(claim: Claim, candidates: Iterable[list[Row]]) -> Iterator[Report]:
    for rows in candidates:
        try:
            filling = _as_case(claim, _from_rows(rows))
        except ValueError:
            continue
        if (report := _try(claim, filling)).counterexample:
            yield report


def _as_case(claim: Claim, filling: Filling) -> Filling:
    if max(filling.shape.height, filling.shape.width) > MAX_SIDE:
        raise ValueError(f"shrinking takes at most {MAX_SIDE} rows and columns")
    if claim.about_sets and count(Fillings.containing(filling)) > MAX_MEMBERS:
        raise ValueError(f"a claim about sets can list at most {MAX_MEMBERS:,} members")
    return filling


# ⟨A filling as its rows⟩
def _rows(filling: Filling) -> list[Row]:
    pairs = zip(filling.shape.rows, filling.ones, strict=True)
    return [(first, last, one or 0) for (first, last), one in pairs]


def _from_rows(rows: list[Row]) -> Filling:
    """Rows and columns that have lost their last cell go. No rows is a ValueError."""
    rows = [(a, b, x) for a, b, x in rows if a <= b]
    gone = min(a for a, _, _ in rows) - 1
    spans = [(a - gone, b - gone) for a, b, _ in rows]
    return Filling(spans, [x - gone if x else None for _, _, x in rows])
