# Tangled from book/paper/2c-major-index.md. Edit that, or `make stitch`.
# Checksum be2be0bd, so that `make tangle` can spare an edit.
"""The major index of a filling, by Definitions 2.1, 2.2 and 2.2′ as written."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, wraps
from itertools import accumulate, pairwise
from typing import Any

from ..base.arguments import checked
from ..base.integers import Integer, as_integer, as_integers, as_tuple
from .fillings import Filling, as_filling, as_moon
from .shapes import Moon, Rectangle

Sides = Rectangle | Sequence[Any]  # or any four integers
OfShape = Callable[[Moon], tuple[Rectangle, ...]]


# ⟨Accept shapes and rectangles⟩
def once_per_shape(function: OfShape) -> OfShape:
    """A search asks about one shape many times."""
    cached = lru_cache(maxsize=4)(function)
    return wraps(function)(lambda shape: cached(as_moon(shape)))


def as_rectangle(value: Any) -> Rectangle:
    if type(value) is Rectangle:
        return value
    if len(sides := as_integers(value, "side of the rectangle")) != 4:
        raise ValueError("a rectangle is a top, a bottom, a first and a last column")
    return Rectangle(*sides)


def as_rectangles(values: Any) -> list[Rectangle]:
    return [as_rectangle(value) for value in as_tuple(values, "rectangle")]


def _as_window(value: Any) -> Rectangle:
    if (R := as_rectangle(value)).top < 1:
        raise ValueError(f"rows count from 1, so a rectangle cannot start at {R.top}")
    return R


def _as_column(value: Integer, shape: Moon) -> int:
    if not 1 <= (column := as_integer(value, "the column")) <= shape.width:
        raise ValueError(f"there is no column {column}: the last is {shape.width}")
    return column


# ⟨The major index of a rectangle⟩
@checked(as_filling, _as_window)
def columns_in(filling: Filling, rectangle: Sides) -> list[int]:
    """The columns of the 1s that lie in the rectangle, from the top."""
    top, bottom, first, last = rectangle
    return [c for c in filling.ones[top - 1 : bottom] if c and first <= c <= last]


def rectangle_des(filling: Filling, rectangle: Sides) -> int:
    """The number of NE chains between consecutive nonempty rows of the rectangle.

    Only the 1s of `filling` that lie in `rectangle` count. That is a Rectangle, or
    its four numbers.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> [rectangle_des(M, R) for R in maximal_rectangles(M.shape)]
    [1, 1, 1]
    """
    columns = columns_in(filling, rectangle)
    return sum(upper > lower for upper, lower in pairwise(columns))


def rectangle_maj(filling: Filling, rectangle: Sides) -> int:
    """Definition 2.1, for the part of the filling that lies in the rectangle.

    The nonempty rows of `rectangle` are numbered from the bottom, and each descent
    of `filling` there adds the number of its lower row.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> [rectangle_maj(M, R) for R in maximal_rectangles(M.shape)]
    [1, 3, 3]
    """
    columns = columns_in(filling, rectangle)
    des_down_to_each_row = accumulate(a > b for a, b in pairwise(columns))
    return sum(des_down_to_each_row)


# ⟨Maximal rectangles⟩
@once_per_shape
def maximal_rectangles(shape: Moon) -> tuple[Rectangle, ...]:
    """The rectangles in the shape that cannot be enlarged, by rising height.

    `shape` is a Moon.

    >>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
    >>> for rectangle in maximal_rectangles(shape):
    ...     print(rectangle)
    Rectangle(top=2, bottom=3, first=1, last=4)
    Rectangle(top=2, bottom=5, first=1, last=3)
    Rectangle(top=1, bottom=5, first=2, last=3)
    """
    spans = sorted(set(shape.columns), key=lambda span: span[1] - span[0])
    return tuple(_widest(shape, top, bottom) for top, bottom in spans)


def _widest(shape: Moon, top: int, bottom: int) -> Rectangle:
    """The rows between these two cover what they both do, by convexity."""
    (a, b), (c, d) = shape.rows[top - 1], shape.rows[bottom - 1]
    return Rectangle(top, bottom, max(a, c), min(b, d))


# ⟨Add the rectangles and subtract the overlaps⟩
@checked(as_rectangles)
def overlaps(rectangles: Iterable[Any]) -> list[Rectangle]:
    """Where each rectangle meets the next.

    `rectangles` is a list, such as `maximal_rectangles` gives.

    >>> overlaps([Rectangle(2, 3, 1, 4), Rectangle(1, 4, 2, 3)])
    [Rectangle(top=2, bottom=3, first=2, last=3)]
    """
    return [one & other for one, other in pairwise(rectangles)]


def alternating_sum(filling: Filling, rectangles: Sequence[Rectangle]) -> int:
    added = sum(rectangle_maj(filling, R) for R in rectangles)
    return added - sum(rectangle_maj(filling, R) for R in overlaps(rectangles))


@checked(as_filling)
def maj_by_rectangles(filling: Filling) -> int:
    """Definition 2.2.

    The sum of `rectangle_maj` over the maximal rectangles of `filling`, less its
    sum over their overlaps. `maj` finds the same number faster.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> maj_by_rectangles(M)
    6
    """
    return alternating_sum(filling, maximal_rectangles(filling.shape))


def written_sum(filling: Filling, rectangles: Sequence[Rectangle]) -> str:
    added, taken = (
        [rectangle_maj(filling, R) for R in part]
        for part in (rectangles, overlaps(rectangles))
    )
    plus, minus = ("+".join(map(str, terms)) or "0" for terms in (added, taken))
    return f"({plus})−({minus}) = {sum(added) - sum(taken)}"


# ⟨The rectangle of a column⟩
@checked(as_moon)
def column_rectangle(shape: Moon, column: Integer) -> Rectangle:
    """𝓜(c): the rows of column c, and the columns that are not before it in ≺.

    The rectangle that Definition 2.2′ gives to a `column` of the Moon `shape`. It
    has the column's rows, and takes in those columns that are not before it in the
    order ≺.

    >>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
    >>> column_rectangle(shape, 1)
    Rectangle(top=2, bottom=5, first=1, last=3)
    """
    c, lengths = _as_column(column, shape), shape.column_lengths
    top, bottom, first, last = _widest(shape, *shape.columns[c - 1])
    if c in shape.left_part:
        return Rectangle(top, bottom, c, last)
    while first in shape.left_part and lengths[first - 1] == lengths[c - 1]:
        first += 1
    return Rectangle(top, bottom, first, c)


@once_per_shape
def column_rectangles(shape: Moon) -> tuple[Rectangle, ...]:
    return tuple(column_rectangle(shape, column) for column in shape.column_order)


@checked(as_filling)
def maj_by_columns(filling: Filling) -> int:
    """Definition 2.2′.

    As `maj_by_rectangles`, but with the `column_rectangle` of each column of
    `filling`, in the order ≺. `maj` finds the same number faster.

    >>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
    >>> maj_by_columns(M)
    6
    """
    return alternating_sum(filling, column_rectangles(filling.shape))
