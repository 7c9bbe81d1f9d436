"""Listing and numbering choices, against itertools."""

from itertools import combinations, product

import pytest

from moonmaj.base import choices

TURNS = [(1, 3, 1), (2, 2, 0), (3, 4, 2), (4, 2, 1)]


def test_the_odometer_carries_like_a_product():
    wheels = [range(2), range(1), range(3), range(2)]
    shown = choices.odometer([wheel.__iter__ for wheel in wheels])
    assert list(map(tuple, shown)) == list(product(*wheels))


@pytest.mark.parametrize("table", [0, 10, 20, 60, choices.MAX_TABLE])
def test_the_size_of_the_table_does_not_change_the_listing(monkeypatch, table):
    monkeypatch.setattr(choices, "MAX_TABLE", table)
    wheels = [("a", range(1, 5), 2), ("x", range(3), 0), ("b", range(3), 1)]
    wheels += [("c", range(2), 1), ("d", range(1), 1)]
    expected = []
    for setting in product(*(combinations(places, s) for _, places, s in wheels)):
        word, free = {}, list(range(5))
        for (letter, _, _), places in zip(wheels, setting, strict=True):
            word |= {free[place]: letter for place in places}
            free = [place for place in free if place not in word]
        expected.append(tuple(word[place] for place in range(5)))
    assert list(choices.arrangements(wheels)) == expected


def test_choices_are_numbered_in_dictionary_order():
    every = list(product(*(combinations(range(h), s) for _, h, s in TURNS)))
    assert choices.number_of_choices(TURNS) == len(every)
    for position, expected in enumerate(every):
        assert choices.choices_at(position, TURNS) == list(map(list, expected))
    for digit, places in enumerate(combinations(range(6), 3)):
        assert choices.digit_of([place in places for place in range(6)], 3) == digit


def test_the_first_word_waits_only_for_a_table_within_the_limit(monkeypatch):
    monkeypatch.setattr(choices, "MAX_TABLE", 200)
    wheels = [(letter, range(7 - letter), 1) for letter in range(7)]
    # 24 words of 7 letters fit, and 120 do not.
    assert choices._slow_and_fast(wheels) == (wheels[:3], wheels[3:])
