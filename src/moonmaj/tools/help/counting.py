"""Help on counting and sampling."""

TEXT = """
## count
`fillings` is a set. Unlike `len`, this has no upper limit.

>>> count(Fillings(Moon([(1, 3)] * 60), [20, 20, 20]))
577831214478475823831865900

## rank
`unrank` finds `filling` again from its set and this number.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> rank(M), len(Fillings.containing(M))
(8, 24)

## unrank
`fillings` is a set, and `position` is at least 0 and less than its count.
`fillings[position]` does the same, and also counts from the end.

>>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
>>> print(unrank(F, 5))
. 1 0 .
0 0 0 1
0 1 0 0
1 0 0 .
0 0 1 .

## sample
`fillings` is a nonempty set. `rng` is an integer seed, a `random.Random` or
a NumPy generator; without it, each call draws afresh. With `maj`, the draw
is uniform among the members that have that major index, and there must be
one.

>>> F = Fillings(Moon([(1, 3)] * 9), [3, 3, 3])
>>> sample(F, rng=1).ones
(2, 3, 3, 1, 1, 2, 2, 1, 3)
>>> sample(F, rng=1, maj=2).ones
(1, 1, 2, 2, 3, 3, 3, 1, 2)

## with_maj
`fillings` is a set, and `k` an integer. The members come one at a time, and
there are none if no member has that major index.

>>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
>>> [M.ones for M in with_maj(F, 1)]
[(2, 2, 4, 3, 1), (2, 1, 4, 3, 2), (2, 4, 1, 2, 3)]
"""
