"""A researcher's own objects go in and come out."""

import itertools
import subprocess
import sys
from collections import ChainMap
from math import nan
from random import Random
from types import SimpleNamespace

import numpy
import pandas
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import moonmaj
from moonmaj import (
    Filling,
    Fillings,
    Moon,
    count,
    from_word,
    parse,
    partitions,
    rank,
    unrank,
    words,
)
from moonmaj.base.polynomials import in_powers_of_q, polynomial
from samples import FIGURE_2
from strategies import fillings, set_partitions


@given(fillings())
@pytest.mark.no_cover
def test_matrices(M):
    assert Filling.from_cells(M.shape, numpy.array(M.cells[::-1], int)) == M
    rows = M.to_matrix()
    assert [" ".join(str(x).replace("None", ".") for x in row) for row in rows] == str(
        M
    ).splitlines()
    floats = [[nan if x is None else float(x) for x in row] for row in rows]
    masked = numpy.ma.masked_invalid(floats)
    frame = SimpleNamespace(to_numpy=lambda: numpy.array(floats))
    for matrix in rows, numpy.array(floats), masked, frame, sympy.Matrix(floats):
        assert Filling.from_matrix(matrix) == M


def test_ragged_rows_and_booleans():
    assert Filling.from_matrix([[0, 1], [1]]) == Filling([(1, 2), (1, 1)], [2, 1])
    assert Filling.from_matrix(numpy.eye(3, dtype=bool)).ones == (1, 2, 3)


def test_words_of_letters():
    numbers = ["imps".index(letter) for letter in "mississippi"]
    for word in "mississippi", list("mississippi"), numpy.array(list("mississippi")):
        assert words.descents(word) == [1, 4, 7, 10]
        assert (words.maj(word), words.inv(word)) == (22, words.inv(numbers))
        assert words.foata(word) == ["imps"[i] for i in words.foata(numbers)]
        assert "".join(words.foata_inverse(words.foata(word))) == "mississippi"
    assert list(map("".join, words.rearrangements("aba"))) == ["aab", "aba", "baa"]


def test_a_word_with_an_alphabet_of_its_own():
    class Word(list):
        to_integer_word = None

        def parent(self):
            return SimpleNamespace(sortkey_letters="bac".index)

    assert words.maj(Word("ca")) == 1
    with pytest.raises(ValueError, match="not in the usual order"):
        words.maj(Word("ab"))
    Word.parent = lambda self: SimpleNamespace(sortkey_letters=[2, 1].index)
    for function in words.maj, from_word:
        with pytest.raises(ValueError, match="not in the usual order"):
            function(Word([1, 2]))


def test_an_entry_that_is_nearly_1_is_refused():
    with pytest.raises(ValueError, match="row 1, column 1"):
        Filling.from_matrix([[1 + sympy.Rational(1, 10**30)]])


@given(set_partitions())
def test_only_the_order_of_labels_matters(P):
    statistics = partitions.crossings, partitions.nestings, partitions.pmaj
    expected = [statistic(P) for statistic in statistics]
    for label in lambda i: i - 1, lambda i: 7 * i - 50, lambda i: f"v{i:02}":
        blocks = [tuple(map(label, reversed(b))) for b in P if len(b) > 1]
        for given_as in blocks, set(map(frozenset, blocks)):
            assert [statistic(given_as) for statistic in statistics] == expected


def test_counts_that_come_with_their_values_are_not_taken_for_a_list():
    counts, shape = pandas.Series([2, 2, 1]).value_counts(), [(1, 2)] * 3
    assert Fillings(shape, counts.sort_index()) == Fillings(shape, [1, 2])
    assert polynomial(counts) == polynomial({1: 1, 2: 2}) == polynomial([0, 1, 2])
    assert in_powers_of_q(counts) == "q + 2q²"
    for labels in [0, 1], [1.0, 2.0], pandas.CategoricalIndex([1, 2]):
        assert Fillings(shape, pandas.Series([1, 2], labels)).sums == (1, 2)
    unclear = [2.0, 1.0], pandas.CategoricalIndex([2, 1]), ["c10", "c9"], [0, 2]
    labelled = (pandas.Series([1, 2], labels) for labels in unclear)
    for sums in counts, *labelled, ChainMap({1: 1, 2: 2}), pandas.DataFrame([[1, 2]]):
        with pytest.raises(ValueError, match=r"not 1 to 2 in order|list expected"):
            Fillings(shape, sums)
    with pytest.raises(ValueError, match="between 0 and"):
        polynomial({-1: 1})


def test_listers_do_not_recurse():
    assert next(partitions.set_partitions(5000)) == [list(range(1, 5001))]
    assert len(next(partitions.perfect_matchings(5000))) == 5000


def test_a_set_is_indexed_as_a_range_is():
    F = Fillings.containing(FIGURE_2)
    members = list(iter(F))
    assert len(F) == len(members) == 36
    assert [F[i] for i in range(-36, 36)] == members * 2
    assert F[numpy.int8(30) :: -7] == members[30::-7]
    assert Random(0).choice(F) == Random(0).choice(members)
    assert len(Fillings(F.shape, [0] * 6)) == 0
    for position in 36, -37:
        with pytest.raises(IndexError):
            F[position]
    with pytest.raises(TypeError):
        F[1.0]


def test_a_huge_set_overflows_only_in_len():
    F = Fillings(Moon([(1, 30)] * 30), [1] * 30)
    assert F and rank(F[-1]) == count(F) - 1
    with pytest.raises(OverflowError):
        len(F)


@given(fillings(height=40, width=12))
@pytest.mark.no_cover
def test_iteration_follows_the_ranks(M):
    F = Fillings.containing(M)
    for i, member in itertools.islice(enumerate(F), 0, 600, 37):
        assert member == unrank(F, i) == Filling(M.shape, member.ones)


@given(fillings(height=30, width=8), st.data())
def test_a_slice_is_the_members_at_its_positions(M, data):
    F = Fillings.containing(M)
    start = data.draw(st.integers(0, moonmaj.count(F)))
    step = data.draw(st.sampled_from([1, 2, 7, 100, -1, -3, -100]))
    chosen = slice(start, max(0, start + step * data.draw(st.integers(0, 40))), step)
    assert F[chosen] == [unrank(F, i) for i in range(moonmaj.count(F))[chosen]]


def test_a_slice_from_the_middle_runs_to_the_end():
    F = Fillings([(1, 6)] * 8, [2, 1, 1, 2, 1, 1])
    assert F[7_777:] == list(F)[7_777:] != []


def test_latex_is_a_diagram_that_reads_back(monkeypatch):
    by_sympy = sympy.latex(FIGURE_2)
    assert parse(by_sympy) == FIGURE_2
    assert parse(sympy.latex(FIGURE_2.shape)).shape == FIGURE_2.shape
    packages = []
    latex = SimpleNamespace(add_package_to_preamble_if_available=packages.append)
    monkeypatch.setitem(sys.modules, "sage.misc.latex", SimpleNamespace(latex=latex))
    assert (FIGURE_2._latex_(), packages) == (by_sympy, ["ytableau"])


@pytest.mark.parametrize("word", ["", "aa", "abc", "banana"])
def test_rearrangements_come_once_and_in_order(word):
    assert list(words.rearrangements(word)) == sorted(set(itertools.permutations(word)))


@pytest.mark.parametrize("kind", ["Int64", "Float64", "boolean", object])
def test_a_data_frame_with_missing_values(kind):
    frame = pandas.DataFrame(FIGURE_2.to_matrix()).convert_dtypes().astype(kind)
    assert Filling.from_matrix(frame) == FIGURE_2


@pytest.mark.parametrize("kind", ["coo_matrix", "csr_matrix", "dia_array", "dok_array"])
def test_sparse_matrices(kind):
    matrix = getattr(sparse, kind)(numpy.array([[0, 1], [0, 0], [1, 0]]))
    assert Filling.from_matrix(matrix) == Filling([(1, 2)] * 3, [2, None, 1])
    with pytest.raises(ValueError, match="from_cells"):
        Filling.from_matrix(getattr(sparse, kind)((5000, 5000)))


def test_sympys_display_in_a_notebook_needs_no_package():
    program = (
        "import sympy, moonmaj; from IPython import InteractiveShell;"
        "shell = InteractiveShell.instance(); M = moonmaj.parse('.1\\n10');"
        "sympy.init_printing(use_latex='mathjax', ip=shell);"
        "print(shell.display_formatter.format([M])[0]['text/latex'])"
    )
    shown = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert r"\begin{bmatrix} & 1 \\ 1 & 0\end{bmatrix}" in shown
