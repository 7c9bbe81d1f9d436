"""A picture: panels in reading order, which can be written as SVG or TikZ."""

from collections.abc import Iterator
from dataclasses import dataclass
from numbers import Real

from . import svg, tikz
from .marks import Panel, Point, layout


@dataclass(frozen=True, repr=False)
class Picture:
    r"""Panels in reading order. Jupyter shows it; `svg` and `tikz` write it out.

    `draw` and its relatives make one. `panels` holds its parts, and `layout` places
    them, in as many `columns` as `gallery` was given. If `is_trace` is true, the
    book's pages show them one at a time. To save one, use
    `Path("m.svg").write_text(picture.svg(), "utf-8")`.

    >>> picture: Picture = draw(from_word([1, 3, 2]))
    >>> picture.svg()[:4], picture.tikz()[:19]
    ('<svg', '\\begin{tikzpicture}')
    """

    panels: tuple[Panel, ...]
    is_trace: bool = False
    columns: int | None = None

    def __repr__(self) -> str:
        return f"<Picture of {len(self.panels)} panel(s)>"

    def layout(self, width: float) -> Iterator[tuple[Point, Panel]]:
        """Each panel with the place of its corner, in lines of this many cells."""
        return iter(layout(self.panels, width, self.columns))

    def svg(self) -> str:
        """The text of an SVG file."""
        return svg.svg_file(list(self.layout(svg.SHEET_WIDTH)))

    def tikz(self, *, scale: float = 1, escape: bool = True) -> str:
        """A `tikzpicture`, for a document that loads the package `tikz`.

        `scale` is from 0.1 to 10; panels still wrap at the width of an `article`. If
        `escape` is false, your captions and labels are TeX, and not plain text.
        """
        if not (isinstance(scale, Real) and 0.1 <= float(scale) <= 10):
            raise ValueError(f"the scale is a number from 0.1 to 10, not {scale!r}")
        panels = self.panels if escape else tuple(map(tikz.refitted, self.panels))
        placed = layout(panels, tikz.SHEET_WIDTH / float(scale), self.columns)
        return tikz.tikz_picture(placed, tikz.Style(float(scale), escape))

    _repr_svg_ = svg


def panels_html(picture: Picture) -> str:
    """An element per panel, so that a page can wrap them or step through them."""
    elements = "".join(map(svg.svg_element, picture.panels))
    grid = f' style="--columns: {picture.columns}"' if picture.columns else ""
    classes = "panels steps" if picture.is_trace else "panels"
    return f'<div class="{classes}"{grid}>{elements}</div>'
