"""Every value of maj on a few small sets, against the literal definition."""

from collections import Counter, defaultdict
from fractions import Fraction
from functools import cache, partial
from itertools import islice
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

import literal
from moonmaj import Fillings, maj, maj_counts, ne, sample, with_maj, with_ne
from moonmaj.fast import given_maj
from samples import FIGURE_2
from strategies import fillings

SETS = [
    Fillings.containing(FIGURE_2),
    Fillings([(1, 2)] * 6, [3, 3]),
    Fillings([(1, 3)] * 5, [2, 1, 2]),
]


@cache
def by_maj(F):
    members = defaultdict(list)
    for M in F:
        members[literal.maj(M)].append(M)
    return dict(members)


class Dice:
    """Throws what it is told to, then zeros, and notes how many sides each die had."""

    def __init__(self, throws):
        self.throws, self.sides = iter(throws), []

    def randrange(self, sides):
        self.sides.append(sides)
        return next(self.throws, 0)


def exact_chances(draw):
    """The probability of each result, from every way that the dice can fall."""
    chances, untried = Counter(), [((), Fraction(1))]
    while untried:
        throws, chance = untried.pop()
        result = draw(dice := Dice(throws))
        for i, sides in enumerate(dice.sides[len(throws) :]):
            chance /= sides
            untried += [((*throws, *[0] * i, n), chance) for n in range(1, sides)]
        chances[result] += chance
    return chances


@pytest.mark.parametrize("F", SETS)
def test_the_members_with_each_maj_are_listed_once(F):
    for k in range(-1, len(by_maj(F)) + 1):
        assert Counter(with_maj(F, k)) == Counter(by_maj(F).get(k, []))


@pytest.mark.parametrize("F", SETS)
def test_sampling_by_maj_is_exactly_uniform(F):
    for k, members in by_maj(F).items():
        chances = exact_chances(partial(given_maj.sample_with_maj, F, k))
        assert chances == dict.fromkeys(members, Fraction(1, len(members)))


@pytest.mark.parametrize(
    ("k", "work"), [(1, 3 + 2), (3, 5 * 3 + 3 * 2), (8, 5 * 6 + 3 * 2)]
)
def test_the_limit_on_work_counts_the_passes_for_each_power_needed(
    monkeypatch, k, work
):
    F = SETS[2]  # its binomials are (5, 2), (3, 1) and (2, 2), of degrees 6, 2 and 0
    monkeypatch.setattr(given_maj, "MAX_WORK", work)
    assert given_maj.sample_with_maj(F, k, Dice([])) in by_maj(F)[k]
    monkeypatch.setattr(given_maj, "MAX_WORK", work - 1)
    with pytest.raises(ValueError, match=f"over {work - 1} steps"):
        given_maj.sample_with_maj(F, k, Dice([]))


@pytest.mark.parametrize("ask", [with_maj, lambda F, k: sample(F, maj=k)])
def test_a_fractional_maj_is_refused_by_name(ask):
    with pytest.raises(ValueError, match=r"^the major index\b.*not an integer"):
        ask(SETS[0], 1.5)


@pytest.mark.parametrize("F", SETS)
def test_listing_and_sampling_by_ne(F):
    for k in range(len(by_maj(F))):
        members = [M for M in F if literal.chains(M)[0] == k]
        assert Counter(with_ne(F, k)) == Counter(members)
        chances = exact_chances(partial(given_maj.sample_with_ne, F, k))
        assert chances == dict.fromkeys(members, Fraction(1, len(members)))


@given(fillings(), st.integers(0, 30))
def test_the_first_counts_are_those_of_the_whole_product(M, k):
    F = Fillings.containing(M)
    assert maj_counts(F, up_to=k) == (maj_counts(F) + [0] * k)[: k + 1]


def test_an_empty_set_has_no_member_of_any_value():
    F = Fillings([(1, 1)], [2])
    assert (maj_counts(F, up_to=2), list(with_ne(F, 0))) == ([0, 0, 0], [])


def test_small_questions_about_a_huge_set():
    n = 1000
    F = Fillings([(1, n)] * n, [1] * n)
    # Up to q⁴, [n]! is (1 − q − q²) / (1 − q)ⁿ, by the pentagonal number theorem.
    expected = comb(n + 3, 4) - comb(n + 2, 3) - comb(n + 1, 2)
    assert maj_counts(F, up_to=4)[4] == expected == 41_749_457_750
    assert [M.ones for M in with_maj(F, 0)] == [tuple(range(1, n + 1))]
    assert [maj(M) for M in islice(with_maj(F, 1), 5)] == [1] * 5
    assert (maj(sample(F, 1, maj=4)), ne(sample(F, 1, ne=4))) == (4, 4)
