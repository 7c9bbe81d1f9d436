# Tangled from book/reference/shared-code.md. Edit that, or `make stitch`.
# Checksum e4a6d7b3, so that `make tangle` can spare an edit.
"""Finite checks: a claim is tried on each of some cases."""

import sys
from collections.abc import Callable, Iterable
from reprlib import repr as brief
from typing import TypeVar

from .arguments import as_function

Case = TypeVar("Case")


# ⟨Try a claim on finitely many cases⟩
def check(claim: Callable[[Case], object], cases: Iterable[Case]) -> None:
    """Print the first case in which the claim fails, or else how many were tried.

    `claim` is a function that gives True or False for each of `cases`. It may skip a
    case with `assume`, but at least one case must remain. If the claim raises an
    exception or gives any other answer, the error names the case.

    >>> check(lambda M: ne(psi(M)) == maj(M), fillings_within(3, 3))
    Holds in all 1,529 cases.
    >>> check(lambda w: words.maj(w) == words.inv(w), words.rearrangements("abc"))
    Fails in case 2: ('a', 'c', 'b')
    """
    claim, held, skipped = as_function(claim, "claim"), 0, 0
    for number, case in enumerate(cases, 1):
        try:
            holds = verdict(claim, case)
        except Exception as error:
            error.add_note(f"Case {number:,} could not be tested: {case!r}")
            raise
        if holds is None:
            skipped += 1
        elif holds:
            held += 1
        else:
            print(f"Fails in case {number:,}: {case!r}")
            return
    if not held:
        problem = "no case meets the hypothesis" if skipped else "there are no cases"
        raise ValueError(f"{problem}, so nothing was checked")
    if skipped:
        print(f"Holds in all {held:,} cases that meet the hypothesis ", end="")
        print(f"({skipped:,} skipped).")
    else:
        print(f"Holds in all {held:,} cases.")


# ⟨Hypotheses⟩
class UnmetHypothesis(Exception):
    """It is no ValueError, so that a claim which catches those lets it through."""


def assume(condition: object) -> bool:
    """Inside a claim, skip the present case unless the condition is true.

    `condition` is True or False. A skipped case is neither evidence nor a
    counterexample, and reports count it apart. The result is True, so that a lambda
    can say `assume(...) and ...`.

    >>> def equal_on_two_rows(M: Filling) -> bool:
    ...     assume(M.shape.height == 2)
    ...     return maj(M) == ne(M)
    >>> check(equal_on_two_rows, fillings_within(3, 3))
    Holds in all 149 cases that meet the hypothesis (1,380 skipped).
    """
    if not as_truth(condition, "the hypothesis"):
        raise UnmetHypothesis("assume was given False outside a check or a search")
    return True


def verdict(claim: Callable[[Case], object], case: Case) -> bool | None:
    """Whether the claim holds, or None if the case does not meet its hypothesis."""
    try:
        return as_truth(claim(case), "the claim")
    except UnmetHypothesis:
        return None


# ⟨Accept a truth value⟩
class Finding:
    """The base class of Report, which a claim may give in place of True or False."""

    error: Exception | None


def as_truth(answer: object, source: str) -> bool:
    if isinstance(answer, bool):
        return answer
    if isinstance(answer, Finding):
        if answer.error is not None:
            raise answer.error
        return bool(answer)
    # A library that has not been imported cannot have made the answer.
    numpy, sympy = sys.modules.get("numpy"), sys.modules.get("sympy")
    if numpy and isinstance(answer, numpy.bool_):
        return bool(answer)
    if sympy and (answer is sympy.true or answer is sympy.false):
        return bool(answer)
    problem = f"{source} gave {brief(answer)}, not True or False"
    raise ValueError(f"{problem}; {_advice(answer)}")


def _advice(answer: object) -> str:
    if answer is None:
        return "is a return missing?"
    if isinstance(answer, tuple):
        return "is there a comma in place of == or and?"
    if isinstance(answer, Iterable) and not isinstance(answer, str):
        return "wrap it in all(...), or test its length"
    if callable(answer):
        return "is a call missing?"
    return "compare it with something, or wrap it in bool(...)"
