"""Find the grids in a text: a row to a line, among titles, comments and blanks."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from ...objects.fillings import Filling
from ...objects.shapes import NO_ROWS
from .columns import Line, is_compact, separator_of, split_lines
from .entries import Found, Notes, Row, filling_from
from .frames import numbered_lines, require_paired, unframed
from .lines import Kind, holds_entries, kind_of, leave_out, without_remark

Section = list[tuple[Kind, Line]]  # at most one grid, with what stands around it
_DECIMAL_COMMAS = re.compile(r"\s*+(?:[01],0(?:;\s*+|$)){2,}")  # 1,0;0,0
_JULIA_SIZE = re.compile(r"(\d{1,9})×\d+ \w*Matrix")  # 2×3 Matrix{Int64}
_CUT_MATRIX = re.compile(r"\[\[|\{\{|;$")


def _sections(text: str) -> Iterator[Section]:
    """A title, comment or rule after a blank line begins the next."""
    section: Section = []
    has_rows = after_blank = False
    for number, line in numbered_lines(text):
        kind = kind_of(line)
        if has_rows and after_blank and kind not in (Kind.ROW, Kind.BLANK):
            yield section
            section, has_rows = [], False
        section.append((kind, (number, line.rstrip(" "))))
        has_rows, after_blank = has_rows or kind == Kind.ROW, kind == Kind.BLANK
    yield section


def _check_breaks(
    body: Section, rows: list[Line], has_heading: bool, notes: Notes
) -> None:
    """A blank line or a rule between the rows may part two fillings."""
    breaks = {Kind.BLANK, Kind.RULE} | ({Kind.COMMENT} if has_heading else set())
    run_of: dict[int, int] = {}
    gaps: Section = []
    for is_break, run in groupby(body, lambda item: item[0] in breaks):
        items = list(run)
        gaps += [items[-1]] if is_break else []
        run_of |= {number: len(gaps) for _, (number, _) in items}
    blocks = [list(block) for _, block in groupby(rows, lambda row: run_of[row[0]])]
    if len(blocks) in (1, len(rows)):  # one block, or a double-spaced grid
        return
    try:
        shapes = {filling_from(split_lines(block)).shape for block in blocks}
    except ValueError:
        return
    kind, (number, _) = gaps[0]
    what, cure = "line between the rows", "a blank line before it"
    if kind == Kind.BLANK:
        what, cure = "blank line", "a # line after it"
    advice = f"delete it if this is one filling, or put {cure} if another begins"
    # Readers of CSV pass over empty lines, so there only a repeated shape is refused.
    has_marks = any(text.strip(" ") for _, (_, text) in gaps)
    if has_marks or not separator_of(blocks[0]) or len(shapes) == 1:
        raise ValueError(f"line {number}: the {what} is ambiguous; {advice}")
    notes.append(f"line {number}: the {what} was passed over; {advice}")


def _ignores_an_indent(lines: Sequence[Line], rows: Sequence[Row]) -> bool:
    """Brackets and separators fix the columns, whatever the indentation suggests."""
    if any(row.indent for row in rows) or len({len(r.entries) for r in rows}) == 1:
        return False
    starts = {(len(t) - len(t.lstrip(" ")), t.lstrip(" ")[0]) for _, t in lines}
    margins = [{n for n, c in starts if c in kind} for kind in ("01", "[({", "|")]
    return any(len(margin) > 1 for margin in margins)


def _doubts(
    lines: list[Line], rows: list[Row], titles: list[Line]
) -> Iterator[tuple[int, str]]:
    first, text = lines[0]
    if _ignores_an_indent(lines, rows):
        yield first, "the indentation was ignored; write . for each missing cell"
    if len(rows) == 1 and _DECIMAL_COMMAS.fullmatch(text):
        yield first, "the commas were read as decimal; for a matrix, put it in brackets"
    for number, title in titles:
        size = _JULIA_SIZE.match(title)
        if size and int(size[1]) != len(rows):
            yield number, f"this promises {size[1]} rows, but {len(rows)} were read"


def _read(section: Section, notes: Notes) -> Filling:
    places = [i for i, (kind, _) in enumerate(section) if kind == Kind.ROW]
    head, body = section[: places[0]], section[places[0] : places[-1] + 1]
    around = head + section[places[-1] + 1 :]
    titles = [line for kind, line in around if kind == Kind.TITLE]
    # Words between two rows are a faulty row.
    lines = [line for kind, line in body if kind in (Kind.ROW, Kind.TITLE)]
    for number, title in titles:
        if _CUT_MATRIX.search(title) and holds_entries(title):  # a cut matrix
            require_paired(number, title)
    bare = unframed(lines, notes)
    _check_breaks(body, bare, any(kind != Kind.BLANK for kind, _ in head), notes)
    rows = split_lines(bare)
    filling = filling_from(rows)
    compact = is_compact(bare)
    for number, title in titles:
        leave_out(number, title, notes, compact)
    notes += (f"line {n}: {doubt}" for n, doubt in _doubts(lines, rows, titles))
    return filling


def find_grids(text: str, notes: Notes) -> Iterator[Found]:
    for section in _sections("\n".join(map(without_remark, text.split("\n")))):
        for kind, (number, line) in section:
            if line.strip() == NO_ROWS:
                yield Found(number, partial(filling_from, []))
            elif kind == Kind.ROW:
                yield Found(number, partial(_read, section, notes))
                break
        else:
            for kind, (number, line) in section:
                if kind == Kind.TITLE:
                    leave_out(number, line, notes)
