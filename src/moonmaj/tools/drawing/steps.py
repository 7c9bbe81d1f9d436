"""The panels of a trace: all its steps as they were taken, or some, upright."""

from collections.abc import Iterator
from dataclasses import replace

from ...base.integers import Integers, as_integers
from ...bijections.boards import Step, Trace, stages_of
from ..telling.narration import narrate, turned
from .cells import MAX_PANELS, Markings, between, filling_panel, refuse_above
from .marks import Line, Panel, Text


def step_panel(step: Step, markings: Markings, caption: str, told: str) -> Panel:
    """`told` is the library's part of the caption."""
    arrows = [
        Line(between((row, old), (row, new), 0), "orange", True, True)
        for row, old, new in step.moved
    ]
    pointers = [
        Text((-0.65, row - 0.5), "ptr" + "₁₂"[i], "orange", is_own=True)
        for i, row in enumerate(step.pointers)
    ]
    return filling_panel(
        step.filling,
        markings._replace(shade=markings.shade or step.focus),
        caption,
        own_caption=told,
        pointers=pointers,
        arrows=arrows,
        left=-1.1,
    )


def _numbers(watched: Trace, steps: str | Integers | None) -> list[int]:
    every = range(1, len(watched.steps) + 1)
    if steps is None:
        return list(every)
    if not isinstance(steps, str):
        chosen = as_integers(steps, "step", any_order=True)
        for number in set(chosen).difference(every):
            rule = f"this trace has {len(every)}, counted from 1"
            raise ValueError(f"there is no step {number}: {rule}")
        return sorted(set(chosen))
    if steps != "moves":
        raise ValueError(f'steps must be "moves" or a list of numbers, not {steps!r}')
    taken = enumerate(watched.steps, 1)
    return [number for number, step in taken if step.moved and step.label != "ρ"]


def trace_panels(
    watched: Trace, markings: Markings, caption: str, steps: str | Integers | None
) -> Iterator[Panel]:
    """The markings go on the first panel, but the rows keep their labels in all."""
    numbers = set(_numbers(watched, steps))
    refuse_above(MAX_PANELS, len(numbers) + 1, "panels")
    start, (first, *tellings) = (
        Step("", (), (), watched.start),
        narrate(watched, steps is not None),
    )
    told = first.statistic if caption else f"start\n{first.statistic}"
    yield replace(step_panel(start, markings, caption, told), note=first.sentence)

    labels, last = markings.row_labels, watched.start
    labels = [*labels, *[""] * (watched.start.shape.height - len(labels))]
    staged = zip(watched.steps, stages_of(watched), strict=True)
    for number, (step, stage) in enumerate(staged, 1):
        if number not in numbers:
            continue
        (statistic, note), shown, title = tellings[number - 1], labels, stage.name
        if stage.is_turned and steps is None:
            shown, title = labels[::-1], stage.title
        elif stage.is_turned:
            step = turned(step)
        told = f"{title}\n{step.label}\n{statistic}".lstrip()
        yield replace(step_panel(step, Markings(row_labels=shown), "", told), note=note)
        last = step.filling
    if isinstance(steps, str) and last != watched.result:
        end, told = (
            Step("", (), (), watched.result),
            f"result\n{tellings[-1].statistic}",
        )
        panel = step_panel(end, Markings(row_labels=labels), "", told)
        yield replace(panel, note="No other 1 moves, and this is the result.")
