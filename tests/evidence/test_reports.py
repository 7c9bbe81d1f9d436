"""A claim that cannot be tested is no counterexample, and its report says why."""

import pickle
import threading
import traceback
from concurrent.futures import ProcessPoolExecutor

import pytest
from IPython.core.ultratb import VerboseTB
from IPython.lib.pretty import pretty

from moonmaj import Claim, Report, equidistributed, maj, ne, search, verify


def slip_of_the_pen(M):
    return M.one


def forgets_to_return(M):
    maj(M)


class Awkward(Exception):
    """It pickles, but its two arguments keep it from being unpickled."""

    def __init__(self, one, other):
        super().__init__(f"{one} and {other}")


def raises_awkward(M):
    raise Awkward(1, 2)


def raises_a_lock(M):
    raise ValueError(threading.Lock())


@pytest.mark.parametrize(
    ("claim", "error", "cause"),
    [
        (slip_of_the_pen, AttributeError, "'one'"),
        (lambda M: 1 / (1 - maj(M)) > 0, ZeroDivisionError, "ZeroDivisionError"),
        (forgets_to_return, ValueError, "is a return missing?"),
        (equidistributed(forgets_to_return, ne), TypeError, "forgets_to_return"),
        (equidistributed(ne, lambda M: [ne(M)]), TypeError, "list"),
        (Claim("sets", slip_of_the_pen, about_sets=True), AttributeError, "'list'"),
    ],
)
def test_a_claim_that_cannot_be_tested_is_not_refuted(claim, error, cause):
    report = search(claim, 3, 3)
    assert (report.ok, report.counterexample, type(report.error)) == (
        False,
        None,
        error,
    )
    assert str(report).startswith("The claim could not be tested")
    assert cause in str(report)
    assert str(report.untested) in str(report)
    assert "ounterexample" not in str(report)


def test_two_statistics_that_both_forget_to_return_do_not_agree():
    claim = equidistributed(forgets_to_return, forgets_to_return)
    assert isinstance(search(claim, 2, 2).error, TypeError)


def test_ipython_shows_a_report_as_it_prints():
    report = search(lambda M: maj(M) == 0, 2, 2)
    assert pretty(report) == str(report)


def test_running_out_of_memory_is_no_counterexample():
    with pytest.raises(MemoryError):
        search(lambda M: [0] * 2**62, 2, 2)


@pytest.mark.parametrize(
    ("claim", "line", "message"),
    [
        (slip_of_the_pen, "return M.one", "'one'"),
        (raises_awkward, "raise Awkward(1, 2)", "1 and 2"),
        (raises_a_lock, "raise ValueError(threading.Lock())", "ValueError(<unlocked"),
    ],
)
def test_the_traceback_comes_back_from_another_process(claim, line, message):
    with ProcessPoolExecutor(1) as pool:
        report = verify(2, 2, claims=[claim], executor=pool)
    assert (report.ok, report.counterexample) == (False, None)
    assert message in str(report.error)
    for error in report.error, pickle.loads(pickle.dumps(report)).error:
        shown = "".join(traceback.format_exception(error))
        assert shown.count(f", in {claim.__name__}\n    {line}\n") == 1


def test_a_sum_of_reports_keeps_the_first_fault():
    broken, false = search(slip_of_the_pen, 2, 2), search(lambda M: not maj(M), 2, 2)
    assert (Report() + broken + false).error is broken.error
    assert (false + broken).counterexample == false.counterexample
    assert (false + broken).error is None


@pytest.mark.parametrize("claim", [slip_of_the_pen, raises_a_lock])
def test_a_notebook_can_show_a_traceback_from_another_process(claim):
    error = pickle.loads(pickle.dumps(search(claim, 2, 2))).error
    shown = VerboseTB().text(type(error), error, error.__traceback__)
    assert claim.__name__ in shown
