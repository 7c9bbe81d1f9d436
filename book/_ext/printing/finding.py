"""What paper needs in place of links: pages for references and symbols."""

import re

from docutils import nodes
from sphinx import addnodes

from pages.statements import MENTION
from printing.tree import pages, raw

NUMBERED = re.compile(rf"{MENTION.pattern}|(?i:chapter|section) \d+[a-e]?|\d{{4}}")


def give_pages(book: nodes.document) -> None:
    """A link that names no number gets its page. The concordance has its own."""
    for page in pages(book):
        for link in list(page.findall(nodes.reference)):
            uri = link.get("refuri") or f"%{page['docname']}#{link.get('refid')}"
            has_number = NUMBERED.fullmatch(" ".join(link.astext().split()))
            if (
                uri[0] == "%"
                and not has_number
                and "concordance" not in page["docname"]
            ):
                name, _, anchor = uri[1:].partition("#")
                where = raw(rf"~(\onpage{{{name}:{anchor or ':doc'}}})")
                link.parent.insert(link.parent.index(link) + 1, where)


def tie_entries(book: nodes.document) -> None:
    """Left between paragraphs, an entry of the index could name the page before."""
    for index in list(book.findall(addnodes.index)):
        if not isinstance(index.parent, nodes.TextElement):
            paragraph = index.next_node(nodes.paragraph, ascend=True)
            index.parent.remove(index)
            index["inline"] = True
            paragraph.insert(0, index)


def set_symbols(book: nodes.document) -> None:
    """Sphinx would print an entry's TeX as text. The 0 sorts it before the words."""
    for index in list(book.findall(addnodes.index)):
        for entry in [e for e in index["entries"] if e[1].startswith(r"\(")]:
            index["entries"].remove(entry)
            key = "".join(re.findall("[A-Za-z0-9]", entry[1]))
            latex = rf"\index{{0 {key.lower()} {key}@{entry[1]}|spxpagem}}"
            index.parent.insert(index.parent.index(index), raw(latex))
