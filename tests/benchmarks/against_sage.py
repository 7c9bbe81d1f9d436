"""The same work in moonmaj and in SageMath."""

import gc
import inspect
from random import Random
from statistics import geometric_mean
from unittest.mock import patch

import sage.all__sagemath_combinat as sage
from sage.combinat import q_analogues
from sage.misc.cachefunc import CachedFunction
from sympy.core.cache import clear_cache

from moonmaj import coefficients, partitions, q_multinomial, words
from moonmaj.fast import expansion
from timing import best_times, milliseconds, table


def clear_caches():
    clear_cache()
    for item in gc.get_objects():
        if type(item) is CachedFunction and "q_analogues" in str(
            inspect.getmodule(item.f)
        ):
            item.clear_cache()


def race(ours, theirs, plain=lambda answer: answer, sage_plain=lambda answer: answer):
    results = best_times([ours, theirs], clear_caches)
    (our_time, our_answer), (their_time, their_answer) = results
    if plain(our_answer) != sage_plain(their_answer):
        raise SystemExit("moonmaj and SageMath disagree")
    return our_time, their_time


def row(name, times, target=""):
    ours, theirs = times
    return (
        name,
        milliseconds(ours),
        milliseconds(theirs),
        f"{theirs / ours:.2f}×",
        target,
    )


def statistics():
    rng = Random(0)
    short, long, ends = (rng.sample(range(1, n + 1), n) for n in (3000, 100_000, 4000))
    pairs = [sorted(ends[i : i + 2]) for i in range(0, 4000, 2)]
    p, q = sage.Permutation(short), sage.Permutation(long)
    matching = sage.PerfectMatching(pairs)
    times = race(lambda: words.foata(short), p.foata_bijection, sage_plain=list)
    yield row("Foata's map, 3,000 letters", times, "2×")
    times = race(lambda: partitions.crossings(pairs), matching.number_of_crossings)
    yield row("Crossings, 2,000 arcs", times, "20×")
    times = race(lambda: words.inv(long), q.number_of_inversions)
    yield row("Inversions, 100,000 letters", times, "1×")
    yield row(
        "maj, 100,000 letters", race(lambda: words.maj(long), q.major_index), "1×"
    )


def products(note, target):
    cases = {
        "[400 choose 200]": ([200, 200], lambda: q_analogues.q_binomial(400, 200)),
        "Twenty 20s": ([20] * 20, lambda: q_analogues.q_multinomial([20] * 20)),
        "[300]!": ([1] * 300, lambda: q_analogues.q_factorial(300)),
    }
    speeds = []
    for name, (parts, theirs) in cases.items():
        times = race(lambda p=parts: q_multinomial(p), theirs, coefficients, list)
        speeds.append(times[1] / times[0])
        yield row(f"{name}, {note}", times)
    yield f"Geometric mean, {note}", "", "", f"{geometric_mean(speeds):.2f}×", target


def comparison():
    rows = [*statistics(), *products("with FLINT", "1×")]
    with patch.object(expansion, "has_flint", lambda: False):
        rows += products("plain integers", "")
    return table(("Work", "moonmaj", "SageMath", "Speed", "Target"), *rows)
