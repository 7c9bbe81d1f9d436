# Tangled from book/beyond/7-counting.md. Edit that, or `make stitch`.
# Checksum e7d28732, so that `make tangle` can spare an edit.
"""Sequences of choices of s places out of h: counted, listed and numbered."""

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
def odometer(wheels: Sequence[Callable[[], Iterable[Any]]]) -> Iterator[list[Any]]:
    """Like `itertools.product`, but it stores no wheel. No wheel may be empty."""
    turning = [iter(wheel()) for wheel in wheels]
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


# ⟨List the words that insertions make⟩
def arrangements(wheels: list[Wheel]) -> Iterator[tuple[Any, ...]]:
    """Each wheel, from the last, inserts its letter at s of its places."""
    slow, table = [wheel for wheel in wheels if wheel[2]], [list[Any]()]
    length = sum([s for _, _, s in slow])
    while slow and _fits(len(table) * length, *slow[-1][1:]):
        letter, places, s = slow.pop()
        choices = combinations(places, s)
        table = [_insert(word[:], letter, at) for at in choices for word in table]
    if not slow:
        yield from map(tuple, table)
        return
    words = [[letter for letter, _, _ in slow] + word for word in table]
    for setting in odometer([partial(combinations, *wheel[1:]) for wheel in slow]):
        pattern = list(range(len(slow), len(words[0])))
        for j in reversed(range(len(slow))):
            _insert(pattern, j, setting[j])
        yield from map(itemgetter(*pattern), words)


def _fits(letters: int, places: Sequence[int], s: int) -> bool:
    return letters <= MAX_TABLE and letters * comb(len(places), s) <= MAX_TABLE


def _insert(word: list[Any], letter: Any, places: Iterable[int]) -> list[Any]:
    for place in places:
        word.insert(place, letter)
    return word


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
