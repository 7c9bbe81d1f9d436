# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum 1a99ba5f, so that `make tangle` can spare an edit.
"""Statistics on the blocks of a set partition or matching.

The labels in the blocks are distinct integers or distinct strings, and only their
order matters. Singletons may be left out, so a matching is just its list of arcs.

>>> partitions.crossings([(0, 2), (1, 4), (3, 5)])
2
>>> partitions.arcs([{"a", "c", "d"}, {"b", "e"}])
[('a', 'c'), ('b', 'e'), ('c', 'd')]
"""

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
