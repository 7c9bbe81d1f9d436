"""A long run is shared out, resumes, and never overstates."""

import json
import os
import signal
import subprocess
import sys
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from itertools import islice
from pathlib import Path

import pytest

from moonmaj import (
    PAPER_CLAIMS,
    maj,
    search,
    verify,
)
from moonmaj.evidence.search import count_fillings_within, smallest_first
from moonmaj.tools.cli import verify_command
from moonmaj.tools.runs import batches

CHEAP = [claim for claim in PAPER_CLAIMS if claim.name == "Theorem 4.5"]


def is_small(M):
    return maj(M) < 4


def dies(M):
    return M.shape.height < 3 or os._exit(1)


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_an_executor_gives_the_serial_result(pool, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_FILLINGS", 20)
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
        batches, "smallest_first", lambda *box: islice(smallest_first(*box), 1, None)
    )
    with pytest.raises(RuntimeError, match="40 fillings were seen, of 42"):
        verify(2, 2)


KILLED_AFTER_A_BATCH = """
import os, signal, sys
from moonmaj.tools.cli import main, verify_command as command

def kill(report):
    if report.fillings:
        os.kill(os.getpid(), signal.SIGKILL)

verify = command.verify
command.verify = lambda *box, **how: verify(*box, **how | {"progress": kill})
main(sys.argv[1:])
"""


@pytest.mark.no_cover
def test_a_killed_run_resumes_exactly(cli):
    box = "verify --rows 4 --columns 3 --no-empty-rows --jobs 2 --json".split()
    saved = Path("run.json")
    command = [sys.executable, "-c", KILLED_AFTER_A_BATCH, *box, "--checkpoint", saved]
    assert subprocess.run(command).returncode == -signal.SIGKILL
    done = json.loads(saved.read_text())["done"]["fillings"]
    assert 0 < done < count_fillings_within(4, 3, False)
    resumed, whole = (
        json.loads(cli(*box, *more)[1]) for more in (["--checkpoint", saved], [])
    )
    assert resumed == whole | {"resumed": True} != whole


@pytest.mark.parametrize(
    ("old", "new", "box", "message"),
    [
        ("", "", (2, 3), "other columns"),
        ("", "", (2, 2, False), "without --no-empty-rows"),
        ('"version": 2', '"version": 3', (2, 2), "format version 3"),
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
