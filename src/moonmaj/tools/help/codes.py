"""Help on codes."""

TEXT = """
## maj_code
A column of `filling` with s 1s and h available cells has s parts, weakly
decreasing, each from 0 to h − s.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> maj_code(M), maj(M)
(((3,), (0, 0), (2, 1), ()), 6)

## ne_code
A column of `filling` with s 1s and h available cells has s parts, weakly
decreasing, each from 0 to h − s.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> ne_code(M), ne(M)
(((1,), (0, 0), (2, 0), ()), 3)

## from_maj_code
`fillings` is the set. `code` has a partition for each column, with its
zeros, as `maj_code` gives it.

>>> F = Fillings(Moon([(1, 2)] * 4), [2, 2])
>>> M = from_maj_code(F, [(0, 0), (2, 1)])
>>> M.ones, maj(M)
((2, 1, 1, 2), 3)

## from_ne_code
`fillings` is the set. `code` has a partition for each column, with its
zeros, as `ne_code` gives it.

>>> F = Fillings(Moon([(1, 2)] * 4), [2, 2])
>>> M = from_ne_code(F, [(0, 0), (2, 1)])
>>> M.ones, ne(M)
((2, 1, 2, 1), 3)

## recode
`filling` may be on any moon. Like `psi`, this turns maj into ne, but it is
another map.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> recode(M).ones
(3, 2, 3, 2, 1)
>>> maj(M), ne(recode(M))
(6, 6)

## recode_inverse
`filling` may be on any moon. This undoes `recode`.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> recode_inverse(M).ones
(3, 3, 1, 2, 2)
>>> ne(M), maj(recode_inverse(M))
(3, 3)

## permute_filling
`order` lists each column of `filling` once, in its new order from the left,
and must leave no gap in a row.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> N = permute_filling(M, [4, 2, 3, 1])
>>> print(N)
. 0 1 .
0 0 0 1
0 1 0 0
. 1 0 0
. 0 1 0
>>> maj(M), maj(N)
(6, 6)
"""
