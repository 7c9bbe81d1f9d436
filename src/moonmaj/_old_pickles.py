# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum cb513378, so that `make tangle` can spare an edit.
"""The names that old pickles refer to. Programs should not use them."""

import pickle
import sys
from contextlib import suppress
from traceback import FrameSummary, format_list
from typing import Any

from .bijections import boards
from .evidence import reports, search
from .fast import distributions, sweeps
from .fast.products import ProductForm
from .objects import fillings, shapes, translations
from .tools.drawing.marks import Arc, Dot, Line, Panel, Text, Tint  # noqa: F401
from .tools.drawing.picture import Picture  # noqa: F401

OLD_MODULES = {  # of release 1.0
    "moonmaj.shapes": shapes,
    "moonmaj.fillings": fillings,
    "moonmaj.special_shapes": translations,  # a graph
    "moonmaj.tracing": boards,  # a trace and its steps
    "moonmaj.searching": search,  # a report
    "moonmaj.fast_statistics": sweeps,  # maj or ne, stored beside a report
    "moonmaj.tools.picture": sys.modules[__name__],  # the classes imported above
}
sys.modules.update(OLD_MODULES)


def _error_of_release_1_3(data: bytes, text: str, places: list[Any]) -> Exception:
    error: Exception = RuntimeError(text)
    with suppress(Exception):  # its class may be gone, or may never have pickled
        error = pickle.loads(data)
    frames = [FrameSummary(file, line, name) for file, name, line in places]
    error.add_note("".join(["It was raised here:\n", *format_list(frames)]))
    return error


def _product_of_release_1_5(factors: object, binomials: list[Any]) -> ProductForm:
    return ProductForm(tuple(binomials))


vars(reports)["_received"] = _error_of_release_1_3
vars(distributions)["_with_binomials"] = _product_of_release_1_5
