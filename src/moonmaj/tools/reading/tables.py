"""Find the tables of a text that have labels, or stand in blocks of columns."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import dropwhile, groupby, takewhile
from typing import NamedTuple

from ...objects.fillings import Filling
from .blocks import Block, announced, joined
from .columns import SEPARATORS
from .entries import DOTS, Found, Notes, Row, filling_from, symbol
from .grids import find_grids
from .labels import DOUBT, Labelled, numbers_in, split_labels, unquoted
from .lines import Kind, kind_of, without_remark

# A separator inside quotes or brackets is none.
_ENCLOSED = re.compile(r""" "[^"]*+" | '[^']*+' | \[[^][]*+\] """, re.VERBOSE)
GOES_ON = " \\"  # pandas ends the heading of every block but the last so


class Table(NamedTuple):
    lines: range  # as a slice of the text's
    block: Block
    heading: tuple[str, ...] = ()
    may_be_entries: bool = False


def _fields(line: str) -> list[str]:
    line = without_remark(line).rstrip(" ").removesuffix(GOES_ON)
    if line.lstrip()[:1] == line[-1:] == "|":
        line = line.lstrip()[1:-1]
    masked = _ENCLOSED.sub(lambda match: "_" * len(match[0]), line)
    separator = next((s for s in SEPARATORS if s in masked), None)
    if masked == line:
        return list(map(str.strip, line.split(separator)))
    fields, end = [], 0
    for part in masked.split(separator):
        start = masked.index(part, end)
        end = start + len(part)
        fields.append(line[start:end].strip())
        end += bool(separator)
    return fields


def _is_row(row: Row) -> bool:
    """After what may be a label, most of it is entries."""
    fields = list(map(unquoted, row.entries[1:] or row.entries))
    return 2 * sum(bool(symbol(f) or DOTS.fullmatch(f)) for f in fields) > len(fields)


def _has_entry(row: Row) -> bool:
    return _is_row(row) or any(field in ("0", "1") for field in row.entries[1:])


def _is_labelled_row(row: Row) -> bool:
    return _is_row(row) and bool(unquoted(row.entries[0]))


def _is_padded_title(row: Row) -> bool:
    """A spreadsheet's `Title,,,` looks like a label before missing cells."""
    symbols = {symbol(unquoted(field)) for field in row.entries}
    return _is_row(row) and symbols.isdisjoint("01")


def _runs(lines: list[str]) -> Iterator[tuple[Row | None, list[Row]]]:
    """Equally long lines from one row to another, with the line that is above them."""
    rows: list[Row] = []
    is_after_blank = False
    for number, line in enumerate(lines, 1):
        if (kind := kind_of(line)) not in (Kind.BLANK, Kind.RULE):
            row = Row(number, [] if kind == Kind.COMMENT else _fields(line))
            # A blank line ends a table, unless one more labelled row follows.
            if is_after_blank and not _is_labelled_row(row):
                rows.append(Row(number - 1, []))
            rows.append(row)
        is_after_blank = kind == Kind.BLANK
    for size, group in groupby(range(len(rows)), lambda i: len(rows[i].entries)):
        run = list(group) if size else []
        untitled = list(dropwhile(lambda i: _is_padded_title(rows[i]), run))
        if untitled and not _is_labelled_row(rows[untitled[0]]):  # a heading follows
            run = untitled
        first = next((i for i in run if _is_row(rows[i])), None)
        if first is not None:
            last = next(i for i in reversed(run) if _has_entry(rows[i]))
            above = rows[first - 1] if first and rows[first - 1].entries else None
            yield above, rows[first : last + 1]


def _table(lines: list[str], above: Row | None, found: Labelled, start: int) -> Table:
    is_under = above and found.heading and found.rows[0].line == start
    top = above.line if above and is_under else start
    heading = tuple(map(unquoted, found.heading))
    columns, end = numbers_in(heading), found.rows[-1].line
    after = _fields(lines[end])[:1] if lines[end : end + 1] else []
    goes_on = lines[top - 1].rstrip().endswith(GOES_ON) or (
        bool(columns) and numbers_in([heading[-1], *after])[1:] == [columns[-1] + 1]
    )
    block = Block(top, found.rows, found.labels, columns, goes_on)
    return Table(range(top - 1, end), block, heading, found.may_be_entries)


def _announced_blocks(lines: list[str]) -> Iterator[Table]:
    for top, line in enumerate(lines):
        if (columns := announced(line)) is not None:
            below = (Row(i + 1, lines[i].split()) for i in range(top + 1, len(lines)))
            filled = dropwhile(lambda row: not row.entries, below)
            rows = list(takewhile(_is_row, filled))
            block = Block(top + 1, rows, (), columns, goes_on=1 in columns[:1])
            yield Table(range(top, rows[-1].line if rows else top + 1), block)


def _continues(before: Table, table: Table, lines: list[str]) -> bool:
    if any(map(str.strip, lines[before.lines.stop : table.lines.start])):
        return False
    if table.block.columns:
        return bool(before.block.columns) and table.block.columns[0] > 1
    is_next = before.block.goes_on or before.lines.stop == table.lines.start
    is_headed = before.heading and table.heading and table.block.labels
    return bool(is_next and is_headed) and set(before.heading).isdisjoint(table.heading)


def _is_a_grid(lines: list[str]) -> bool:
    try:
        return bool([found.read() for found in find_grids("\n".join(lines), [])])
    except ValueError:
        return False


def _are_labels_after_all(table: Table, own: list[str], notes: Notes) -> bool:
    """What can be read as a plain grid stays one. A mere title is no sign of labels."""
    block, top = table.block, own[0]
    if block.labels:
        has_sign = block.columns or not top[0].isalnum()  # numbers, or a blank corner
    else:
        has_sign = any(separator in top.strip() for separator in ",;\t")
    if has_sign and _is_a_grid(own):
        notes.append(f"line {block.line}: {DOUBT}")
    elif has_sign and block.labels and not all(map(symbol, table.heading)):
        return True
    elif block.labels[:1] == ["0"] and table.heading[0] == "0":
        notes.append(f"line {block.line}: 0s and 1s were read as labels, as of pandas")
        return True
    return False


def _is_meant(tables: list[Table], lines: list[str], notes: Notes) -> bool:
    first, span = tables[0], range(tables[0].lines.start, tables[-1].lines.stop)
    own, block = lines[span.start : span.stop], first.block
    beside = lines[span.start - 1 : span.start] + lines[span.stop : span.stop + 1]
    if tables[1:] or block.goes_on or not (first.heading or block.labels):
        return True  # these are blocks of columns
    if Kind.ROW in map(kind_of, beside):
        return False  # a row would be parted from the others
    if first.may_be_entries:
        return _are_labels_after_all(first, own, notes)
    if not block.labels:
        return kind_of(own[0]) == Kind.ROW  # otherwise the heading is a title
    if any(kind_of(lines[row.line - 1]) == Kind.ROW for row in block.rows):
        return True
    # Its rows could be titles, such as `Figure 1`, if there is anything else to read.
    if _is_a_grid(own):
        notes += [] if own[0][0].isalnum() else [f"line {block.line}: {DOUBT}"]
        return False
    others = lines[: span.start] + lines[span.stop :]
    return not any(kind_of(line) == Kind.ROW or {*"[{"} & {*line} for line in others)


def _read(tables: list[Table], notes: Notes) -> Filling:
    blocks = [table.block for table in tables]
    first, heading = blocks[0], tables[0].heading
    if not blocks[1:] and heading and heading[0][:1].isalpha():
        if first.columns and first.columns[0] > 1:
            notes.append(f"line {first.line}: the columns begin at {heading[0]}")
        blocks = [first._replace(columns=())]  # names need not count
    elif blocks[1:] and not first.columns:
        problem = f"{len(blocks)} blocks of columns were joined"
        notes.append(f"line {first.line}: {problem}; a missing one would not show")
    return filling_from(joined(blocks))


def find_labelled(text: str, notes: Notes) -> tuple[list[Found], str]:
    """The tables, and the text without them."""
    lines = text.split("\n")
    tables = list(_announced_blocks(lines)) or [
        _table(lines, above, found, run[0].line)
        for above, run in _runs(lines)
        if (found := split_labels(above, run))
    ]
    groups: list[list[Table]] = []
    for table in tables:
        if groups and _continues(groups[-1][-1], table, lines):
            groups[-1].append(table)
        else:
            groups.append([table])
    groups = [group for group in groups if _is_meant(group, lines, notes)]
    for table in (table for group in groups for table in group):
        # A blank line and a comment part what stands above from what stands below.
        lines[table.lines.start : table.lines.stop] = [""] * len(table.lines)
        lines[table.lines[-1]] = "#"
    found_tables = [Found(g[0].block.line, partial(_read, g, notes)) for g in groups]
    return found_tables, "\n".join(lines)
