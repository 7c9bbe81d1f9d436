"""Write out the book's macros, so that no formula depends on another cell."""

import re
from collections.abc import Mapping

Macros = Mapping[str, str | tuple[str, int]]
TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)


def expand(tex: str, macros: Macros) -> str:
    """The macros are given as MathJax takes them."""
    pending, done = TOKEN.findall(tex)[::-1], []
    while pending:
        token = pending.pop()
        if not (token.startswith("\\") and token[1:] in macros):
            done.append(token)
            continue
        meaning = macros[token[1:]]
        text, count = (meaning, 0) if isinstance(meaning, str) else meaning
        arguments = {f"#{i + 1}": _argument(pending) for i in range(count)}
        for piece in reversed(re.split(r"(#\d)", text)):
            pending += reversed(arguments.get(piece, TOKEN.findall(piece)))
    return "".join(done)


def _argument(pending: list[str]) -> list[str]:
    """Take one token, or what a pair of braces holds."""
    while pending[-1].isspace():
        pending.pop()
    taken = [pending.pop()]
    while taken.count("{") > taken.count("}"):
        taken.append(pending.pop())
    return taken[1:-1] if len(taken) > 1 else taken
