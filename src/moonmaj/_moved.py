# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum 7a6b9caa, so that `make tangle` can spare an edit.
"""The module paths of earlier versions, for the programs and pickles that use them."""

import sys
from importlib import import_module

MOVED = {
    "integers": "base.integers",
    "polynomials": "base.polynomials",
    "checking": "base.checks",
    "word_statistics": "objects.descents",
    "arc_diagrams": "objects.arc_diagrams",
    "shapes": "objects.shapes",
    "fillings": "objects.fillings",
    "major_index": "objects.major_index",
    "special_shapes": "objects.translations",
    "product": "formula.product",
    "insertion": "formula.insertion",
    "peeling": "formula.peeling",
    "foata_map": "bijections.foata",
    "tracing": "bijections.boards",
    "gamma_algorithm": "bijections.gamma",
    "stack_bijection": "bijections.phi",
    "column_moves": "bijections.column_moves",
    "moon_bijection": "bijections.psi",
    "delta_algorithm": "bijections.delta",
    "traceable": "bijections.catalogue",
    "fast_statistics": "fast.sweeps",
    "fast_products": "fast.expansion",
    "counting": "fast.counting",
    "distributions": "fast.distributions",
    "searching": "evidence.search",
    "claims": "evidence.claims",
    "gamma_checks": "evidence.gamma_lemmas",
    "stack_checks": "evidence.stack_lemmas",
    "delta_checks": "evidence.delta_properties",
    "tools.notation": "tools.reading.notation",
    "tools.drawing.explanation": "tools.telling.explanation",
}


def keep_old_paths() -> None:
    for old, new in MOVED.items():
        module = sys.modules[f"moonmaj.{old}"] = import_module(f"moonmaj.{new}")
        package, _, name = f"moonmaj.{old}".rpartition(".")
        setattr(sys.modules[package], name, module)
