"""A chunk shows the first line of a docstring. On the web, the rest is a click away."""

import re
from html import escape
from typing import NamedTuple

FOLD = (
    '<button type="button" class="unfold" aria-expanded="false"'
    ' aria-label="The rest of the docstring"></button><span class="rest">{}</span>'
)


class Folded(NamedTuple):
    code: str
    rests: dict[int, str]  # what is left out, by the line that it follows, from 1

    def line(self, original: int) -> int:
        """Where a line of the whole code is shown."""
        for line, rest in self.rests.items():
            if line < original:
                original -= rest.count("\n")
        return original


def folded(code: str) -> Folded:
    parts, rests = code.split('"""'), {}
    for i in range(1, len(parts), 2):
        parts[i], newline, rest = parts[i].partition("\n")
        if newline:
            rests["".join(parts[:i]).count("\n") + 1] = newline + rest
    return Folded('"""'.join(parts), rests)


def with_folds(html: str, rests: dict[int, str]) -> str:
    """Put each rest back into the highlighted code, before the closing quotes."""
    lines = html.split("\n")
    for line, rest in rests.items():
        *_, quotes = re.finditer('(&quot;|"){3}', lines[line - 1])
        before, after = quotes.string[: quotes.start()], quotes.string[quotes.start() :]
        lines[line - 1] = before + FOLD.format(escape(rest)) + after
    return "\n".join(lines)
