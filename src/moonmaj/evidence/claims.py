# Tangled from book/beyond/9-testing.md. Edit that, or `make stitch`.
"""The paper's claims about fillings, as tests."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from operator import attrgetter

from ..bijections import phi as stack_bijection
from ..bijections.column_moves import (
    tau,
    tau_inverse,
    to_stack_keeping_maj,
    to_stack_keeping_ne,
)
from ..bijections.delta import phi_inverse
from ..bijections.psi import psi
from ..fast.counting import count
from ..fast.expansion import maj_counts
from ..fast.sweeps import maj, ne
from ..formula.product import permute_columns
from ..objects.descents import descents
from ..objects.fillings import Filling, Fillings
from ..objects.major_index import maj_by_columns, maj_by_rectangles
from ..objects.translations import maj_by_rows, to_word
from .delta_properties import four_properties
from .gamma_lemmas import lemma_5_2, proposition_5_3
from .search import Claim, Statistic, equidistributed
from .stack_lemmas import lemma_5_5, maximal_cells

Map = Callable[[Filling], Filling]
is_stack = attrgetter("is_left_aligned")

# The claims about one set ask the same questions, so recent answers are kept.
phi = lru_cache(maxsize=1024)(stack_bijection.phi)
set_of = lru_cache(maxsize=1)(Fillings.containing)
product_of = lru_cache(maxsize=2)(maj_counts)


def definitions_agree(filling: Filling) -> bool:
    return maj_by_rectangles(filling) == maj_by_columns(filling) == maj(filling)


def rows_give_maj(filling: Filling) -> bool:
    return maj_by_rows(filling) == maj(filling)


def if_any_1(holds: Callable[[Filling], bool], filling: Filling) -> bool:
    return not any(filling.ones) or holds(filling)


def phi_is_undone(filling: Filling) -> bool:
    image = phi(filling)
    return image in Fillings.containing(filling) and phi_inverse(image) == filling


def phi_keeps_records(filling: Filling) -> bool:
    return maximal_cells(phi(filling)) == maximal_cells(filling)


def phi_turns_maj_into_ne(filling: Filling) -> bool:
    return ne(phi(filling)) == maj(filling)


def tau_keeps_descents(filling: Filling) -> bool:
    image = tau(filling)
    kept = descents(to_word(image)) == descents(to_word(filling))
    return kept and tau_inverse(image) == filling


def has_product_formula(statistic: Statistic, members: list[Filling]) -> bool:
    counts = product_of(set_of(members[0]))
    return Counter(map(statistic, members)) == dict(enumerate(counts))


def same_product_as_stack(members: list[Filling]) -> bool:
    fillings = set_of(members[0])
    return product_of(fillings) == product_of(on_stack(fillings))


@lru_cache(maxsize=1)
def on_stack(fillings: Fillings) -> Fillings:
    """F(𝓝, s′; A): each column of the left part moves past those at least as long."""
    order, lengths = list(range(fillings.shape.width)), fillings.shape.column_lengths
    for _ in fillings.shape.left_part:
        moving = order.pop(0)
        order.insert(sum(lengths[c] >= lengths[moving] for c in order), moving)
    return permute_columns(fillings, [column + 1 for column in order])


def carries(
    function: Map, before: Statistic, after: Statistic, members: list[Filling]
) -> bool:
    """Whether f, g or ψ is a bijection, and turns one statistic into the other."""
    source = set_of(members[0])
    target = source if function is psi else on_stack(source)
    images = list(map(function, members))
    return (
        all(image in target for image in images)
        and len({image.ones for image in images}) == len(members) == count(target)
        and list(map(after, images)) == list(map(before, members))
    )


PAPER_CLAIMS = (
    Claim("Proposition 2.5", definitions_agree),
    Claim("Proposition 3.1", rows_give_maj, False, attrgetter("is_top_aligned")),
    Claim("Theorem 4.1", partial(has_product_formula, maj), True),
    Claim("Corollary 4.3", same_product_as_stack, True),
    Claim("Theorem 4.4", partial(has_product_formula, ne), True),
    replace(equidistributed(maj, ne), name="Theorem 4.5"),
    Claim("Lemma 5.2, repaired", partial(if_any_1, lemma_5_2), False, is_stack),
    Claim("Proposition 5.3", partial(if_any_1, proposition_5_3), False, is_stack),
    Claim("Theorem 5.4", phi_is_undone, False, is_stack),
    Claim("Lemma 5.5", partial(if_any_1, lemma_5_5), False, is_stack),
    Claim("Lemma 5.6", phi_keeps_records, False, is_stack),
    Claim("Theorem 5.7", phi_turns_maj_into_ne, False, is_stack),
    Claim("Lemma 5.8", tau_keeps_descents, False, attrgetter("is_rectangle")),
    Claim("Proposition 5.9", partial(carries, to_stack_keeping_maj, maj, maj), True),
    Claim("Proposition 5.10", partial(carries, to_stack_keeping_ne, ne, ne), True),
    Claim("Theorem 5.11", partial(carries, psi, maj, ne), True),
    Claim("Properties 1 to 4", partial(if_any_1, four_properties), False, is_stack),
)
