# Tangled from book/beyond/9-testing.md. Edit that, or `make stitch`.
# Checksum 579d0053, so that `make tangle` can spare an edit.
"""The paper's claims about fillings, as tests."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial, wraps
from operator import attrgetter
from typing import Any, SupportsInt, TypeVar

from ..bijections import phi as stack_bijection
from ..bijections.column_moves import (
    tau,
    tau_inverse,
    to_stack_keeping_maj,
    to_stack_keeping_ne,
)
from ..bijections.delta import phi_inverse
from ..bijections.psi import psi
from ..fast.expansion import expand
from ..fast.sweeps import maj, ne
from ..formula.product import permute_columns
from ..objects.descents import descents
from ..objects.fillings import Filling, Fillings
from ..objects.major_index import maj_by_columns, maj_by_rectangles
from ..objects.shapes import Moon
from ..objects.translations import maj_by_rows, to_word
from .delta_properties import four_properties
from .gamma_lemmas import lemma_5_2, proposition_5_3
from .search import Claim, Statistic
from .stack_lemmas import lemma_5_5, maximal_cells

Item = TypeVar("Item")
Answer = TypeVar("Answer")
Map = Callable[[Filling], Filling]
is_stack = attrgetter("is_left_aligned")


# ⟨Remember recent answers⟩
def _remember(function: Callable[[Item], Answer]) -> Callable[[Item], Answer]:
    """The claims ask the same about the same objects, which are slow to hash."""
    known: dict[int, tuple[Item, Answer]] = {}

    @wraps(function)
    def remembering(item: Item) -> Answer:
        if (entry := known.get(id(item))) is None:
            if len(known) > 4096:
                known.clear()
            entry = known[id(item)] = item, function(item)  # the item keeps its id
        return entry[1]

    return remembering


phi = _remember(stack_bijection.phi)
set_of = _remember(Fillings.containing)
_maj, _ne = _remember(maj), _remember(ne)
_members: Callable[[Fillings], list[Filling]] = _remember(list)
_set = lru_cache(maxsize=4096)(Fillings)  # many moons have the same stack
_product = lru_cache(maxsize=4096)(expand)


def _quick(statistic: Statistic) -> Callable[[Filling], Any]:
    return _maj if statistic is maj else _ne if statistic is ne else statistic


@_remember
def product_of(fillings: Fillings) -> Sequence[SupportsInt]:
    factors = [(h, s) for _, h, s in fillings.turns if 0 != s != h]
    return _product(tuple(factors)) if fillings else []


@_remember
def _exponents(fillings: Fillings) -> list[int]:
    """Each k, as many times as the product has qᵏ."""
    return [k for k, n in enumerate(product_of(fillings)) for _ in range(int(n))]


# ⟨Claims about one filling⟩
def definitions_agree(filling: Filling) -> bool:
    return maj_by_rectangles(filling) == maj_by_columns(filling) == _maj(filling)


def rows_give_maj(filling: Filling) -> bool:
    return maj_by_rows(filling) == _maj(filling)


def if_any_1(holds: Callable[[Filling], bool], filling: Filling) -> bool:
    return not any(filling.ones) or holds(filling)


def phi_is_undone(filling: Filling) -> bool:
    image = Filling(phi(filling).shape, phi(filling).ones)  # are its 1s in the shape?
    return image in Fillings.containing(filling) and phi_inverse(image) == filling


def phi_keeps_records(filling: Filling) -> bool:
    return maximal_cells(phi(filling)) == maximal_cells(filling)


def phi_turns_maj_into_ne(filling: Filling) -> bool:
    return ne(phi(filling)) == _maj(filling)


def tau_keeps_descents(filling: Filling) -> bool:
    image = tau(filling)
    kept = descents(to_word(image)) == descents(to_word(filling))
    return kept and tau_inverse(image) == filling


# ⟨Claims about a set⟩
def has_product_formula(statistic: Statistic, members: list[Filling]) -> bool:
    return sorted(map(_quick(statistic), members)) == _exponents(set_of(members[0]))


def maj_and_ne_agree(members: list[Filling]) -> bool:
    return sorted(map(_maj, members)) == sorted(map(_ne, members))


def same_product_as_stack(members: list[Filling]) -> bool:
    fillings = set_of(members[0])
    return product_of(fillings) == product_of(on_stack(fillings))


@_remember
def on_stack(fillings: Fillings) -> Fillings:
    """F(𝓝, s′; A)."""
    stack, order = _stack_of(fillings.shape)
    return _set(stack, tuple([fillings.sums[c] for c in order]), fillings.empty_rows)


@lru_cache(maxsize=1)
def _stack_of(shape: Moon) -> tuple[Moon, list[int]]:
    """Each column of the left part moves past those at least as long."""
    order, lengths = list(range(shape.width)), shape.column_lengths
    for _ in shape.left_part:
        moving = order.pop(0)
        order.insert(sum(lengths[c] >= lengths[moving] for c in order), moving)
    unfilled = Fillings(shape, [0] * shape.width)
    return permute_columns(unfilled, [c + 1 for c in order]).shape, order


def carries(
    function: Map, before: Statistic, after: Statistic, members: list[Filling]
) -> bool:
    """Whether f, g or ψ is a bijection, and turns one statistic into the other."""
    target = members if function is psi else _members(on_stack(set_of(members[0])))
    unmet = {member.ones: member for member in target}
    after, before = _quick(after), _quick(before)
    for member in members:
        image = function(member)
        known = unmet.pop(image.ones, None)  # None if outside the set, or met before
        if known is None or known.shape.rows != image.shape.rows:
            return False
        if after(known) != before(member):
            return False
    return not unmet


# ⟨The table of claims⟩
PAPER_CLAIMS = (
    Claim("Proposition 2.5", definitions_agree),
    Claim("Proposition 3.1", rows_give_maj, False, attrgetter("is_top_aligned")),
    Claim("Theorem 4.1", partial(has_product_formula, maj), True),
    Claim("Corollary 4.3", same_product_as_stack, True),
    Claim("Theorem 4.4", partial(has_product_formula, ne), True),
    Claim("Theorem 4.5", maj_and_ne_agree, True),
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
"""A Claim for each of the paper's results about fillings.

`verify` tries them all by default.

>>> [claim.name for claim in PAPER_CLAIMS[:3]]
['Proposition 2.5', 'Proposition 3.1', 'Theorem 4.1']
"""
