"""Local workers: how many there are, what reaches them, and how they are stopped."""

import multiprocessing
import os
import signal
import subprocess
import sys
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
from moonmaj.tools.runs import processes

def stall(*_):
    os.write(1, b"stalled\\n")
    while True:
        time.sleep(0.1)

if __name__ == "__main__":
    moonmaj.verify.__kwdefaults__["claims"] = [stall]
    if "--slow-to-stop" in sys.argv:
        processes.ProcessPoolExecutor.shutdown = lambda *_, **__: stall()
        processes.GRACE = 3600
    sys.exit(main("verify --rows 4 --columns 3 --jobs 2".split()))
"""


@contextmanager
def endless_run(folder, *flags):
    (folder / "endless.py").write_text(ENDLESS)
    with subprocess.Popen(
        [sys.executable, folder / "endless.py", *flags],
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


def test_a_second_ctrl_c_ends_the_tidying_up(tmp_path):
    with endless_run(tmp_path, "--slow-to-stop") as run:
        os.killpg(run.pid, signal.SIGINT)
        assert run.stdout.readline() == b"stalled\n"
        os.killpg(run.pid, signal.SIGINT)
        _, err = run.communicate(timeout=120)
        assert (run.returncode, b"Traceback" in err) == (130, False)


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
