"""What the command says on standard error."""

import sys
from contextlib import suppress


def complain(problem: str, details: str = "") -> None:
    """One line, and any indented ones that show a table under it.

    Control characters are escaped, since the problem may quote the user's file.
    """
    lines = (
        "".join(c if c.isprintable() else repr(c)[1:-1] for c in line)
        for line in problem.split("\n  ")
    )
    with suppress(OSError):  # a crash would give status 1, which means a counterexample
        print(f"{details}moonmaj: " + "\n  ".join(lines), file=sys.stderr)
