"""Matrices in nested brackets or with semicolons, and the library's own `repr`."""

import re
from collections.abc import Iterator
from functools import partial
from reprlib import repr as brief

from ...objects.fillings import Filling
from .columns import Line, split_entries
from .entries import (
    DOTS,
    LEFT_OUT,
    Found,
    Notes,
    Row,
    filling_from,
    require_within_limits,
    symbol,
    with_bare_numbers,
)
from .json_form import from_object
from .lines import Kind, holds_entries, kind_of, leave_out, without_remark

_OPEN, _CLOSE, _FLAT = r"[\[({]", r"[\])}]", r"[^][(){}]*+"
_ROW = re.compile(rf"({_OPEN})({_FLAT})({_CLOSE})")
_MATRIX = re.compile(
    rf"""
    # Our own repr of a shape or a filling:
    \b(?P<filling> Filling\(\s*+ )? Moon\(\s*+\[ (?P<spans> [\d\s,()]*+ ) \]\s*+\)
        (?(filling) \s*+,\s*+\[ (?P<ones> {_FLAT} ) \]\s*+\) )
    # Rows in brackets, inside brackets, perhaps after the size, as in Maple:
    | (?: (?<=\() (?P<height> \d{{1,9}} ) ,\s*+ \d++ ,\s*+ )?
        (?P<nested> {_OPEN}\s*+ (?: {_OPEN}{_FLAT}{_CLOSE} [\s,;.]*+ )++ {_CLOSE} )
    # Rows between semicolons:
    | (?P<flat> \[ [^][(){{}};]*+ ; {_FLAT} \] )
    """,
    re.X,
)
_HAS_ENTRY = re.compile(r"\d|True|False|true|false|Moon")
_TRUTH = {"True": "1", "False": "0", "true": "1", "false": "0"}
# After a matrix: an index, a method, a sign or a transposition
_OPERATION = re.compile(rf"{_CLOSE}*+(?:\[|\.\w| *+(?:['*^+@-]|// *Transpose))")
# dtype=int8, shape=(2, 3) or device='cpu'
_ARGUMENT = re.compile(r"\b\w++ *+= *+(?:\([\d, ]*+\)|[\w.]++|'[^']*+')")
# A function that only makes or shows a matrix
_CONSTRUCTOR = re.compile(
    r".*(?:array|matrix|tableau|form|frame)|mat|tensor|grid|list|print|filling", re.I
)
_PLACE = "\ue000"  # marks the lines of a matrix in the text that remains
_NOT_IN_A_NAME = re.compile(r"\W")
# F(x), which is not around the matrix
_FINISHED_CALL = re.compile(rf"\w*+{_OPEN}{_FLAT}{_CLOSE}")
# `-` or `f(`, still open where the matrix begins
_OPEN_CALL_OR_MINUS = re.compile(r"(?<!\w)-(?=[\w.]*+[(\[]*+$)|[^\W\d]\w*+(?=[(\[])")
_BETWEEN_SEMICOLONS = re.compile(r"()([^;]++)()")  # with the groups of _ROW
_BETWEEN_ROWS = re.compile(rf"{_CLOSE}\s*+([,;]?)\s*+{_OPEN}")
_TRANSPOSING = re.compile("transpose|column_")
_RECTANGULAR_KIND = re.compile("matrix|array")
_ITEM_LETTER = re.compile(r"^\w\) ")  # `a) ` opens no bracket


def _name_before(match: re.Match[str]) -> str:
    before = match.string[max(0, match.start() - 40) : match.start()]
    return _NOT_IN_A_NAME.split(before.rstrip(" \n[("))[-1].lower()


def _operations_before(match: re.Match[str]) -> list[str]:
    """The functions and signs around a matrix, other than those that only make one."""
    before = match.string[max(0, match.start() - 200) : match.start()].split("\n")[-1]
    before = _FINISHED_CALL.sub("", before)
    called = _OPEN_CALL_OR_MINUS.findall(before)
    return [name for name in called if not _CONSTRUCTOR.fullmatch(name)]


def _from_repr(match: re.Match[str], line: int) -> Filling:
    if not match["filling"] and _name_before(match).startswith("filling"):
        form = "Filling(Moon([(1, 2), (1, 1)]), [2, None])"
        raise ValueError(f"line {line}: a filling is written as {form}")
    spans = [split_entries(row[2]) for row in _ROW.finditer(match["spans"])]
    if _ROW.sub("", match["spans"]).replace(",", "").strip():
        raise ValueError("each row of a Moon must be (first column, last column)")
    ones = split_entries(match["ones"]) if match["filling"] else ["None"] * len(spans)
    columns = [None if one == "None" else one for one in ones]
    return from_object({"rows": spans, "ones": columns})


def _row_texts(match: re.Match[str], line: int) -> Iterator[Line]:
    matrix, end = match["nested"] or match["flat"], 0
    pattern = _ROW if match["nested"] else _BETWEEN_SEMICOLONS
    for row in pattern.finditer(matrix, 1, len(matrix) - 1):
        if not row[0].strip():
            continue
        start = row.end() - len(row[0].lstrip())
        line, end = line + matrix.count("\n", end, start), start
        if row[1] + row[3] not in ("[]", "()", "{}", ""):
            raise ValueError(f"line {line}: the brackets do not pair up")
        yield line, row[2].strip()


def _fault(match: re.Match[str], texts: list[Line], rows: list[Row]) -> str | None:
    """What shows that the matrix is damaged, or is not the value of its line."""
    matrix, text = match["nested"] or match["flat"], match.string
    name = _name_before(match)
    gaps = _BETWEEN_ROWS.findall(matrix)
    if DOTS.search(matrix):
        return LEFT_OUT
    if matrix[0] + matrix[-1] not in ("[]", "()", "{}"):
        return "the brackets do not pair up"
    if _OPERATION.match(text, match.end()) or _TRANSPOSING.search(name):
        return "nothing is evaluated; give the matrix that this works out to"
    if len(set(gaps)) > 1 or "." in _ROW.sub("", matrix[1:-1]):
        return "the rows are not all parted in the same way; give one matrix at a time"
    if len(rows) == 1 and matrix[0] == "(" and name not in ("", "mat"):
        return "one list is ambiguous; put each row in brackets of its own"
    if match["height"] and int(match["height"]) != len(rows):
        return f"this promises {match['height']} rows, but has {len(rows)}"
    # A list of lists may be ragged, as a tableau is. A matrix that is has lost entries.
    is_wrapped = "," not in gaps and any("\n" in row for _, row in texts)
    is_ragged = len({len(row.entries) for row in rows}) > 1
    if is_ragged and (is_wrapped or _RECTANGULAR_KIND.search(name)):
        return "the rows differ in length; write None where there is no cell"
    return None


def _entries(row: str) -> list[str]:
    entries = (entry.strip("'\"") for entry in split_entries(row))
    return [_TRUTH.get(entry, entry) for entry in entries]


def _read(match: re.Match[str], line: int, notes: Notes) -> Filling:
    inside = (match["nested"] or match["flat"] or "")[1:-1].rstrip("; ")
    height = sum(map(inside.count, "[({")) or inside.count(";") + 1
    require_within_limits(height, 0)
    for name in _operations_before(match)[:1]:
        notes.append(f"line {line}: {name!r} was not applied; nothing is evaluated")
    if match["spans"] is not None:
        return _from_repr(match, line)
    texts = list(_row_texts(match, line))
    rows = [Row(number, _entries(text)) for number, text in texts]
    if fault := _fault(match, texts, rows):
        raise ValueError(f"line {line}: {fault}")
    if _is_column(match) and [symbol(text) for _, text in texts].count("1") < 2:
        notes.append(
            f"line {line}: the semicolons were taken to part rows, not entries"
        )
    return filling_from(rows)


def _is_column(match: re.Match[str]) -> bool:
    rows = (match["flat"] or "")[1:-1].split(";")
    return bool(match["flat"]) and all(len(split_entries(row)) < 2 for row in rows)


def _check_the_rest(rest: list[str], notes: Notes) -> None:
    """What stands around the matrices: labels, constructors, arguments and titles."""
    depth, opened = 0, 0
    for number, line in enumerate(rest, 1):
        words = _ARGUMENT.sub("_", _ITEM_LETTER.sub("", line))
        if _is_stray(line) or (_PLACE in line and holds_entries(words)):
            stray = brief(line.replace(_PLACE, "…").strip())
            raise ValueError(f"line {number}: {stray} has more than a matrix's label")
        leave_out(number, line if holds_entries(words) else "", notes)
        opened = opened if depth else number
        depth += sum(map(words.count, "[({")) - sum(map(words.count, "])}"))
    if depth:
        raise ValueError(
            f"line {opened}: the brackets do not pair up; a line may be lost or broken"
        )


def _is_stray(line: str) -> bool:
    is_punctuation = not line.strip("[](){},; \t")
    return not is_punctuation and _PLACE not in line and kind_of(line) == Kind.ROW


def find_matrices(text: str, notes: Notes) -> list[Found]:
    """None are found where they are only a part of the title of a grid."""
    if not any(bracket in text for bracket in "[({"):
        return []
    lines = [
        "" if kind_of(line) == Kind.COMMENT else without_remark(line)
        for line in with_bare_numbers(text).replace("\\\n", "\n").split("\n")
    ]
    text = "\n".join(lines)
    matches = [m for m in _MATRIX.finditer(text) if _HAS_ENTRY.search(m[0])]
    if not matches or (len(matches) > 1 and all(map(_is_column, matches))):
        return []
    found, pieces, line, end = [], [], 1, 0
    for match in matches:
        line += text.count("\n", end, match.start())
        found.append(Found(line, partial(_read, match, line, notes)))
        breaks = match[0].count("\n")
        pieces += [text[end : match.start()], _PLACE + f"\n{_PLACE}" * breaks]
        line, end = line + breaks, match.end()
    rest = "".join([*pieces, text[end:]]).split("\n")
    own = (line for line, left in zip(lines, rest, strict=True) if _PLACE in left)
    fit_a_line = not any("\n" in match[0] for match in matches)
    are_titles = fit_a_line and all(kind_of(line) == Kind.TITLE for line in own)
    if are_titles and any(map(_is_stray, rest)):
        return []
    _check_the_rest(rest, notes)
    return found
