"""Read the `ytableau` environments of a LaTeX source."""

import re
from collections.abc import Iterator
from reprlib import repr as brief

from ...objects.fillings import Filling
from .entries import Row, filling_from

BEGIN, END = r"\begin{ytableau}", r"\end{ytableau}"

_COMMENT = re.compile(r"(?<!\\)((?:\\\\)*)%.*")
_COLOUR = re.compile(r"\*\([^()]*\)|\\(?:text)?color(?:\[\w*\])?\{[^{}]*\}")
_FONT = (
    r"(?:math|text)(?:bf|rm|sf|it|tt)|text|b[fm]|boldsymbol"
    r"|tiny|small|[Ll]arge|(?:script|footnote)size|(?:script|text|display)style"
)
_DRESS = re.compile(rf"\\(?:{_FONT})(?![A-Za-z])|\\[ ,;]|[{{}}$~\s]")
_OPTION = re.compile(r"\A\[[^][]*\]")  # of the environment, or of a line break


def without_comments(text: str) -> str:
    return _COMMENT.sub(r"\1", text)


def _entry(cell: str, line: int) -> str:
    bare = _DRESS.sub("", _COLOUR.sub("", cell))
    if re.fullmatch(r"\\none(\[.*\])?", bare):
        return "."
    if bare in ("", "0", "\\"):
        return "0"
    if bare in ("1", r"\bullet"):
        return "1"
    rule = r"must be empty, 0, 1, \bullet or \none"
    raise ValueError(f"line {line}: entry {brief(cell.strip())} {rule}")


def _rows(body: str, line: int) -> Iterator[Row]:
    rows = [_OPTION.sub("", row) for row in body.split("\\\\")]
    for row in rows if rows[-1].strip() else rows[:-1]:
        start = line + row[: len(row) - len(row.lstrip())].count("\n")
        entries = [_entry(cell, start) for cell in row.split("&")]
        if set(entries) != {"."}:  # a row of labels only
            yield Row(start, entries)
        line += row.count("\n")


def read_tableaux(text: str) -> Iterator[Filling]:
    before, *parts = without_comments(text).split(BEGIN)
    line = 1 + before.count("\n")
    for part in parts:
        body, end, _ = part.partition(END)
        if not end:
            raise ValueError(f"line {line}: {BEGIN} has no {END}")
        yield filling_from(list(_rows(body, line)))
        line += part.count("\n")
