"""How the pages are set."""

import pytest


@pytest.fixture
def page(open_page, page_with):
    return open_page(page_with('class="chunk ').as_uri())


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


def test_text_and_mathematics_match_in_size(open_page, page_with):
    page = open_page(page_with('class="chunk ').as_uri(), formulas=True)
    page.evaluate("moonmaj.typeset")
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
