"""A figure's panels, as images that a Markdown cell carries with it."""

import re
from base64 import b64encode
from textwrap import wrap
from xml.etree.ElementTree import fromstring

from notebooks.inline import escape


def images(html: str) -> str:
    """Panels stand in a line, but each of a stepper's stands beside its note."""
    panels = re.findall(r"<svg\b.*?</svg>", html, re.DOTALL)
    if not re.search(r'class="[^"]*\bsteps\b', html):
        return " ".join(map(_image, panels))
    rows = (f"| {_image(svg)} | {_note(svg)} |" for svg in panels)
    return "\n".join(["| Step | What happens |", "|:-:|:--|", *rows])


def _note(svg: str) -> str:
    """In short lines, for a table would make room by shrinking the panel."""
    return "<br>".join(map(escape, wrap(fromstring(svg).get("data-note", ""), 60)))


def _image(svg: str) -> str:
    description = escape(fromstring(svg).get("aria-label", ""))
    # An image cannot take its ink from a dark theme, so it brings white paper.
    svg = svg.replace(">", '><rect width="100%" height="100%" fill="#fff"/>', 1)
    data = b64encode(svg.encode()).decode()
    return f"![{description}](data:image/svg+xml;base64,{data})"
