"""Labels, blocks of columns and marks: whole or refused, and never misread."""

from random import Random

import pandas
import pytest

from moonmaj import Filling, parse_all
from samples import random_filling

LABELS = {
    "none": None,
    "from 0": lambda i, _: str(i - 1),
    "from 1": lambda i, _: str(i),
    "numbered": lambda i, _: f"V{i}",
    "names": lambda i, _: "".join("abcdefghjk"[int(digit)] for digit in str(i)) * 2,
    "quoted": lambda i, _: f'"{i}"',
    "bracketed": lambda i, of_row: f"[{i},]" if of_row else f"[,{i}]",
}


def outcome(text):
    """The fillings, or None if the text is refused."""
    try:
        return parse_all(text)
    except ValueError:
        return None


def cells(M, missing="NA"):
    return [[missing if e is None else str(e) for e in row] for row in M.to_matrix()]


def labelled(M, columns, heading, label, between):
    lines = [[row[c - 1] for c in columns] for row in cells(M)]
    if label:
        lines = [[label(i, True), *line] for i, line in enumerate(lines, 1)]
    if heading:
        lines.insert(0, [""] * bool(label) + [heading(c, False) for c in columns])
    if between == " ":
        return "\n".join(" ".join(field.rjust(6) for field in line) for line in lines)
    return "\n".join(map(between.join, lines))


def announced(M, columns):
    first, last = columns[0], columns[-1]
    word = "and" if len(columns) == 2 else "through"
    top = f"Columns {first} {word} {last}" if columns[1:] else f"Column {first}"
    return f" {top}:\n\n{labelled(M, columns, None, None, ' ')}\n"


@pytest.mark.no_cover
@pytest.mark.parametrize("label", LABELS)
@pytest.mark.parametrize("heading", LABELS)
def test_any_labels(heading, label):
    rng = Random(heading + label)
    for _ in range(40):
        M = random_filling(rng, rng.randint(1, 5), rng.randint(1, 5), empty=0.3)
        columns = range(1, M.shape.width + 1)
        between = rng.choice([" ", ",", ";", "\t", " | "])
        text = labelled(M, columns, LABELS[heading], LABELS[label], between)
        found = outcome(rng.choice(["", "Table 2\n\n"]) + text)
        # A count that stops at 1 may be entries. Alone, it is just a row or a column.
        short = {"from 0": 2, "from 1": 1}
        like_a_row = M.shape.width <= short.get(heading, 0)
        like_a_column = M.shape.height <= short.get(label, 0)
        is_plain_grid = (like_a_row and label == "none") or (
            like_a_column and heading == "none"
        )
        assert found in ([M], None) or is_plain_grid, text
        if min(M.shape.height, M.shape.width) > 2:
            assert found == [M], text


@pytest.mark.parametrize("label", ["from 0", "from 1", "names", "quoted"])
@pytest.mark.parametrize("heading", ["from 0", "numbered", "quoted"])
@pytest.mark.no_cover
def test_a_spreadsheets_title_changes_nothing(heading, label):
    rng = Random(heading + label)
    for _ in range(20):
        M = random_filling(rng, rng.randint(1, 5), rng.randint(1, 5), empty=0.3)
        columns = range(1, M.shape.width + 1)
        text = labelled(M, columns, LABELS[heading], LABELS[label], ",")
        title = "My table" + "," * M.shape.width + "\n"
        assert outcome(title + text) == outcome("\n" + text), text


@pytest.mark.parametrize("form", ["{:.1f}", "{:.0E}", "{:.18e}"])
def test_a_count_may_be_written_in_floats(form):
    rng = Random(form)
    for _ in range(40):
        M = random_filling(rng, rng.randint(1, 5), rng.randint(1, 5), empty=0.3)
        columns = range(1, M.shape.width + 1)
        plain, floats = (
            labelled(M, columns, LABELS["numbered"], label, ",")
            for label in (LABELS["from 1"], lambda i, _: form.format(i))
        )
        assert outcome(floats) == outcome(plain), floats


@pytest.mark.parametrize("heading", ["announced", *list(LABELS)[1:]])
@pytest.mark.no_cover
def test_any_blocks(heading):
    rng = Random(heading)
    for _ in range(60):
        M = random_filling(rng, rng.randint(1, 5), rng.randint(7, 12), empty=0.3)
        size, label = rng.randint(3, 6), rng.choice(list(LABELS.values())[1:])
        columns = range(1, M.shape.width + 1)
        blocks = [
            announced(M, part)
            if heading == "announced"
            else labelled(M, part, LABELS[heading], label, " ")
            for part in (columns[i : i + size] for i in range(0, len(columns), size))
        ]
        assert outcome("\n".join(blocks)) == [M], blocks
        lost = rng.randrange(len(blocks) - 1)  # nothing tells of a missing last block
        cut = [*blocks[:-1], blocks[-1].strip("\n").rpartition("\n")[0]]
        if heading != "names" or M.shape.height > 1:  # names alone are a caption
            assert outcome("\n".join(cut)) is None, cut
        if heading != "names":  # they do not tell that one is missing
            assert outcome("\n".join(blocks[:lost] + blocks[lost + 1 :])) is None


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.no_cover
def test_what_pandas_really_prints(seed):
    rng = Random(seed)
    M = random_filling(rng, rng.randint(3, 12), rng.choice([3, 5, 40]))
    frame = pandas.DataFrame(M.to_matrix())
    for table in frame, frame.add_prefix("c"), frame.rename(index="r{}".format):
        wrapped = table.to_string(line_width=60)
        texts = [table.to_csv(), table.to_csv(sep="\t"), table.to_csv(index=False)]
        for text in *texts, table.to_csv(header=False), table.to_string(), wrapped:
            assert outcome(text) == [M], text
        if "\\" in wrapped:
            assert outcome(wrapped.rpartition("\n\n")[0]) is None


A = Filling([(1, 3)] * 3, [2, 3, 1])


@pytest.mark.parametrize("between", ["\n\n", "\n\n# next\n", "\n# next\n", "\nNext\n"])
@pytest.mark.parametrize("write", [pandas.DataFrame.to_csv, pandas.DataFrame.to_string])
def test_two_tables_are_two_fillings(write, between):
    text = write(pandas.DataFrame(A.to_matrix())).rstrip()
    assert outcome(text + between + text) == [A, A]
