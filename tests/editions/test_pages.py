"""The built pages, read as text."""

import re
import subprocess
import sys
from html import unescape

import pytest

from docstrings import DOCSTRINGS
from editions.builds import small_book
from pages.statements import slug
from samples import ROOT

NUMBERED = {
    "Equation": "1.1 4.1",
    "Definition": "2.1 2.2 2.2′ 5.1",
    "Example": "2.3 2.4 3.2 4.2",
    "Proposition": "2.5 3.1 5.3 5.9 5.10",
    "Theorem": "4.1 4.4 4.5 5.4 5.7 5.11",
    "Corollary": "4.3",
    "Lemma": "4.6 5.2 5.5 5.6 5.8",
    "Remark": "4.7",
    "Property": "1 2 3 4",
    "Algorithm": "Φ γ¹ γ² φ α τ f g δ¹ δ²",
    "Figure": "1 2 3 4 5 6 7 8 9 10 11 12 13 14",
}


def test_the_concordance_has_every_item_of_the_paper(site):
    table = (site / "reference/concordance.html").read_text("utf-8").split("<tbody>")[1]
    rows = [
        re.findall(r'href="([^"]*)">(.*?)</a>', r) for r in table.split("</tr>")[:-1]
    ]
    items = {
        f"{kind} {n}" for kind, numbers in NUMBERED.items() for n in numbers.split()
    }
    assert sorted(row[0][1] for row in rows) == sorted(items)
    for (place, item), *code, (_, check) in rows:
        assert (place.split("#")[1], bool(code), check) == (slug(item), True, "check")


def test_the_committed_concordance_is_what_the_book_builds(site):
    built = (site / "concordance.md").read_text("utf-8")
    committed = (ROOT / "book/results/concordance.md").read_text("utf-8")
    assert committed == built, "copy it from _build/html"


def test_the_api_page_shows_every_example_as_python(site):
    html = (site / "reference/api.html").read_text("utf-8")
    blocks = re.findall(r'class="highlight-python.*?<pre>(.*?)</pre>', html, re.DOTALL)
    shown = [unescape(re.sub("<.*?>", "", block)).strip() for block in blocks]
    sessions = [text[text.index(">>> ") :] for text in DOCSTRINGS.values()]
    assert sorted(shown[1:]) == sorted(sessions)
    assert "<cite>" not in html  # what backticks become without the default role


def test_the_api_links_to_the_chunks(site):
    html = (site / "reference/api.html").read_text("utf-8")
    entry = html.split('id="moonmaj.psi"')[1].split("</dl>")[0]
    assert 'href="../paper/5e-psi.html#chunk-psi-there-and-back-1"' in entry
    assert "Filling" in entry.split("</dt>")[0]


def test_the_site_has_the_licences_of_what_it_ships(site, needs_pyodide):
    text = (site / "licences.txt").read_text("utf-8")
    for words in [
        "Mozilla Public License Version 2.0",
        "PYTHON SOFTWARE FOUNDATION LICENSE",
        "Apache License",
        "SIL OPEN FONT LICENSE",
        "Bitstream Vera",
        "STIX",
        "SymPy Development Team",
        "the Sphinx team",
        "Emscripten authors",
    ]:
        assert words in text
    assert "<copyright holders>" not in text
    notices = [p.read_text("utf-8") for p in site.glob("_static/scripts/*LICENSE.txt")]
    holders = re.findall(r"Copyright [^(\n]*[^(\s]", "".join(notices))
    assert len(holders) == 2 and all(holder in text for holder in holders)


@pytest.mark.parametrize(
    ("name", "pattern", "count"),
    [
        ("paper/5e-psi", 'rel="icon" href="data:image/svg', 1),
        ("paper/5e-psi", "How this figure is made</summary><pre>def headed", 1),
        ("paper/2c-major-index", "How this figure is made", 0),
        ("paper/5e-psi", r'Used in <a [^>]*href="#chunk-psi-psi-py-1"', 1),
    ],
)
def test_what_a_page_holds(site, pages, name, pattern, count):
    assert len(re.findall(pattern, pages[site / f"{name}.html"])) == count


def test_github_pages_is_told_to_keep_the_static_folder(site):
    assert (site / ".nojekyll").exists()


def test_the_index_has_subjects_people_and_symbols_but_no_code(site):
    index = (site / "genindex.html").read_text("utf-8").split("<article")[1]
    links = re.findall(r'<li><a href="([^"#]*)#[^"]*">(<strong>)?([^<]*)', index)
    first = {name.strip(): (page, bool(bold)) for page, bold, name in links}
    assert first["slab"] == ("beyond/12-refinements.html", True)
    assert first[r"\(\prec\)"] == ("paper/2a-shapes.html", True)
    assert first["Fenwick, Peter M."] == ("beyond/06-fast.html", False)
    assert [name for name in first if re.search("[a-z]_[a-z]{2}|moonmaj", name)] == []
    names = (site / "reference/notation.html").read_text("utf-8")
    assert "maj_by_rectangles" in names and "critical_left_cell" in names


def test_the_links_of_a_person_are_in_the_order_of_the_book(site):
    index = (site / "genindex.html").read_text("utf-8")
    [entry] = re.findall(r"<li><a [^\n]*>Foata, Dominique.*", index)
    pages = re.findall(r'href="(\w+)', entry)
    assert list(dict.fromkeys(pages))[-3:] == ["paper", "beyond", "reference"]
    assert "in bold leads to the definition" in index


def test_each_word_and_symbol_leads_to_its_definition(site):
    page = (site / "reference/notation.html").read_text("utf-8")
    glossary, symbols = re.findall(r"(?s)<tbody>(.*?)</tbody>", page)
    for table, least in (glossary, 20), (symbols, 30):
        links = re.findall(r'href="([^"]*)"', table)
        assert len(links) > least and all("#" in link for link in links)


def test_an_editor_is_indexed_and_namesakes_are_two_people(tmp_path):
    (works := tmp_path / "works.bib").write_text(
        "@book{a, editor={Lee, Ann}, title={A}, publisher={P}, year=2000}\n"
        "@book{b, author={Lee, Bo}, title={B}, publisher={P}, year=2001}"
    )
    text = "# One\n\nLee.\n\n{cite:t}`a`.\n\n{cite:t}`b`.\n\n```{bibliography}\n```"
    source = small_book(tmp_path / "book", {"index": text})
    settings = {"bibtex_bibfiles": [str(works)], "npm_folder": "-"}
    folders = source, ROOT, tmp_path / "html", tmp_path / "trees"
    build = f"Sphinx(*{list(map(str, folders))}, 'html', {settings}).build()"
    command = f"from sphinx.application import Sphinx; {build}"
    subprocess.run([sys.executable, "-c", command], check=True, capture_output=True)
    index = (tmp_path / "html/genindex.html").read_text("utf-8")
    found = re.findall(r'#index-(\d)">(Lee[^<]*)', index)
    assert found == [("0", "Lee, Ann"), ("1", "Lee, Bo")]


def test_every_statement_and_exercise_has_a_permalink(pages):
    for html in pages.values():
        for opening in re.findall(r'<div class="(?:statement|exercise) [^>]*>', html):
            [anchor] = re.findall(r' id="([^"]+)"', opening)
            assert f'<a class="headerlink" href="#{anchor}"' in html
