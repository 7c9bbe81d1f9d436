import json
import shlex
import subprocess
import sys
from functools import partial
from math import factorial
from pathlib import Path

import pytest

from moonmaj import (
    Fillings,
    draw,
    from_word,
    gallery,
    maj,
    parse,
    parse_all,
    psi,
    trace,
)
from moonmaj.tools.cli import arguments
from moonmaj.tools.reading.json_form import to_json
from samples import FIGURE_2

tall = partial(pytest.param, marks=pytest.mark.no_cover)  # slow to trace


@pytest.fixture(autouse=True)
def filling_txt(cli):
    Path("filling.txt").write_text(str(FIGURE_2))


@pytest.mark.parametrize("form", [[], ["--json"]])
def test_what_the_commands_print_is_read_back(cli, form):
    def printed(*words):
        status, out, err = cli(*words, *form)
        assert (status, err) == (0, "")
        return parse_all(out)

    F = Fillings.containing(FIGURE_2)
    assert printed("list", "filling.txt") == list(F)
    assert printed("map", "psi", "--trace", "filling.txt") == [psi(FIGURE_2)]
    assert printed("map", "psi", "--explain", "filling.txt") == [psi(FIGURE_2)]
    assert printed("map", "psi", "--word", "") == [from_word([])]
    drawn = printed("sample", "filling.txt", "-n", 5)
    assert [M in F for M in drawn] == [True] * 5
    assert printed("sample", "--word", "1", "-n", 3) == [from_word([1])] * 3


@pytest.mark.parametrize("name", ["psi", "theta", "f", "g"])
def test_inverses(cli, name):
    Path("image").write_text(cli("map", name, "filling.txt")[1])
    shape = [] if name[1:] else ["--shape", "filling.txt"]
    assert parse(cli("map", name, "--inverse", "image", *shape)[1]) == FIGURE_2


def test_the_explanation_adds_up(cli):
    out = cli("stats", "filling.txt", "--explain", "--json")[1]
    assert sum(R["sign"] * R["maj"] for R in json.loads(out)["rectangles"]) == 4
    assert parse(out) == FIGURE_2


def test_an_empty_set_is_listed_with_its_reason(cli):
    status, out, err = cli("list", "filling.txt", "--empty-rows", "none")
    assert (status, out) == (0, "")
    assert "the sums add up to 6, but 7 rows" in err


def test_a_binary_word_keeps_its_statistics(cli):
    facts = json.loads(cli("stats", "--word", "0110", "--json")[1])
    assert (facts["maj"], facts["ne"]) == (3, 2)


@pytest.mark.parametrize(
    ("options", "formula"),
    [
        ("--word 112", r"\genfrac{[}{]}{0pt}{}{3}{2}_q = 1 + q + q^{2}"),
        ("--word 112 --product", r"\genfrac{[}{]}{0pt}{}{3}{2}_q"),
        ("--word 12 --all", "8 + q"),
        ("--word 12 --sums 0,0", "0"),
    ],
)
def test_a_generating_function_in_latex(cli, options, formula):
    assert cli("gf", *options.split(), "--latex") == (0, f"{formula}\n", "")


def test_a_long_count_prints_in_full(cli):
    word = ",".join(map(str, range(1, 2001)))
    out = cli("gf", "--word", word, "--product", "--json")[1]
    assert json.loads(out)["count"] == factorial(2000)


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("stats absent.txt", "absent.txt: "),
        ("stats 3142", "use --word"),
        ("map psi filling.txt --as word", "rectangle"),
        ("map psi --word 1 --as word --explain", "does not go with"),
        ("map recode --word 1 --explain", "no steps"),
        ("stats .", "directory"),
        ("stats bad.txt", "bad.txt: line 2: entry '2'"),
        ("stats", "give one of"),
        ("stats filling.txt --word 12", "give one of"),
        ("stats --word 1,x", "--word: item 2"),
        ("stats --word 1,1000000000000", "limit is 1,000,000 columns"),
        ("stats --partition '13|4'", "--partition: element 2"),
        ("stats 'two\nlines'", "two"),
        ("gf filling.txt --latex --json", "does not go with"),
        ("gf filling.txt --sums 1,2", "2 column sums"),
        ("gf filling.txt --empty-rows 9", "no row 9"),
        tall("gf tall.json", "--product"),
        tall("map psi tall.json", "at most 20,000"),
        tall("stats tall.json --explain", "at most 5,000"),
        ("map f filling.txt --inverse", "needs --shape"),
        ("map chi filling.txt", "chi"),
        ("sample filling.txt --sums 4,1,1,0,0,0", "column 1 needs 4"),
        ("list filling.txt --limit -1", "not a count"),
        tall("draw tall.json -o old.svg", "at most 500"),
        ("draw bad.txt -o old.svg", "line 2"),
        ("draw filling.txt --arcs -o old.svg", "Ferrers"),
        ("draw filling.txt -o x.png", "must end in .svg or .tex"),
        ("draw filling.txt -o absent/x.svg", "absent/x.svg: "),
        ("draw filling.txt --format svg -o filling.txt", "replace the input"),
        ("verify --rows 20 --columns 20", "the limit is"),
        ("verify --rows 2 --columns 2 --jobs 0", "--jobs must be"),
        ("verify --rows 2 --columns 2 --checkpoint old.svg", "not a whole moonmaj"),
    ],
)
def test_bad_input_gets_one_line_and_loses_nothing(cli, command, message):
    Path("bad.txt").write_text("0 1\n2 0")
    Path("old.svg").write_text("precious")
    if "tall" in command:
        Path("tall.json").write_text(json.dumps(to_json(from_word([1, 2] * 32_000))))
    before = {path: path.read_text() for path in Path().iterdir()}
    status, out, err = cli(*shlex.split(command))
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert {path: path.read_text() for path in Path().iterdir()} == before


@pytest.mark.parametrize("command", arguments._parser()[1])
def test_the_examples_in_the_help_run(cli, installed, command):
    examples = cli(command, "--help")[1].split("examples:\n")[1].splitlines()
    assert examples
    for example in examples:
        run = subprocess.run(example, shell=True, env=installed, capture_output=True)
        assert (run.returncode, run.stderr) == (0, b"")


def test_a_quiet_exit_into_head(installed):
    command = "set -o pipefail; moonmaj list --word 123456789123456789 | head -1"
    run = subprocess.run(["bash", "-c", command], env=installed, capture_output=True)
    assert (run.returncode, run.stdout, run.stderr) == (0, b"# filling 1\n", b"")


def test_sympy_is_not_imported():
    program = (
        "import sys; from moonmaj.tools.cli import main;"
        "main(['stats', 'filling.txt']); sys.exit('sympy' in sys.modules)"
    )
    run = subprocess.run([sys.executable, "-c", program], capture_output=True)
    assert (run.returncode, run.stdout.split()[:2]) == (0, [b"maj", b"4"])


def test_verify_imports_no_bar_or_cluster_that_it_does_not_use():
    program = (
        "import sys; from moonmaj.tools.cli import main;"
        "main('verify --rows 1 --columns 1 --jobs 1'.split());"
        "print({'tqdm', 'distributed', 'sympy'} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", program], capture_output=True)
    assert run.stdout.splitlines()[-1] == b"set()"


def test_codes_on_the_command_line(cli):
    status, listed, _ = cli("list", "--word", "12334", "--maj", 4, "--json")
    F = Fillings.containing(from_word([1, 2, 3, 3, 4]))
    assert status == 0
    assert set(parse_all(listed)) == {M for M in F if maj(M) == 4}
    assert cli("list", "--word", "12", "--maj", 2) == (
        0,
        "",
        "moonmaj: maj runs from 0 to 1 on this set\n",
    )
    assert cli("sample", "--word", "12", "--maj", 2)[0] == 2
    assert "no steps" in cli("map", "recode", "--word", "12", "--trace")[2]
    back = cli("map", "recode", "--inverse", "--word", "1322", "--as", "word")
    assert back[1] == "[2, 3, 1, 2]\n"


def test_a_loop_of_links_is_bad_output(cli, tmp_path):
    (tmp_path / "in.txt").write_text("1")
    (tmp_path / "loop.svg").symlink_to("loop.svg")
    status, _, error = cli("draw", "in.txt", "-o", "loop.svg")
    assert (status, error.count("\n")) == (2, 1)


def test_draw_has_the_options_of_the_library(cli):
    status, tikz, _ = cli(
        *"draw --word 3142 --trace psi --format tikz".split(),
        *"--steps moves --columns 2 --scale .5".split(),
    )
    picture = draw(trace(psi, from_word([3, 1, 4, 2])), steps="moves")
    assert (status, tikz) == (0, gallery([picture], columns=2).tikz(scale=0.5))
    _, svg, _ = cli(*"draw --word 3142 --trace psi --steps 2,5".split())
    assert svg.count("<g transform") == 3
    for options in "--steps 2", "--scale 2", "--trace psi --steps 2-5", "--columns 0":
        assert cli("draw", "--word", "3142", *options.split())[0] == 2
