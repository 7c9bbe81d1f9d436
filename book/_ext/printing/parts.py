"""Put the pages in order: the front page as a chapter, then a part for each caption."""

from docutils import nodes
from sphinx import addnodes

from printing.tree import boxes, label, pages, part, raw, section

PRINTED = (
    *("reading", "paper/", "beyond/"),
    *("reference/concordance", "reference/notation", "reference/bibliography"),
)
PROSE_ONLY = "beyond/"  # these chapters are printed without the library's code
ALL_CODE = "beyond/10-arrays"  # too little of it would be left to make a chapter


def arrange(book: nodes.document, front_page: nodes.document, address: str) -> None:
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
        if page["docname"] == ALL_CODE:
            line = rf"{{chapter}}{{{page.next_node(nodes.title).astext()}}}{{web}}{{}}"
            chapters.append(
                raw(rf"\addtocontents{{toc}}{{\protect\contentsline{line}}}")
            )
        elif page["docname"].startswith(PRINTED):
            chapters.append(page)
    # Sphinx drops the first title, and would print what follows under no heading.
    whole = book.next_node(nodes.section)
    opening = addnodes.start_of_file(docname=book["docname"])
    opening += section("Introduction", *whole[1:])
    whole[1:] = [opening, *chapters]
    _leave_to_the_web(book)
    _point_to_the_web(book, address)
    _label_the_rest(book)


def _leave_to_the_web(book: nodes.document) -> None:
    """Remove the sections and the code that only the web edition has."""
    kept = [box for box in boxes(book, "folded") if box["kind"] == "supporting"]
    kept += boxes(book, "engineering")
    for node in [*(box.parent for box in kept), *boxes(book, "chunk-links")]:
        node.parent.remove(node)
    for solution in [box for box in boxes(book, "folded") if box["kind"] == "solution"]:
        for session in list(solution.findall(nodes.literal_block)):
            if ">>> check(" in session.astext():  # it only confirms the written proof
                session.parent.remove(session)
    for page in pages(book):
        if page["docname"].startswith(PROSE_ONLY):
            for box in [*boxes(page, "chunk"), *boxes(page, "code-note")]:
                box.parent.remove(box)


def _point_to_the_web(book: nodes.document, address: str) -> None:
    """What is not printed can be linked only if the web edition has an address."""
    places = {f"%{book['docname']}"}
    for page in pages(book):
        names = (n for node in page.findall(nodes.Element) for n in node["ids"])
        places |= {f"%{page['docname']}", *(f"%{page['docname']}#{n}" for n in names)}
        for link in page.findall(nodes.reference):
            if "refid" in link and f"%{page['docname']}#{link['refid']}" not in places:
                link["refuri"] = f"%{page['docname']}#{link.attributes.pop('refid')}"
    for link in list(book.findall(nodes.reference)):
        if (place := link.get("refuri", "")).startswith("%") and place not in places:
            is_name = isinstance(link[0], nodes.literal)
            note = [] if is_name else [nodes.Text(" (web edition)")]
            page, mark, anchor = place[1:].partition("#")
            link["refuri"] = f"{address}{page}.html{mark}{anchor}"
            link.parent.replace(link, [*([link] if address else link.children), *note])


def _label_the_rest(book: nodes.document) -> None:
    """Sphinx writes none for a term, nor one that begins with `equation-`."""
    for page in pages(book):
        for node in list(page.findall(nodes.Element)):
            for name in node["ids"]:
                if name.startswith(("equation-", "term-")):
                    node.insert(0, label(f"{page['docname']}:{name}"))
