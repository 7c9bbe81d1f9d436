"""Rows that stand one to a line, each in its own brackets or between two bars."""

import re
from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from ..tables import Line
from .boxed import are_scattered
from .separated import items

_OPENER = dict(zip("])}|⎤⎥⎦⎞⎟⎠", "[({|⎡⎢⎣⎛⎜⎝", strict=True))
# The left edge of a matrix: one whole tall bracket, or no piece of one
_EDGE = re.compile("[⎡⎛][⎢⎜]*+[⎣⎝]|[^⎡⎢⎣⎛⎜⎝]*+")


class Frame(NamedTuple):
    before: str
    opener: str  # empty if the line has no frame, and then all of it is inside
    inside: str

    @property
    def is_spacer(self) -> bool:
        return bool(self.opener) and not self.inside.strip()


def frame_of(line: str, prompted: bool = False) -> Frame:
    """Only if `prompted` may anything stand before it. R's heading `[,1]` is none."""
    text = line.rstrip(" ")
    before, opener, inside = text[:-1].rpartition(_OPENER.get(text[-1:], "\n"))
    is_frame = opener and opener != before[-1:] and not re.fullmatch(r",\d+", inside)
    is_frame = is_frame and (prompted or not before.strip())
    return Frame(before, opener, inside) if is_frame else Frame("", "", line)


def goes_on_in(first: Frame, second: Frame) -> bool:
    is_alike = second.opener and ("," in first.inside) == ("," in second.inside)
    is_as_wide = is_alike and len(items(second.inside)) in (0, len(items(first.inside)))
    return bool(is_as_wide) and first.opener in (second.opener, "⎡", "⎛")


def rejoined(lines: list[str]) -> list[str]:
    """SymPy breaks a wide matrix into pieces, and prints one below another."""
    pieces = [[line] for line in lines]
    broken: deque[list[str]] = deque()
    for line, own in zip(lines, pieces, strict=True):
        if broken and line[:1] in ("↪", ">"):
            whole, own[0] = broken.popleft(), ""
            whole[-1:] = whole[-1].rstrip()[:-2], line[2:]
        elif line[:1] in ("[", "⎡", "⎢", "⎣"):
            whole = own
        else:
            continue
        if line.rstrip().endswith((" ↪", " >")):
            broken.append(whole)
    return list(map("".join, pieces))


def unframed(lines: Sequence[Line]) -> tuple[list[Line], str]:
    """The rows without frames and spacers; and each line's opener, or a space."""
    texts = [text for _, text in lines]
    frames = list(map(frame_of, texts))
    is_wide = any(frame.opener and frame.inside.strip()[1:] for frame in frames)
    if not (all(f.opener for f in frames) and (is_wide or are_scattered(texts))):
        pairs = zip(frames, texts, strict=True)  # then bars are separators
        frames = [Frame("", "", text) if f.opener == "|" else f for f, text in pairs]
    edge = "".join(frame.opener or " " for frame in frames)
    spacers = [i for i, frame in enumerate(frames) if frame.is_spacer]
    alternate = [*spacers, len(lines)] == [*range(1, len(lines) + 1, 2)]
    if not _EDGE.fullmatch(edge) or (spacers and not alternate):
        place = f"lines {lines[0][0]} to {lines[-1][0]}"
        raise ValueError(f"{place}: these are not the lines of one whole matrix")
    for number, line in lines:
        if sum(map(line.count, "[({⎡⎢⎣")) != sum(map(line.count, "])}⎤⎥⎦")):
            raise ValueError(f"line {number}: its brackets do not pair up")
    rows = zip(lines, frames, strict=True)
    return [(n, frame.inside) for (n, _), frame in rows if not frame.is_spacer], edge
