"""The ways to explain a filling in words or pictures."""

from collections.abc import Iterator

from ...objects.fillings import Filling, ne_chains, se_chains
from ...objects.major_index import maximal_rectangles, overlaps, rectangle_maj
from ...objects.shapes import Rectangle
from ...objects.translations import to_graph
from .diagrams import draw, draw_arcs, gallery, require_drawable
from .picture import Picture


def maj_terms(filling: Filling) -> Iterator[tuple[str, int, Rectangle]]:
    """The terms of Definition 2.2: a name, a sign and a rectangle."""
    rectangles = maximal_rectangles(filling.shape)
    for i, rectangle in enumerate(rectangles, 1):
        yield f"R{i}", +1, rectangle
    for i, rectangle in enumerate(overlaps(rectangles), 1):
        yield f"R{i} ∩ R{i + 1}", -1, rectangle


def signed_maj(filling: Filling, sign: int, rectangle: Rectangle) -> str:
    return f"{'+' if sign > 0 else '−'}{rectangle_maj(filling, rectangle)}"


def draw_rectangles(filling: Filling) -> Picture:
    require_drawable(filling.shape)  # before its rectangles are summed
    return gallery(
        draw(filling, f"{name}: {signed_maj(filling, sign, R)}", shade=R)
        for name, sign, R in maj_terms(filling)
    )


def draw_chains(filling: Filling, kind: str, caption: str = "") -> Picture:
    require_drawable(filling.shape)  # before its chains are listed
    chains = {"ne": ne_chains, "se": se_chains}[kind](filling)
    return draw(filling, caption or f"{kind} = {len(chains)}", chains=chains)


def draw_graph(filling: Filling, caption: str = "") -> Picture:
    left, right, links = to_graph(filling)
    return draw_arcs(links, caption, size=len(left) + len(right))
