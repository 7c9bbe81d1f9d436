"""Finite checks."""

import moonmaj
from moonmaj import maj
from samples import FIGURE_2


def test_check_reports_the_first_failure_or_the_count(capsys):
    moonmaj.check(lambda n: n < 5, range(3, 9))
    moonmaj.check(lambda M: maj(M) == 4, [FIGURE_2])
    assert capsys.readouterr().out == "Fails in case 3: 5\nHolds in all 1 cases.\n"
