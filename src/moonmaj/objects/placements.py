# Tangled from book/beyond/11-sums.md. Edit that, or `make stitch`.
# Checksum 6a471b5d, so that `make tangle` can spare an edit.
"""The fillings with a given number of 1s, and a bound on the column sums."""

from collections.abc import Iterator, Sequence

from ..base.integers import Integer, as_integer, as_size
from .shapes import Moon, Span

Ones = tuple[int | None, ...]


# ⟨List the fillings with a size and a largest sum⟩
def _most(rows: Sequence[Span], room: Sequence[int]) -> int:
    most = 0
    for first, last in sorted(rows, key=lambda span: span[1] - span[0]):
        most = min(most + 1, sum(room[first - 1 : last]))
    return most


def placements(
    shape: Moon, empty_rows: bool, size: int | None, max_sum: int
) -> Iterator[Ones]:
    """The column of each row's 1, for the fillings that `all_fillings` lists."""
    beginnings: list[Ones] = [()]
    while beginnings:
        ones = beginnings.pop()
        rest, placed = shape.rows[len(ones) :], len(ones) - ones.count(None)
        room = [max_sum - ones.count(c) for c in range(1, shape.width + 1)]
        fewest = placed if empty_rows else placed + len(rest)
        wanted = fewest if size is None else size
        if not fewest <= wanted <= placed + _most(rest, room):
            continue
        if not rest:
            yield ones
            continue
        first, last = rest[0]
        beginnings += [(*ones, None)] if empty_rows else []
        beginnings += [(*ones, c) for c in range(last, first - 1, -1) if room[c - 1]]


def as_bounds(
    shape: Moon, size: Integer | None, max_sum: Integer | None
) -> tuple[int | None, int]:
    most = shape.height if max_sum is None else as_integer(max_sum, "max_sum")
    if most < 0:
        raise ValueError(f"max_sum cannot be negative, but {most} was given")
    return None if size is None else as_size(size), min(most, shape.height)
