"""A filling that is labelled or damaged is never read as another."""

import tracemalloc
from random import Random

import pytest

from moonmaj import Filling, parse
from samples import random_filling

pytestmark = pytest.mark.no_cover  # the corpus is to cover the readers
TITLES = ["Figure 1", "My filling", "Example 3.2 (a moon)", "Füllung", "sage: M"]
LABELS = ["M = ", "filling: ", "Out[1]= ", "o1 = ", "the matrix: ", "my_moon := "]


def joined(table, between, row="{}", rows="\n", whole="{}", none="."):
    lines = (between.join(none if e == "." else e for e in line) for line in table)
    return whole.replace("{}", rows.join(row.replace("{}", line) for line in lines))


def tall(table):
    lines = joined(table, "  ", rows="\n \n", none="nan").split("\n")
    edges = ["⎡⎤", *["⎢⎥"] * (len(lines) - 2), "⎣⎦"] if len(lines) > 1 else ["[]"]
    return "\n".join(a + line + b for (a, b), line in zip(edges, lines, strict=True))


def boxes(table, zero="0", lines="+-|"):
    """A box around each cell, as SageMath draws a skew tableau."""
    corner, dash, bar = lines
    canvas = [[" "] * (4 * len(table[0]) + 1) for _ in range(2 * len(table) + 1)]
    for i, row in enumerate(table):
        for j, entry in enumerate(row):
            lid = corner + 3 * dash + corner
            box = [lid, f"{bar} {entry.replace('0', zero)} {bar}", lid]
            for k, piece in enumerate(box if entry != "." else []):
                canvas[2 * i + k][4 * j : 4 * j + 5] = piece
    return "\n".join("".join(line).rstrip() for line in canvas)


def framed(table):
    lid = "─" * (2 * len(table[0]) + 1)
    return joined(table, " ", "│ {} │", whole=f"┌{lid}┐\n{{}}\n└{lid}┘")


def lost(lines, at):
    return lines[:at] + lines[at + 1 :]


def end_lost(lines, at):
    """The rest of a matrix can tell that its first or last line is gone."""
    return lines[:-1] if at % 2 else lines[1:]


def run_on(lines, at):
    return [*lines[:at], " ".join(lines[at : at + 2]), *lines[at + 2 :]]


def wrapped(lines, at):
    left, _, right = lines[at].rpartition(" ")
    return [*lines[:at], left, right, *lines[at + 1 :]]


def environment(name):
    return f"\\begin{{{name}}}\n{{}}\n\\end{{{name}}}"


CLOSED = [end_lost, run_on, wrapped]
# Each form, and the damage that it can tell from a sound text.
FORMS = {
    "spaced": (lambda t: joined(t, " "), []),
    "compact": (lambda t: joined(t, ""), []),
    "csv": (lambda t: joined(t, ",", none=""), []),
    "brackets": (lambda t: joined(t, " ", "[{}]"), [run_on, wrapped]),
    "bars": (lambda t: joined(t, " ", "| {} |"), [run_on]),
    "spacers": (
        lambda t: joined(t, "  ", "[{}]", "\n[ ]\n", none="nan"),
        [lost, run_on, wrapped],
    ),
    "boxes": (boxes, [run_on, wrapped]),
    "empty boxes": (lambda t: boxes(t, " ", "┼─│"), [run_on]),
    "framed": (framed, [run_on, wrapped]),
    "tall": (tall, [lost, run_on, wrapped]),
    "numpy": (lambda t: joined(t, " ", "[{}]", "\n ", "[{}]", "nan"), CLOSED),
    "array": (lambda t: joined(t, ", ", "[{}]", ",\n ", "array([{}])", "None"), CLOSED),
    "braces": (lambda t: joined(t, ", ", "{{}}", ",\n ", "{{}}", "Null"), CLOSED),
    "semicolons": (lambda t: joined(t, " ", "{}", ";\n ", "[{}]", "NaN"), CLOSED),
    "ytableau": (
        lambda t: joined(t, " & ", "{}", " \\\\\n", environment("ytableau"), r"\none"),
        CLOSED,
    ),
    "pmatrix": (
        lambda t: joined(t, " & ", "{}", " \\\\\n", environment("pmatrix")),
        CLOSED,
    ),
    "short": (
        lambda t: joined(t, " ", "{}", ",\n", r"\ytableaushort{{}}", r"\none"),
        CLOSED,
    ),
}


def read(text):
    """None if the text is refused."""
    try:
        return parse(text)
    except ValueError:
        return None


@pytest.mark.parametrize("form", FORMS)
def test_no_other_filling_is_read(form):
    rng, (write, damages) = Random(form), FORMS[form]
    for _ in range(150):
        M = random_filling(rng, rng.randint(1, 5), rng.randint(2, 5), empty=0.5)
        text = write([line.split() for line in str(M).split("\n")])
        titled = f"{rng.choice(TITLES)}\n{text}"
        is_like_pandas = text.startswith((",0\n", ",1\n", ",0,1\n", "0,1\n"))
        assert is_like_pandas or read(text) == read(titled) == M, titled
        for start in text, titled, rng.choice(LABELS) + text:
            assert read(start) in (M, None), start
            for damage in damages:
                lines = start.split("\n")
                changed = "\n".join(damage(lines, rng.randrange(len(lines))))
                assert read(changed) in (M, None), changed


@pytest.mark.parametrize("dot", ".⋅·")
@pytest.mark.parametrize(
    "form", ["spaced", "compact", "csv", "brackets", "boxes", "framed"]
)
def test_dots_for_zeros_are_read_unless_they_may_be_missing_cells(form, dot):
    rng, (write, _) = Random(form + dot), FORMS[form]
    for _ in range(60):
        height, width = rng.randint(1, 5), rng.randint(2, 5)
        ones = [rng.choice([None, *range(1, width + 1)]) for _ in range(height)]
        M = Filling([(1, width)] * height, ones)
        text = write([line.split() for line in str(M).split("\n")]).replace("0", dot)
        is_also_a_moon = len(set(ones)) == 1 and ones[0]  # of the 1s alone
        found = read(rng.choice(["", *TITLES]) + "\n" + text)
        assert found == (None if is_also_a_moon else M), text


@pytest.mark.parametrize("entry", ["0", "0 ", "0,"])
def test_a_row_past_the_limit_is_refused_before_it_is_split(entry):
    text = entry * 5_000_000 + "\n1"
    tracemalloc.start()
    try:
        with pytest.raises(ValueError, match="limit is 1,000,000 columns"):
            parse(text)
        assert tracemalloc.get_traced_memory()[1] < 10 * len(text)
    finally:
        tracemalloc.stop()
