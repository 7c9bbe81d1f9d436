"""What the web folds goes to the back of the book, linked both ways."""

from docutils import nodes
from sphinx import addnodes

from printing.tree import boxes, label, pages, part, raw, section


def send_to_the_back(book: nodes.document) -> None:
    whole, chapters = book.next_node(nodes.section), []
    takers = {"Solutions": _solutions, "The chapters’ housekeeping": _housekeeping}
    for title, take in takers.items():
        chapter = section(title)
        for page in pages(book):
            if taken := take(page):
                # Under its page's name, a label is still what the links expect.
                moved = addnodes.start_of_file(docname=page["docname"])
                moved += section(_title(page), *taken)
                chapter += moved
        if len(chapter) > 1:
            chapters.append(chapter)
    # Sphinx lists the works cited at the very end, so their page has to be there.
    listing = {citation["docname"] for citation in book.findall(nodes.citation)}
    for page in pages(book):
        if page["docname"] in listing:
            whole.remove(page)
            chapters.append(page)
    whole.extend([part("At the back"), *chapters])


def _title(page: nodes.Element) -> str:
    return page.next_node(nodes.title).astext()


def _folded(tree: nodes.Element, kind: str) -> list[nodes.container]:
    return [box for box in boxes(tree, "folded") if box["kind"] == kind]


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


def _housekeeping(page: nodes.Element) -> list[nodes.Node]:
    taken: list[nodes.Node] = []
    for i, box in enumerate(_folded(page, "housekeeping")):
        here, there = (f"{page['docname']}::{end}-{i}" for end in ("left", "kept"))
        summary = box["summary"].rstrip(".")
        place = box.parent if _is_alone_under_a_heading(box) else box
        for target in list(page.findall(nodes.target)):
            if target.get("refid") in place["ids"]:  # it would repeat a label below
                target.parent.remove(target)
        pointer = _line(
            _inline(rf"\housekeepingon{{{there}}}"), nodes.Text(summary + ".")
        )
        place.parent.replace(
            place, nodes.container("", label(here), pointer, classes=["pointer"])
        )
        lead = _line(nodes.strong("", summary), _inline(rf"\backto{{{here}}}"))
        taken += [nodes.target(ids=place["ids"]), label(there), lead, *box.children]
    return taken


def _is_alone_under_a_heading(box: nodes.container) -> bool:
    unseen = (nodes.title, nodes.raw, nodes.Invisible)
    seen = [node for node in box.parent if not isinstance(node, unseen)]
    return seen == [box] and isinstance(box.parent.parent, nodes.section)
