"""Run the examples of a page as the cells of a notebook.

The contributing page states the six rules. Rules 1, 2 and 5 are kept here. Rules 3
and 4, on what runs when, are kept by cells.js, and rule 6 by cell.js.
"""

import ast
import linecache
from collections.abc import Callable
from itertools import count
from textwrap import dedent
from typing import Any

import illustrations
import moonmaj

FILE = "<example"  # how the name of each text begins, in a traceback
_runs = count()


class Page:
    """`names` is the one namespace. `echo` gets the value of each bare expression."""

    def __init__(self, names: dict[str, Any], echo: Callable[[Any], object]) -> None:
        names |= {name: getattr(moonmaj, name) for name in moonmaj.__all__}
        names |= illustrations.NAMES | {"__echo__": echo}
        self._names = names
        self._before = [dict(names)]  # for each example that has been reached

    def run(self, place: int, source: str) -> None:
        """Rule 1: the text runs whole, as Python runs it."""
        self._execute(place, source, _echoing)

    def pass_through(self, place: int, source: str) -> None:
        """Rule 5: the book's bare expressions only print, so they may be left out."""
        self._execute(place, source, _without_expressions)

    def set_by(self, place: int) -> dict[str, Any]:
        """The names to which an example has given a new value."""
        before, after = self._before[place : place + 2]
        return {k: value for k, value in after.items() if before.get(k) is not value}

    def _execute(self, place: int, source: str, adapt: Callable[..., None]) -> None:
        """Rule 2: it starts from the names as they stood before this example."""
        del self._before[place + 1 :]
        self._names.clear()
        self._names.update(self._before[place])
        self._names.pop("__warningregistry__", None)  # or a warning would show once
        if source.startswith((" ", "\t")):  # as Jupyter does
            source = dedent(source)
        file = f"{FILE} {next(_runs)}>"
        linecache.cache[file] = (len(source), None, source.splitlines(True), file)
        try:
            tree = ast.parse(source, file)
            adapt(tree)
            exec(compile(ast.fix_missing_locations(tree), file, "exec"), self._names)
        finally:
            self._before.append(dict(self._names))


def _echoing(tree: ast.Module) -> None:
    has_docstring = len(tree.body) > 1 and ast.get_docstring(tree) is not None
    for node in tree.body[1:] if has_docstring else tree.body:
        if isinstance(node, ast.Expr):
            node.value = ast.Call(ast.Name("__echo__", ast.Load()), [node.value], [])


def _without_expressions(tree: ast.Module) -> None:
    tree.body = [node for node in tree.body if not isinstance(node, ast.Expr)]
