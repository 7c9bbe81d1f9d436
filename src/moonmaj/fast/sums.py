# Tangled from book/beyond/11-sums.md. Edit that, or `make stitch`.
# Checksum 7702d937, so that `make tangle` can spare an edit.
"""Theorem 4.1, summed over the column sums and the empty rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from functools import cache
from math import comb, log2
from typing import TYPE_CHECKING, Any

from ..base.integers import Integer
from ..base.polynomials import polynomial
from ..objects.fillings import as_shape
from ..objects.placements import as_bounds
from ..objects.shapes import Moon, Shape
from .expansion import has_flint

if TYPE_CHECKING:
    from sympy import Poly

MAX_WORK = 5 * 10**11


# ⟨Add up the products⟩
def _summed(shape: Moon, size: int | None, max_sum: int, q: Any) -> Any:
    """Theorem 11.A at the number q. A state is (free rows, 1s counted so far)."""
    most, binomial = _most_ones(shape, size, max_sum), _binomials(q)
    ways, met = {(0, 0): 1}, 0
    for length in sorted(shape.column_lengths):
        d, met, opened = length - met, length, Counter[tuple[int, int]]()
        for (free, placed), weight in ways.items():
            for j in range(min(d, most - free - placed) + 1):
                opened[free + j, placed] += comb(d, j) * weight
        ways = Counter()
        for (h, placed), weight in opened.items():
            for s in range(min(h, max_sum) + 1):
                ways[h - s, placed + s if size else 0] += binomial(h, s) * weight
    return ways.get((0, size or 0), 0)


def _binomials(q: Any) -> Callable[[int, int], Any]:
    @cache
    def binomial(h: int, s: int) -> Any:
        return binomial(h, s - 1) * (q ** (h - s + 1) - 1) // (q**s - 1) if s else 1

    return binomial


def summed_counts(
    shape: Shape, size: Integer | None = None, max_sum: Integer | None = None
) -> list[int]:
    """The coefficients of `summed_generating_function`, without SymPy."""
    moon, size, max_sum, digit = _as_question(shape, size, max_sum)
    value = int(_summed(moon, size, max_sum, _big_integer(256) ** digit))
    data = value.to_bytes((value.bit_length() + 7) // 8, "little")
    starts = range(0, len(data), digit)
    return [int.from_bytes(data[i : i + digit], "little") for i in starts]


def summed_generating_function(
    shape: Shape, *, size: Integer | None = None, max_sum: Integer | None = None
) -> Poly:
    """The distribution of maj, and of ne, over all the fillings of a shape.

    The fillings of `shape` are not visited. `size` keeps to those with that many 1s,
    and `max_sum` to those with at most that many in each column.

    >>> show(summed_generating_function(Moon.from_lengths([4, 3, 2, 1]), max_sum=1))
    42 + 9q + q²
    """
    return polynomial(summed_counts(shape, size, max_sum))


# ⟨Accept a question of a bearable size⟩
def _most_ones(shape: Moon, size: int | None, max_sum: int) -> int:
    return min(shape.height if size is None else size, max_sum * shape.width)


def _as_question(
    shape: Shape, size: Integer | None, max_sum: Integer | None
) -> tuple[Moon, int | None, int, int]:
    """The arguments, and a number of bytes that holds any coefficient."""
    moon = as_shape(shape)
    size, max_sum = as_bounds(moon, size, max_sum)
    k = _most_ones(moon, size, max_sum)
    k = 0 if k > moon.height or k < (size or 0) else k  # then there is no such filling
    lengths = [last - first + 1 for first, last in moon.rows]
    bits = min(sum(log2(n + 1) for n in lengths), k * log2(sum(lengths) + 1))
    states = (k + 1) * (k + 2) // 2 if size else k + 1
    steps = states * (moon.width * (min(max_sum, k) + 2) + moon.height)
    if (work := steps * (comb(k, 2) * bits + 10_000)) > MAX_WORK:
        limit = f"the limit is {MAX_WORK:.0e}; give a smaller size or max_sum"
        raise ValueError(f"the sum would take {work:.0e} steps on bits, and {limit}")
    return moon, size, max_sum if k else 0, int(bits) // 8 + 2


def _big_integer(n: int) -> Any:
    if not has_flint():
        return n
    from flint import fmpz

    return fmpz(n)
