# Tangled from book/reference/housekeeping.md. Edit that, or `make stitch`.
# Checksum a9d56729, so that `make tangle` can spare an edit.
"""Finite checks: a claim is tried on each of some cases."""

from collections import deque
from collections.abc import Callable, Iterable, Mapping, MappingView, Set
from functools import partial
from inspect import currentframe, isawaitable, isroutine
from numbers import Number
from reprlib import repr as brief
from traceback import walk_stack
from typing import Any, TypeVar
from warnings import warn_explicit

from .arguments import _name, as_function

Case = TypeVar("Case")
_CONTAINERS = list, tuple, deque, Set, Mapping, MappingView


# ⟨Try a claim on finitely many cases⟩
def check(claim: Callable[[Case], object], cases: Iterable[Case]) -> None:
    """Print the first case in which the claim fails, or else how many were tried.

    `claim` is a function that gives true or false for each of `cases`, of which
    there must be at least one. If a case cannot be tested, the error names it. If
    the outcome rests on something that is no truth, a warning says what that was.

    >>> check(lambda M: ne(psi(M)) == maj(M), fillings_within(3, 3))
    Holds in all 1,529 cases.
    >>> check(lambda w: words.maj(w) == words.inv(w), words.rearrangements("abc"))
    Fails in case 2: ('a', 'c', 'b')
    """
    claim, tried, doubts = as_function(claim, "claim"), 0, _Doubts()
    name = _name(claim)
    for tried, case in enumerate(cases, 1):
        try:
            holds = doubts.verdict(name, claim(case))
        except Exception as error:
            error.add_note(f"Case {tried:,} could not be tested: {case!r}")
            raise
        if not holds:
            print(f"Fails in case {tried:,}: {case!r}")
            break
    else:
        if not tried:
            raise ValueError("there are no cases, so nothing was checked")
        print(f"Holds in all {tried:,} cases.")
    doubts.warn(holds)


# ⟨Accept a verdict⟩
class _LazyClaimError(ValueError):
    """The claim has computed nothing, so no case is to blame."""


def as_verdict(result: Any) -> bool:
    if result is True or result is False:
        return bool(result)
    if hasattr(result, "__next__"):
        raise _LazyClaimError("the claim gave an iterator, not a truth; wrap it in all")
    if hasattr(result, "counterexample"):
        if result.error is not None:
            raise result.error
        return bool(result.ok)
    if isinstance(result, _CONTAINERS) and _holds_a_truth(result):
        raise ValueError(f"the claim gave {brief(result)}, not one truth; use all")
    is_unfinished = isroutine(result) or isawaitable(result) or hasattr(result, "holds")
    is_message = (
        isinstance(result, str | BaseException | partial | type) and result != ""
    )
    if is_unfinished or is_message or _is_nan(result):
        raise ValueError(f"the claim gave {brief(result)}, not a truth")
    return bool(result)


def _holds_a_truth(item: Any) -> bool:
    if type(item) is int:  # the usual case, as in a list of chains
        return False
    if isinstance(item, _CONTAINERS):
        items: Any = item.items() if isinstance(item, Mapping) else item
        return any(map(_holds_a_truth, items))
    is_formula = any(getattr(item, a, False) for a in ("is_Boolean", "is_Relational"))
    return is_formula or _is_truth(item)


def _is_truth(value: Any) -> bool:
    """Python's, NumPy's or SymPy's true or false, or a report."""
    return (
        isinstance(value, bool)
        or getattr(value, "dtype", None) == "bool"
        or (getattr(value, "is_Boolean", False) and value.is_Atom)
        or hasattr(value, "counterexample")
    )


def _is_nan(value: Any) -> bool:
    return isinstance(value, Number) and value != value


# ⟨Say what the claim gave⟩
class _Doubts:
    """What the claims of one run have given, by their names."""

    def __init__(self) -> None:
        self.cleared: set[str] = set()
        self._instead: dict[str, str] = {}  # the first true value that was no truth
        self._constant: dict[str, str] = {}  # the one value of two statistics
        self._refutation = ""  # on the last case that failed

    def verdict(self, name: str, result: Any) -> bool:
        if result is True:
            self.cleared.add(name)
            return True
        if not as_verdict(result):
            said = f'"{name}" gave {brief(result)} on the counterexample, not False'
            self._refutation = "" if _is_truth(result) else said
            return False
        if _is_truth(result):
            self.cleared.add(name)
        elif name not in self._instead:
            self._instead[name] = brief(result)
        return True

    def agreed(self, name: str, values: Iterable[str]) -> None:
        """Two statistics have taken these values, each equally often."""
        if any(self._constant.setdefault(name, v) != v for v in values):
            self.cleared.add(name)

    def add(self, later: "_Doubts") -> None:
        self.cleared |= later.cleared
        self._instead = later._instead | self._instead
        for name, value in later._constant.items():
            self.agreed(name, [value])
        self._refutation = later._refutation

    def warn(self, has_held: bool) -> None:
        said = [
            form.format(name, value)
            for form, table in [
                ('"{}" never gave True; it first gave {}', self._instead),
                ('"{}" holds, but the only value of each was {}', self._constant),
            ]
            for name, value in table.items()
            if name not in self.cleared
        ]
        if message := ". And ".join(said) if has_held else self._refutation:
            _warn_the_caller(message)


def _warn_the_caller(message: str) -> None:
    """Unlike `warn`, this speaks again when a notebook's cell is run again."""
    frame, line = next(
        (frame, line)
        for frame, line in walk_stack(currentframe())
        if not frame.f_globals.get("__name__", "").startswith("moonmaj.")
    )
    module = frame.f_globals.get("__name__", "")
    warn_explicit(message, UserWarning, frame.f_code.co_filename, line, module)
