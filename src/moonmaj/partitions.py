# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum a65d33de, so that `make tangle` can spare an edit.
"""Statistics on the blocks of a set partition or matching."""

from .fast.sweeps import crossings, nestings, pmaj
from .objects.arc_diagrams import arcs, perfect_matchings, pmaj_words, set_partitions

__all__ = [
    "arcs",
    "crossings",
    "nestings",
    "perfect_matchings",
    "pmaj",
    "pmaj_words",
    "set_partitions",
]
