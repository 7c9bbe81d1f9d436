"""How moonmaj's own costs grow."""

import subprocess
import sys
from functools import partial
from random import Random

from moonmaj import Filling, Moon, column_descents, maj, ne, psi, recode, theta
from samples import random_filling
from timing import best_times, milliseconds, peak_memory, table


def distinct_rows(n):
    rng = Random(n)
    first, last, above, below = 1, n, [], []
    for _ in range(n):
        rng.choice([above, below]).append((first, last))
        first, last = rng.choice([(first + 1, last), (first, last - 1)])
    rows = above[::-1] + below
    return rows, [rng.randint(*span) for span in rows]


def permutation(n):
    return Filling([(1, n)] * n, Random(n).sample(range(1, n + 1), n))


def five_columns(n):
    return Filling([(1, 5)] * n, Random(n).choices(range(1, 6), k=n))


def built_and_measured(statistic, rows, ones):
    return statistic(Filling(Moon(rows), ones))


def growth(name, works, measure, show, target):
    small, large = measure(works)
    return name, show(small), show(large), f"{large / small:.1f}×", target


def seconds(works):
    """One short run would catch a quiet moment that no long run can, so take ten."""
    small, large = works
    times = best_times([lambda: [small() for _ in range(10)], large])
    return times[0][0] / 10, times[1][0]


def peaks(works):
    return map(peak_memory, works)


def megabytes(size):
    return f"{size / 1e6:.1f} MB"


def growth_table():
    rows = []
    for statistic in maj, ne:
        works = [
            partial(built_and_measured, statistic, *distinct_rows(n))
            for n in (10**4, 10**5)
        ]
        name = f"{statistic.__name__}, 10⁴ and 10⁵ rows"
        rows.append(growth(f"Time of {name}", works, seconds, milliseconds, "20×"))
        rows.append(growth(f"Memory of {name}", works, peaks, megabytes, "11×"))
    works = [
        partial(psi, random_filling(Random(n), n, n, empty=0)) for n in (100, 1000)
    ]
    rows.append(
        growth("Time of ψ, sides 100 and 1,000", works, seconds, milliseconds, "150×")
    )
    works = [partial(theta, permutation(n)) for n in (1000, 10**4)]
    name = "θ, permutations of 10³ and 10⁴"
    rows.append(growth(f"Memory of {name}", works, peaks, megabytes, "11×"))
    for name, function, target in [
        ("θ", theta, "150×"),
        ("`column_descents`", column_descents, "20×"),
    ]:
        works = [partial(function, five_columns(n)) for n in (1000, 10**4)]
        name = f"Time of {name}, 10³ and 10⁴ rows of 5"
        rows.append(growth(name, works, seconds, milliseconds, target))
    return table(("Cost", "Small", "Large", "Growth", "At most"), *rows)


def bijections():
    M, tall = random_filling(Random(1000), 1000, 1000, empty=0), five_columns(10**4)
    works = [partial(recode, M), partial(recode, tall), partial(ne, tall)]
    on_moon, on_tall, chains = (milliseconds(t) for t, _ in best_times(works))
    return (
        f"To compare: `recode` takes {on_moon} on that moon of side 1,000. On 10⁴ rows"
        f" of 5 it takes {on_tall}, and `ne` {chains}."
    )


def command(text):
    words = [sys.executable, "-m", "moonmaj", *text.split()]
    return partial(subprocess.run, words, check=True, capture_output=True)


def commands():
    box = "verify --rows 4 --columns 4"
    works = command(f"{box} --jobs 1"), command(f"{box} --jobs 2")
    (one, _), (two, _) = best_times(works, rounds=3)
    [(stats, _)] = best_times([command("stats --word 3142")])
    return (
        f"`moonmaj {box}` takes {one:.1f} s with one worker and {two:.1f} s with two."
        f" `moonmaj stats --word 3142` takes {milliseconds(stats)} from start to exit."
    )
