"""Each of the paper's claims fails of a fault that breaks one thing that it asserts.

The faults replace the names that `claims` looks up when it is called, and never
something behind its memory, which would keep the wrong answer for later tests.
"""

from itertools import accumulate

import pytest

import literal
from moonmaj import PAPER_CLAIMS, Filling, Fillings, Moon, phi, tau
from moonmaj.base.checks import verdict
from moonmaj.bijections import column_moves, psi
from moonmaj.bijections.gamma import Region
from moonmaj.evidence import claims
from moonmaj.fast.expansion import expand
from moonmaj.objects.fillings import unchecked
from samples import FIGURE_2


def stack(lengths, ones):
    return Filling(Moon.from_lengths(lengths), ones)


def wrong_by_one(name):
    right = getattr(claims, name)
    return {name: lambda M: right(M) + 1}


def always(answer):
    return lambda *arguments: answer


def ne(M):
    return literal.chains(M)[0]


def h_by_place(F):
    """A wrong product, which fills the columns from the left whatever their lengths."""
    placed = accumulate(F.sums, initial=0)
    columns = zip(F.shape.column_lengths, placed, F.sums, strict=False)
    return expand([(length - before, s) for length, before, s in columns])


def forgetting_the_1s(F):
    """A wrong product, which takes only one cell away for each earlier column."""
    lengths = [F.shape.column_lengths[column - 1] for column, _, _ in F.turns]
    return expand([(lengths[j] - j, turn.s) for j, turn in enumerate(F.turns)])


HOLDS = {claim.name: claim.holds for claim in PAPER_CLAIMS}
WORD = stack([2, 2, 2], [2, 1, 2])
BORROWING = stack([3, 3, 3, 3, 2], [2, 3, 1, 3, 2])
ELSEWHERE = stack([2, 2, 2], [2, 2, 2])
SAME_SUMS_AS_TAU = stack([2, 2, 2], [1, 1, 2])
MEMBERS = list(Fillings.containing(FIGURE_2))

FAULTS = {
    ("Proposition 2.5", "by rectangles"): (FIGURE_2, wrong_by_one("maj_by_rectangles")),
    ("Proposition 2.5", "by columns"): (FIGURE_2, wrong_by_one("maj_by_columns")),
    ("Proposition 2.5", "fast"): (FIGURE_2, wrong_by_one("maj")),
    ("Proposition 3.1", "by rows"): (WORD, wrong_by_one("maj_by_rows")),
    ("Theorem 4.1", "multiplicities"): (MEMBERS, {"product_of": always([1] * 7)}),
    ("Corollary 4.3", "a moon"): (MEMBERS, {"product_of": h_by_place}),
    ("Corollary 4.3", "maj"): (MEMBERS, wrong_by_one("maj")),
    ("Theorem 4.4", "degree"): (MEMBERS, {"product_of": always([36])}),
    ("Theorem 4.5", "maj"): (MEMBERS, wrong_by_one("maj")),
    ("Theorem 4.5", "ne"): (MEMBERS, wrong_by_one("ne")),
    ("Theorem 5.4", "leaves the set"): (
        WORD,
        {"phi": always(ELSEWHERE), "phi_inverse": always(WORD)},
    ),
    ("Theorem 5.4", "is not undone"): (WORD, {"phi_inverse": always(ELSEWHERE)}),
    ("Lemma 5.6", "another column"): (
        stack([2, 2], [1, 2]),
        {"phi": always(stack([2, 2], [2, 2]))},
    ),
    ("Lemma 5.6", "another t"): (
        stack([2, 2, 1], [2, 1, 1]),
        {"phi": always(stack([2, 2, 1], [2, 2, 1]))},
    ),
    ("Theorem 5.7", "moves nothing"): (WORD, {"phi": lambda M: M}),
    ("Lemma 5.8", "other descents"): (
        WORD,
        {"tau": always(SAME_SUMS_AS_TAU), "tau_inverse": always(WORD)},
    ),
    ("Lemma 5.8", "other sums"): (
        WORD,
        {"tau": lambda M: M, "tau_inverse": lambda M: M},
    ),
    ("Lemma 5.8", "is not undone"): (WORD, {"tau_inverse": always(ELSEWHERE)}),
}
LEMMAS = {  # test_lemmas_can_fail.py takes these apart
    "Lemma 5.2, repaired": ("swap", always(None)),
    "Proposition 5.3": ("swap", always(None)),
    "Lemma 5.5": ("split", always(([], []))),
    "Properties 1 to 4": ("swap", always(None)),
}
BIJECTIONS = {
    "Proposition 5.9": (column_moves, column_moves.to_stack_keeping_maj, literal.maj),
    "Proposition 5.10": (column_moves, column_moves.to_stack_keeping_ne, ne),
    "Theorem 5.11": (psi, psi.psi, literal.maj),
}


def test_every_claim_has_a_fault_here():
    assert {name for name, _ in FAULTS} | {*LEMMAS, *BIJECTIONS} == set(HOLDS)


@pytest.mark.parametrize(("name", "fault"), FAULTS)
def test_a_claim_fails_of_one_fault(monkeypatch, name, fault):
    case, replacements = FAULTS[name, fault]
    assert HOLDS[name](case) is True
    for replaced, wrong in replacements.items():
        monkeypatch.setattr(claims, replaced, wrong)
    assert HOLDS[name](case) is False


def test_the_wrong_maps_are_wrong_in_the_way_that_their_names_say():
    assert ELSEWHERE.sums != phi(WORD).sums
    assert SAME_SUMS_AS_TAU.sums == tau(WORD).sums
    assert literal.maj(SAME_SUMS_AS_TAU) != literal.maj(WORD) != ne(WORD)


def test_an_image_with_a_1_outside_the_shape_is_refused(monkeypatch):
    M = stack([2, 1], [2, 1])
    monkeypatch.setattr(claims, "phi", always(unchecked(M.shape, (1, 2))))
    monkeypatch.setattr(claims, "phi_inverse", always(M))
    assert HOLDS["Theorem 5.4"](M) is False


@pytest.mark.parametrize(
    ("lengths", "sums", "wrong"),
    [
        ([2, 2, 2, 2], [1, 3], forgetting_the_1s),
        ([2, 2, 2, 2], [3, 1], forgetting_the_1s),
        ([3, 3, 3, 3, 1], [1, 1, 3], forgetting_the_1s),
        ([2, 2, 1], [2, 1], h_by_place),
    ],
)
def test_corollary_4_3_fails_on_a_stack(monkeypatch, lengths, sums, wrong):
    members = list(Fillings(Moon.from_lengths(lengths), sums))
    assert HOLDS["Corollary 4.3"](members) is True
    monkeypatch.setattr(claims, "product_of", wrong)
    assert HOLDS["Corollary 4.3"](members) is False


@pytest.mark.parametrize("name", ["Theorem 4.1", "Theorem 4.4"])
def test_the_product_formula_fails_of_a_missing_member(name):
    assert HOLDS[name](MEMBERS[1:]) is False


@pytest.mark.parametrize("name", LEMMAS)
def test_a_lemma_fails_of_a_faulty_region_unless_there_is_no_1(monkeypatch, name):
    assert HOLDS[name](BORROWING) is True
    monkeypatch.setattr(Region, *LEMMAS[name])
    assert HOLDS[name](BORROWING) is False
    assert verdict(HOLDS[name], stack([2, 1], [None, None])) is None


@pytest.mark.parametrize("fault", ["leaves the set", "collides", "changes the value"])
@pytest.mark.parametrize("name", BIJECTIONS)
def test_a_bijection_fails_of_one_fault(monkeypatch, name, fault):
    module, function, statistic = BIJECTIONS[name]
    assert HOLDS[name](MEMBERS) is True
    images = {M: function(M) for M in MEMBERS}
    one, alike = [M for M in MEMBERS if statistic(M) == 1][:2]
    unlike = next(M for M in MEMBERS if statistic(M) == 2)
    if fault == "leaves the set":  # an empty row changes no statistic
        rows, ones = images[one].shape.rows, images[one].ones
        images[one] = Filling(Moon([*rows, rows[-1]]), [*ones, None])
    elif fault == "collides":
        images[one] = images[alike]
    else:
        images[one], images[unlike] = images[unlike], images[one]
    monkeypatch.setattr(module, "run", lambda steps, M: images[M])
    assert HOLDS[name](MEMBERS) is False


@pytest.mark.parametrize("name", ["Proposition 5.9", "Proposition 5.10"])
def test_a_map_to_the_stack_must_be_onto(name):
    assert HOLDS[name](MEMBERS[1:]) is False
