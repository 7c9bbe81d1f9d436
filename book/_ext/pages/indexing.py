"""What goes into Sphinx's index: defined terms and symbols, and the people named."""

import re
from collections import defaultdict
from functools import cache
from itertools import chain
from typing import Any

from docutils import nodes
from pybtex.database import parse_file
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.transforms import SphinxTransform
from sphinx.util.docutils import ReferenceRole

# Their works are cited by way of others, so the bibliography does not have them.
SECOND_HAND = ("de Mier", "Haglund", "Loehr", "Rubey")
MANUAL = ("reference/", "playground")


def entries(names: list[str], place: str, main: str = "") -> addnodes.index:
    return addnodes.index(
        entries=[("single", name, place, main, None) for name in names]
    )


class Defined(ReferenceRole):
    """{dfn}`slab`, {dfn}`$\\prec$` or {dfn}`left <cell; left | left cell>`."""

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        parts = [
            nodes.math(part, part) if i % 2 else nodes.Text(part)
            for i, part in enumerate(self.title.split("$"))
            if part
        ]
        is_symbol = all(isinstance(part, nodes.math) for part in parts)
        term = (nodes.inline if is_symbol else nodes.emphasis)("", "", *parts)
        place = "term-" + nodes.make_id(self.target.partition(" | ")[0])
        while place in (known := self.inliner.document.ids):
            place += "-2"
        term["ids"], known[place] = [place], term
        names = re.sub(r"\$(.+?)\$", r"\\(\1\\)", self.target).split(" | ")
        self.env.domains["std"].anonlabels.setdefault(place, (self.env.docname, place))
        return [entries(names, place, "main"), term], []


@cache
def _people(path: str) -> dict[str, list[str]]:
    """For each work, the entries of its authors and editors. A body has no entry."""
    return {
        key: [
            f"{person.rich_last_names[0]}, {' '.join(person.bibtex_first_names)}"
            for person in chain(*work.persons.values())
            if person.first_names
        ]
        for key, work in parse_file(path).entries.items()
    }


class IndexPeople(SphinxTransform):
    """Each person has an entry where a page first names or cites them."""

    default_priority = 410

    def apply(self, **kwargs: Any) -> None:
        page = self.env.docname
        if page.startswith(MANUAL) and "bibliography" not in page:
            return
        works, met = _people(self.config.bibtex_bibfiles[0]), set()
        for paragraph in list(self.document.findall(nodes.paragraph)):
            if new := sorted(_named_in(paragraph, works) - met):
                met.update(new)
                place = f"index-{self.env.new_serialno('index')}"
                paragraph["ids"].append(place)
                paragraph.append(entries(new, place))
                paragraph[-1]["of_people"] = True


def _named_in(paragraph: nodes.paragraph, works: dict[str, list[str]]) -> set[str]:
    """A surname alone counts only if nobody else has it."""
    bearers = defaultdict(set)
    for person in chain(SECOND_HAND, *works.values()):
        bearers[person.partition(",")[0]].add(person)
    text = " ".join(paragraph.astext().split())
    links = paragraph.findall(addnodes.pending_xref)
    named = {person for link in links for person in works.get(link["reftarget"], ())}
    for surname, people in bearers.items():
        if len(people) == 1 and re.search(rf"\b{surname}\b", text):
            named |= people
    return named


def anchor_terms_at_paragraphs(app: Sphinx, tree: nodes.document, page: str) -> None:
    """On the web, a link to a term shows its definition from the start."""
    if app.builder.format != "html":
        return
    for paragraph in tree.findall(nodes.paragraph):
        for part in paragraph.findall(nodes.Inline):
            if part["ids"] and part["ids"][0].startswith("term-"):
                paragraph["ids"].append(part["ids"].pop())


def finish_index(
    app: Sphinx, page: str, template: str, context: Any, tree: Any
) -> None:
    """Sphinx would order an entry's links by their addresses."""
    if page != "genindex":
        return
    context["has_maths_elements"] = True
    order = list(app.env.collect_relations())
    for _, group in context["genindexentries"]:
        for _, (links, subentries, _) in group:
            for some in links, *(sublinks for _, sublinks in subentries):
                some.sort(key=lambda link: order.index(link[1].partition(".html")[0]))


def setup(app: Sphinx) -> None:
    app.add_role("dfn", Defined(), override=True)
    app.add_transform(IndexPeople)
    app.connect("doctree-resolved", anchor_terms_at_paragraphs)
    app.connect("html-page-context", finish_index, priority=400)
