"""`moonmaj verify`: choose the workers, show progress, and report."""

import json
import os
from argparse import Namespace
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager, suppress

from ...evidence.reports import Report
from ...evidence.search import count_fillings_within
from ..reading.json_form import to_json
from ..runs.batches import verify
from ..runs.cluster import cluster
from ..runs.processes import processes
from .messages import complain
from .statuses import COUNTEREXAMPLE, SUCCESS, UNFINISHED


@contextmanager
def _progress_bar(total: int) -> Iterator[Callable[[Report], object] | None]:
    if not os.isatty(2):
        yield None
        return
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # no thread may be running when the workers fork
    with tqdm(total=total, unit=" fillings", unit_scale=True, leave=False) as bar:
        yield lambda report: bar.update(report.fillings - bar.n)


def _run(options: Namespace) -> Report:
    box = options.rows, options.columns, not options.no_empty_rows
    total = count_fillings_within(*box)
    address = options.scheduler
    source = processes(options.jobs) if address is None else cluster(address)
    with _progress_bar(total) as progress, source as (executor, workers):
        return verify(
            *box,
            executor=executor,
            workers=workers,
            checkpoint=options.checkpoint,
            progress=progress,
        )


def verify_command(options: Namespace) -> int:
    try:
        report = _run(options)
    except BrokenExecutor as error:
        resume = "run it again to resume" if options.checkpoint else "try --checkpoint"
        complain(f"the run did not finish, so nothing is verified ({error}); {resume}")
        return UNFINISHED
    facts = {
        "shapes": report.shapes,
        "fillings": report.fillings,
        "ok": report.ok,
        "cases": dict(report.cases),
        "skipped": dict(report.skipped),
        "resumed": report.resumed,
        "failure": report.failure or None,
        "counterexample": report.counterexample and to_json(report.counterexample),
        "error": None if report.error is None else repr(report.error),
    }
    with suppress(BrokenPipeError):  # an unread counterexample is no success
        print(json.dumps(facts) if options.json else report)
    if report.error is not None:
        raise RuntimeError(report.failure) from report.error
    return SUCCESS if report.ok else COUNTEREXAMPLE
