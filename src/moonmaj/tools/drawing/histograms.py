"""The picture of a distribution."""

import itertools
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
THINNEST = 0.12  # the least height of a bar, so that a rare value can be seen


def draw_distribution(
    counts: Any, caption: str = "", *, normal: bool = True
) -> Picture:
    """A histogram, under the normal curve that fits it.

    `counts` lists the counts of 0, 1, 2, …, as `maj_counts` does. Or it has them by
    their values: a dict, a Counter, a Series of pandas, or a Poly in one variable.
    `caption` is text. If `normal` is false there is no curve. Every value is shown: if
    they span more than 70, each bar adds up the counts of several, and says so.

    >>> F = Fillings(Moon([(1, 6)] * 6), [1] * 6)
    >>> draw_distribution(generating_function(F), "maj on the permutations of 6")
    <Picture of 1 panel(s)>
    """
    least = 0
    if getattr(counts, "is_Poly", False):
        counts = coefficients(counts)
    elif hasattr(counts, "items"):
        by_value = _counts_by_value(counts)
        least, most = min(by_value, default=0), max(by_value, default=0)
        if most - least > MAX_DEGREE:
            raise ValueError(f"the values may span at most {MAX_DEGREE:,}")
        counts = [by_value[k] for k in range(least, most + 1)]
    counts = as_integers(counts, "count")
    if not any(counts) or min(counts) < 0:
        raise ValueError("the counts need a positive one, and none may be negative")
    taken = [k for k, count in enumerate(counts) if count]
    shown, least = counts[taken[0] : taken[-1] + 1], least + taken[0]
    return histogram(shown, as_caption(caption), bool(normal), least=least)


def _mean_and_spread(counts: Sequence[int]) -> tuple[float, float]:
    total = sum(counts)
    shares = list(enumerate(count / total for count in counts))
    mean = sum(k * share for k, share in shares)
    return mean, math.sqrt(sum((k - mean) ** 2 * share for k, share in shares))


def _short(count: int) -> str:
    return f"{count:,}" if count < 10**6 else f"{Decimal(count):.1e}".replace("+", "")


def histogram(
    counts: Sequence[int],
    caption: str,
    normal: bool,
    marked: int | None = None,
    least: int = 0,
) -> Picture:
    """The first count is that of the value `least`, and `marked` is a place in them."""
    per_bar = math.ceil(len(counts) / MAX_BARS)
    bars = [sum(counts[k : k + per_bar]) for k in range(0, len(counts), per_bar)]
    total, span = sum(bars), per_bar * len(bars)
    mean, spread = _mean_and_spread(counts)
    if normal and not spread:
        problem = "a normal curve needs two positive counts of a similar size"
        raise ValueError(f"{problem}; give normal=False")

    def bell(k: float) -> float:
        return per_bar * NormalDist(mean, spread).pdf(k)

    tallest = ceiling = max(bars) / total
    if normal:  # a narrow curve is cut off, or it would flatten the bars
        ceiling = max(tallest, min(bell(mean), 2 * tallest))

    def at(k: float, share: float) -> Point:
        return WIDTH * (k + 0.5) / span, -HEIGHT * min(1, share / ceiling)

    marks: list[Mark] = []
    for i, bar in enumerate(bars):
        left, top = at(i * per_bar - 0.5, bar / total)
        right = left + 0.9 * WIDTH / len(bars)
        box = (left, min(top, -THINNEST)), (right, 0.0)
        if marked is not None and marked // per_bar == i:
            x = (left + right) / 2
            arrow = Line(((x, top - 0.9), (x, top - 0.15)), "orange", True, True)
            marks += [*[Tint(*box, "orange")] * 3, arrow]  # three coats are darker
        elif bar:
            marks.append(Tint(*box, "blue"))
    marks.append(Line(((0, -HEIGHT), (0, 0), (WIDTH, 0))))
    if normal:
        places = (span * i / 200 - 0.5 for i in range(201))
        marks.append(Line(tuple(at(k, bell(k)) for k in places), "orange", thick=True))
    ends: list[float] = [WIDTH]
    for k in _ticks(least, len(counts)):
        x, _ = at(k - least, 0)
        marks += [Line(((x, 0), (x, 0.15))), Text((x, 0.55), str(k))]
        ends += x - text_width(str(k)) / 2, x + text_width(str(k)) / 2
    label, (_, y) = _short(max(bars)), at(0, tallest)
    left = -0.25 - text_width(label)
    marks += [Line(((-0.15, y), (0, y))), Text((left / 2 - 0.125, y), label)]
    description = (
        f"A histogram with mean {least + mean:.1f}, standard deviation {spread:.1f} and"
        f" tallest bar {label}"
    )
    description += ", under the normal curve that fits it." if normal else "."
    grouping = f"each bar adds up {per_bar:,} values" if per_bar > 1 else ""
    corner = min(left, *ends), -HEIGHT if marked is None else -HEIGHT - 1
    opposite = max(ends), 0.8
    panel = framed(marks, corner, opposite, caption, description, WIDTH / 2, grouping)
    return Picture((panel,))


def _ticks(least: int, values: int) -> range:
    """Round numbers, as many as have room for their digits."""
    widest = max(text_width(str(least)), text_width(str(least + values)))
    steps = (first * 10**zeros for zeros in itertools.count() for first in (1, 2, 5))
    step = next(s for s in steps if WIDTH * s / values >= widest + 0.7 or s > values)
    return range(least + -least % step, least + values, step) or range(least, least + 1)
