"""What moonmaj, NumPy, SymPy and pandas print today is read, and never misread."""

import json
from random import Random

import numpy
import pandas
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.combinatorics import Partition, Permutation

from moonmaj import Filling, parse, parse_partition, parse_word
from moonmaj.tools.reading.json_form import to_json
from samples import random_filling
from strategies import fillings


def matrix_of(filling, missing):
    lines = str(filling).split("\n")
    return [[missing if e == "." else int(e) for e in line.split()] for line in lines]


@pytest.mark.parametrize("seed", range(12))
def test_what_numpy_and_sympy_really_print(seed):
    rng = Random(seed)
    M = random_filling(rng, 1 + seed % 5, rng.choice([1, 2, 3, 30]))
    floats = numpy.array(matrix_of(M, numpy.nan))
    arrays = [floats, floats.astype("float32"), numpy.array(matrix_of(M, None))]
    if "." not in str(M):
        arrays += [floats.astype("int8"), floats.astype(bool)]
    texts = [show(array) for array in arrays for show in (str, repr)]
    texts.append(str([list(row) for row in floats]))
    matrix = sympy.Matrix(matrix_of(M, sympy.nan))
    for show in str, repr, sympy.srepr, sympy.latex, sympy.maple_code:
        texts.append(show(matrix))
    for in_unicode in True, False:
        texts.append(sympy.pretty(matrix, use_unicode=in_unicode, num_columns=50))
    for text in texts:
        assert parse(text) == parse(f"M = \n{text}\n") == M, text


def assert_read_or_small_and_refused(text, M):
    try:
        assert parse(text) == M, text
    except ValueError:
        assert min(M.shape.height, M.shape.width) < 3, text


@pytest.mark.no_cover
@given(fillings(2, 2) | fillings(3, 3) | fillings(6, 6))
def test_what_is_printed_by_default_is_read_or_refused(M):
    for text in str(M), repr(M), json.dumps(to_json(M)), sympy.latex(M):
        assert parse(text) == M, text
    array, frame = numpy.array(M.to_matrix()), pandas.DataFrame(M.to_matrix())
    floats, matrix = array.astype(float), sympy.Matrix(matrix_of(M, sympy.nan))
    texts = [show(x) for x in (array, floats, frame, matrix) for show in (str, repr)]
    for text in *texts, sympy.pretty(matrix), sympy.latex(matrix), frame.to_csv():
        assert_read_or_small_and_refused(text, M)


@pytest.mark.no_cover
@given(st.data(), st.integers(1, 4), st.integers(1, 4), st.sampled_from(",;\t"))
def test_a_csv_of_0s_and_1s_is_always_that_filling(data, height, width, separator):
    ones = st.lists(st.none() | st.integers(1, width), min_size=height, max_size=height)
    M = Filling([(1, width)] * height, data.draw(ones))
    assert parse(str(M).replace(" ", separator)) == M


@given(st.lists(st.integers(0, 12), min_size=1, max_size=8))
def test_a_series_is_its_values(word):
    series = pandas.Series(word)
    for text in str(series), str(series.rename("w")), series.to_csv():
        assert parse_word(text) == word, text
    assert parse_word(str(series.sort_values())) == sorted(word)


def test_sympys_permutations_and_partitions():
    rng = Random(1)
    for size in [*range(1, 10)] * 5 + [12, 30]:
        word = rng.sample(range(size), size)
        p = Permutation(word)
        texts = [repr(p), sympy.sstr(p, perm_cyclic=False)]
        texts += [
            sympy.pretty(p, perm_cyclic=False, use_unicode=u, wrap_line=False)
            for u in (True, False)
        ]
        for text in texts:
            assert parse_word(text) == word, text
    for show in str, sympy.latex:
        assert parse_word(show(Permutation([2, 3, 0, 1, 4]))) == [2, 3, 0, 1, 4]
    with pytest.raises(ValueError, match="element 1 is in no block"):
        parse_partition(str(Partition([12])))
    assert parse_word("Permutation([1, 0], size=4)") == [1, 0, 2, 3]
    for show in str, sympy.srepr, sympy.pretty, sympy.latex:
        assert parse_partition(show(Partition([1, 4], [2], [3]))) == [[1, 4], [2], [3]]
        assert parse_partition(show(Partition([0, 2], [1]))) == [[1, 3], [2]]


def test_missing_values_and_a_named_index_of_pandas():
    M = Filling([(2, 3), (1, 3), (1, 3)], [3, 2, 1])
    frame = pandas.DataFrame(M.to_matrix()).astype("Int64")
    for table, width in (frame, 13), (frame.rename_axis("row"), 15):
        wrapped = table.to_string(line_width=width)
        assert "<NA>" in wrapped and "\\" in wrapped
        for text in str(table), wrapped, table.to_csv():
            assert parse(text) == M, text
