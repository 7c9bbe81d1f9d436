"""The book's figures show what their captions claim.

Each is computed from its chapter, and read back from the marks that are drawn.
"""

import re

import pytest

from literate.chapters import fences
from moonmaj.tools.drawing.marks import LARGE, Line, Ring, Text, Tint
from pages.figures import pictures
from samples import ROOT

PAPER = sorted((ROOT / "book/paper").glob("*.md"))


def panels(page, words):
    [path] = ROOT.glob(f"book/*/{page}*.md")
    [fence] = [f for f in fences(path) if "{picture}" in f.info and words in f.info]
    return pictures(path)[fence.line].panels


def marks(panel, kind):
    return [mark for mark in panel.marks if isinstance(mark, kind)]


def cell(point):
    return int(point[1]) + 1, int(point[0]) + 1


def shaded(panel):
    return {
        (row + 1, column + 1)
        for (left, top), (right, bottom), _ in marks(panel, Tint)
        for row in range(top, bottom)
        for column in range(left, right)
    }


def block(rows, columns):
    return {(row, column) for row in rows for column in columns}


def ones(panel):
    return [cell(text.centre) for text in marks(panel, Text) if text.size == LARGE]


def ringed(panel):
    return [cell(ring.centre) for ring in marks(panel, Ring)]


def joined(panel):
    return [tuple(map(cell, line.points)) for line in marks(panel, Line) if line.thick]


def captions(panel):
    return [text.text for text in marks(panel, Text) if text.size != LARGE]


def lines_of_words(panel):
    """Each line as text, with its ringed letters in brackets."""
    rings, lines = {ring.centre for ring in marks(panel, Ring)}, {}
    for (x, y), text, _, size, *_ in sorted(marks(panel, Text)):
        if size == LARGE or text == ">":
            lines[y] = lines.get(y, "") + (f"({text})" if (x, y) in rings else text)
    return [lines[y] for y in sorted(lines)]


@pytest.mark.parametrize("path", PAPER, ids=lambda path: path.stem)
def test_every_page_on_the_paper_has_a_picture_and_an_exercise(path):
    text = path.read_text("utf-8")
    assert "{picture}" in text and "{exercise}" in text


@pytest.mark.parametrize(
    ("words", "terms"),
    [
        ("Definition 2.2 at work", [2, 2, 1, 1, -2, 0, 0]),
        ("Definition 2.2′ at work", [2, 2, 1, 1, 1, 0, -2, -1, 0, 0, 0]),
    ],
)
def test_marked_descents_and_their_worths(words, terms):
    for panel, term in zip(panels("2c", words), terms, strict=True):
        seen = [one for one in ones(panel) if one in shaded(panel)]
        descents = [i for i in range(1, len(seen)) if seen[i - 1][1] > seen[i][1]]
        assert joined(panel) == [(seen[i - 1], seen[i]) for i in descents]
        *worths, caption = captions(panel)
        assert worths == [f"worth {len(seen) - i}" for i in descents]
        assert sum(len(seen) - i for i in descents) == abs(term) == int(caption[-1])


def test_figure_3_shades_the_maximal_rectangles():
    assert list(map(shaded, panels("2c", "Definition 2.2 at work")[:4])) == [
        block(range(4, 7), range(1, 7)),
        block(range(3, 7), range(1, 6)),
        block(range(3, 8), range(2, 5)),
        block(range(1, 8), range(2, 4)),
    ]


def test_the_available_cells_are_as_many_as_h():
    found = panels("2b", "available cells of one column")
    assert [len(ringed(panel)) for panel in found] == [3, 3, 2, 2, 3, 1]
    for panel in found:
        length, a, placed, h = map(int, re.findall(r"\d+", captions(panel)[-2]))
        assert length == len(shaded(panel)) and length - a - placed == h
        assert set(ringed(panel)) <= shaded(panel) and len(ringed(panel)) == h


def test_matching_insertions_have_equal_gains():
    into_w, into_v = panels("4b", "two 9s")
    assert lines_of_words(into_w) == ["2>1(9)(9)>3", "2(9)>1(9)>3", "2(9)(9)>13"]
    assert lines_of_words(into_v) == ["1(9)>3(9)>2", "1(9)(9)>3>2", "13(9)(9)>2"]
    for panel in into_w, into_v:
        assert [c for c in captions(panel) if "gain" in c] == [
            f"gain {g}" for g in "452"
        ]


def test_each_word_is_read_from_its_rectangle():
    for panel in panels("4c", "The rectangles $M_j$"):
        word = [str(7 - one[1]) for one in ones(panel) if one in shaded(panel)]
        assert captions(panel)[:-2] == word
        assert captions(panel)[-1].split()[2:] == word[::-1]


def test_each_word_grows_from_a_stretch_of_the_last():
    [panel] = panels("4c", "from the last to the first")
    assert lines_of_words(panel) == [
        "(5)",
        "5>(4)(4)",
        "5>(3)",
        "3>(2)",
        "3(6)>2",
        "36>2",
    ]
    handed_on = [
        "".join(
            text
            for (x, y), text, _, size, *_ in marks(panel, Text)
            if size == LARGE and left < x < right and top < y < bottom
        )
        for (left, top), (right, bottom), _ in marks(panel, Tint)
    ]
    assert handed_on == ["5", "5", "3", "32", "362"]


def test_only_the_short_row_gains_a_descent():
    long, short = panels("5b", "rows 6 and 7")
    assert (ringed(long), joined(long)) == ([(1, 2), (2, 4)], [])
    assert joined(short) == [((1, 2), (3, 1))] == [tuple(ringed(short))]


def test_the_left_cells_are_shaded_in_every_step_of_gamma():
    steps = panels("5b", "Each panel shows the pointers")[1:]
    for panel in *panels("5b", "The left cells are the 1s"), *steps:
        assert shaded(panel) == block(range(2, 10), [1])


def test_the_terms_of_gamma_stand_at_their_cells():
    [panel] = panels("5b", "All the terms")
    at = {text.text: text.centre for text in marks(panel, Text)}
    assert ringed(panel) == [(1, 2), (2, 4), (3, 1)]
    assert [cell(at[name])[0] for name in ("C", "CRC", "CLC", "foot of CRC")] == [
        1,
        2,
        3,
        6,
    ]
    assert [
        at[kind][0] for kind in ("left", "long", "level", "short")
    ] == pytest.approx([0.5, 2, 3.5, 4.5])
    assert [at[part][1] for part in ("ℛ₁", "ℛ₂", "ℛ")] == pytest.approx([3.5, 7.5, 5])


def test_the_stretch_of_the_bystanders_lemma():
    for panel in panels("5b", "Step (B2.3) of Figure 8"):
        assert shaded(panel) == block(range(2, 7), range(1, 5))
        assert [row for row, _ in ringed(panel)] == [2, 5, 6]
        assert len(joined(panel)) == 2 and captions(panel)[-1] == "ne below C = 5"


def test_records_change_rows_and_not_columns():
    before, after = map(ringed, panels("5c", "The maximal cells"))
    assert before == [(1, 4), (3, 2), (5, 1)] != after
    assert [column for _, column in after] == [4, 2, 1]


def test_tau_moves_no_descent():
    found = panels("5d", "The list before each step")
    lists = ["".join(captions(panel)[2:11]) for panel in found]
    assert lists == ["312324311", "312324315", "312325435", "323525435"]
    [panel] = panels("5d", "The inverse of")
    assert lines_of_words(panel)[:2] == ["3>235>25>4>35", "3>(1)23>25>4>35"]


def test_a_filling_grows_by_the_parts_of_its_code():
    total = 0
    for panel in panels("08", "Decoding a maj code"):
        column, major_index = captions(panel)[-2:]
        parts = list(map(int, column.split(":")[1].split()))
        total += sum(parts)
        assert (major_index, len(ringed(panel))) == (f"maj = {total}", len(parts))
    assert total == 6


def test_one_columns_choices_give_its_factor():
    found = panels("4c", "The three choices")
    assert [captions(panel)[-1] for panel in found] == ["maj = 3", "maj = 4", "maj = 5"]
    assert {tuple(c for _, c in ones(panel) if c > 1) for panel in found} == {
        (3, 3, 5, 4, 2)
    }


def test_each_chain_of_figure_2_has_a_panel_of_its_own():
    _, *chains, _ = panels("2b", "each of its chains")
    assert [captions(panel) for panel in chains] == [["NE"]] * 5 + [["SE"]]
    for panel in chains:
        [pair] = joined(panel)
        assert set(pair) <= shaded(panel) & set(ones(panel))


def test_the_rounds_of_g_and_of_its_inverse():
    found = [captions(panel)[-1] for panel in panels("5d", "The two rounds of $g$")]
    there = ["1 3 2 → 2 1 3", "2 1 1 → 2 2 1", "result"]
    assert found == [*there, "2 2 1 → 2 1 1", "2 1 3 → 1 3 2", "result"]
