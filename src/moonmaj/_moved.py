# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum 862fca85, so that `make tangle` can spare an edit.
"""The module paths of version 1.0, for the programs and pickles that use them."""

import sys
from importlib import import_module
from pkgutil import resolve_name

# An old module: its new place, then any of its names that the new one has no use for.
MOVED = {
    "integers": ["base.integers"],
    "polynomials": ["base.polynomials", "itertools:dropwhile", "operator:not_"],
    "checking": ["base.checks"],
    "word_statistics": ["objects.descents", "moonmaj.base.integers:as_integers"],
    "arc_diagrams": ["objects.arc_diagrams"],
    "shapes": ["objects.shapes"],
    "fillings": ["objects.fillings"],
    "major_index": ["objects.major_index", "itertools:accumulate"],
    "special_shapes": ["objects.translations"],
    "product": ["formula.product"],
    "insertion": ["formula.insertion"],
    "peeling": [
        "formula.peeling",
        "moonmaj:column_rectangle",
        "moonmaj.objects.major_index:columns_in",
    ],
    "foata_map": ["bijections.foata"],
    "tracing": ["bijections.boards", "collections:deque"],
    "gamma_algorithm": ["bijections.gamma"],
    "stack_bijection": ["bijections.phi"],
    "column_moves": ["bijections.column_moves", "itertools:takewhile"],
    "moon_bijection": ["bijections.psi"],
    "delta_algorithm": ["bijections.delta"],
    "traceable": ["bijections.catalogue"],
    "fast_statistics": ["fast.sweeps", "itertools:islice", "itertools:pairwise"],
    "fast_products": ["fast.expansion", "importlib.util:find_spec"],
    "counting": ["fast.counting", "collections.abc:Sequence", "math:prod"],
    "distributions": ["fast.distributions"],
    "searching": ["evidence.search"],
    "claims": [
        "evidence.claims",
        "collections:Counter",
        "dataclasses:replace",
        "moonmaj:count",
        "moonmaj:maj_counts",
        "moonmaj:equidistributed",
    ],
    "gamma_checks": ["evidence.gamma_lemmas"],
    "stack_checks": ["evidence.stack_lemmas"],
    "delta_checks": ["evidence.delta_properties"],
    "tools.notation": ["tools.reading.notation"],
    "tools.picture": ["tools.drawing.marks", "moonmaj:Picture"],
}


def keep_old_paths() -> None:
    for old, (new, *strays) in MOVED.items():
        module = sys.modules[f"moonmaj.{old}"] = import_module(f"moonmaj.{new}")
        package, _, name = f"moonmaj.{old}".rpartition(".")
        setattr(sys.modules[package], name, module)
        for stray in strays:
            setattr(module, stray.partition(":")[2], resolve_name(stray))
