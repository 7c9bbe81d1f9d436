"""Any text gives a filling or a clear refusal, and what we print is read back."""

import json
import re
import sys
from contextlib import suppress
from pathlib import Path
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from moonmaj import Filling, Moon, parse, parse_all, parse_partition, parse_word
from moonmaj.tools.reading import forms, tables
from moonmaj.tools.reading.json_form import to_json
from moonmaj.tools.reading.notation import parse_numbers
from samples import CORPUS, FIGURE_2, random_filling
from strategies import fillings

FAULTS = {  # those that are too large for the corpus, or are no text
    "an end of row 1": lambda: '{"rows": [[1, ' + "9" * 9999 + ']], "ones": [1]}',
    "nested too deeply": lambda: "[" * 100_000,
    "limit is 1,000,000 columns": lambda: "0" * 1_000_001,
    "limit is 1,000,000 rows": lambda: "(" + "(0)," * 1_000_001 + ")",
    "1,000,000 rows": lambda: r"\begin{matrix}" + r"0\\" * 1_000_001 + r"\end{matrix}",
    "2,000,000 lines": lambda: "0\n" * 2_000_001,
    "limit of 50,000,000 bytes": lambda: b"0" * 50_000_001,
    "text is needed": lambda: None,
    "2 fillings": lambda: "01\n\n# two\n10",
}


@pytest.mark.parametrize("message", FAULTS)
def test_faults_are_named(message):
    with pytest.raises(ValueError, match=message):
        parse(FAULTS[message]())


@pytest.mark.parametrize("top", ["", "Table 1\n\n", ",a,b\n"])
@pytest.mark.parametrize(
    "row", ["0 1", "01", "0.0,1.0", "r7,0,1", "[0 1]", "| 0 | 1 |", "7  NaN  1"]
)
def test_too_many_rows_are_refused_before_any_is_split(monkeypatch, top, row):
    monkeypatch.setattr(forms, "find_matrices", None)
    monkeypatch.setattr(tables, "MAX_READ", 5)
    with pytest.raises(ValueError, match="limit is 5 rows"):
        parse(top + f"{row}\n" * 6)


@pytest.mark.parametrize("top", ["", "Table 1\n", ",0,1\n", "row,c0,c1\n"])
def test_as_many_rows_as_the_limit_are_read(monkeypatch, top):
    monkeypatch.setattr(tables, "MAX_READ", 5)
    text = top + "".join(f"{i},0,1\n" for i in range(5))
    assert parse(text).ones == (2,) * 5


@given(fillings() | st.just(Filling(Moon([]), [])))
@pytest.mark.no_cover
def test_what_is_printed_is_read_back(M):
    assert parse(str(M)) == parse(json.dumps(to_json(M))) == M
    assert parse_all(f"# one\n{M}\n\n# two\n{M}") == [M, M]


PIECES = [
    *'01. ,;|\t\n\r"[]{}:&\\%#-x',
    "null",
    '"rows"',
    '"ones"',
    "\\none",
    "(no rows)",
]
PIECES += ["\\begin{ytableau}", "\\end{ytableau}", "\0", "\x1c", "\x85"]
NEAR_MISSES = st.builds(
    lambda text, at, cut, piece: text[:at] + piece + text[at + cut :],
    st.sampled_from([path.read_text("utf-8") for path in sorted(CORPUS.glob("*/*"))]),
    st.integers(0, 120),
    st.integers(0, 4),
    st.sampled_from(["", *PIECES]),
)
ANY_TEXT = st.text() | st.lists(st.sampled_from(PIECES)).map("".join) | NEAR_MISSES


@pytest.mark.no_cover
@settings(max_examples=1500)
@given(ANY_TEXT | st.binary())
def test_any_text_gives_a_result_or_a_value_error(text):
    for read, kind in (parse, Filling), (parse_word, list), (parse_partition, list):
        with suppress(ValueError):
            assert isinstance(read(text), kind)


@pytest.mark.parametrize(
    "one", ['{"rows": [[1, 1]], "ones": [1]}', "M = [[1]]", "# one\n1\n", r"\young(1)"]
)
def test_the_number_of_fillings_has_a_limit(monkeypatch, one):
    monkeypatch.setattr(tables, "MAX_FILLINGS", 3)
    assert len(parse_all(f"{one}\n" * 3)) == 3
    with pytest.raises(ValueError, match="limit is 3 fillings"):
        parse_all(f"{one}\n" * 4)


def test_lists_of_numbers():
    assert (parse_numbers("none"), parse_numbers("[1, 2]")) == ([], [1, 2])


PAPER = r"""\begin{ytableau}1 & 3 \\ 2\end{ytableau}
\begin{pmatrix}a & b\end{pmatrix}
\begin{ytableau}1 & \\ 1\end{ytableau}"""


def test_pick(cli):
    assert parse(PAPER, pick=2) == parse("10\n1")
    assert parse("2\n\n# b\n01", 2) == parse("[[2]]\n[[0, 1]]", 2) == parse("01")
    for pick, message in (
        (None, r"filling 1: line 1: .*--pick N.* one of the 2 fillings"),
        (3, "1 to 2"),
        (0, "1 to 2"),
    ):
        with pytest.raises(ValueError, match=message):
            parse(PAPER, pick)
    with pytest.raises(ValueError, match="not an integer"):
        parse(PAPER, "2")
    Path("paper.tex").write_text(PAPER)
    assert cli("list", "paper.tex", "--pick", 2) == (0, "1 0\n1 .\n", "")
    assert "--pick goes with FILE" in cli("stats", "--word", 12, "--pick", 1)[2]


def test_a_drawn_ytableau_is_read_back(cli):
    rng = Random(2)
    fillings = [FIGURE_2, parse("(no rows)")]
    fillings += [
        random_filling(rng, rng.randint(1, 6), rng.randint(1, 5)) for _ in range(40)
    ]
    Path("all").write_text("\n".join(map(repr, fillings)))
    assert cli("draw", "all", "--format", "ytableau", "-o", "all.tex") == (0, "", "")
    assert parse_all(Path("all.tex").read_text()) == fillings
    blank = parse(cli("draw", "all", "--pick", 1, "--blank", "--format", "ytableau")[1])
    assert (blank.shape, any(blank.ones)) == (FIGURE_2.shape, False)
    assert "does not go with" in cli("draw", "all", "--arcs", "--format", "ytableau")[2]


def test_no_pattern_has_what_python_3_11_2_gets_wrong(capsys):
    modules = [m for name, m in sys.modules.items() if ".tools.reading." in name]
    for pattern in (x for module in modules for x in vars(module).values()):
        if isinstance(pattern, re.Pattern):
            re.compile(pattern.pattern, pattern.flags | re.DEBUG)
    repeated = re.findall(
        r"\. +POSSESSIVE_REPEAT .*\n *\d+\. +(\w+)", capsys.readouterr().out
    )
    assert set(repeated) == {"ATOMIC_GROUP"}
