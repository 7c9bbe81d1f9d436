"""The playground's board means what was clicked."""

import pytest

from live.playground import analyse
from moonmaj import draw, psi
from running import Reader
from samples import FIGURE_2


@pytest.mark.parametrize(
    ("board", "error"),
    [
        (".... .1.. ..1. ....", "rows 1 and 2 are not nested"),
        ("..... ..00. ..0.. ..00.", "column 2 has a gap in row 2"),
        ("..... .0.0. .....", "row 1 has a gap"),
        ("... .0. ... .0.", "row 2 has no cell"),
        ("... ...", "the board has no cell"),
        ("0" * 17, "1 to 16 rows"),
    ],
)
def test_what_is_no_moon_is_refused(board, error):
    assert error in analyse(board=board.split())["error"]


def test_it_has_the_worked_example_of_the_theorem():
    found = analyse(board="..01. .010. 00001 10000 .0000 ..10.".split())
    assert "h = (2, 1, 2, 3, 1)" in found["html"]
    assert r"\qbinom{3}{1}" in found["html"] and "1 + 2q + 2q² + q³" in found["html"]
    assert "In its set of 6, maj is 3 on 1 and less on 5" in found["html"]


def test_each_finding_is_of_the_filling_or_of_its_image():
    found, _ = Reader().call("analyse", text=str(FIGURE_2))
    for title in "(2+2+1+1)−(2+0+0) = 4<", ">ne = 5<", "The image has ne = 4<":
        assert title in found["html"]
    assert found["summary"] == "maj = 4, ne = 5"
    assert (found["grid"], found["imageGrid"]) == (str(FIGURE_2), str(psi(FIGURE_2)))
    assert found["imageTikz"] == draw(psi(FIGURE_2)).tikz()
    assert "there are 2 fillings" in analyse("# one\n0 1\n\n# two\n1 0")["error"]
