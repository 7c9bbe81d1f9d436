"""The codes are bijections, and what is built on them agrees with brute force."""

from collections import Counter
from contextlib import suppress
from itertools import combinations_with_replacement, permutations, product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import literal
from moonmaj import (
    Fillings,
    Moon,
    count,
    from_maj_code,
    from_ne_code,
    h_vector,
    maj,
    maj_code,
    maj_counts,
    ne,
    ne_code,
    permute_columns,
    permute_filling,
    recode,
    recode_inverse,
    sample,
    sets_within,
    with_maj,
    words,
)
from moonmaj.formula.codes import falls_by_deleting
from moonmaj.formula.peeling import column_words
from samples import FIGURE_2, random_filling
from strategies import fillings

CODES = (maj_code, from_maj_code, maj), (ne_code, from_ne_code, ne)
RIM = [(10 - k, 11 + k) for k in range(10) for _ in range(2)]
LARGE = Fillings(Moon(RIM + [(1, 20)] * 20 + RIM[::-1]), [3] * 20)


def all_codes(F):
    boxes = zip(h_vector(F), F.sums, strict=True)
    return product(
        *(combinations_with_replacement(range(h - s, -1, -1), s) for h, s in boxes)
    )


def test_the_codes_of_figure_2():
    assert maj_code(FIGURE_2) == ((1,), (0,), (1, 0), (1,), (1,), ())
    assert ne_code(FIGURE_2) == ((1,), (0,), (1, 1), (1,), (1,), ())


@pytest.mark.no_cover
def test_both_codes_are_bijections_on_every_set_in_4_by_4():
    seen = 0
    for F in sets_within(4, 4):
        members, codes = list(F), sorted(all_codes(F))
        seen += len(members)
        for encode, _, statistic in CODES:
            found = list(map(encode, members))
            assert sorted(found) == codes
            assert [sum(map(sum, c)) for c in found] == list(map(statistic, members))
    assert seen == 78_886


@given(fillings())
@pytest.mark.no_cover
def test_the_codes_are_the_falls_and_decode(M):
    F = Fillings.containing(M)
    for (encode, decode, _), of_word in zip(CODES, (words.maj, words.inv), strict=True):
        code = encode(M)
        for letter, word, _ in column_words(M):
            assert code[-letter] == falls_by_deleting(of_word, word, letter)
        assert decode(F, code) == M
    image = recode(M)
    assert image in F and recode_inverse(image) == M
    assert literal.chains(image)[0] == literal.maj(M)


@pytest.mark.no_cover
def test_every_allowed_order_has_a_bijection():
    tried = 0
    for F in list(sets_within(4, 4))[::97]:
        for order in permutations(range(1, F.shape.width + 1)):
            target = None
            with suppress(ValueError):
                target = permute_columns(F, order)
            if target:
                images = [permute_filling(M, order) for M in F]
                assert Counter(images) == Counter(target)
                assert list(map(maj, images)) == list(map(maj, F))
                tried += len(images) > 2
    assert tried > 100


@given(fillings(height=8, width=5))
def test_with_maj_agrees_with_filtering(M):
    F = Fillings.containing(M)
    for k in -1, 0, maj(M), len(maj_counts(F)) - 1, len(maj_counts(F)):
        assert Counter(with_maj(F, k)) == Counter(N for N in F if maj(N) == k)


@given(st.integers(0, 630), st.integers(0, 9))
@pytest.mark.no_cover
def test_a_large_set_is_no_obstacle(k, seed):
    for M in next(with_maj(LARGE, k)), sample(LARGE, seed, maj=k):
        assert M in LARGE and maj(M) == k


@pytest.mark.parametrize(
    ("F", "k"),
    [
        (Fillings([(2, 3), *[(1, 4)] * 3, (2, 4), (2, 3)], [1, 2, 2, 1]), 4),
        (Fillings([(1, 2)] * 10, [4, 6]), 11),
    ],
)
@pytest.mark.no_cover
def test_sampling_by_maj_is_uniform(F, k):
    members, rng = [M for M in F if maj(M) == k], Random(5)
    drawn = Counter(sample(F, rng, maj=k) for _ in range(200 * len(members)))
    assert set(drawn) == set(members)
    chi_squared, freedom = (
        sum((n - 200) ** 2 / 200 for n in drawn.values()),
        len(drawn) - 1,
    )
    assert chi_squared < freedom + 4 * (2 * freedom) ** 0.5


def test_refusals():
    F, empty = Fillings.containing(FIGURE_2), Fillings([(1, 1)], [0])
    good = list(maj_code(FIGURE_2))
    for parts in (0, 1), (2, 0), (1,), (0, -1), (1.0, 0), 1:
        for _, decode, _ in CODES:
            with pytest.raises(ValueError, match="column 3"):
                decode(F, [*good[:2], parts, *good[3:]])
    assert list(with_maj(empty, 0)) == [] and count(empty) == 0
    huge, thin = (
        Fillings([(1, 2)] * 3000, [1500] * 2),
        Fillings([(1, 2)] * 10**5, [1, 99_999]),
    )
    for call, message in [
        (lambda: from_maj_code(F, good[1:]), "5 partitions given for 6 columns"),
        (lambda: from_maj_code(empty, [()]), "empty"),
        (lambda: sample(F, maj=7), "no member"),
        (lambda: with_maj(F, 1.5), "not an integer"),
        (lambda: sample(huge, maj=10**6), "steps"),
        (lambda: maj_counts(huge, up_to=10**6), "ask for fewer"),
        (lambda: maj_counts(F, up_to=-1), "between 0 and"),
        (lambda: sample(F, maj=1, ne=1), "not both"),
        (lambda: sample(F, ne=7), "no member"),
        (lambda: sample(thin, maj=50_000), "steps"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


def test_seeded_fillings_are_coded_and_decoded():
    rng = Random(6)
    for _ in range(25):
        M = random_filling(rng, 10, rng.randint(2, 5))
        F = Fillings.containing(M)
        for encode, decode, statistic in CODES:
            assert sum(map(sum, encode(M))) == statistic(M)
            assert decode(F, encode(M)) == M
        assert (ne(recode(M)), recode_inverse(recode(M))) == (maj(M), M)


@pytest.mark.parametrize(
    ("column", "parts", "message"),
    [
        (1, (3,), r"column 1 needs 1 weakly decreasing part from 0 to 2, not \(3,\)"),
        (
            3,
            (0, 1),
            r"column 3 needs 2 weakly decreasing parts from 0 to 1, not \(0, 1",
        ),
    ],
)
def test_a_wrong_partition_is_told_its_box(column, parts, message):
    code = list(maj_code(FIGURE_2))
    code[column - 1] = parts
    with pytest.raises(ValueError, match=message):
        from_maj_code(Fillings.containing(FIGURE_2), code)


def test_moving_the_columns_of_figure_2_keeps_maj():
    F, order = Fillings.containing(FIGURE_2), [3, 2, 4, 1, 5, 6]
    images = [permute_filling(M, order) for M in F]
    assert Counter(images) == Counter(permute_columns(F, order))
    assert list(map(maj, images)) == list(map(maj, F))


def test_a_wrong_kind_of_code_or_order_is_named():
    with pytest.raises(ValueError, match=r"^partition list expected"):
        from_maj_code(Fillings.containing(FIGURE_2), 5)
    with pytest.raises(ValueError, match=r"^column 2 is 1\.5"):
        permute_filling(FIGURE_2, [1, 1.5])
