"""Each sentence of `explain` is read, and held to the trace that it tells of."""

import re
from itertools import product
from random import Random
from typing import NamedTuple

import pytest

import literal
from moonmaj import Filling, Moon, psi, psi_inverse, trace
from moonmaj.tools.telling.explanation import explanation
from moonmaj.tools.telling.narration import SENTENCES
from samples import FIGURE_2, random_filling

EVERY_STEP = Filling(Moon.from_lengths([4, 4, 4, 4, 3, 3, 2]), [2, 3, 1, 4, 2, 3, 2])
SEEDS = [*range(12), 91]  # the last has the rare step (ID′2)
FILLINGS = [FIGURE_2, EVERY_STEP, *(random_filling(Random(n), 7, 4) for n in SEEDS)]


class Upright(NamedTuple):
    label: str
    pointers: list
    before: Filling
    after: Filling


def upright_steps(watched):
    def turned(M):
        m = M.shape.width + 1
        rows = [(m - last, m - first) for first, last in M.shape.rows]
        return Filling(rows[::-1], [c and m - c for c in reversed(M.ones)])

    before, is_turned = watched.start, False
    for label, pointers, _, after, _ in watched.steps:
        if label == "ρ":
            is_turned = not is_turned
            continue
        if is_turned:
            pointers = [after.shape.height + 1 - row for row in pointers]
            after = turned(after)
        yield Upright(label, list(pointers), before, after)
        before = after


def numbers(text):
    return [int(n) for n in re.findall(r"\d+", text)]


def own_ones(M, top, bottom, first, last):
    ones = [c for r, c in M.cells if top <= r <= bottom and first <= c <= last]
    return " ".join(map(str, ones)) or "none"


def read_round(place, move, steps):
    top, bottom, first, last = R = numbers(place)[1:]
    before = steps[0].before
    after = next(step.after for step in steps if step.label == "drop column")
    column, end = re.match(r"Its (\w+) column goes to its (\w+) end", move).groups()
    leaves, arrives = {("first", "right"): R[2:], ("last", "left"): (last, first)}[
        column, end
    ]
    assert before.shape.columns[leaves - 1] == (top, bottom)
    assert after.shape.columns[arrives - 1] == (top, bottom)
    assert ("turned 180°" in move) == (column == "last")
    assert move.endswith(f"1s, {own_ones(before, *R)}, become {own_ones(after, *R)}.")
    return f"The {column} column .* opens at its {end}"


def read_region(heading, details, M):
    top, _, pivot, *rows = numbers(heading)
    ones, end = dict(M.cells), M.shape.rows[top - 1][1]
    below = [r for r in ones if r > top and ones[r] <= end]
    assert (ones[top], rows) == (
        pivot,
        [r for r in below if M.shape.has_cell(r, pivot)],
    )
    for name, row, column in re.findall(r"(CLC|CRC|C\*) = \((\d+), (\d+)\)", details):
        assert ones[int(row)] == int(column) and (name == "CLC") == (
            int(column) < pivot
        )
        assert name != "CLC" or int(row) == min(r for r in rows if ones[r] < pivot)
    for part in re.findall("{(.*?)}", details):
        assert set(numbers(part)) <= set(rows)
    return pivot


def read_step(text, step, pivot):
    label, pointers, before, after = step
    assert text.startswith(f"({label}) ")
    text, _, _ = text.removeprefix(f"({label}) ").partition(" |")
    sentence, change = re.match(r"(.*\.) (.*? \d+)\.(?: \[.*\])?$", text).groups()
    said_pointers = re.findall(r"ptr[₁₂] on row (\d+)[],]", text)
    assert list(map(int, said_pointers)) in ([], pointers)
    moved = [r for r, c in before.cells if after.ones[r - 1] != c]
    rows = list(map(int, re.findall(r"[Rr]ow (\d+)", sentence)))
    assert set(rows) <= {*pointers, *moved}
    if "column" not in label:
        assert (
            ("Nothing moves" in sentence) <= (not moved) <= ("swapped" not in sentence)
        )
    if met := re.match(r"Row (\d+) has a", sentence):
        assert int(met[1]) == pointers[-1]
    kinds = re.findall(r"Row (\d+) has a (\w+) cell", sentence)
    kinds += [(r, kind) for kind, r in re.findall(r"(\w+) cell of row (\d+)", sentence)]
    for row, kind in kinds:
        column, lengths = before.ones[int(row) - 1], before.shape.column_lengths
        assert (column < pivot) == (kind == "left")
        if kind in ("short", "level", "long") and label[0] == "B":
            more = lengths[column - 1] - lengths[before.ones[pointers[0] - 1] - 1]
            assert kind == ("long" if more > 0 else "short" if more else "level")
    if side := re.search(r"scents (under|over) it", sentence):
        assert rows == pointers[:1]
        assert rows[0] == (min if side[1] == "under" else max)(moved)
    read_change(change, step)


def read_change(text, step):
    name, part, verb, values = re.match(
        r"(?:Now )?(maj|ne)(\(.*\))? (is|stays|rises|falls) (.*)", text
    ).groups()
    top = 1 if not part else (numbers(part) or [step.after.shape.height + 1])[0]

    def value(M):
        M = Filling(M.shape, [c if r >= top else None for r, c in enumerate(M.ones, 1)])
        return literal.maj(M) if name == "maj" else literal.chains(M)[0]

    old, new = value(step.before), value(step.after)
    assert numbers(values) == ([new] if verb in ("is", "stays") else [old, new])
    assert verb in ("is", "rises" if new > old else "falls" if new < old else "stays")


@pytest.mark.no_cover
def test_each_sentence_is_true_of_its_step():
    labels = set()
    for function, M in [
        *product([psi], FILLINGS),
        *product([psi_inverse], map(psi, FILLINGS)),
    ]:
        watched = trace(function, M)
        text = re.sub(r"\n {8}(?=row \d+:|now )", " |", "\n".join(explanation(watched)))
        lines = iter(map(str.strip, re.sub(r"\n {6,}(?=\S)", " ", text).split("\n")))
        steps, pivot, now = list(upright_steps(watched)), None, M
        for line in lines:
            if line.startswith("Round"):
                opening = read_round(line, next(lines), steps)
            elif re.match("[γδ] under", line):
                pivot = read_region(line, next(lines), now)
            elif line.startswith("("):
                read_step(line, step := steps.pop(0), pivot)
                assert step.label != "open column" or re.search(opening, line)
                labels.add(step.label)
                now = step.after
        assert steps == []
    assert SENTENCES.keys() - labels == {"ρ", "γ", "undo γ"}
