"""Finite checks."""

import pytest

import moonmaj
from moonmaj import maj
from samples import FIGURE_2


def test_check_reports_the_first_failure_or_the_count(capsys):
    moonmaj.check(lambda n: n < 5, range(3, 9))
    moonmaj.check(lambda M: maj(M) == 4, [FIGURE_2])
    assert capsys.readouterr().out == "Fails in case 3: 5\nHolds in all 1 cases.\n"


def test_arguments_are_checked_when_given_by_name():
    assert moonmaj.column_rectangle(column=1, shape=FIGURE_2.shape) == (3, 6, 1, 5)
    assert moonmaj.words.descents(word="ba") == [1]
    with pytest.raises(ValueError, match="a Filling is needed"):
        moonmaj.to_word(filling=[1])
