# Tangled from book/reference/shared-code.md. Edit that, or `make stitch`.
# Checksum e97ddc9c, so that `make tangle` can spare an edit.
"""Boards for algorithms to work on, and records of what they did."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..base.display import printable
from ..objects.fillings import Filling, as_filling, unchecked
from ..objects.shapes import Moon, Rectangle

Move = tuple[int, int, int]
Steps = Iterator[tuple[str, tuple[int, ...]]]


# ⟨The board⟩
class Board:
    """A filling that can be changed. `ones` maps each nonempty row to its column."""

    def __init__(self, filling: Filling) -> None:
        self._start = as_filling(filling, _SEE_FOATA).shape
        self.rows = list(self._start.rows)
        self.ones = {row: one for row, one in enumerate(filling.ones, 1) if one}
        self.focus: Rectangle | None = None  # what a picture should shade

    def shape(self) -> Moon:
        rows = tuple(self.rows)
        return self._start if rows == self._start.rows else _recent_moon(rows)

    def columns(self) -> tuple[int | None, ...]:
        return tuple(map(self.ones.get, range(1, len(self.rows) + 1)))

    def filling(self) -> Filling:
        return Filling(self.shape(), self.columns())


_recent_moon = lru_cache(maxsize=4)(Moon)  # a search meets the same shapes many times
_SEE_FOATA = "use words.foata for a word, or "


# ⟨The stages of each map⟩
STAGES = {
    "psi": ("f", "φ", "g⁻¹"),
    "psi_inverse": ("g", "φ⁻¹", "f⁻¹"),
    "phi": ("", "φ", ""),
    "phi_inverse": ("", "φ⁻¹", ""),
    "gamma": ("", "γ", ""),
    "delta": ("", "δ", ""),
    "foata": ("", "Φ", ""),
    "foata_inverse": ("", "Φ⁻¹", ""),
    "alpha": ("α", "", ""),
    "tau": ("τ", "", ""),
    "tau_inverse": ("", "", "τ⁻¹"),
    "to_stack_keeping_maj": ("f", "", ""),
    "to_stack_keeping_ne": ("g", "", ""),
    "from_stack_keeping_maj": ("", "", "f⁻¹"),
    "from_stack_keeping_ne": ("", "", "g⁻¹"),
}
COLUMN_STEPS = {"open column", "τ(a)", "τ(b)", "τ(c)", "reverse", "drop column", "ρ"}


class Stage(NamedTuple):
    """Where a step stands in its trace."""

    number: int  # 0 for moving columns, 1 for repairing, 2 for moving columns back
    name: str  # empty if the trace has just one stage, and that is never turned
    is_turned: bool  # whether the filling after the step is half-turned

    @property
    def title(self) -> str:
        return f"{self.name} half-turned".strip() if self.is_turned else self.name


def stages_of(watched: "Trace") -> Iterator[Stage]:
    """The stage of each step."""
    names, is_turned = STAGES.get(watched.name, ("", "", "")), False
    for step in watched.steps:
        if step.label == "ρ":
            number, is_turned = 2, not is_turned
        elif is_turned:
            number = 2
        else:
            number = 0 if step.label in COLUMN_STEPS else 1
        yield Stage(number, names[number] if names[2] else "", is_turned)


# ⟨Steps and traces⟩
class Step(NamedTuple):
    """One step: `moved` holds (row, old column, new column) for each 1 that moved.

    `label` names the case of the algorithm, and `pointers` are the rows that it was
    at. `filling` is the state after the step. `focus` is the rectangle that a
    picture shades, or None.

    >>> T = trace(tau, Filling([(1, 3)] * 4, [1, 3, 1, 2]))
    >>> step: Step = T.steps[1]
    >>> step.label, step.pointers, step.moved
    ('τ(b)', (3,), ((3, 1, 2), (4, 2, 4)))
    """

    label: str
    pointers: tuple[int, ...]
    moved: tuple[Move, ...]
    filling: Filling
    focus: Rectangle | None = None


@dataclass(frozen=True)
class Trace:
    """A filling, and the steps that an algorithm took from it.

    `trace` makes one. `start` is the filling, `steps` is a tuple of Step, and
    `result` is the last filling. `name` is that of the map. It prints as a table,
    `explain` writes it out, and `draw` shows every step.

    >>> T: Trace = trace(words.foata, [2, 1, 4, 3])
    >>> len(T.steps), to_word(T.start), to_word(T.result)
    (4, [2, 1, 4, 3], [4, 2, 1, 3])
    """

    start: Filling
    steps: tuple[Step, ...]
    name: str = field(default="", compare=False, repr=False)

    @property
    def result(self) -> Filling:
        return self.steps[-1].filling if self.steps else self.start

    # ⟨Show a trace⟩
    def __str__(self) -> str:
        stages = list(stages_of(self))
        titles = ["", *(stage.title for stage in stages)]
        steps = [Step("start", (), (), self.start), *self.steps]
        table = [["map", "step", "pointers", "ones", "moved"]]
        for title, step in zip(titles, steps, strict=True):
            ones = " ".join(str(one or "-") for one in step.filling.ones)
            moved = ", ".join("row {}: {}→{}".format(*move) for move in step.moved)
            pointers = " ".join(map(str, step.pointers))
            table.append([*map(printable, (title, step.label, pointers, ones, moved))])
        if not any(titles):
            table = [line[1:] for line in table]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        lines = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in table]
        if any(stage.is_turned for stage in stages):
            lines.append(
                "Half-turned: rows count from the bottom, columns from the right."
            )
        return "\n".join(lines)


# ⟨Run an algorithm⟩
def run(steps: Callable[[Board], Steps], filling: Filling) -> Filling:
    board = Board(filling)
    for _ in steps(board):
        pass
    return unchecked(board.shape(), board.columns())


def record(steps: Callable[[Board], Steps], filling: Filling) -> Trace:
    board, taken, before = Board(filling), [], filling
    for label, pointers in steps(board):
        after = board.filling()
        taken.append(Step(label, pointers, _moves(before, after), after, board.focus))
        before = after
    return Trace(filling, tuple(taken))


def _moves(before: Filling, after: Filling) -> tuple[Move, ...]:
    if before.shape != after.shape:  # the columns have been renumbered
        return ()
    pairs = enumerate(zip(before.ones, after.ones, strict=True), 1)
    return tuple((row, a, b) for row, (a, b) in pairs if a and b and a != b)
