# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum 11156e9d, so that `make tangle` can spare an edit.
"""Statistics and Foata's map, on words over integers or strings.

A word is a string of letters and digits, or a sequence of only integers or only
strings, such as a permutation or a word of SageMath. Letters may repeat.

>>> words.maj([3, 1, 4, 2]), words.maj("mississippi")
(4, 22)
"""

from .bijections.quick_foata import foata, foata_inverse
from .fast.sweeps import inv
from .objects.descents import des, descents, rearrangements
from .objects.descents import maj_by_descents as maj

__all__ = ["des", "descents", "foata", "foata_inverse", "inv", "maj", "rearrangements"]
