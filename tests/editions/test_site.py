"""`make site`, on a host that keeps the book under a path."""

import json
import re
import subprocess
import sys
from html import unescape
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from yaml import safe_load

import publish
from editions.builds import HOME, small_book
from printing.typeset import missing_packages
from samples import ROOT


def make(*arguments):
    """With this Python, and without installing anything."""
    command = ["make", "-o", ".venv/has-book", "-o", "npm", *arguments]
    command += ["VENV=.venv", f"PY={sys.executable}"]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)


@pytest.fixture
def source(tmp_path):
    front = (ROOT / "book/index.md").read_text("utf-8")
    [link] = [block for block in front.split("\n\n") if "moonmaj.pdf" in block]
    pages = {
        "index": f"# Front\n\n{link}\n\n```{{toctree}}\npaper/one\n```\n",
        "paper/one": "# One\n\n[Front](../index.md), at {address}`index.html`.\n",
    }
    return small_book(tmp_path / "book", pages)


def test_every_link_works_under_a_path(site, pages, address):
    links, ids = set(), {}
    for path, html in pages.items():
        url = f"{address}/{path.relative_to(site).as_posix()}"
        found = re.findall(
            r'<(?:a|link|script|img)\b[^<>]* (?:href|src)="([^"]*)"', html
        )
        links |= {urljoin(url, unescape(link)) for link in found}
        ids[url] = set(re.findall(r' id="([^"]*)"', html))
    for path in site.rglob("*.ipynb"):
        for cell in json.loads(path.read_text("utf-8"))["cells"]:
            parts = "".join(cell["source"]).split("](<")[1:]
            links |= {part.partition(">)")[0] for part in parts}
    links = {link.replace(HOME, address) for link in links}
    ours = {link for link in links if urlsplit(link).hostname == "127.0.0.1"}
    assert len(ours) > 500
    for url in {link.partition("#")[0] for link in ours}:
        assert url.startswith(address + "/"), url
        assert (site / urlsplit(url.removeprefix(address + "/")).path).is_file(), url
    for url, _, anchor in (link.partition("#") for link in ours):
        assert not anchor or unquote(anchor) in ids[url], (url, anchor)


def test_the_book_knows_its_address(site, pages):
    html = pages[site / "reference/citing.html"]
    assert f'rel="canonical" href="{HOME}/reference/citing.html"' in html
    assert not (site / "CNAME").exists()  # the address has a folder
    lemma = f"{HOME}/paper/5b-gamma.html#lemma-5-2"
    assert lemma in html and lemma in (site / "paper/appendix.ipynb").read_text("utf-8")


def test_the_site_has_its_address_and_the_next_book_has_not(source, tmp_path):
    if missing := missing_packages():
        pytest.skip(f"the PDF needs {' '.join(missing)}")
    folder, places = tmp_path / "html", [f"SOURCE={source}", f"BUILD={tmp_path}"]

    def holding(text):
        files = (path for path in folder.rglob("*") if path.is_file())
        return {path.name for path in files if text.encode() in path.read_bytes()}

    run = make("site", f"URL={HOME}", *places)
    assert run.returncode == 0, run.stderr
    assert {"one.html", "one.ipynb"} <= holding(HOME)
    assert "index.html" in holding("moonmaj.pdf")
    title_page = ["pdftotext", "-l", "1", folder / "moonmaj.pdf", "-"]
    assert HOME in subprocess.check_output(title_page, text=True)

    assert make("book", *places).returncode == 0
    assert holding(HOME.removeprefix("https://")) == holding("moonmaj.pdf") == set()
    assert not {"CNAME", "moonmaj.pdf"} & {path.name for path in folder.iterdir()}


def test_without_tex_there_is_no_pdf_nor_link(source, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", "")
    publish.publish("https://example.org/a", source, tmp_path)
    assert "The site has no PDF" in capsys.readouterr().out
    html = (tmp_path / "html/index.html").read_text("utf-8")
    assert "https://example.org/a/index.html" in html and "moonmaj.pdf" not in html


@pytest.mark.parametrize("url", ["", "example.org", "https://me:x@example.org", "-h"])
def test_a_bad_address_is_refused(url):
    run = make("site", f"URL={url}")
    assert run.returncode and "needs a whole, plain address" in run.stderr


def test_only_the_deployment_may_write():
    workflow = safe_load((ROOT / ".github/workflows/pages.yml").read_text())
    build, deploy = workflow["jobs"].values()
    assert workflow[True] == {"push": {"branches": ["main"]}}  # YAML reads `on` so
    assert workflow["permissions"] == {}
    assert set(build["permissions"].values()) == {"read"}
    assert not any("run" in step for step in deploy["steps"])
