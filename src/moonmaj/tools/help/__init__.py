"""What `help` and the API page say of each public name, after its docstring.

A module holds the entries of a part of that page. An entry is a line `## name`, then
what the arguments are, then an example that runs after `from moonmaj import *`.
"""

import sys
from functools import reduce
from inspect import cleandoc
from typing import Any

from . import (
    bijections,
    claims,
    codes,
    counting,
    drawing,
    partitions,
    polynomials,
    reading,
    shapes,
    statistics,
    words,
)

_PARTS = (
    *(shapes, statistics, polynomials, counting, bijections, codes),
    *(words, partitions, reading, drawing, claims),
)
ENTRIES = dict(
    entry.strip().split("\n", 1)
    for part in _PARTS
    for entry in part.TEXT.split("\n## ")[1:]
)


class _PaperClaims(tuple[Any, ...]):
    """As a default, the claims would fill a screen of `help(verify)`."""

    def __repr__(self) -> str:
        return "PAPER_CLAIMS"


def add_help(package_name: str) -> None:
    package = sys.modules[package_name]
    for name, text in ENTRIES.items():
        item: Any = reduce(getattr, name.split("."), package)
        if isinstance(item, tuple):  # a constant cannot hold a docstring
            item = package
        item = getattr(item, "__func__", item)
        summary = cleandoc(item.__doc__ or "")  # python -OO drops docstrings
        if text not in summary:  # it is there after a reload
            item.__doc__ = f"{summary}\n\n{text}".lstrip()
    package.verify.__kwdefaults__["claims"] = _PaperClaims(package.PAPER_CLAIMS)
