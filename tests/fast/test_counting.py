"""Products, ranks, samples and moments."""

from collections import Counter
from fractions import Fraction
from itertools import islice
from math import comb
from random import Random
from statistics import mean, pvariance

import numpy
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import moonmaj
from moonmaj import (
    Fillings,
    Moon,
    coefficients,
    count,
    maj,
    rank,
    unrank,
)
from moonmaj.fast import expansion
from moonmaj.formula.product import multinomial_by_factorials, product_formula
from samples import FIGURE_2, SHAPE
from strategies import fillings

HUGE = Fillings(Moon([(1, 40)] * 700 + [(5, 30)] * 100), [20] * 40)


@pytest.fixture(params=["flint", "lists"])
def either_path(request, monkeypatch):
    if request.param == "flint":
        pytest.importorskip("flint")
    else:
        monkeypatch.setattr(expansion, "has_flint", lambda: False)


def test_multinomials_against_division(either_path):
    rng = Random(2)
    for _ in range(60):
        parts = [rng.randint(-1, 9) for _ in range(rng.randint(0, 5))]
        assert moonmaj.q_multinomial(parts) == multinomial_by_factorials(parts)


def test_a_large_binomial_at_two_points(either_path):
    p = moonmaj.q_binomial(90, 41)
    assert (p.eval(1), p.eval(-1)) == (comb(90, 41), 0)
    at_2 = sympy.prod(sympy.Rational(2 ** (49 + i) - 1, 2**i - 1) for i in range(1, 42))
    assert p.eval(2) == at_2


@given(fillings())
@pytest.mark.no_cover
def test_the_fast_product_is_the_plain_one(M):
    F = Fillings.containing(M)
    assert moonmaj.generating_function(F) == product_formula(F)
    assert moonmaj.product_form(F).subs("q", 3) == product_formula(F).eval(3)


@pytest.mark.parametrize("sums", [[0] * 6, [7, 0, 0, 0, 0, 0], [9] * 6])
def test_sums_that_no_filling_meets(sums):
    F = Fillings(SHAPE, sums)
    assert (list(F), count(F), moonmaj.product_form(F)) == ([], 0, 0)
    assert moonmaj.generating_function(F).is_zero
    assert product_formula(F).is_zero
    assert moonmaj.distribution(maj, F).is_zero
    assert moonmaj.chain_generating_function(F).is_zero


@given(fillings(7, 5))
def test_formulas_against_enumeration(M):
    F = Fillings.containing(M)
    members = list(F)
    values = [Fraction(maj(N)) for N in members]
    assert (count(F), rank(M)) == (len(members), members.index(M))
    assert unrank(F, rank(M)) == M
    assert moonmaj.maj_mean(F) == mean(values)
    assert moonmaj.maj_variance(F) == pvariance(values)
    assert moonmaj.distribution(maj, F) == moonmaj.generating_function(F)
    joint = moonmaj.joint_distribution([moonmaj.ne, moonmaj.se], F)
    assert joint == moonmaj.chain_generating_function(F)


def test_joint_distributions_name_their_variables():
    p = moonmaj.joint_distribution([maj, moonmaj.ne, moonmaj.se], [FIGURE_2])
    assert p.as_expr() == sympy.sympify("q1**4 * q2**5 * q3")
    assert moonmaj.joint_distribution([maj], [FIGURE_2]) == sympy.Poly("q**4")


@given(st.integers(0, 10**1000))
@pytest.mark.no_cover
def test_ranks_in_a_huge_set(position):
    M = unrank(HUGE, position)
    assert (M in HUGE, rank(M)) == (True, position)


def test_ranks_follow_iteration_in_a_huge_set():
    assert [unrank(HUGE, i) for i in range(5)] == list(islice(HUGE, 5))


@pytest.mark.no_cover
def test_sampling_is_uniform():
    F, rng = Fillings.containing(FIGURE_2), Random(0)
    drawn = Counter(moonmaj.sample(F, rng) for _ in range(36 * 200))
    assert set(drawn) == set(F)
    chi_squared = sum((n - 200) ** 2 / 200 for n in drawn.values())
    assert chi_squared < 67  # exceeded one time in a thousand, at 35 degrees of freedom


@pytest.mark.parametrize("seeded", [int, Random, numpy.random.default_rng])
def test_a_seed_repeats_a_sample(seeded):
    one, again, other = (moonmaj.sample(HUGE, seeded(n)) for n in (1, 1, 2))
    assert one in HUGE
    assert one == again != other


def test_long_coefficients_print_in_full(capsys):
    moonmaj.show(moonmaj.q_binomial(2, 1) * 10**5000)
    assert capsys.readouterr().out == "{0} + {0}q\n".format("1" + "0" * 5000)
    assert coefficients(moonmaj.q_binomial(2, 3)) == []
