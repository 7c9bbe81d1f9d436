"""The methods by which notebooks, SymPy and SageMath ask an object for its picture.

They are added from here, so that the mathematics imports no drawing code.
"""

import sys
from typing import Any

from ...bijections.boards import Trace
from ...evidence.reports import Report
from ...objects.fillings import Filling
from ...objects.shapes import Moon
from .diagrams import draw
from .ytableau import bmatrix, ytableau


def add_display_methods() -> None:
    kind: Any
    for kind in Moon, Filling, Trace, Report:
        kind._repr_svg_ = _as_svg
    for kind in Moon, Filling:
        kind._latex = kind._latex_ = _as_latex


def _as_svg(thing: Any) -> str | None:
    """For a thing that cannot be drawn it gives None, and Jupyter shows the text."""
    try:
        return draw(thing).svg()
    except ValueError:
        return None


def _as_latex(thing: Any, printer: Any = None) -> str:
    """What `latex` gives in SageMath, and in SymPy, which passes its printer."""
    if printer and _notebook_typesets_lists():  # MathJax has no ytableau
        return bmatrix(thing)  # pragma: no cover (tested in another process)
    if sage := sys.modules.get("sage.misc.latex"):
        sage.latex.add_package_to_preamble_if_available("ytableau")
    return ytableau(thing).rstrip()


def _notebook_typesets_lists() -> bool:
    """After SymPy's `init_printing`, a notebook passes lists to SymPy's `latex`."""
    shell = "IPython" in sys.modules and sys.modules["IPython"].get_ipython()
    return bool(shell and list in shell.display_formatter.formatters["text/latex"])
