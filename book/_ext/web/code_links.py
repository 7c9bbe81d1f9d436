"""Link each library name in a chunk or an example to the place that defines it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from html import escape, unescape

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator

from literate.chunks import PACKAGE, Piece, text_of
from pages.docstrings import Folded, with_folds
from pages.library import Definition, Library, Scope
from pages.names import Use, uses_in_module, uses_in_session
from pages.weave import ROOT, chapter_of, label, tangled_modules

Place = tuple[int, int]  # the line and the byte where a link's text ends
Links = dict[Place, str]  # their attributes
TOKEN = re.compile(r'(<span class="\w+">[^<]*</span>|<[^>]*>)')


@cache
def _library() -> Library:
    files = (ROOT / PACKAGE).rglob("*.py")
    sources = {
        path.relative_to(ROOT / PACKAGE).as_posix(): path.read_text("utf-8")
        for path in files
    } | {path: text_of(lines) for path, lines in tangled_modules().items()}
    return Library({f"moonmaj/{path}": text for path, text in sources.items()})


@cache
def _paths() -> dict[str, str]:
    return {Library.module_at(f"moonmaj/{path}"): path for path in tangled_modules()}


@cache
def _uses_by_piece() -> dict[Piece, list[Use]]:
    uses = defaultdict(list)
    for module, path in _paths().items():
        for use in uses_in_module(_library(), module):
            _, piece, line, indent = tangled_modules()[path][use.line - 1]
            uses[piece].append(Use(line - piece.line, use.end - len(indent), *use[2:]))
    return uses


def piece_of(definition: Definition) -> Piece | None:
    if path := _paths().get(definition.module):
        return tangled_modules()[path][definition.line - 1].piece
    return None


def _attributes(app: Sphinx, here: str, definition: Definition) -> str | None:
    if piece := piece_of(definition):
        page, anchor, title = piece.page, label(piece), f"⟨{piece.name}⟩"
    else:
        name = definition.name.partition(".")[0]
        public = _library().member(Definition("moonmaj"), name)
        entry = app.env.domains["py"].objects.get(f"moonmaj.{definition.name}")
        if not (entry and public and public[:2] == (definition.module, name)):
            return None
        page, anchor, title = entry.docname, entry.node_id, definition.name
    title = f"{title}, in {app.env.titles[page].astext()}"
    address = app.builder.get_relative_uri(here, page)
    return f'href="{escape(address)}#{anchor}" title="{escape(title)}"'


def _chunk_references(piece: Piece, shown: Folded) -> Iterator[tuple[Place, str]]:
    for line, name in piece.references():
        first = chapter_of(piece).chunks[name][0]
        row = shown.line(line - piece.line)
        end = len(shown.code.split("\n")[row - 1].encode())
        yield (row, end), f'href="#{label(first)}"'


def uses_on(page: nodes.Element) -> Iterator[tuple[nodes.literal_block, list[Use]]]:
    """Each chunk and session, with the names that it takes from elsewhere."""
    scope: Scope = {}
    for block in page.findall(nodes.literal_block):
        if piece := block.get("piece"):
            uses = (
                u for u in _uses_by_piece()[piece] if piece_of(u.definition) != piece
            )
            yield block, [u._replace(line=block["folded"].line(u.line)) for u in uses]
        elif block.get("language") == "python":
            yield block, list(uses_in_session(_library(), block.astext(), scope))


def find_links(app: Sphinx, tree: nodes.document, page: str) -> None:
    if app.builder.format != "html":
        return
    for block, uses in uses_on(tree):
        links: Links = {}
        if piece := block.get("piece"):
            links = dict(_chunk_references(piece, block["folded"]))
        for use in uses:
            if attributes := _attributes(app, page, use.definition):
                links[use.line, use.end] = attributes
        block["links"] = links


def with_links(html: str, links: Links) -> str:
    """Wrap the highlighter's tokens, so that the text stays exactly as it was."""
    lines = []
    for row, line in enumerate(html.split("\n"), 1):
        parts, end = TOKEN.split(line), 0
        for i, part in enumerate(parts):
            text = unescape(re.sub("<[^>]*>", "", part))
            end += len(text.encode())
            if text and (row, end) in links:
                parts[i] = f'<a {links[row, end]} class="name">{part}</a>'
        lines.append("".join(parts))
    return "\n".join(lines)


def visit_code(writer: HTML5Translator, block: nodes.literal_block) -> None:
    try:
        HTML5Translator.visit_literal_block(writer, block)
    except nodes.SkipNode:  # it has written the whole block
        opening, pre, code = writer.body.pop().partition("<pre>")
        code = with_links(code, block.get("links", {}))
        rests = block["folded"].rests if "folded" in block else {}
        writer.body.append(opening + pre + with_folds(code, rests))
        raise


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", find_links)
    handlers = (visit_code, HTML5Translator.depart_literal_block)
    app.add_node(nodes.literal_block, override=True, html=handlers)
