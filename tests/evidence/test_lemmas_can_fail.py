"""Each part of a lemma fails of a forgery that leaves its other parts true."""

from itertools import product
from math import inf

import pytest

import literal
from moonmaj import Filling, Moon, gamma, trace
from moonmaj.bijections.boards import Trace
from moonmaj.evidence import delta_properties, gamma_lemmas, stack_lemmas
from moonmaj.evidence.delta_properties import four_properties
from moonmaj.evidence.gamma_lemmas import lemma_5_2, proposition_5_3
from moonmaj.evidence.stack_lemmas import lemma_5_5, maximal_cells


def stack(lengths, ones):
    return Filling(Moon.from_lengths(lengths), ones)


# 𝓡₁ is rows 3 to 6, and 𝓡₂ is row 7. Columns 2, 3 and 4 end in rows 7, 6 and 5.
STAIRS = stack([4, 4, 4, 4, 4, 3, 2], [2, 4, 3, 1, 4, 3, 2])
ONLY_R1 = stack([2, 2, 2], [2, 2, 1])
ONLY_R2 = stack([2, 2, 2], [2, 1, 2])
SHORT_COLUMN = stack([3, 3, 3, 2], [2, 1, 3, 1])
# The last row is not in 𝓡. Two parts can fail alone only if 𝓡 gains or loses a row.
R1_AND_OUTSIDER = stack([2, 4, 4, 3], [2, 2, 1, 3])
R2_AND_OUTSIDER = stack([2, 3, 3, 3], [2, 1, 1, 3])

# The lemma, a filling, the step of γ to forge, its new label, and the 1s to misplace.
FORGERIES = {
    "5.2(a), level": (lemma_5_2, STAIRS, "B2.2", "B2.2", {5: 3}),
    "5.2(a), deeper": (lemma_5_2, STAIRS, "B2.2", "B2.2", {5: 2}),
    "5.2(b)": (lemma_5_2, STAIRS, "A", "A", {2: 2}),
    "5.2(c), shorter": (lemma_5_2, STAIRS, "B1", "B1", {4: 4}),
    "5.2(c), deeper": (lemma_5_2, STAIRS, "B2.1", "B2.1", {6: 2}),
    "5.2(c), left": (lemma_5_2, ONLY_R1, "B1", "B1", {2: 2, 3: 1}),
    "5.2, last row": (lemma_5_2, R1_AND_OUTSIDER, "B1", "B2.2", {2: 2, 3: 4}),
    "5.3, a step": (proposition_5_3, STAIRS, "B1", "B2.1", {}),
    "5.3, losses": (proposition_5_3, ONLY_R1, "B1", "B2.1", {2: 2, 3: 1}),
    "5.3, gains": (proposition_5_3, ONLY_R2, "C′1", "C′2", {2: 1, 3: 2}),
    "𝓡₁ ends in a left cell": (four_properties, STAIRS, "B′", "B′", {6: 1}),
    "𝓡₁ ends in a head": (four_properties, STAIRS, "B′", "C′1", {6: 2}),
    "a right cell of 𝓡₂ is no head": (
        four_properties,
        SHORT_COLUMN,
        "C′2",
        "C′2",
        {2: 1, 3: 3},
    ),
    "𝓡₂ ends in a right cell": (
        four_properties,
        R2_AND_OUTSIDER,
        "C′2",
        "C′2",
        {3: 2, 4: 1},
    ),
    "a lower lender": (four_properties, STAIRS, "B′", "B′", {5: 2}),
}


def forge(M, label, new_label, misplaced):
    steps = list(trace(gamma, M).steps)
    at = [step.label for step in steps].index(label)
    rows = enumerate(steps[at].filling.ones, 1)
    wrong = Filling(M.shape, [misplaced.get(row, one) for row, one in rows])
    steps[at] = steps[at]._replace(label=new_label, filling=wrong)
    return Trace(M, tuple(steps))


@pytest.mark.parametrize("part", FORGERIES)
def test_a_lemma_fails_of_a_forged_step(monkeypatch, part):
    holds, M, *forgery = FORGERIES[part]
    assert holds(M) is True
    forged = forge(M, *forgery)
    for module in gamma_lemmas, delta_properties:
        monkeypatch.setattr(module, "record", lambda steps, filling: forged)
    assert holds(M) is False


WHOLE = stack([1, 2, 3, 3, 2, 1], [None, 2, 1, 3, 2, 1])
FERRERS_PART = stack([2, 2, 2, 2, 1], [2, 1, None, 2, 1])


@pytest.mark.parametrize(
    "wrong_on",
    [[WHOLE], [FERRERS_PART], [WHOLE, FERRERS_PART]],
    ids=["the stack", "its Ferrers part", "both alike"],
)
def test_lemma_5_5_fails_of_a_wrong_gain(monkeypatch, wrong_on):
    assert lemma_5_5(WHOLE) is True
    monkeypatch.setattr(
        stack_lemmas, "maj_by_rectangles", lambda M: literal.maj(M) + (M in wrong_on)
    )
    assert lemma_5_5(WHOLE) is False


def test_a_maximal_cell_is_the_first_in_its_column_with_none_above_and_left():
    M = stack([4, 4, 4, 4, 4, 4, 1], [4, 3, 4, 2, 3, 2, 1])
    assert maximal_cells(M) == {4: inf, 3: 4, 2: 3, 1: inf}
    assert maximal_cells(stack([2, 2, 2], [1, 2, 1])) == {1: inf}


def test_lemma_5_2_refuses_a_trace_that_stops_early(monkeypatch):
    cut_short = Trace(STAIRS, trace(gamma, STAIRS).steps[:2])
    monkeypatch.setattr(gamma_lemmas, "record", lambda steps, filling: cut_short)
    with pytest.raises(ValueError, match="shorter"):
        lemma_5_2(STAIRS)


def test_proposition_5_3_leaves_out_the_chains_of_the_top_row():
    assert gamma_lemmas._chains_below(1, ONLY_R1) == 1 < literal.chains(ONLY_R1)[0]


def test_the_four_properties_ask_no_more_than_is_true():
    middles = product(range(1, 5), repeat=4)
    assert all(four_properties(stack([4] * 5 + [2], [2, *m, 2])) for m in middles)
