"""The fast statistics against the definitions."""

from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sympy.combinatorics import Permutation

import literal
import moonmaj
from moonmaj import maj, ne, partitions, se, words
from moonmaj.bijections.foata import foata, foata_inverse
from moonmaj.fast import sweeps
from moonmaj.formula.insertion import descent_sequence
from moonmaj.objects.arc_diagrams import (
    crossings_by_pairs,
    nestings_by_pairs,
    pmaj_by_words,
)
from moonmaj.objects.descents import inv_by_pairs, maj_by_descents
from moonmaj.objects.major_index import (
    column_rectangle,
    maj_by_columns,
    maj_by_rectangles,
    maximal_rectangles,
    written_sum,
)
from samples import FIGURE_2, random_filling
from strategies import any_words, fillings, set_partitions


@pytest.fixture(params=[0, sweeps.SHORT], ids=["tree", "list"], scope="module")
def either_way(request):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sweeps, "SHORT", request.param)
        yield


pytestmark = pytest.mark.usefixtures("either_way")


@given(fillings())
@pytest.mark.no_cover
def test_statistics_are_the_literal_definitions(M):
    assert maj(M) == maj_by_rectangles(M) == maj_by_columns(M) == literal.maj(M)
    listed = len(moonmaj.ne_chains(M)), len(moonmaj.se_chains(M))
    assert (ne(M), se(M)) == listed == literal.chains(M)


def test_the_written_sums_of_examples_2_3_and_2_4():
    shape = FIGURE_2.shape
    assert written_sum(FIGURE_2, maximal_rectangles(shape)) == "(2+2+1+1)−(2+0+0) = 4"
    by_columns = [column_rectangle(shape, c) for c in (6, 1, 5, 4, 3, 2)]
    assert written_sum(FIGURE_2, by_columns) == "(2+2+1+1+1+0)−(2+1+0+0+0) = 4"


def test_fast_statistics_on_large_fillings():
    rng = Random(1)
    for height, width in (300, 5), (200, 200), (20, 1000):
        M = random_filling(rng, height, width)
        assert maj(M) == maj_by_rectangles(M)
        assert (ne(M), se(M)) == (len(moonmaj.ne_chains(M)), len(moonmaj.se_chains(M)))


@given(any_words)
def test_words(w):
    assert (words.inv(w), words.maj(w)) == (inv_by_pairs(w), maj_by_descents(w))
    assert words.inv(words.foata(w)) == words.maj(w)
    assert words.foata_inverse(words.foata(w)) == w
    assert (words.foata(w), words.foata_inverse(w)) == (foata(w), foata_inverse(w))
    assert sorted(descent_sequence(w)) == list(range(len(w) + 1))


@given(st.permutations(range(12)))
def test_permutations_against_sympy(w):
    p = Permutation(w)
    assert words.inv(w) == p.inversions()
    assert words.descents(w) == [i + 1 for i in p.descents()]


@given(set_partitions())
def test_partitions(P):
    assert partitions.crossings(P) == crossings_by_pairs(P)
    assert partitions.nestings(P) == nestings_by_pairs(P)
    assert partitions.pmaj(P) == pmaj_by_words(P)
    assert (
        moonmaj.to_set_partition(moonmaj.from_set_partition(P), sum(map(len, P))) == P
    )


def test_seeded_fillings_whose_rows_start_far_from_column_1():
    rng = Random(4)
    for _ in range(20):
        M = random_filling(rng, 16, 16)
        assert (ne(M), se(M)) == literal.chains(M)
        assert maj(M) == maj_by_rectangles(M)


@pytest.mark.parametrize(
    ("statistic", "relative"),
    [(maj, "words.maj"), (ne, "words.inv"), (se, "partitions.nestings")],
)
def test_a_list_is_sent_to_the_statistics_relative(statistic, relative):
    with pytest.raises(ValueError, match=f"; use {relative} for"):
        statistic([2, 1])
