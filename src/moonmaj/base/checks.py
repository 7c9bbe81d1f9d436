# Tangled from book/reference/housekeeping.md. Edit that, or `make stitch`.
# Checksum 270c4deb, so that `make tangle` can spare an edit.
"""Finite checks, and checks of arguments."""

from collections.abc import Callable, Iterable
from functools import wraps
from inspect import signature
from operator import call
from reprlib import repr as brief
from typing import Any, TypeVar

Case = TypeVar("Case")
Function = TypeVar("Function")


# ⟨Try a claim on finitely many cases⟩
def check(claim: Callable[[Case], object], cases: Iterable[Case]) -> None:
    """Print the first case in which the claim fails, or else how many were tried.

    `claim` is a function that gives true or false for each of `cases`, of which
    there must be at least one.

    >>> check(lambda M: ne(psi(M)) == maj(M), fillings_within(3, 3))
    Holds in all 1,529 cases.
    >>> check(lambda w: words.maj(w) == words.inv(w), words.rearrangements("abc"))
    Fails in case 2: ('a', 'c', 'b')
    """
    claim, tried = as_function(claim, "claim"), 0
    for tried, case in enumerate(cases, 1):
        if not as_verdict(claim(case)):
            print(f"Fails in case {tried:,}: {case!r}")
            return
    if not tried:
        raise ValueError("there are no cases, so nothing was checked")
    print(f"Holds in all {tried:,} cases.")


# ⟨Accept a function and its verdict⟩
def as_function(function: Function, noun: str) -> Function:
    if not callable(function):
        raise ValueError(f"the {noun} must be a function, not {brief(function)}")
    return function


def as_verdict(result: object) -> bool:
    if hasattr(result, "__next__"):
        raise ValueError("the claim gave an iterator, not a truth; wrap it in all")
    return bool(result)


# ⟨Check the arguments from outside⟩
def checked(*checks: Callable[[Any], Any]) -> Callable[[Function], Function]:
    """Pass a function's first arguments through these checks, one each."""

    def wrap(function: Any) -> Any:
        @wraps(function)
        def checking(*given: Any, **named: Any) -> Any:
            if named:
                bound = signature(function).bind(*given, **named)
                given, named = bound.args, bound.kwargs
            elif len(given) == 1:  # the usual call, at a third of the cost
                return function(checks[0](given[0]))
            return function(*map(call, checks, given), *given[len(checks) :], **named)

        return checking

    return wrap
