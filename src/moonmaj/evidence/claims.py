# Tangled from book/beyond/09-testing.md. Edit that, or `make stitch`.
# Checksum 8e5da827, so that `make tangle` can spare an edit.
"""The paper's claims about fillings, as tests."""

from collections import Counter
from collections.abc import Callable
from functools import lru_cache, partial
from operator import attrgetter

from ..base.checks import assume
from ..bijections import phi as stack_bijection
from ..bijections.column_moves import (
    tau,
    tau_inverse,
    to_stack_keeping_maj,
    to_stack_keeping_ne,
)
from ..bijections.delta import phi_inverse
from ..bijections.psi import psi
from ..fast.expansion import maj_counts
from ..fast.sweeps import maj, ne
from ..formula.product import permute_columns
from ..objects.descents import descents
from ..objects.fillings import Filling, Fillings
from ..objects.major_index import maj_by_columns, maj_by_rectangles
from ..objects.translations import maj_by_rows, to_word
from .delta_properties import four_properties
from .gamma_lemmas import lemma_5_2, proposition_5_3
from .search import Claim, Statistic
from .stack_lemmas import lemma_5_5, maximal_cells

is_stack = attrgetter("is_left_aligned")


# ⟨Remember recent answers⟩
set_of = lru_cache(maxsize=1)(Fillings.containing)
product_of = lru_cache(maxsize=4096)(maj_counts)
phi = lru_cache(maxsize=1024)(stack_bijection.phi)


@lru_cache(maxsize=1)
def _members_on_stack(fillings: Fillings) -> list[Filling]:
    return list(on_stack(fillings))


# ⟨Claims about one filling⟩
def definitions_agree(filling: Filling) -> bool:
    return maj_by_rectangles(filling) == maj_by_columns(filling) == maj(filling)


def rows_give_maj(filling: Filling) -> bool:
    return maj_by_rows(filling) == maj(filling)


def phi_is_undone(filling: Filling) -> bool:
    image = phi(filling)
    fits = all(filling.shape.has_cell(*cell) for cell in image.cells)
    return fits and image in set_of(filling) and phi_inverse(image) == filling


def phi_keeps_records(filling: Filling) -> bool:
    return maximal_cells(phi(filling)) == maximal_cells(filling)


def phi_turns_maj_into_ne(filling: Filling) -> bool:
    return ne(phi(filling)) == maj(filling)


def tau_keeps_descents(filling: Filling) -> bool:
    image = tau(filling)
    kept = descents(to_word(image)) == descents(to_word(filling))
    moved = image.sums == filling.sums[1:] + filling.sums[:1]
    return kept and moved and tau_inverse(image) == filling


# ⟨Claims about a set⟩
def has_product_formula(statistic: Statistic, members: list[Filling]) -> bool:
    coefficients = product_of(set_of(members[0]))
    return Counter(map(statistic, members)) == dict(enumerate(coefficients))


def maj_and_ne_agree(members: list[Filling]) -> bool:
    return sorted(map(maj, members)) == sorted(map(ne, members))


def same_product_as_stack(members: list[Filling]) -> bool:
    F = set_of(members[0])
    lengths, sums = F.shape.column_lengths, F.sums
    rising = sorted(F.shape.column_order, key=lambda c: (lengths[c - 1], sums[c - 1]))
    stacks = permute_columns(F, rising), permute_columns(F, rising[::-1])
    counted = Counter(map(maj, members))
    return all(counted == dict(enumerate(product_of(stack))) for stack in stacks)


def _same(images: list[Filling], members: list[Filling]) -> bool:
    return len(images) == len(members) and set(images) == set(members)


def f_keeps_maj(members: list[Filling]) -> bool:
    images = [to_stack_keeping_maj(M) for M in members]
    is_bijection = _same(images, _members_on_stack(set_of(members[0])))
    return is_bijection and list(map(maj, images)) == list(map(maj, members))


def g_keeps_ne(members: list[Filling]) -> bool:
    images = [to_stack_keeping_ne(M) for M in members]
    is_bijection = _same(images, _members_on_stack(set_of(members[0])))
    return is_bijection and list(map(ne, images)) == list(map(ne, members))


def psi_turns_maj_into_ne(members: list[Filling]) -> bool:
    images = [psi(M) for M in members]
    is_bijection = _same(images, members)
    return is_bijection and list(map(ne, images)) == list(map(maj, members))


def on_stack(fillings: Fillings) -> Fillings:
    """F(𝓝, s′; A), with the columns in the order that α leaves them in."""
    lengths, left = fillings.shape.column_lengths, fillings.shape.left_part
    columns = range(1, len(lengths) + 1)
    order = sorted(columns, key=lambda c: (-lengths[c - 1], c in left))
    return permute_columns(fillings, order)


# ⟨The table of claims⟩
def with_a_1(holds: Callable[[Filling], bool], filling: Filling) -> bool:
    assume(any(filling.ones))
    return holds(filling)


PAPER_CLAIMS = (
    Claim("Proposition 2.5", definitions_agree),
    Claim("Proposition 3.1", rows_give_maj, applies_to=attrgetter("is_top_aligned")),
    Claim("Theorem 4.1", partial(has_product_formula, maj), about_sets=True),
    Claim("Corollary 4.3", same_product_as_stack, about_sets=True),
    Claim("Theorem 4.4", partial(has_product_formula, ne), about_sets=True),
    Claim("Theorem 4.5", maj_and_ne_agree, about_sets=True),
    Claim("Lemma 5.2, repaired", partial(with_a_1, lemma_5_2), applies_to=is_stack),
    Claim("Proposition 5.3", partial(with_a_1, proposition_5_3), applies_to=is_stack),
    Claim("Theorem 5.4", phi_is_undone, applies_to=is_stack),
    Claim("Lemma 5.5", partial(with_a_1, lemma_5_5), applies_to=is_stack),
    Claim("Lemma 5.6", phi_keeps_records, applies_to=is_stack),
    Claim("Theorem 5.7", phi_turns_maj_into_ne, applies_to=is_stack),
    Claim("Lemma 5.8", tau_keeps_descents, applies_to=attrgetter("is_rectangle")),
    Claim("Proposition 5.9", f_keeps_maj, about_sets=True),
    Claim("Proposition 5.10", g_keeps_ne, about_sets=True),
    Claim("Theorem 5.11", psi_turns_maj_into_ne, about_sets=True),
    Claim("Properties 1 to 4", partial(with_a_1, four_properties), applies_to=is_stack),
)
"""A Claim for each of the paper's results about fillings.

`verify` tries them all by default.

>>> [claim.name for claim in PAPER_CLAIMS[:3]]
['Proposition 2.5', 'Proposition 3.1', 'Theorem 4.1']
"""
