"""What a trace shows besides the result: its labels, pointers and shading."""

import pytest

from moonmaj import (
    Filling,
    Moon,
    alpha,
    delta,
    from_stack_keeping_ne,
    gamma,
    phi,
    phi_inverse,
    psi,
    tau,
    to_stack_keeping_ne,
    trace,
    words,
)


def stack(lengths, ones):
    return Filling(Moon.from_lengths(lengths), ones)


@pytest.mark.parametrize("function", [gamma, delta])
@pytest.mark.parametrize(
    ("M", "left_side"),
    [
        (stack([2, 2, 2], [2, 1, 2]), (2, 3, 1, 1)),
        (stack([4, 4, 4, 4, 3, 2], [None, 3, 4, 1, 2, 1]), (3, 5, 1, 2)),
    ],
)
def test_the_left_side_of_the_region_is_shaded(function, M, left_side):
    assert {step.focus for step in trace(function, M).steps} == {left_side}


def test_nothing_is_shaded_where_no_left_cell_can_lie():
    steps = trace(phi_inverse, stack([2, 2, 2], [1, 2, 2])).steps
    assert [step.focus for step in steps] == [None, (3, 3, 1, 1), None]


def told(function, *start):
    """Each step's label and pointers, as in "B1 3 4"."""
    steps = trace(function, *start).steps
    return ", ".join(" ".join(map(str, [s.label, *s.pointers])) for s in steps)


@pytest.mark.parametrize(
    ("M", "forth", "back"),
    [
        (
            stack([4, 4, 4, 4, 4, 3, 2], [2, 4, 3, 1, 4, 3, 2]),
            "A 3 4, B1 3 4, B2.2 4 5, B2.1 4 6, A′ 7, B′ 7",
            "IA′ 7, ID′3 7, IA 6 5, IB2.2 6 5, IB2.1 6 4, IB1.2 4 3, IB2.2 3 2",
        ),
        (
            stack([3, 3, 3, 3, 2], [2, 3, 1, 2, 1]),
            "A 2 3, B1 2 3, B2.3 3 4, A′ 5",
            "IA′ 5, ID′2 5, IA 4 3, IB1.1 4 3, IB1.2 3 2",
        ),
        (
            stack([3, 3, 3, 2], [2, 1, 3, 1]),
            "A′ 2 3, C′1 2 3, C′2 3 4",
            "IA′ 4 3, IB′1 4 3, IB′2 3 2, ID′1 2",
        ),
    ],
)
def test_the_labels_and_pointers_of_gamma_and_delta(M, forth, back):
    assert (told(gamma, M), told(delta, gamma(M))) == (forth, back)


def test_phi_adds_rows_from_the_bottom_and_its_inverse_removes_them():
    M = stack([2, 2, 2], [1, None, 2])
    assert told(phi, M) == "add row 3, add row 1"
    assert told(phi_inverse, M) == "remove row 1, remove row 3"


@pytest.mark.parametrize(
    ("ones", "middle"),
    [
        ([1], "τ(a) 1"),
        ([1, 2], "τ(b) 1"),
        ([2, 1], "τ(c) 2"),
        ([3, 1, 2], "τ(b) 2"),
        ([2, 1, 2], "τ(c) 2"),
    ],
)
def test_the_cases_of_tau(ones, middle):
    M = stack([3] * len(ones), ones)
    assert told(tau, M) == f"open column, {middle}, drop column"


def test_a_move_shades_its_rectangle_and_a_half_turn_nothing():
    M = Filling(Moon([(2, 2), (1, 3), (1, 2)]), [2, 3, 1])
    there = trace(to_stack_keeping_ne, M)
    assert [(step.label, step.focus) for step in there.steps] == [
        ("open column", (2, 3, 1, 3)),
        ("reverse", (2, 3, 1, 3)),
        ("drop column", (2, 3, 1, 2)),
    ]
    back = trace(from_stack_keeping_ne, there.result, M.shape).steps
    assert [(step.label, step.focus) for step in back[::4]] == [("ρ", None)] * 2


def test_foatas_map_shades_the_prefix_and_names_its_last_letter():
    word = [2, 3, 1]
    assert told(words.foata, word) == "γ, a = 2 3, γ, a = 3 2, γ, a = 1 1"
    assert told(words.foata_inverse, word).split(", undo ") == [
        "undo γ, a = 1 1",
        "γ, a = 3 2",
        "γ, a = 2 3",
    ]
    shaded = [step.focus for step in trace(words.foata, word).steps]
    assert shaded == [(3, 3, 1, 3), (2, 3, 1, 3), (1, 3, 1, 3)]


def test_a_trace_of_psi_names_its_maps_and_says_which_steps_are_turned():
    M = Filling([(1, 2), (1, 2), (2, 2)], [1, 2, None])
    assert str(trace(psi, M)).splitlines() == [
        "map              step         pointers  ones   moved",
        "                 start                  1 2 -",
        "f                open column            1 2 -",
        "f                τ(b)         1         2 3 -  row 1: 1→2, row 2: 2→3",
        "f                drop column            1 2 -",
        "φ                add row      2         1 2 -",
        "φ                add row      1         1 2 -",
        "g⁻¹ half-turned  ρ                      - 1 2",
        "g⁻¹ half-turned  open column            - 1 2",
        "g⁻¹ half-turned  reverse                - 2 3  row 2: 1→2, row 3: 2→3",
        "g⁻¹ half-turned  drop column            - 1 2",
        "g⁻¹              ρ                      1 2 -",
        "Half-turned: rows count from the bottom, columns from the right.",
    ]


def test_a_trace_prints_as_a_table():
    assert str(trace(gamma, stack([2] * 4, [2, None, 2, 1]))).splitlines() == [
        "step   pointers  ones     moved",
        "start            2 - 2 1",
        "A      3 4       2 - 2 1",
        "B1     3 4       2 - 1 2  row 3: 2→1, row 4: 1→2",
    ]


def test_alpha_is_traced_from_a_bare_shape():
    result = trace(alpha, Moon([(2, 2), (1, 3), (2, 3)])).result
    assert result == stack([1, 3, 2], [None] * 3)


def test_a_trace_may_be_as_large_as_its_limit_says():
    M = stack([150] * 150, [None] * 150)
    assert trace(gamma, M).result == M
