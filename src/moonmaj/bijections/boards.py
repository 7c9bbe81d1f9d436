# Tangled from book/reference/housekeeping.md. Edit that, or `make stitch`.
# Checksum c3957564, so that `make tangle` can spare an edit.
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
        table = [("step", "pointers", "ones", "moved")]
        for step in (Step("start", (), (), self.start), *self.steps):
            ones = " ".join(str(one or "-") for one in step.filling.ones)
            moved = ", ".join("row {}: {}→{}".format(*move) for move in step.moved)
            pointers = " ".join(map(str, step.pointers))
            table.append((printable(step.label), pointers, ones, printable(moved)))
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        lines = ("  ".join(map(str.ljust, line, widths)) for line in table)
        return "\n".join(map(str.rstrip, lines))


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
