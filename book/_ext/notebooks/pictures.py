"""A figure's panels, as images that a Markdown cell carries with it.

They are PNG in a data address, the form in which Colab itself stores an image. It shows
neither SVG nor attachments, and markdown-it, which VS Code uses, refuses SVG too.
"""

import re
from base64 import b64encode
from textwrap import wrap
from xml.etree.ElementTree import fromstring

from matplotlib import get_data_path
from resvg_py import svg_to_bytes

from notebooks.inline import escape

FONTS = "DejaVuSans", "STIXGeneral"
ZOOM = 1.25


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
    png = svg_to_bytes(
        svg,
        background="#fff",
        zoom=ZOOM,
        skip_system_fonts=True,
        font_files=[f"{get_data_path()}/fonts/ttf/{name}.ttf" for name in FONTS],
        sans_serif_family="DejaVu Sans",
    )
    return f"![{description}](data:image/png;base64,{b64encode(png).decode()})"
