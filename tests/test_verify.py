"""The search: it finds faults, counts everything once, and never overstates."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest

from moonmaj import (
    PAPER_CLAIMS,
    Claim,
    Moon,
    equidistributed,
    maj,
    moons_within,
    ne,
    parse,
    search,
    verify,
)
from moonmaj.searching import count_fillings_within, smallest_first
from moonmaj.tools import runs, verify_command
from samples import ROOT

CHEAP = [claim for claim in PAPER_CLAIMS if claim.name == "Theorem 4.5"]


def is_small(M):
    return maj(M) < 4


def dies(M):
    return M.shape.height < 3 or os._exit(1)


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


def test_a_claim_that_raises_has_not_held():
    assert "raises ZeroDivisionError" in search(lambda M: 1 / maj(M), 2, 2).failure


@pytest.mark.parametrize(
    ("module", "right", "wrong", "box", "caught_by"),
    [
        ("fast_statistics", "size * descends", "descends", (4, 3), "Proposition 2.5"),
        ("major_index", "added - sum", "added + sum", (2, 3), "Proposition 2.5"),
        (
            "gamma_algorithm",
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


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_an_executor_gives_the_serial_result(pool, monkeypatch):
    monkeypatch.setattr(runs, "BATCH_FILLINGS", 20)
    with pool(2) as executor:
        for claims in CHEAP, [is_small]:
            expected = search(claims[0], 4, 2)
            assert verify(4, 2, claims=claims, executor=executor) == expected
    assert not expected.ok


def test_a_dask_cluster_gives_the_serial_result(cli, dask_cluster):
    box = "verify --rows 3 --columns 3 --json".split()
    assert (
        cli(*box, "--scheduler", dask_cluster.scheduler_address)[:2]
        == cli(*box, "--jobs", 1)[:2]
    )


def test_a_dead_worker_verifies_nothing(cli, monkeypatch):
    with ProcessPoolExecutor(2) as executor, pytest.raises(BrokenExecutor):
        verify(3, 3, claims=[dies], executor=executor)
    monkeypatch.setattr(verify_command, "verify", partial(verify, claims=[dies]))
    status, out, err = cli("verify", "--rows", 3, "--columns", 3, "--jobs", 2)
    assert (status, out) == (3, "")
    assert "nothing is verified" in err


def test_lost_work_verifies_nothing(monkeypatch):
    monkeypatch.setattr(
        runs, "smallest_first", lambda *box: list(smallest_first(*box))[1:]
    )
    with pytest.raises(RuntimeError, match="40 fillings were seen, of 42"):
        verify(2, 2)


def test_a_killed_run_resumes_exactly(cli):
    box = "verify --rows 4 --columns 3 --jobs 2 --json".split()
    saved = Path("run.json")
    with subprocess.Popen(
        [sys.executable, "-m", "moonmaj", *box, "--checkpoint", saved]
    ) as run:
        while not (saved.exists() and json.loads(saved.read_text())["done"]["shapes"]):
            assert run.poll() is None
            time.sleep(0.01)
        run.send_signal(signal.SIGKILL)
    assert 0 < json.loads(saved.read_text())["done"]["fillings"] < 11_146
    assert cli(*box, "--checkpoint", saved) == cli(*box)


def test_a_counterexample_is_met_again_on_resuming(tmp_path):
    run = partial(
        verify, 4, 3, claims=[Claim("small", is_small)], checkpoint=tmp_path / "c"
    )
    assert run() == run()
    assert not run().ok


@pytest.mark.parametrize(
    ("old", "new", "box", "message"),
    [
        ("", "", (2, 3), "other columns"),
        ("", "", (2, 2, False), "without --no-empty-rows"),
        ('"version": 1', '"version": 2', (2, 2), "format version 2"),
        ('"shapes": 8', '"shapes": 7', (2, 2), "damaged"),
        ("}", "", (2, 2), "not a whole"),
    ],
)
def test_a_foreign_checkpoint_is_refused_and_kept(tmp_path, old, new, box, message):
    path = tmp_path / "run.json"
    verify(2, 2, checkpoint=path)
    path.write_text(text := path.read_text().replace(old, new))
    with pytest.raises(ValueError, match=message):
        verify(*box, checkpoint=path)
    assert path.read_text() == text
