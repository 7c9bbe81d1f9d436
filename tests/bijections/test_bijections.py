from collections import Counter
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import moonmaj
from moonmaj import (
    Filling,
    Fillings,
    Moon,
    delta,
    from_stack_keeping_maj,
    from_stack_keeping_ne,
    gamma,
    maj,
    ne,
    phi,
    phi_inverse,
    psi,
    psi_inverse,
    se,
    tau,
    tau_inverse,
    to_stack_keeping_maj,
    to_stack_keeping_ne,
    trace,
    words,
)
from moonmaj.bijections.gamma import Region
from moonmaj.evidence.claims import on_stack
from moonmaj.evidence.delta_properties import four_properties
from moonmaj.evidence.gamma_lemmas import lemma_5_2, proposition_5_3
from moonmaj.evidence.stack_lemmas import lemma_5_5
from moonmaj.objects.major_index import maj_by_columns, maj_by_rectangles
from samples import FIGURE_2, random_filling
from strategies import fillings


def assert_maps_work(M, F, stack):
    major, chains = maj(M), ne(M)
    image, f, g = psi(M), to_stack_keeping_maj(M), to_stack_keeping_ne(M)
    assert (image in F, ne(image), psi_inverse(image)) == (True, major, M)
    assert (f in stack, maj(f), from_stack_keeping_maj(f, M.shape)) == (True, major, M)
    assert (g in stack, ne(g), from_stack_keeping_ne(g, M.shape)) == (True, chains, M)
    if M.shape.is_left_aligned:
        assert (phi(M), phi_inverse(image)) == (image, M)
        assert (gamma(M) in F, delta(gamma(M))) == (True, M)
    if M.shape.is_rectangle:
        T = tau(M)
        assert (T.sums, maj(T), tau_inverse(T)) == (M.sums[1:] + M.sums[:1], major, M)


@pytest.mark.no_cover
def test_every_filling_that_fits_in_4_by_4():
    seen = 0
    for F in moonmaj.sets_within(4, 4):
        members, stack = list(F), on_stack(F)
        for M in members:
            assert maj(M) == maj_by_rectangles(M) == maj_by_columns(M)
            assert ne(M) == len(moonmaj.ne_chains(M))
            assert_maps_work(M, F, stack)
        formula = dict(enumerate(moonmaj.maj_counts(F)))
        assert Counter(map(maj, members)) == Counter(map(ne, members)) == formula
        seen += len(members)
    assert seen == 78_886


@given(fillings() | fillings(left_aligned=True))
@pytest.mark.no_cover
def test_random_fillings(M):
    F = Fillings.containing(M)
    assert_maps_work(M, F, on_stack(F))
    assert se(to_stack_keeping_ne(M)) == se(M)
    assert moonmaj.alpha(M.shape) == on_stack(F).shape


@pytest.mark.no_cover
def test_seeded_fillings_reach_every_labelled_step():
    rng, labels = Random(5), set()
    for _ in range(300):
        M = random_filling(rng, 14, rng.randint(3, 9))
        F = Fillings.containing(M)
        assert_maps_work(M, F, on_stack(F))
        N = to_stack_keeping_maj(M)
        assert (
            lemma_5_2(N) and proposition_5_3(N) and lemma_5_5(N) and four_properties(N)
        )
        for function in psi, psi_inverse:
            labels |= {step.label for step in trace(function, M).steps}
    assert labels >= set("A B1 B2.1 B2.2 B2.3 A′ B′ C′1 C′2 τ(a) τ(b) τ(c)".split())
    assert labels >= set("IA′ IB′1 IB′2 ID′1 ID′2 ID′3".split())
    assert labels >= set("IA IB1.1 IB1.2 IB2.1 IB2.2".split())


def test_lemma_5_2_fails_of_a_gamma_that_moves_nothing(monkeypatch):
    N = Filling(Moon([(1, 2)] * 3), [2, 2, 1])
    assert lemma_5_2(N)
    monkeypatch.setattr(Region, "swap", lambda *rows: None)
    assert not lemma_5_2(N)


@given(st.lists(st.integers(1, 6), max_size=14))
def test_phi_is_foatas_map_on_rectangles(w):
    R = moonmaj.from_word(w)
    assert moonmaj.to_word(phi(R)) == words.foata(w)
    assert trace(words.foata, w).result == phi(R)
    assert trace(words.foata_inverse, w).result == phi_inverse(R)


@pytest.mark.no_cover
def test_3000_rows():
    M = random_filling(Random(3), 3000, 12, empty=0.7)
    image = psi(M)
    assert (ne(image), psi_inverse(image)) == (maj(M), M)


@given(fillings(8, 6))
def test_a_trace_replays_to_the_result(M):
    watched = trace(psi, M)
    assert watched.result == psi(M)
    before = M
    for step in watched.steps:
        if step.filling.shape == before.shape:
            ones = list(before.ones)
            for row, old, new in step.moved:
                assert ones[row - 1] == old
                ones[row - 1] = new
            assert step.label == "ρ" or tuple(ones) == step.filling.ones
        before = step.filling


def test_a_trace_prints_a_line_per_step():
    M = Filling(Moon([(1, 2)] * 3), [2, 1, 2])
    assert str(trace(gamma, M)).splitlines()[-1].split("  ")[0] == "C′1"
    back = trace(from_stack_keeping_ne, to_stack_keeping_ne(FIGURE_2), FIGURE_2.shape)
    assert back.result == FIGURE_2
    assert len(str(back).splitlines()) == len(back.steps) + 3  # with the key
