"""Find the fillings of a text that is all in one language: LaTeX or JSON."""

import re
from itertools import islice
from reprlib import repr as brief

from ..interpret.cells import ELLIPSIS, MARKS, symbol
from ..interpret.fillings import attempt
from ..json_form import read_json
from ..split import latex
from ..tables import MAX_FILLINGS, Style, Table
from .lines import Kind, holds_entries, kind_of, require_no_rows

# A paper has many of these that are not fillings, so a faulty one is passed over.
_SECOND_CHOICES = "tabular", "ydiagram", "young", "yng"
# A command that may hold a filling, outside a comment
_LATEX = re.compile(r"^[^#%\n]*\\(ytableaushort|ydiagram|young|yng|begin)\b", re.M)
# A sign of TeX, or two words that are not NA or its like
_LATEX_OR_PROSE = re.compile(
    r"[\\$]|\b(?![Nn](?i:a|an|one|ull)\b)[^\W\d]{2,}+ [^\W\d]{2}"
)
# A brace and a key, so that a fault in it is one of JSON
_JSON_OBJECT = re.compile(r"""(?:\[\s*+)?\{\s*+(?:["'}]|\w++\s*+:|\Z)""")
# An object, or a list of lists or of objects
_JSON_START = re.compile(r"\s*+(?:\{|\[\s*+[][{])")


def _is_likely(name: str, table: Table) -> bool:
    """Whether it is meant as a filling: it is a tableau, or is mostly entries."""
    fields = [field for row in table.rows for field in row.fields if field]
    entries = sum(f in MARKS or bool(symbol(f) or ELLIPSIS.match(f)) for f in fields)
    is_meant = table.style == Style.TABLEAU or 2 * entries > len(fields)
    is_macro = any("#" in field for field in fields)
    return is_meant and not is_macro and name not in _SECOND_CHOICES


def _require_nothing_beside(text: str, taken: set[int]) -> None:
    for number, line in enumerate(latex.without_comments(text).split("\n"), 1):
        if number in taken or _LATEX_OR_PROSE.search(line):
            continue
        if kind_of(line) != Kind.COMMENT and holds_entries(line, compact=True):
            raise ValueError(
                f"line {number}: {brief(line.strip())} would be left out, as only the"
                " LaTeX is read; move it to another file, or start it with %"
            )


def find_latex(text: str, whole: bool) -> list[Table]:
    """The tables that are meant as fillings, and then any others that can be read."""
    if not (_LATEX.search(text) or r"\begin{ytableau}" in latex.without_comments(text)):
        return []
    if not (found := list(latex.split(text))):
        read = r"ytableau, \ytableaushort, \ydiagram, \young, tabular, array"
        raise ValueError(f"of LaTeX, only {read} and matrices are read; there is none")
    if whole:
        _require_nothing_beside(text, {n for *_, lines in found for n in lines})
    likely = [table for name, table, _ in found if _is_likely(name, table)]
    others = [t for name, t, _ in found if not _is_likely(name, t) and attempt(t)]
    return likely + others or [found[0][1]]


def find_json(text: str) -> list[Table]:
    """Titles may come first. A list that is not JSON is left to be read as a matrix."""
    lines, titles = text.split("\n", 100), []
    for number, line in enumerate(lines, 1):
        if line.lstrip().startswith(("{", "[")) or (kind := kind_of(line)) == Kind.ROW:
            break
        if kind == Kind.TITLE:
            titles.append((number, line))
    body = "\n".join(lines[number - 1 :]).rstrip().removesuffix("```")
    if not _JSON_START.match(body):
        return []
    try:
        found = list(islice(read_json("\n" * (number - 1) + body), MAX_FILLINGS + 1))
    except RecursionError:
        raise ValueError("the JSON is nested too deeply") from None
    except ValueError:
        if _JSON_OBJECT.match(body.lstrip()):
            raise
        return []
    require_no_rows(titles)
    return found
