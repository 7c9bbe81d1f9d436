# Tangled from book/paper/1a-words.md. Edit that, or `make stitch`.
# Checksum fdce4fb9, so that `make tangle` can spare an edit.
"""Distributions, as polynomials in q."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from reprlib import repr as brief
from typing import TYPE_CHECKING, Any, SupportsInt, TypeVar

from .checks import as_function, checked
from .display import printable
from .integers import as_integer

if TYPE_CHECKING:
    from sympy import Poly

Item = TypeVar("Item")
MAX_DEGREE = 1_000_000


# ⟨Polynomials and their coefficients⟩
def polynomial(counts: Sequence[SupportsInt]) -> Poly:
    """The polynomial in q with these coefficients, from the constant term up."""
    from sympy import ZZ, Poly, Symbol

    return Poly.from_list(list(map(ZZ.dtype, counts))[::-1], Symbol("q"), domain=ZZ)


def coefficients(poly: Poly) -> list[Any]:
    """The coefficients from the constant term up; none for the polynomial 0.

    `poly` is a SymPy `Poly` in one variable.

    >>> coefficients(q_binomial(5, 2))
    [1, 1, 2, 2, 2, 1, 1]
    """
    if not getattr(poly, "is_univariate", False):
        raise ValueError(f"a Poly in one variable is needed, not {brief(poly)}")
    exact = reversed(poly.all_coeffs()) if poly else []
    return [int(c) if c.is_Integer else c for c in exact]


def in_powers_of_q(counts: Iterable[Any], variable: str = "q") -> str:
    raised = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")

    def term(count: Any, k: int) -> str:
        power = {0: "", 1: variable}.get(k, variable + str(k).translate(raised))
        if isinstance(count, int):  # which refuses to print more than 4,300 digits
            negative = count < 0
            size = "" if abs(count) == 1 and k else str(Decimal(abs(count)))
        else:
            negative = getattr(count, "is_negative", False)
            size = f"({-count if negative else count})"
        return f" {'-' if negative else '+'} {size}{power}"

    terms = "".join(term(c, k) for k, c in enumerate(counts) if c != 0) or " + 0"
    return terms[3:] if terms[1] == "+" else "-" + terms[3:]


def show(poly: Poly) -> None:
    """Print a polynomial in rising powers of its variable.

    `poly` is a SymPy `Poly` in one variable.

    >>> show(q_binomial(4, 2))
    1 + q + 2q² + q³ + q⁴
    """
    print(printable(in_powers_of_q(coefficients(poly), str(poly.gen))))


# ⟨Accept a statistic⟩
def _as_statistic(function: Callable[[Item], Any]) -> Callable[[Item], int]:
    as_function(function, "statistic")

    def exponent(item: Item) -> int:
        if not 0 <= (k := as_integer(function(item), "the statistic")) <= MAX_DEGREE:
            raise ValueError(f"the statistic must stay between 0 and {MAX_DEGREE:,}")
        return k

    return exponent


# ⟨The distribution of a statistic⟩
@checked(_as_statistic)
def distribution(statistic: Callable[[Item], Any], items: Iterable[Item]) -> Poly:
    """The sum of q to the power of the statistic, found by visiting every item.

    `statistic` is a function that gives an integer, at least 0, for each of
    `items`. The result is a SymPy `Poly` in q.

    >>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
    >>> show(distribution(se, F))
    1 + 3q + 5q² + 5q³ + 3q⁴ + q⁵
    >>> show(distribution(words.des, words.rearrangements("abcd")))
    1 + 11q + 11q² + q³
    """
    counts = Counter(map(statistic, items))
    return polynomial([counts[k] for k in range(max(counts, default=0) + 1)])
