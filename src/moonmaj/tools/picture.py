"""Where pickles of version 1.0 look for the parts of a picture."""

from .drawing.marks import Arc, Dot, Line, Panel, Text, Tint
from .drawing.picture import Picture

__all__ = ["Arc", "Dot", "Line", "Panel", "Picture", "Text", "Tint"]
