# Tangled from book/paper/1a-words.md. Edit that, or `make stitch`.
"""Distributions, as polynomials in q."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from itertools import dropwhile
from operator import not_
from reprlib import repr as brief
from typing import TYPE_CHECKING, SupportsInt, TypeVar

from .checks import as_function
from .integers import as_integers

if TYPE_CHECKING:
    from sympy import Poly

Item = TypeVar("Item")
MAX_DEGREE = 1_000_000


def polynomial(counts: Sequence[SupportsInt]) -> Poly:
    """The polynomial in q with these coefficients, from the constant term up."""
    from sympy import ZZ, Poly, Symbol
    from sympy.polys.polyclasses import DMP

    terms = [ZZ.dtype(count) for count in dropwhile(not_, reversed(counts))]
    return Poly.new(DMP(terms, ZZ), Symbol("q"))


def coefficients(poly: Poly) -> list[int]:
    """The coefficients from the constant term up; none for the polynomial 0."""
    if not getattr(poly, "is_univariate", False):
        raise ValueError(f"a Poly in one variable is needed, not {brief(poly)}")
    return [int(count) for count in reversed(poly.rep.to_list())]


def in_powers_of_q(counts: Iterable[int]) -> str:
    raised = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")

    def term(count: int, k: int) -> str:
        power = {0: "", 1: "q"}.get(k, "q" + str(k).translate(raised))
        digits = Decimal(count)  # an int refuses to print more than 4,300 digits
        return power if count == 1 and k else f"{digits}{power}"

    return " + ".join(term(c, k) for k, c in enumerate(counts) if c) or "0"


def show(poly: Poly) -> None:
    """Print a polynomial in rising powers of q."""
    print(in_powers_of_q(coefficients(poly)))


def distribution(statistic: Callable[[Item], int], items: Iterable[Item]) -> Poly:
    """The sum of q to the power of the statistic, found by visiting every item."""
    values = map(as_function(statistic, "statistic"), items)
    counts = Counter(as_integers(values, "the statistic of item"))
    low, high = min(counts, default=0), max(counts, default=0)
    if low < 0 or high > MAX_DEGREE:
        raise ValueError(f"the statistic must stay between 0 and {MAX_DEGREE:,}")
    return polynomial([counts[k] for k in range(high + 1)])
