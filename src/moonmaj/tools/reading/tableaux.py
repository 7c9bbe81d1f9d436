"""The tableaux and matrices of a LaTeX source."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from reprlib import repr as brief
from typing import NamedTuple

from ...objects.fillings import Filling
from .entries import (
    DOTS,
    LEFT_OUT,
    Found,
    Notes,
    Row,
    filling_from,
    require_within_limits,
    symbol,
)

MAX_GROUP = 1_000_000  # characters, which are read one by one
MARKS = {"1", *r"\bullet \times \ast \star \checkmark X x * • × ∗ ●".split()}

_COMMENT = re.compile(r"(?<!\\)((?:\\\\)*+)%.*")
_START = re.compile(
    r"\\begin\s*+\{(ytableau|array|[pbBvV]?(?:small)?matrix\*?)\}"
    r"|\\(ytableaushort)(?![A-Za-z])"
)
_ENVIRONMENT = re.compile(r"\\(begin|end)\s*+\{([\w*]*+)\}")
_OPTION = re.compile(r"\s*+\[((?:[^][]|\[\w*+\])*+)\]")
_TOKEN = re.compile(r"\\[A-Za-z]++|\\.|\S", re.S)
_ROW_END = re.compile(r"\\\\(?:\[-?[\d.]++ ?\\?[a-z]++\])?|\\cr(?![A-Za-z])")
_LINES = re.compile(r"\\(?:hline|(?:top|mid|bottom)rule|cline\{[\d-]*+\})")
_COLOUR = re.compile(r"\*\s*+\([^()]*+\)|\\(?:text|cell)?color(?:\[\w*+\])?\{[^{}]*+\}")
_FONT = (
    r"(?:math|text)(?:bf|rm|sf|it|tt)|text|b[fm]|boldsymbol|lr"  # \lr is SageMath's box
    r"|tiny|small|[Ll]arge|(?:script|footnote)size|(?:(?:script)+|text|display)style"
)
_DRESS = re.compile(
    rf"\\phantom\{{[^{{}}]*+\}}|\\(?:{_FONT})(?![A-Za-z])|\\[\s,;]|\\\Z|[{{}}$~\s]"
)
_OPERATION = re.compile(r"\s*+(?:\\right\\?.\s*+)?\^")


class Table(NamedTuple):
    name: str
    line: int
    option: str  # ytableau puts it into every box
    rows: list[Row]  # of cells as they were typed
    fault: str = ""


def without_comments(text: str) -> str:
    return _COMMENT.sub(r"\1", text)


def _bare(cell: str) -> str:
    return _DRESS.sub("", _COLOUR.sub("", _LINES.sub("", cell)))


def _group(text: str) -> tuple[list[str], int]:
    """The tokens and groups in the `{…}` that text begins with; and its end, or 0."""
    items: list[str] = []
    depth = start = 0
    for token in _TOKEN.finditer(text, 0, MAX_GROUP):
        start = token.start() if depth == 1 else start
        before, depth = depth, depth + (token[0] == "{") - (token[0] == "}")
        if depth <= 0:
            return items, token.end() if before else 0
        if depth == 1 and before:
            items.append(text[start : token.end()])
    return [], 0


def _short_table(text: str, line: int, option: str) -> Table:
    """Commas part the rows, and each token or group is a box."""
    items, end = _group(text)
    runs = groupby(items, lambda item: item == ",")
    rows = [Row(line, list(boxes)) for is_comma, boxes in runs if not is_comma]
    rule = f"a pair of braces, with at most {MAX_GROUP:,} characters"
    fault = "" if end else rf"\ytableaushort needs {rule}"
    if end and text[end:].lstrip().startswith("*"):
        fault = "a diagram laid over it with * is not read; write out every box"
    return Table("short", line, option, rows, fault)


def _rows(body: str, line: int) -> Iterator[Row]:
    rows = _ROW_END.split(body)
    rows = rows if _LINES.sub("", rows[-1]).strip() else rows[:-1]
    require_within_limits(len(rows), max((row.count("&") for row in rows), default=0))
    for row in rows:
        yield Row(
            line + row[: len(row) - len(row.lstrip())].count("\n"), row.split("&")
        )
        line += row.count("\n")


def _table(name: str, text: str, line: int) -> Table:
    """`text` runs from after the table's name to the next table."""
    has_option = not name.endswith("matrix")
    option = _OPTION.match(text) if has_option else None
    start = option.end() if option else 0
    if name == "ytableaushort":
        return _short_table(text[start:], line, option[1] if option else "")
    if name == "array":
        start += _group(text[start:])[1]  # the format of the columns
    end = _ENVIRONMENT.search(text, start)
    if not end or (end[1], end[2]) != ("end", name):
        return Table(name, line, "", [], rf"\begin{{{name}}} has no \end{{{name}}}")
    rows = list(_rows(text[start : end.start()], line + text.count("\n", 0, start)))
    is_changed = name != "ytableau" and _OPERATION.match(text, end.end())
    fault = "nothing is evaluated; leave out the ^" if is_changed else ""
    return Table(
        name, line, option[1] if option and name == "ytableau" else "", rows, fault
    )


def _is_tableau(table: Table) -> bool:
    return table.name in ("ytableau", "short")


def _entry(cell: str, line: int, table: Table) -> str:
    """A mark, `0`, `.`, or nothing for a blank."""
    bare = _bare(cell)
    if DOTS.search(bare):
        raise ValueError(f"line {line}: {LEFT_OUT}")
    if re.match(r"\\none(?![A-Za-z])", cell.lstrip(" \n{")) or bare == r"\none":
        return "."  # whatever follows is a label, or is not printed
    if bare and not _is_tableau(table):
        bare = symbol(bare) or bare
    if (box := table.option + bare) in MARKS or box in ("", "0"):
        return box
    if box == "." and not _is_tableau(table):
        return box
    shown = brief(f"{table.option} {_LINES.sub('', cell).strip()}".strip())
    rule = r"must be empty, 0, \none, or a mark such as 1, \bullet, \times or X"
    raise ValueError(f"line {line}: entry {shown} {rule}")


def _is_ragged(table: Table) -> bool:
    return len({len(row.entries) for row in table.rows}) > 1


def _blank_of_matrix(table: Table, entries: set[str], notes: Notes) -> str:
    """A matrix has no boxes to show where the cells are."""
    if "0" in entries:
        if table.name[0] in "pbBvV":
            notes.append(f"line {table.line}: a blank was read as no cell, not as 0")
        return "."
    has_outline = any(r"\cline" in cell for row in table.rows for cell in row.entries)
    if has_outline or _is_ragged(table):
        problem = "a blank is ambiguous, as it may be a 0 or no cell"
        raise ValueError(f"line {table.line}: {problem}; write 0 in each empty cell")
    return "0"


def _read(table: Table, notes: Notes) -> Filling:
    place = f"line {table.line}"
    if table.fault:
        raise ValueError(f"{place}: {table.fault}")
    typed = [table.option, *(cell for row in table.rows for cell in row.entries)]
    colours = {colour for cell in set(typed) for colour in _COLOUR.findall(cell)}
    table = table._replace(option=_bare(table.option)[:40])
    rows = [Row(n, [_entry(c, n, table) for c in cells]) for n, cells, _ in table.rows]
    entries = {entry for row in rows for entry in row.entries}
    if len(marks := entries & MARKS) > 1 and marks != {"1", r"\bullet"}:
        problem = f"the marks {' and '.join(sorted(marks))} may mean different things"
        raise ValueError(f"{place}: {problem}; use one of them for every 1")
    blank = "0"
    if ("" in entries or _is_ragged(table)) and not _is_tableau(table):
        blank = _blank_of_matrix(table, entries, notes)
    meaning = {"": blank} | dict.fromkeys(MARKS, "1")
    rows = [Row(n, [meaning.get(e, e) for e in cells]) for n, cells, _ in rows]
    boxed = [i for i, row in enumerate(rows) if set(row.entries) != {"."}]
    if boxed and boxed[-1] - boxed[0] >= len(boxed):
        notes.append(f"{place}: a row with no box was left out, and the gap closed")
    if {_bare(cell) for cell in set(typed)} & {rf"\none[{m}]" for m in MARKS - {"1"}}:
        notes.append(rf"{place}: a mark in \none was left out, as it is in no box")
    if (colours and not marks) or "*(black)" in colours:
        found = "" if marks else ", and no 1 was found"
        notes.append(f"{place}: colours were ignored{found}; put a mark for each 1")
    return filling_from([rows[i] for i in boxed])


def _may_be_a_filling(table: Table) -> bool:
    """A tableau may, and so may a matrix that is mostly 0s and marks."""
    cells = [bare for row in table.rows for c in row.entries if (bare := _bare(c))]
    entries = sum(
        cell in MARKS or bool(symbol(cell) or DOTS.match(cell)) for cell in cells
    )
    is_macro = any("#" in cell for cell in cells)
    return not is_macro and (_is_tableau(table) or 2 * entries > len(cells))


def find_tables(text: str, notes: Notes) -> list[Found]:
    """Where there are `ytableau` environments, the others are read only if picked."""
    text = without_comments(text)
    starts = list(_START.finditer(text))
    tables, line, counted = [], 1, 0
    for start, end in zip(
        starts, [*(s.start() for s in starts[1:]), len(text)], strict=False
    ):
        line, counted = line + text.count("\n", counted, start.end()), start.end()
        tables.append(_table(start[1] or start[2], text[start.end() : end], line))
    tables = list(filter(_may_be_a_filling, tables)) or tables[:1]
    if not tables:
        raise ValueError(
            r"of LaTeX, only ytableau, \ytableaushort, array and the matrix"
            " environments are read, and there is none"
        )
    has_ytableau = any(table.name == "ytableau" for table in tables)
    return [
        Found(t.line, partial(_read, t, notes), has_ytableau and t.name != "ytableau")
        for t in tables
    ]
