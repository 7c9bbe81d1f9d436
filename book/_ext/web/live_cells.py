"""Run an example after the ones above it. This also runs in the reader's browser."""

import ast
import io
import traceback
from collections.abc import Iterable
from contextlib import redirect_stdout
from typing import Any

from moonmaj import Picture
from moonmaj.tools.drawing.picture import panels_html


def _execute(statement: ast.stmt, namespace: dict[str, Any]) -> None:
    exec(compile(ast.Module([statement], []), "<cell>", "exec"), namespace)


def definitions(sources: Iterable[str], namespace: dict[str, Any]) -> dict[str, Any]:
    """Run what defines a name, and skip what only prints or checks."""
    for source in sources:
        for statement in ast.parse(source).body:
            if not isinstance(statement, ast.Expr | ast.For | ast.With):
                _execute(statement, namespace)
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
            definitions(above, namespace)
            for statement in ast.parse(source).body:
                if isinstance(statement, ast.Expr):
                    pictures.append(_show(statement.value, namespace))
                else:
                    _execute(statement, namespace)
        except Exception as error:
            if isinstance(error, ModuleNotFoundError) and error.name == "sympy":
                return {"needs": "sympy"}
            _report(error)
    return {"text": printed.getvalue(), "html": "".join(pictures)}
