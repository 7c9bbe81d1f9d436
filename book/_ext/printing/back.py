"""The solutions go to the back of the book, linked both ways."""

from docutils import nodes
from sphinx import addnodes

from printing.tree import label, pages, raw, section


def send_to_the_back(book: nodes.document) -> None:
    whole, solutions = book.next_node(nodes.section), section("Solutions")
    for page in pages(book):
        if taken := _solutions(page):
            # Under its page's name, a label is still what the links expect.
            solutions += addnodes.start_of_file("", *taken, docname=page["docname"])
    chapters = [solutions] if len(solutions) > 1 else []
    # Sphinx lists the works cited at the very end, so their page has to be there.
    listing = {citation["docname"] for citation in book.findall(nodes.citation)}
    for page in pages(book):
        if page["docname"] in listing:
            whole.remove(page)
            chapters.append(page)
    whole.extend(chapters)


def _title(page: nodes.Element) -> str:
    return page.next_node(nodes.title).astext()


def _line(*content: nodes.Node) -> nodes.paragraph:
    return nodes.paragraph("", "", *content)


def _inline(latex: str) -> nodes.inline:
    return nodes.inline("", "", raw(latex))


def _solutions(page: nodes.Element) -> list[nodes.Node]:
    number = _title(page).partition(". ")[0]
    taken: list[nodes.Node] = []
    for i, box in enumerate(list(page.findall(nodes.container))):
        if "exercise" in box["classes"]:
            exercise = box
        if box.get("kind") != "solution":
            continue
        here, there = (f"{page['docname']}::{end}-{i}" for end in ("asked", "solved"))
        name = exercise.next_node(nodes.strong).astext().rstrip(".")
        exercise.insert(0, label(here))
        _point_to_solution(box, there)
        if not (box.children and isinstance(box[0], nodes.paragraph)):
            box.insert(0, _line())
        lead = nodes.strong("", f"{number}, {name}")
        box[0][:0] = [lead, _inline(rf"\backto{{{here}}}")]
        box.insert(0, label(there))
        box["classes"] = ["solution"]
        taken.append(box)
    return taken


def _point_to_solution(box: nodes.container, name: str) -> None:
    """The pointer ends the exercise's last line, if it ends in prose."""
    before = [n for n in box.parent[: box.parent.index(box)] if n.tagname != "raw"]
    pointer = _inline(rf"\solutionon{{{name}}}")
    if isinstance(before[-1], nodes.paragraph):
        before[-1].append(pointer)
        box.parent.remove(box)
    else:
        box.parent.replace(box, _line(pointer))
