"""Share a search out to an executor, in batches of consecutive shapes."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import closing
from itertools import islice
from pathlib import Path

from ...base.checks import _Doubts
from ...base.integers import Integer
from ...evidence.claims import PAPER_CLAIMS
from ...evidence.reports import Report
from ...evidence.search import (
    Claim,
    _applies,
    _concluded,
    _count_fillings,
    _require_a_shape,
    as_claim,
    count_fillings_within,
    smallest_first,
)
from ...objects.fillings import Filling
from ...objects.shapes import Moon
from .checkpoint import Checkpoint
from .remote import Outcome, examine, examine_remotely, require_sendable

BATCH_FILLINGS = 1000  # enough work to hide the cost of sending it
BATCHES_PER_WORKER = 16  # a slow batch must not leave the other workers idle


def _batches(shapes: Iterable[Moon], empty_rows: bool) -> Iterator[list[Moon]]:
    batch, size = [], 0
    for shape in shapes:
        batch.append(shape)
        size += _count_fillings(shape, empty_rows)
        if size >= BATCH_FILLINGS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _in_order(
    futures: Iterator[Future[Outcome]], ahead: int
) -> Generator[Outcome, None, None]:
    """`Executor.map` would submit every batch at once; this keeps memory flat."""
    pending = deque(islice(futures, ahead))
    try:
        while pending:
            yield pending.popleft().result()
            pending.extend(islice(futures, 1))
    except BrokenExecutor:
        pending.clear()  # Python 3.11 hangs if they are cancelled while it fails them
        raise
    finally:
        for future in pending:
            future.cancel()


def _resumed(
    done: Report, claims: list[Claim], shapes: Iterator[Moon], empty_rows: bool
) -> Report:
    """A checkpoint counts what was passed over together with what was tried."""
    idle = [
        _count_fillings(S, empty_rows)
        for S in islice(shapes, done.shapes)
        if not any(_applies(c, S) for c in claims)
    ]
    n, untried = passed_over = len(idle), sum(idle)
    return Report(
        done.shapes - n, done.fillings - untried, done.cases, passed_over=passed_over
    )


def verify(
    rows: Integer,
    columns: Integer,
    empty_rows: bool = True,
    *,
    claims: Iterable[Claim | Callable[[Filling], object]] | None = None,
    executor: Executor | None = None,
    workers: int | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    progress: Callable[[Report], object] | None = None,
) -> Report:
    """Try claims, by default the paper's, on every filling that fits in a box.

    The work goes to the executor, if there is one; `workers` says how many it has,
    when that is more than this machine's cores. After each batch the report so far
    is saved to the checkpoint file and passed to `progress`.

    The box is `rows` by `columns`. If `empty_rows` is false, every row has a 1.
    `claims` lists what `search` takes, each with its own name; the default is
    `PAPER_CLAIMS`. `executor` is one of `concurrent.futures`, or of Dask. A run
    goes on from its `checkpoint`, if that file exists.

    >>> print(verify(3, 3, claims=PAPER_CLAIMS[:3]))
    No counterexample in 1,529 fillings of 74 shapes.
            1,529  Proposition 2.5
              665  Proposition 3.1
            1,308  Theorem 4.1
    """
    total = count_fillings_within(rows, columns, empty_rows)
    rows, columns, empty_rows = int(rows), int(columns), bool(empty_rows)
    tests = [as_claim(claim) for claim in (PAPER_CLAIMS if claims is None else claims)]
    names = [claim.name for claim in tests]
    if not names or len(set(names)) < len(names):
        raise ValueError("there must be a claim, and no two may have the same name")
    run = {"rows": rows, "columns": columns, "empty_rows": empty_rows, "claims": names}
    saved = None if checkpoint is None else Checkpoint(Path(checkpoint), run)
    for claim in tests:
        _require_a_shape(claim, rows, columns)
    remaining = smallest_first(rows, columns)
    report = _resumed(saved.load(), tests, remaining, empty_rows) if saved else Report()

    def note_progress() -> None:
        if saved:
            saved.save(report)
        if progress:
            progress(report)

    note_progress()
    batches = _batches(remaining, empty_rows)
    if executor is None:
        results = (examine(tests, batch, empty_rows) for batch in batches)
    else:
        require_sendable(tests, executor)
        futures = (examine_remotely(executor, tests, b, empty_rows) for b in batches)
        results = _in_order(
            futures, BATCHES_PER_WORKER * (workers or os.cpu_count() or 1)
        )
    doubts = _Doubts()
    with closing(results):
        for result, later in results:
            report += result
            doubts.add(later)
            if not report.ok:  # not saved, so a resumed run meets it again
                return _concluded(report, doubts)
            note_progress()
    if (seen := report.fillings + report.passed_over[1]) != total:
        raise RuntimeError(f"{seen:,} fillings were seen, of {total:,}")
    return _concluded(report, doubts)
