"""How the pages are set, and where a formula may break."""

import pytest

from web.formulas import clauses, inline_terms


@pytest.fixture
def page(open_page, page_with):
    page = open_page(page_with('class="chunk ').as_uri())
    page.evaluate("moonmaj.typeset")
    return page


def style(page, selector, name):
    element = page.locator(selector).first
    return element.evaluate("(e, name) => getComputedStyle(e)[name]", name)


@pytest.mark.parametrize("tag", ["p", "em", "pre"])
def test_the_book_brings_every_letter_that_it_uses(page, pages, tag):
    letters = {
        c for html in pages.values() for c in html if c > "~" and c.isprintable()
    }
    page.locator("article").evaluate(
        """(article, [tag, text]) => {
          article.append(moonmaj.element(tag, { id: "letters" }, text));
        }""",
        [tag, " ".join(sorted(letters))],
    )
    page.evaluate(
        """async () => {
          const own = [...document.fonts].filter((font) => /Book/.test(font.family));
          await Promise.all(own.map((font) => font.load()));
          return document.body.offsetHeight;
        }"""
    )
    tools = page.context.new_cdp_session(page)
    tools.send("DOM.enable")
    tools.send("CSS.enable")
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    node = tools.send("DOM.querySelector", {"nodeId": root, "selector": "#letters"})
    fonts = tools.send("CSS.getPlatformFontsForNode", node)["fonts"]
    assert {font["isCustomFont"] for font in fonts} == {True}, fonts


def test_text_and_mathematics_match_in_size(page):
    text, formula = (
        float(style(page, selector, "fontSize").removesuffix("px"))
        for selector in ("section > p:has(.math)", "section > p mjx-math")
    )
    assert formula == pytest.approx(text, rel=0.05)


def test_a_chunk_is_ruled_and_an_example_is_not(page):
    rules = [
        style(page, f".highlight-{kind} pre", "borderTopWidth")
        for kind in ("chunk", "python")
    ]
    assert rules == ["1px", "0px"]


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
