"""One value of each kind that users may pickle, made by the present release."""

import moonmaj
from moonmaj import Filling, Fillings, Moon, Rectangle, maj, ne

SHAPE = Moon([(2, 3), (2, 3), (1, 5), (1, 6), (1, 6), (1, 6), (2, 4)])
M = Filling(SHAPE, [3, 3, None, 5, 1, 4, 2])
SMALL = Filling([(1, 2), (1, 3), (1, 3)], [2, 3, 1])


def same(filling):
    return maj(filling) == ne(filling)


def nonnegative(filling):
    return maj(filling) >= 0


def divides(filling):
    return 1 / maj(filling) > 0


def on_rectangles():
    return moonmaj.Claim("nonnegative", nonnegative, False, lambda S: S.is_rectangle)


MAKERS = {
    "shape": lambda: SHAPE,
    "rectangle": lambda: Rectangle(1, 2, 3, 4),
    "filling": lambda: M,
    "set": lambda: Fillings.containing(M),
    "turn": lambda: Fillings.containing(M).turns[1],
    "graph": lambda: moonmaj.to_graph(moonmaj.from_word([2, 1])),
    "trace": lambda: moonmaj.trace(moonmaj.psi, SMALL),
    "report of success": lambda: moonmaj.search(on_rectangles(), 2, 2),
    "report of a counterexample": lambda: moonmaj.search(same, 3, 3),
    "report of two distributions": lambda: moonmaj.search(
        moonmaj.equidistributed(maj, lambda N: len(N.cells)), 2, 2
    ),
    "report of an error": lambda: moonmaj.search(divides, 2, 2),
    "report of a probe": lambda: moonmaj.probe(nonnegative, 3, 3, tries=5),
    "picture": lambda: moonmaj.gallery(
        [
            moonmaj.draw(SMALL, "a caption", shade=Rectangle(2, 3, 1, 3)),
            moonmaj.draw_arcs([(1, 3), (2, 4)]),
        ]
    ),
    "claim": lambda: moonmaj.Claim("positive", maj),
    "product": lambda: moonmaj.product_form(Fillings.containing(M)),
}
