"""Read a passage: choose the splitter for its rows, and account for the other lines."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from ....objects.shapes import NO_ROWS
from ..interpret.blocks import counted
from ..interpret.fillings import attempt
from ..interpret.labels import are_labels, headed
from ..split import aligned, boxed, framed, separated
from ..tables import Line, Style, Table, indent_of, is_ragged
from .lines import IN_A_TABLE, MAY_BE_A_ROW, Kind, holds_entries, require_no_rows
from .passages import Passage, passages

_JULIA_SIZE = re.compile(r"(\d{1,9})×\d+ \w*Matrix")  # 2×3 Matrix{Int64}
_LISTED_ENTRY = re.compile(r"(?<=[\[({, ])[01](?=[])}, ])")


def _of_kind(passage: Passage, *kinds: Kind) -> list[Line]:
    return [(number, text) for kind, number, text in passage if kind in kinds]


def _split(lines: Sequence[Line], above: Sequence[Line] = ()) -> Table:
    if separator := separated.separator_of([text for _, text in lines]):
        return separated.split(lines, above, separator)
    return aligned.split(lines, above)


def _require_no_break(body: Passage, rows: list[Line], is_titled: bool) -> None:
    """Refuse a blank line or a rule that may separate two fillings."""
    breaks = {Kind.BLANK, Kind.RULE} | ({Kind.COMMENT} if is_titled else set())
    runs = [list(run) for _, run in groupby(body, lambda line: line.kind in breaks)]
    run_of = {line.number: i for i, run in enumerate(runs) for line in run}
    parts = [list(part) for _, part in groupby(rows, lambda row: run_of[row[0]])]
    if len(parts) in (1, len(rows)):  # one part, or a double-spaced grid
        return
    tables = list(map(_split, parts))
    shapes = {(M := attempt(table, labels=False)) and M.shape for table in tables}
    if None in shapes:
        return
    gaps = [run[-1] for run in runs[1::2]]
    # An empty line is ordinary in a CSV, unless the width changes or a shape repeats.
    is_csv = not tables[0].words and not any(gap.text for gap in gaps)
    if not is_csv or is_ragged(_split(rows).rows) or len(shapes) == 1:
        problem = f"line {gaps[0].number}: this break between the rows is ambiguous"
        advice = "delete it, or begin another filling with a blank line and a # line"
        raise ValueError(f"{problem}; {advice}")


def _table(head: Passage, body: Passage) -> Table:
    lines = _of_kind(body, Kind.TITLE, *IN_A_TABLE)  # words among rows are faulty rows
    if _of_kind(body, Kind.BOXES):
        return boxed.split([line for line in lines if line[1]])
    bare, edge = framed.unframed(lines)
    is_titled = any(line.kind != Kind.BLANK for line in head)
    table = _split(bare, _of_kind(head, Kind.TITLE)[-2:])
    is_ruled_off = [i for i, line in enumerate(body) if line.kind == Kind.RULE] == [1]
    found = headed(table.words or table.rows) if is_ruled_off else None
    is_headed = bool(found and found.corner == "")
    if not is_headed:
        _require_no_break(body, bare, is_titled)
    if edge.strip() and " " in edge:
        problem = f"line {lines[edge.index(' ')][0]} lacks the other rows' brackets"
        raise ValueError(f"{problem}; add them, or delete the line")
    # Brackets and separators fix the columns, and indentation may contradict them.
    indents = {indent_of(t) for _, t in lines if t.lstrip(" ")[0] not in ",;\t"}
    if (edge.strip() or not table.words) and len(indents) > 1 and is_ragged(table.rows):
        problem = "the indentation may or may not stand for missing cells"
        raise ValueError(f"line {table.line}: {problem}; write . for each of those")
    style = Style.MATRIX if edge.strip(" |") else table.style
    return table._replace(style=style, is_headed=is_headed)


def _left_out(titles: list[Line], table: Table) -> Iterator[Line]:
    """The problem with each title that may really be a part of the table."""
    if not titles:  # spares a large table the passes below
        return
    is_compact = bool(table.words) and not any(row.fields[1:] for row in table.words)
    entries = [field for row in table.rows for field in row.fields]
    width = max(len(row.fields) for row in table.rows)
    is_counted = is_ragged(table.rows) and are_labels([r.fields[0] for r in table.rows])
    for number, title in titles:
        if "[[" in title and holds_entries(title) and "]]" not in title:
            yield number, "its brackets do not pair up"
        # Nothing is lost with a command that lists the very matrix that it prints.
        is_command = len(table.rows) > 1 and _LISTED_ENTRY.findall(title) == entries
        if holds_entries(title, is_compact) and not is_command:
            yield number, MAY_BE_A_ROW
        separator = separated.separator_of([title])
        words = list(filter(None, separated.fields(title, separator)))
        is_next = separator and number == table.rows[-1].line + 1
        fits = width - len(words) in (0, 1) and counted(words).start <= 1
        is_unfit = counted(words)[1:] and not fits
        has_corner = indent_of(title) > table.rows[0].indent and number < table.line
        is_heading = has_corner and is_counted and len(words) == width - 1 > 1
        if is_unfit or is_heading or (is_next and len(words) == width > 1):
            problem = "this looks like a heading or a row, but does not fit the table"
            yield number, f"{problem}; mend it, or start it with #"
        if (size := _JULIA_SIZE.match(title)) and int(size[1]) != len(table.rows):
            yield number, f"this promises {size[1]} rows, but has {len(table.rows)}"


def find_grids(text: str) -> Iterator[Table]:
    for earlier, passage in enumerate(passages(text)):
        empty = (number for _, number, line in passage if line.strip() == NO_ROWS)
        yield from (Table(Style.GRID, number, []) for number in empty)
        places = [i for i, line in enumerate(passage) if line.kind in IN_A_TABLE]
        start, stop = (places[0], places[-1] + 1) if places else (0, 0)
        titles = _of_kind(passage[:start] + passage[stop:], Kind.TITLE)
        if not places:
            require_no_rows(titles if earlier else [])  # else there is no table at all
            continue
        try:
            table = _table(passage[:start], passage[start:stop])
            yield table._replace(left_out=list(_left_out(titles, table)))
        except ValueError as error:
            yield Table(Style.GRID, passage[start].number, [], fault=str(error))
