"""A probe finds what small boxes miss, shrinks it, and says that it was random."""

import shutil
import subprocess
import sys
from collections import Counter
from operator import attrgetter
from random import Random

import numpy as np
import pytest

from moonmaj import (
    Claim,
    Filling,
    Fillings,
    Report,
    count,
    equidistributed,
    from_word,
    maj,
    moons_within,
    ne,
    parse,
    probe,
    psi,
    search,
    shrink,
)
from samples import FIGURE_2, ROOT


def keeps_top_row(M):
    return psi(M).ones[0] == M.ones[0]


def cases_of(*box, about_sets=False, applies_to=lambda shape: True, **options):
    seen = []
    claim = Claim("any", lambda case: not seen.append(case), about_sets, applies_to)
    assert probe(claim, *box, **options).cases == (("any", len(seen)),)
    return seen


def one_step_smaller(M):
    """The four steps as the book words them, done on the matrix."""
    matrix = M.to_matrix()
    for i, row in enumerate(matrix):
        yield matrix[:i] + matrix[i + 1 :]
        for j in (j for j, entry in enumerate(row) if entry == 0):
            yield [*matrix[:i], [*row[:j], None, *row[j + 1 :]], *matrix[i + 1 :]]
    for j in range(M.shape.width):
        yield [row[:j] + row[j + 1 :] for row in matrix if row[j] != 1]
        merged = [{*row[j : j + 2]} - {None} for row in matrix]
        yield [
            [*row[:j], max(both, default=None), *row[j + 2 :]]
            for row, both in zip(matrix, merged, strict=True)
        ]


def neighbours(M):
    for matrix in one_step_smaller(M):
        if matrix and all(row[0] is None for row in matrix if row):
            matrix = [row[1:] for row in matrix]
        try:
            smaller = Filling.from_matrix(matrix)
        except ValueError:
            continue
        if smaller != M and smaller.ones:
            yield smaller


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("claim", [keeps_top_row, lambda M: ne(M) <= 3 * maj(M)])
@pytest.mark.no_cover
def test_no_one_step_makes_the_counterexample_smaller(claim, seed):
    report = probe(claim, rng=seed)
    small = report.counterexample
    assert not claim(small)
    assert not claim(report.unshrunk)
    assert small == shrink(claim, report.unshrunk) == parse(str(report))
    others = list(neighbours(small))
    assert len(others) >= small.shape.height
    assert all(map(claim, others))


def test_a_claim_about_sets_is_shrunk_with_its_distributions():
    def pair(M):
        return maj(M), ne(M)

    report = probe(equidistributed(pair, lambda M: pair(M)[::-1]))
    F = Fillings.containing(report.counterexample)
    assert report.counterexample.shape.height < report.unshrunk.shape.height
    assert report.distributions[0] == ("pair", Counter(map(pair, F)))
    assert report.distributions[0][1] != report.distributions[1][1]


@pytest.mark.no_cover
def test_the_seed_decides_the_report_and_is_in_it():
    assert probe(keeps_top_row, rng=5) == probe(keeps_top_row, rng=np.int64(5))
    assert cases_of(tries=5, rng=5) != cases_of(tries=5, rng=6)
    for rng in Random(1), np.random.default_rng(1), None:
        report = probe(keeps_top_row, rng=rng)
        seed = int(str(report).split("seed ")[1].split(",")[0])
        assert probe(keeps_top_row, rng=seed) == report


def test_a_random_report_never_looks_exhaustive():
    random, whole = probe(bool, 2, 2, tries=30), search(bool, 2, 2)
    for report in random, random + whole, whole + random, Report() + random:
        assert "random cases (seed 0" in str(report)
        assert "not exhaustive" in str(report)
        assert "seed 0" in repr(report)
    assert "random" not in str(whole)


@pytest.mark.parametrize("box", [(4, 2), (2, 3)])
@pytest.mark.no_cover
def test_every_small_moon_can_occur_and_no_larger_one(box):
    assert {M.shape for M in cases_of(*box, tries=5000)} == set(moons_within(*box))


def test_the_fillings_vary():
    fillings = cases_of()
    kinds = {
        "tall and narrow": lambda M: M.shape.height > 5 * M.shape.width > 5,
        "equal columns": lambda M: len(set(M.shape.columns)) <= M.shape.width - 3,
        "left part": lambda M: bool(M.shape.left_part),
        "no left part": lambda M: M.shape.is_left_aligned and not M.shape.is_ferrers,
        "empty rows": lambda M: bool(M.empty_rows),
        "full": lambda M: not M.empty_rows and M.shape.height > 12,
        "rooks": lambda M: set(M.sums) == {0, 1} and len(M.cells) > 1,
        "a 1 in each column": lambda M: set(M.sums) == {1} and M.shape.width > 2,
    }
    assert [k for k, test in kinds.items() if sum(map(test, fillings)) < 50] == []


def test_without_empty_rows_none_arises():
    assert not any(M.empty_rows for M in cases_of(tries=100, empty_rows=False))
    assert not probe(keeps_top_row, empty_rows=False).counterexample.empty_rows


@pytest.mark.parametrize("about_sets", [False, True])
@pytest.mark.parametrize("kind", ["is_rectangle", "is_ferrers", "is_left_aligned"])
def test_every_try_is_on_a_shape_to_which_the_claim_applies(kind, about_sets):
    cases = cases_of(about_sets=about_sets, applies_to=attrgetter(kind), tries=60)
    shapes = [(case[0] if about_sets else case).shape for case in cases]
    assert sum(map(attrgetter(kind), shapes)) == 60
    assert sum(shape.width > 2 for shape in shapes) > 15


def test_shrinking_keeps_to_the_shapes_to_which_the_claim_applies():
    claim = Claim("flat", lambda M: maj(M) == 0, applies_to=lambda S: S.width >= 4)
    shape = probe(claim).counterexample.shape
    assert (shape.height, shape.width) == (2, 4)


def test_sets_are_whole_and_small():
    sets = cases_of(about_sets=True, tries=100)
    assert all(len(ms) == count(Fillings.containing(ms[0])) for ms in sets)
    assert 500 < max(map(len, sets)) <= 1000


def test_a_claim_that_raises_is_not_refuted():
    report = probe(lambda M: M.one)
    assert (report.ok, report.counterexample) == (False, None)
    assert "could not be tested" in str(report)
    with pytest.raises(AttributeError):
        shrink(lambda M: M.one, FIGURE_2)


def test_shrinking_does_not_slip_from_a_failure_to_an_exception():
    small = shrink(lambda M: M.ones[2] is None and M.ones[1] is None, FIGURE_2)
    assert small.shape.height == 3


LARGE_SET = from_word(range(1, 13))
ON_STACKS = Claim("stacks", lambda M: False, applies_to=attrgetter("is_left_aligned"))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: probe(bool, 10**6, 10**6), "from 1 to 500 rows"),
        (lambda: probe(bool, 0, 3), "from 1 to 500 rows"),
        (lambda: probe(bool, 2.5), "not an integer"),
        (lambda: probe(bool, tries=0), "from 1 to 100,000,000 tries"),
        (lambda: probe(bool, tries=10**12), "from 1 to 100,000,000 tries"),
        (lambda: probe(bool, rng="one"), "the seed is 'one'"),
        (lambda: probe(3), "must be a function"),
        (lambda: probe([bool, bool]), "one claim"),
        (lambda: cases_of(applies_to=lambda shape: False, tries=5), "no case meets"),
        (lambda: shrink(bool, FIGURE_2), "nothing to shrink"),
        (lambda: shrink(bool, [1, 2]), "a Filling is needed"),
        (lambda: shrink(ON_STACKS, FIGURE_2), "does not meet"),
        (lambda: shrink(equidistributed(maj, ne), LARGE_SET), "100,000 members"),
        (lambda: shrink(bool, from_word([1] * 501)), "at most 500 rows"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.no_cover
def test_a_fault_in_step_b_2_3_is_missed_in_4_by_4_and_caught_by_a_probe(tmp_path):
    package = shutil.copytree(ROOT / "src/moonmaj", tmp_path / "moonmaj")
    module, step = package / "bijections/gamma.py", "region.lowest_left_above(ptr1)"
    source = module.read_text("utf-8")
    assert source.count(step) == 1
    module.write_text(source.replace(step, "ptr1"), "utf-8")
    program = (
        "from moonmaj import *;"
        "claims = [c for c in PAPER_CLAIMS if c.name.startswith('Theorem 5.')];"
        "print(verify(4, 4, claims=claims).ok, *(probe(c).ok for c in claims))"
    )
    run = subprocess.run(
        [sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True
    )
    assert run.stdout.split() == ["True", "False", "False", "False"]
