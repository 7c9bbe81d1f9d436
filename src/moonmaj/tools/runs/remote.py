"""Send a batch to a worker, which must mean by the claims what we mean."""

import pickle
from concurrent.futures import Executor, Future

from ...base.version import __version__
from ...evidence.reports import Report
from ...evidence.search import Claim, examine
from ...objects.shapes import Moon


def _mismatch(worker: str, theirs: str, ours: str) -> str:
    advice = "install the same version on every machine"
    return f"{worker} has moonmaj {theirs}, and this run has {ours}; {advice}"


def require_version(theirs: str, worker: str) -> None:
    if theirs != __version__:
        raise ValueError(_mismatch(worker, theirs, __version__))


def require_sendable(claims: list[Claim], executor: Executor) -> None:
    """A process that cannot unpickle its task dies, and breaks the whole pool."""
    from concurrent.futures import ProcessPoolExecutor  # slow to import

    if type(executor) is not ProcessPoolExecutor:  # others have their own ways to send
        return
    for claim in claims:
        try:
            executor.submit(pickle.loads, pickle.dumps(claim)).result()
        except (pickle.PickleError, AttributeError, ImportError, TypeError) as error:
            raise ValueError(
                f'the claim "{claim.name}" cannot reach other processes; define its '
                "functions at the top level of a module and import them, or give no "
                "executor"
            ) from error


def _examine_if(
    version: str, claims: list[Claim], shapes: list[Moon], empty_rows: bool
) -> Report:
    if version != __version__:
        raise ValueError(_mismatch("a worker", __version__, version))
    return examine(claims, shapes, empty_rows)


def examine_remotely(
    executor: Executor, claims: list[Claim], shapes: list[Moon], empty_rows: bool
) -> Future[Report]:
    """Each batch names our version, since a worker may join at any time."""
    return executor.submit(_examine_if, __version__, claims, shapes, empty_rows)
