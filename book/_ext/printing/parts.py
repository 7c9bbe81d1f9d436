"""Put the pages in order: the front page as a chapter, then a part for each caption."""

from docutils import nodes
from sphinx import addnodes

from printing.tree import label, pages, part, section

WEB_ONLY = {"playground"}


def arrange(book: nodes.document, front_page: nodes.document) -> None:
    captions = {
        toctree["includefiles"][0]: toctree["caption"]
        for toctree in front_page.findall(addnodes.toctree)
        if toctree.get("caption")
    }
    chapters: list[nodes.Node] = []
    for page in pages(book):
        page.parent.remove(page)
        if caption := captions.get(page["docname"]):
            chapters.append(part(caption))
        if page["docname"] not in WEB_ONLY:
            chapters.append(page)
    # Sphinx drops the first title, and would print what follows under no heading.
    whole = book.next_node(nodes.section)
    opening = addnodes.start_of_file(docname=book["docname"])
    opening += section("Introduction", *whole[1:])
    whole[1:] = [opening, *chapters]
    _unlink_the_web(book)
    _label_equations(book)


def _unlink_the_web(book: nodes.document) -> None:
    for sign in book.findall(nodes.abbreviation):
        sign.delattr("explanation")  # a tooltip, which would print in a signature
    for link in list(book.findall(nodes.reference)):
        if link.get("refuri", "").partition("#")[0].removeprefix("%") in WEB_ONLY:
            link.parent.replace(link, [*link.children, nodes.Text(" (web edition)")])


def _label_equations(book: nodes.document) -> None:
    """Sphinx writes no label that begins with `equation-`, as the paper's do."""
    for page in pages(book):
        for box in list(page.findall(nodes.container)):
            for name in box["ids"]:
                if name.startswith("equation-"):
                    box.insert(0, label(f"{page['docname']}:{name}"))
