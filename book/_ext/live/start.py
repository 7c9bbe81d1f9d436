"""What only the browser's Python needs, before the first call."""

import functools
import sys
from collections.abc import Callable
from importlib import invalidate_caches
from importlib.machinery import ModuleSpec, PathFinder
from runpy import run_module
from types import SimpleNamespace

from live.calls import Calls


def start(unpack: Callable[[str], object]) -> Calls:
    _fetch_sympy_with(unpack)
    _let_caches_recurse()
    return Calls(vars(sys.modules["__main__"]))


def _fetch_sympy_with(unpack: Callable[[str], object]) -> None:
    def find_spec(name: str, *rest: object) -> ModuleSpec | None:
        """It is asked last, so only while the package is absent."""
        if name not in ("sympy", "mpmath"):
            return None
        unpack("sympy")
        invalidate_caches()
        return PathFinder.find_spec(name)

    sys.meta_path.append(SimpleNamespace(find_spec=find_spec))


def _let_caches_recurse() -> None:
    """A cache written in C would use the browser's stack, which is soon full."""
    built_in, sys.modules["_functools"] = sys.modules["_functools"], None
    in_python = run_module("functools")
    sys.modules["_functools"] = built_in
    functools.cache, functools.lru_cache = in_python["cache"], in_python["lru_cache"]
