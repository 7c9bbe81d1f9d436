"""From shapes, fillings and traces to SVG and TikZ."""

from .diagrams import draw, draw_arcs, gallery
from .histograms import draw_distribution
from .picture import Picture

__all__ = ["Picture", "draw", "draw_arcs", "draw_distribution", "gallery"]
