"""`moonmaj verify`: choose the workers, show progress, and report."""

import json
import sys
from argparse import Namespace

from ...evidence.search import Report, count_fillings_within
from ..reading.json_form import to_json
from ..runs.batches import verify
from ..runs.executors import cluster, processes, usable_cores

COUNTEREXAMPLE, UNFINISHED = 1, 3


def _run(options: Namespace) -> Report:
    from tqdm import tqdm

    box = options.rows, options.columns, not options.no_empty_rows
    total = count_fillings_within(*box)
    jobs = usable_cores() if options.jobs is None else options.jobs
    source = (
        processes(jobs) if options.scheduler is None else cluster(options.scheduler)
    )
    tqdm.monitor_interval = 0  # no thread may be running when the workers fork
    bar = tqdm(
        total=total, unit=" fillings", unit_scale=True, disable=None, leave=False
    )
    with bar, source as (executor, workers):
        return verify(
            *box,
            executor=executor,
            workers=workers,
            checkpoint=options.checkpoint,
            progress=lambda report: bar.update(report.fillings - bar.n),
        )


def verify_command(options: Namespace) -> int:
    try:
        report = _run(options)
    except (ValueError, OSError):
        raise
    except Exception as error:  # each executor has its own way to lose a worker
        resume = "run it again to resume" if options.checkpoint else "try --checkpoint"
        problem = f"the run did not finish, so nothing is verified ({error!r})"
        print(f"moonmaj: {problem}; {resume}", file=sys.stderr)
        return UNFINISHED
    facts = {
        "shapes": report.shapes,
        "fillings": report.fillings,
        "ok": report.ok,
        "cases": dict(report.cases),
        "failure": report.failure or None,
        "counterexample": report.counterexample and to_json(report.counterexample),
    }
    print(json.dumps(facts) if options.json else report)
    return 0 if report.ok else COUNTEREXAMPLE
