"""What the first stage hands to the second: rows of fields, each with its line."""

import re
from collections.abc import Collection, Sequence
from enum import Enum, auto
from itertools import groupby
from typing import Any, NamedTuple

MAX_READ = 1_000_000  # rows, and columns
MAX_FILLINGS = 500_000
NO_BOX = "\n"  # begins a field that lies outside the boxes of a drawing
FAMILIES = "only grids, CSV, boxed tables, printed matrices, LaTeX and JSON are read"
# A line that is plainly a row, perhaps after a numbered label
_ROW = re.compile(r'(?=.*[01])(\W?\w{,9}\d,?["\]]?)?[ \[]*+[01.,;|"\sNAae+]*+\]?')
# A first line that may be pandas' heading, with a last line that is no plain row
_HEADING = re.compile(r"\W*(?:0\W+)?[01]\W*\n.*(?:[2-9N]|[01]\.0)")

Line = tuple[int, str]  # the number of a line, and its text or a problem with it


class Style(Enum):
    """What a table looks like. Its labels, marks and blanks are read accordingly."""

    GRID = auto()  # typed in columns
    SHEET = auto()  # saved by a spreadsheet
    MATRIX = auto()  # printed in brackets
    ARRAY = auto()  # typeset or drawn in full columns
    OUTLINED = auto()  # the same, with lines around only a part of it
    BOXED = auto()  # drawn in its own shape, or in large brackets
    TABLEAU = auto()  # typeset with a box for each cell and no other


class Row(NamedTuple):
    line: int  # 0 if the form has no lines
    fields: Sequence[str]
    indent: int = 0


class Table(NamedTuple):
    style: Style
    line: int
    rows: Sequence[Row]
    words: Sequence[Row] = ()  # the rows parted at spaces, if they were placed by eye
    above: Sequence[Row] = ()  # the last lines before it, which may be a heading
    is_headed: bool = False  # its first row is ruled off as a heading is
    left_out: Sequence[Line] = ()  # titles that may be rows, unless they are headings
    colours: Collection[str] = ()
    uneven: int = 0  # a line whose fields could not be placed in columns
    fault: str = ""  # raised only if it is read, so that it blocks no other table
    json: dict[str, Any] | None = None  # "rows" and "ones", in place of fields


def is_ragged(rows: Sequence[Row]) -> bool:
    return len({len(row.fields) for row in rows}) > 1


def indent_of(text: str) -> int:
    return len(text) - len(text.lstrip())


def require_small(rows: int, columns: int) -> None:
    if max(rows, columns) > MAX_READ:
        things = "rows" if rows > MAX_READ else "columns"
        raise ValueError(f"the limit is {MAX_READ:,} {things}, and this has more")


def require_few_fillings(found: int) -> None:
    if found > MAX_FILLINGS:
        raise ValueError(f"the limit is {MAX_FILLINGS:,} fillings; split the file")


def require_few_lines(text: str) -> None:
    """Count the rows roughly, since to split a million of them takes a minute."""
    if (lines := text.count("\n")) > 2 * MAX_READ:
        raise ValueError(f"the limit is {2 * MAX_READ:,} lines and {MAX_READ:,} rows")
    candidates = text.split("\n") if lines >= MAX_READ else []
    for are_rows, run in groupby(candidates, lambda line: bool(_ROW.fullmatch(line))):
        if are_rows and (rows := list(run)):
            is_headed = bool(_HEADING.match(f"{rows[0]}\n{rows[-1]}"))
            require_small(len(rows) - is_headed, 0)
