import re
import shutil
import subprocess
from collections import Counter, UserDict
from dataclasses import replace
from functools import partial
from itertools import combinations, count, groupby, pairwise
from math import dist
from xml.etree import ElementTree

import pandas
import pytest
from hypothesis import given

import literal
from moonmaj import (
    Filling,
    Fillings,
    Moon,
    Rectangle,
    Report,
    des,
    draw,
    draw_arcs,
    draw_distribution,
    equidistributed,
    from_word,
    gallery,
    maj,
    ne,
    ne_chains,
    probe,
    psi,
    psi_inverse,
    q_binomial,
    search,
    trace,
)
from moonmaj.tools.drawing.histograms import HEIGHT, WIDTH, histogram
from moonmaj.tools.drawing.marks import SMALL, Line, Text, Tint, text_width
from moonmaj.tools.drawing.svg import CELL
from moonmaj.tools.drawing.tikz import tex_text
from moonmaj.tools.drawing.views import draw_rectangles
from samples import FIGURE_2, SHAPE
from strategies import fillings

HOSTILE = r'<script>"&]]> \input{x} $^_%#~ {' + "\x00\x1b"
SVG = "{http://www.w3.org/2000/svg}"


def test_each_1_is_drawn_in_its_cell():
    svg = ElementTree.fromstring(FIGURE_2._repr_svg_())
    places = [(float(t.get("y")), float(t.get("x"))) for t in svg.iter(SVG + "text")]
    assert [(y // CELL + 1, x // CELL + 1) for y, x in places] == FIGURE_2.cells
    assert "row 7, column 2" in svg.get("aria-label")


def test_a_trace_has_a_panel_per_step():
    watched = trace(psi, FIGURE_2)
    texts = [
        t.text for t in ElementTree.fromstring(watched._repr_svg_()).iter(SVG + "text")
    ]
    labels = [text for text in texts if text != "1" and not text.startswith("ptr")]
    assert labels[3::3] == [step.label for step in watched.steps]
    maps = [name for name, _ in groupby(labels[2::3])]
    assert maps == ["f", "φ", "g⁻¹ half-turned", "g⁻¹"]


def test_a_picture_of_the_moves_names_their_maps():
    M = Filling(FIGURE_2.shape, [3, 3, None, 4, 5, 1, 2])
    svg = ElementTree.fromstring(draw(trace(psi, M), steps="moves").svg())
    said = [text.text for text in svg.iter(SVG + "text")]
    assert [text for text in said if text[0] in "fφg"] == ["f", "φ", "g⁻¹"]


def test_a_small_set_is_drawn_whole():
    F = Fillings.containing(FIGURE_2)
    assert draw(F) == gallery(map(draw, F))
    assert "no filling" in draw(Fillings(SHAPE, [0] * 6)).svg()
    with pytest.raises(ValueError, match="the set is larger"):
        draw(Fillings([(1, 30)] * 30, [1] * 30))


@given(fillings(height=8, width=6))
def test_the_worths_in_a_picture_add_up_to_the_major_index(M):
    total = 0
    for panel in draw_rectangles(M).panels:
        texts = [mark.text for mark in panel.marks if isinstance(mark, Text)]
        worths = [int(t.removeprefix("worth ")) for t in texts if "worth" in t]
        printed = int(texts[-1].split(": ")[1].replace("−", "-"))
        joined = [m for m in panel.marks if isinstance(m, Line) and m.thick]
        assert (sum(worths), len(worths)) == (abs(printed), len(joined))
        total += printed
    assert total == literal.maj(M)


def test_tex_joins_no_characters(tmp_path):
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        pytest.skip("pdflatex or pdftotext is not installed")
    body = draw(SHAPE, "a--b---c!`d?`e").tikz()
    preamble = r"\documentclass{article}\usepackage{tikz}\begin{document}"
    (tmp_path / "a.tex").write_text(preamble + body + r"\end{document}")
    subprocess.run(["pdflatex", "-halt-on-error", "a"], cwd=tmp_path, check=True)
    text = subprocess.check_output(["pdftotext", "a.pdf", "-"], cwd=tmp_path).decode()
    assert "a--b---c!" in text
    assert not set("¡¿") & set(text)


def test_jupyter_gets_a_picture_unless_it_is_too_large():
    assert SHAPE._repr_svg_().startswith("<svg")
    assert from_word([1] * 501)._repr_svg_() is None


def test_text_stays_text_in_svg():
    svg = ElementTree.fromstring(draw(SHAPE, HOSTILE, row_labels=[HOSTILE]).svg())
    assert not list(svg.iter(SVG + "script"))
    assert [t.text[:-2] for t in svg.iter(SVG + "text")] == [HOSTILE[:-2]] * 2


NOTATION = "𝐅(𝓜, 𝐬; A) 𝓝 𝓡₂ ℛ hᵢ γᵣ uⱼ⁻ qᵃ q⁺ᵏ Pⱼ₊₁ 𝑛 ⟨a⋅b⟩ ć …"


def test_the_books_notation_is_spelt_in_tex():
    assert (
        tex_text("𝓜 hᵢ 𝐬 q⁻ᵝ")
        == r"$\mathcal{M}$ h$_{i}$ $\mathbf{s}$ q$^{-}$$^{\beta}$"
    )


def test_xelatex_stops_at_a_letter_that_its_font_lacks(tmp_path):
    if not shutil.which("xelatex"):
        pytest.skip("xelatex is not installed")
    body = draw(SHAPE, NOTATION).tikz() + draw(SHAPE, "月").tikz()
    (tmp_path / "a.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}{body}\end{{document}}",
        "utf-8",
    )
    command = ["xelatex", "-no-pdf", "-halt-on-error", "a.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
    assert run.returncode and "! Missing character: There is no 月" in run.stdout


def test_the_tikz_compiles(tmp_path):
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")
    pictures = [
        draw(FIGURE_2, HOSTILE, chains=ne_chains(FIGURE_2)),
        draw(trace(psi, FIGURE_2)),
        draw(from_word([500] * 3), "λ ≤ σ, größer"),
        draw(SHAPE, NOTATION),
        draw_arcs([(1, 3), (2, 500)], highlight=[(1, 3)]),
        draw_distribution([1, 4, 9, 4, 1]),
        draw(from_word([])),
        gallery([draw(from_word([1] * 400))] * 60),
    ]
    body = "\n\n".join(picture.tikz() for picture in pictures[:-1])
    (tmp_path / "test.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}{body}\end{{document}}",
        "utf-8",
    )
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "test.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1000:]
    with pytest.raises(ValueError, match="TeX"):
        pictures[-1].tikz()


def test_labels_in_a_corner_do_not_collide():
    staircase = Moon.from_lengths([3, 2, 1])
    (panel,) = draw(staircase, row_labels="642", column_labels="135").panels
    centres = [mark.centre for mark in panel.marks if isinstance(mark, Text)]
    assert len(centres) == 6
    assert min(dist(*pair) for pair in combinations(centres, 2)) > SMALL


def texts(panel):
    return [mark for mark in panel.marks if isinstance(mark, Text)]


def ones(panel):
    centres = (text.centre for text in texts(panel) if text.text == "1")
    return [(y + 0.5, x + 0.5) for x, y in centres]


@given(fillings(height=7, width=5))
@pytest.mark.no_cover
def test_the_moves_are_upright_and_each_arrow_ends_at_a_1(M):
    for function in psi, psi_inverse:
        start, *panels = every = draw(trace(function, M), steps="moves").panels
        assert (ones(start), ones(every[-1])) == (M.cells, function(M).cells)
        assert draw(function(M)).panels[0].description in every[-1].description
        for panel in (p for p in panels if "the result" not in p.note):
            cells = ones(panel)
            assert [row for row, _ in cells] == [row for row, _ in M.cells]
            tips = [m.points[1] for m in panel.marks if isinstance(m, Line) and m.arrow]
            assert tips and all((y + 0.5, x // 1 + 1) in cells for x, y in tips)


def test_steps_are_chosen_by_number():
    watched = trace(psi, FIGURE_2)
    every = draw(watched).panels
    for steps in [5, 2], {2, 5}:
        assert draw(watched, steps=steps).panels == (every[0], every[2], every[5])
    assert len(draw(watched, steps="moves").panels) == 6
    assert ones(draw(watched, steps=[21]).panels[1]) == psi(FIGURE_2).cells


def test_a_half_turn_of_a_symmetric_shape_is_no_move():
    M = Filling([(2, 2), (1, 3), (2, 2)], [None, 1, None])
    assert "(ρ)" not in str([p.note for p in draw(trace(psi, M), steps="moves").panels])


def test_every_argument_shows_in_a_trace_and_a_step():
    watched = trace(psi, FIGURE_2)
    for panel in draw(watched, row_labels="abcdefg").panels:
        labels = {t.centre[1] + 0.5: t.text for t in texts(panel) if t.flush_left}
        assert "".join(labels[row] for row, _ in ones(panel)) in ("abdefg", "gfedba")
    options = {"shade": Rectangle(1, 2, 2, 3), "chains": ne_chains(FIGURE_2)}
    options |= {"row_labels": "a", "column_labels": "a", "caption": "a"}
    for thing in watched, watched.steps[1], FIGURE_2, SHAPE:
        assert all(draw(thing, **{k: v}) != draw(thing) for k, v in options.items())


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: draw(FIGURE_2, steps="moves"), "only a trace has steps"),
        (lambda: draw(trace(psi, FIGURE_2), steps="move"), '"moves" or a list'),
        (lambda: draw(trace(psi, FIGURE_2), steps=[0]), "no step 0: this trace has 21"),
        (lambda: draw(trace(psi, FIGURE_2), steps=3), "list expected"),
        (lambda: draw(SHAPE, row_labels=range(8)), "more labels than there are rows"),
        (lambda: draw(SHAPE, column_labels=count(1)), "give at most 6"),
        (lambda: gallery([], columns=0), "at least one column"),
        (lambda: draw(SHAPE).tikz(scale=float("nan")), "from 0.1 to 10"),
        (lambda: draw(SHAPE).tikz(scale="1"), "from 0.1 to 10"),
    ],
)
def test_bad_options(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_gallery_in_columns():
    pictures = [draw(Moon([(1, width)])) for width in (1, 30, 40, 2, 3)]
    corners = [corner for corner, _ in gallery(pictures, columns=2).layout(10)]
    xs, ys = (sorted(set(axis)) for axis in zip(*corners, strict=True))
    assert corners == [(xs[i % 2], ys[i // 2]) for i in range(5)]
    assert xs[1] > 40


def test_only_the_authors_text_is_left_unescaped():
    picture = draw(trace(psi, FIGURE_2), r"$\psi_1$", row_labels=["$r_1$"])
    raw = picture.tikz(escape=False)
    assert r"{$\psi_1$};" in raw and "{$r_1$};" in raw
    assert not set("τρ′₁") & set(raw)
    assert "$r_1$" not in picture.tikz()


def test_a_report_shows_its_counterexample_and_the_distributions():
    report = search(equidistributed(des, maj), 3, 3)
    filling, *tallies = draw(report).panels
    assert draw(report.counterexample).panels[0].description in filling.description
    assert [panel.description.split(": ")[::2] for panel in tallies] == [
        ["des", "0 is taken by 1; 1 is taken by 2; 2 is taken by 0."],
        ["maj", "0 is taken by 1; 1 is taken by 1; 2 is taken by 1."],
    ]
    assert report._repr_svg_() == draw(report).svg()
    marks = tallies[0].marks
    for bar, tally in (pair for pair in pairwise(marks) if isinstance(pair[0], Tint)):
        assert 0 < tally.centre[0] - text_width(tally.text) / 2 - bar.opposite[0] < 0.2


@pytest.mark.parametrize(("length", "is_cut"), [(120, False), (121, True)])
def test_a_long_failure_is_cut_short(length, is_cut):
    report = Report(failure="a " * 59 + "b" * (length - 118), counterexample=FIGURE_2)
    assert ("…" in draw(report).panels[0].note) == is_cut


def test_the_arrow_points_down_at_the_marked_bar_with_an_even_head():
    picture = histogram([1, 3, 1], "", False, marked=1)
    [arrow] = (m for m in picture.panels[0].marks if isinstance(m, Line) and m.arrow)
    (x, tail), (_, tip) = arrow.points
    assert tail < tip < -HEIGHT and x == pytest.approx(WIDTH / 2, abs=0.3)
    [head] = re.findall(r'L[^"L]*M(\S+) \S+L(\S+) \S+L(\S+) [^"]*"', picture.svg())
    left, middle, right = sorted(map(float, head))
    assert middle - left == pytest.approx(right - middle, abs=0.02) and left < middle


def test_a_random_report_says_so_in_its_picture():
    [panel] = draw(probe(lambda M: maj(M) == ne(M))).panels
    assert "at random: seed 0" in panel.note


@pytest.mark.no_cover
def test_of_many_values_those_that_differ_are_drawn():
    def ones(M):
        return M.ones if M.ones[:4] != (4, 3, 2, 1) else "<b>$x"

    claim = equidistributed(ones, lambda M: M.ones)
    report = search(replace(claim, applies_to=lambda S: S.rows == ((1, 4),) * 4), 4, 4)
    picture = draw(report, "found")
    assert "24 of 25 values" in picture.panels[1].note
    assert "<b>$x is taken by 1" in picture.panels[1].description
    assert "<b>" not in picture.svg()
    assert picture.tikz(escape=False) == picture.tikz()


@pytest.mark.parametrize("claim", [bool, lambda M: M.one])
def test_a_report_without_a_counterexample_is_shown_as_text(claim):
    report = search(claim, 2, 2)
    assert report._repr_svg_() is None
    with pytest.raises(ValueError, match="no counterexample to draw"):
        draw(report)


@pytest.mark.parametrize(
    ("counts", "scale"),
    [(q_binomial(4, 2), "2"), ([7], "7"), ([10**400, 1], "1.0e400")],
)
def test_a_histogram_has_a_scale_and_need_have_no_curve(counts, scale):
    [panel] = draw_distribution(counts, normal=False).panels
    assert texts(panel)[-1].text == scale
    assert not any(mark.thick for mark in panel.marks if isinstance(mark, Line))


@pytest.mark.parametrize("kind", [dict, Counter, UserDict, pandas.Series])
@pytest.mark.parametrize("normal", [True, None])
def test_counts_are_drawn_at_their_values(kind, normal):
    drawn = partial(draw_distribution, normal=normal)
    assert drawn(kind({3: 9, 0: 1, 2: 4})) == drawn([1, 0, 4, 9])
    [panel] = drawn(kind({0: 1, -2: 1})).panels
    assert "mean -1.0" in panel.description and "-1" in [t.text for t in texts(panel)]
    for bad, said in [("a", "not an integer"), (10**7, "span at most")]:
        with pytest.raises(ValueError, match=said):
            drawn(kind({0: 1, bad: 1}))


@pytest.mark.parametrize("normal", [True, False])
@pytest.mark.parametrize(
    ("counts", "per_bar", "bars"),
    [
        ({0: 50, 1: 50, 30: 5}, 1, {0: 50, 1: 50, 30: 5}),
        ({0: 10**9, 1: 10**9, 9: 1}, 1, {0: 10**9, 1: 10**9, 9: 1}),
        ({5: 4, 6: 6, 7: 10, 144: 5}, 2, {0: 10, 1: 10, 69: 5}),
    ],
)
def test_every_value_is_in_a_bar_of_the_right_height(counts, per_bar, bars, normal):
    [panel] = draw_distribution(counts, normal=normal).panels
    room, most = WIDTH / (max(bars) + 1), max(bars.values())
    drawn = {
        round(m.corner[0] / room): -m.corner[1]
        for m in panel.marks
        if isinstance(m, Tint)
    }
    tallest = max(drawn.values())
    assert drawn == pytest.approx(
        {i: tallest * n / most for i, n in bars.items()}, abs=0.13
    )
    assert min(drawn.values()) > 0.05
    [scale] = (t for t in texts(panel) if t.centre[0] < 0 and t.centre[1] < 0)
    assert (float(scale.text), -scale.centre[1]) == (most, pytest.approx(tallest))
    assert ("each bar adds up 2 values" in panel.description) == (per_bar == 2)


def test_a_spike_leaves_its_bar_to_be_seen():
    [panel] = draw_distribution([10**310, 1]).panels
    assert texts(panel)[-1].centre[1] < -2


def test_a_long_macro_does_not_widen_a_panel():
    long, short = (
        draw(SHAPE, text).tikz(escape=False) for text in (r"$\a" + "b" * 60 + "$", "M")
    )
    assert long.split("\n")[:8] == short.split("\n")[:8]
