"""A reader's text runs as Python runs it, and shows what a notebook would."""

import re

import pytest

from programs import TABLE, as_a_script, random_program
from running import Reader

PROGRAMS = TABLE | {f"random {seed}": random_program(seed) for seed in range(40)}


@pytest.mark.parametrize("parts", PROGRAMS.values(), ids=PROGRAMS)
@pytest.mark.no_cover
def test_a_program_prints_what_it_does_as_a_script(parts):
    expected = as_a_script(parts)
    assert expected
    assert "".join(Reader().run_all(parts)) == expected
    assert Reader().run(0, "\n".join(parts)) == expected


@pytest.mark.parametrize(
    ("runs", "expected"),
    [
        ([(0, "n = 1"), (1, "n += 1\nn"), (1, "n += 1\nn")], "2\n"),
        ([(0, "n = 1"), (1, "m = 2"), (1, "'m' in dir()")], "False\n"),
        ([(0, "n = 1"), (1, "n = 2"), (0, "n = 3"), (1, "n")], "3\n"),
        ([(0, "x = []"), (1, "x += [1]\nx"), (1, "x += [1]\nx")], "[1, 1]\n"),
        ([(0, "n = 1\n1 / 0\nn = 2"), (1, "n")], "1\n"),
        ([(0, "n = 1"), (1, "n = 2\nn = ("), (2, "n")], "1\n"),
        ([(0, "exit()"), (1, "import sys\nsys.stdin.closed")], "False\n"),
        ([(0, "6 * 7"), (1, "_")], "42\n"),
        (
            [(0, "from warnings import warn\nwarn('w')"), (1, "\nwarn('w')")],
            "Line 2: UserWarning: w\n",
        ),
        ([(0, "F = Fillings([(1, 1)], [2])"), (1, "F.sums")], "(2,)\n"),
    ],
)
@pytest.mark.filterwarnings("default")
def test_a_run_starts_from_the_names_before_its_example(runs, expected):
    reader = Reader()
    assert [reader.run(*run) for run in runs][-1] == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1\nNone\n'a'", "1\n'a'\n"),
        ("'a'", "'a'\n"),
        ("    x = 3\n    x", "3\n"),
        ("from sympy import var\nvar('t')\nt + 1", r"t\nt \+ 1\n"),
        ("print(1)\n>>> print(2)", " *Line 2\n.*SyntaxError.*"),
        ("print(1)\nreturn", " *Line 2\n.*SyntaxError.*"),
        ("Moon([(2, 2)])\nprint('after')", "Traceback.*ValueError: [^\n]*\n"),
        ("import sys\nprint('a', file=sys.stderr)", "a\n"),
        ("print('a')\nraise SystemExit\nprint('b')", "a\n.*SystemExit\n"),
        ("input('n? ')", ".*cannot ask for input.*"),
        (
            "def f(w):\n    return w[5]\nf([1])",
            r".*Line 3\n +f.*Line 2, in f\n +return w.*",
        ),
        ("try:\n    maj(0)\nfinally:\n    ne(0)", ".*Line 2\n.*Line 4\n.*"),
        ("r = search(lambda M: M.one, 1, 1)", ".*Line 1, in <lambda>.*'one'.*"),
        ("print(probe(lambda M: M.one))", ".*Line 1, in <lambda>.*not be tested.*"),
        ("verify(1, 1, claims=[lambda M: M.one]).ok", ".*Line 1, in <lambda>.*False\n"),
        ("for w in [1], [2]:\n    display(draw(from_word(w)))", "(<div.*</div>){2}"),
        ("display(from_word([1]), 'a')", "<div.*</div>'a'\n"),
        ("probe(lambda M: ne(M) > 0)", "Counterexample.*<svg.*"),
        ("search(lambda M: 1, 1, 1).ok", "ValueError: the claim gave 1, .*\nFalse\n"),
        ("search(bool, 1, 1)", "No counterexample[^<]*"),
        ("F = Fillings([(1, 2)], [1, 1])", "The set F is empty, as the sums add up.*"),
        ("G = Fillings([(1, 2), (1, 1)], [0, 2])", ".* as column 2 needs 2 1s.*"),
        ("for n in range(10**5): print(n)", r"0\n.{,60000}left out.\)\n"),
        ("print('a' * 10**6)", r"a{200000,200001}\n\(The rest.*"),
    ],
)
@pytest.mark.filterwarnings("default")
def test_what_an_example_shows(source, expected):
    text = Reader().run(0, source)
    assert re.fullmatch(expected, text, re.DOTALL), text
    assert "moonmaj" not in text and "<example" not in text


def test_an_error_is_summed_up_without_its_notes():
    answer, _ = Reader().call("run", place=0, source="check(Moon, [[(2, 2)]])")
    assert answer["error"].startswith("ValueError: the leftmost")


def test_passing_through_runs_all_but_the_bare_expressions():
    reader = Reader()
    reader.call("pass_through", place=0, source="a = 1\n1 / 0\nb = 2\nc = 1 / 0")
    assert reader.run(1, "a, b") == "(1, 2)\n"


@pytest.mark.parametrize(("sympy", "expected"), [(True, ["sympy"]), (False, [])])
def test_sympy_is_loaded_at_the_start_only_if_asked(monkeypatch, sympy, expected):
    loaded = []
    monkeypatch.setattr("live.calls.import_module", loaded.append)
    Reader().call("start", sympy=sympy)
    assert loaded == expected
