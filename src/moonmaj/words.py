# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum 71133b1c, so that `make tangle` can spare an edit.
"""Statistics and Foata's map, on words over integers or strings."""

from .bijections.foata import foata, foata_inverse
from .fast.sweeps import inv
from .fast.sweeps import word_maj as maj
from .objects.descents import des, descents, rearrangements

__all__ = ["des", "descents", "foata", "foata_inverse", "inv", "maj", "rearrangements"]
