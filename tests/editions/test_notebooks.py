"""The chapters as notebooks: what they show, and what they print in a real kernel."""

import doctest
import re
from base64 import b64decode
from io import BytesIO
from urllib.parse import unquote

import nbformat
import pytest
from docutils import nodes
from jupyter_client import KernelManager
from markdown_it import MarkdownIt
from nbclient import NotebookClient
from nbconvert import HTMLExporter
from nbformat.v4 import new_code_cell
from PIL import Image

from literate.chapters import fences
from notebooks.inline import Inline
from notebooks.macros import expand
from notebooks.sessions import code_cells
from pages.docstrings import folded
from samples import ROOT

CHAPTERS = sorted(
    f"{folder}/{path.stem}"
    for folder in ("paper", "beyond")
    for path in (ROOT / "book" / folder).glob("*.md")
)
MACROS = {"M": r"\mathcal{M}", "s": r"\mathbf{s}", "over": [r"\frac{#2}{#1}", 2]}
# The chapters' own tests run each finite check in full, so a kernel tries three cases.
FRESH_START = """\
%reset -f
import itertools, moonmaj
def brief(claim, cases, check=moonmaj.base.checks.check, head=itertools.islice):
    check(claim, head(cases, 3))
moonmaj.check = brief
del itertools, moonmaj, brief"""
EXPORTER = HTMLExporter(template_name="basic")
each_chapter = pytest.mark.parametrize("chapter", CHAPTERS)


def read(site, chapter):
    return nbformat.read(site / f"{chapter}.ipynb", as_version=4)


def prose(site, chapter):
    cells = read(site, chapter).cells
    return "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def blocks(chapter, kind):
    found = fences(ROOT / "book" / f"{chapter}.md")
    return [fence.body for fence in found if fence.info.startswith(kind)]


def printed(cell):
    def text(output):
        if output.output_type == "error":
            return f"{output.ename}: {output.evalue}\n"
        if output.output_type == "stream":
            return output.text if output.name == "stdout" else ""
        return output.data["text/plain"] + "\n"

    return "".join(map(text, cell.outputs))


def without_counts(cell):
    return cell.source, re.sub(r"(?<=Holds in all )\S+", "", printed(cell))


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """One kernel, cleared between chapters: starting it is slower than most of them."""
    manager = KernelManager()
    manager.start_kernel(
        cwd=tmp_path_factory.mktemp("kernel"),
        extra_arguments=[
            "--PlainTextFormatter.pprint=False",  # plain `repr`, as in the book
            "--HistoryManager.enabled=False",
        ],
    )

    def ran(notebook):
        notebook.cells.insert(0, new_code_cell(FRESH_START))
        client = NotebookClient(notebook, km=manager)
        try:
            client.execute()
        finally:
            client.kc.stop_channels()
        return notebook.cells[1:]

    yield ran
    manager.shutdown_kernel(now=True)


@each_chapter
def test_a_kernel_prints_what_the_book_does(site, run, chapter):
    stored = [cell for cell in read(site, chapter).cells if cell.cell_type == "code"]
    fresh = [cell for cell in run(read(site, chapter)) if cell.cell_type == "code"]
    assert list(map(without_counts, fresh)) == list(map(without_counts, stored))
    in_the_book = "".join(
        example.exc_msg or example.want.replace("<BLANKLINE>", "")
        for session in blocks(chapter, "python")
        for example in doctest.DocTestParser().get_examples(session)
    )
    lines = "".join(map(printed, stored)).splitlines()
    assert sorted(lines) == sorted(in_the_book.splitlines())  # solutions come later


@each_chapter
def test_a_notebook_stands_alone(site, chapter):
    nbformat.validate(read(site, chapter))
    text = prose(site, chapter)
    tokens = MarkdownIt().enable("table").parse(text)
    inline = [child for token in tokens for child in token.children or ()]
    links = [token.attrs["href"] for token in inline if token.type == "link_open"]
    assert [link for link in links if not link.startswith("http")] == []
    assert not re.search(r"\\(maj|FF|M|qbinom)\b|{cite|:::", text)

    shown = [token.content for token in tokens if token.type == "fence"]
    for chunk in blocks(chapter, "{chunk}"):
        assert folded(re.sub("<<(.*)>>", r"⟨\1⟩", chunk)).code in shown

    assert "%pip install" in read(site, chapter).cells[0].source


def shown_by_markdown_it(notebook):
    cells = (cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    return "".join(map(MarkdownIt("js-default", {"html": True}).render, cells))


def shown_by_nbconvert(notebook):
    return EXPORTER.from_notebook_node(notebook)[0]


@each_chapter
@pytest.mark.parametrize("render", [shown_by_markdown_it, shown_by_nbconvert])
def test_every_figure_shows(site, pages, chapter, render):
    html = render(read(site, chapter))
    images = re.findall(r'<img [^>]*src="data:image/png;base64,([^"]*)"', html)
    assert len(images) == pages[site / f"{chapter}.html"].count(' data-note="')
    assert bool(images) == ("{picture}" in (ROOT / f"book/{chapter}.md").read_text())
    for data in images:
        image = Image.open(BytesIO(b64decode(unquote(data))))
        darkest, lightest = image.convert("L").getextrema()
        assert darkest < 100 < 250 < lightest


def test_statements_mathematics_and_citations_are_written_out(site):
    product = prose(site, "paper/4a-product")
    assert "> **Theorem 4.1**" in product
    assert r"\genfrac{[}{]}{0pt}{}{h_i}{s_i}_q" in product
    assert r"\tag{4.2}" in product
    assert "MacMahon" in prose(site, "paper/1a-words").split("## References")[1]


@each_chapter
def test_every_solution_is_under_a_folded_heading(site, chapter):
    is_folded, found = False, 0
    for cell in read(site, chapter).cells:
        if cell.cell_type == "markdown" and cell.source.startswith("#"):
            is_folded = cell.metadata.get("jp-MarkdownHeadingCollapsed", False)
        found += is_folded * cell.source.count("**Solution to Exercise")
    source = (ROOT / "book" / f"{chapter}.md").read_text("utf-8")
    assert found == source.count("{solution}")


def test_only_the_line_that_should_fail_is_excused():
    before, failing, after = code_cells(
        ">>> x = 0\n>>> 1 / x\nTraceback (most recent call last):\n  ...\n"
        "ZeroDivisionError: division by zero\n>>> x\n0\n"
    )
    assert (before.source, after.source) == ("x = 0", "x")
    assert before.metadata == after.metadata == {}
    assert failing.metadata.tags == ["raises-exception"]


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\sum \s_\M \\s", r"\sum \mathbf{s}_\mathcal{M} \\s"),
        (r"\over{a_{\{1}}{\over n \M}", r"\frac{\frac{\mathcal{M}}{n}}{a_{\{1}}"),
    ],
)
def test_macros_are_expanded(tex, expected):
    assert expand(tex, MACROS) == expected


def test_links_lead_to_the_book_once_it_has_a_host():
    line = nodes.paragraph("", "", nodes.reference("", "it", refuri="../b.html#c"))
    assert Inline({}, "").words(line) == "it"
    hosted = Inline({}, "https://example.org/book/paper/a.html")
    assert hosted.words(line) == "[it](<https://example.org/book/b.html#c>)"


def test_the_chapters_and_no_other_pages_offer_a_notebook(site, pages):
    offered = [path for path, html in pages.items() if "btn-notebook" in html]
    assert offered == [site / f"{chapter}.html" for chapter in CHAPTERS]


@pytest.mark.parametrize("from_a_folder", [True, False])
def test_the_button_downloads_the_notebook(site, address, open_page, from_a_folder):
    root = site.as_uri() if from_a_folder else address
    page = open_page(f"{root}/paper/4a-product.html")
    with page.expect_download() as download:
        page.get_by_role("link", name="Notebook").click()
    assert download.value.suggested_filename == "4a-product.ipynb"
    notebook = site / "paper/4a-product.ipynb"
    assert download.value.path().read_bytes() == notebook.read_bytes()
