"""The `{chunk}` directive: a piece of code with its name, module and links."""

import re
from functools import cache
from itertools import groupby
from operator import itemgetter
from pathlib import Path

from docutils import nodes
from pygments.lexer import inherit
from pygments.lexers.python import PythonLexer
from pygments.token import Comment
from sphinx.application import Sphinx
from sphinx.errors import ExtensionError
from sphinx.util.docutils import SphinxDirective

from literate.chunks import REFERENCE, Chapter, Line, Piece, TangleError, read_modules
from pages.docstrings import folded
from pages.statements import anchor, reference

ROOT = Path(__file__).parents[3]


class ChunkLexer(PythonLexer):
    tokens = {"root": [(r"⟨.*⟩", Comment.Preproc), inherit]}  # noqa: RUF012


@cache
def _chapter(path: Path) -> Chapter:
    return Chapter(ROOT, path)


@cache
def tangled_modules() -> dict[str, list[Line]]:
    return read_modules(ROOT)


def chapter_of(piece: Piece) -> Chapter:
    return _chapter(ROOT / piece.chapter)


def label(piece: Piece) -> str:
    """The anchor of a piece, which does not change when lines are added above it."""
    chapter = chapter_of(piece)
    part = chapter.chunks[piece.name].index(piece) + 1
    path = Path(chapter.module_of[piece.name])
    module = path.parent.name if path.stem == "__init__" else path.stem
    name = path.name if piece.name.endswith(".py") else piece.name
    return nodes.make_id(f"chunk {module or path.stem} {name} {part}")


def _link(piece: Piece, text: str = "") -> nodes.reference:
    return nodes.reference("", text or f"⟨{piece.name}⟩", refid=label(piece))


class ChunkDirective(SphinxDirective):
    required_arguments = 1
    final_argument_whitespace = True
    has_content = True

    def run(self) -> list[nodes.Node]:
        chapter = _chapter(Path(self.env.doc2path(self.env.docname)))
        name = self.arguments[0]
        pieces = chapter.chunks.get(name, [])
        piece = next((p for p in pieces if p.line == self.lineno), None)
        if piece is None:
            raise self.error(f"the tangler cannot see <<{name}>> inside this block")

        heading = nodes.paragraph(classes=["chunk-heading"])
        heading += nodes.strong("", f"⟨{name}⟩ {'≡' if piece is pieces[0] else '+≡'}")
        heading += nodes.Text(" ")
        heading += nodes.emphasis("", f"moonmaj/{chapter.module_of[name]}")
        shown = folded(REFERENCE.sub(r"\1⟨\2⟩", piece.code).rstrip("\n"))
        code = nodes.literal_block(shown.code, shown.code, language="chunk")
        code["piece"], code["folded"] = piece, shown
        box = nodes.container("", heading, code, classes=["chunk"])
        if links := self._links(chapter, piece):
            line = nodes.paragraph("", "", *links)
            box += nodes.container("", line, classes=["chunk-links"])
        return [anchor(self, label(piece)), box]

    @staticmethod
    def _links(chapter: Chapter, piece: Piece) -> list[nodes.Node]:
        pieces = chapter.chunks[piece.name]
        part = pieces.index(piece)
        users = [
            user
            for chunk in chapter.chunks.values()
            for user in chunk
            if any(name == piece.name for _, name in user.references())
        ]
        groups = {
            "Uses": [_link(chapter.chunks[n][0]) for _, n in piece.references()],
            "Used in": [_link(user) for user in users],
            "Begins": [_link(first, "above") for first in pieces[:part][:1]],
            "Continues": [_link(after, "below") for after in pieces[part + 1 :][:1]],
        }
        line: list[nodes.Node] = []
        for verb, links in groups.items():
            for position, link in enumerate(links):
                line += [nodes.Text(", " if position else f"{verb} "), link]
            if links:
                line.append(nodes.Text(". "))
        return line


def defined_in(piece: Piece, private: bool = False) -> list[str]:
    """The functions, classes and methods that it defines."""
    names = re.findall(r"(?m)^(?:def|class) (\w+)", piece.code)
    return [name for name in names if private or name[0] != "_"]


def code_names() -> list[tuple[str, Piece]]:
    lines = (line for module in tangled_modules().values() for line in module)
    pieces = dict.fromkeys(line.piece for line in lines)
    found = ((name, piece) for piece in pieces for name in defined_in(piece))
    return sorted(found, key=lambda pair: pair[0].lower())


class CodeNames(SphinxDirective):
    """`{code-names}` lists them, each with a link to its chunk."""

    def run(self) -> list[nodes.Node]:
        box = nodes.container(classes=["code-names"])
        for name, group in groupby(code_names(), itemgetter(0)):
            line = nodes.paragraph()
            for i, (_, piece) in enumerate(group):
                text = f"[{i}]" if i else name
                line += [
                    reference(label(piece), text, self.env.docname),
                    nodes.Text(" "),
                ]
            box += line
        return [box]


def check_chunks(app: Sphinx) -> None:
    try:
        tangled_modules()
    except TangleError as error:
        raise ExtensionError(str(error)) from None


def setup(app: Sphinx) -> None:
    app.add_lexer("chunk", ChunkLexer)
    app.add_directive("chunk", ChunkDirective)
    app.add_directive("code-names", CodeNames)
    app.connect("builder-inited", check_chunks)
