# Tangled from book/paper/4a-product.md. Edit that, or `make stitch`.
# Checksum c74c1a7a, so that `make tangle` can spare an edit.
"""Theorem 4.1 and its q-analogues, as they are written."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from math import prod
from typing import TYPE_CHECKING

from ..base.arguments import checked
from ..base.integers import Integers, as_integers, as_size
from ..base.polynomials import polynomial
from ..objects.fillings import Fillings, as_set, unchecked_set
from ..objects.shapes import Moon

if TYPE_CHECKING:
    from sympy import Poly


# ⟨q-analogues⟩
@checked(as_size)
def q_factorial(n: int) -> Poly:
    factors = (polynomial([1] * k) for k in range(1, n + 1))
    return prod(factors, start=polynomial([1]))


@checked(partial(as_integers, noun="part"))
def multinomial_by_factorials(parts: Iterable[int]) -> Poly:
    if min(parts, default=0) < 0:
        return polynomial([])
    below = prod(map(q_factorial, parts), start=polynomial([1]))
    return q_factorial(sum(parts)).exquo(below)


def binomial_by_factorials(n: int, k: int) -> Poly:
    return multinomial_by_factorials([k, n - k])


# ⟨The product formula⟩
@checked(as_set)
def h_vector(fillings: Fillings) -> tuple[int, ...]:
    """The numbers h of available cells, for the columns from left to right.

    A column's h is its number of cells, less those in the empty rows of the set
    `fillings`, less the sums of the columns before it in the order ≺.

    >>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
    >>> h_vector(F)
    (3, 2, 3, 2)
    """
    return tuple(h for _, h, _ in sorted(fillings.turns))


@checked(as_set)
def product_formula(fillings: Fillings) -> Poly:
    """Theorem 4.1, multiplied out in the plainest way.

    The product of [h choose s] over the columns of the set `fillings`.
    `generating_function` finds the same polynomial faster.

    >>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
    >>> show(product_formula(F))
    1 + 3q + 5q² + 5q³ + 3q⁴ + q⁵
    """
    if not fillings:
        return polynomial([])
    factors = map(binomial_by_factorials, h_vector(fillings), fillings.sums)
    return prod(factors, start=polynomial([1]))


# ⟨Accept an order of the columns⟩
def _checked_order(
    permute: Callable[[Moon, tuple[int, ...]], Moon],
) -> Callable[[Moon, tuple[int, ...]], Moon]:
    @lru_cache(maxsize=64)  # a search permutes the columns of one shape many times
    def checking(shape: Moon, order: tuple[int, ...]) -> Moon:
        if sorted(order) != list(range(1, (m := shape.width) + 1)):
            raise ValueError(f"the order must list columns 1 to {m} once each")
        return permute(shape, order)

    return checking


# ⟨Permute the columns⟩
@checked(as_set)
def permute_columns(fillings: Fillings, order: Integers) -> Fillings:
    """The set whose columns, from the left, are the old columns in this order.

    `fillings` is a set. `order` lists each of its columns once, and must leave no
    gap in a row. The columns take their sums with them.

    >>> F = Fillings(Moon([(1, 2), (1, 2), (1, 1)]), [2, 1])
    >>> permute_columns(F, [2, 1])
    Fillings(Moon([(1, 2), (1, 2), (2, 2)]), [1, 2], [])
    """
    order = as_integers(order, "column")
    shape = _permuted(fillings.shape, order)
    sums = tuple(fillings.sums[old - 1] for old in order)
    return unchecked_set(Fillings, shape, sums, fillings.empty_rows)


@_checked_order
def _permuted(shape: Moon, order: tuple[int, ...]) -> Moon:
    rows = []
    for row in range(1, shape.height + 1):
        new = [i for i, old in enumerate(order, 1) if shape.has_cell(row, old)]
        if new[-1] - new[0] >= len(new):
            raise ValueError(f"row {row} would have a gap")
        rows.append((new[0], new[-1]))
    return Moon(rows)
