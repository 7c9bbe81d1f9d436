"""From a text of any form to its fillings. Nothing is ever evaluated."""

import re

from ...base.integers import as_integer
from ...objects.fillings import Filling
from .decoding import plain_text
from .find.documents import find_json, find_latex
from .find.grids import find_grids
from .find.lines import ungarbled
from .find.matrices import find_matrices
from .interpret.fillings import interpret
from .tables import FAMILIES, Table, require_few_fillings, require_few_lines

PICK = "--pick N (pick=N in Python)"


def _find(text: str, whole: bool) -> list[Table]:
    if found := find_latex(text, whole) or find_json(text):
        return found
    require_few_lines(text)
    if found := find_matrices(text) or [*find_grids(text)]:
        return found
    if not text.strip():
        raise ValueError("the input is empty")
    if re.fullmatch(r"\S+\.[a-z]{3,4}", text):
        raise ValueError("no line is a row; give a file's content, not its name")
    raise ValueError(f"no line is a row of a filling; {FAMILIES}")


def _all(found: list[Table]) -> list[Filling]:
    fillings = []
    for number, table in enumerate(found, 1):
        try:
            fillings.append(interpret(table))
        except ValueError as error:
            if len(found) == 1:
                raise
            problem, *shown = str(error).partition("\n")
            advice = f"{PICK} reads one of the {len(found)} fillings alone"
            message = f"filling {number}: {problem}; {advice}{''.join(shown)}"
            raise ValueError(message) from None
    return fillings


def read_fillings(text: str | bytes, pick: int | None) -> list[Filling]:
    """Every filling, or only the one that is picked."""
    found = _find(ungarbled(plain_text(text)), whole=pick is None)
    require_few_fillings(len(found))
    if pick is None:
        return _all(found)
    if not 1 <= as_integer(pick, "pick") <= len(found):
        raise ValueError(f"there is no filling {pick}; pick from 1 to {len(found)}")
    return [interpret(found[pick - 1])]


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
    return read_fillings(text, None)


def parse(text: str | bytes, pick: int | None = None) -> Filling:
    r"""The filling in a grid, CSV, boxed table, printed matrix, LaTeX or JSON.

    Of several, `pick` chooses one, counting from 1; `parse_all` reads them all. A
    text that could be read in two ways is refused, with advice on how to write it.

    `text` is a file's text or bytes, not its name. In a grid, `.` is no cell.

    >>> parse(". 1\n1 0")
    Filling(Moon([(2, 2), (1, 2)]), [2, 1])
    >>> parse("[[1, 0], [0, 1]]\n[[0, 1], [1, 0]]", pick=2).ones
    (2, 1)
    """
    return only(read_fillings(text, pick))
