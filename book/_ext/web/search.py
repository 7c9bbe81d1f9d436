"""Give the search the book's places, and mark the formulas in titles.

A place has a numbered name, a term, a person or a name from the code.
search.js matches them.
"""

import re
from collections.abc import Iterator
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.search import js_index
from sphinx.search.en import SearchEnglish

from pages.statements import SYMBOL_NAMES, slug
from pages.weave import code_names, label


class EnglishWithNumbers(SearchEnglish):
    """Sphinx would leave every number out of the index."""

    def split(self, input: str) -> list[str]:
        return re.findall(r"\d+(?:[.,]\d+)+|\w+", input)

    def word_filter(self, word: str) -> bool:
        return word not in self.stopwords


def _with_formulas(title: nodes.title) -> str:
    return "".join(
        rf"\({part.astext()}\)" if isinstance(part, nodes.math) else part.astext()
        for part in title
    )


def _places(tree: nodes.document) -> Iterator[dict[str, str]]:
    if number := re.match(r"(\d+)([a-e]?)\. ", tree.next_node(nodes.title).astext()):
        yield {"name": f"Section {number[1]}{number[2]}"}
        if number[2] in ("", "a"):
            yield {"name": f"Chapter {number[1]}"}
    for node in tree.findall(nodes.Element):
        if isinstance(node, addnodes.index):
            for _, entry, anchor, is_main, _ in node["entries"]:
                if is_main or "of_people" in node:
                    yield {"anchor": anchor, "term" if is_main else "person": entry}
        elif isinstance(node, nodes.container | nodes.strong) and "name" in node:
            name, title = node["name"], node.get("title", "")
            yield {"anchor": slug(name), "name": name, "title": title}


def add_places(app: Sphinx, failure: Exception | None) -> None:
    if failure or app.builder.format != "html":
        return
    path = app.outdir / "searchindex.js"
    index = js_index.loads(path.read_text("utf-8"))
    titles, pages = index["alltitles"], index["docnames"]
    places = [
        {"page": piece.page, "anchor": label(piece), "code": name}
        for name, piece in code_names()
        if piece.page in pages
    ]
    for name, _, _, page, anchor, _ in app.env.domains["py"].get_objects():
        code = name.removeprefix("moonmaj.")
        places.append({"page": page, "anchor": anchor, "code": code})
    for page in filter(pages.__contains__, app.env.collect_relations()):
        tree = app.env.get_doctree(page)
        places += ({"page": page} | place for place in _places(tree))
        for title in tree.findall(nodes.title):
            if found := titles.pop(title.astext(), None):
                titles[_with_formulas(title)] = found
    index["places"], index["greek"] = places, SYMBOL_NAMES | {"Φ": "phi"}
    path.write_text(js_index.dumps(index), "utf-8")


def add_script(app: Sphinx, page: str, template: str, context: Any, tree: Any) -> None:
    if page == "search":
        context["has_maths_elements"] = True
        app.add_js_file("search.js", priority=950, defer="defer")


def setup(app: Sphinx) -> None:
    app.add_search_language(EnglishWithNumbers)
    app.connect("html-page-context", add_script, priority=400)
    app.connect("build-finished", add_places)
