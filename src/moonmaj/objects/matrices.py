# Tangled from book/paper/2b-fillings.md. Edit that, or `make stitch`.
# Checksum 8fa6127e, so that `make tangle` can spare an edit.
"""A filling as a matrix: nested lists, or a matrix or data frame of another library."""

from contextlib import suppress
from math import isnan, prod
from reprlib import repr as brief
from typing import Any

from ..base.integers import as_tuple
from .shapes import MAX_GRID, Moon, Span, require_printable


def spans_and_ones(matrix: Any) -> tuple[Moon, list[int | None]]:
    if isinstance(matrix, str | bytes):
        raise ValueError("a matrix is needed, not text; read text with parse")
    if hasattr(matrix, "to_numpy"):  # a data frame would give its column labels
        matrix = matrix.to_numpy()
    if hasattr(matrix, "toarray"):  # a sparse matrix of SciPy
        if prod(matrix.shape) > MAX_GRID:
            hint = "give its 1s to Filling.from_cells"
            raise ValueError(f"a matrix has at most {MAX_GRID:,} entries; {hint}")
        matrix = matrix.toarray()
    rows = as_tuple(matrix.tolist() if hasattr(matrix, "tolist") else matrix, "row")
    found = [_read_row(row, i) for i, row in enumerate(rows, 1)]
    return Moon(span for span, _ in found), [one for _, one in found]


def _read_row(row: Any, i: int) -> tuple[Span, int | None]:
    entries = enumerate(as_tuple(row, f"row {i}: entry"), 1)
    cells = {j: bit for j, x in entries if (bit := _bit(x, i, j)) is not None}
    if not cells:
        raise ValueError(f"row {i} has no cell")
    if len(cells) <= max(cells) - min(cells):
        raise ValueError(f"row {i} has a gap")
    ones = [j for j, bit in cells.items() if bit]
    if len(ones) > 1:
        raise ValueError(f"row {i} has {len(ones)} 1s, but may have only one")
    return (min(cells), max(cells)), ones[0] if ones else None


def _bit(entry: Any, i: int, j: int) -> bool | None:
    with suppress(TypeError, ValueError, OverflowError):
        if entry is None or repr(entry) == "<NA>" or isnan(entry):
            return None
        for bit in 0, 1:
            if not entry - bit:  # SymPy's 1.0 is not equal to 1
                return bool(bit)
    rule = "not 0, 1, None or NaN"
    raise ValueError(f"row {i}, column {j} holds {brief(entry)}, {rule}")


def matrix_of(shape: Moon, ones: tuple[int | None, ...]) -> list[list[int | None]]:
    require_printable(shape)
    columns = range(1, shape.width + 1)
    return [
        [int(j == one) if first <= j <= last else None for j in columns]
        for (first, last), one in zip(shape.rows, ones, strict=True)
    ]
