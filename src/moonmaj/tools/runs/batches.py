"""Share a search out to an executor, in batches of consecutive shapes."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import closing, suppress
from itertools import islice

from ...base.integers import Integer
from ...evidence.claims import PAPER_CLAIMS
from ...evidence.reports import Report
from ...evidence.search import (
    Claim,
    as_claim,
    claim_applies,
    concluded,
    count_fillings,
    count_fillings_within,
    examine,
    smallest_first,
)
from ...objects.fillings import Filling
from ...objects.shapes import Moon
from .checkpoint import Checkpoint
from .remote import examine_remotely, require_sendable

Test = Claim | Callable[[Filling], object]
BATCH_FILLINGS = 1000  # enough work to hide the cost of sending it
BATCHES_PER_WORKER = 16  # a slow batch must not leave the other workers idle


def _batches(shapes: Iterable[Moon], empty_rows: bool) -> Iterator[list[Moon]]:
    batch, size = [], 0
    for shape in shapes:
        batch.append(shape)
        size += count_fillings(shape, empty_rows)
        if size >= BATCH_FILLINGS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _in_order(
    futures: Iterator[Future[Report]], ahead: int
) -> Generator[Report, None, None]:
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


def _as_claims(given: Iterable[Test] | Test | None) -> list[Claim]:
    if given is None:
        return list(PAPER_CLAIMS)
    claims = list(map(as_claim, given if isinstance(given, Iterable) else [given]))
    if not claims or len({claim.name for claim in claims}) < len(claims):
        raise ValueError("there must be a claim, and no two may have the same name")
    return claims


def _require_a_shape(claim: Claim, rows: int, columns: int) -> None:
    """Otherwise the user would learn it only at the end of a long run."""
    applies = True
    with suppress(Exception):  # the search meets it again, and reports it
        applies = any(claim_applies(claim, S) for S in smallest_first(rows, columns))
    if not applies:
        concluded(Report(cases=((claim.name, 0),)))


def verify(
    rows: Integer,
    columns: Integer,
    empty_rows: bool = True,
    *,
    claims: Iterable[Test] | Test | None = None,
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
    `claims` is what `search` takes, or a list of such claims with different names;
    the default is `PAPER_CLAIMS`. `executor` is one of `concurrent.futures`, or of
    Dask. If the file `checkpoint` exists, the run goes on from it, but only if the
    claims are the same code working on the same values.

    >>> print(verify(3, 3, claims=PAPER_CLAIMS[:3]))
    No counterexample in 1,529 fillings of 74 shapes.
            1,529  Proposition 2.5
              665  Proposition 3.1
            1,308  Theorem 4.1
    """
    total = count_fillings_within(rows, columns, empty_rows)
    rows, columns, empty_rows = int(rows), int(columns), bool(empty_rows)
    tests = _as_claims(claims)
    for claim in tests:
        _require_a_shape(claim, rows, columns)
    saved, report = None, Report()
    if checkpoint is not None:
        saved = Checkpoint(os.fspath(checkpoint), tests, rows, columns, empty_rows)
        report = saved.load()
    finished = report.shapes + report.passed_over[0]
    remaining = islice(smallest_first(rows, columns), finished, None)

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
    with closing(results):
        for result in results:
            report += result
            if not report.ok:  # not saved, so a resumed run meets it again
                return concluded(report)
            note_progress()
    if (seen := report.fillings + report.passed_over[1]) != total:
        raise RuntimeError(f"{seen:,} fillings were seen, of {total:,}")
    return concluded(report)
