"""From a table of entries to a filling: what every form of input ends in."""

import re
import warnings
from collections.abc import Callable, Sequence
from reprlib import repr as brief
from typing import NamedTuple

from ...objects.fillings import Filling
from ...objects.shapes import Moon

MAX_READ = 1_000_000  # rows, and columns

DOTS = re.compile(r"\.\.\.|[⋮⋯⋱]|\\[a-z]{0,2}dots")
LEFT_OUT = "the dots stand for entries that have been left out; write them all"

NO_CELL_WORDS = "NA NaN nan np.nan None null Null Indeterminate undefined".split()

_NO_CELL = {"", ".", *NO_CELL_WORDS}
# 0 or 1 as a float: -0., 1.00, 1,0 or 0E+00
_DECIMAL = re.compile(r"(?:-(?=0))?([01])(?:[.,]0*)?(?:[eE][+-]?0+)?")
# Integer(1) or np.int64(1)
_SCALAR = re.compile(r"\b(?:Integer|(?:np|numpy)\.(?:u?int|float)\d+)\(([\w.-]++)\)")

Notes = list[str]  # what a reader chose, where it had a choice
_SEVERAL_ENTRIES = re.compile(r"[01.\s]+")


class Found(NamedTuple):
    """What may be a filling. It is read on demand, so that a fault blocks no other."""

    line: int
    read: Callable[[], Filling]
    only_if_picked: bool = False


class Row(NamedTuple):
    line: int  # 0 if the form has no lines
    entries: Sequence[str]
    indent: int = 0  # columns skipped before the first entry


def warn(notes: Notes) -> None:
    for note in notes:
        warnings.warn(note, stacklevel=3)  # at the call of the public function


def symbol(entry: str) -> str | None:
    """The entry as `0`, `1` or `.`, or None if it is none of them."""
    if entry in ("0", "1"):
        return entry
    if entry in _NO_CELL:
        return "."
    return match[1] if (match := _DECIMAL.fullmatch(entry)) else None


def with_bare_numbers(text: str) -> str:
    """`Integer(1)` and `np.int64(1)` become `1`."""
    return _SCALAR.sub(r"\1", text)


def require_within_limits(rows: int, columns: int) -> None:
    for size, things in (rows, "rows"), (columns, "columns"):
        if size > MAX_READ:
            raise ValueError(
                f"the limit is {MAX_READ:,} {things}, and this has {size:,}"
            )


def _bad_entry(row: Row, number: int, column: int) -> ValueError:
    entry = row.entries[column]
    place = f"line {row.line}" if row.line else f"row {number}"
    rule = "must be 0, 1, or . where there is no cell"
    if DOTS.fullmatch(entry):
        return ValueError(f"{place}: {LEFT_OUT}")
    if _SEVERAL_ENTRIES.fullmatch(entry):
        rule += "; separate all the entries in the same way"
    elif row.line and (column == 0 or number == 1):
        rule += "; labels must name or count every row or column, from 0 or 1"
    return ValueError(f"{place}: entry {brief(entry)} {rule}")


def _symbols(row: Row, number: int) -> str:
    require_within_limits(0, len(row.entries))
    known = {entry: symbol(entry) for entry in set(row.entries)}
    for column, entry in enumerate(row.entries if None in known.values() else ()):
        if known[entry] is None:
            raise _bad_entry(row, number, column)
    symbols = "".join(known[entry] or "" for entry in row.entries)
    place = f"row {number}" + (f" (line {row.line})" if row.line else "")
    if not symbols.strip("."):
        raise ValueError(f"{place} has no cell; write 0 in each cell of an empty row")
    if "." in symbols.strip("."):
        raise ValueError(f"{place} has a gap; write 0 in each cell that has no 1")
    if (ones := symbols.count("1")) > 1:
        many = "two" if ones == 2 else ones
        raise ValueError(f"{place} has {many} 1s, but a row may have only one")
    return symbols


def filling_from(rows: Sequence[Row]) -> Filling:
    """Columns to the left of every cell are a margin, and are not counted."""
    require_within_limits(len(rows), 0)
    spans, ones = [], []
    for number, row in enumerate(rows, 1):
        symbols = _symbols(row, number)
        before = len(symbols) - len(symbols.lstrip("."))
        spans.append((row.indent + before + 1, row.indent + len(symbols.rstrip("."))))
        ones.append(row.indent + symbols.index("1") + 1 if "1" in symbols else None)
    margin = min((first for first, _ in spans), default=1) - 1
    shape = Moon((first - margin, last - margin) for first, last in spans)
    return Filling(shape, (one and one - margin for one in ones))
