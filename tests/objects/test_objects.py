"""Shapes, fillings and sets: what they accept, list and refuse."""

import pickle
from itertools import combinations_with_replacement, islice, product

import pytest

import literal
import moonmaj
from moonmaj import (
    Filling,
    Fillings,
    Moon,
    all_fillings,
    fillings_within,
    moons,
    moons_within,
    sets_within,
    words,
)
from moonmaj.objects.fillings import all_sets
from samples import FIGURE_2, SHAPE

EMPTY = Filling(Moon([]), [])
VALUES = [SHAPE, FIGURE_2, Fillings.containing(FIGURE_2), EMPTY, EMPTY.shape]
VALUES += [moonmaj.trace(moonmaj.psi, FIGURE_2), moonmaj.verify(1, 2)]


@pytest.mark.parametrize(("height", "width"), [*product(range(1, 5), repeat=2)])
@pytest.mark.no_cover
def test_the_accepted_and_the_listed_shapes_are_the_moons(height, width):
    spans = combinations_with_replacement(range(1, width + 1), 2)
    expected = set()
    for rows in product(spans, repeat=height):
        cells = literal.cells_of(rows)
        if not (literal.is_moon(cells) and min(rows)[0] == 1):
            with pytest.raises(ValueError, match=r"rows \d and \d|column"):
                Moon(rows)
        elif Moon(rows).width == width:
            expected.add(Moon(rows))
    listed = list(moons(height, width))
    assert (set(listed), len(listed)) == (expected, len(expected))


@pytest.mark.parametrize("empty_rows", [True, False])
@pytest.mark.no_cover
def test_the_sets_of_a_shape_partition_its_fillings(empty_rows):
    for shape in moons_within(4, 3):
        listed = [(M, F) for F in all_sets(shape, empty_rows) for M in F]
        everything = list(all_fillings(shape, empty_rows))
        assert all(M in F for M, F in listed)
        assert {M for M, _ in listed} == set(everything)
        assert len(listed) == len(everything)


def test_listing_is_lazy():
    F = Fillings(Moon([(1, 2)] * 3000), [1500, 1500])
    assert len(set(islice(F, 5))) == 5
    assert "text" not in F


@pytest.mark.parametrize("value", VALUES)
def test_objects_are_values(value):
    for copy in pickle.loads(pickle.dumps(value)), eval(repr(value), vars(moonmaj)):
        assert (copy, hash(copy)) == (value, hash(value))
    with pytest.raises(AttributeError):
        value.shape = None


def test_the_empty_objects():
    assert list(moons(0, 0)) == [EMPTY.shape]
    assert list(moons(0, 2)) == []
    assert list(Fillings.containing(EMPTY)) == [EMPTY]
    assert moonmaj.from_word([]) == moonmaj.from_set_partition([]) == EMPTY
    assert moonmaj.to_set_partition(EMPTY, n=0) == moonmaj.to_word(EMPTY) == []
    assert moonmaj.maj(EMPTY) == moonmaj.ne(EMPTY) == words.inv([]) == 0
    assert moonmaj.coefficients(moonmaj.generating_function(Fillings([], []))) == [1]
    for name in "psi psi_inverse phi phi_inverse gamma delta tau tau_inverse".split():
        assert getattr(moonmaj, name)(EMPTY) == EMPTY


def test_the_sets_in_a_box_partition_its_fillings():
    by_set = [M for F in sets_within(3, 3) for M in F]
    assert len(by_set) == 1529
    assert set(by_set) == set(fillings_within(3, 3))
