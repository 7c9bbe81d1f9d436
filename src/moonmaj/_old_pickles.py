# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum 9a025a45, so that `make tangle` can spare an edit.
"""The module paths that pickles of release 1.0 name. Programs should not use them."""

import sys

from .bijections import boards
from .evidence import search
from .fast import sweeps
from .objects import fillings, shapes, translations
from .tools.drawing.marks import Arc, Dot, Line, Panel, Text, Tint  # noqa: F401
from .tools.drawing.picture import Picture  # noqa: F401

OLD_MODULES = {
    "moonmaj.shapes": shapes,
    "moonmaj.fillings": fillings,
    "moonmaj.special_shapes": translations,  # a graph
    "moonmaj.tracing": boards,  # a trace and its steps
    "moonmaj.searching": search,  # a report
    "moonmaj.fast_statistics": sweeps,  # maj or ne, stored beside a report
    "moonmaj.tools.picture": sys.modules[__name__],  # the classes imported above
}
sys.modules.update(OLD_MODULES)
