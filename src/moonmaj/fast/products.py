# Tangled from book/beyond/07-counting.md. Edit that, or `make stitch`.
# Checksum abde621d, so that `make tangle` can spare an edit.
"""The generating function as a product that is not multiplied out."""

from __future__ import annotations

from cmath import isclose
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ..base.polynomials import polynomial
from ..objects.fillings import Fillings, as_set
from .expansion import expand, net_powers

if TYPE_CHECKING:
    from sympy import Expr, Poly

MAX_HASHED_DEGREE = 10_000


# ⟨Leave the product as it is⟩
def product_form(fillings: Fillings) -> ProductForm:
    """The generating function as a product of q-binomials, not multiplied out.

    `fillings` is a set, and may be too large for `generating_function`. The result is
    equal to any product form or SymPy `Poly` that is the same polynomial in q. Its
    method `subs` gives its value at any q, and `as_expr` gives it to SymPy as a
    product of powers of 1 − qᵃ.

    >>> product = product_form(Fillings(Moon([(1, 2)] * 1000), [997, 3]))
    >>> product
    [1000 choose 3]
    >>> product.subs("q", 1), product.subs("q", -1)
    (166167000, 0)
    >>> product.as_expr()
    (1 - q**998)*(1 - q**999)*(1 - q**1000)/((1 - q)*(1 - q**2)*(1 - q**3))
    """
    if not as_set(fillings):
        return ZERO
    turns = sorted(fillings.turns)
    return ProductForm(tuple((h, s) for _, h, s in turns if 0 < s < h))


# ⟨A product of q-binomials⟩
@dataclass(frozen=True, eq=False, repr=False)
class ProductForm:
    """The product of the q-binomials [h choose s], for each (h, s) in `binomials`."""

    binomials: tuple[tuple[int, int], ...]

    @property
    def _powers(self) -> dict[int, int]:
        """The polynomial 0 is written as the factor 1 − q⁰."""
        if self.binomials == ZERO.binomials:
            return {0: 1}
        return net_powers(self.binomials)

    @property
    def _degree(self) -> int:
        """It is −1 for the polynomial 0."""
        return sum(s * (h - s) for h, s in self.binomials)

    def as_expr(self) -> Expr:
        from sympy import Mul, Symbol

        return Mul(*((1 - Symbol("q") ** a) ** e for a, e in self._powers.items()))

    # ⟨Evaluate a product⟩
    def subs(self, *substitution: Any) -> Expr:
        """The value after a substitution for q, which is given as in SymPy."""
        from sympy import Integer, Mul, Symbol

        x, powers = Symbol("q").subs(*substitution), self._powers
        d = _order_as_root_of_unity(x, max(powers, default=0))
        vanishing = {a: e for a, e in powers.items() if a == 0 or (d and a % d == 0)}
        if sum(vanishing.values()) > 0:
            return Integer(0)
        limits = (Integer(a) ** e for a, e in vanishing.items())
        others = ((1 - x**a) ** e for a, e in powers.items() if a not in vanishing)
        value = Mul(*limits, *others)
        return value.simplify() if d else value

    # ⟨Compare a product⟩
    def __eq__(self, other: Any) -> bool:
        from sympy import Expr, Poly, Symbol, sympify

        if isinstance(other, ProductForm):
            return self._powers == other._powers
        if not isinstance(other, Poly | Expr | int):
            return NotImplemented
        if (poly := sympify(other).as_poly(Symbol("q"))) is None:
            return bool(self.as_expr() == other)
        degree = -1 if poly.is_zero else poly.degree()
        return bool(degree == self._degree and self._expanded() == poly)

    def __hash__(self) -> int:
        """That of the equal Poly, unless it is too large to expand in passing."""
        if self._degree <= MAX_HASHED_DEGREE:
            return hash(self._expanded())
        return hash(tuple(self._powers.items()))

    def _expanded(self) -> Poly:
        return polynomial(expand(self.binomials))

    # ⟨Show a product⟩
    def __repr__(self) -> str:
        return self._written("[%d choose %d]")

    def _latex(self, printer: Any = None) -> str:
        """SymPy's `latex` passes its printer. The result needs the package amsmath."""
        return self._written(r"\genfrac{[}{]}{0pt}{}{%d}{%d}_q")

    _latex_ = _latex  # for SageMath

    def _repr_latex_(self) -> str:
        return f"${self._latex()}$"

    def _written(self, form: str) -> str:
        if self.binomials == ZERO.binomials:
            return "0"
        return " ".join(form % pair for pair in self.binomials) or "1"


ZERO = ProductForm(((0, 1),))


# ⟨Find the order of a root of unity⟩
def _order_as_root_of_unity(x: Expr, most: int) -> int | None:
    """None if it is no such root, or has a larger order. A float need only be close."""
    from sympy import Float

    if not (x.is_number and isclose(abs(z := complex(x)), 1)):
        return None
    close = (a for a in range(1, most + 1) if isclose(z**a, 1))
    return next((a for a in close if x.has(Float) or (x**a).equals(1)), None)
