"""Help on the paper's bijections, and on their traces."""

TEXT = """
## psi
`filling` keeps its shape, its column sums and its empty rows.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> print(psi(M))
. 0 1 .
0 1 0 0
0 0 1 0
0 1 0 .
1 0 0 .
>>> maj(M), ne(psi(M))
(6, 6)

## psi_inverse
`filling` may be on any moon.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> psi_inverse(M).ones
(3, 3, 1, 2, 2)
>>> ne(M), maj(psi_inverse(M))
(3, 3)

## phi
Every row of `filling` starts in column 1. The image is in the same set.

>>> M = Filling(Moon.from_lengths([3, 4, 4, 3, 2]), [3, 2, 3, 1, 2])
>>> phi(M).ones
(3, 2, 3, 2, 1)
>>> maj(M), ne(phi(M))
(5, 5)

## phi_inverse
Every row of `filling` starts in column 1. The image is in the same set.

>>> M = Filling(Moon.from_lengths([3, 4, 4, 3, 2]), [3, 2, 3, 1, 2])
>>> phi_inverse(M).ones
(3, 2, 2, 3, 1)
>>> ne(M), maj(phi_inverse(M))
(4, 4)

## gamma
This is one round of `phi`: it rearranges the 1s of `filling` below row r.

>>> M = Filling(Moon.from_lengths([3, 4, 4, 3, 2]), [3, 2, 3, 1, 2])
>>> gamma(M).ones
(3, 3, 2, 1, 2)

## delta
`filling` is on a left-aligned stack.

>>> M = Filling(Moon.from_lengths([3, 4, 4, 3, 2]), [3, 2, 3, 1, 2])
>>> delta(M).ones
(3, 2, 1, 3, 2)
>>> delta(gamma(M)).ones
(3, 2, 3, 1, 2)

## alpha
`shape` is a Moon.

>>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
>>> print(alpha(shape))
0 0 . .
0 0 0 0
0 0 0 0
0 0 0 .
0 0 0 .

## tau
`filling` is on a rectangle.

>>> M = Filling([(1, 3)] * 4, [1, 3, 1, 2])
>>> tau(M).ones
(2, 3, 1, 3)
>>> M.sums, tau(M).sums
((2, 1, 1), (1, 1, 2))

## tau_inverse
`filling` is on a rectangle, and its last column sum moves to the front. ρ
is the half turn.

>>> M = Filling([(1, 3)] * 4, [1, 3, 1, 2])
>>> tau_inverse(M).ones
(2, 2, 1, 3)
>>> M.sums, tau_inverse(M).sums
((2, 1, 1), (1, 2, 1))

## to_stack_keeping_maj
`filling` may be on any moon. The image is on `alpha` of its shape.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> N = to_stack_keeping_maj(M)
>>> print(N)
0 1 . .
0 0 1 0
1 0 0 0
1 0 0 .
0 1 0 .
>>> maj(M), maj(N)
(6, 6)

## from_stack_keeping_maj
`shape` is the moon, and `filling` is on `alpha(shape)`. The image has the
same maj.

>>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
>>> N = Filling(alpha(shape), [2, 4, 3, 1, 3])
>>> print(from_stack_keeping_maj(N, shape))
. 0 1 .
0 0 0 1
0 1 0 0
1 0 0 .
1 0 0 .

## to_stack_keeping_ne
`filling` may be on any moon. The image is on `alpha` of its shape.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> N = to_stack_keeping_ne(M)
>>> print(N)
0 1 . .
1 0 0 0
1 0 0 0
0 0 1 .
0 1 0 .
>>> ne(M), ne(N)
(3, 3)

## from_stack_keeping_ne
`shape` is the moon, and `filling` is on `alpha(shape)`. The image has the
same ne and se.

>>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
>>> N = Filling(alpha(shape), [2, 4, 3, 1, 3])
>>> print(from_stack_keeping_ne(N, shape))
. 0 1 .
0 0 0 1
1 0 0 0
0 1 0 .
1 0 0 .

## trace
`function` is `psi`, `phi`, `tau`, `words.foata`, a map to the stack, the
inverse of any of these, `gamma`, `delta` or `alpha`. `start` is a filling,
a shape, or a word of positive integers, with at most 150 rows and columns.
`shape` is for `from_stack_keeping_maj` and `from_stack_keeping_ne` alone.

>>> print(trace(tau, Filling([(1, 3)] * 4, [1, 3, 1, 2])))
step         pointers  ones     moved
start                  1 3 1 2
open column            1 3 1 2
τ(b)         3         1 3 2 4  row 3: 1→2, row 4: 2→4
τ(b)         1         3 4 2 4  row 1: 1→3, row 2: 3→4
drop column            2 3 1 3

## Trace
`trace` makes one. `start` is the filling, `steps` is a tuple of Step, and
`result` is the last filling. It prints as a table, and `draw` shows every
step.

>>> T: Trace = trace(words.foata, [2, 1, 4, 3])
>>> len(T.steps), to_word(T.start), to_word(T.result)
(4, [2, 1, 4, 3], [4, 2, 1, 3])

## Step
`label` names the case of the algorithm, and `pointers` are the rows that it
was at. `filling` is the state after the step. `focus` is the rectangle that
a picture shades, or None.

>>> T = trace(tau, Filling([(1, 3)] * 4, [1, 3, 1, 2]))
>>> step: Step = T.steps[1]
>>> step.label, step.pointers, step.moved
('τ(b)', (3,), ((3, 1, 2), (4, 2, 4)))
"""
