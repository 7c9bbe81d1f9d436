# Tangled from book/beyond/7-counting.md. Edit that, or `make stitch`.
"""Counting, ranking and sampling the members of F(𝓜, s; A), without listing them."""

from collections.abc import Sequence
from itertools import compress
from math import comb, prod
from operator import not_
from random import Random
from typing import Any

from ..base.integers import as_integer
from ..objects.fillings import Filling, Fillings, as_set


def count(fillings: Fillings) -> int:
    """The number of members, without listing them."""
    return prod(comb(h, s) for _, h, s in fillings.turns) if as_set(fillings) else 0


def rank(filling: Filling) -> int:
    """The position of a filling, from 0, when its set F(𝓜, s; A) is listed."""
    position = 0
    for (column, h, s), free in Fillings.containing(filling).available_rows():
        taken = [filling.ones[row - 1] == column for row in free]
        position = position * comb(h, s) + _digit(taken, s)
        free[:] = compress(free, map(not_, taken))
    return position


def unrank(fillings: Fillings, position: int) -> Filling:
    """The member at a position, from 0, in the order of iteration."""
    position = as_integer(position, "the rank")
    if not 0 <= position < count(fillings):
        raise ValueError("a rank must be at least 0 and less than the count of the set")
    choices = []
    for _, h, s in reversed(fillings.turns):
        position, digit = divmod(position, comb(h, s))
        choices.append(_places(digit, h, s))
    return fillings.fill(reversed(choices))


def _digit(taken: Sequence[bool], s: int) -> int:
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


def sample(fillings: Fillings, rng: Any = None) -> Filling:
    """A uniformly random member. `rng` is a seed, or a generator of Python or NumPy."""
    if not as_set(fillings):
        raise ValueError("the set is empty, so there is nothing to sample")
    if hasattr(rng, "bytes"):  # NumPy's generators only lend us a seed
        rng = Random(rng.bytes(64))
    elif not hasattr(rng, "sample"):
        rng = Random(None if rng is None else as_integer(rng, "the seed"))
    return fillings.fill(sorted(rng.sample(range(h), s)) for _, h, s in fillings.turns)
