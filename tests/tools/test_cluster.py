"""A Dask cluster that is unfit, or that breaks down, verifies nothing."""

import subprocess
import sys
from contextlib import ExitStack

import pytest

import moonmaj
from moonmaj import verify
from moonmaj.tools.runs import remote

distributed = pytest.importorskip("distributed")

SCHEDULER = """
import asyncio, distributed

async def serve():
    where = {"host": "127.0.0.1", "port": 0, "dashboard_address": "127.0.0.1:0"}
    async with distributed.Scheduler(dashboard=False, **where) as scheduler:
        print(scheduler.address, flush=True)
        await scheduler.finished()

asyncio.run(serve())
"""
# It announces its first batch, and never finishes it.
WORKER = """
import asyncio, sys, threading, distributed
from moonmaj.tools.runs import remote

def stall(*_):
    print("stalled", flush=True)
    threading.Event().wait()

async def serve():
    where = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    async with distributed.Worker(sys.argv[1], nthreads=1, **where) as worker:
        print("ready", flush=True)
        await worker.finished()

remote.examine = stall
asyncio.run(serve())
"""
# It is patient in joining the cluster, and not once the batches are under way.
COMMAND = """
import sys
from moonmaj.tools.cli import main
from moonmaj.tools.runs import cluster

def impatient(report):
    cluster.PATIENCE = cluster.GLANCE = 0.1

import moonmaj.tools.cli.verify_command as command
verify = command.verify
command.verify = lambda *box, **how: verify(*box, **how | {"progress": impatient})
sys.exit(main(["verify", "--rows", "4", "--columns", "3", "--scheduler", sys.argv[1]]))
"""


@pytest.fixture
def start():
    with ExitStack() as stack:

        def start(program, *arguments, stderr=subprocess.DEVNULL):
            command = [sys.executable, "-c", program, *arguments]
            streams = {"stdout": subprocess.PIPE, "stderr": stderr, "text": True}
            process = stack.enter_context(subprocess.Popen(command, **streams))
            stack.callback(process.kill)
            return process

        yield start


@pytest.mark.parametrize("victim", ["last worker", "scheduler"])
def test_a_breakdown_gets_one_line(start, victim):
    scheduler = start(SCHEDULER)
    address = scheduler.stdout.readline().strip()
    worker = start(WORKER, address)
    assert worker.stdout.readline() == "ready\n"
    run = start(COMMAND, address, stderr=subprocess.PIPE)
    assert worker.stdout.readline() == "stalled\n"
    (scheduler if victim == "scheduler" else worker).kill()
    out, err = run.communicate(timeout=120)
    assert (run.returncode, out, err.count("\n")) == (3, "", 1)
    assert f"nothing is verified (the {victim} was lost)" in err


def test_workers_with_another_version_are_refused(cli, dask_cluster, monkeypatch):
    theirs = f"has moonmaj {moonmaj.__version__}, and this run has 0.9"
    monkeypatch.setattr(remote, "__version__", "0.9")
    address = dask_cluster.scheduler_address
    status, out, err = cli(*"verify --rows 2 --columns 2 --scheduler".split(), address)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "the worker at tcp://127.0.0.1" in err and theirs in err
    # Each batch is checked too, which covers the library, and a worker that joins late.
    with distributed.Client(address) as client, pytest.raises(ValueError, match=theirs):
        verify(2, 2, executor=client.get_executor())
