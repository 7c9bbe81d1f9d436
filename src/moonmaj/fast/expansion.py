# Tangled from book/beyond/06-fast.md. Edit that, or `make stitch`.
# Checksum d86e7e62, so that `make tangle` can spare an edit.
"""Products of q-binomial coefficients, multiplied out quickly."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import accumulate, product
from math import comb, lgamma, log
from operator import sub
from typing import TYPE_CHECKING, SupportsInt

from ..base.integers import Integer, Integers, as_integer, as_integers
from ..base.polynomials import MAX_DEGREE, polynomial
from ..objects.fillings import Fillings, as_set

if TYPE_CHECKING:
    from sympy import Poly

Binomials = Sequence[tuple[int, int]]
MAX_BITS = 1_000_000_000


# ⟨The public products⟩
def q_binomial(n: Integer, k: Integer) -> Poly:
    """The Gaussian coefficient [n choose k], which is 0 unless 0 ≤ k ≤ n.

    `n` and `k` are integers. The result is a SymPy `Poly` in q.

    >>> q_binomial(4, 2)
    Poly(q**4 + q**3 + 2*q**2 + q + 1, q, domain='ZZ')
    """
    return polynomial(expand([(as_integer(n, "n"), as_integer(k, "k"))]))


def q_multinomial(parts: Integers) -> Poly:
    """The distribution of maj or inv on the words with these multiplicities.

    `parts` says how many times each letter occurs.

    >>> show(q_multinomial([2, 1, 1]))
    1 + 2q + 3q² + 3q³ + 2q⁴ + q⁵
    """
    k = as_integers(parts, "part")
    return polynomial(expand(list(zip(accumulate(k), k, strict=True))))


def maj_counts(fillings: Fillings, up_to: Integer | None = None) -> list[int]:
    """How many members have maj 0, 1, 2, …: Theorem 4.1 without SymPy.

    `fillings` is a set, and the list is empty if the set is. With `up_to` the list
    has just the counts of 0, …, `up_to`, zeros too, and costs only what those need.

    >>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
    >>> maj_counts(F)
    [1, 3, 5, 5, 3, 1]
    >>> maj_counts(Fillings([(1, 1000)] * 1000, [1] * 1000), up_to=4)
    [1, 999, 499499, 166665500, 41749457750]
    """
    if up_to is None:
        return list(map(int, _expand_set(fillings)))
    if not 0 <= (k := as_integer(up_to, "up_to")) <= MAX_DEGREE:
        raise ValueError(f"up_to must be between 0 and {MAX_DEGREE:,}")
    binomials = [(h, s) for _, h, s in as_set(fillings).turns]
    counts = list(map(int, _expand_up_to(binomials, k))) if fillings else []
    return counts + [0] * (k + 1 - len(counts))


def generating_function(fillings: Fillings) -> Poly:
    """Theorem 4.1: the distribution of maj, and of ne, on F(𝓜, s; A).

    `fillings` is a set, whose members are not visited. The result is a SymPy `Poly`
    in q. If that would be too large, use `product_form`.

    >>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
    >>> show(generating_function(F))
    1 + 3q + 5q² + 5q³ + 3q⁴ + q⁵
    >>> generating_function(F).as_expr().factor()
    (q + 1)*(q**2 + q + 1)**2
    """
    return polynomial(_expand_set(fillings))


def _expand_set(fillings: Fillings) -> Sequence[SupportsInt]:
    return expand([(h, s) for _, h, s in fillings.turns]) if as_set(fillings) else []


# ⟨Expand a product of q-binomials⟩
def expand(binomials: Binomials) -> Sequence[SupportsInt]:
    """The coefficients of the product of the [h choose s], from the constant term."""
    if not all(0 <= s <= h for h, s in binomials):
        return []
    degree = degree_within_limits(binomials)
    series = series_by_flint if has_flint() else series_by_lists
    half = series(net_powers(binomials), degree // 2 + 1)
    return [*half, *reversed(half[: degree + 1 - len(half)])]


@cache
def has_flint() -> bool:
    """Not an old python-flint, nor some other thing of that name."""
    try:
        from flint import fmpz_poly
    except ImportError:
        return False
    return hasattr(fmpz_poly, "mul_low")


def _expand_up_to(binomials: Binomials, k: int) -> Sequence[SupportsInt]:
    if 2 * k >= sum(s * (h - s) for h, s in binomials):
        return expand(binomials)[: k + 1]
    powers = net_powers(binomials)
    kept = {a: power for a, power in powers.items() if a <= k}
    _refuse_a_long_series(binomials, kept, k)
    series = series_by_flint if has_flint() and kept == powers else series_by_lists
    return series(kept, k + 1)


# ⟨Refuse a polynomial that is too large⟩
def degree_within_limits(binomials: Binomials) -> int:
    degree = sum(s * (h - s) for h, s in binomials)
    cheaper = "ask for its product form, count, mean or variance (moonmaj gf --product)"
    if degree > MAX_DEGREE:
        raise ValueError(f"the degree is above the limit of {MAX_DEGREE:,}; {cheaper}")
    if degree * sum(comb(h, s).bit_length() - 1 for h, s in binomials) > MAX_BITS:
        raise ValueError(f"the polynomial would take over {MAX_BITS:,} bits; {cheaper}")
    return degree


def _refuse_a_long_series(binomials: Binomials, kept: dict[int, int], k: int) -> None:
    """A coefficient is at most the count of the set, and at most (1s + 1)ᵏ."""
    size = sum(lgamma(h + 1) - lgamma(s + 1) - lgamma(h - s + 1) for h, s in binomials)
    bits = min(size / log(2), k * log(sum(s for _, s in binomials) + 1, 2))
    if k * max(bits, sum(map(abs, kept.values())) / 2) > MAX_BITS:
        rule = f"over {MAX_BITS:,} bits or steps"
        raise ValueError(f"the counts up to {k:,} would take {rule}; ask for fewer")


# ⟨Cancel the factors⟩
def net_powers(binomials: Binomials) -> dict[int, int]:
    """The power of each 1 − qᵃ in the product of the [h choose s], if not 0."""
    powers = Counter[int]()
    for h, s in binomials:
        smaller = min(s, h - s)
        powers.update(range(h - smaller + 1, h + 1))
        powers.subtract(range(1, smaller + 1))
    return {a: power for a, power in sorted(powers.items()) if power}


# ⟨Multiply out with plain integers⟩
def series_by_lists(powers: dict[int, int], terms: int) -> list[int]:
    return times_powers([1] + [0] * (terms - 1), powers)


def times_powers(series: list[int], powers: dict[int, int]) -> list[int]:
    """The series times the product of these powers of 1 − qᵃ, to as many terms."""
    series = series[:]
    for a, power in powers.items():
        for _ in range(power):
            series[a:] = map(sub, series[a:], series)
    for a, power in reversed(powers.items()):
        for _, start in product(range(-power), range(min(a, len(series) - a))):
            series[start::a] = accumulate(series[start::a])
    return series


# ⟨Multiply out with FLINT⟩
def series_by_flint(powers: dict[int, int], terms: int) -> Sequence[SupportsInt]:
    from flint import fmpz_poly

    def multiply(factors: list[fmpz_poly]) -> fmpz_poly:
        if not (half := len(factors) // 2):
            return factors[0]
        return multiply(factors[:half]).mul_low(multiply(factors[half:]), terms)

    top = max(powers, default=0)
    exponents = [powers.get(a, 0) for a in range(top + 1)]
    factors = [fmpz_poly([1])]
    for k in range(2, top + 1):
        if power := sum(exponents[k::k]):
            factors += [fmpz_poly.cyclotomic(k)] * power
    series = multiply(factors)
    return [series[k] for k in range(terms)]
