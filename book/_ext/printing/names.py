"""Where a reader of the printed book finds each name that its code uses."""

import re
from collections import defaultdict
from itertools import chain, count

from docutils import nodes
from sphinx.environment import BuildEnvironment

from pages.weave import code_names, defined_in
from printing.tree import boxes, label, pages, raw
from web.code_links import piece_of, uses_on

CHECKER = re.compile(r"(?m)^>>> def (\w+).*\n(?:\.\.\. .*\n){2,}")


def leave_out_checkers(book: nodes.document) -> None:
    """A finite check keeps its cases, its call and any claim of one line."""
    for page in pages(book):
        for box in boxes(page, "check"):
            for block in box.findall(nodes.literal_block):
                names = CHECKER.findall(block.rawsource)
                block["unprinted"] = [(name, page["docname"]) for name in names]
                block.rawsource = CHECKER.sub("", block.rawsource)
                block[:] = [nodes.Text(block.rawsource)]


def note_unprinted(book: nodes.document) -> None:
    """Give each block the functions and classes it uses that are not printed."""
    printed = {block.get("piece") for block in book.findall(nodes.literal_block)}
    # The class of a value is not always known, so a method goes by its name.
    methods = {n: p for n, p in code_names() if re.search(rf"def {n}\(\s*self", p.code)}
    for page in pages(book):
        for block, uses in uses_on(page):
            used = [(use.name, piece_of(use.definition)) for use in uses]
            called = re.findall(r"\.(\w+)\(", block.astext())
            used += [(name, methods[name]) for name in called if name in methods]
            block["unprinted"] = block.get("unprinted", []) + [
                (name, piece.page if piece else "reference/api")
                for name, piece in used
                if not piece
                or (piece not in printed and name in defined_in(piece, True))
            ]


def _sentence(homes: dict[str, list[str]], environment: BuildEnvironment) -> nodes.Node:
    line = nodes.paragraph("", "The code above also uses, from the web edition: ")
    for page, names in homes.items():
        line += nodes.literal("", ", ".join(names))
        line += nodes.Text(f" ({environment.titles[page].astext().split('. ')[0]})")
        line += nodes.Text("." if page == list(homes)[-1] else "; ")
    return nodes.container("", line, classes=["elsewhere"])


def list_names(book: nodes.document, environment: BuildEnvironment) -> None:
    """A name has the page of its chunk, or of the sentence that says where that is."""
    places: dict[str, list[str]] = defaultdict(list)
    told, anchors = set(), (f"code-{i}" for i in count())

    for page in pages(book):
        homes = defaultdict(list)
        for block in page.findall(nodes.literal_block):
            block["ids"].append(anchor := next(anchors))
            for name in defined_in(block["piece"]) if "piece" in block else ():
                places[name].append(
                    rf"\textbf{{\pageref{{{page['docname']}:{anchor}}}}}"
                )
            for name, home in block.get("unprinted", ()):
                if (name, home) not in told:
                    told.add((name, home))
                    homes[home].append(name)
        if homes:
            page += (sentence := _sentence(homes, environment))
            sentence[0].insert(0, label(anchor := next(anchors)))
            for name in chain(*homes.values()):
                places[name].append(rf"\pageref{{{anchor}}}")
    for box in boxes(book, "code-names"):
        box[:] = [
            raw(f"{name}, {', '.join(places[name])}".replace("_", r"\_") + r"\par ")
            for name in sorted(places, key=str.lower)
            if name[0] != "_"
        ]
