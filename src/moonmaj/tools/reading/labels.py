"""The rule for labels: a heading over each column, and a label before each row.

A label is a name, a quoted or bracketed number, or part of a count from 0 or 1.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from .entries import Row, symbol
from .lines import stands_for_an_entry

DOUBT = "what may be labels was read as entries; if so, leave them out or quote them"

_NAME = re.compile(r"[^\W\d][^][(){}=]*+|\d++[^\W\d]\w*+")  # V1, first row, 2nd
_DRESSED_NUMBER = re.compile(r"[\[(],?\d++,?[])]|\d++[:)]")  # [,1] [1,] (1) 1:
_FLOAT = re.compile(r"\d++(?:\.\d*+|(?=[eE]))(?:[eE][+-]?\d++)?")  # 2.0 2E+00
_NUMBERED = re.compile(r"(\D*+)(\d{1,9})(\D*+)")  # a number, and what is around it


class Labelled(NamedTuple):
    heading: Sequence[str]  # without its corner; none if there is no heading
    labels: Sequence[str]  # none if the rows have no labels
    rows: list[Row]
    may_be_entries: bool  # as a count that stops at 1 may


def unquoted(field: str) -> str:
    is_quoted = len(field) > 1 and field[0] == field[-1] and field[0] in "\"'"
    return field[1:-1].strip() if is_quoted else field


def numbers_in(labels: Sequence[str]) -> list[int]:
    """Those of `V1, V2, V3` or `[,4] [,5]`; none if the labels are not so alike."""
    found = [match for label in labels if (match := _NUMBERED.fullmatch(label))]
    is_alike = len(found) == len(labels) and len({m.group(1, 3) for m in found}) == 1
    return [int(match[2]) for match in found] if is_alike else []


def _spells(label: str, number: int) -> bool:
    return float(label) == number if _FLOAT.fullmatch(label) else label == str(number)


def _is_count(labels: Sequence[str], start: int | None = None) -> bool:
    starts = (0, 1) if start is None else (start,)
    return any(
        all(_spells(label, i) for i, label in enumerate(labels, first))
        for first in starts
    )


def _is_no_entry(label: str) -> bool:
    is_label = _NAME.fullmatch(unquoted(label)) or _DRESSED_NUMBER.fullmatch(label)
    if label != unquoted(label):
        return bool(unquoted(label))
    return bool(is_label) and symbol(label) is None


def _are_labels(labels: Sequence[str]) -> bool:
    if len(set(labels)) < len(labels) or all(map(stands_for_an_entry, labels)):
        return False
    return _is_count(labels) or all(map(_is_no_entry, labels))


def _is_heading(labels: Sequence[str], continues: bool) -> bool:
    """That of a later block of columns may count on from anywhere."""
    first = numbers_in(labels[:1]) if continues else []
    return _are_labels(labels) or any(_is_count(labels, start) for start in first)


def _could_be_entries(labels: Sequence[str]) -> bool:
    return all(symbol(label) for label in labels)


def split_labels(above: Row | None, lines: list[Row]) -> Labelled | None:
    """Equally long lines, and the one above if it is not a row: what are the labels?

    None if there can be none.
    """
    if all(f != unquoted(f) for line in lines for f in line.entries):  # says nothing
        above = above and Row(above.line, list(map(unquoted, above.entries)))
        lines = [Row(n, list(map(unquoted, fields))) for n, fields, _ in lines]
    headed = [above, *lines] if above else lines
    if all(row.entries[1:] and not row.entries[-1] for row in headed):  # a last comma
        above = above and Row(above.line, above.entries[:-1])
        lines = [Row(n, fields[:-1]) for n, fields, _ in lines]
    if above and (found := _under(above.entries, lines)):
        return found
    if lines[1:] and (found := _under(lines[0].entries, lines[1:])):
        return found
    labels = [line.entries[0] for line in lines]
    is_plainly_one = labels[1:] or not _NAME.fullmatch(labels[0])  # `X 0 0` is a row
    if _are_labels(labels) and not _could_be_entries(labels) and is_plainly_one:
        return _labelled([], labels, lines)
    return None


def _under(top: Sequence[str], lines: list[Row]) -> Labelled | None:
    labels, width = [line.entries[0] for line in lines], len(lines[0].entries)
    corner, heading = top[: len(top) - width + 1], top[len(top) - width + 1 :]
    if width > 1 and len(top) in (width - 1, width) and _are_labels(labels):
        has_no_corner = not any(map(unquoted, corner))
        is_sure = not (_could_be_entries(labels) or _could_be_entries(heading))
        is_corner = has_no_corner or (is_sure and _is_no_entry(corner[0]))
        if is_corner and _is_heading(heading, continues=True):
            return _labelled(heading, labels, lines)
    if len(top) == width and _is_heading(top, continues=False):
        return _labelled(top, [], lines)
    return None


def _labelled(
    heading: Sequence[str], labels: Sequence[str], lines: list[Row]
) -> Labelled | None:
    skip = 1 if labels else 0
    rows = [Row(n, [unquoted(f) for f in fields[skip:]]) for n, fields, _ in lines]
    doubt = _could_be_entries(labels) if labels else _could_be_entries(heading)
    return Labelled(heading, labels, rows, doubt) if rows[0].entries else None
