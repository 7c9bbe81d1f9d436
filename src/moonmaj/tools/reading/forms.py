"""Tell the forms of input apart, and read them. Nothing is ever evaluated."""

import re
from collections.abc import Iterator
from itertools import dropwhile

from ...objects.fillings import Filling
from .decoding import plain_text
from .grids import is_title, read_grids
from .json_form import read_json
from .tableaux import BEGIN, read_tableaux, without_comments

_JSON = re.compile(r"\s*+(\{|\[\s*+[][{])")
_NUMPY = re.compile(r"\s*+\[\[[01]\.? ++[01][^,]*\Z")  # as an array is printed


def _fillings(text: str) -> Iterator[Filling]:
    if "ytableau" in text and BEGIN in without_comments(text):
        return read_tableaux(text)
    if re.search(r"^[^#%\n]*\\(ytableaushort|ydiagram|young|begin)\b", text, re.M):
        raise ValueError(f"of LaTeX, only {BEGIN} is read, and there is none")
    if _NUMPY.match(text):
        return read_grids(text.replace("[[", " [", 1).replace("]]", "]", 1))

    def is_heading(line: str) -> bool:
        return line.strip()[:1] not in ("{", "[") and (
            is_title(line) or not line.strip()
        )

    lines = text.split("\n", 100)
    body = list(dropwhile(is_heading, lines[:-1])) + lines[-1:]
    if _JSON.match(rest := "\n" * (len(lines) - len(body)) + "\n".join(body)):
        return read_json(rest.rstrip().removesuffix("```"))
    return read_grids(text)


def parse_all(text: str | bytes) -> list[Filling]:
    """Every filling in a text or in a file's bytes; there must be at least one."""
    text = plain_text(text)
    fillings: list[Filling] = []
    try:
        for filling in _fillings(text):
            fillings.append(filling)
    except ValueError as error:
        place = f"filling {len(fillings) + 1}: " if fillings else ""
        raise ValueError(f"{place}{error}") from None
    if fillings:
        return fillings
    if not text.strip():
        raise ValueError("the input is empty")
    rule = "a row holds only 0, 1 and ., with no label"
    raise ValueError(f"no line is a row of a filling; {rule}")


def parse(text: str | bytes) -> Filling:
    """The filling in a grid, CSV, TSV, `ytableau` or JSON, as text or bytes."""
    first, *others = parse_all(text)
    if others:
        count = f"there are {len(others) + 1} fillings here"
        raise ValueError(f"{count}; keep one, or read them all with parse_all")
    return first
