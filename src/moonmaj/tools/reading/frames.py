"""Rows that stand one to a line between brackets or bars, as programs print them."""

import re
from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .columns import Line, split_entries
from .entries import Notes, symbol
from .lines import Kind, kind_of

_OPENER = dict(zip("])}|│⎤⎥⎦⎞⎟⎠", "[({|│⎡⎢⎣⎛⎜⎝", strict=True))
_TALL = str.maketrans("⎡⎢⎣⎛⎜⎝", "^=v^=v")  # a tall bracket's top, middle and bottom
# Macaulay2 prints the size as exponents, on a line that would pass for a row.
_SIZE = re.compile(r"^( *+\n)? ++(\d++) ++(\d++) *+(?=\no\d+ : Matrix)", re.M)
_ANY_TALL_PIECE = re.compile("[=v^]")
_WHOLE_TALL_BRACKET = re.compile(r"\^=*v")  # a top, any middles, a bottom


class Frame(NamedTuple):
    before: str
    opener: str
    inside: str


def _frame(line: str) -> Frame | None:
    line = line.rstrip(" ")
    if line[-1:] not in _OPENER:
        return None
    before, opener, inside = line[:-1].rpartition(_OPENER[line[-1]])
    return (
        Frame(before, opener, inside) if opener and opener not in before[-1:] else None
    )


def _bare_frame(line: str) -> Frame | None:
    frame = _frame(line)
    return frame if frame and not frame.before.strip() else None


def _width(frame: Frame) -> int:
    return len(split_entries(frame.inside))


def _is_spacer(frame: Frame | None) -> bool:
    return frame is not None and not frame.inside.strip()


def _rejoined(lines: list[str]) -> list[str]:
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


def _labelled_row(line: str) -> Frame | None:
    frame = _frame(line)
    if not frame or kind_of(frame.before) not in (Kind.TITLE, Kind.COMMENT):
        return None
    symbols = list(map(symbol, split_entries(frame.inside)))
    is_row = None not in symbols and symbols.count("1") < 2
    is_label = len(symbols) != 1 or frame.before.rstrip()[-1] in ":=)"
    return frame if is_row and is_label and kind_of(line) != Kind.COMMENT else None


def numbered_lines(text: str) -> Iterator[Line]:
    """The label in `M = [0 1]` becomes a title, or is dropped if it is lower down."""
    lines = _SIZE.sub(r"\2×\3 Matrix\1", text).split("\n")
    lines = _rejoined(lines) if " ↪" in text or " >" in text else lines
    labelled = {i: f for i, line in enumerate(lines) if (f := _labelled_row(line))}
    is_alone = labelled and all(
        i in labelled or kind_of(line) != Kind.ROW for i, line in enumerate(lines)
    )
    for i, line in enumerate(lines):
        if frame := labelled.get(i):
            above = _bare_frame(lines[i - 1]) if i else None
            below = _bare_frame(next(filter(str.strip, lines[i + 1 : i + 3]), ""))
            row = line[len(frame.before) :]
            is_level = above and len(above.before) == len(frame.before)
            is_beside = _is_spacer(frame) or _is_spacer(above)
            if above and (is_beside or (is_level and len(labelled) == 1)):
                line = above.before + row
            elif frame.inside.strip() and (is_alone or _continues(frame, below)):
                yield i + 1, frame.before
                line = (below.before if below else "") + row
        yield i + 1, line


def _continues(first: Frame, second: Frame | None) -> bool:
    if second is None or ("," in first.inside) != ("," in second.inside):
        return False
    if second.inside.strip() and _width(first) != _width(second):
        return False
    return first.opener == second.opener or first.opener in "⎡⎛"


def require_paired(number: int, line: str) -> None:
    if sum(map(line.count, "[({⎡⎢⎣")) != sum(map(line.count, "])}⎤⎥⎦")):
        raise ValueError(
            f"line {number}: its brackets do not pair up; a line may be lost or broken"
        )


def _require_whole(rows: Sequence[Line], frames: Sequence[Frame | None]) -> None:
    edge = "".join(frame.opener if frame else " " for frame in frames).translate(_TALL)
    spacers = [i for i, frame in enumerate(frames) if _is_spacer(frame)]
    is_cut = _ANY_TALL_PIECE.search(edge) and not _WHOLE_TALL_BRACKET.fullmatch(edge)
    if is_cut or (spacers and [*spacers, len(rows)] != [*range(1, len(rows) + 1, 2)]):
        raise ValueError(
            f"lines {rows[0][0]} to {rows[-1][0]}: these are not the lines of one whole"
            " matrix; a line may be lost"
        )


def unframed(rows: Sequence[Line], notes: Notes) -> list[Line]:
    """The rows without their brackets, and without the spacers between them."""
    frames = [_bare_frame(text) for _, text in rows]
    if not all(frames) or not any(frame and _width(frame) > 1 for frame in frames):
        # Then bars are the separators of a table.
        frames = [None if frame and frame.opener == "|" else frame for frame in frames]
    _require_whole(rows, frames)
    bare = []
    for (number, text), frame in zip(rows, frames, strict=True):
        require_paired(number, text)
        if not _is_spacer(frame):
            bare.append((number, frame.inside if frame else text))
    if any(frames) and not all(frames):
        number = rows[frames.index(None)][0]
        notes.append(f"line {number} was read as a row, though others have brackets")
    return bare
