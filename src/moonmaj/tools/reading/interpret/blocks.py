"""The rule for blocks: what was printed in blocks of columns is one matrix or word."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..tables import Row, is_ragged
from .cells import symbol, unquoted
from .labels import Block, headed, labelled, numbers_in

GOES_ON = "\\"  # pandas ends the heading of every block but the last so
# Over a block of Octave or MATLAB: `Columns 1 through 20`, `21 and 22`, `Column 21`.
_COLUMNS = re.compile(r"Columns? (\d{1,9})(?: (?:through|and) (\d{1,9}))?:?", re.I)


def announced(fields: Sequence[str]) -> range:
    match = _COLUMNS.fullmatch(" ".join(fields[:5]))
    return range(int(match[1]), int(match[2] or match[1]) + 1) if match else range(0)


def counted(heading: Sequence[str]) -> range:
    """The columns that a heading numbers, one after another; or none."""
    numbers = numbers_in(list(map(unquoted, heading)))
    is_count = numbers and all(b == a + 1 for a, b in pairwise(numbers))
    return range(numbers[0], numbers[-1] + 1) if is_count else announced(heading)


def _cut(rows: Sequence[Row], starts: Sequence[int]) -> list[Sequence[Row]]:
    return [rows[start:end] for start, end in pairwise([*starts, len(rows)])]


def announced_blocks(lines: Sequence[Row]) -> list[Block]:
    """Octave says which columns each block has."""
    starts = [i for i, line in enumerate(lines) if announced(line.fields)]
    return [
        Block(top.line, rows, columns=announced(top.fields), goes_on=not starts[1:])
        for top, *rows in (_cut(lines, starts) if 0 in starts else [])
    ]


def headed_blocks(above: Sequence[Row], rows: Sequence[Row]) -> list[Block]:
    """R and pandas repeat the labels under each heading. Most tables are one block."""
    marked = {n for n, own, _ in [*above, *rows] if own[1:] and own[-1] == GOES_ON}
    above, rows = (
        [r._replace(fields=r.fields[:-1]) if r.line in marked else r for r in part]
        for part in (above, rows)
    )
    # A later heading is a line without entries, under a row.
    is_row = [any(symbol(unquoted(f)) for f in row.fields if f) for row in rows]
    later_rows = range(1 if above else 2, len(rows))
    starts = [i for i in later_rows if is_row[i - 1] and not is_row[i]]
    first, *later = _cut(rows, [0, *starts])
    found = [labelled(above, first), *map(headed, later)]
    if later and not (all(found) and found[0] and len(found[0].heading) > 1):
        found = [labelled(above, rows)]  # then it is a faulty row
    blocks = (one._replace(columns=counted(one.heading)) for one in found if one)
    return [block._replace(goes_on=block.line in marked) for block in blocks]


def joined(blocks: Sequence[Block]) -> list[Row]:
    first, start = blocks[0], 0 if 0 in blocks[0].columns else 1
    for block in blocks:
        lost = f"line {block.line}: a block of columns is missing, or does not fit"
        is_like = (len(block.rows), block.labels) == (len(first.rows), first.labels)
        if not (is_like and block.rows) or is_ragged(block.rows):
            raise ValueError(f"{lost}: its rows are not the same, or not whole")
        end = start + len(block.rows[0].fields)
        if block.columns and block.columns != range(start, end):
            raise ValueError(f"{lost}: columns {start} to {end - 1} were expected")
        if block is not first and block.heading and block.heading == first.heading:
            raise ValueError(f"{lost}: it repeats the heading of the first")
        start = end
    if blocks[-1].goes_on:
        raise ValueError(f"{lost}: another should follow")
    return [
        Row(pieces[0].line, [field for piece in pieces for field in piece.fields])
        for pieces in zip(*(block.rows for block in blocks), strict=True)
    ]
