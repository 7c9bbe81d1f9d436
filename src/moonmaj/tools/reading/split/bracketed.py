"""A whole matrix in brackets, with each row in its own or between semicolons."""

import re
from collections.abc import Iterator

from ..tables import Line, Row, Style, Table, is_ragged, require_small
from .separated import items

_OPEN, _CLOSE, _FLAT = r"[\[({]", r"[\])}]", r"[^][(){}]*+"
MATRIX = rf"""
    # Rows in brackets, inside brackets, perhaps after the size, as in Maple:
    (?: (?<=\() (?P<height> \d{{1,9}} ) ,\s*+ \d++ ,\s*+ )?
        (?P<nested> {_OPEN}\s*+ (?> {_OPEN}{_FLAT}{_CLOSE} [\s,;.]*+ )++ {_CLOSE} )
    # Rows between semicolons:
    | (?P<flat> \[ [^][(){{}};]*+ ; {_FLAT} \] )
"""
ROW = re.compile(rf"({_OPEN})({_FLAT})({_CLOSE})")
_BETWEEN_SEMICOLONS = re.compile(r"()([^;]++)()")  # with the groups of ROW
_BETWEEN_ROWS = re.compile(rf"{_CLOSE}\s*+([,;]?)\s*+{_OPEN}")
_TRUTH = {"True": "1", "False": "0", "true": "1", "false": "0"}

# After a matrix: an index, a method, a sign or a transposition
_OPERATION = re.compile(rf"{_CLOSE}*+(?:\[|\.\w| *+(?:['*^+@-]|// *+(?!\w*Form)))")


def name_before(match: re.Match[str]) -> str:
    before = match.string[max(0, match.start() - 40) : match.start()]
    return re.split(r"\W", before.rstrip(" \n[("))[-1].lower()


def is_column(match: re.Match[str]) -> bool:
    rows = (match["flat"] or "")[1:-1].split(";")
    return bool(match["flat"]) and all(len(items(row)) < 2 for row in rows)


def _row_texts(match: re.Match[str], line: int) -> Iterator[Line]:
    matrix, end = match["nested"] or match["flat"], 0
    pattern = ROW if match["nested"] else _BETWEEN_SEMICOLONS
    for row in pattern.finditer(matrix, 1, len(matrix) - 1):
        if not row[0].strip():
            continue
        start = row.end() - len(row[0].lstrip())
        line, end = line + matrix.count("\n", end, start), start
        yield line, row[2].strip()


def _fault(match: re.Match[str], texts: list[Line], rows: list[Row]) -> str:
    """Why the matrix cannot be read, or "" if it can."""
    matrix, name = match["nested"] or match["flat"], name_before(match)
    gaps = _BETWEEN_ROWS.findall(matrix)
    pairs = {matrix[0] + matrix[-1], *(a + b for a, _, b in ROW.findall(matrix))}
    if pairs - {"[]", "()", "{}"}:
        return "the brackets do not pair up"
    if _OPERATION.match(match.string, match.end()):
        return "nothing is evaluated; give the matrix that this works out to"
    if "..." in (between := ROW.sub("", matrix[1:-1])):
        return "the dots stand for rows that have been left out; write them all"
    if len(set(gaps)) > 1 or (match["nested"] and "." in between):
        return "the rows are not all parted in the same way; give one matrix at a time"
    if len(rows) == 1 and matrix[0] == "(" and name not in ("", "mat"):
        return "one list is ambiguous; put each row in brackets of its own"
    if is_column(match) and matrix.count("1") < 2:
        return "this may be a column or a row; put each row in brackets of its own"
    if match["height"] and int(match["height"]) != len(rows):
        return f"this promises {match['height']} rows, but has {len(rows)}"
    # A list of lists may be ragged, but a ragged matrix or array has lost some fields.
    is_wrapped = "," not in gaps and any("\n" in row for _, row in texts)
    if is_ragged(rows) and (is_wrapped or "matrix" in name or "array" in name):
        return "the rows differ in length; write None where there is no cell"
    return ""


def split(match: re.Match[str], line: int) -> Table:
    """`match` is one of MATRIX, and begins on this line."""
    inside = (match["nested"] or match["flat"])[1:-1].rstrip("; ")
    require_small(sum(map(inside.count, "[({")) or inside.count(";") + 1, 0)
    texts = list(_row_texts(match, line))
    rows = [Row(n, [_TRUTH.get(f, f) for f in items(text)]) for n, text in texts]
    if fault := _fault(match, texts, rows):
        fault = f"line {line}: {fault}"
    return Table(Style.MATRIX, line, rows, fault=fault)
