"""A stepper's sentences and statistics say what really happened."""

import re

import pytest
from hypothesis import example, given

import literal
from moonmaj import (
    Filling,
    Moon,
    Step,
    Trace,
    delta,
    draw,
    gamma,
    phi,
    phi_inverse,
    psi,
    psi_inverse,
    tau_inverse,
    to_stack_keeping_maj,
    to_stack_keeping_ne,
    trace,
    words,
)
from moonmaj.bijections.boards import STAGES
from moonmaj.bijections.catalogue import STEPS
from moonmaj.tools.telling.explanation import explanation
from samples import FIGURE_2
from strategies import fillings

EVERY_STEP = Filling(Moon.from_lengths([4, 4, 4, 4, 3, 3, 2]), [2, 3, 1, 4, 2, 3, 2])


def notes(function, start):
    return [panel.note for panel in draw(trace(function, start)).panels]


def last_number(note):
    return int(re.findall(r"\d+", note)[-1])


@given(fillings(height=8, width=5))
@example(EVERY_STEP)
@pytest.mark.no_cover
def test_psi_carries_one_number_from_maj_to_ne(M):
    for function, value in (psi, literal.maj(M)), (psi_inverse, literal.chains(M)[0]):
        told = notes(function, M)
        assert last_number(told[0]) == value
        for step, note in zip(trace(function, M).steps, told[1:], strict=True):
            assert note.count(".") >= 2
            if re.match("open|drop|reverse|τ|ρ", step.label):
                assert note.endswith(f" stays {value}.")
            elif step.label in ("B1", "IB′2", "ID′3"):
                assert " falls " in note
            elif step.label in ("B′", "C′1", "IB1.2"):
                assert " rises " in note
            elif not step.label.endswith("row"):
                assert " stays " in note
    assert last_number(notes(psi, M)[-1]) == literal.maj(M)


def test_a_sentence_names_the_rows():
    M = Filling(Moon.from_lengths([3, 3, 3, 2]), [2, 3, 1, 2])
    assert notes(gamma, M)[-1] == (
        "(B′) Row 4 has a right cell, so it borrows the left cell of row 2."
        " ne(rows 2–4) rises from 0 to 1."
    )


def test_foatas_map_tracks_the_prefixes():
    w = [4, 1, 5, 4, 2, 2, 3]
    prefixes = [words.maj(w[:n]) for n in range(8)]
    assert list(map(last_number, notes(words.foata, w)[1:])) == prefixes[1:]
    back = notes(words.foata_inverse, words.foata(w))
    assert list(map(last_number, back)) == prefixes[::-1]


def test_a_trace_made_by_hand_is_drawn():
    steps = Step("{mine}", (), (), FIGURE_2), Step("B1", (), (), FIGURE_2)
    assert draw(Trace(FIGURE_2, steps)).panels[1].note.startswith("({mine})")


def explained(function, *start):
    return "\n".join(explanation(trace(function, *start)))


def listed(M):
    return " ".join(str(one or "-") for one in M.ones)


@given(fillings(height=7, width=5))
@example(FIGURE_2)
@pytest.mark.no_cover
def test_an_explanation_has_three_parts_and_its_moves_are_upright(M):
    N, back = to_stack_keeping_maj(M), to_stack_keeping_ne(M)
    stations = {
        psi: {"f": N, "φ": phi(N), "g⁻¹": psi(M)},
        psi_inverse: {"g": back, "φ⁻¹": phi_inverse(back), "f⁻¹": psi_inverse(M)},
    }
    for function, parts in stations.items():
        text = explained(function, M)
        assert re.findall("== (.*) ==", text) == list(parts)
        assert re.findall(r"Result: (.*), with maj = (\d+) and ne = (\d+)", text) == [
            (listed(X), str(literal.maj(X)), str(literal.chains(X)[0]))
            for X in parts.values()
        ]
        ones = listed(M).split()
        for moves, now in re.findall(
            r"((?:row \d+: \d+→\d+;\s+)*)now\s([-\d\s]+)\n", text
        ):
            for row, old, new in re.findall(r"(\d+): (\d+)→(\d+)", moves):
                assert (ones[int(row) - 1], now.split()[int(row) - 1]) == (old, new)
            ones = now.split()
        assert ones == listed(function(M)).split()


def test_each_repair_names_its_cells_and_rows():
    M = Filling(Moon.from_lengths([3, 3, 3, 2]), [2, 3, 1, 2])
    found = "CLC = (3, 1), CRC = (2, 3), R₁ = {2, 3}, R₂ = {4}\n    (A) The first pass"
    assert found in explained(gamma, M) and found in explained(phi, M)
    assert "C* = (3, 3), R₂ = {4}, and δ¹ runs on {2, 3}" in explained(delta, gamma(M))


def test_an_inverse_is_told_the_right_way_up():
    text = " ".join(explained(tau_inverse, Filling([(1, 3)] * 4, [1, 3, 1, 2])).split())
    assert (
        "The 1 of row 2 leaves the old column. Along the path of descents under it"
        in text
    )
    assert "row 2: 4→2; row 3: 2→1; now 2 2 1 3" in text


def test_every_map_that_can_be_traced_has_its_parts_named():
    assert {function.__name__ for function in STEPS} == set(STAGES)
    assert "== The steps ==" in "".join(
        explanation(Trace(EVERY_STEP, trace(phi, EVERY_STEP).steps))
    )
