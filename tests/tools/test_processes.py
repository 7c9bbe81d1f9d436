"""Local workers: how many there are, what reaches them, and how they are stopped."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from types import SimpleNamespace

import pytest

from moonmaj import verify
from moonmaj.tools.runs import processes

# Each worker announces its batch, and never finishes it.
ENDLESS = """
import os, sys, time
import moonmaj
from moonmaj.tools.cli import main

def stall(*_):
    os.write(1, b"stalled\\n")
    while True:
        time.sleep(0.1)

if __name__ == "__main__":
    moonmaj.verify.__kwdefaults__["claims"] = [stall]
    sys.exit(main("verify --rows 4 --columns 3 --jobs 2".split()))
"""


@contextmanager
def endless_run(folder):
    (folder / "endless.py").write_text(ENDLESS)
    with subprocess.Popen(
        [sys.executable, folder / "endless.py"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        # The tests may be a background job, which ignores Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        try:
            assert [run.stdout.readline() for _ in range(2)] == [b"stalled\n"] * 2
            yield run
        finally:
            with suppress(ProcessLookupError):
                os.killpg(run.pid, signal.SIGKILL)


def test_ctrl_c_does_not_wait_for_the_batches(tmp_path):
    with endless_run(tmp_path) as run:
        os.killpg(run.pid, signal.SIGINT)
        # The pipes end only when the workers are gone too.
        assert (*run.communicate(timeout=120), run.returncode) == (b"", b"", 130)


def test_a_second_ctrl_c_leaves_no_worker_either(tmp_path):
    with endless_run(tmp_path) as run:
        os.killpg(run.pid, signal.SIGINT)
        time.sleep(processes.GRACE / 2)  # the command is now waiting for its workers
        os.killpg(run.pid, signal.SIGINT)
        assert run.communicate(timeout=120)[0] == b""
        assert run.returncode in (130, -signal.SIGINT)


def test_windows_gets_no_more_workers_than_it_allows(monkeypatch):
    monkeypatch.setattr(processes, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(processes, "os", SimpleNamespace(cpu_count=lambda: 128))
    monkeypatch.setattr(processes, "ProcessPoolExecutor", ThreadPoolExecutor)
    with processes.processes(None) as (_, workers):
        assert workers == 61
    with pytest.raises(ValueError, match="from 1 to 61"), processes.processes(62):
        pass


def test_a_claim_that_cannot_reach_the_pool_is_named(monkeypatch):
    prompt = {"__name__": "__main__"}
    exec("def typed(M): return True", prompt)
    monkeypatch.setitem(
        sys.modules, "__main__", SimpleNamespace(__spec__=None, **prompt)
    )
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        for name, claim in ("typed", prompt["typed"]), ("lambda", lambda M: True):
            with pytest.raises(ValueError, match=f'"{name}" cannot reach .* a module'):
                verify(2, 2, claims=[claim], executor=pool)
        assert verify(2, 2, executor=pool) == verify(2, 2)
