"""What is read but not obeyed gets a note."""

import pytest

from moonmaj import parse, parse_partition


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("np.flipud(np.array([[0, 1], [1, 0]]))", "flipud"),
        ("Out[3]= Reverse[{{0, 1}, {1, 0}}]", "Reverse"),
        ("-Matrix([[0, 1], [1, 0]])", "-"),
        ("psi(Filling(Moon([(1, 2), (1, 2)]), [2, 1]))", "psi"),
    ],
)
def test_a_function_around_a_matrix(text, name):
    with pytest.warns(UserWarning, match=f"'{name}' was not applied"):
        assert parse(text).ones == (2, 1)


@pytest.mark.parametrize("text", ["02|13", "0,2|1,3", "0 2 / 1 3", "{{0,2},{1,3}}"])
def test_a_partition_that_counts_from_0(text):
    with pytest.warns(UserWarning, match="raised by 1"):
        assert parse_partition(text) == [[1, 3], [2, 4]]


def test_a_word_that_comes_back_raised(cli):
    status, image, note = cli("map", "psi", "--word", "021", "--as", "word")
    assert (status, image) == (0, "[3, 1, 2]\n")
    assert "each letter was raised by 1" in note
