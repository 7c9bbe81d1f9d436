"""From shapes, fillings and traces to SVG and TikZ."""

from .diagrams import draw, draw_arcs, gallery
from .histograms import draw_distribution
from .methods import add_display_methods
from .picture import Picture

__all__ = ["Picture", "draw", "draw_arcs", "draw_distribution", "gallery"]

add_display_methods()
