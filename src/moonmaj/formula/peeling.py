# Tangled from book/paper/4c-proofs.md. Edit that, or `make stitch`.
"""A filling as a sequence of words, one for each column in the order ≺."""

from collections.abc import Iterator

from ..objects.fillings import Filling
from ..objects.major_index import column_rectangle, columns_in


def column_words(filling: Filling) -> Iterator[tuple[int, list[int], list[int]]]:
    """For each column in the order ≺: its letter, and its word with and without it."""
    shape = filling.shape
    for column in shape.column_order:
        columns = columns_in(filling, column_rectangle(shape, column))
        word = [shape.width + 1 - c for c in reversed(columns)]
        letter = shape.width + 1 - column
        yield letter, word, [other for other in word if other != letter]
