"""A Dask cluster as the workers of `moonmaj verify`."""

import logging
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import contextmanager, suppress
from pkgutil import resolve_name
from typing import Any

from .remote import require_version

PATIENCE = 20  # seconds to wait for a scheduler, and whenever it has no worker
GLANCE = 5  # seconds between looks at the workers, while a result is awaited


@contextmanager
def _noticing_losses(client: Any) -> Iterator[None]:
    from distributed import KilledWorker

    try:
        yield
    except KilledWorker:
        raise BrokenExecutor("one batch lost several workers") from None
    except Exception as error:
        if isinstance(error, CancelledError | OSError) or client.status != "running":
            raise BrokenExecutor("the scheduler was lost") from None
        raise


def _has_a_worker(client: Any) -> bool:
    try:
        client.wait_for_workers(1, timeout=PATIENCE)
    except TimeoutError:
        return False
    return True


class _WatchedFuture(Future[Any]):
    """Dask's own future would wait for ever for a new worker.

    This one need not pass on `cancel`: closing the client drops its tasks.
    """

    def __init__(self, task: Any) -> None:
        super().__init__()
        self.task = task

    def result(self, timeout: float | None = None) -> Any:
        while True:
            with _noticing_losses(self.task.client):
                with suppress(TimeoutError):
                    return self.task.result(timeout=GLANCE)
                if not _has_a_worker(self.task.client):
                    break
        raise BrokenExecutor("the last worker was lost")


class _WatchedExecutor(Executor):
    def __init__(self, client: Any) -> None:
        self.client = client

    def submit(self, fn: Callable[..., Any], /, *args: Any, **kw: Any) -> Future[Any]:
        with _noticing_losses(self.client):
            return _WatchedFuture(self.client.submit(fn, *args, pure=False, **kw))


def _require_our_version(client: Any) -> None:
    """Asked in plain Python, since another version may be unable to read a batch."""
    answers = client.run(resolve_name, "moonmaj:__version__", on_error="return")
    for worker, answer in answers.items():
        if isinstance(answer, ImportError | AttributeError):
            raise ValueError(f"the worker at {worker} cannot import moonmaj: {answer}")
        if isinstance(answer, str):  # a worker that has just left is no fault
            require_version(answer, f"the worker at {worker}")


@contextmanager
def _without_logs() -> Iterator[None]:
    """Dask, Tornado and asyncio each log tracebacks when a connection breaks."""
    level = logging.root.manager.disable
    logging.disable()
    try:
        yield
    finally:
        logging.disable(level)


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise ValueError(
            "--scheduler needs Dask; install the extra `cluster`"
        ) from None
    try:
        return Client(address, timeout=PATIENCE)
    except (OSError, ValueError) as error:
        raise ValueError(f"no Dask scheduler answers at {address}: {error}") from None


@contextmanager
def cluster(address: str) -> Iterator[tuple[Executor | None, int]]:
    with _without_logs(), _connect(address) as client:
        with _noticing_losses(client):
            if not _has_a_worker(client):
                raise ValueError(f"the scheduler at {address} has no worker")
            _require_our_version(client)
            threads = sum(client.nthreads().values())
        yield _WatchedExecutor(client), threads
