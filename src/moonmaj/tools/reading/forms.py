"""Tell the forms of input apart, and read them. Nothing is ever evaluated."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from operator import attrgetter

from ...objects.fillings import Filling
from .decoding import plain_text
from .entries import MAX_READ, Found, Notes, warn
from .grids import find_grids
from .json_form import find_json
from .lines import Kind, kind_of, leave_out
from .matrices import find_matrices
from .tableaux import find_tables, without_comments
from .tables import find_labelled

MAX_NOTES = 10
PICK = "--pick N (pick=N in Python)"

# A command that may hold a filling, outside a comment
_LATEX = re.compile(r"^[^#%\n]*\\(ytableaushort|ydiagram|young|yng|begin)\b", re.M)
# A brace and a key, so that a fault in it is one of JSON
_JSON_OBJECT = re.compile(r"""(?:\[\s*+)?\{\s*+(?:["'}]|\w++\s*+:|\Z)""")
# An object, or a list of lists or of objects
_JSON_START = re.compile(r"\s*+(?:\{|\[\s*+[][{])")
_FILE_NAME = re.compile(r"\S+\.[a-z]{3,4}")


def _json(text: str, notes: Notes) -> list[Found]:
    """After any titles. Lists that are not JSON are left to the reader of matrices."""
    *lines, last = text.split("\n", 100)
    titles: Notes = []
    for number, line in enumerate([*lines, last], 1):
        kind = kind_of(line)
        if line.lstrip().startswith(("{", "[")) or kind == Kind.ROW:
            break
        leave_out(number, line if kind == Kind.TITLE else "", titles)
    body = "\n".join([*lines, last][number - 1 :]).rstrip().removesuffix("```")
    if not _JSON_START.match(body):
        return []
    try:
        found = list(find_json("\n" * (number - 1) + body))
    except ValueError as error:
        if _JSON_OBJECT.match(body.lstrip()) or "nested deeper" in str(error):
            raise
        return []
    notes += titles
    return found


def _find(text: str, notes: Notes) -> list[Found]:
    if "\\" in text and (
        r"\begin{ytableau}" in without_comments(text) or _LATEX.search(text)
    ):
        return find_tables(text, notes)
    if found := _json(text, notes):
        return found
    if text.count("\n") > 2 * MAX_READ:
        raise ValueError(f"the limit is {2 * MAX_READ:,} lines and {MAX_READ:,} rows")
    tables, text = find_labelled(text, notes)
    if found := tables + (find_matrices(text, notes) or list(find_grids(text, notes))):
        return sorted(found, key=attrgetter("line"))
    if not text.strip():
        raise ValueError("the input is empty")
    why = notes[0] if notes else "a row holds only 0, 1 and ."
    if _FILE_NAME.fullmatch(text):
        why = "give a file's content, not its name"
    raise ValueError(f"no line is a row of a filling; {why}")


def _readable(found: list[Found]) -> Iterator[str]:
    for number, one in enumerate(found, 1):
        with suppress(ValueError):
            one.read()
            yield f"{number} (line {one.line})" if one.line else str(number)


def _all(found: list[Found], notes: Notes) -> list[Filling]:
    fillings = []
    for number, one in enumerate(found, 1):
        if one.only_if_picked:
            notes.append(
                f"line {one.line}: this table was left out, as the file has a likelier"
                f" one; --pick {number} reads it"
            )
            continue
        try:
            fillings.append(one.read())
        except ValueError as error:
            place = f"filling {number}: " if len(found) > 1 else ""
            others = ", ".join(islice(_readable(found), 5)) if place else ""
            offer = f"; {PICK} reads another alone, such as {others}" if others else ""
            raise ValueError(f"{place}{error}{offer}") from None
    return fillings


def read_fillings(text: str | bytes, pick: int | None) -> tuple[list[Filling], Notes]:
    """Every filling, or only the one picked; and what the readers had to choose."""
    notes: Notes = []
    if pick is not None and (isinstance(pick, bool) or not hasattr(pick, "__index__")):
        raise ValueError(f"pick must be an integer, not the type {type(pick).__name__}")
    found = _find(plain_text(text), notes)
    if pick is not None and not 1 <= pick <= len(found):
        raise ValueError(
            f"there is no filling {pick} to pick; count from 1 to {len(found)}"
        )
    fillings = _all(found, notes) if pick is None else [found[pick - 1].read()]
    if len(notes) > MAX_NOTES:
        notes[MAX_NOTES - 1 :] = [
            f"there are {len(notes) - MAX_NOTES + 1:,} more notes"
        ]
    return fillings, notes


def only(fillings: list[Filling]) -> Filling:
    if len(fillings) > 1:
        count = f"there are {len(fillings)} fillings here, and one is needed"
        raise ValueError(f"{count}; choose it with {PICK}")
    return fillings[0]


def parse_all(text: str | bytes) -> list[Filling]:
    r"""Every filling in a text or in a file's bytes; there must be at least one.

    `text` is in any form that `parse` reads. Between two grids, put a blank line
    and then a title or a comment.

    >>> [M.ones for M in parse_all("01\n10\n\n# another\n10\n01")]
    [(2, 1), (1, 2)]
    """
    fillings, notes = read_fillings(text, None)
    warn(notes)
    return fillings


def parse(text: str | bytes, pick: int | None = None) -> Filling:
    r"""The filling in a grid, CSV, printed matrix, LaTeX or JSON, as text or bytes.

    Of several, `pick` chooses one, counting from 1; `parse_all` reads them all. A
    warning says what was chosen where the text could be read in two ways.

    `text` is the content of a file, not its name. In a grid, `.` is no cell.

    >>> parse(". 1\n1 0")
    Filling(Moon([(2, 2), (1, 2)]), [2, 1])
    >>> parse("[[1, 0], [0, 1]]\n[[0, 1], [1, 0]]", pick=2).ones
    (2, 1)
    """
    fillings, notes = read_fillings(text, pick)
    filling = only(fillings)
    warn(notes)
    return filling
