"""`moonmaj draw`: choose the view and the format, and write the picture."""

import re
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from ...bijections.catalogue import trace
from ...objects.arc_diagrams import arcs
from ...objects.fillings import Filling
from ...objects.translations import to_set_partition
from ..drawing.diagrams import draw, draw_arcs, gallery
from ..drawing.picture import Picture
from ..drawing.views import draw_chains, draw_graph, draw_rectangles
from ..drawing.ytableau import ytableau
from ..files import write_whole
from .commands import chosen_map
from .sources import named_fillings, require_no_input

FORMAT_OF_SUFFIX = {".svg": "svg", ".tex": "tikz", ".tikz": "tikz"}
NOT_IN_YTABLEAU = "caption chains rectangles arcs trace inverse shape steps columns"


def _chosen_steps(text: str | None) -> str | list[int] | None:
    if text is None or text.isalpha():
        return text
    if not re.fullmatch(r"[0-9]+([, ]+[0-9]+)*", text):
        raise ValueError(f"--steps takes moves, or numbers such as 2,5; not {text!r}")
    return list(map(int, re.findall("[0-9]+", text)))


def _picture(filling: Filling, options: Namespace) -> Picture:
    if options.trace:
        function, extra = chosen_map(options.trace, options)
        watched = trace(function, filling, *extra)
        return draw(watched, options.caption, steps=_chosen_steps(options.steps))
    if options.inverse or options.shape or options.steps is not None:
        raise ValueError("--inverse, --shape and --steps go with --trace")
    if options.rectangles:
        return gallery([draw(filling, options.caption), draw_rectangles(filling)])
    if options.chains:
        return draw_chains(filling, options.chains, options.caption)
    if options.arcs and options.partition is not None:
        links, size = arcs(to_set_partition(filling)), filling.shape.height + 1
        return draw_arcs(links, options.caption, size=size)
    if options.arcs:
        return draw_graph(filling, options.caption)
    return draw(filling.shape if options.blank else filling, options.caption)


def _ytableaux(options: Namespace) -> str:
    for view in NOT_IN_YTABLEAU.split():
        if getattr(options, view):
            raise ValueError(f"--{view} does not go with --format ytableau; use tikz")
    return "\n".join(
        ytableau(M.shape if options.blank else M) for M in named_fillings(options)
    )


def draw_command(options: Namespace) -> Iterator[str]:
    path = None if options.output in (None, "-") else options.output
    suffix = ".svg" if path is None else Path(path).suffix.lower()
    form = options.format or FORMAT_OF_SUFFIX.get(suffix)
    if form is None:
        raise ValueError(f"-o {path} must end in .svg or .tex, or have a --format")
    if options.scale is not None and form != "tikz":
        raise ValueError("--scale is only for TikZ")
    if form == "ytableau":
        text = _ytableaux(options)
    else:
        pictures = (_picture(M, options) for M in named_fillings(options))
        picture = gallery(pictures, options.columns)
        scale = 1 if options.scale is None else options.scale
        text = picture.svg() if form == "svg" else picture.tikz(scale=scale)
    if path is not None:
        require_no_input(path, text, options)
        write_whole(path, text)
    else:
        yield text.rstrip("\n")
