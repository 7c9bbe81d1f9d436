"""Run an example after the ones above it. This also runs in the reader's browser."""

import ast
import io
import traceback
from collections.abc import Iterable
from contextlib import redirect_stdout
from itertools import filterfalse
from typing import Any

from moonmaj import Picture
from moonmaj.tools.drawing.picture import panels_html


def _execute(statement: ast.stmt, namespace: dict[str, Any]) -> None:
    exec(compile(ast.Module([statement], []), "<cell>", "exec"), namespace)


def _is_a_check(statement: ast.stmt) -> bool:
    match statement:
        case ast.Expr(ast.Call(ast.Name("check"))):
            return True
    return False


def _needs_sympy(error: Exception) -> bool:
    return isinstance(error, ModuleNotFoundError) and error.name == "sympy"


def replay(sources: Iterable[str], namespace: dict[str, Any]) -> dict[str, Any]:
    """Run them unseen. As in a session, an error ends only its own statement.

    Finite checks are skipped, for they are slow and only print.
    """
    statements = (statement for text in sources for statement in ast.parse(text).body)
    for statement in filterfalse(_is_a_check, statements):
        try:
            with redirect_stdout(io.StringIO()):
                _execute(statement, namespace)
        except Exception as error:
            if _needs_sympy(error):
                raise
    return namespace


def _report(error: Exception) -> None:
    print("".join(traceback.format_exception_only(error)), end="")


def _show(expression: ast.expr, namespace: dict[str, Any]) -> str:
    """Print the value, or return its picture. A refusal does not end the session."""
    try:
        value = eval(compile(ast.Expression(expression), "<cell>", "eval"), namespace)
    except ValueError as error:
        _report(error)
        return ""
    if isinstance(value, Picture):
        return panels_html(value)
    if value is not None:
        print(repr(value))
    return ""


def run_cell(above: list[str], source: str) -> dict[str, str]:
    """What the source prints, as a Python session would, and what it draws."""
    printed, pictures = io.StringIO(), []
    with redirect_stdout(printed):
        try:
            namespace: dict[str, Any] = {"__name__": "__main__"}
            exec("from moonmaj import draw, draw_arcs, gallery", namespace)
            replay(above, namespace)
            for statement in ast.parse(source).body:
                if isinstance(statement, ast.Expr):
                    pictures.append(_show(statement.value, namespace))
                else:
                    _execute(statement, namespace)
        except Exception as error:
            if _needs_sympy(error):
                return {"needs": "sympy"}
            _report(error)
    return {"text": printed.getvalue(), "html": "".join(pictures)}
