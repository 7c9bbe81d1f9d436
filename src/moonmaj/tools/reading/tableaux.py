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
from .labels import DOUBT, split_labels

MAX_GROUP = 1_000_000  # characters, which are read one by one
MARKS = {"1", *r"\bullet \times \ast \star \checkmark X x * • × ∗ ●".split()}
COMMANDS = "ytableaushort", "ydiagram", "young", "yng"
# A paper has many of these that are no filling, so they give way to any other table.
SECOND_CHOICES = "tabular", "ydiagram", "young", "yng"

# A % after an even number of backslashes
_COMMENT = re.compile(r"(?<!\\)((?:\\\\)*+)%.*")
_START = re.compile(
    r"""
    \\begin\s*+\{ (ytableau | array | tabular | [pbBvV]?(?:small)?matrix\*?) \}
    | \\(ytableaushort | ydiagram | young | yng) (?![A-Za-z])
    """,
    re.VERBOSE,
)
_BOXES = re.compile(r"(?:(\d{1,9})\+)?(\d{1,9})")  # a row of a diagram: 3, or 1+2
_CONDITIONAL = re.compile(r"\\(?:if[a-z]*+|else|fi)(?![A-Za-z])")
_MARK = re.compile(
    r"\\[A-Za-z]++|[^\d\\.]"
)  # one command, or one sign that is no digit
_NONE = re.compile(r"[ \n{]*+\\none(?![A-Za-z])")
_ENVIRONMENT = re.compile(r"\\(begin|end)\s*+\{([\w*]*+)\}")
_OPTION = re.compile(r"\s*+\[((?:[^][]|\[\w*+\])*+)\]")
_TOKEN = re.compile(r"\\[A-Za-z]++|\\.|\S", re.S)
_ROW_END = re.compile(r"\\\\(?:\[-?[\d.]++ ?\\?[a-z]++\])?|\\cr(?![A-Za-z])")
_LINES = re.compile(r"\\(?:hline|(?:top|mid|bottom)rule|cline\{[\d-]*+\})")
# ytableau's *(red), and \color{red} with its relatives
_COLOUR = re.compile(r"\*\s*+\([^()]*+\)|\\(?:text|cell)?color(?:\[\w*+\])?\{[^{}]*+\}")
_FONT = (
    r"(?:math|text)(?:bf|rm|sf|it|tt)|text|b[fm]|boldsymbol|lr"  # \lr is SageMath's box
    r"|tiny|small|[Ll]arge|(?:script|footnote)size|(?:(?:script)+|text|display)style"
)
# What changes only the look of a box: phantoms, fonts, spaces and braces
_DRESS = re.compile(
    rf"\\phantom\{{[^{{}}]*+\}}|\\(?:{_FONT})(?![A-Za-z])|\\[\s,;]|\\\Z|[{{}}$~\s]"
)
# A power or a transposition after a matrix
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


def _boxes(row: re.Match[str]) -> list[str]:
    return [r"\none"] * int(row[1] or 0) + [""] * int(row[2])


def _command_table(name: str, text: str, line: int, option: str) -> Table:
    """Commas part the rows. A row is its length, or else a token or group to a box."""
    if name in ("young", "yng"):
        text = text.lstrip().replace("(", "{", 1).replace(")", "}", 1)
    items, end = _group(text)
    runs = [list(run) for comma, run in groupby(items, ",".__eq__) if not comma]
    fault = ""
    if name in ("ydiagram", "yng"):
        lengths = [match for run in runs if (match := _BOXES.fullmatch("".join(run)))]
        if len(lengths) < len(runs):
            fault = rf"each row of \{name} must be a length, as in 3 or 1+2"
        elif sum(int(row[1] or 0) + int(row[2]) for row in lengths) > MAX_GROUP:
            fault = rf"\{name} has at most {MAX_GROUP:,} boxes"
        runs = [] if fault else list(map(_boxes, lengths))
    elif name == "young":
        runs = [[r"\none" if box == ":" else box for box in run] for run in runs]
    if not end:
        pair = "brackets" if name in ("young", "yng") else "braces"
        fault = (
            rf"\{name} needs a pair of {pair}, with at most {MAX_GROUP:,} characters"
        )
    elif text[end:].lstrip().startswith("*"):
        fault = "a diagram laid over it with * is not read; write out every box"
    return Table(name, line, option, [Row(line, run) for run in runs], fault)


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
    if name in COMMANDS:
        return _command_table(name, text[start:], line, option[1] if option else "")
    if name in ("array", "tabular"):
        start += _group(text[start:])[1]  # the format of the columns
    end = _ENVIRONMENT.search(text, start)
    if not end or (end[1], end[2]) != ("end", name):
        return Table(name, line, "", [], rf"\begin{{{name}}} has no \end{{{name}}}")
    rows = list(_rows(text[start : end.start()], line + text.count("\n", 0, start)))
    is_changed = name != "ytableau" and _OPERATION.match(text, end.end())
    fault = "nothing is evaluated; leave out the ^" if is_changed else ""
    if conditional := _CONDITIONAL.search(text, start, end.start()):
        fault = f"the TeX conditional with {conditional[0]} is not evaluated; delete it"
    return Table(
        name, line, option[1] if option and name == "ytableau" else "", rows, fault
    )


def _is_tableau(table: Table) -> bool:
    return table.name in ("ytableau", *COMMANDS)


def _entry(cell: str, table: Table) -> str:
    """A mark, `0`, `.`, or nothing for a blank."""
    bare = _bare(cell)
    if _NONE.match(cell) or bare == r"\none":
        return "."  # whatever follows is a label, or is not printed
    if bare and not _is_tableau(table):
        return symbol(bare) or bare
    return table.option + (bare if bare != "." else "{.}")


def _meanings(entries: set[str]) -> dict[str, str]:
    r"""A lone mark is the 1, and `\cdot` beside a mark is the 0."""
    marks = entries - {"", "0", "."}
    meanings = dict.fromkeys(marks & MARKS, "1")
    if r"\cdot" in marks and len(marks) > 1 and not entries & {"0"}:
        meanings[r"\cdot"] = "0"
    unknown = marks - meanings.keys()
    if len(unknown) == 1 and "1" not in meanings.values():
        meanings |= dict.fromkeys(filter(_MARK.fullmatch, unknown), "1")
    return meanings


def _refuse_other_entries(table: Table, known: set[str]) -> None:
    for line, cells, _ in table.rows:
        for cell in cells:
            if DOTS.search(_bare(cell)):
                raise ValueError(f"line {line}: {LEFT_OUT}")
            if _entry(cell, table) not in known:
                shown = brief(f"{table.option} {_LINES.sub('', cell).strip()}".strip())
                rule = r"must be empty, 0, \none, or the one mark, such as 1 or \bullet"
                raise ValueError(f"line {line}: entry {shown} {rule}")


def _without_labels(table: Table, notes: Notes) -> Table:
    if _is_tableau(table) or _is_ragged(table) or not table.rows:
        return table
    bare = [Row(n, [_bare(cell) for cell in cells]) for n, cells, _ in table.rows]
    found = split_labels(None, bare)
    if not found or {*found.heading, *found.labels} <= {"0", *MARKS}:
        if found and found.labels:
            notes.append(f"line {table.line}: {DOUBT}")
        return table
    rows = table.rows[len(bare) - len(found.rows) :]
    skip = 1 if found.labels else 0
    return table._replace(rows=[Row(n, cells[skip:]) for n, cells, _ in rows])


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
    table = _without_labels(table._replace(option=_bare(table.option)[:40]), notes)
    rows = [Row(n, [_entry(c, table) for c in cells]) for n, cells, _ in table.rows]
    entries = {entry for row in rows for entry in row.entries}
    meanings = _meanings(entries)
    _refuse_other_entries(table, {"", "0", ".", *meanings})
    marks = {mark for mark in meanings if meanings[mark] == "1"}
    if len(marks) > 1 and marks != {"1", r"\bullet"}:
        problem = f"the marks {' and '.join(sorted(marks))} may mean different things"
        raise ValueError(f"{place}: {problem}; use one of them for every 1")
    notes += (f"{place}: {m}, the only mark, was read as 1" for m in marks - MARKS)
    blank = "0"
    if ("" in entries or _is_ragged(table)) and not _is_tableau(table):
        blank = _blank_of_matrix(table, entries | {*meanings.values()}, notes)
    meaning = {"": blank} | meanings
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


def _is_mostly_entries(table: Table) -> bool:
    """Or it is a tableau, whose boxes show that it is meant."""
    cells = [bare for row in table.rows for c in row.entries if (bare := _bare(c))]
    entries = sum(
        cell in MARKS or bool(symbol(cell) or DOTS.match(cell)) for cell in cells
    )
    is_macro = any("#" in cell for cell in cells)
    return not is_macro and (_is_tableau(table) or 2 * entries > len(cells))


def _is_readable(table: Table) -> bool:
    try:
        return bool(_read(table, []).ones)
    except ValueError:
        return False


def find_tables(text: str, notes: Notes) -> list[Found]:
    """Beside a `ytableau` the others are read only if picked; so are second choices."""
    text = without_comments(text)
    starts = list(_START.finditer(text))
    tables, line, counted = [], 1, 0
    for start, end in zip(
        starts, [*(s.start() for s in starts[1:]), len(text)], strict=False
    ):
        line, counted = line + text.count("\n", counted, start.end()), start.end()
        tables.append(_table(start[1] or start[2], text[start.end() : end], line))
    first, second = [], []
    for table in tables:
        if table.name not in SECOND_CHOICES and _is_mostly_entries(table):
            first.append(table)
        elif _is_readable(table):
            second.append(table)
    tables = first + second or tables[:1]
    if not tables:
        raise ValueError(
            r"of LaTeX, only ytableau, \ytableaushort, \ydiagram, \young, tabular,"
            " array and the matrix environments are read, and there is none"
        )
    has_ytableau = any(table.name == "ytableau" for table in first)
    return [
        Found(
            table.line,
            partial(_read, table, notes),
            table.name != "ytableau" if has_ytableau else 0 < len(first) <= i,
        )
        for i, table in enumerate(tables)
    ]
