"""A product form is the generating function, whether or not it can be expanded."""

import copy
import pickle

import pytest
from sympy import I, Poly, Rational, Symbol, exp, latex, pi, sqrt

from moonmaj import Fillings, distribution, maj, product_form, sets_within, show
from moonmaj.fast import products

q, t = Symbol("q"), Symbol("t")
ROOTS = [1, -1, I, exp(2 * pi * I / 3), (sqrt(3) * I - 1) / 2]
EMPTY = Fillings([(1, 1)], [2])
WORDS = Fillings([(1, 3)] * 6, [1, 2, 3])


def test_it_is_equal_to_just_the_polynomials_that_it_is():
    sets = {(F.turns): F for F in sets_within(4, 2)}.values()
    pairs = {repr(product_form(F)): F for F in [*sets, EMPTY, WORDS]}.values()
    pairs = [(product_form(F), distribution(maj, F)) for F in pairs]
    for product, poly in pairs:
        assert hash(product) == hash(poly) and product == product.as_expr()
        for other_product, other in pairs:
            same = poly == other
            for form in other_product, other, other.as_expr():
                assert (product == form, form == product) == (same, same)
                assert (product != form, form != product) == (not same, not same)
    assert product_form(EMPTY) == 0 != product_form(WORDS)


@pytest.mark.parametrize("other", [Poly(1 + t), Poly(1 + 2 * q), 1 / q, "1 + q", None])
def test_it_differs_from_other_things(other):
    assert product_form(Fillings([(1, 2)] * 2, [1, 1])) != other


def test_huge_products_are_compared_without_being_expanded(monkeypatch):
    monkeypatch.setattr(products, "expand", None)
    one, same, other = (
        product_form(Fillings([(1, 3)] * 30_000, sums))
        for sums in ([5000, 10_000, 15_000], [15_000, 5000, 10_000], [10_000] * 3)
    )
    assert one == same != other != Poly(1 + q) and len({one, same, other}) == 2


@pytest.mark.parametrize("x", [*ROOTS, 0, 2, Rational(10**12 + 1, 10**12), t, 1j, 0.5])
@pytest.mark.parametrize("F", [WORDS, Fillings([(1, 2)] * 6, [2, 4]), EMPTY], ids=len)
def test_it_has_the_value_of_the_polynomial_at_every_point(F, x):
    expected = distribution(maj, F).as_expr().subs(q, x)
    difference = (product_form(F).subs(q, x) - expected).subs(t, 3)
    assert abs(complex(difference)) < 1e-12 * (1 + abs(complex(expected.subs(t, 3))))


@pytest.mark.parametrize(
    "again", [copy.deepcopy, lambda p: pickle.loads(pickle.dumps(p))]
)
def test_it_prints_as_its_own_binomials(again, capsys):
    one, other = (product_form(Fillings([(1, 2)] * 3, s)) for s in ([1, 2], [2, 1]))
    assert one == other
    assert (repr(again(one)), str(again(other))) == ("[3 choose 2]", "[3 choose 1]")
    show(one, latex=True)
    tex = r"\genfrac{[}{]}{0pt}{}{3}{2}_q"
    assert capsys.readouterr().out.strip() == latex(one) == one._latex_() == tex
    assert (one._repr_latex_(), str(product_form(EMPTY))) == (f"${tex}$", "0")
