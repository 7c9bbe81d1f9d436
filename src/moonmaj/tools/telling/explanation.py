"""A trace written out in the paper's terms, with the filling upright throughout."""

from collections.abc import Iterator, Sequence
from textwrap import indent, wrap
from typing import NamedTuple

from ...base.display import printable
from ...bijections.boards import STAGES, Board, Step, Trace, stages_of
from ...bijections.delta import split_again
from ...bijections.gamma import Region, column_feet
from ...fast.sweeps import maj, ne
from ...objects.fillings import Filling
from ...objects.major_index import columns_in
from .narration import narrate, turned

KEY = (
    "Rows count from the top and columns from the left, and (r, c) is a cell.",
    "A list has the column of each row's 1, from the top.",
)
KINDS = (
    "The repair γ, which δ undoes, acts under one row, whose 1 is C. R holds the lower"
    " rows that meet the column of C, unless they are empty or have their 1 beyond the"
    " end of that row. A 1 of R is left if it is strictly left of C, and else right. A"
    " right cell is short, level or long as its column is shorter than, as long as, or"
    " longer than that of the 1 under ptr₁."
)


class Told(NamedTuple):
    before: Filling
    step: Step
    sentence: str


def _listed(numbers: Sequence[int | None]) -> str:
    return " ".join(str(n or "-") for n in numbers) or "none"


def _lines(text: str, depth: int) -> list[str]:
    margin = "  " * depth
    return wrap(text, 86, initial_indent=margin, subsequent_indent=margin + "    ")


def _state(name: str, filling: Filling) -> Iterator[str]:
    statistics = f"maj = {maj(filling)} and ne = {ne(filling)}"
    yield f"{name}: {_listed(filling.ones)}, with {statistics}"
    yield from indent(str(filling), "    ").split("\n")


def _step(told: Told) -> Iterator[str]:
    step = told.step
    pointers = [f"ptr{'₁₂'[i]} on row {row}" for i, row in enumerate(step.pointers[:2])]
    sentence = told.sentence
    if step.label[:1] in "ABCI" and pointers:
        sentence += f" [{', '.join(pointers)}]"
    yield from _lines(sentence, 2)
    if step.moved or step.label.endswith("column"):
        moves = "".join("row {}: {}→{}; ".format(*move) for move in step.moved)
        yield from _lines(f"{moves}now {_listed(step.filling.ones)}", 4)


def _rounds(part: Sequence[Told], is_back: bool) -> Iterator[str]:
    starts = [i for i, told in enumerate(part) if told.step.label == "open column"]
    for number, start in enumerate(starts, 1):
        steps = part[start : starts[number] if starts[number:] else None]
        before, last = steps[0].before, steps[-1].step
        if R := last.focus:
            old, new = (_listed(columns_in(M, R)) for M in (before, last.filling))
            column, end = ("last", "left") if is_back else ("first", "right")
            place = "rows {}–{}, columns {}–{}".format(*R)
            yield f"  Round {number} of α: the rectangle has {place}."
            move = f"Its {column} column goes to its {end} end"
            if is_back:
                move += ", by the same rule on the rectangle turned 180°"
            yield from _lines(f"{move}. Its own 1s, {old}, become {new}.", 1)
        for told in steps:
            yield from _step(told)


def _region(filling: Filling, top: int, is_undone: bool) -> Iterator[str]:
    board = Board(filling)
    region = Region(board, top, column_feet(board))

    def cell(row: int | None) -> str:
        return f"({row}, {region.ones[row]})" if row else "none"

    def rows(some: Sequence[int]) -> str:
        return "{" + ", ".join(map(str, some)) + "}"

    name = "δ" if is_undone else "γ"
    yield from _lines(
        f"{name} under row {top}: C = {cell(top)}, R = {rows(region.rows)}", 1
    )
    if is_undone:
        first, second = split_again(region)
        border = f"C* = {cell(max(first, default=None))}"
        yield from _lines(
            f"{border}, R₂ = {rows(second)}, and δ¹ runs on {rows(first)}", 2
        )
    else:
        first, second = region.split()
        clc, crc = cell(region.critical_left_cell()), cell(region.critical_right_cell())
        yield from _lines(
            f"CLC = {clc}, CRC = {crc}, R₁ = {rows(first)}, R₂ = {rows(second)}", 2
        )
    if not first + second:
        yield "    There is no left cell, so nothing moves."


def _repairs(part: Sequence[Told], start: Filling, name: str) -> Iterator[str]:
    """The row of a γ is added after its steps, and that of a δ is removed before."""
    if name in ("γ", "δ", "φ", "φ⁻¹"):
        yield from _lines(KINDS, 1)
    if name in ("γ", "δ") and start.cells:
        yield from _region(start, start.cells[0][0], name == "δ")
    added = (told.step.pointers[0] for told in part if told.step.label == "add row")
    for i, told in enumerate(part):
        if name == "φ" and (i == 0 or part[i - 1].step.label == "add row"):
            yield from _region(told.before, next(added), is_undone=False)
        yield from _step(told)
        if name == "φ⁻¹" and told.step.label == "remove row":
            yield from _region(told.before, told.step.pointers[0], is_undone=True)


def _parts(watched: Trace) -> tuple[list[Told], list[Told], list[Told]]:
    parts: tuple[list[Told], list[Told], list[Told]] = [], [], []
    before = watched.start
    _, *tellings = narrate(watched, turn_back=True)
    for step, stage, told in zip(
        watched.steps, stages_of(watched), tellings, strict=True
    ):
        if step.label == "ρ":
            continue
        step = turned(step) if stage.is_turned else step
        parts[stage.number].append(Told(before, step, told.sentence))
        before = step.filling
    return parts


def explanation(watched: Trace) -> Iterator[str]:
    parts, now = _parts(watched), watched.start
    unnamed = ("The moves", "The steps", "The moves back")
    names = STAGES.get(watched.name) or [
        name if part else "" for name, part in zip(unnamed, parts, strict=True)
    ]
    yield from [*KEY, *_state("Start", now)]
    for i, (name, part) in enumerate(zip(names, parts, strict=True)):
        if not name:
            continue
        yield f"== {name} =="
        if i == 1:
            yield from _repairs(part, now, name)
        else:
            yield from (
                _rounds(part, is_back=i == 2) if part else ["  No column has to move."]
            )
        now = part[-1].step.filling if part else now
        yield from _state("Result", now)


def explain(trace: Trace) -> None:
    """Print a run as one would write it out with the paper in hand.

    `trace` is a Trace. Rows and columns are always those of the upright
    filling, and each part of the map ends with its filling, its maj and its ne.

    >>> explain(trace(to_stack_keeping_ne, from_word([1])))
    Rows count from the top and columns from the left, and (r, c) is a cell.
    A list has the column of each row's 1, from the top.
    Start: 1, with maj = 0 and ne = 0
        1
    == g ==
      No column has to move.
    Result: 1, with maj = 0 and ne = 0
        1
    """
    if not isinstance(trace, Trace):
        raise ValueError("a Trace is needed; make one with trace(psi, M)")
    print(printable("\n".join(explanation(trace))))
