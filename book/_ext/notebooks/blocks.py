"""A page's tree as a run of blocks: Markdown as text, and finished cells."""

from collections.abc import Callable, Iterable, Iterator
from html import escape
from itertools import groupby
from textwrap import indent

from docutils import nodes
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from notebooks.inline import Inline
from notebooks.pictures import images
from notebooks.sessions import code_cells

Block = str | NotebookNode


def wrapped(blocks: Iterable[Block], wrap: Callable[[str], Block]) -> Iterator[Block]:
    """Join and wrap each run of Markdown. A cell cannot stand inside another."""
    for is_text, run in groupby(blocks, lambda block: isinstance(block, str)):
        if is_text:
            yield wrap("\n\n".join(run))
        else:
            yield from run


class Page:
    def __init__(self, inline: Inline) -> None:
        self.inline = inline
        self.depth = 0
        self.exercise = ""
        self.solutions: list[Block] = []

    def inside(self, node: nodes.Element) -> Iterator[Block]:
        for child in node.children:
            yield from self._blocks(child)

    def _blocks(self, node: nodes.Element) -> Iterator[Block]:
        match node:
            case nodes.section():
                yield from self._section(node)
            case nodes.title() if isinstance(node.parent, nodes.section):
                yield new_markdown_cell(f"{'#' * self.depth} {self.inline.words(node)}")
            case nodes.math_block():
                tex = self.inline.formula(node)
                yield tex if node.get("no-wrap") else f"$${tex}$$"
            case nodes.literal_block():
                yield from self._code(node)
            case nodes.bullet_list() | nodes.enumerated_list():
                yield from self._list(node)
            case nodes.table():
                yield self._table(node)
            case nodes.block_quote():
                yield from self._quoted(node)
            case nodes.container():
                yield from self._box(node)
            case nodes.raw():
                if node["format"] == "html" and (panels := images(node.astext())):
                    yield panels
            case nodes.Invisible():
                pass
            case nodes.TextElement():
                yield self.inline.words(node)
            case _:
                yield from self.inside(node)

    def _section(self, section: nodes.section) -> Iterator[Block]:
        yield from self._solutions()
        self.depth += 1
        yield from self.inside(section)
        yield from self._solutions()
        self.depth -= 1

    def _solutions(self) -> Iterator[Block]:
        """They wait for the next heading, up to which Jupyter folds them away."""
        if self.solutions:
            heading = f"{'#' * (self.depth + 1)} Solutions"
            folded = {"jp-MarkdownHeadingCollapsed": True}
            yield new_markdown_cell(heading, metadata=folded)
            yield from self.solutions
            self.solutions = []

    def _box(self, box: nodes.container) -> Iterator[Block]:
        if "exercise" in box["classes"]:
            self.exercise = box.next_node(nodes.strong).astext()
        if box.get("kind") == "solution":
            self.solutions += [f"**Solution to {self.exercise}**", *self.inside(box)]
        elif "folded" in box["classes"]:
            start = f"<details><summary>{escape(box['summary'])}</summary>"
            yield from wrapped(
                self.inside(box), lambda s: f"{start}\n\n{s}\n\n</details>"
            )
        elif "statement" in box["classes"]:
            yield from self._quoted(box)
        elif "picture" in box["classes"] and isinstance(box.parent, nodes.section):
            yield from wrapped(self.inside(box), new_markdown_cell)
        elif "chunk-links" not in box["classes"]:
            yield from self.inside(box)

    def _quoted(self, node: nodes.Element) -> Iterator[Block]:
        return wrapped(self.inside(node), lambda text: indent(text, "> ", bool))

    def _code(self, node: nodes.literal_block) -> Iterator[Block]:
        code, language = node.astext().rstrip("\n"), node.get("language", "")
        if language == "python" and code.startswith(">>>"):
            yield from code_cells(code + "\n")
        else:
            yield f"````{'python' if language == 'chunk' else language}\n{code}\n````"

    def _list(self, items: nodes.Element) -> Iterator[Block]:
        for number, item in enumerate(items, items.get("start", 1)):
            mark = "- " if isinstance(items, nodes.bullet_list) else f"{number}. "
            for block in wrapped(self.inside(item), str):
                if isinstance(block, str):
                    block, mark = mark + indent(block, " " * len(mark)).lstrip(), ""
                yield block

    def _table(self, table: nodes.table) -> str:
        head, *body = (
            [self.inline.words(entry) for entry in row]
            for row in table.findall(nodes.row)
        )
        rows = [head, [":--"] * len(head), *body]
        return "\n".join(f"| {' | '.join(row)} |" for row in rows)
