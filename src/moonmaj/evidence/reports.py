# Tangled from book/beyond/09-testing.md. Edit that, or `make stitch`.
# Checksum 8e9151d3, so that `make tangle` can spare an edit.
"""What a search reports."""

import pickle
from collections import Counter
from collections.abc import Hashable
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field, replace
from traceback import FrameSummary, extract_tb, format_list
from typing import Any
from warnings import warn

from ..objects.fillings import Filling

Tallies = tuple[tuple[str, Counter[Hashable]], ...]


# ⟨Reports⟩
@dataclass(frozen=True, repr=False)
class Report:
    """What a search covered, the cases tried for each claim, and what it found.

    `search`, `verify` and `probe` make one. `shapes` and `fillings` count what was
    tried, and `cases` pairs each claim's name with a count. `passed_over` counts the
    shapes that no claim applied to, and their fillings. Reports add with `+`.

    Unless the report is `ok`, `failure` says what went wrong. Either the claim is
    false on the filling `counterexample`, or it raised the exception `error` on the
    filling `untested`. When `equidistributed` fails, `distributions` has each
    statistic's name and counts. `draw` and Jupyter show a counterexample.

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
    cases: tuple[tuple[str, int], ...] = ()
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

    @property
    def ok(self) -> bool:
        return self.counterexample is None and self.error is None

    # ⟨Add and show reports⟩
    def __bool__(self) -> bool:
        warn("a Report is always true, even with a counterexample; use its ok", None, 2)
        return True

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
        cases = Counter[str]()
        for part in parts:
            cases.update(dict(part.cases))
        counts = ((r.shapes, r.fillings, *r.passed_over) for r in parts)
        shapes, fillings, idle, untried = map(sum, zip(*counts, strict=True))
        return replace(
            self,
            shapes=shapes,
            fillings=fillings,
            cases=tuple(cases.items()),
            passed_over=(idle, untried),
        )

    def __str__(self) -> str:
        cases, whole = sum(n for _, n in self.cases), self.exhaustive
        tried = f"{cases:,} random case{'s' * (cases != 1)} ({self.sampling})"
        if self.ok:
            covered = f"{self.fillings:,} fillings of {self.shapes:,} shapes"
            covered = f"{tried}.\nThis is not exhaustive" if self.sampling else covered
            if any(self.passed_over):
                idle, untried = self.passed_over
                covered += f".\nThe other {untried:,} fillings, of {idle:,} shapes,"
                covered += " were not tried, as no claim applies to them"
            lines = (f"{n:>13,}  {name}" for name, n in self.cases)
            text = "\n".join([f"No counterexample in {covered}.", *lines])
            return text if whole is None else f"{whole}\n{text}"
        if whole is not None and not whole.ok and self.unshrunk is None:
            return str(whole)
        origin = f"\n# Found after {tried}." * bool(self.sampling)
        if self.error is not None:
            title = f"The claim could not be tested: {self.failure}"
            return f"{title}\n{self.untested}{origin}"
        origin += "\n# Shrunk, but perhaps not the smallest." * bool(self.unshrunk)
        return f"Counterexample: {self.failure}\n{self.counterexample}{origin}"

    def __repr__(self) -> str:
        names = ["shapes", "fillings", "cases", "failure", "counterexample"]
        names += [name for name in ("error", "sampling") if getattr(self, name)]
        names += ["passed_over"] * any(self.passed_over)
        names += ["exhaustive"] * (self.exhaustive is not None)
        return f"Report({', '.join(f'{n}={getattr(self, n)!r}' for n in names)})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {
            "error": None if self.error is None else _sendable(self.error)
        }


# ⟨Send an exception to another process⟩
def _sendable(error: Exception) -> Exception:
    data = b""
    with suppress(Exception):
        data = pickle.dumps(error)
    places = [(f.filename, f.name, f.lineno) for f in extract_tb(error.__traceback__)]
    return _received(data, repr(error), places)


def _received(data: bytes, text: str, places: list[tuple[str, str, Any]]) -> Exception:
    error: Exception = RuntimeError(text)
    with suppress(Exception):
        error = pickle.loads(data)
    frames = [FrameSummary(file, line, name) for file, name, line in places]
    if frames and not error.__traceback__:  # Dask pickles a traceback too
        error.add_note("".join(["It was raised here:\n", *format_list(frames)]))
    return error
