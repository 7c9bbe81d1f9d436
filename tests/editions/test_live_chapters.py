"""The book's own pages follow an edit, and lose nothing by what is passed over."""

import ast
import doctest
import re
from itertools import islice

import pytest

import moonmaj
from literate.chapters import fences
from moonmaj.tools.drawing.picture import panels_html
from pages.figures import cells, pictures
from running import Reader
from samples import ROOT

PAPER = sorted((ROOT / "book/paper").glob("*.md"))
LIVE = PAPER + [
    p for p in sorted(ROOT.glob("book/beyond/[01]*")) if "arrays" not in p.stem
]
FILLINGS = [
    "Filling([(3, 3), (3, 4), (2, 4), (1, 5), (1, 6), (2, 4)], [3, 4, 2, None, 1, 3])",
    "Filling(Moon.from_lengths([4, 4, 4, 3, 3, 2]), [2, 4, 1, 3, 1, 2])",
    "Filling([(1, 3)] * 5, [1, None, 3, 1, 2])",
    "Filling([(1, 1)], [1])",
]
OTHERS = {  # for a value of each kind
    r"Filling\(": FILLINGS,
    r"Fillings\(": [f"Fillings.containing({M})" for M in FILLINGS],
    r"Moon\(": [f"{M}.shape" for M in FILLINGS],
    r"\[\d": ["[2, 12, 2, 1]", "[1, 2]", "[3, 2, 1]", "[1]"],
    r"\[\[\d": [
        "[[1, 3], [2, 4]]",
        "[[1, 4], [2, 3], [5]]",
        "[[1, 2, 3]]",
        "[[1], [2]]",
    ],
}


@pytest.fixture(autouse=True)
def brief_checks(monkeypatch):
    """The chapters' own tests run the whole checks."""
    check = moonmaj.check
    monkeypatch.setattr(
        moonmaj, "check", lambda claim, cases: check(claim, islice(cases, 3))
    )


def with_another(source, choice):
    """The example with its fillings, sets, shapes, words and partitions replaced."""
    body = ast.parse(source).body
    for node in (n for n in body if isinstance(n, ast.Assign)):
        for pattern, others in OTHERS.items():
            if re.match(pattern, ast.unparse(node.value)):
                node.value = ast.parse(others[choice], mode="eval").body
                break
    return ast.unparse(body)


def figures_after(name, edits):
    """What each figure shows, when `edits` has changed each example."""
    [path] = ROOT.glob(f"book/*/{name}*.md")
    figures = {f.line for f in fences(path) if f.info.startswith("{picture}")}
    is_figure = [line in figures for line in cells(path)]
    pairs = zip(cells(path).values(), is_figure, strict=True)
    shown = Reader().run_all(text if drawn else edits(text) for text, drawn in pairs)
    return [text for text, drawn in zip(shown, is_figure, strict=True) if drawn]


@pytest.mark.parametrize("choice", range(len(FILLINGS)))
@pytest.mark.parametrize("path", PAPER, ids=lambda path: path.stem)
def test_a_figure_suits_another_filling_or_says_why_not(path, choice):
    for text in figures_after(path.stem, lambda source: with_another(source, choice)):
        assert re.search("<svg|\n(Value|Name)Error: ", text), text


@pytest.mark.parametrize("path", LIVE, ids=lambda path: path.stem)
def test_each_example_prints_what_the_book_does_however_it_is_reached(path):
    """Those above it were only passed through, and those below have been run."""

    def tidy(text):
        text = re.sub(r"Traceback.*\n(  .*\n)*|.*\n(?=The claim)", "", text)
        return re.sub(r"(?<=Holds in all )\S+|The set .*", "", text)

    expected = {line: panels_html(picture) for line, picture in pictures(path).items()}
    for fence in (f for f in fences(path) if f.info == "python"):
        session = doctest.DocTestParser().get_examples(fence.body)
        expected[fence.line] = "".join(e.exc_msg or e.want for e in session)
    reader, book = Reader(), list(enumerate(cells(path).items()))
    for place, (_, source) in book:
        reader.call("pass_through", place=place, source=source)
    for place, (line, source) in reversed(book):
        assert tidy(reader.run(place, source)) == tidy(expected[line]), source


def with_line(old, new):
    return lambda source: re.sub(rf"(?m)^{old}.*", new, source)


def test_the_figures_of_2c_have_every_rectangle():
    outside, *others = figures_after("2c", with_line("M = ", f"M = {FILLINGS[0]}"))
    assert outside.endswith("R sticks out of the shape\n")
    assert [text.count("<svg") for text in others] == [2 * 5 - 1, 2 * 6 - 1]


@pytest.mark.parametrize(
    ("name", "F", "said"),
    [
        ("5b", FILLINGS[0], "Ferrers|left-aligned"),
        ("4a", "Fillings(shape, [2] * 5)", "empty, as the sums add up to 10, but 6"),
    ],
)
def test_a_figure_says_what_it_needs(name, F, said):
    first, *_ = figures_after(name, with_line("F = ", f"F = {F}"))
    assert re.search(f"ValueError: .*({said})", first)
