"""The references can be followed, and the manual's note can be typeset."""

import json
import re
import shutil
import subprocess
import sys
from collections import Counter

import pytest
from pybtex.database import parse_string
from yaml import safe_load

import moonmaj
from literate.chapters import fences
from moonmaj.tools.cli import citation
from moonmaj.tools.telling.narration import SENTENCES
from samples import FIGURE_2, ROOT

COMMIT = "0123456789abcdef" * 2 + "01234567"
ADDRESS = "https://example.org/~some_one/moonmaj.git"
CITE = r"\begin{document}\cite{ChenPoznanovicYanYang2009,moonmaj}"
DOCUMENTS = {
    style: CITE + rf"\bibliographystyle{{{style}}}\bibliography{{references}}"
    for style in ("plain", "abbrv", "alpha", "amsplain")
}
DOCUMENTS["biblatex"] = (
    r"\usepackage{biblatex}\addbibresource{references.bib}"
    + CITE
    + r"\printbibliography"
)


def needs(*programs):
    for program in programs:
        if not shutil.which(program):
            pytest.skip(f"{program} is not installed")


def text_of_pdf(path):
    assert "Overfull" not in path.with_suffix(".log").read_text("latin-1")
    return subprocess.check_output(["pdftotext", path, "-"]).decode()


@pytest.mark.parametrize("style", DOCUMENTS)
def test_a_reader_can_follow_both_references(style, tmp_path, monkeypatch):
    needs("latexmk", "pdftotext", "biber" if style == "biblatex" else "bibtex")
    monkeypatch.setattr(citation, "origin", lambda: (COMMIT, ADDRESS))
    (tmp_path / "references.bib").write_text(citation.bibtex())
    document = r"\documentclass{article}" + DOCUMENTS[style] + r"\end{document}"
    (tmp_path / "a.tex").write_text(document)
    subprocess.run(["latexmk", "-pdf", "-halt-on-error", "a"], cwd=tmp_path, check=True)
    text = "".join(text_of_pdf(tmp_path / "a.pdf").split())
    assert text.count("arXiv:0902.3637") == 1
    assert ADDRESS in text and COMMIT in text
    assert "Warning--" not in (tmp_path / "a.blg").read_text()


@pytest.mark.parametrize(
    ("url", "printed"),
    [
        (ADDRESS, ADDRESS),
        (
            "https://me:secret@example.org/a.git?token=secret",
            "https://example.org/a.git",
        ),
        ("https://${TOKEN}@example.org:8443/a", "https://example.org:8443/a"),
        ("file:///home/me/moonmaj", ""),
        ("file://example.org/home/me/moonmaj", ""),
        ("ssh://git@example.org/me/moonmaj.git", ""),
        ("http://localhost:8000/moonmaj", ""),
        ("https://[::1]/moonmaj", ""),
        ("https://me:p@ss@example.org/a#secret", "https://example.org/a"),
        ("https://me:se/cret@example.org/a", ""),
        ("https:///home/me/moonmaj", ""),
        ("https://example.org/}\\input{x}", ""),
        ("https://example.org:port/", ""),
    ],
)
def test_no_password_or_local_path_is_printed(url, printed):
    assert citation.web_address(url) == printed


@pytest.mark.parametrize(
    ("record", "is_known"),
    [
        ({"url": ADDRESS, "vcs_info": {"vcs": "git", "commit_id": COMMIT}}, True),
        ({"url": "file:///home/me/moonmaj", "dir_info": {}}, False),
        ({"url": ADDRESS, "archive_info": {}}, False),
        ([], False),
    ],
)
def test_the_commit_is_that_of_the_running_copy(record, is_known, tmp_path):
    info = tmp_path / "site/moonmaj-1.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Name: moonmaj\nVersion: 1\n")
    (info / "direct_url.json").write_text(json.dumps(record))

    def cited():
        command = [sys.executable, "-m", "moonmaj", "cite"]
        return subprocess.check_output(command, cwd=info.parent, text=True)

    assert COMMIT not in cited()  # that record belongs to no copy that is running
    shutil.copytree(ROOT / "src/moonmaj", info.parent / "moonmaj")
    text = cited()
    assert (COMMIT in text, ADDRESS in text) == (is_known, is_known)
    assert "/home" not in text


def test_the_command_agrees_with_citation_cff(cli):
    """Other tests hold the page on citing to the first, and the PDF to the second."""
    software = safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    paper = software["preferred-citation"]
    software["year"] = software["date-released"].year
    entries = parse_string(cli("cite")[1].replace(r"{\'c}", "ć"), "bibtex").entries
    for work, entry in zip((paper, software), entries.values(), strict=True):
        assert re.sub("[{}]", "", entry.fields["title"]) == work["title"]
        assert entry.fields["year"] == str(work["year"])
        assert [str(person).strip("{}") for person in entry.persons["author"]] == [
            author.get("name") or f"{author['family-names']}, {author['given-names']}"
            for author in work["authors"]
        ]
    first, second = (entry.fields for entry in entries.values())
    assert first["url"] == paper["url"]
    assert first["howpublished"] == paper["identifiers"][0]["value"]
    assert software["version"] == moonmaj.__version__
    assert second["note"].endswith(f"version {software['version']}")


def test_the_note_in_the_manual_makes_two_clean_pages(tmp_path, installed):
    needs("latexmk", "pdftotext")
    blocks = {f.info: f.body for f in fences(ROOT / "book/reference/citing.md")}
    (tmp_path / "figures.py").write_text(blocks["py"], "utf-8")
    (tmp_path / "note.tex").write_text(blocks["latex"], "utf-8")
    subprocess.run(["sh", "-ec", blocks["sh"]], cwd=tmp_path, env=installed, check=True)
    text = text_of_pdf(tmp_path / "note.pdf")
    assert "Warning" not in (tmp_path / "note.log").read_text("latin-1")
    assert text.count("\f") == 2
    assert "arXiv:0902.3637" in text and "reverse" in text and "$" not in text


def test_a_handout_loses_no_character(tmp_path, installed, capsys):
    needs("xelatex", "pdftotext")
    blocks = {f.info: f.body for f in fences(ROOT / "book/reference/citing.md")}
    (tmp_path / "handout.tex").write_text(blocks["tex"], "utf-8")
    for function in moonmaj.psi, moonmaj.psi_inverse, moonmaj.words.foata:
        start = [2, 1] if function is moonmaj.words.foata else FIGURE_2
        moonmaj.explain(moonmaj.trace(function, start))
    rare = "".join(sorted({c for text in SENTENCES.values() for c in text}))
    (tmp_path / "more.txt").write_text(capsys.readouterr().out + rare, "utf-8")
    script = blocks["bash"].replace("\nxelatex", "\ncat more.txt >> run.txt\nxelatex")
    subprocess.run(["sh", "-ec", script], cwd=tmp_path, env=installed, check=True)
    written = "".join((tmp_path / "run.txt").read_text("utf-8").split())
    assert not Counter(written) - Counter(text_of_pdf(tmp_path / "handout.pdf"))
