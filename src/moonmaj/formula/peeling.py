# Tangled from book/paper/4c-proofs.md. Edit that, or `make stitch`.
# Checksum ad4dd471, so that `make tangle` can spare an edit.
"""A filling as a sequence of words, one for each column in the order ≺."""

from collections.abc import Iterator, Sequence

from ..objects.fillings import Filling, as_filling


# ⟨The words of a filling⟩
def column_words(
    filling: Filling, order: Sequence[int] = ()
) -> Iterator[tuple[int, list[int], list[int]]]:
    """For each column in the order ≺: its letter, and its word with and without it."""
    shape = as_filling(filling).shape
    letters = {c: shape.width + 1 - c for c in shape.column_order}
    for column in order or shape.column_order:
        top, bottom = shape.columns[column - 1]
        word = [
            letters[c] for c in filling.ones[top - 1 : bottom][::-1] if c in letters
        ]
        letter = letters.pop(column)
        yield letter, word, [other for other in word if other != letter]
