"""Fields between commas, semicolons, tabs or bars, as in CSV and Markdown."""

import re
from collections.abc import Sequence
from sys import intern

from ..tables import MAX_READ, Line, Row, Style, Table, indent_of, require_small

SEPARATORS = ";\t|,"

# A field in quotes or brackets, such as "a, b" or R's [1,]
_ENCLOSED = re.compile(
    r"""(?<![^\s;|,]) (?: "(?>[^"]|"")*+" | '[^']*+' | \[[^][]*+\] ) (?![^\s;|,])""",
    re.VERBOSE,
)
_DECIMAL_COMMA = re.compile(r"\s*+-?\d,0++(?:[eE]\S++)?\s*+")


def _masked(text: str) -> str:
    return _ENCLOSED.sub(lambda match: "_" * len(match[0]), text)


def separator_of(texts: Sequence[str]) -> str | None:
    """One that parts two fields, or else one that stands at the end of a line."""
    texts = list(map(_masked, texts))
    for ends in " \t" + SEPARATORS, " \t":
        for separator in SEPARATORS:
            if any(separator in text.strip(ends) for text in texts):
                return separator
    return None


def fields(text: str, separator: str | None) -> list[str]:
    """With no separator, the words. Quotes stay, as they can tell a label."""
    parts = (masked := _masked(text)).split(separator, MAX_READ + 2)
    require_small(0, len(parts) - 2)  # a label and a last separator are none
    if masked == text:
        return list(map(intern, map(str.strip, parts)))  # one string for every 0.0
    found, end = [], 0
    for part in parts:
        start = masked.index(part, end)
        found.append(intern(text[start : start + len(part)].strip()))
        end = start + len(part) + bool(separator)
    return found


def items(row: str) -> list[str]:
    """Those of a list: parted at commas if there are any, and else at spaces."""
    if "," not in row:
        return row.split()
    return [item.strip() for item in row.rstrip().removesuffix(",").split(",")]


def _between_semicolons(lines: Sequence[Line]) -> list[Row]:
    """The rows of `0 1; 1 0`, or none if the semicolons part fields."""
    if ";" not in lines[0][1] or not all(t.endswith(";") for _, t in lines[:-1]):
        return []
    # Whether they part rows or fields, the limit is the same.
    require_small(0, max(text.count(";") for _, text in lines))
    parts = [(n, part) for n, t in lines for part in t.removesuffix(";").split(";")]
    rows = [Row(number, items(part)) for number, part in parts]
    is_matrix = len(rows[0].fields) > 1 == len({len(row.fields) for row in rows})
    is_quoted = any(quote in text for _, text in lines for quote in "\"'")
    is_decimal = all(_DECIMAL_COMMA.fullmatch(part) for _, part in parts)
    return rows if is_matrix and not is_quoted and not is_decimal else []


def split(lines: Sequence[Line], above: Sequence[Line], separator: str) -> Table:
    first = lines[0][0]
    if rows := _between_semicolons(lines):
        return Table(Style.MATRIX, first, rows)
    has_outer_bars = all(text.lstrip()[:1] == text[-1:] == "|" for _, text in lines)

    def row(number: int, text: str) -> Row:
        inside = text.strip().removeprefix("|").removesuffix("|")
        found = fields(inside if has_outer_bars else text, separator)
        return Row(number, found, indent_of(text))

    rows = [row(*line) for line in lines]
    width = max(sum(map(bool, row.fields)) for row in rows)
    for i, (_, text) in enumerate(lines):  # a line may have a separator of its own
        if separator not in text and not _DECIMAL_COMMA.fullmatch(text):
            own = fields(text, separator_of([text]))
            rows[i] = rows[i]._replace(fields=own) if len(own) == width else rows[i]
    is_one_line = separator == ";" and len(rows) == 1 < len(rows[0].fields)
    if is_one_line and set(rows[0].fields) <= {"0,0", "1,0"}:
        problem = "the commas may be decimal, or may separate entries"
        raise ValueError(f"line {first}: {problem}; write each row on a line, as 1 0")
    style = Style.GRID if separator == "|" else Style.SHEET
    return Table(style, first, rows, above=[row(*line) for line in above])
