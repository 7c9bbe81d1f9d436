"""A claim answers with a truth value, whichever function tries it."""

import copy
from functools import cache
from math import nan
from operator import attrgetter, not_

import numpy as np
import pytest
import sympy

from moonmaj import (
    Claim,
    Fillings,
    Report,
    arrays,
    assume,
    check,
    distribution,
    equidistributed,
    from_word,
    lift,
    maj,
    ne,
    ne_chains,
    probe,
    search,
    shrink,
    verify,
)

M = from_word([1, 3, 2])
x = sympy.Symbol("x")


async def forgotten():
    return False


def stops(case):
    return next(iter(()))


def coroutine(case):
    (waiting := forgotten()).close()
    return waiting


NO_VERDICT = {
    "a list of truths": lambda case: [True, False],
    "a truth and a reason": lambda case: (False, "why"),
    "cases with their truths": lambda case: [(case, False)],
    "a set of truths": lambda case: {False},
    "a dictionary of truths": lambda case: {"a": False},
    "its values": lambda case: {"a": False}.values(),
    "NumPy's truths": lambda case: [np.False_],
    "SymPy's truths": lambda case: [sympy.false],
    "a list of reports": lambda case: [search(bool, 1, 1)],
    "a function": lambda case: lambda: False,
    "a method": lambda case: M.to_matrix,
    "a claim": lambda case: equidistributed(maj, ne),
    "a coroutine": coroutine,
    "a message": lambda case: "False",
    "an exception": lambda case: ValueError("why"),
    "NaN": lambda case: nan,
    "an equation": lambda case: sympy.Eq(x, 1),
    "an array": lambda case: np.array([True, False]),
    "a report with an error": lambda case: search(stops, 1, 1),
    "an error": lambda case: case.one,
    "the end of an iterator": stops,
    "None": lambda case: None,
    "None, after a guard": lambda case: True if maj(M) == 0 else None,
    "a pair": lambda case: (maj(M), ne(M)),
    "0": lambda case: 0,
    "1": lambda case: 1,
    "NumPy's 1": lambda case: np.int8(1),
    "an empty list": lambda case: [],
    "a list of chains": lambda case: ne_chains(M),
    "a generator": lambda case: (False for _ in "a"),
    "an array of one truth": lambda case: np.array([True]),
    "a formula": lambda case: x & sympy.Symbol("y"),
    "a symbol": lambda case: x,
    "the class of reports": lambda case: Report,
    "a hypothesis that is no truth value": lambda case: assume([False]),
}
FALSE = {
    "False": lambda case: False,
    "a refuted search": lambda case: search(lambda M: False, 1, 1),
    "NumPy's False": lambda case: np.False_,
    "SymPy's false": lambda case: sympy.Eq(1, 2),
}
TRUE = {
    "True": lambda case: True,
    "NumPy's True": lambda case: np.True_,
    "SymPy's true": lambda case: sympy.Eq(1, 1),
    "a search that holds": lambda case: search(bool, 1, 1),
    "a hypothesis that is met": lambda case: assume(np.True_),
}


def by_report(run):
    def verdict(claim):
        report = run(claim)
        if report.error is not None:
            assert str(report.untested) in str(report) and repr(report.error) in str(
                report
            )
            return None
        return report.ok

    return verdict


def by_exception(run):
    def verdict(claim):
        try:
            return run(claim)
        except Exception as error:
            if "nothing to shrink" in str(error):
                return True
            assert repr(M) in error.__notes__[-1]
            return None

    return verdict


@pytest.fixture(params=["search", "verify", "probe", "shrink", "check"])
def verdict(request, capsys):
    """True, False, or None for a case that could not be tested."""

    def checked(claim):
        check(lambda case: claim.applies_to(case.shape) and claim.holds(case), [M])
        return capsys.readouterr().out.startswith("Holds")

    return {
        "search": by_report(lambda claim: search(claim, 2, 2)),
        "verify": by_report(lambda claim: verify(2, 2, claims=[claim])),
        "probe": by_report(lambda claim: probe(claim, 3, 3, tries=5)),
        "shrink": by_exception(lambda claim: not shrink(claim, M)),
        "check": by_exception(checked),
    }[request.param]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("about_sets", [False, True])
@pytest.mark.parametrize(
    ("table", "expected"), [(NO_VERDICT, None), (FALSE, False), (TRUE, True)]
)
def test_one_rule(verdict, about_sets, table, expected):
    found = {
        name: verdict(Claim(name, holds, about_sets)) for name, holds in table.items()
    }
    assert found == dict.fromkeys(table, expected)


@pytest.mark.parametrize(
    ("claim", "said", "where"),
    [
        (lambda M: None, "gave None, not True or False; is a return missing?", (1,)),
        (maj, "gave 0, not True or False; compare it with something, or wrap", (1,)),
        (lambda M: (c > 0 for c in M.sums), "wrap it in all(...)", (1,)),
        (lambda M: M.to_matrix, "is a call missing?", (1,)),
        (lambda M: maj(M) == ne(M) or (maj(M), ne(M)), "gave (1, 2), not", (2, 2, 1)),
    ],
)
def test_the_report_shows_the_case_the_answer_and_the_remedy(claim, said, where):
    report = search(claim, 3, 3)
    assert (bool(report), report.untested.ones) == (False, where)
    assert said in str(report)


def test_a_polynomial_is_a_value():
    def polynomial(M):  # callable, and yet a value
        return sympy.Poly(x ** maj(M), x)

    assert search(equidistributed(polynomial, polynomial), 2, 2)


@pytest.mark.parametrize("name", ["an error", "a list of truths", "None", "1"])
def test_the_rule_holds_for_applies_to(name):
    claim = Claim("any", bool, applies_to=NO_VERDICT[name])
    for report in search(claim, 2, 2), verify(2, 2, claims=[claim]), probe(claim):
        assert not report.ok and report.untested and report.counterexample is None
    with pytest.raises((AttributeError, ValueError), match=r"'one'|applies_to gave"):
        shrink(claim, M)


@pytest.mark.parametrize(
    "statistic",
    [
        lambda M: nan,
        lambda M: sympy.nan,
        lambda M: None,
        lambda M: (0, float("nan")),
        lambda M: maj,
        lambda M: lift(len),
        lambda M: cache(maj),
        lambda M: (0, attrgetter("ones")),
        lambda M: iter(M.ones),
        stops,
    ],
)
def test_a_statistic_without_a_value_agrees_with_nothing(statistic):
    claim = equidistributed(statistic, statistic)
    for report in search(claim, 2, 2), verify(2, 2, claims=[claim]), probe(claim):
        assert report.error is not None and report.counterexample is None
    with pytest.raises((RuntimeError, ValueError)):
        distribution(statistic, [M])


def test_a_report_counts_what_was_tried(tmp_path):
    claim = equidistributed(maj, ne, applies_to=lambda shape: shape.is_rectangle)
    report = search(claim, 3, 3)
    assert (report.shapes, report.fillings, report.passed_over) == (9, 137, (65, 1392))
    assert "in 137 fillings of 9 shapes.\nThe other 1,392 fillings" in str(report)
    for _ in "afresh", "from the checkpoint":
        assert verify(3, 3, claims=[claim], checkpoint=tmp_path / "run") == report


def test_a_claim_cannot_change_what_another_sees():
    def empties(members):
        return not members.clear()

    claims = [Claim("empties", empties, about_sets=True), lambda M: maj(M) == 0]
    assert maj(verify(2, 2, claims=claims).counterexample) == 1


def test_a_statistic_on_arrays_cannot_change_what_another_sees():
    def spoils(shape, ones):
        ones[:] = 0
        return ones[:, 0]

    def top(shape, ones):
        return ones[:, 0]

    assert arrays.search(spoils, top, 2, 2).counterexample
    assert not arrays.same_distributions(spoils, top, [(1, 2)])


def test_nan_on_arrays_is_no_counterexample():
    def no_number(shape, ones):
        return np.full(len(ones), nan)

    assert arrays.search(no_number, no_number, 2, 2).untested
    with pytest.raises(ValueError, match="NaN on Filling"):
        arrays.same_distributions(no_number, no_number, [(1, 1)])


def test_a_pair_of_statistics_on_arrays():
    def pair(shape, ones):
        return arrays.maj(shape, ones), arrays.ne(shape, ones)

    report = arrays.search(pair, lambda *given: pair(*given)[::-1], 4, 2)
    assert Fillings.containing(report.counterexample) == Fillings([(1, 2)] * 4, [2, 2])
    assert (1, 2) in report.distributions[0][1]


def test_a_report_is_true_only_if_the_claim_held():
    reports = [search(claim, 1, 1) for claim in (bool, not_, lambda M: M.one)]
    assert list(map(bool, reports)) == [True, False, False]
    assert isinstance(copy.copy(reports[2]).error, AttributeError)


def test_exhaustive_and_random_evidence_are_not_added():
    whole, random = search(bool, 2, 2), probe(bool, tries=5)
    false, refuted = search(not_, 1, 1), probe(not_)
    assert str(whole + random) == str(random + whole) == f"{whole}\n{random}"
    both = whole + random + whole + random
    assert (both.exhaustive, both.cases) == (whole + whole, (("bool", 10),))
    assert "exhaustive=Report(" in repr(both)
    assert str(false + random) == str(random + false) == str(false)
    assert str(whole + refuted) == str(refuted)
