"""A mention shows what it refers to."""

import json
import re

import pytest

from pages.statements import MENTION

TOUCH = {"viewport": {"width": 360, "height": 740}, "has_touch": True}
ELSEWHERE = 'a.mention[href*=".html#theorem-"]:visible'


@pytest.fixture
def chapter(pages):
    """Of the pages that mention a theorem of another, the quickest to typeset."""
    link = re.compile(r'class="mention[^>]*\.html#theorem-')
    chapters = [p for p in pages if p.parent.name == "paper" and link.search(pages[p])]
    return min(chapters, key=lambda path: pages[path].count('class="math '))


def test_what_counts_as_a_mention():
    text = "Lemma 5.2(b), (2.3), (B2.3), f(1.5), Figure 3 (left), Definition 2.2′."
    found = [match[0] for match in MENTION.finditer(text)]
    assert found == ["Lemma 5.2(b)", "(2.3)", "Figure 3", "Definition 2.2′"]


def test_every_mention_has_a_preview(site, pages):
    kinds = set()
    for path, html in pages.items():
        mentions = re.findall(r'<a class="mention[^>]*href="([^#]*)#([^"]+)"', html)
        for page, anchor in mentions:
            target = (path.parent / page).resolve() if page else path
            script = site / "_static/previews" / target.relative_to(site)
            text = script.with_suffix(".js").read_text()
            assert anchor in json.loads(text[text.index("{") : text.rindex(";")])
            assert "/startup.js" in html
            kinds.add(anchor.partition("-")[0])
    assert kinds >= {"theorem", "lemma", "figure", "equation"}


@pytest.mark.parametrize("from_folder", [True, False])
@pytest.mark.parametrize("action", ["hover", "focus"])
def test_pointing_or_focusing_shows_it_and_escape_closes_it(
    open_page, site, address, chapter, from_folder, action
):
    root = site.as_uri() if from_folder else address
    page = open_page(f"{root}/{chapter.relative_to(site).as_posix()}", formulas=True)
    page.evaluate("moonmaj.typeset.then(() => document.fonts.ready).then(() => null)")
    mention, preview = page.locator(ELSEWHERE).first, page.get_by_role("tooltip")
    getattr(mention, action)()
    name = MENTION.match(mention.text_content())["item"]
    assert preview.inner_text().split()[:1] == ["Theorem"]
    assert name.split()[1] in preview.locator(".lead").first.inner_text()
    preview.locator("mjx-math").first.wait_for()
    assert preview.locator("mjx-container").count() == preview.locator(".math").count()
    page.keyboard.press("Escape")
    assert preview.count() == 0


def test_one_tap_shows_it_and_another_goes_there(open_page, chapter):
    page = open_page(chapter.as_uri(), formulas=True, **TOUCH)
    page.evaluate("moonmaj.typeset.then(() => document.fonts.ready).then(() => null)")
    mention, preview = page.locator(ELSEWHERE).first, page.get_by_role("tooltip")
    mention.tap()
    box = preview.bounding_box()
    assert page.url == chapter.as_uri()
    assert 0 <= box["x"] <= 360 - box["width"]
    assert 0 <= box["y"] <= 740 - box["height"]
    page.touchscreen.tap(2, 400)
    preview.wait_for(state="detached")
    mention.tap()
    preview.wait_for()
    mention.tap()
    page.wait_for_url("**#theorem-*")
