# Tangled from book/paper/2c-major-index.md. Edit that, or `make stitch`.
"""The major index of a filling, by Definitions 2.1, 2.2 and 2.2′ as written."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from operator import gt

from .fillings import Filling
from .shapes import Moon, Rectangle


def columns_in(filling: Filling, rectangle: Rectangle) -> list[int]:
    """The columns of the 1s that lie in the rectangle, from the top."""
    top, bottom, first, last = rectangle
    return [c for c in filling.ones[top - 1 : bottom] if c and first <= c <= last]


def rectangle_des(filling: Filling, rectangle: Rectangle) -> int:
    """The number of NE chains between consecutive nonempty rows of the rectangle."""
    columns = columns_in(filling, rectangle)
    return sum(map(gt, columns, columns[1:]))


def rectangle_maj(filling: Filling, rectangle: Rectangle) -> int:
    """Definition 2.1, for the part of the filling that lies in the rectangle."""
    columns = columns_in(filling, rectangle)
    return sum(accumulate(map(gt, columns, columns[1:])))


@lru_cache(maxsize=4)
def maximal_rectangles(shape: Moon) -> tuple[Rectangle, ...]:
    """The rectangles in the shape that cannot be enlarged, by rising height."""
    spans = sorted(set(shape.columns), key=lambda span: span[1] - span[0])
    return tuple(_widest(shape, top, bottom) for top, bottom in spans)


def _widest(shape: Moon, top: int, bottom: int) -> Rectangle:
    (a, b), (c, d) = shape.rows[top - 1], shape.rows[bottom - 1]
    return Rectangle(top, bottom, max(a, c), min(b, d))


def overlaps(rectangles: Sequence[Rectangle]) -> list[Rectangle]:
    return [one & other for one, other in pairwise(rectangles)]


def alternating_sum(filling: Filling, rectangles: Sequence[Rectangle]) -> int:
    added = sum(rectangle_maj(filling, R) for R in rectangles)
    return added - sum(rectangle_maj(filling, R) for R in overlaps(rectangles))


def maj_by_rectangles(filling: Filling) -> int:
    """Definition 2.2."""
    return alternating_sum(filling, maximal_rectangles(filling.shape))


def written_sum(filling: Filling, rectangles: Sequence[Rectangle]) -> str:
    added, taken = (
        [rectangle_maj(filling, R) for R in part]
        for part in (rectangles, overlaps(rectangles))
    )
    plus, minus = ("+".join(map(str, terms)) or "0" for terms in (added, taken))
    return f"({plus})−({minus}) = {sum(added) - sum(taken)}"


def column_rectangle(shape: Moon, column: int) -> Rectangle:
    """𝓜(c)."""
    top, bottom, first, last = _widest(shape, *shape.columns[column - 1])
    if column in shape.left_part:
        return Rectangle(top, bottom, column, last)
    lengths = shape.column_lengths
    while first in shape.left_part and lengths[first - 1] == lengths[column - 1]:
        first += 1
    return Rectangle(top, bottom, first, column)


@lru_cache(maxsize=4)
def column_rectangles(shape: Moon) -> tuple[Rectangle, ...]:
    return tuple(column_rectangle(shape, column) for column in shape.column_order)


def maj_by_columns(filling: Filling) -> int:
    """Definition 2.2′."""
    return alternating_sum(filling, column_rectangles(filling.shape))
