# Tangled from book/paper/1a-words.md. Edit that, or `make stitch`.
# Checksum 182e6af6, so that `make tangle` can spare an edit.
"""Distributions, as polynomials in q."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from reprlib import repr as brief
from typing import TYPE_CHECKING, Any, SupportsInt, TypeVar

from .arguments import as_function, checked
from .display import printable
from .integers import _counts_by_value, as_integer

if TYPE_CHECKING:
    from sympy import Poly

Item = TypeVar("Item")
MAX_DEGREE = 1_000_000


# ⟨Polynomials and their coefficients⟩
def polynomial(counts: Sequence[SupportsInt]) -> Poly:
    """The polynomial in q with these coefficients, from the constant term up."""
    from sympy import ZZ, Poly, Symbol

    return Poly.from_list(
        list(map(ZZ.dtype, _listed(counts)))[::-1], Symbol("q"), domain=ZZ
    )


def _listed(counts: Any) -> Any:
    """Counts that come with their values go to those places."""
    if not hasattr(counts, "items"):
        return counts
    counts = _counts_by_value(counts)
    if not all(0 <= k <= MAX_DEGREE for k in counts):
        raise ValueError(f"the values must stay between 0 and {MAX_DEGREE:,}")
    return [counts[k] for k in range(max(counts, default=-1) + 1)]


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


def _written(terms: Iterable[tuple[Any, str]], spell: Callable[[Any], str]) -> str:
    """A sum of coefficients times monomials. `spell` writes one that is no integer."""

    def term(count: Any, monomial: str) -> str:
        negative = getattr(count, "is_negative", isinstance(count, int) and count < 0)
        size = -count if negative else count
        # An int refuses to print more than 4,300 digits.
        text = str(Decimal(size)) if isinstance(size, int) else spell(size)
        return f" {'-' if negative else '+'} {'' if size == 1 and monomial else text}"

    text = "".join(term(c, m) + m for c, m in terms if c != 0) or " + 0"
    return text[3:] if text[1] == "+" else "-" + text[3:]


def _power(variable: str, k: int) -> str:
    raised = str(k).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return {0: "", 1: variable}.get(k, variable + raised)


def in_powers_of_q(counts: Iterable[Any], latex: bool = False) -> str:
    def power(k: int) -> str:
        return f"q^{{{k}}}" if latex and k > 1 else _power("q", k)

    terms = ((count, power(k)) for k, count in enumerate(_listed(counts)))
    return _written(terms, "({})".format)


def show(poly: Any, *, latex: bool = False) -> None:
    """Print a polynomial in rising powers, as text or for a paper.

    `poly` is a SymPy `Poly` in any number of variables, or a `product_form`, which
    is shown as its q-binomials. If `latex` is true, the output goes between dollar
    signs as it is; q-binomials need the package amsmath.

    >>> show(q_binomial(4, 2))
    1 + q + 2q² + q³ + q⁴
    >>> show(joint_distribution([words.des, words.maj], ["abc", "bac", "cba"]))
    1 + pq + p²q³
    >>> show(q_binomial(4, 2), latex=True)
    1 + q + 2q^{2} + q^{3} + q^{4}
    """
    if hasattr(poly, "binomials"):
        print(poly._latex() if latex else poly)
        return
    if getattr(poly, "is_Integer", False):
        poly = polynomial([int(poly)])
    if not getattr(poly, "is_Poly", False):
        raise ValueError(f"a Poly is needed, not {brief(poly)}; SymPy's Poly makes one")
    rising = reversed(poly.terms())
    terms = [(int(c) if c.is_Integer else c, powers) for powers, c in rising]
    print(printable((_in_latex if latex else _in_text)(poly.gens, terms)))


def _in_text(variables: Any, terms: list[tuple[Any, Any]]) -> str:
    names = [
        name if name.isidentifier() else f"({name})" for name in map(str, variables)
    ]
    times = "" if max(map(len, names)) == 1 else " "
    monomials = (times.join(filter(None, map(_power, names, ks))) for _, ks in terms)
    return _written(zip((c for c, _ in terms), monomials, strict=True), "({})".format)


def _in_latex(variables: Any, terms: list[tuple[Any, Any]]) -> str:
    from sympy import latex

    def monomial(powers: Any) -> str:
        pairs = zip(variables, powers, strict=True)
        return " ".join(power(x, k) for x, k in pairs if k)

    def power(x: Any, k: int) -> str:
        raised = f"^{{{k}}}" if k > 1 else ""
        return str(latex(x**k)) if x.is_Symbol else rf"\left({latex(x)}\right){raised}"

    def spell(count: Any) -> str:
        is_plain = count.is_Rational or count.is_Symbol
        return f"{{{latex(count)}}}" if is_plain else f"({latex(count)})"

    return _written(((c, monomial(powers)) for c, powers in terms), spell)


# ⟨Accept a statistic⟩
def _as_statistic(function: Callable[[Item], Any]) -> Callable[[Item], int]:
    as_function(function, "statistic")

    def exponent(item: Item) -> int:
        if not 0 <= (k := as_integer(function(item), "the statistic")) <= MAX_DEGREE:
            rule = f"the statistic must stay between 0 and {MAX_DEGREE:,}, not {k}"
            instead = "add a constant, or use Counter(map(statistic, items))"
            raise ValueError(f"{rule}; {instead}")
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
    counts = Counter(statistic(item) for item in items)
    return polynomial([counts[k] for k in range(max(counts, default=0) + 1)])
