# Tangled from book/paper/4c-proofs.md. Edit that, or `make stitch`.
# Checksum 5938d968, so that `make tangle` can spare an edit.
"""A filling as a sequence of words, one for each column in the order ≺."""

from collections.abc import Iterator, Sequence

from ..base.arguments import checked
from ..objects.fillings import Filling, as_filling


# ⟨The words of a filling⟩
@checked(as_filling)
def column_words(
    filling: Filling, order: Sequence[int] = ()
) -> Iterator[tuple[int, list[int], list[int]]]:
    """For each column in the order ≺: its letter, and its word with and without it."""
    shape, m = filling.shape, filling.shape.width
    remaining = set(shape.column_order)
    for column in order or shape.column_order:
        top, bottom = shape.columns[column - 1]
        upward = reversed(filling.ones[top - 1 : bottom])
        letter, word = m + 1 - column, [m + 1 - c for c in upward if c in remaining]
        yield letter, word, [other for other in word if other != letter]
        remaining.remove(column)
