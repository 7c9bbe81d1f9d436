"""From a table to a filling: take off its labels, read its cells, check its shape."""

from collections.abc import Sequence
from contextlib import suppress

from ....objects.fillings import Filling
from ....objects.shapes import Moon
from ..json_form import from_object
from ..tables import Line, Style, Table
from .blocks import announced_blocks, headed_blocks, joined
from .cells import DRAWN, spellings, unquoted
from .labels import Block, could_be_entries, numbers_in

MAX_SHOWN = 16  # rows, and columns
_OF_PANDAS = "<NA>", "NaN", "0.0", "1.0"  # which heads its columns 0, 1, …
_BLANKS = "a blank or a dot may be a 0 or no cell; write 0 for a 0, and NA for no cell"
_LABELS = (
    "the first row or column may be labels or entries; delete any labels, and write"
    " a plain grid, with spaces between the entries and . for no cell"
)


def _as_read(rows: Sequence[Line]) -> str:
    """A small table, to follow a message. Each row is in brackets, to keep it apart."""
    width = max((len(row) for _, row in rows), default=0)
    if not width or max(len(rows), width) > MAX_SHOWN:
        return ""
    lines = (f"\n    [{' '.join(row.ljust(width, '.'))}]" for _, row in rows)
    return "\n  The table was read as" + "".join(lines)


def _span(number: int, line: int, row: str) -> tuple[int, int]:
    place = f"row {number}" + (f" (line {line})" if line else "")
    if not (cells := row.strip(".")):
        raise ValueError(f"{place} has no cell; write 0 in each cell of an empty row")
    if "." in cells:
        raise ValueError(f"{place} has a gap; write 0 in each cell that has no 1")
    if (ones := cells.count("1")) > 1:
        many = "two" if ones == 2 else ones
        raise ValueError(f"{place} has {many} 1s, but a row may have only one")
    last = len(row.rstrip("."))
    return last - len(cells) + 1, last


def _filling(rows: Sequence[Line]) -> Filling:
    """Columns to the left of every cell are a margin, and are not counted."""
    spans = [_span(number, *row) for number, row in enumerate(rows, 1)]
    margin = min((first for first, _ in spans), default=1) - 1
    shape = Moon((first - margin, last - margin) for first, last in spans)
    return Filling(shape, (row[margin:].find("1") + 1 or None for _, row in rows))


def _looks_labelled(found: Block, table: Table) -> bool:
    """Whether anything suggests that a first row or column of 0s and 1s is labels."""
    if not found.labels:
        fields = {field for row in found.rows for field in row.fields}
        is_of_pandas = found.heading[0] == "0" and not fields.isdisjoint(_OF_PANDAS)
        is_saved = table.style == Style.SHEET and len(found.heading) > 1
        is_plain = fields <= {"0", "1"}
        return table.is_headed or is_of_pandas or (is_saved and not is_plain)
    if table.style in DRAWN:
        has_zero = any("0" in row.fields for row in table.rows)
        return found.corner is not None and has_zero and table.style != Style.OUTLINED
    is_numbered = numbers_in(found.heading)[1:] and not could_be_entries(found.heading)
    return found.corner is not None or bool(is_numbered)


def _without_labels(table: Table, blocks: list[Block]) -> Table:
    first, *later = blocks
    left_out = table.left_out
    if not first.may_be_titled():  # what looked like a title was the heading
        left_out = [one for one in left_out if not first.line <= one[0] < table.line]
    if not later and first.heading and unquoted(first.heading[0])[0].isalpha():
        if first.columns.start > 1 and not first.may_be_titled():
            raise ValueError(
                f"line {first.line}: the columns begin at {first.heading[0]}, so some"
                " may be missing; give them all, or delete the labels"
            )
        blocks = [first._replace(columns=range(0))]  # `Table 2` numbers no column
    return table._replace(rows=joined(blocks), uneven=0, left_out=left_out)


def _versions(table: Table) -> list[Table]:
    """The table with its labels taken off, or as it is, or both if either may be."""
    lines = table.words or table.rows
    if table.style in (Style.MATRIX, Style.TABLEAU) or not lines:
        return [table]
    blocks = announced_blocks([*table.above[-1:], *lines])
    if not (blocks := blocks or headed_blocks(table.above, lines)):
        return [table]
    found, *later = blocks
    if later or found.goes_on or not found.heading:
        return [_without_labels(table, blocks)]
    is_above = len(found.rows) == len(table.rows)  # so its heading passed for a title
    has_names = not (is_above or could_be_entries(found.heading))
    if has_names or not could_be_entries(found.labels):
        bare = _without_labels(table, blocks)
        return [bare, table] if table.style in DRAWN else [bare]  # names may be marks
    if (is_above and not found.labels) or not _looks_labelled(found, table):
        return [table]
    is_of_pandas = found.labels[:1] == found.heading[:1] == ["0"]
    if is_of_pandas or not could_be_entries(found.heading):
        return [_without_labels(table, blocks), table]
    # Weaker signs cast doubt on a filling, but do not excuse a faulty first row.
    return [table, _without_labels(table, blocks)] if attempt(table, False) else [table]


def _readings(table: Table, labels: bool) -> list[tuple[Filling, Table]]:
    """Each filling that it gives, with its version. If none, the first fault."""
    if table.fault:
        raise ValueError(table.fault)
    if table.json is not None:
        return [(from_object(table.json), table)]
    found, faults = [], []
    for version in _versions(table) if labels else [table]:
        try:
            for rows in spellings(version):
                try:
                    found.append((_filling(rows), version))
                except ValueError as error:
                    faults.append(f"{error}{_as_read(rows)}")
        except ValueError as error:
            faults.append(str(error))
    if not found:
        raise ValueError(faults[0])
    return found


def interpret(table: Table) -> Filling:
    """The one filling that the table can be."""
    (filling, version), *others = _readings(table, labels=True)
    for other, other_version in others:
        if other != filling:
            problem = _BLANKS if other_version is version else _LABELS
            raise ValueError(f"line {table.line}: {problem}")
    for line, problem in version.left_out:
        raise ValueError(f"line {line}: {problem}")
    return filling


def attempt(table: Table, labels: bool = True) -> Filling | None:
    """Any filling with rows that the table could be, even if it is ambiguous."""
    with suppress(ValueError):
        filling, _ = _readings(table, labels)[0]
        return filling if filling.ones else None
    return None
