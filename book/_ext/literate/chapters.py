"""Read the fenced blocks of a chapter, with their line numbers, without Sphinx."""

import doctest
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt


class Fence(NamedTuple):
    info: str
    line: int  # of the opening fence, from 1
    body: str


class Example(NamedTuple):
    line: int  # of the prompt, from 1
    source: str


def chapter_paths(root: Path) -> list[Path]:
    return sorted((root / "book").rglob("*.md"))


def fences(chapter: Path) -> Iterator[Fence]:
    """Backtick fences, also those inside colon-fenced directives."""
    for token in MarkdownIt().parse(chapter.read_text(encoding="utf-8")):
        if token.type == "fence" and token.map:
            yield Fence(token.info.strip(), token.map[0] + 1, token.content)


def examples(chapter: Path) -> Iterator[Example]:
    for fence in fences(chapter):
        if fence.info == "python":
            for example in doctest.DocTestParser().get_examples(fence.body):
                yield Example(fence.line + 1 + example.lineno, example.source)
