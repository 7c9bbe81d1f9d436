"""A live cell finds the variables as the examples above it left them."""

import pytest

from web.live_cells import run_cell


@pytest.mark.parametrize(
    "above",
    [
        "for n in 1, 2:\n    x += [n]\n    print(n)",
        "x.extend([1, 2])",
        "print(x.append(1), x.append(2))",
        "with memoryview(b'') as m:\n    x = [1, 2]",
        "x.append(1)\nint('a')\nx.append(2)",
    ],
)
def test_a_change_above_is_seen_and_its_output_is_not(above):
    assert run_cell(["x = []", above], "x")["text"] == "[1, 2]\n"


def test_a_finite_check_above_is_not_run_again():
    above = ["from moonmaj import check\nx = []", "check(x.append, [1])"]
    assert run_cell(above, "x")["text"] == "[]\n"
