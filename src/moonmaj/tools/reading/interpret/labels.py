"""The rule for labels: a heading over each column, and a label before each row.

A label is a name, a quoted or bracketed number, or part of a count from 0 or 1.
"""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..tables import Row, is_ragged
from .cells import ERROR, symbol, unquoted

# V1, first row or 2nd, but not a,0,1
_NAME = re.compile(r"(?!.*[,;|\t] *+[01]\b)[^\W\d][^][(){}=]*+|\d++[^\W\d]\w*+")
_DRESSED_NUMBER = re.compile(r"[\[(],?\d++,?[])]|\d++[:)]")  # [,1] [1,] (1) 1:
_TYPED_FOR_DIGITS = {*"oOlIxX"}
_QUOTED = re.compile(r"""(["']).++(?<=\1)""")
_RUN = re.compile("[01.]{2,}")  # a row with its entries run together
_FLOAT = re.compile(r"(?!0\d)\d++(?:\.\d*+|(?=[eE]))(?:[eE][+-]?\d++)?")  # 2.0 2E+00
_NUMBERED = re.compile(r"(\D*+)(\d{1,9})(\D*+)")  # a number, and what is around it


class Block(NamedTuple):
    """A table, or some of its columns, with the labels taken off."""

    line: int
    rows: Sequence[Row]  # without their labels
    labels: Sequence[str] = ()
    heading: Sequence[str] = ()  # without its corner
    corner: str | None = None  # if it is blank, or is unlike the labels beside it
    columns: range = range(0)  # the numbers that it gives them, if any
    goes_on: bool = False  # it says that another follows

    def may_be_titled(self) -> bool:
        """`Table 2` over a single column is more likely a title than its heading."""
        return len(self.heading) == 1 and self.corner is None


def numbers_in(labels: Sequence[str]) -> list[int]:
    """Those of `V1, V2, V3` or `[,4] [,5]`; none if the labels are not so alike."""
    found = [match for label in labels if (match := _NUMBERED.fullmatch(label))]
    is_alike = len(found) == len(labels) and len({m.group(1, 3) for m in found}) == 1
    return [int(match[2]) for match in found] if is_alike else []


def is_name(field: str) -> bool:
    """Whether the field can only be a label: a name, or a quoted number, or [3,]."""
    if _QUOTED.fullmatch(field):
        return bool(unquoted(field))
    is_label = _NAME.fullmatch(field) or _DRESSED_NUMBER.fullmatch(field)
    return bool(is_label) and symbol(field) is None


def are_labels(labels: Sequence[str], starts: Sequence[int] = (0, 1)) -> bool:
    are_slips = all(ERROR.fullmatch(f) or f in _TYPED_FOR_DIGITS for f in labels)
    if are_slips or len(set(labels)) < len(labels):
        return False
    numbers = [f"{float(f):.15g}" if _FLOAT.fullmatch(f) else f for f in labels]
    counts = ([*map(str, range(i, i + len(labels)))] for i in starts)
    return numbers in counts or all(map(is_name, labels))


def could_be_entries(labels: Iterable[str]) -> bool:
    return all(map(symbol, labels))


def _is_unlike(corner: str, labels: Sequence[str]) -> bool:
    """As `row` is unlike `c1, c2`."""
    is_apart = numbers_in(labels)[:1] in ([0], [1]) and is_name(corner)
    return is_apart and not (numbers_in([corner, *labels]) or could_be_entries(labels))


def _tidied(top: Row, rows: Sequence[Row]) -> list[Row]:
    """Without quotes that are on every field, or a separator that ends every line."""
    lines = [top, *rows]
    if all(_QUOTED.fullmatch(f) for row in rows for f in row.fields if f):
        lines = [row._replace(fields=list(map(unquoted, row.fields))) for row in lines]
    if all(row.fields[1:] and not row.fields[-1] for row in lines):
        lines = [row._replace(fields=row.fields[:-1]) for row in lines]
    return lines


def _parted(rows: Sequence[Row]) -> tuple[list[Row], list[str]]:
    return [Row(n, fields[1:]) for n, fields, _ in rows], [r.fields[0] for r in rows]


def _under(top: Row, rows: Sequence[Row]) -> Block | None:
    if not rows or is_ragged(rows):
        return None
    top, *rows = _tidied(top, rows)
    (inside, labels), width = _parted(rows), len(rows[0].fields)
    if width > 1 and len(top.fields) in (width - 1, width) and are_labels(labels):
        corner, heading = top.fields[: 1 - width], top.fields[1 - width :]
        is_sure = not (could_be_entries(labels) or could_be_entries(heading))
        is_empty = not any(map(unquoted, corner))
        is_blank = is_empty and (bool(corner) or top.indent > rows[0].indent)
        is_title = not (is_blank or top.fields[1:]) and could_be_entries(labels)
        is_unlike = any(_is_unlike(c, own) for c in corner for own in (heading, labels))
        is_corner = not is_title if is_empty else is_sure and is_name(corner[0])
        # A later block of columns counts on from anywhere.
        starts = numbers_in(heading[:1]) if heading[1:] or top.indent else []
        if (is_corner or is_unlike) and are_labels(heading, (0, 1, *starts)):
            sign = "" if is_blank else corner[0] if is_unlike else None
            return Block(top.line, inside, labels, heading, sign)
    is_compact = width == 1 and any(_RUN.fullmatch(f) and not symbol(f) for f in labels)
    if len(top.fields) == width and are_labels(top.fields) and not is_compact:
        return Block(top.line, rows, (), top.fields)
    return None


def headed(lines: Sequence[Row]) -> Block | None:
    """The lines after the first, if that is a heading for them."""
    top, *rows = lines
    if rows[1:] and len(rows[0].fields) < len(rows[1].fields):
        # pandas prints the name of the labels on a line of its own.
        is_named = all(f.isidentifier() and is_name(f) for f in rows[0].fields)
        found = _under(top, rows[1:]) if is_named else None
        return found if found and found.labels else None
    return _under(top, rows)


def labelled(above: Sequence[Row], rows: Sequence[Row]) -> Block | None:
    """The heading is the first row or stands above it, or else there is none."""
    if (own := headed(rows)) and not could_be_entries(own.heading):
        return own
    for start in reversed(range(len(above))):
        if found := headed([*above[start:], *rows]):
            return found
    if (own and own.corner) or is_ragged(rows) or len(rows[0].fields) < 2:
        return own
    inside, labels = _parted(_tidied(rows[0], rows)[1:])
    is_plainly_one = labels[1:] or not _NAME.fullmatch(labels[0])  # `X 0 0` is a row
    if are_labels(labels) and not could_be_entries(labels) and is_plainly_one:
        return Block(rows[0].line, inside, labels)
    return own
