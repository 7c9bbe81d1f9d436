"""What goes with a counterexample: its caption, and two distributions that differ."""

from collections.abc import Hashable, Iterator
from textwrap import fill, shorten
from typing import Any

from ...evidence.reports import Report, Tallies
from .marks import Colour, Line, Mark, Panel, Text, Tint, framed, text_width

MAX_BARS = 24
BAR_LENGTH = 3
PITCH = 0.7


def report_caption(report: Report) -> str:
    origin = f"\nat random: {report.sampling}" if report.sampling else ""
    lines = (report.failure + origin).splitlines()
    return "\n".join(fill(shorten(line, 120, placeholder="…"), 26) for line in lines)


def _in_order(values: list[Any]) -> list[Hashable]:
    try:
        return sorted(values)
    except TypeError:
        return sorted(values, key=str)


def tally_panels(tallies: Tallies) -> Iterator[Panel]:
    """A bar for each value. Where there are too many, those that differ come first."""
    if not tallies:
        return
    (_, one), (_, other) = tallies
    values = _in_order(list(one | other))
    differing_first = sorted(values, key=lambda value: one[value] == other[value])
    shown = _in_order(differing_first[:MAX_BARS])
    labels = [_brief(value) for value in shown]
    most = max(max(one[value], other[value]) for value in shown)
    for name, counts in tallies:
        marks: list[Mark] = []
        for i, (value, label) in enumerate(zip(shown, labels, strict=True)):
            y, length = (i + 0.5) * PITCH, BAR_LENGTH * counts[value] / most
            colour: Colour = "blue" if one[value] == other[value] else "orange"
            tally = str(counts[value])
            beside = length + 0.15 + text_width(tally) / 2, y
            marks += [
                Text((-0.2 - text_width(label) / 2, y), label, is_own=True),
                Tint((0, y - 0.28), (length, y + 0.28), colour),
                Text(beside, tally, colour, flush_left=True, is_own=True),
            ]
        bottom = len(shown) * PITCH
        marks.append(Line(((0, 0), (0, bottom))))
        is_cut = len(shown) < len(values)
        part = f"\n{len(shown)} of {len(values):,} values" if is_cut else ""
        pairs = zip(labels, shown, strict=True)
        told = "; ".join(f"{label} is taken by {counts[v]}" for label, v in pairs)
        yield framed(
            marks,
            (-0.2 - max(map(text_width, labels)), 0),
            (BAR_LENGTH + 0.15 + text_width(str(most)), bottom),
            "",
            f"How many members of the set take each value: {told}.",
            own_caption=_brief(name) + part,
        )


def _brief(value: object) -> str:
    text = " ".join(str(value).split())
    return text if len(text) <= 30 else text[:29] + "…"
