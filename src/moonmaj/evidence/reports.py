# Tangled from book/beyond/09-testing.md. Edit that, or `make stitch`.
# Checksum 95cf20ee, so that `make tangle` can spare an edit.
"""What a search reports."""

import pickle
from collections import Counter
from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field, replace
from traceback import format_tb
from typing import Any

from ..base.checks import Finding
from ..objects.fillings import Filling

Counts = tuple[tuple[str, int], ...]
Tallies = tuple[tuple[str, Counter[Hashable]], ...]


# ⟨Reports⟩
@dataclass(frozen=True)
class Report(Finding):
    """What a search covered, the cases tried for each claim, and what it found.

    `search`, `verify` and `probe` make one. `shapes` and `fillings` count what was
    tested, and `passed_over` counts the other shapes and the other fillings. `cases`
    pairs each claim's name with its number of cases, and `skipped` with the number
    that did not meet its hypothesis. `resumed` says whether some of the work came
    from a checkpoint. Reports add with `+`.

    A report is `ok`, and true, if every claim held. Otherwise `failure` says what
    went wrong. Either the claim is false on the filling `counterexample`, or it could
    not be tested on the filling `untested`, and `error` is the exception. When
    `equidistributed` fails, `distributions` has each statistic's name and counts.
    `draw` and Jupyter show a counterexample.

    `sampling` is empty if the search was exhaustive. For `probe` it gives the seed
    and the limits, and `unshrunk` is the counterexample as it was first found. In a
    sum of both kinds, the counts are the probe's, and `exhaustive` is the search.

    >>> report: Report = search(lambda M: maj(M) < 1, 2, 2)
    >>> report.failure
    '"lambda" fails on this filling'
    >>> report.counterexample
    Filling(Moon([(1, 2), (1, 2)]), [2, 1])
    """

    shapes: int = 0
    fillings: int = 0
    cases: Counts = ()
    failure: str = ""
    counterexample: Filling | None = None
    _: KW_ONLY
    error: Exception | None = field(default=None, compare=False)
    untested: Filling | None = None
    distributions: Tallies = field(default=(), compare=False)
    sampling: str = ""
    unshrunk: Filling | None = None
    passed_over: tuple[int, int] = (0, 0)
    exhaustive: "Report | None" = None
    skipped: Counts = ()
    resumed: bool = field(default=False, compare=False)

    @property
    def ok(self) -> bool:
        return self.counterexample is None and self.error is None

    def __bool__(self) -> bool:
        return self.ok

    # ⟨Add reports⟩
    def __add__(self, later: "Report") -> "Report":
        first_fault = later if self.ok else self
        if not (self.sampling or later.sampling):
            return first_fault._counting(self, later)
        wholes = [r.exhaustive if r.sampling else r for r in (self, later)]
        whole = sum((r for r in wholes if r is not None), Report())
        random = [r for r in (self, later) if r.sampling]
        return replace(
            first_fault._counting(*random),
            sampling="; ".join(r.sampling for r in random),
            exhaustive=None if whole == Report() else whole,
        )

    def _counting(self, *parts: "Report") -> "Report":
        cases, skipped = Counter[str](), Counter[str]()
        for part in parts:
            cases.update(dict(part.cases))
            skipped.update(dict(part.skipped))
        counts = ((r.shapes, r.fillings, *r.passed_over) for r in parts)
        shapes, fillings, idle, untried = map(sum, zip(*counts, strict=True))
        return replace(
            self,
            shapes=shapes,
            fillings=fillings,
            cases=tuple(cases.items()),
            passed_over=(idle, untried),
            skipped=tuple(sorted(skipped.items())),
            resumed=any(part.resumed for part in parts),
        )

    # ⟨Show a report⟩
    def __str__(self) -> str:
        whole = self.exhaustive
        if self.ok:
            lines = [] if whole is None else [str(whole)]
            return "\n".join([*lines, *self._lines_of_success()])
        if whole is not None and not whole.ok and self.unshrunk is None:
            return str(whole)
        return "\n".join(self._lines_of_failure())

    def _lines_of_success(self) -> Iterator[str]:
        if self.sampling:
            yield f"No counterexample in {self._random_cases()}."
            yield "This is not exhaustive."
        else:
            tested = f"{self.fillings:,} fillings of {self.shapes:,} shapes"
            yield f"No counterexample in {tested}."
        if others := self.passed_over[1]:
            yield f"The other {others:,} fillings meet no claim's hypothesis."
        if self.resumed:
            yield "The run was resumed from a checkpoint."
        for name, cases in self.cases:
            skipped = dict(self.skipped).get(name)
            remark = f" ({skipped:,} skipped)" if skipped else ""
            yield f"{cases:>13,}  {name}{remark}"

    def _lines_of_failure(self) -> Iterator[str]:
        if self.error is None:
            yield f"Counterexample: {self.failure}\n{self.counterexample}"
        else:
            yield f"The claim could not be tested: {self.failure}\n{self.untested}"
        if self.sampling:
            yield f"# Found after {self._random_cases()}."
        if self.unshrunk is not None:
            yield "# Shrunk, but perhaps not the smallest."
        if self.resumed:
            yield "# The run was resumed from a checkpoint."

    def _random_cases(self) -> str:
        cases = sum(n for _, n in self.cases)
        return f"{cases:,} random {'case' if cases == 1 else 'cases'} ({self.sampling})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def __getstate__(self) -> dict[str, Any]:
        if self.error is None:
            return vars(self)
        return vars(self) | {"error": _sendable(self.error)}


# ⟨Send an exception to another process⟩
def _sendable(error: Exception) -> Exception:
    copy: Exception = RuntimeError(repr(error))
    with suppress(Exception):
        copy = pickle.loads(pickle.dumps(error))
    if error.__traceback__ and not copy.__traceback__:  # Dask pickles a traceback too
        frames = "".join(format_tb(error.__traceback__))
        copy.add_note(f"It was raised here:\n{frames}")
    return copy
