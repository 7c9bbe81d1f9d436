# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""How shapes, fillings and traces show themselves in a notebook."""

from typing import Any


def as_svg(thing: Any) -> str | None:
    """None, for what is too large to draw, makes Jupyter show the text."""
    from ..tools.drawing import draw

    try:
        return draw(thing).svg()
    except ValueError:
        return None
