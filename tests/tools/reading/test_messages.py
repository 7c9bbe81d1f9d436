"""Where a refusal goes, and the table that it shows."""

from pathlib import Path

import pytest

from live.playground import analyse
from moonmaj import parse


def test_a_doubtful_text_gives_no_result_in_the_command_or_the_playground(cli):
    Path("doubtful").write_text(text := "np.flipud(np.array([[0, 1], [1, 0]]))")
    for source in ["doubtful"], ["--word", "(1,3,2)"], ["--partition", "3412"]:
        status, out, err = cli("stats", *source)
        assert (status, out, err.count("\n")) == (2, "", 1)
    assert analyse(text)["error"].startswith("line 1: 'flipud' is not applied")


@pytest.mark.parametrize(("height", "is_shown"), [(16, True), (17, False)])
def test_only_a_small_table_is_shown(height, is_shown):
    with pytest.raises(ValueError, match="two 1s") as caught:
        parse("1 1\n" * height)
    assert str(caught.value).count("[1 1]") == height * is_shown


def test_the_command_shows_the_table_on_lines_of_its_own(cli):
    Path("skew").write_text("  0 1\n1 0")
    status, out, err = cli("stats", "skew")
    assert (status, out) == (2, "")
    assert err.endswith("other\n  The table was read as\n    [. 0 1]\n    [1 0 .]\n")


def test_a_word_comes_back_in_its_own_letters(cli):
    assert cli("map", "psi", "--word", "021", "--as", "word") == (0, "[2, 0, 1]\n", "")
