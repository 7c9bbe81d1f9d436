"""Tangle the book's modules, check them, stitch edits back, or locate a line."""

import argparse
import re
import sys
import tempfile
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from literate.chunks import PACKAGE, Line, TangleError, read_modules, text_of
from literate.stitch import edited_modules, stitch

Modules = dict[str, list[Line]]


def orphans(root: Path, modules: Modules) -> Iterator[TangleError]:
    for path in sorted((root / PACKAGE).rglob("*.py")):
        name = path.relative_to(root / PACKAGE).as_posix()
        if name not in modules and not name.startswith("tools/"):
            header = re.match(r"# Tangled from (\S+\.md)", path.read_text("utf-8"))
            source = f"{header[1]} does not define" if header else "no chapter defines"
            problem = f"orphaned module: {source} it; delete it or restore its chunk"
            yield TangleError(f"{PACKAGE.as_posix()}/{name}", 1, problem)


def drift(root: Path, modules: Modules) -> Iterator[TangleError]:
    for name, lines in modules.items():
        path = root / PACKAGE / name
        found = path.read_text("utf-8").splitlines() if path.exists() else []
        pairs = list(enumerate(zip_longest(lines, found), 1))
        for number, (line, text) in pairs[2:] + pairs[:2]:  # the header says least
            if line is None or line.text != text:
                line = line or lines[-1]
                place = f"{PACKAGE.as_posix()}/{name}:{number}"
                problem = f"{place} has drifted from the book; run `make tangle`"
                problem += ", or `make stitch` if it is the module that you edited"
                yield line.piece.error(problem, line.chapter_line)
                break


def edits(root: Path, modules: Modules) -> Iterator[TangleError]:
    for name in edited_modules(root, modules):
        problem = "this module has been edited, so nothing was tangled; `make stitch`"
        problem += " keeps the edit, and `make tangle DISCARD=1` throws it away"
        yield TangleError(f"{PACKAGE.as_posix()}/{name}", 1, problem)


def write(root: Path, modules: Modules) -> None:
    """Stage every module first, so that a failure leaves the package as it was."""
    with tempfile.TemporaryDirectory(dir=root, prefix=".tangle") as staging:
        for name, lines in modules.items():
            Path(staging, name).parent.mkdir(parents=True, exist_ok=True)
            Path(staging, name).write_text(text_of(lines), "utf-8", newline="\n")
        for name in modules:
            new, old = Path(staging, name), root / PACKAGE / name
            if not old.exists() or old.read_bytes() != new.read_bytes():
                old.parent.mkdir(parents=True, exist_ok=True)
                new.replace(old)


def locate(modules: Modules, place: str) -> str:
    """The chapter line behind `shapes.py:40`, or behind a line of a traceback."""
    match = re.search(r"([\w/]+\.py)\D+(\d+)", place.replace("\\", "/"))
    given = "/" + match[1].rpartition("moonmaj/")[2] if match else "?"
    names = [name for name in modules if f"/{name}".endswith(given)]
    if not names:
        sys.exit(f"{place!r} does not name a tangled module and a line")
    lines, number = modules[min(names, key=len)], int(match[2])
    if not 1 <= number <= len(lines):
        sys.exit(f"{match[1]} has lines 1 to {len(lines)}")
    line = lines[number - 1]
    return f"{line.piece.chapter}:{line.chapter_line}: in <<{line.piece.name}>>"


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--root", type=Path, default=Path(__file__).parents[2])
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="report drift only")
    mode.add_argument("--stitch", action="store_true", help="carry edits back")
    mode.add_argument("--discard", action="store_true", help="overwrite edits")
    mode.add_argument("--where", metavar="MODULE:LINE", help="name the chapter line")
    options = parser.parse_args(arguments)
    try:
        changed = stitch(options.root) if options.stitch else []
        modules = read_modules(options.root)
    except TangleError as error:
        sys.exit(str(error))
    if options.where:
        print(locate(modules, options.where))
        return
    if options.stitch:
        print("Stitched:", ", ".join(changed) or "nothing, as no module was edited")
    errors = list(orphans(options.root, modules))
    if options.check:
        errors += drift(options.root, modules)
    elif not options.discard:
        errors += edits(options.root, modules)
    if errors:
        sys.exit("\n".join(map(str, errors)))
    if not options.check:
        write(options.root, modules)
    print(f"{len(modules)} modules agree with the book")


if __name__ == "__main__":
    main()
