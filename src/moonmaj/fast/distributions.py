# Tangled from book/beyond/07-counting.md. Edit that, or `make stitch`.
# Checksum 8b1a5496, so that `make tangle` can spare an edit.
"""The moments of maj, and joint distributions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from fractions import Fraction
from math import isqrt, prod
from typing import TYPE_CHECKING, Any

from ..base.arguments import as_function
from ..base.integers import as_integers, as_tuple
from ..base.polynomials import Item
from ..objects.fillings import Fillings, Turn, as_set
from .expansion import maj_counts

if TYPE_CHECKING:
    from sympy import Poly

MAX_TABLE = 25_000_000  # SymPy stores a polynomial in several variables densely


# ⟨Mean and variance⟩
def maj_mean(fillings: Fillings) -> Fraction:
    """The exact mean of maj, and of ne, over a nonempty set.

    `fillings` is the set, whose members are not visited.

    >>> maj_mean(Fillings(Moon([(1, 50)] * 50), [1] * 50))
    Fraction(1225, 2)
    """
    return Fraction(sum(s * (h - s) for _, h, s in _turns(fillings)), 2)


def maj_variance(fillings: Fillings) -> Fraction:
    """The exact variance of maj, and of ne, over a nonempty set.

    `fillings` is the set, whose members are not visited.

    >>> maj_variance(Fillings(Moon([(1, 50)] * 50), [1] * 50))
    Fraction(42875, 12)
    """
    return Fraction(sum(s * (h - s) * (h + 1) for _, h, s in _turns(fillings)), 12)


def _turns(fillings: Fillings) -> tuple[Turn, ...]:
    if not as_set(fillings):
        raise ValueError("the set is empty, so it has no mean and no variance")
    return fillings.turns


# ⟨Joint distributions⟩
def joint_distribution(
    statistics: Iterable[Callable[[Item], Any]], items: Iterable[Item]
) -> Poly:
    """By enumeration: a polynomial in q; in p and q; or in q1, q2, q3, ….

    `statistics` is a list of functions, one for each variable. Each gives an
    integer, at least 0, for each of `items`.

    >>> permutations = words.rearrangements([1, 2, 3])
    >>> joint_distribution([words.maj, words.inv], permutations).as_expr()
    p**3*q**3 + p**2*q**2 + p**2*q + p*q**2 + p*q + 1
    """
    functions = [as_function(f, "statistic") for f in as_tuple(statistics, "statistic")]
    values = (as_integers([f(x) for f in functions], "statistic") for x in items)
    return _in_variables(len(functions), Counter(values))


def chain_generating_function(fillings: Fillings) -> Poly:
    """Kasraoui's formula for the joint distribution of ne (in p) and se (in q).

    `fillings` is a set, whose members are not visited.

    >>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
    >>> chain_generating_function(F).as_expr().factor()
    (p + q)*(p**2 + p*q + q**2)**2
    """
    # ⟨Refuse a table of chains that is too large⟩
    if as_set(fillings) and (2 * maj_mean(fillings) + 1) ** 2 > MAX_TABLE:
        cheaper = "generating_function has the same coefficients"
        raise ValueError(f"the degree must be below {isqrt(MAX_TABLE):,}; {cheaper}")
    counts = maj_counts(fillings)
    return _in_variables(2, {(k, len(counts) - 1 - k): c for k, c in enumerate(counts)})


def _in_variables(n: int, terms: dict[tuple[int, ...], int]) -> Poly:
    from sympy import ZZ, Poly, symbols

    if n == 0 or any(value < 0 for values in terms for value in values):
        raise ValueError(
            "there must be a statistic, and none may be negative; add a constant to"
            " it, or use a Counter"
        )
    sizes = [max(values) + 1 for values in zip(*terms, strict=True)]
    if max(prod(sizes), 8 * prod(sizes[:-1])) > MAX_TABLE:  # a list costs 8 terms
        raise ValueError(f"the polynomial would have room for over {MAX_TABLE:,} terms")
    names = {1: "q,", 2: "p, q"}.get(n, f"q1:{n + 1}")
    return Poly.from_dict(dict(terms), *symbols(names), domain=ZZ)
