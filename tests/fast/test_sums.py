"""The summed product formula, and the fillings that it counts."""

from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sympy import bell, binomial
from sympy.functions.combinatorial.numbers import stirling

import literal
from moonmaj import Moon, all_fillings, coefficients, moons, summed_generating_function
from moonmaj.fast import sums
from moonmaj.objects import placements
from strategies import fillings

bounds = st.none() | st.integers(0, 6)


def counts(shape, **bounds):
    return coefficients(summed_generating_function(shape, **bounds))


def staircase(n):
    return Moon.from_lengths(range(n - 1, 0, -1))


def filtered(shape, empty_rows, size, max_sum):
    return [
        M
        for M in all_fillings(shape, empty_rows)
        if size in (None, len(M.cells)) and (max_sum is None or max(M.sums) <= max_sum)
    ]


@given(fillings(5, 4), bounds, bounds, st.booleans())
def test_against_enumeration(M, size, max_sum, has_flint):
    listed = filtered(M.shape, True, size, max_sum)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sums, "has_flint", lambda: has_flint)
        found = counts(M.shape, size=size, max_sum=max_sum)
    assert dict(enumerate(found)) == Counter(literal.chains(N)[0] for N in listed)


@given(fillings(5, 4), st.booleans(), bounds, bounds)
def test_listing_is_filtering(M, empty_rows, size, max_sum):
    listed = all_fillings(M.shape, empty_rows, size=size, max_sum=max_sum)
    assert list(listed) == filtered(M.shape, empty_rows, size, max_sum)


def test_listing_meets_no_dead_end(monkeypatch):
    asked, most = [], placements._most
    monkeypatch.setattr(placements, "_most", lambda *a: asked.append(a) or most(*a))
    [M] = all_fillings(staircase(31), size=30, max_sum=1)
    assert M.ones == tuple(range(30, 0, -1))
    assert len(asked) <= 30 * 31


def test_the_shape_with_no_rows():
    assert [counts([], size=size) for size in (None, 0, 1)] == [[1], [1], []]
    assert [M.ones for M in all_fillings(Moon([]), size=0)] == [()]


def test_matchings_against_a067311():
    diagrams = [shape for shape in moons(4, 4) if shape.is_ferrers]
    total = sum(summed_generating_function(S, size=4, max_sum=1) for S in diagrams)
    assert coefficients(total) == [14, 28, 28, 20, 10, 4, 1]


def test_set_partitions_against_bell_stirling_and_narayana():
    assert sum(counts(staircase(40), max_sum=1)) == bell(40)
    for n, k in (25, 1), (25, 7), (25, 25):
        found = counts(staircase(n), size=n - k, max_sum=1)
        assert sum(found) == stirling(n, k)
        assert found[0] == binomial(n, k) * binomial(n, k - 1) / n


def test_a_large_shape_with_few_1s():
    assert sum(counts([(1, 500)] * 500, size=2, max_sum=1)) == 500**2 * 499**2 // 2
    assert counts([(1, 500)] * 500, size=10**9) == []


@pytest.mark.parametrize(
    ("bounds", "message"),
    [
        ({}, "the limit is"),
        ({"size": -1}, "cannot be negative"),
        ({"max_sum": -1}, "max_sum cannot be negative"),
        ({"max_sum": 1.5}, "max_sum is 1.5"),
    ],
)
def test_refusals(bounds, message):
    with pytest.raises(ValueError, match=message):
        counts(staircase(1000), **bounds)


@pytest.mark.parametrize(
    "options", ["--size 1", "--max-sum 1", "--all --product", "--all --sums 1,1"]
)
def test_the_command_refuses_options_that_do_not_fit(cli, options):
    status, output, errors = cli("gf", "--word", "12", *options.split())
    assert (status, output, "--all" in errors) == (2, "", True)
