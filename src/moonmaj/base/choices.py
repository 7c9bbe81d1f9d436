# Tangled from book/beyond/07-counting.md. Edit that, or `make stitch`.
# Checksum 14fd5e95, so that `make tangle` can spare an edit.
"""Sequences of choices of s places out of h: counted, listed and numbered."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations
from math import comb, prod
from operator import itemgetter
from typing import Any

Turns = Sequence[tuple[int, int, int]]  # a name, h and s
Wheel = tuple[Any, Sequence[int], int]  # a letter, its possible places, and s
MAX_TABLE = 5_000  # letters


# ⟨Count the choices⟩
def number_of_choices(turns: Turns) -> int:
    return prod([comb(h, s) for _, h, s in turns])


# ⟨Turn the wheels⟩
def odometer(
    wheels: Sequence[Callable[[], Iterable[Any]]], first_turn: Sequence[Any] = ()
) -> Iterator[list[Any]]:
    """Like `itertools.product`, but it stores no wheel. No wheel may be empty.

    To start part of the way round, give what is left of each wheel's `first_turn`.
    """
    turning = [iter(rest) for rest in first_turn or [wheel() for wheel in wheels]]
    shown = [next(wheel) for wheel in turning]
    while True:
        yield shown
        for j in reversed(range(len(wheels))):
            if (value := next(turning[j], None)) is not None:
                shown[j] = value
                break
            turning[j] = iter(wheels[j]())
            shown[j] = next(turning[j])
        else:
            return


# ⟨Set up the wheels⟩
def _wheels_for(
    turns: Turns, columns: Sequence[tuple[int, int]], empty_rows: Sequence[int]
) -> list[Wheel]:
    wheels: list[Wheel] = [(None, [row - 1 for row in empty_rows], len(empty_rows))]
    for column, h, s in turns:
        top, _ = columns[column - 1]
        t = top - 1 - bisect_left(empty_rows, top)
        wheels.append((column, range(t, t + h), s))
    return [(letter, places, s) for letter, places, s in wheels if s]


# ⟨List the words that insertions make⟩
def _words(
    wheels: list[Wheel], start: Iterable[Any], position: int = 0
) -> Iterator[list[Any]]:
    whole = [partial(combinations, at, s) for _, at, s in wheels]
    for setting in odometer(whole, _wheels_from(position, wheels) if position else ()):
        word = list(start)
        for (letter, _, _), places in zip(wheels[::-1], setting[::-1], strict=True):
            for place in places:
                word.insert(place, letter)
        yield word


def arrangements(wheels: list[Wheel], position: int = 0) -> Iterator[tuple[Any, ...]]:
    """Each wheel, from the last, inserts its letter at s of its places."""
    slow, fast = _slow_and_fast(wheels)
    table = [[letter for letter, _, _ in slow] + word for word in _words(fast, [])]
    settings_passed, words_passed = divmod(position, len(table))
    words = table[words_passed:]
    for pattern in patterns(slow, len(table[0]), settings_passed):
        yield from map(_picker(pattern), words)
        words = table


def patterns(wheels: list[Wheel], length: int, start: int = 0) -> Iterator[list[int]]:
    """The same words, as places in a list: the wheels' letters, then the others."""
    numbered = [(j, places, s) for j, (_, places, s) in enumerate(wheels)]
    return _words(numbered, range(len(wheels), length), start)


def _picker(places: list[int]) -> Callable[[list[Any]], tuple[Any, ...]]:
    """`itemgetter` gives a tuple only for two places or more."""
    return itemgetter(*places) if places[1:] else lambda w: tuple(w[j] for j in places)


def _slow_and_fast(wheels: list[Wheel]) -> tuple[list[Wheel], list[Wheel]]:
    """The fast ones are as many of the last as keep the table small."""
    letters, cut = sum(s for _, _, s in wheels), len(wheels)
    while cut and letters <= MAX_TABLE:
        _, places, s = wheels[cut - 1]
        letters *= comb(len(places), s)
        cut -= letters <= MAX_TABLE
    return wheels[:cut], wheels[cut:]


# ⟨Number the choices for one column⟩
def digit_of(taken: Sequence[bool], s: int) -> int:
    digit, choices = 0, comb(len(taken), s)
    for h, used in zip(range(len(taken), 0, -1), taken, strict=True):
        using = choices * s // h
        if used:
            choices, s = using, s - 1
        else:
            choices, digit = choices - using, digit + using
    return digit


def _places(digit: int, h: int, s: int) -> list[int]:
    places, choices = list[int](), comb(h, s)
    for place in range(h):
        using = choices * (s - len(places)) // (h - place)
        if digit < using:
            choices = using
            places.append(place)
        else:
            choices, digit = choices - using, digit - using
    return places


def choices_at(position: int, turns: Turns) -> list[list[int]]:
    choices = []
    for _, h, s in reversed(turns):
        position, digit = divmod(position, comb(h, s))
        choices.append(_places(digit, h, s))
    return choices[::-1]


def _wheels_from(position: int, wheels: list[Wheel]) -> list[Iterator[Any]]:
    """For each wheel, its setting at this position and all the later settings."""

    def later(at: Sequence[int], chosen: list[int]) -> Iterator[tuple[int, ...]]:
        yield (setting := tuple(at[i] for i in chosen))
        for j in reversed(range(len(chosen))):  # keep j places, and move the next on
            for rest in combinations(at[chosen[j] + 1 :], len(chosen) - j):
                yield setting[:j] + rest

    choices = choices_at(position, [(0, len(at), s) for _, at, s in wheels])
    return [later(at, c) for (_, at, _), c in zip(wheels, choices, strict=True)]
