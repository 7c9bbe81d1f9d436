"""Small things to find in, and add to, the tree of the whole book."""

from docutils import nodes
from sphinx import addnodes
from sphinx.util.texescape import escape


def raw(latex: str) -> nodes.raw:
    return nodes.raw("", latex, format="latex")


def part(title: str) -> nodes.raw:
    return raw(rf"\part{{{escape(title, 'xelatex')}}}")


def section(title: str, *body: nodes.Node) -> nodes.section:
    return nodes.section("", nodes.title("", title), *body)


def boxes(tree: nodes.Element, kind: str) -> list[nodes.container]:
    return [box for box in tree.findall(nodes.container) if kind in box["classes"]]


def pages(book: nodes.document) -> list[addnodes.start_of_file]:
    return list(book.findall(addnodes.start_of_file))


def label(name: str) -> nodes.raw:
    return raw(rf"\phantomsection\label{{{name}}}")
