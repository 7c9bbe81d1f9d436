# Tangled from book/beyond/09-testing.md. Edit that, or `make stitch`.
# Checksum 028fe3bf, so that `make tangle` can spare an edit.
"""The search for a counterexample among random large fillings, and its shrinking."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import islice
from numbers import Integral
from random import Random
from typing import Any

from ..base.checks import _Doubts
from ..base.integers import Integer, as_integer, as_size
from ..fast.counting import _as_random, count
from ..objects.fillings import Filling, Fillings, as_filling
from ..objects.shapes import Moon
from .reports import Report
from .search import Claim, _applies, _concluded, _fault, _untested, as_claim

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
    most 1,000 members. There are `tries` cases, or fewer if the claim applies to
    under 1% of the moons. `rng` is a seed, or a generator from which one is drawn.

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
    limits = ", no empty rows" * (not empty_rows)
    limits += ", sets of up to 1,000" * claim.about_sets
    sampling = f"seed {seed}, within {rows}x{columns}{limits}"
    rng, report, doubts = Random(seed), Report(), _Doubts()
    shapes = (_random_moon(rng, rows, columns) for _ in range(DRAWS_PER_TRY * tries))
    fillings = (_random_filling(rng, shape, empty_rows) for shape in shapes)
    if claim.about_sets:
        fillings = (_in_a_small_set(rng, filling) for filling in fillings)
    attempts = (_try(claim, filling, doubts) for filling in fillings)
    for tried in islice(filter(_was_tried, attempts), tries):
        if not (report := report + tried).ok:
            break
    report = replace(_unless_idle(claim, report), sampling=sampling)
    if report.counterexample:
        report = _with_shrunk(claim, report, doubts)
    return _concluded(report, doubts)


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
    rate = rng.choice([0, rng.random()]) if empty_rows else 0
    ones = [None if rng.random() < rate else rng.randint(a, b) for a, b in shape.rows]
    return Filling(shape, ones)


def _in_a_small_set(rng: Random, filling: Filling) -> Filling:
    most = rng.choice([10, 100, 1000])
    while count(Fillings.containing(filling)) > most:
        rows = _rows(filling)
        kept = rng.sample(range(len(rows)), len(rows) * 9 // 10)
        filling = _from_rows([rows[i] for i in sorted(kept)])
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
    claim, doubts = as_claim(claim), _Doubts()
    report = _try(claim, _as_case(claim, as_filling(filling)), doubts)
    if report.error is not None:
        report.error.add_note(f"The claim could not be tested on {filling!r}")
        raise report.error
    if not _was_tried(report):
        raise ValueError(f'"{claim.name}" does not apply to the shape of this filling')
    if smaller := _concluded(_shrunk(claim, report, doubts), doubts).counterexample:
        return smaller
    raise ValueError(f'"{claim.name}" holds here, so there is nothing to shrink')


def _with_shrunk(claim: Claim, report: Report, doubts: _Doubts) -> Report:
    small = _shrunk(claim, report, doubts)
    return replace(
        report,
        counterexample=small.counterexample,
        distributions=small.distributions,
        unshrunk=report.counterexample,
    )


# ⟨Shrink a counterexample⟩
def _one_step_smaller(filling: Filling) -> Iterator[list[Row]]:
    rows, width = _rows(filling), filling.shape.width
    for i in range(len(rows)):
        yield rows[:i] + rows[i + 1 :]
    for c in range(1, width + 1):  # delete column c
        yield [(a - (a > c), b - (b >= c), x - (x > c)) for a, b, x in rows if x != c]
    for c in range(1, width):  # merge column c + 1 into c
        yield [(a - (a > c), b - (b > c), x - (x > c)) for a, b, x in rows]
    for i, (a, b, x) in enumerate(rows):
        for shorter in (a + 1, b, x), (a, b - 1, x):
            yield [*rows[:i], shorter, *rows[i + 1 :]]


def _shrunk(claim: Claim, refuted: Report, doubts: _Doubts) -> Report:
    while refuted.counterexample:
        steps = _one_step_smaller(refuted.counterexample)
        if (smaller := next(_refutations(claim, steps, doubts), None)) is None:
            break
        refuted = smaller
    return refuted


# ⟨Try a claim on one filling⟩
def _try(claim: Claim, filling: Filling, doubts: _Doubts) -> Report:
    """An empty report, if the claim does not apply."""
    try:
        if not _applies(claim, filling.shape):
            return Report()
    except Exception as error:
        return _untested(claim, filling, error)
    members = list(Fillings.containing(filling)) if claim.about_sets else [filling]
    tried = Report(1, len(members), ((claim.name, 1),))
    fault = _fault(claim, filling, members, doubts)
    return tried if fault is None else tried + fault


def _was_tried(report: Report) -> bool:
    return bool(report.cases) or not report.ok


def _refutations(
    claim: Claim, candidates: Iterable[list[Row]], doubts: _Doubts
) -> Iterator[Report]:
    for rows in candidates:
        try:
            filling = _as_case(claim, _from_rows(rows))
        except ValueError:
            continue
        if (report := _try(claim, filling, doubts)).counterexample:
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


# ⟨Refuse a probe that tried nothing⟩
def _unless_idle(claim: Claim, report: Report) -> Report:
    if not _was_tried(report):
        problem = f'"{claim.name}" applies to none of the random shapes'
        raise ValueError(f"{problem}; try another box, or use check on your own cases")
    return report
