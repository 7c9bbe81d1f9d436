"""The rule for blocks: what was printed in blocks of columns is one matrix or word."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from .entries import Row

# Over a block of Octave or MATLAB: `Columns 1 through 20`, `21 and 22`, `Column 21`.
COLUMNS = re.compile(
    r"\s*+Columns? (\d{1,9})(?: (?:through|and) (\d{1,9}))?:?\s*+", re.IGNORECASE
)
_INDEX = re.compile(r"\s*+\[(\d{1,9})\] ")  # before each line of a vector of R
LOST = "a block of columns is missing, or does not fit"


class Block(NamedTuple):
    line: int
    rows: list[Row]
    labels: Sequence[str] = ()
    columns: Sequence[int] = ()  # the numbers that it gives them, if any
    goes_on: bool = False  # it says that another follows


def announced(line: str) -> range | None:
    match = COLUMNS.fullmatch(line)
    return range(int(match[1]), int(match[2] or match[1]) + 1) if match else None


def joined(blocks: list[Block]) -> list[Row]:
    first, width = blocks[0], 0
    start = 0 if 0 in first.columns[:1] else 1
    for block in blocks:
        size = len(block.rows[0].entries) if block.rows else 0
        expected = range(start + width, start + width + size)
        if (len(block.rows), block.labels) != (len(first.rows), first.labels):
            raise ValueError(f"line {block.line}: {LOST}: its rows are not the same")
        if not size or any(len(row.entries) != size for row in block.rows):
            raise ValueError(f"line {block.line}: {LOST}: its rows are not all there")
        if block.columns and (
            len(block.columns) != size or list(block.columns) != list(expected)
        ):
            columns = f"columns {expected[0]} to {expected[-1]}"
            raise ValueError(f"line {block.line}: {LOST}: {columns} were expected")
        width += size
    if blocks[-1].goes_on:
        raise ValueError(f"line {blocks[-1].line}: {LOST}: another should follow")
    return [
        Row(pieces[0].line, [entry for piece in pieces for entry in piece.entries])
        for pieces in zip(*(block.rows for block in blocks), strict=True)
    ]


def unwrapped(word: str) -> str:
    """A word on one line, if its lines say where in it they begin."""
    lines = [(n, line) for n, line in enumerate(word.split("\n"), 1) if line.strip()]
    blocks: list[Block] = []
    if lines and announced(lines[0][1]):
        pairs = zip_longest(lines[::2], lines[1::2], fillvalue=(0, ""))
        for (number, top), (_, line) in pairs:
            row, columns = Row(number, line.split()), announced(top)
            blocks.append(Block(number, [row], (), columns or [-1], not blocks))
    elif lines and _INDEX.match(word):
        for number, line in lines:
            index = _INDEX.match(line)
            row = Row(number, line[index.end() :].split() if index else [])
            first = int(index[1]) if index else 0
            columns = range(first, first + len(row.entries))
            blocks.append(Block(number, [row], (), columns))
    return " ".join(joined(blocks)[0].entries) if blocks else word
