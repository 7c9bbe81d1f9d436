"""The printed book: its LaTeX, read as text, and one run of TeX."""

import re
import subprocess
import sys
from collections import Counter
from doctest import DocTestParser

import pytest
from yaml import safe_load

import moonmaj
from editions.builds import small_book, sphinx
from moonmaj.tools.drawing.marks import Panel
from printing.panels import in_lines
from printing.typeset import faults, missing_packages
from samples import ROOT

WEB_ONLY = r"{(engineering|supporting)}"
PAGES = {
    "index": """\
# Front

Try the [toy](playground.md), or see [the imports](#imports).

```{toctree}
playground
```

```{toctree}
:caption: First & last
paper/one
paper/two
```
""",
    "playground": "# Playground\n\nOnly on the web.\n",
    "paper/one": """\
# 2b. One

```{equation} 2.1
x = y
```

```{picture} A loose picture.
:number: 1
draw(Moon([(1, 2)]))
```

::::{exercise}
Unanswered.
::::

::::{exercise}
Asked of Figure 1.

:::{solution}
Answered by [(2.1)](#equation-2-1).

```{picture} A bound picture.
draw(Moon([(1, 1)]))
```
:::
::::

(chores)=
## Supporting code

:::{supporting} What it holds
(imports)=
Tedious.
:::
""",
    "paper/two": """\
# 3. Two

## Mixed

Prose that stays, with [a page](one.md), Figure 1 and {dfn}`$x^2$`,
beside [chores](#chores) and [tuning](#tuning).

## Tuning

```{engineering}
```

Speedy.
""",
}


def body(folder):
    text = (folder / "moonmaj.tex").read_text("utf-8")
    return re.sub(r"\\detokenize{(.*?)}", r"\1", text.split(r"\begin{document}")[1])


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    source, folder = map(tmp_path_factory.mktemp, ["sample", "latex"])
    run = sphinx("latex", small_book(source, PAGES), folder)
    assert run.returncode == 0, run.stderr
    return body(folder)


@pytest.fixture(scope="module")
def book(edition):
    return body(edition("latex", "latex"))


def test_the_whole_book_is_typeset_without_a_fault(edition):
    if missing := missing_packages():
        pytest.skip(f"the PDF needs {' '.join(missing)}")
    # Two passes set every page, reference and entry; more only settle the numbers.
    folder, tex = edition("latex", "latex"), "xelatex -no-pdf -halt-on-error moonmaj"
    for command in tex, "makeindex -s python.ist moonmaj", tex:
        subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
    assert faults((folder / "moonmaj.log").read_text("utf-8", "replace")) == []


def headings(latex):
    return re.findall(r"\\(part|chapter|section){(.*)}", latex)


def test_the_order_of_parts_chapters_and_sections(sample):
    assert headings(sample) == [
        ("chapter", "Introduction"),
        ("part", r"First \& last"),
        ("chapter", "2b. One"),
        ("chapter", "3. Two"),
        ("section", "Mixed"),
        ("chapter", "Solutions"),
    ]


def test_the_playground_supporting_code_and_engineering_are_left_to_the_web(sample):
    assert "Only on the web" not in sample and "Tedious" not in sample
    assert "Speedy" not in sample
    words = re.sub(r"\\DUrole{.*?}|[{}]", "", sample)
    for text in "toy", "the imports", "chores", "tuning":
        assert f"{text} (web edition)" in words


@pytest.mark.parametrize(
    "page", sorted(ROOT.glob("book/beyond/*.md")), ids=lambda p: p.stem
)
def test_no_printed_example_needs_a_name_from_the_web(page):
    sections = re.split(r"(?m)^(?=## )", page.read_text("utf-8"))
    printed = "".join(s for s in sections if not re.search(WEB_ONLY, s))
    sessions = re.findall(r"(?ms)^```python\n(.*?)^```", printed)
    code = "".join(e.source for s in sessions for e in DocTestParser().get_examples(s))
    code = code.replace("import *", f"import {', '.join(moonmaj.__all__)}")
    command = [sys.executable, "-m", "ruff", "check", "--isolated", "--select", "F821"]
    run = subprocess.run([*command, "-"], input=code, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout


def test_a_link_without_a_number_has_a_page_and_a_symbol_is_set(sample):
    assert re.findall(r"~\(\\onpage{(.*?)}\)", sample.split("Prose that")[1]) == [
        "paper/one::doc"
    ]
    assert r"@\(x^2\)|spxpagem}" in sample


def test_a_solution_is_at_the_back_and_linked_both_ways(sample):
    front, back = sample.split(r"\chapter{Solutions}")
    assert "Answered" not in front
    [there] = re.findall(r"Asked of .*\s*\\solutionon{(.*?)}", front)
    [here] = re.findall(r"2b, Exercise 2}\s*\\backto{(.*?)}\s*Answered", back)
    assert rf"\label{{{there}}}" in back
    assert rf"\label{{{here}}}" in front.split("Unanswered")[1]


def test_a_picture_is_one_box_which_does_not_float(sample):
    pattern = r"\\begin{unbroken}(.*?)\\wholefigure(.*?)\\end{unbroken}"
    loose, _ = re.findall(pattern, sample, re.DOTALL)
    assert r"\label{paper/one:figure-1}" in loose[0]
    assert re.search("tikzpicture.*A loose picture", loose[1], re.DOTALL)
    assert r"\begin{figure}" not in sample


@pytest.mark.parametrize(
    ("widths", "lengths"),
    [([9] * 4, [4]), ([9] * 6, [3, 3]), ([9] * 11, [4, 4, 3]), ([20] * 3, [3])],
)
def test_no_panel_is_stranded(widths, lengths):
    panels = [Panel((0, 0), (width, 1), (), "") for width in widths]
    assert list(map(len, in_lines(panels))) == lengths


@pytest.mark.parametrize("which", ["sample", "book"])
def test_every_link_has_exactly_one_label(which, request):
    latex = request.getfixturevalue(which)
    labels = Counter(re.findall(r"\\label{(.*?)}", latex))
    links = re.findall(
        r"\\(?:hyperref\[|solutionon{|backto{|onpage{|pageref{)([^]}]*)", latex
    )
    assert links
    assert {link for link in links if labels[link] != 1} == set()


def test_the_book_has_parts_and_no_picture_outside_a_box(book):
    parts = [title for level, title in headings(book) if level == "part"]
    assert parts == ["The paper", "Beyond the paper", "Reference"]
    assert book.count(r"\wholefigure") == book.count(r"\begin{sphinxuseclass}{picture}")
    assert book.count(r"\wholefigure") >= 14


@pytest.fixture(scope="module")
def printed(book):
    """The code of the printed book, and the names that it leaves to the web."""
    blocks = re.findall(r"begin{sphinxVerbatim}(.*?)end{sphinxVerbatim}", book, re.S)
    code = "".join(blocks).replace(r"\PYGZus{}", "_")
    code = re.sub(r"\\PYG{(?:l\+s|c)[^}]*}{[^}]*}", "", code)  # strings and comments
    told = " ".join(re.findall(r"from the web edition: (.*)", book))
    told = re.sub(r"\\(?=_)", "", told)
    return re.sub(r"\\PYG{[^}]*}|[{}]", "", code), set(re.findall(r"\w+", told))


def test_what_printed_code_calls_is_printed_or_is_said_to_be_on_the_web(printed):
    code, told = printed
    sources = [*ROOT.glob("src/**/*.py"), *ROOT.glob("book/*/*.md")]
    text = "".join(
        path.read_text("utf-8") for path in sources if "find" not in path.parts
    )
    ours = set(re.findall(r"(?m)^(?:>>> )?(?:def|class) (\w+)", text))
    called = set(re.findall(r"(?<![\w.])(\w+)\(", code)) & ours
    bound = set(re.findall(r"(?:def|class) (\w+)", code))
    bound |= set(re.findall(r"(\w+)(?:: | = )", code))  # parameters and variables
    assert len(called) > 150 and {"written_sum", "slab_words", "by_worth"} <= told
    assert called - bound - told - {"product", "groupby"} == set()


def test_each_definition_and_algorithm_of_the_paper_is_printed(printed):
    text = "".join(path.read_text("utf-8") for path in ROOT.glob("book/paper/*.md"))
    lists = re.findall(r"{(?:definition|algorithm)}.*\n:code: (.*)", text)
    names = {name for listed in lists for name in listed.split(", ")}
    assert len(names) > 20
    assert names <= set(re.findall(r"(?:def|class) (\w+)", printed[0]))


def test_the_works_cited_follow_their_heading(book):
    before, _ = book.split(r"\begin{sphinxthebibliography}")
    assert re.findall(r"\\(?:chapter|section){(.*)}", before)[-1] == "Bibliography"


def test_the_title_page_credits_the_paper(sample):
    page = (
        sample.split(r"\end{titlepage}")[0].replace("~", " ").replace(r"\kern0pt{}", "")
    )
    assert "An independent companion" in page
    cited = safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    assert all(part in page.lower() for part in cited["title"].split(": "))
    assert f"Version {cited['version']}, {cited['date-released'].year}" in page
    assert "Major Index for 01-Fillings of Moon Polyominoes" in page
    authors = "William Y. C. Chen, Svetlana Poznanović, Catherine H. Yan"
    assert f"{authors} and Arthur L. B. Yang" in page


@pytest.mark.parametrize(
    "line",
    [
        "Missing character: There is no ≺ in font",
        "LaTeX Warning: Hyper reference `one:two' on page 3 undefined",
        "LaTeX Warning: Label `one:two' multiply defined.",
        "LaTeX Warning: Float too large for page by 3.0pt",
        r"Overfull \vbox (31.5pt too high) has occurred",
    ],
)
def test_a_fault_in_the_log_is_reported(line):
    assert faults(f"Overfull \\hbox (2.1pt too wide)\n{line}\nDone.") == [line]
