"""Split the lines of a grid into columns: at separators, or by where entries stand."""

import csv
import re
from collections.abc import Sequence
from itertools import pairwise

from .entries import Row, require_within_limits, symbol

Line = tuple[int, str]  # its number, and its text
SEPARATORS = ";\t|,"
_PARTED_ENTRIES = re.compile(r"[01.][\s,;|]++[01.]")
# 1.0, and not the three entries 1 . 0
_LONE_DECIMAL = re.compile(r"\s*+[01]\.0++\s*+")
_QUOTED_LINE = re.compile(r'"([^"]*)"')


def separator_of(lines: Sequence[Line]) -> str | None:
    """One that parts two entries, or else one that stands at the end of a line."""
    for ends in " \t" + SEPARATORS, " \t":
        for separator in SEPARATORS:
            if any(separator in text.strip(ends) for _, text in lines):
                return separator
    return None


def _fields(line: Line, separator: str) -> Row:
    number, text = line
    try:
        fields = next(csv.reader([text], delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise ValueError(f"line {number}: {error}") from None
    return Row(number, [field.strip().strip("'") for field in fields])


def _ambiguous_indent(number: int) -> ValueError:
    return ValueError(
        f"line {number}: the indentation is ambiguous, as the entries do not stand in"
        " even columns; write . for each missing cell and do not indent"
    )


def _by_position(lines: Sequence[Line], entry: re.Pattern[str]) -> list[Row]:
    plain = [Row(number, entry.findall(text)) for number, text in lines]
    has_dots = any("." in map(symbol, set(row.entries)) for row in plain)
    is_full = len({len(row.entries) for row in plain}) == 1
    indents = [text[: len(text) - len(text.lstrip())] for _, text in lines]
    is_flush = len(set(indents)) == 1
    if is_full and (has_dots or is_flush):
        return plain

    starts = [[match.start() for match in entry.finditer(text)] for _, text in lines]
    pitch = min((b - a for line in starts for a, b in pairwise(line)), default=1)
    margin = min(indents, key=len)
    rows = []
    for row, line, indent in zip(plain, starts, indents, strict=True):
        is_spaces = indent.startswith(margin) and "\t" not in indent[len(margin) :]
        if not is_spaces or any((start - len(margin)) % pitch for start in line):
            if is_flush or is_full:  # then the spacing decides nothing
                return plain
            raise _ambiguous_indent(row.line)
        placed = [""] * ((line[-1] - line[0]) // pitch + 1)
        for start, text in zip(line, row.entries, strict=True):
            placed[(start - line[0]) // pitch] = text
        rows.append(Row(row.line, placed, (line[0] - len(margin)) // pitch))
    return rows


def _has_spaced_entries(text: str) -> bool:
    """Words beside a compact row do not count, so that they get the blame."""
    tokens = text.split()
    return len(tokens) > 1 and any(map(symbol, tokens))


def split_entries(row: str) -> list[str]:
    """At commas if there are any, and else at spaces."""
    if "," not in row:
        return row.split()
    return [entry.strip() for entry in row.rstrip().removesuffix(",").split(",")]


def _between_semicolons(lines: Sequence[Line]) -> list[Row]:
    """The rows of `0 1; 1 0`, or none if the semicolons part entries."""
    if ";" not in lines[0][1] or not all(t.endswith(";") for _, t in lines[:-1]):
        return []
    # Whether they part rows or entries, the limit is the same.
    require_within_limits(0, max(text.count(";") for _, text in lines))
    parts = [(n, p.strip()) for n, t in lines for p in t.removesuffix(";").split(";")]
    rows = [Row(number, split_entries(part)) for number, part in parts]
    is_matrix = len({len(row.entries) for row in rows}) == 1 and not any(
        quote in part for _, part in parts for quote in "\"'"
    )
    return rows if is_matrix and not all(symbol(part) for _, part in parts) else []


def is_compact(lines: Sequence[Line]) -> bool:
    return not any(_PARTED_ENTRIES.search(text) for _, text in lines)


def split_lines(lines: Sequence[Line]) -> list[Row]:
    if rows := _between_semicolons(lines):
        return rows
    if separator := separator_of(lines):
        return [_fields(line, separator) for line in lines]
    lines = [(number, _unquoted(text)) for number, text in lines]
    if all(_LONE_DECIMAL.fullmatch(text) for _, text in lines):  # a column
        return [Row(number, text.split()) for number, text in lines]
    is_spaced = any(_has_spaced_entries(text) for _, text in lines)
    return _by_position(lines, re.compile(r"\S+" if is_spaced else r"\S"))


def _unquoted(text: str) -> str:
    """A spreadsheet may quote a line that it holds in a single cell."""
    match = _QUOTED_LINE.fullmatch(text.rstrip())
    return match[1] if match and match[1].strip() else text
