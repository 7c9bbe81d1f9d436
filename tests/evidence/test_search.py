"""The search finds faults, and counts everything once."""

import json
import shutil
import subprocess
import sys

import pytest

from moonmaj import (
    PAPER_CLAIMS,
    Moon,
    equidistributed,
    maj,
    moons_within,
    ne,
    parse,
    search,
    verify,
)
from moonmaj.evidence.search import count_fillings_within, smallest_first
from samples import ROOT


@pytest.mark.no_cover
def test_the_papers_claims_hold_and_each_is_tried():
    report = verify(3, 3)
    assert (report.ok, report.shapes, report.fillings) == (True, 74, 1529)
    assert len(report.cases) == len(PAPER_CLAIMS)
    assert all(n > 100 for _, n in report.cases)
    assert "1,529 fillings" in str(report)


@pytest.mark.parametrize(
    ("box", "without_empty_rows", "every"),
    [
        ((4, 4), 19_956, 78_886),
        ((5, 5), 1_197_120, 5_286_090),
        ((6, 5), 10_198_852, 59_177_472),
    ],
)
def test_the_size_of_a_box(box, without_empty_rows, every):
    assert count_fillings_within(*box, False) == without_empty_rows
    assert count_fillings_within(*box) == every


def test_shapes_come_once_and_smallest_first():
    def size(shape):
        return shape.height + shape.width, shape.height, str(shape).count("0")

    shapes = list(smallest_first(4, 3))
    assert shapes == sorted(shapes, key=size)
    assert sorted(shapes, key=repr) == sorted(moons_within(4, 3), key=repr)


def test_maj_and_ne_are_not_jointly_symmetric():
    claim = equidistributed(lambda M: (maj(M), ne(M)), lambda M: (ne(M), maj(M)))
    report = search(claim, 5, 5)
    assert report.counterexample.shape == Moon([(1, 2)] * 4)
    assert report.counterexample.sums == (2, 2)
    assert parse(str(report)) == report.counterexample


@pytest.mark.parametrize(
    ("module", "right", "wrong", "box", "caught_by"),
    [
        ("fast/sweeps", "total += size", "total += 1", (4, 3), "Proposition 2.5"),
        (
            "objects/major_index",
            "added - sum",
            "added + sum",
            (2, 3),
            "Proposition 2.5",
        ),
        (
            "bijections/gamma",
            "region.swap(region.lowest_left_above(ptr1), ptr1)",
            "pass",
            (5, 3),
            "Theorem 5.11",
        ),
    ],
    ids=["fast maj", "maj as defined", "step B2.3"],
)
def test_a_planted_fault_is_caught(tmp_path, module, right, wrong, box, caught_by):
    package = shutil.copytree(ROOT / "src/moonmaj", tmp_path / "moonmaj")
    source = (package / f"{module}.py").read_text("utf-8")
    assert source.count(right) == 1
    (package / f"{module}.py").write_text(source.replace(right, wrong), "utf-8")
    command = "-m moonmaj verify --rows {} --columns {} --no-empty-rows --json".format(
        *box
    )
    run = subprocess.run(
        [sys.executable, *command.split()], cwd=tmp_path, capture_output=True
    )
    report = json.loads(run.stdout)
    assert (run.returncode, report["ok"]) == (1, False)
    assert caught_by in report["failure"]
    assert parse(run.stdout).shape.height <= box[0]
