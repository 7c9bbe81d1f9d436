"""Find the matrices in brackets, and the library's own `repr`, among prompts."""

import re
from reprlib import repr as brief

from ..interpret.fillings import attempt
from ..split import bracketed
from ..split.separated import items
from ..tables import Style, Table, require_few_fillings
from .grids import find_grids
from .lines import Kind, holds_entries, kind_of, require_no_rows, without_remark

_REPR = r"""
    \b(?P<filling> Filling\(\s*+ )? Moon\(\s*+\[ (?P<spans> [\d\s,()]*+ ) \]\s*+\)
    (?(filling) \s*+,\s*+\[ (?P<ones> [^][(){}]*+ ) \]\s*+\) )
"""
_MATRIX = re.compile(f"{_REPR} | {bracketed.MATRIX}", re.VERBOSE)
_HAS_ENTRY = re.compile(r"\d|True|False|true|false|Moon")
# dtype=int8, shape=(2, 3) or device='cpu'
_ARGUMENT = re.compile(r"\b\w++ *+= *+(?:\([\d, ]*+\)|[\w.]++|'[^']*+')")
_ITEM_LETTER = re.compile(r"^\w\) ")  # `a) ` opens no bracket
# The functions that only make or show a matrix
_CONSTRUCTOR = re.compile(
    r"(as|nd|masked_|sparse|(im)?mutable(dense|sparse)?(ndim)?|cs[cr]_|coo_)?"
    r"(array|matrix)|(skew)?tableau|(matrix|table|input|traditional)form|dataframe"
    r"|mat|tensor|grid|list|p?print|filling",
    re.I,
)
_FINISHED_CALL = re.compile(r"\w*+[(\[{][^][(){}]*+[])}]")  # f(x), before a matrix
_FUNCTION = re.compile(r"\b[^\W\d]\w*+(?=\(|\[.| \(.\Z)", re.S)  # f(M), f[M] or f (M)
_SIGN = re.compile(r"(?:(?<!\w)[-~]|@ ?)(?=[\w.]*+[(\[{]*+\Z)")  # -M, ~M or f @ M
_PLACE = "\ue000"  # marks the lines of a matrix in the text that remains


def _repr(match: re.Match[str], line: int) -> Table:
    table = Table(Style.MATRIX, line, [])
    is_cut = not match["filling"] and bracketed.name_before(match).startswith("filling")
    if is_cut or bracketed.ROW.sub("", match["spans"]).replace(",", "").strip():
        form = "Filling(Moon([(1, 2), (1, 1)]), [2, None])"
        return table._replace(fault=f"line {line}: a filling is written as {form}")
    spans = [items(row[2]) for row in bracketed.ROW.finditer(match["spans"])]
    typed = items(match["ones"]) if match["filling"] else ["None"] * len(spans)
    ones = [None if one == "None" else one for one in typed]
    return table._replace(json={"rows": spans, "ones": ones})


def _operation(before: str, matrix: str) -> str | None:
    """A sign or a function, in the text before a matrix, that would change it."""
    opening = _FINISHED_CALL.sub("", before[-200:]) + matrix[0]
    applied = _SIGN.findall(opening) + _FUNCTION.findall(opening)
    return next((name for name in applied if not _CONSTRUCTOR.fullmatch(name)), None)


def _labelled_tables(rest: list[str]) -> list[Table]:
    """A table with labels cannot be the remains of a damaged matrix, so it is read."""
    tables = find_grids("\n".join("#" if _PLACE in line else line for line in rest))
    sure = (t for t in tables if any(_is_stray(rest[row.line - 1]) for row in t.rows))
    return [t for t in sure if attempt(t) not in (None, attempt(t, labels=False))]


def _is_stray(line: str) -> bool:
    is_punctuation = not line.strip("[](){},; \t")
    return not is_punctuation and _PLACE not in line and kind_of(line) == Kind.ROW


def _check_the_rest(rest: list[str]) -> None:
    """Only labels, constructors, arguments and titles may stand around matrices."""
    depth, opened = 0, 0
    for number, line in enumerate(rest, 1):
        words = _ARGUMENT.sub("_", _ITEM_LETTER.sub("", line))
        if _is_stray(line) or (_PLACE in line and holds_entries(words)):
            stray = brief(line.replace(_PLACE, "…").strip())
            raise ValueError(f"line {number}: {stray} has more than a matrix's label")
        require_no_rows([(number, words)])
        opened = opened if depth else number
        depth += sum(map(words.count, "[({")) - sum(map(words.count, "])}"))
    if depth:
        raise ValueError(f"line {opened}: the brackets do not pair up")


def find_matrices(text: str) -> list[Table]:
    """None are found where they are only a part of the title of a grid."""
    if not any(bracket in text for bracket in "[({"):
        return []
    lines = text.replace("\\\n", "\n").split("\n")
    lines = ["" if kind_of(t) == Kind.COMMENT else without_remark(t) for t in lines]
    text = "\n".join(lines)
    matches = [m for m in _MATRIX.finditer(text) if _HAS_ENTRY.search(m[0])]
    if not matches or (len(matches) > 1 and all(map(bracketed.is_column, matches))):
        return []
    require_few_fillings(len(matches))
    found, pieces, line, end = [], [], 1, 0
    for match in matches:
        line += text.count("\n", end, match.start())
        split = bracketed.split if match["spans"] is None else _repr
        found.append(split(match, line))
        if name := _operation(text[end : match.start()], match[0]):
            problem = f"line {line}: {name!r} is not applied, as nothing is evaluated"
            found[-1] = found[-1]._replace(fault=f"{problem}; give its result")
        breaks = match[0].count("\n")
        pieces += [text[end : match.start()], _PLACE + f"\n{_PLACE}" * breaks]
        line, end = line + breaks, match.end()
    rest = "".join([*pieces, text[end:]]).split("\n")
    for table in _labelled_tables(rest):
        found.append(table)
        for row in [*table.above[-1:], *table.rows]:
            rest[row.line - 1] = ""
    own = (line for line, left in zip(lines, rest, strict=True) if _PLACE in left)
    fit_a_line = not any("\n" in match[0] for match in matches)
    are_titles = fit_a_line and all(kind_of(line) == Kind.TITLE for line in own)
    if are_titles and any(map(_is_stray, rest)):
        return []
    _check_the_rest(rest)
    return sorted(found, key=lambda table: table.line)
