"""Whole families as arrays, and the summed product formula."""

import subprocess
import sys
from functools import partial
from unittest.mock import patch

import sage.all__sagemath_combinat as sage

from against_sage import race, row
from moonmaj import Fillings, Moon, arrays, maj, maximal_rectangles, ne
from moonmaj.fast import sums
from timing import best_times, milliseconds, table

SQUARE = Fillings([(1, 8)] * 8, [1] * 8)
MOON = Fillings(
    [(5, 6), (4, 7), (3, 8), (2, 9), *[(1, 10)] * 3, (2, 10), (3, 9), (4, 8), (5, 7)],
    [1, 1, 1, 1, 1, 2, 1, 1, 1, 1],
)
PERMUTATIONS_OF_12 = """
import time, numpy
from moonmaj import Fillings, arrays, maj_counts
F, start = Fillings([(1, 12)] * 12, [1] * 12), time.perf_counter()
assert sum(map(len, arrays.blocks(F))) == 479_001_600
listed = time.perf_counter()
each = (numpy.bincount(arrays.maj(F.shape, b), minlength=67) for b in arrays.blocks(F))
assert sum(each).tolist() == maj_counts(F)
peak = open("/proc/self/status").read().split("VmHWM:")[1].split()[0]
print(listed - start, time.perf_counter() - listed, peak)
"""


def on_array(statistic, F):
    return statistic(F.shape, arrays.members(F))


def races():
    for ours, method in (
        (arrays.maj, "major_index"),
        (arrays.ne, "number_of_inversions"),
    ):
        theirs = getattr(sage.Permutation, method)
        times = race(
            partial(on_array, ours, SQUARE),
            lambda theirs=theirs: list(map(theirs, sage.Permutations(8))),
            sorted,
            sorted,
        )
        yield row(
            f"`{ours.__name__}` on the 8×8 square, against SageMath", times, "50×"
        )
    size = f"{len(MOON):,} fillings of a moon with"
    size += f" {len(maximal_rectangles(MOON.shape))} maximal rectangles"
    for ours, looped in (arrays.maj, maj), (arrays.ne, ne):
        works = partial(on_array, ours, MOON), lambda f=looped: list(map(f, MOON))
        yield row(f"`{ours.__name__}` on {size}, against our loop", race(*works, list))


def comparison():
    return table(("Work", "Arrays", "Loop", "Speed", "Target"), *races())


def permutations_of_12():
    output = subprocess.check_output([sys.executable, "-c", PERMUTATIONS_OF_12])
    listing, with_maj, kilobytes = map(float, output.split())
    return (
        f"`blocks` lists the 479,001,600 permutations of 12 in {listing:.1f} s, or in"
        f" {with_maj:.0f} s with a histogram of their maj. The whole process takes"
        f" {kilobytes * 1024 / 1e6:.0f} MB, against a limit of 500 MB."
    )


def partitions_of_50():
    work = partial(sums.summed_counts, Moon.from_lengths(range(49, 0, -1)), max_sum=1)
    [(quick, _)] = best_times([work])
    with patch.object(sums, "has_flint", lambda: False):
        [(plain, _)] = best_times([work])
    return (
        f"Counting the set partitions of 50 by crossings takes {milliseconds(quick)}"
        f" with FLINT, and {milliseconds(plain)} without."
    )
