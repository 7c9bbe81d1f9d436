"""What any release stored still opens, whole.

Each folder holds what that release's own code wrote, if no earlier release had written
the same bytes. A pickle is named after its entry in `MAKERS`.
"""

import pickle
import shutil
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
import sympy

import moonmaj
from moonmaj import Filling
from stored.values import MAKERS, M

SAMPLES = sorted(Path(__file__).parent.glob("*.*.*/*"))
CELL = Filling([(1, 1)], [1])
q = sympy.Symbol("q")


def check_report(report, kind, release):
    [(name, cases)] = report.cases
    assert report.failure in str(report) and name in str(report)
    if kind == "report of success":
        assert (report.ok, cases) == (True, 18)
        assert report.fillings + report.passed_over[1] == 42
    elif kind == "report of a probe":
        assert (report.ok, cases, report.sampling) == (True, 5, "seed 0, within 3x3")
    elif kind == "report of a counterexample":
        assert report.counterexample == Filling([(1, 2)] * 3, [2, 2, 1])
        assert (report.ok, report.shapes, cases) == (False, 32, 315)
    elif release < "1.3":  # these kept neither an error nor distributions
        assert (report.ok, report.counterexample) == (False, CELL)
    elif kind == "report of an error":
        assert (type(report.error), report.untested) == (ZeroDivisionError, CELL)
        assert "in divides" in report.error.__notes__[0]
    else:
        assert report.distributions == (("maj", Counter([0])), ("lambda", Counter([1])))


def check_pickle(value, kind, release):
    if kind.startswith("report"):
        check_report(value, kind, release)
    elif kind == "picture":
        assert value.svg().count("<circle") == 4 and "a caption" in value.svg()
        assert value.tikz().count("{1};") == 4  # three 1s, and the first vertex
    elif kind == "product":
        assert sympy.cancel(value.as_expr() / ((1 + q) * (1 + q + q**2)) ** 2) == 1
        assert MAKERS[kind]() == value
        assert release < "1.5" or repr(value) == repr(MAKERS[kind]())
    else:
        made_now = MAKERS[kind]()
        assert (value, hash(value)) == (made_now, hash(made_now))
        if kind == "trace" and release < "1.3":  # these did not store the map's name
            made_now = replace(made_now, name="")
        assert (type(value), str(value)) == (type(made_now), str(made_now))


def check_checkpoint(path):
    """It holds the first 1,005 of the box's 1,529 fillings."""
    progress = []
    resumed = moonmaj.verify(3, 3, checkpoint=path, progress=progress.append)
    assert [report.fillings for report in progress] == [1005, 1529]
    assert resumed == moonmaj.verify(3, 3)


@pytest.mark.parametrize("path", SAMPLES, ids=lambda p: f"{p.parent.name}/{p.name}")
def test_it_opens_with_its_value(path, tmp_path):
    if path.suffix == ".pickle":
        value = pickle.loads(path.read_bytes())
        check_pickle(value, path.stem.replace("-", " "), path.parent.name)
    elif path.stem == "checkpoint":
        check_checkpoint(shutil.copy(path, tmp_path))
    else:
        assert moonmaj.parse(path.read_bytes()) == M


def test_there_is_a_sample_of_each_kind():
    kinds = {path.stem.replace("-", " ") for path in SAMPLES}
    assert kinds == {*MAKERS, "grid", "checkpoint"}
