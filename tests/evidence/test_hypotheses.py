"""A case that fails `assume` is neither evidence nor a counterexample."""

from concurrent.futures import ProcessPoolExecutor
from functools import partial

import pytest

from moonmaj import (
    Claim,
    assume,
    check,
    equidistributed,
    fillings_within,
    from_word,
    maj,
    ne,
    probe,
    search,
    shrink,
    verify,
)

SYMMETRIC = equidistributed(lambda M: (maj(M), ne(M)), lambda M: (ne(M), maj(M)))


def is_rooks(M):
    return max(M.sums) == 1


def about_rooks(M):
    return assume(is_rooks(M))


def about_sets_of_rooks(members):
    return assume(is_rooks(members[0]))


def symmetric_if_single(members):
    assume(set(members[0].sums) == {1})
    return SYMMETRIC.holds(members)


@pytest.mark.parametrize("about_sets", [False, True])
def test_the_counts_are_those_of_filtering(about_sets):
    def cases(fillings):
        return len(
            {(M.shape, M.sums, M.empty_rows) if about_sets else M for M in fillings}
        )

    every = list(fillings_within(3, 3))
    rooks = list(filter(is_rooks, every))
    claim = Claim("c", about_sets_of_rooks if about_sets else about_rooks, about_sets)
    report = search(claim, 3, 3)
    assert (report.fillings, report.passed_over[1]) == (len(rooks), 1529 - len(rooks))
    met, skipped = cases(rooks), cases(every) - cases(rooks)
    assert (report.cases, report.skipped) == ((("c", met),), (("c", skipped),))
    assert f"{met:,}  c ({skipped:,} skipped)" in str(report)
    assert verify(3, 3, claims=claim) == report


def test_a_filling_counts_if_any_claim_was_tested_on_it():
    claims = [about_rooks, lambda M: assume(max(M.sums) == 2)]
    tested = [M for M in fillings_within(3, 2) if max(M.sums) in (1, 2)]
    assert verify(3, 2, claims=claims).fillings == len(tested)


def test_it_works_in_other_processes_and_on_dask(dask_cluster):
    from distributed import Client

    run = partial(verify, 3, 3, claims=[about_rooks])
    with ProcessPoolExecutor(1) as pool:
        assert run(executor=pool) == search(about_rooks, 3, 3)
    with Client(dask_cluster) as client:
        assert run(executor=client.get_executor()) == search(about_rooks, 3, 3)


def test_check_counts_the_cases_that_it_skips(capsys):
    check(lambda n: assume(n % 2 == 0) and n != 3, range(5))
    check(lambda n: assume(n != 1) and n < 1, range(5))
    assert capsys.readouterr().out.splitlines() == [
        "Holds in all 3 cases that meet the hypothesis (2 skipped).",
        "Fails in case 3: 2",
    ]


@pytest.mark.parametrize(
    "idle",
    [
        Claim("idle", lambda M: assume(False)),
        Claim("idle", lambda M: assume(False), about_sets=True),
        Claim("idle", lambda M: False, applies_to=lambda shape: False),
    ],
)
@pytest.mark.parametrize(
    "run",
    [
        lambda claim: search(claim, 2, 2),
        lambda claim: probe(claim, 2, 2, tries=2),
        lambda claim: verify(2, 2, claims=[bool, claim]),
        lambda claim: shrink(claim, from_word([1])),
        lambda claim: check(lambda M: assume(False), [from_word([1])]),
    ],
)
def test_a_hypothesis_that_nothing_meets_is_an_error(idle, run):
    with pytest.raises(ValueError, match=r"meets? the hypothesis"):
        run(idle)


def test_a_probe_draws_until_it_has_its_tries_or_reaches_its_limit():
    drawn = []

    def one_in(n, M):
        drawn.append(M)
        return assume(len(drawn) % n == 0)

    for n, cases, draws in (7, 3, 21), (120, 2, 300):
        drawn.clear()
        report = probe(Claim("c", partial(one_in, n)), 2, 2, tries=3)
        assert (report.cases, len(drawn)) == ((("c", cases),), draws)
        assert report.skipped == (("c", draws - cases),)


def test_shrinking_keeps_to_the_hypothesis():
    small = shrink(
        lambda M: about_rooks(M) and maj(M) == ne(M), from_word([1, 2, 4, 3])
    )
    assert is_rooks(small) and maj(small) != ne(small)


@pytest.mark.no_cover
@pytest.mark.parametrize("seed", range(20))
def test_a_probe_refutes_the_symmetry_on_sets_with_single_1s(seed):
    found = probe(Claim("c", symmetric_if_single, True), rng=seed).counterexample
    assert set(found.sums) == {1}
