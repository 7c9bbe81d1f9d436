"""A statistic over a whole family of small objects, the listing included."""

import sage.all__sagemath_combinat as sage

from against_sage import race, row
from moonmaj import Fillings, Moon, maj, ne, partitions, words
from timing import table

OURS = {
    "permutations of 8": lambda: words.rearrangements(range(1, 9)),
    "fillings of the 8×8 square": lambda: Fillings(Moon([(1, 8)] * 8), [1] * 8),
    "set partitions of 9": lambda: partitions.set_partitions(9),
    "matchings of 12": lambda: partitions.perfect_matchings(6),
}
THEIRS = {
    "permutations of 8": lambda: sage.Permutations(8),
    "fillings of the 8×8 square": lambda: sage.Permutations(8),
    "set partitions of 9": lambda: sage.SetPartitions(9),
    "matchings of 12": lambda: sage.PerfectMatchings(12),
}
WORK = [
    ("words.maj", words.maj, "major_index", "permutations of 8"),
    ("words.inv", words.inv, "number_of_inversions", "permutations of 8"),
    ("maj", maj, "major_index", "fillings of the 8×8 square"),
    ("ne", ne, "number_of_inversions", "fillings of the 8×8 square"),
    ("crossings", partitions.crossings, "number_of_crossings", "set partitions of 9"),
    ("nestings", partitions.nestings, "number_of_nestings", "matchings of 12"),
]


def one_race(statistic, method, family):
    theirs = getattr(type(THEIRS[family]().first()), method)
    return race(
        lambda: list(map(statistic, OURS[family]())),
        lambda: list(map(theirs, THEIRS[family]())),
        sorted,
        sorted,
    )


def comparison():
    rows = [
        row(f"`{name}` on the {family}", one_race(statistic, method, family), "1×")
        for name, statistic, method, family in WORK
    ]
    return table(("Work", "moonmaj", "SageMath", "Speed", "Target"), *rows)
