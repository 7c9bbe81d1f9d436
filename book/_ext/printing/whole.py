"""Keep each picture, and each short piece of code, on one page."""

from docutils import nodes

from printing.tree import boxes, raw

SHORT = 18  # lines; a longer block that could not break would leave a large gap


def keep_whole(book: nodes.document) -> None:
    for kind in "picture", "chunk", "check", "statement":
        for box in boxes(book, kind):
            anchors = _take_anchors(box)
            if kind == "picture":
                _figure(box, anchors)
            elif kind != "statement" and _is_short(box):
                _wrap(box, "unbroken", anchors)
            else:
                box[:0] = anchors


def _take_anchors(box: nodes.container) -> list[nodes.Node]:
    """Left before the box, a label or an index entry could name the page before."""
    start = end = box.parent.index(box)
    while start and isinstance(box.parent[start - 1], nodes.Invisible):
        start -= 1
    anchors = box.parent[start:end]
    del box.parent[start:end]
    return anchors


def _is_short(box: nodes.container) -> bool:
    return len(box.astext().splitlines()) <= SHORT


def _wrap(box: nodes.container, environment: str, anchors: list[nodes.Node]) -> None:
    begin, end = (raw(rf"\{side}{{{environment}}}") for side in ("begin", "end"))
    box[:] = [begin, *anchors, *box, end]


def _figure(box: nodes.container, anchors: list[nodes.Node]) -> None:
    caption = box.index(boxes(box, "legend")[0])
    drawing, legend = box[:caption], box[caption:]
    box[:] = [raw(r"\wholefigure{%"), *drawing, raw("}{%"), *legend, raw("}")]
    # A picture in a proof or an exercise must not drift out of it.
    floats = isinstance(box.parent, nodes.section)
    _wrap(box, "floating" if floats else "unbroken", anchors)
