"""Which fields are cells and which hold a 1: numbers, marks, blanks and dots."""

import re
from itertools import product
from reprlib import repr as brief

from ..tables import FAMILIES, NO_BOX, Line, Style, Table, is_ragged, require_small

DRAWN = Style.ARRAY, Style.OUTLINED, Style.BOXED, Style.TABLEAU
MARKS = {"1", *r"\bullet \times \ast \star \checkmark X x * • × ∗ ●".split()}
NO_CELL_WORDS = "NA <NA> NaN nan np.nan None null Null Indeterminate undefined".split()
DOTS = {".", "⋅"}  # Julia prints the second for a 0 that it does not store
ELLIPSIS = re.compile(r"\.\.\.|[⋮⋯⋱]|\\[a-z]{0,2}dots")

_NO_CELL = {"", *DOTS, *NO_CELL_WORDS}
# 0 or 1 as a float: -0., 1.00, 1,0 or 0E+00
_DECIMAL = re.compile(r"(?:-(?=0))?([01])(?:[.,]0*)?(?:[eE][+-]?0+)?")
# #DIV/0!, #N/A and their like
ERROR = re.compile(r"#[\w/]+[!?]|#?n/a|<na>|null|none|nil|inf|err:\d+", re.I)
# A command, a letter or a symbol, but none that people write for 0 or for no cell
_ONE_SIGN = re.compile(r"\\(?!cdot|empty|varnothing)[A-Za-z]++|[^\0-@\[-`{-~oO∅]|[#+@]")

Meanings = dict[str, str | None]  # of each field: 0, 1, . or none of them


def symbol(field: str) -> str | None:
    """The field as `0`, `1` or `.`, or None if it is none of them."""
    if field in ("0", "1"):
        return field
    if field in _NO_CELL:
        return "."
    return match[1] if (match := _DECIMAL.fullmatch(field)) else None


def unquoted(field: str) -> str:
    return field.strip("\"' ")


def _marks(fields: set[str], meanings: Meanings) -> Meanings:
    r"""A lone sign is the 1, and `\cdot` beside a mark is the 0."""
    unknown = {field for field in fields if meanings[field] is None} - MARKS
    has_one = fields & MARKS or "1" in meanings.values()
    found: Meanings = dict.fromkeys(fields & MARKS, "1")
    if r"\cdot" in unknown and (has_one or len(unknown) > 1) and "0" not in fields:
        found[r"\cdot"] = "0"
    if len(lone := unknown - found.keys()) == 1 and not has_one:
        found |= dict.fromkeys(filter(_ONE_SIGN.fullmatch, lone), "1")
    return found


def _blank(table: Table, meanings: Meanings) -> str:
    """What a blank may mean. In a drawing it is a 0, unless the 0s are written."""
    if table.style == Style.TABLEAU:
        return "0"
    if table.style not in DRAWN or "0" in meanings.values():
        return ".0" if table.style == Style.BOXED and "" in meanings else "."
    if table.style == Style.OUTLINED and ("" in meanings or is_ragged(table.rows)):
        problem = "a blank is ambiguous, as it may be a 0 or no cell"
        raise ValueError(f"line {table.line}: {problem}; write 0 in each empty cell")
    return "0"


def _dot(table: Table, meanings: Meanings) -> str:
    """What a dot may mean. GAP and Julia print a full rectangle with dots for 0s."""
    others = {meaning for field, meaning in meanings.items() if field not in DOTS}
    if DOTS & meanings.keys() and others <= {"1"} and not is_ragged(table.rows):
        is_one_column = others and len({tuple(row.fields) for row in table.rows}) == 1
        return "0." if is_one_column else "0"
    return ".0" if "⋅" in meanings else "."


def _unclear_marks(table: Table, meanings: Meanings) -> str:
    """Why it is not plain which boxes of a drawing hold a 1, or "" if it is."""
    marks = sorted({symbol(f) or f for f in meanings if meanings[f] == "1"})
    if marks[1:] and marks != ["1", r"\bullet"]:
        problem = f"the marks {' and '.join(marks)} may mean different things"
        return f"{problem}; use one of them for every 1"
    if any(NO_BOX + mark in meanings for mark in {*MARKS, *marks} - {"1"}):
        return r"a mark in \none would be left out; put it in a box, or delete it"
    if (table.colours and not marks) or "*(black)" in table.colours:
        return "a colour may stand for a 1; write 1 for each 1, and delete the colours"
    return ""


def _no_entry(table: Table, meanings: Meanings) -> ValueError:
    """The first field that means nothing, and the rule that it breaks."""
    fields = ((i, n, f) for i, (n, own, _) in enumerate(table.rows, 1) for f in own)
    number, line, field = next(one for one in fields if meanings[one[2]] is None)
    known = [bool(meanings[f]) for row in table.rows for f in row.fields if f]
    rule = "must be 0, 1, or . where there is no cell"
    if ELLIPSIS.search(field):
        rule = "stands for entries that have been left out; write them all"
    elif table.style in DRAWN:
        rule = "must be empty, 0, or the one mark, such as 1 or X"
    elif 2 * sum(known) < len(known):
        rule += f"; {FAMILIES}"
    place = f"line {line}" if line else f"row {number}"
    return ValueError(f"{place}: entry {brief(unquoted(field))} {rule}")


def _spelt(table: Table, meanings: Meanings) -> list[Line]:
    rows = [(n, "".join(meanings[f] or "" for f in row)) for n, row, _ in table.rows]
    if table.style not in DRAWN:
        return rows
    # Above and below a drawing, a row with no box holds only labels.
    boxed = [i for i, (_, row) in enumerate(rows) if row.strip(".")]
    return rows[boxed[0] : boxed[-1] + 1] if boxed else []


def spellings(table: Table) -> list[list[Line]]:
    """The rows as strings of `0`, `1` and `.`, for each meaning of blanks and dots."""
    width = max((len(row.fields) for row in table.rows), default=0)
    require_small(len(table.rows), width)
    fields = {field for row in table.rows for field in row.fields}
    meanings = {f: symbol(f if table.style in DRAWN else unquoted(f)) for f in fields}
    if table.style in DRAWN:
        outside = (f for f in fields if f[:1] == NO_BOX and not ELLIPSIS.search(f))
        meanings |= dict.fromkeys(outside, ".")
        meanings |= _marks(fields, meanings)
    if table.style == Style.TABLEAU:  # a box with a dot is neither empty nor missing
        meanings |= dict.fromkeys(filter(symbol, fields - {"", "0", "1"}))
    if None in meanings.values():
        raise _no_entry(table, meanings)
    if table.uneven:
        problem = "the indentation is ambiguous, as the columns are uneven"
        raise ValueError(f"line {table.uneven}: {problem}; write . for missing cells")
    if table.style in DRAWN and (problem := _unclear_marks(table, meanings)):
        raise ValueError(f"line {table.line}: {problem}")
    return [
        _spelt(table, meanings | {"": blank} | dict.fromkeys(DOTS, dot))
        for blank, dot in product(_blank(table, meanings), _dot(table, meanings))
    ]
