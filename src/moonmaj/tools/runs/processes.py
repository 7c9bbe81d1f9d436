"""Local processes as the workers of `moonmaj verify`."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager

MAX_JOBS = 1024
MAX_JOBS_ON_WINDOWS = 61  # the limit of ProcessPoolExecutor
GRACE = 0.2  # seconds in which the workers may stop of their own accord


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it if it is killed."""

    def exit_after_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_after_parent, daemon=True).start()


def _most_jobs() -> int:
    return MAX_JOBS_ON_WINDOWS if sys.platform == "win32" else MAX_JOBS


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def processes(jobs: int | None) -> Iterator[tuple[Executor | None, int]]:
    if jobs is None:
        jobs = min(_usable_cores(), _most_jobs())
    if not 1 <= jobs <= _most_jobs():
        raise ValueError(f"--jobs must be from 1 to {_most_jobs()}")
    if jobs == 1:
        yield None, 1
        return
    others = set(multiprocessing.active_children())

    def kill_workers() -> None:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()

    pool = ProcessPoolExecutor(jobs, initializer=_follow_parent)
    try:
        yield pool, jobs
    finally:
        # `shutdown` waits for batches that no one needs, and one may take hours.
        deadline = threading.Timer(GRACE, kill_workers)
        deadline.start()
        pool.shutdown(cancel_futures=True)
        deadline.cancel()
