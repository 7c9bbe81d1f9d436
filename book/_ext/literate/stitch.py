"""Carry edits that were made in tangled modules back into their chunks."""

import shutil
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from literate.chapters import chapter_paths
from literate.checksums import code_of, is_edited, recorded_checksum
from literate.chunks import PACKAGE, Line, TangleError, read_modules, text_of

UNCLEAR = "it is unclear which chunk this line belongs to; make the edit in the chapter"


class Edit(NamedTuple):
    """Lines start to stop of a chapter, as a slice, and what replaces them."""

    chapter: str
    start: int
    stop: int
    lines: tuple[str, ...]


def _is_written(line: Line) -> bool:
    """The header, the chunks' names and the gaps between pieces stand in no chunk."""
    return line.chapter_line != line.piece.line


def _edit(home: Line, start: int, stop: int, new: list[str]) -> Edit | None:
    if _is_written(home) and all(t.startswith(home.indent) for t in new if t):
        lines = tuple(text.removeprefix(home.indent) for text in new)
        return Edit(home.piece.chapter, start, stop, lines)
    return None


def _replacement(old: list[Line], new: list[str]) -> Edit | None:
    first, numbers = old[0].chapter_line, [line.chapter_line for line in old]
    if numbers != list(range(first, first + len(old))):
        return None
    return _edit(old[0], first - 1, numbers[-1], new)


def _insertion(lines: list[Line], at: int, new: list[str]) -> Edit | None:
    """New lines join the chunk that they are inside, or the only one they touch."""
    options = {}
    for line in lines[at - 1 : at] if at else ():
        place = line.chapter_line
        options[_edit(line, place, place, new)] = line.text and new[0]
    for line in lines[at : at + 1]:
        place = line.chapter_line - 1
        if (edit := _edit(line, place, place, new)) and edit in options:
            return edit
        options[edit] = line.text and new[-1]
    touched = [edit for edit, touches in options.items() if edit and touches]
    return touched[0] if len(touched) == 1 else None


def _edits(path: str, old: list[Line], new: list[str]) -> Iterator[Edit]:
    matcher = SequenceMatcher(None, [line.text for line in old], new, autojunk=False)
    for kind, i, end, j, new_end in matcher.get_opcodes():
        before, after = old[i:end], new[j:new_end]
        if kind == "equal":
            continue
        if kind == "insert":
            edits = [_insertion(old, i, after)]
        elif len(before) == len(after):
            edits = [_replacement([a], [b]) for a, b in zip(before, after, strict=True)]
        else:
            edits = [_replacement(before, after)]
        if None in edits:
            raise TangleError(path, j + 1, UNCLEAR)
        yield from edits


def _apply(text: str, edits: set[Edit]) -> str:
    lines = text.split("\n")
    for edit in sorted(edits, reverse=True):
        lines[edit.start : edit.stop] = edit.lines
    return "\n".join(lines)


def _require_round_trip(
    root: Path, chapters: dict[str, str], edited: dict[str, str]
) -> None:
    with tempfile.TemporaryDirectory() as trial:
        for path in chapter_paths(root):
            copy = Path(trial, path.relative_to(root))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        for chapter, text in chapters.items():
            Path(trial, chapter).write_text(text, "utf-8")
        modules = read_modules(Path(trial))
    for name, text in edited.items():
        again = code_of(text_of(modules[name])).split("\n")
        if again != (lines := code_of(text).split("\n")):
            pairs = enumerate(zip(again, lines, strict=False), 3)
            number = next((n for n, (a, b) in pairs if a != b), len(lines))
            raise TangleError(f"{PACKAGE.as_posix()}/{name}", number, UNCLEAR)


def edited_modules(root: Path, modules: dict[str, list[Line]]) -> dict[str, str]:
    """The text of each module that holds something which the book does not."""
    paths = {name: root / PACKAGE / name for name in modules}
    texts = {name: p.read_text("utf-8") for name, p in paths.items() if p.exists()}
    return {
        name: text
        for name, text in texts.items()
        if is_edited(text) and code_of(text) != code_of(text_of(modules[name]))
    }


def stitch(root: Path) -> list[str]:
    """Change the chapters and name them; or raise an error, and change nothing."""
    edits: dict[str, set[Edit]] = defaultdict(set)
    edited = edited_modules(root, modules := read_modules(root))
    for name, text in edited.items():
        lines, path = modules[name], (PACKAGE / name).as_posix()
        chapter = lines[0].piece.chapter
        if recorded_checksum(text) != recorded_checksum(text_of(lines)):
            problem = f"{chapter} has changed too; copy the edit there"
            raise TangleError(path, 1, f"{problem}, and run `make tangle DISCARD=1`")
        edits[chapter].update(_edits(path, lines, text.splitlines()))
    chapters = {c: _apply((root / c).read_text("utf-8"), e) for c, e in edits.items()}
    _require_round_trip(root, chapters, edited)
    for chapter, text in chapters.items():
        (root / chapter).write_text(text, "utf-8", newline="\n")
    return list(chapters)
