"""Polynomials are shown as they are, wherever they are printed."""

import io
import re
import sys
from random import Random
from types import SimpleNamespace
from unicodedata import normalize

import pytest
from sympy import Poly, Rational, expand, sqrt, symbols
from sympy.parsing.sympy_parser import (
    auto_number,
    auto_symbol,
    convert_xor,
    implicit_multiplication,
    parse_expr,
)

from moonmaj import (
    Fillings,
    coefficients,
    gamma,
    parse,
    product_form,
    q_binomial,
    show,
    trace,
)
from moonmaj.fast import expansion

p, q, t, q1, q2 = symbols("p q t q1 q2")


@pytest.mark.parametrize(
    ("poly", "text"),
    [
        (q_binomial(3, 1) * Rational(1, 3), "(1/3) + (1/3)q + (1/3)q²"),
        (Poly(1 - 2 * q - q**2 / 2, q), "1 - 2q - (1/2)q²"),
        (Poly(-t + t**10, t), "-t + t¹⁰"),
        (Poly(-1 + (1 - p) * q, q), "-1 + (1 - p)q"),
        (Poly(0, q), "0"),
        (Poly(2 / q + 1 / q**2), "2(1/q) + (1/q)²"),
        (product_form(Fillings([(1, 3)] * 4, [1, 1, 2])), "[2 choose 1] [4 choose 2]"),
        (product_form(Fillings([(1, 1)], [1])), "1"),
        (Rational(1), "1"),
        (Poly(p**2 * q + 3 * p * q**2 - p + q + 1, p, q), "1 + q - p + 3pq² + p²q"),
        (Poly(2 * q1 * q2**3 + q2, q1, q2), "q2 + 2q1 q2³"),
    ],
)
def test_show(poly, text, capsys):
    show(poly)
    assert capsys.readouterr().out == text + "\n"


@pytest.mark.parametrize(
    ("poly", "tex"),
    [
        (Poly(1 - 2 * q + q**12 / 2, q), r"1 - 2q + {\frac{1}{2}}q^{12}"),
        (Poly((1 + t) * q1**2 * q2, q1, q2), "(t + 1)q_{1}^{2} q_{2}"),
        (Poly(0, p, q), "0"),
    ],
)
def test_show_in_latex(poly, tex, capsys):
    show(poly, latex=True)
    assert capsys.readouterr().out == tex + "\n"


def as_python(text):
    """The line as a reader would take it, in which things side by side multiply."""
    text = re.sub("[⁰¹²³⁴-⁹]+", lambda m: f"^({normalize('NFKC', m[0])})", text)
    text = re.sub(r"\\left|\\right|_\{(\d)\}", lambda m: m[1] or "", text)
    text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
    return re.sub(r"(?<=[pq])(?=[pq])", " ", text).translate(
        str.maketrans("{}\\", "() ")
    )


@pytest.mark.parametrize("latex", [False, True])
@pytest.mark.no_cover
def test_what_is_shown_reads_back_as_the_polynomial(latex, capsys):
    rng, rules = (
        Random(latex),
        (auto_symbol, auto_number, convert_xor, implicit_multiplication),
    )
    variables = [(q,), (p, q), (q1, q2), (1 / q,), (p, 1 / q), (2**q,), (sqrt(q), p)]
    numbers = [1, -1, 2, -12, Rational(-2, 3), t, -t, 1 - t, 2 * t, 1 / t, 1 - sqrt(2)]
    for _ in range(150):
        xs = rng.choice(variables)
        terms = {
            tuple(rng.choices([0, 1, 2, 11], k=len(xs))): rng.choice(numbers)
            for _ in range(4)
        }
        show(poly := Poly.from_dict(terms, *xs, domain="EX"), latex=latex)
        text = capsys.readouterr().out
        read = parse_expr(as_python(text), {"sqrt": sqrt}, rules)
        point = {p: 3, q: 4, t: 5, q1: 7, q2: 11}
        assert expand(read.subs(point) - poly.as_expr().subs(point)) == 0, text


def test_coefficients_are_exact():
    found = coefficients(Poly(2 + q / 6 + q**3, q))
    assert found == [2, Rational(1, 6), 0, 1]
    assert type(found[0]) is int


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_printing_without_unicode(encoding, monkeypatch):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", stream)
    show(Poly(q**2 + 3 * q**14, q))
    print(trace(gamma, parse("01\n10\n01")))
    lines = stream.buffer.getvalue().decode("ascii").splitlines()
    assert lines[0] == "q^2 + 3q^14"
    assert lines[-1].split(None, 1)[0] == "C'1"
    assert lines[-1].endswith("row 2: 1->2, row 3: 2->1")


@pytest.mark.parametrize(
    "flint", [None, SimpleNamespace(), SimpleNamespace(fmpz_poly=object)]
)
def test_an_absent_foreign_or_old_flint_is_passed_over(flint, monkeypatch):
    monkeypatch.setitem(sys.modules, "flint", flint)
    monkeypatch.setattr(expansion, "has_flint", expansion.has_flint.__wrapped__)
    assert expansion.expand([(4, 2)]) == [1, 1, 2, 1, 1]
