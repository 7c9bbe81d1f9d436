"""Arrays of fillings against the same fillings one by one."""

import subprocess
import sys
from fractions import Fraction
from itertools import islice
from math import comb

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import literal
from moonmaj import Filling, Fillings, Moon, all_fillings, arrays, des, maj, ne, se
from strategies import fillings

STATISTICS = arrays.maj, arrays.ne, arrays.se


def lines(members):
    return [[column or 0 for column in M.ones] for M in members]


@given(fillings(8, 5), st.integers(1, 50))
def test_a_set_is_listed_in_its_own_order(M, size):
    F = Fillings.containing(M)
    blocks = list(arrays.blocks(F, size=size))
    assert arrays.members(F).tolist() == np.vstack(blocks).tolist() == lines(F)
    assert all(0 < len(block) <= size for block in blocks)


@given(fillings(4, 4), st.booleans())
def test_all_fillings_and_their_statistics(M, empty_rows):
    ones = arrays.all_fillings(M.shape, empty_rows)
    listed = list(all_fillings(M.shape, empty_rows))
    assert ones.tolist() == lines(listed)
    for on_arrays, one_by_one in zip(STATISTICS, (maj, ne, se), strict=True):
        assert on_arrays(M.shape, ones).tolist() == list(map(one_by_one, listed))
    assert arrays.des(M.shape, ones).tolist() == list(map(des, listed))


@given(fillings(), st.sampled_from([int, float, np.uint8, object]))
@pytest.mark.no_cover
def test_statistics_are_the_literal_definitions(M, kind):
    for ones in np.array(lines([M]), kind), [M.ones]:
        found = [statistic(M.shape, ones).item() for statistic in STATISTICS]
        assert found == [literal.maj(M), *literal.chains(M)]


def test_the_users_code_gets_64_bit_integers():
    F = Fillings([(1, 6)] * 2, [1, 0, 0, 0, 0, 1])
    given = [arrays.members(F), *arrays.blocks(F), arrays.all_fillings(F.shape)]
    assert {ones.dtype for ones in given} == {np.dtype("int64")}
    cubes = lambda S, o: (o**3).sum(1), lambda S, o: (o.astype(int) ** 3).sum(1)
    assert arrays.search(*cubes, 1, 6) and arrays.same_distributions(*cubes, F.shape)
    assert arrays.search(
        cubes[0], lambda S, o: (o**3 % 216).sum(1), 1, 6
    ).distributions[0][1] == {216: 1}


def test_a_statistic_may_get_the_lines_in_several_blocks(monkeypatch):
    monkeypatch.setattr(arrays, "BLOCK_ENTRIES", 20)
    assert arrays.same_distributions(arrays.maj, arrays.ne, [(1, 3)] * 3)
    assert not arrays.same_distributions(arrays.maj, arrays.des, [(1, 3)] * 3)


def test_empty_sets_and_shapes():
    F = Fillings([(1, 2)] * 3, [1, 1])
    assert (arrays.members(F).shape, list(arrays.blocks(F))) == ((0, 3), [])
    no_rows = arrays.members(Fillings([], []))
    assert no_rows.shape == arrays.all_fillings([]).shape == (1, 0)
    for statistic in STATISTICS:
        assert statistic(F.shape, arrays.members(F)).shape == (0,)
        assert statistic(F.shape, []).shape == (0,)
        assert statistic([], no_rows).tolist() == [0]


@pytest.mark.parametrize("n", [11, 12, 17, 127, 128, 181, 182, 257, 400])
@pytest.mark.no_cover
def test_the_largest_values_do_not_overflow(n):
    ones = np.arange(n, 0, -1)[None, :]
    found = [statistic([(1, n)] * n, ones).item() for statistic in STATISTICS[:2]]
    assert found == [comb(n, 2)] * 2


@pytest.mark.parametrize("width", [127, 128, 255, 256, 32_767, 32_768])
def test_the_last_column_does_not_overflow(width):
    F = Fillings([(1, width)] * 2, [1, *[0] * (width - 2), 1])
    ones = arrays.members(F)
    assert ones.tolist() == [[width, 1], [1, width]]
    assert arrays.maj(F.shape, ones).tolist() == [1, 0]
    assert arrays.all_fillings([(1, width)])[-2:].tolist() == [[width], [0]]


@pytest.mark.parametrize(
    "F", [Fillings([(1, 60)] * 60, [1] * 60), Fillings([(1, 2)] * 80, [40, 40])]
)
def test_a_huge_set_comes_only_in_blocks(F):
    first = np.vstack(list(islice(arrays.blocks(F, size=100), 3)))
    assert first.tolist() == lines(islice(F, len(first)))
    with pytest.raises(ValueError, match=r"use arrays\.blocks"):
        arrays.members(F)
    with pytest.raises(ValueError, match=r"use arrays\.blocks"):
        arrays.all_fillings(F.shape)
    with pytest.raises(ValueError, match="at least one line"):
        arrays.blocks(F, size=0)
    with pytest.raises(ValueError, match="ask for smaller blocks"):
        arrays.blocks(F, size=10**9)


@pytest.mark.parametrize("make", [list, lambda rows: np.array(rows, object), np.array])
@pytest.mark.parametrize(
    ("line", "message"),
    [
        ([1, 1], "row 1 covers columns 2 to 3"),
        ([2, 4], "cannot be in column 4"),
        ([2, -1], "cannot be in column -1"),
        ([2, 257], "cannot be in column 257"),
        ([2, 2**70], "cannot be in column"),
        ([2.5, 1], "2.5, not an integer"),
        ([2, Fraction(3, 2)], "not an integer"),
        ([2, np.nan], "nan, not an integer"),
        ([np.inf, 1], "inf, not an integer"),
    ],
)
def test_a_faulty_line_is_named(make, line, message):
    for statistic in STATISTICS:
        with pytest.raises(ValueError, match=f"^line 1 .*{message}"):
            statistic([(2, 3), (1, 3)], make([[2, 0], line, line]))


@pytest.mark.parametrize(
    ("ones", "message"),
    [
        (np.ones((4, 3), int), "line 0 .*3 ones were given for 2 rows"),
        ([[1, 2], [1]], "line 1 .*1 ones were given"),
        (np.array([1, 2]), "line 0 .*list expected"),
        (np.eye(2, dtype=bool), "line 0 .*not an integer"),
        ([[True, False]], "line 0 .*not an integer"),
        (np.array([[1, 2], [1, pd.NA]]), "line 1 .*<NA>.*an empty row is 0"),
        (pd.DataFrame([[1, None]], dtype="Int64"), "line 0 .*an empty row is 0"),
    ],
)
def test_the_wrong_kind_of_array(ones, message):
    with pytest.raises(ValueError, match=message):
        arrays.maj([(1, 2)] * 2, ones)


def test_a_masked_entry_is_an_empty_row():
    ones = np.ma.array([[3, 1, 2], [3, 1, 2]], mask=[[1, 0, 0], [0, 0, 0]])
    for form in ones, list(ones), ones.astype(float), ones.tolist():
        assert arrays.maj([(1, 3)] * 3, form).tolist() == [0, 2]


def test_a_data_frame_is_its_values():
    frame = pd.DataFrame([[3, 1, 2], [2, 3, 1]], columns=["a", "b", "c"])
    for form in frame, frame.astype("Int64"):
        assert arrays.maj([(1, 3)] * 3, form).tolist() == [2, 1]


def test_a_line_is_no_filling_until_its_0s_are_none():
    with pytest.raises(ValueError, match="an empty row is None"):
        Filling([(1, 2)] * 2, arrays.all_fillings([(1, 2)] * 2)[-1])


def test_distributions_are_compared_set_by_set():
    def top(shape, ones):
        return ones[:, 0]

    def bottom(shape, ones):
        return ones[:, -1]

    def top_or_bottom_if_full(shape, ones):
        return np.where(ones.all(axis=1), ones[:, 0], ones[:, -1])

    square = Moon([(1, 2)] * 2)
    assert arrays.same_distributions(arrays.maj, arrays.se, square)
    # These agree over the whole shape, and over each s, but not over each A.
    assert not arrays.same_distributions(top, bottom, square)
    assert arrays.same_distributions(top_or_bottom_if_full, bottom, square)


@pytest.mark.parametrize(
    ("platform", "advice"),
    [("linux", "install moonmaj with the extra `fast`"), ("emscripten", "the Python")],
)
def test_without_numpy_only_arrays_is_missing(platform, advice):
    program = (
        "import sys; sys.modules['numpy'] = None; from moonmaj import *;"
        "show(summed_generating_function([(1, 2)] * 2));"
        f"sys.platform = {platform!r}; from moonmaj import arrays"
    )
    run = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True
    )
    assert run.stdout == "8 + q\n"
    assert f"needs NumPy; {advice}" in run.stderr
