"""A stepper's sentences and statistics say what really happened."""

import re

from hypothesis import example, given

import literal
from moonmaj import (
    Filling,
    Moon,
    Step,
    Trace,
    draw,
    gamma,
    psi,
    psi_inverse,
    trace,
    words,
)
from samples import FIGURE_2
from strategies import fillings

EVERY_STEP = Filling(Moon.from_lengths([4, 4, 4, 4, 3, 3, 2]), [2, 3, 1, 4, 2, 3, 2])


def notes(function, start):
    return [panel.note for panel in draw(trace(function, start)).panels]


def last_number(note):
    return int(re.findall(r"\d+", note)[-1])


@given(fillings(height=8, width=5))
@example(EVERY_STEP)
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
