"""des and the tools of chapter 12, on shapes larger than those the chapter checks."""

import pickle
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

import literal
from moonmaj import Filling, des, from_word, lift, words
from moonmaj.objects.refinements import (
    _column_descents_by_chains,
    column_descents,
    exchange,
)
from strategies import fillings


@given(st.lists(st.integers(1, 5), min_size=1))
def test_des_of_a_rectangle_is_that_of_its_word(word):
    assert des(from_word(word)) == sum(a > b for a, b in pairwise(word))


@given(fillings())
def test_the_exchange_is_an_involution_that_swaps_two_sums(M):
    for c, (left, right) in enumerate(pairwise(M.shape.columns), 1):
        if left == right:
            N, s = exchange(M, c), M.sums
            assert N.sums == (*s[: c - 1], s[c], s[c - 1], *s[c + 1 :])
            assert (N.empty_rows, des(N)) == (M.empty_rows, des(M))
            assert literal.maj(N) == literal.maj(M)
            assert exchange(N, c) == M


@given(fillings())
def test_column_descents_are_those_of_the_definition(M):
    assert column_descents(M) == _column_descents_by_chains(M)


@given(st.permutations(range(1, 8)))
def test_column_descents_are_those_of_the_inverse_from_the_other_end(word):
    inverse_descents = {a for a in range(1, 7) if word.index(a) > word.index(a + 1)}
    assert column_descents(from_word(word)) == {7 - a for a in inverse_descents}


@given(fillings(height=8, width=6))
def test_maj_and_ne_are_lifts(M):
    assert lift(words.maj)(M) == literal.maj(M)
    assert pickle.loads(pickle.dumps(lift(words.inv)))(M) == literal.chains(M)[0]


def test_a_lift_gets_the_word_of_each_rectangle_alone():
    seen = []
    lift(lambda w: seen.append(w) or 0)(Filling([(1, 3), (1, 3), (1, 2)], [1, 3, 2]))
    assert seen == [[1, 3], [1, 2], [2]]
