"""A picture: panels in reading order, which can be written as SVG or TikZ."""

from collections.abc import Iterator
from dataclasses import dataclass

from .marks import Panel, Point, layout
from .svg import svg_element, svg_file
from .tikz import tikz_picture


@dataclass(frozen=True, repr=False)
class Picture:
    r"""Panels in reading order. Jupyter shows it; `svg` and `tikz` write it out.

    `draw` and its relatives make one. `panels` holds its parts, and `layout` places
    them. If `is_trace` is true, the book's pages show them one at a time. To save
    one, use `Path("m.svg").write_text(picture.svg(), "utf-8")`.

    >>> picture: Picture = draw(from_word([1, 3, 2]))
    >>> picture.svg()[:4], picture.tikz()[:19]
    ('<svg', '\\begin{tikzpicture}')
    """

    panels: tuple[Panel, ...]
    is_trace: bool = False

    def __repr__(self) -> str:
        return f"<Picture of {len(self.panels)} panel(s)>"

    def layout(self, width: float) -> Iterator[tuple[Point, Panel]]:
        """Each panel with the place of its corner, in lines of this many cells."""
        return layout(self.panels, width)

    def svg(self) -> str:
        """The text of an SVG file."""
        return svg_file(self.panels)

    def tikz(self) -> str:
        """A `tikzpicture`, for a document that loads the package `tikz`."""
        return tikz_picture(self.panels)

    _repr_svg_ = svg


def panels_html(picture: Picture) -> str:
    """An element per panel, so that a page can wrap them or step through them."""
    elements = "".join(map(svg_element, picture.panels))
    return f'<div class="panels{" steps" * picture.is_trace}">{elements}</div>'
