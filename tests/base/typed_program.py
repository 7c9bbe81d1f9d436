"""Calls that work, and that a type checker must therefore accept."""

from typing import assert_type

import numpy

from moonmaj import (
    Filling,
    Fillings,
    Moon,
    Picture,
    distribution,
    draw,
    from_word,
    moons,
    q_binomial,
    rectangle_maj,
    sample,
    search,
    unrank,
    with_maj,
    words,
)
from moonmaj import column_rectangle as of_column

two = numpy.int64(2)
F = Fillings([(1, two), [1, 2]], numpy.array([1, 1]), {two} - {two})
M = Filling(Moon.from_lengths([two, 2]), [two, None])
assert_type(F[0], Filling)
assert_type(F[two - 1], Filling)
assert_type(F[:1], list[Filling])
assert_type(unrank(F, two - 1), Filling)
assert_type(sample(F, numpy.random.default_rng(0), maj=two - 1), Filling)
assert_type(rectangle_maj(M, (1, 2, 1, 2)), int)
assert_type(words.maj("abc"), int)
assert_type(draw(from_word(range(1, 3), letters=two)), Picture)
others = (
    of_column(M.shape, two),
    moons(two, two),
    q_binomial(two, two),
    with_maj(F, two),
)
reports = distribution(lambda _: two, F), search(lambda N: len(N.ones) > 0, two, two)
