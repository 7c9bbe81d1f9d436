"""Where a formula may break."""

import pytest

from web.formulas import clauses, inline_terms


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        ("a=b-c", [["a", "{}=b", "{}-c"]]),
        ("-a=-b", [["-a", "{}=-b"]]),
        (r"a,\qquad b=c", [["a,"], [" b", "{}=c"]]),
        (r"\sum_{i=1}(a-b)=\{c+d\}", [[r"\sum_{i=1}(a-b)", r"{}=\{c+d\}"]]),
        (
            r"\left|a-b\right|=\left(c\right.",
            [[r"\left|a-b\right|", r"{}=\left(c\right."]],
        ),
        (r"u^-=v", [["u^-=v"]]),
    ],
)
def test_a_display_breaks_at_its_outermost_signs(tex, expected):
    assert clauses(tex) == expected


@pytest.mark.parametrize(
    "tex",
    [r"\begin{aligned}a&=b\quad c\end{aligned}", r"a+b\over c", r"a\not=b", "a)=b"],
)
def test_what_cannot_be_cut_stays_whole(tex):
    assert clauses(tex) == [[tex]]


def test_a_long_formula_in_the_text_breaks_after_a_sign():
    terms = inline_terms(r"0\le i_1\le\dots\le i_m\le k+1")
    assert terms == [r"0\le{}", r" i_1\le{}", r"\dots\le i_m\le{}", " k+{}", "1"]
    assert inline_terms("a=b") == ["a=b"]
