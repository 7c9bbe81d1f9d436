"""The book's search, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

NUMBERED = re.compile(
    r'<div class="statement [^>]*id="([^"]+)">\s*(?:<span[^>]*></span>)*<p[^>]*>'
    r'<strong class="lead">(\w+ .*?)\.?<'
    r'|<div class="picture [^>]*id="(figure-(\d+))"|id="(equation-(\d)-(\d+))"'
)
FIRST = """async (query) => {
  document.getElementById("search-results").replaceChildren();
  Search.performSearch(query);
  const link = document.querySelector("#search-results li a");
  while (!Search.status.innerText) await new Promise((go) => setTimeout(go, 5));
  return link?.href ?? null;
}"""

FOUND = {
    "paper/2b-fillings#equation-4-1": ["(4.1)", "Eq. (4.1)", "eqn 4.1"],
    "paper/4a-product#theorem-4-1": [
        "4.1",
        "Thm 4.1",
        "thm.4.1",
        "Theorem 4.1 proof",
        "proof of 4.1",
        "Lemma 4.1",
    ],
    "paper/5b-gamma#proposition-5-3": ["Prop 5.3", "Proposition 5.3."],
    "paper/5b-gamma#figure-9": ["Fig. 9"],
    "paper/5b-gamma#lemma-5-2": ["lemma  5.2(b)"],
    "paper/2c-major-index#definition-2-2-prime": ["definition 2.2'"],
    "paper/5b-gamma#step-b2-3": ["B2.3", "(b2.3)", "step B2.3"],
    "paper/5b-gamma#step-c-prime-1": ["C'1"],
    "paper/5c-phi#algorithm-phi": ["algorithm phi"],
    "paper/2b-fillings#term-chain-north-east-ne": [
        "northeast chain",
        "north east chain",
    ],
    "paper/4c-proofs#theorem-4-4": ["Kasraoui"],
    "paper/5b-gamma": ["section 5b", "chapter 5b"],
    "paper/5c-phi#theorem-5-4": ["Lemma 5.4"],
    "paper/1a-words#term-maj-w": ["maj"],
    "paper/2b-fillings#term-ne-m": ["ne"],
    "reference/citing#find=0902.3637": ["0902.3637"],
    "beyond/12-refinements": ["chapter 12", "Ch. 12"],
    "beyond/12-refinements#theorem-12-i": ["Conjecture 12.I"],
    "reference/api#moonmaj.words.maj": ["words.maj", "moonmaj.words.maj()"],
    "paper/1a-words#term-inversion": ["Inversions"],
    "paper/5a-foata#theorem-foata": ["Foata"],
    "beyond/12-refinements#term-theta": ["Theta"],
    "paper/1a-words#find=a008302": ["A008302"],
}
NOT_FOUND = ["Lemma 9.9", "14.123"]


def results(open_page, root, query, formulas=False):
    page = open_page(f"{root}/search.html?q={query}", formulas=formulas)
    page.locator(".search-summary", has_text="Search finished").wait_for()
    return page.locator("#search-results li")


def test_every_numbered_item_comes_first_at_its_anchor(open_page, site, pages):
    places = {}
    for path, html in pages.items():
        for match in NUMBERED.finditer(html):
            name = match[2] or (match[3] and f"Figure {match[4]}")
            name = name or f"Equation {match[6]}.{match[7]}"
            places[name] = f"{path.as_uri()}#{match[1] or match[3] or match[5]}"
    assert len(places) > 80 and {"Theorem 12.B", "Algorithm γ¹"} < set(places)
    page = open_page(f"{site.as_uri()}/search.html")
    assert {name: page.evaluate(FIRST, name) for name in places} == places


def test_a_place_is_found_as_people_write_it(open_page, site):
    expected = dict.fromkeys(NOT_FOUND)
    for place, queries in FOUND.items():
        path, mark, anchor = place.partition("#")
        expected |= dict.fromkeys(queries, f"{site.as_uri()}/{path}.html{mark}{anchor}")
    page = open_page(f"{site.as_uri()}/search.html")
    assert {query: page.evaluate(FIRST, query) for query in expected} == expected


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ("set_partitions", "> set_partitions"),
        ("coefficients", "> coefficients"),
        ("draw", "> draw"),
        ("Touchard", "> Touchard, Jacques"),
        ("Schutzenberger", "> Schützenberger"),
    ],
)
def test_the_first_hit_shows_the_name_at_an_anchor(open_page, site, query, shown):
    first = results(open_page, site.as_uri(), query).locator("a").first
    assert shown in first.text_content() and "#" in first.get_attribute("href")


@pytest.mark.parametrize("query", ["Theorem 4.1", "maj", "the set", "keeping", "gamma"])
def test_no_result_shows_raw_tex(open_page, address, query):
    found = results(open_page, address, query, formulas=True)
    expect(
        found.page.locator("#search-results li:not(.kind-object, :has(.context))")
    ).to_have_count(0)
    found.page.evaluate("moonmaj.typeset.then(() => null)")
    assert found.locator("mjx-container").count() > 0
    assert found.locator("mjx-merror").count() == 0
    prose = """all => all.map((item) => {
      item.querySelectorAll("code, mjx-container").forEach((part) => part.remove());
      return item.textContent;
    })"""
    assert [text for text in found.evaluate_all(prose) if "\\" in text] == []


@pytest.mark.parametrize("from_folder", [True, False])
@pytest.mark.parametrize(("query", "title"), [("borrow", "5b."), ("bibtex", "Citing")])
def test_a_word_finds_its_page(open_page, site, address, from_folder, query, title):
    found = results(open_page, site.as_uri() if from_folder else address, query)
    assert found.filter(has_text=title).count() > 0


def test_a_function_is_summed_up_by_its_code(open_page, address):
    found = results(open_page, address, "product_formula")
    expect(found.locator(".context").first).to_contain_text("def ")


@pytest.mark.parametrize(
    ("query", "marked"),
    [("involution", "involution"), ("families", "famil"), ("0902.3637", "0902.3637")],
)
def test_a_hit_in_the_text_opens_there_marked(open_page, address, query, marked):
    found = results(open_page, address, query, formulas=True)
    page = found.page
    found.locator("a[href*='#find=']").first.click()
    page.wait_for_url("**/*#find=*")
    page.evaluate("moonmaj.typeset")
    expect(page.locator("article mark").first).to_contain_text(marked, ignore_case=True)
    expect(page.locator("article mark").first).to_be_in_viewport()
    assert page.locator("article .math:not(:has(mjx-container))").count() == 0


@pytest.mark.parametrize("term", ["crossing", "inversion"])
def test_a_link_to_a_term_shows_its_definition_from_the_start(open_page, site, term):
    page = open_page(f"{site.as_uri()}/genindex.html", formulas=True)
    page.locator(f"a[href$='#term-{term}']").first.click()
    page.wait_for_url(f"**/*#term-{term}")
    page.evaluate("moonmaj.typeset")
    page.wait_for_function("""() => {
      const paragraph = document.querySelector(":target").closest("p");
      const { top } = paragraph.getBoundingClientRect();
      const bar = document.querySelector(".bd-header-article").offsetHeight;
      return bar <= top && top < 200;
    }""")
