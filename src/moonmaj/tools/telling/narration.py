"""What each step of a trace saw and did, and the statistic that it is tracking."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...bijections.boards import COLUMN_STEPS, Step, Trace, run, stages_of
from ...bijections.column_moves import half_turn
from ...fast.sweeps import maj, ne
from ...objects.fillings import Filling
from ...objects.shapes import Rectangle

# The fields are the rows of the pointers, and the topmost row whose 1 moved.
SENTENCES = {
    "A": "The first pass, γ¹, begins at CRC, in row {0}. Its 1 is to be carried down.",
    "B1": "Row {1} has a left cell, so the right cell of row {0} is swapped past it.",
    "B2.1": "Row {1} has a level cell. Nothing moves, and ptr₁ goes to that row.",
    "B2.2": "Row {1} has a short cell, which is passed over. ptr₁ stays on row {0}.",
    "B2.3": "Row {1} has a long cell. It goes up to row {top}, whose left cell drops to"
    " row {0}, and the level cell goes on down.",
    "A′": "The second pass, γ², begins in row {0}. A left cell is to be carried down.",
    "B′": "Row {0} has a right cell, so it borrows the left cell of row {top}.",
    "C′1": "Row {1} has a right cell, so the left cell of row {0} is swapped past it.",
    "C′2": "Row {1} has a left cell. Nothing moves, and ptr₁ goes to that row.",
    "add row": "The rows under row {0} need no more repair, so it joins them.",
    "remove row": "Row {0} is taken off, and the repair under it is to be undone.",
    "IA′": "The second pass ended in row {0}. Its left cell is to be carried up.",
    "IB′1": "Row {1} has a left cell. Nothing moves, and ptr₁ goes to that row.",
    "IB′2": "Row {1} has a right cell, so the left cell of row {0} is swapped past it.",
    "ID′1": "No right cell above row {0} forms a chain with its 1: none was borrowed.",
    "ID′2": "A left cell hides the right cell above row {0}: none was borrowed.",
    "ID′3": "The right cell of row {top} forms a chain with the 1 of row {0}, so that"
    " 1 was borrowed, and goes back.",
    "IA": "The first pass ended in row {0}. Its level cell is to be carried up.",
    "IB1.1": "Row {1} has a left cell, under the long cell of row {top}. So the step"
    " was (B2.3), and the three go back.",
    "IB1.2": "Row {1} has a left cell, with no long cell over it. So the step was (B1),"
    " and it is swapped with the 1 of row {0}. In the paper this is a second (IB1.1).",
    "IB2.1": "Row {1} has a level cell. Nothing moves, and ptr₁ goes to that row.",
    "IB2.2": "Row {1} has a right cell that is not level, which is passed over.",
    "open column": "The {first} column of the rectangle is to move, so a new one opens"
    " at its {right}.",
    "τ(a)": "The 1 of row {0} has no path to follow, and goes to the new column.",
    "τ(b)": "The 1 of row {0} leaves the old column. Along the path of ascents {under}"
    " it, each 1 takes the column of the next, and the last is in the new column.",
    "τ(c)": "The 1 of row {0} leaves the old column. Along the path of descents {over}"
    " it, each 1 takes the column of the next, and the last is in the new column.",
    "reverse": "Among the rectangle's nonempty rows, the pattern of the old column's 1s"
    " goes upside down into the new column. The other 1s keep their order.",
    "drop column": "The old column is empty, and is dropped.",
    "ρ": "The filling is given a half turn. The statistic is read the right way up.",
    "γ": "The pieces of the word under row {0} are rotated, and that row's letter is"
    " appended.",
    "undo γ": "The letter of row {0} is set aside, and the pieces of the word under it"
    " are rotated back.",
}
_UPRIGHT = {"first": "first", "right": "right", "under": "under", "over": "over"}
_TURNED = {"first": "last", "right": "left", "under": "over", "over": "under"}


class Telling(NamedTuple):
    statistic: str
    sentence: str


class Gauge(NamedTuple):
    """A statistic, taken on the rows from `top` down."""

    name: str
    top: int = 1

    def of(self, filling: Filling) -> int:
        ones = [None] * (self.top - 1) + list(filling.ones[self.top - 1 :])
        return {"maj": maj, "ne": ne}[self.name](Filling(filling.shape, ones))

    def title(self, height: int) -> str:
        if self.top == 1:
            return self.name
        if self.top >= height:
            return f"{self.name}({f'row {height}' if self.top == height else 'no row'})"
        return f"{self.name}(rows {self.top}–{height})"


def turned(step: Step) -> Step:
    n, m = step.filling.shape.height + 1, step.filling.shape.width + 1
    R = step.focus
    return Step(
        step.label,
        tuple(n - row for row in step.pointers),
        tuple((n - row, m - old, m - new) for row, old, new in reversed(step.moved)),
        run(half_turn, step.filling),
        R and Rectangle(n - R.bottom, n - R.top, m - R.last, m - R.first),
    )


def narrate(watched: Trace, turn_back: bool = False) -> Iterator[Telling]:
    """A Telling for the start, and one for each step.

    With `turn_back`, a step on the half-turned filling is told as if it were upright.
    """
    before, steps = watched.start, watched.steps
    first = _gauge(steps, 0) if steps else Gauge("maj")
    if steps and _kind(steps[0]) in ("add row", "γ"):  # maj is what they must reach
        first = Gauge("maj")
    elif steps and _kind(steps[0]) in ("remove row", "undo γ"):
        first = Gauge("ne")
    statistic = f"{first.title(before.shape.height)} = {first.of(before)}"
    yield Telling(statistic, f"At the start, {statistic}.")
    for i, (step, stage) in enumerate(zip(steps, stages_of(watched), strict=True)):
        after = run(half_turn, step.filling) if stage.is_turned else step.filling
        gauge = _gauge(steps, i)
        title, new = gauge.title(after.shape.height), gauge.of(after)
        if step.label in ("add row", "remove row") or _kind(step) != step.label:
            change = f"Now {title} is {new}."  # the rows that count have changed
        elif (old := gauge.of(before)) == new:
            change = f"{title} stays {new}."
        else:
            change = f"{title} {'rises' if new > old else 'falls'} from {old} to {new}."
        if turn_back and stage.is_turned:
            told = _sentence(turned(step), _TURNED)
        else:
            told = _sentence(step, _UPRIGHT)
        yield Telling(f"{title} = {new}", f"{told} {change}")
        before = after


def _kind(step: Step) -> str:
    return step.label.partition(",")[0]


def _sentence(step: Step, directions: dict[str, str]) -> str:
    """A trace made by hand may have labels and pointers of its own."""
    if step.label in ("A", "A′", "IA", "IA′") and len(step.pointers) == 1:
        return (
            f"({step.label}) This pass of the repair has only row {step.pointers[0]}."
        )
    top = min((row for row, _, _ in step.moved), default=0)
    try:
        return f"({step.label}) " + SENTENCES[_kind(step)].format(
            *step.pointers, top=top, **directions
        )
    except (KeyError, IndexError):
        return f"({step.label})"


def _gauge(steps: Sequence[Step], i: int) -> Gauge:
    step = steps[i]
    if step.label in COLUMN_STEPS:
        return Gauge("ne" if _move_reverses(steps, i) else "maj")
    if _kind(step) in ("add row", "γ", "undo γ") and step.pointers:
        return Gauge("ne", step.pointers[0] + (_kind(step) == "undo γ"))
    # A repair lies under the row that is added next, or that was removed last.
    undoing = step.label.startswith(("I", "remove"))
    around = reversed(steps[: i + 1]) if undoing else iter(steps[i:])
    rows = (s.pointers for s in around if s.label in ("add row", "remove row"))
    top = next(rows, None) or next(iter(step.filling.cells), (0,))
    return Gauge("ne", top[0] + 1)


def _move_reverses(steps: Sequence[Step], i: int) -> bool:
    """Whether the column move that this step belongs to, or borders, is one of g."""
    labels = [step.label for step in steps]
    if labels[i] == "ρ" and labels[:i].count("ρ") % 2 == 0:
        i += 1
    while 0 < i < len(labels) and labels[i] != "open column":
        i -= 1
    return "reverse" in labels[i : i + 2]
