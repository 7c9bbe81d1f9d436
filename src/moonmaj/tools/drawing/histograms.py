"""The picture of a distribution."""

import math
from collections.abc import Sequence
from decimal import Decimal
from statistics import NormalDist
from typing import Any

from ...base.integers import _counts_by_value, as_integers
from ...base.polynomials import MAX_DEGREE, coefficients
from .marks import Line, Mark, Point, Text, Tint, as_caption, framed, text_width
from .picture import Picture

WIDTH, HEIGHT = 14, 6
MAX_BARS = 70


def draw_distribution(
    counts: Any, caption: str = "", *, normal: bool = True
) -> Picture:
    """A histogram, under the normal curve that fits it.

    `counts` lists the counts of 0, 1, 2, …, as `maj_counts` does. Or it has them by
    their values: a dict, a Counter, a Series of pandas, or a Poly in one variable.
    `caption` is text. If `normal` is false there is no curve, and every value is shown.

    >>> F = Fillings(Moon([(1, 6)] * 6), [1] * 6)
    >>> draw_distribution(generating_function(F), "maj on the permutations of 6")
    <Picture of 1 panel(s)>
    """
    least = 0
    if getattr(counts, "is_Poly", False):
        counts = coefficients(counts)
    elif hasattr(counts, "items"):
        by_value = _counts_by_value(counts)
        least, most = min([0, *by_value]), max([0, *by_value])
        if most - least > MAX_DEGREE:
            raise ValueError(f"with 0, the values may span at most {MAX_DEGREE:,}")
        counts = [by_value[k] for k in range(least, most + 1)]
    counts = as_integers(counts, "count")
    if not any(counts) or min(counts) < 0:
        raise ValueError("the counts need a positive one, and none may be negative")
    return histogram(counts, as_caption(caption), bool(normal), least=least)


def histogram(
    counts: Sequence[int],
    caption: str,
    normal: bool,
    marked: int | None = None,
    least: int = 0,
) -> Picture:
    """The first count is that of the value `least`."""
    total = sum(counts)
    shares = [count / total for count in counts]
    mean = sum(k * share for k, share in enumerate(shares))
    spread = math.sqrt(sum((k - mean) ** 2 * share for k, share in enumerate(shares)))
    low, high, peak = 0, len(counts), 0.0
    ticks = set(range(0, high, math.ceil(high / 10)))
    if normal:
        if not spread:
            problem = "a normal curve needs two positive counts of a similar size"
            raise ValueError(f"{problem}; give normal=False")
        low = max(0, math.floor(mean - 4 * spread))
        high = min(high, math.ceil(mean + 4 * spread) + 1)
        peak = 1 / (spread * math.sqrt(math.tau))
        ticks = {round(mean + k * spread) for k in (-3, -1.5, 0, 1.5, 3)}
    tallest = max(*shares, min(peak, 2 * max(shares)))  # a spike is cut off

    def at(value: float, share: float) -> Point:
        return WIDTH * (value + 0.5 - low) / (high - low), -HEIGHT * share / tallest

    marks: list[Mark] = []
    per_bar = math.ceil((high - low) / MAX_BARS)
    for start in range(low, high, per_bar):
        bar = shares[start : min(start + per_bar, high)]
        box = at(start - 0.5, sum(bar) / len(bar)), at(start - 0.5 + 0.9 * len(bar), 0)
        is_marked = marked in range(start, start + len(bar))
        marks += [Tint(*box, "orange")] * 3 if is_marked else [Tint(*box, "blue")]
    if marked is not None:
        x, y = at(marked - 0.05, shares[marked])
        marks.append(Line(((x, y - 0.9), (x, y - 0.15)), "orange", True, True))
    marks.append(Line(((0, -HEIGHT), (0, 0), (WIDTH, 0))))
    if normal:
        values = (low - 0.5 + (high - low) * i / 100 for i in range(101))
        density = NormalDist(mean, spread).pdf
        bell = (at(v, min(tallest, density(v))) for v in values)
        marks.append(Line(tuple(bell), "orange", thick=True))
    for tick in sorted(ticks.intersection(range(low, high))):
        x = at(tick, 0)[0]
        marks += [Line(((x, 0), (x, 0.15))), Text((x, 0.55), str(least + tick))]
    most, y = Decimal(max(counts)), at(0, max(shares))[1]
    label = f"{most:,}" if most < 10**6 else f"{most:.1e}".replace("+", "")
    left = -0.25 - text_width(label)
    marks += [Line(((-0.15, y), (0, y))), Text((left / 2 - 0.125, y), label)]
    description = (
        f"A histogram with mean {least + mean:.1f}, standard deviation {spread:.1f} and"
        f" largest count {label}{', under the normal curve that fits it' * normal}."
    )
    top = -HEIGHT - (marked is not None)
    panel = framed(marks, (left, top), (WIDTH, 0.8), caption, description, WIDTH / 2)
    return Picture((panel,))
