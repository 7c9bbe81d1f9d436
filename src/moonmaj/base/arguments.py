# Tangled from book/reference/shared-code.md. Edit that, or `make stitch`.
# Checksum 42031e47, so that `make tangle` can spare an edit.
"""Checks of a function's arguments."""

import re
from collections.abc import Callable
from functools import wraps
from inspect import signature
from operator import call
from reprlib import repr as brief
from typing import Any, TypeVar

Function = TypeVar("Function")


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


# ⟨Accept a function⟩
def as_function(function: Function, noun: str) -> Function:
    if not callable(function):
        raise ValueError(f"the {noun} must be a function, not {brief(function)}")
    return function


def _name(function: object) -> str:
    return without_addresses(str(getattr(function, "__name__", function))).strip("<>")


def without_addresses(name: str) -> str:
    """A `partial` prints with a memory address, which differs from run to run."""
    return re.sub(" at 0x[0-9a-fA-F]+", "", name)
