"""Help on shapes and fillings."""

TEXT = """
## Moon
`rows` is a list of pairs (first, last), with both ends included and the
leftmost column numbered 1. Of any two rows one must contain the other, and
no column may have a gap. `Moon.from_lengths(lengths)` makes a left-aligned
stack.

A shape has a `height`, a `width`, `columns` and `column_lengths`, and
answers `has_cell(row, column)`, `is_left_aligned`, `is_top_aligned`,
`is_ferrers` and `is_rectangle`. The proofs use its `row_order`,
`column_order` and `left_part`.

>>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
>>> print(shape)
. 0 0 .
0 0 0 0
0 0 0 0
0 0 0 .
0 0 0 .
>>> shape.column_lengths
(4, 5, 5, 2)
>>> Moon.from_lengths([3, 3, 1])
Moon([(1, 3), (1, 3), (1, 1)])

## Rectangle
`top` and `bottom` are rows, and `first` and `last` are columns. It unpacks
as a tuple, and `&` gives the part that two rectangles share.

>>> Rectangle(1, 4, 2, 3) & Rectangle(3, 6, 1, 5)
Rectangle(top=3, bottom=4, first=2, last=3)

## Filling
`shape` is a Moon, or the rows of one. `ones` has an entry for each row,
from the top. A filling also gives its `cells`, `sums` and `empty_rows`;
`from_matrix` and `to_matrix` convert it. Jupyter draws it, and `latex` in
SymPy or SageMath gives its diagram.

>>> M = Filling(Moon([(2, 3), (1, 3), (1, 3)]), [3, None, 1])
>>> print(M)
. 0 1
0 0 0
1 0 0
>>> M.cells, M.sums, M.empty_rows
([(1, 3), (3, 1)], (1, 0, 1), (2,))

## Filling.from_matrix
`matrix` is a list of rows from the top, or a matrix of NumPy, SymPy or
SageMath. A row has at most one 1, and may stop at its last cell.

>>> Filling.from_matrix([[None, 0, 1], [1, 0, 0], [None, 1]])
Filling(Moon([(2, 3), (1, 3), (2, 2)]), [3, 1, 2])

## Filling.to_matrix
The top row comes first, and every row is as long as the shape is wide.

>>> Filling([(2, 3), (1, 3), (2, 2)], [3, 1, 2]).to_matrix()
[[None, 0, 1], [1, 0, 0], [None, 1, None]]

## Fillings
`shape` is a Moon, or the rows of one. `sums` is the number of 1s in each
column, from the left. `empty_rows` lists the rows with no 1; every other
row has one. `Fillings.containing(filling)` is the set of a given filling.

A set `F` holds no list. It can be iterated, and `M in F`, `len(F)` and `F[i]`
work as for a `range`. A slice is a list, `rank` gives a member's position,
and `count` goes beyond the limit of `len`.
The algorithms build members with `turns`, `available_rows` and `fill`.

>>> F = Fillings(Moon([(1, 2)] * 4), [2, 1], empty_rows=[2])
>>> [M.ones for M in F]
[(2, None, 1, 1), (1, None, 2, 1), (1, None, 1, 2)]
>>> len(F), F[-1].ones
(3, (1, None, 1, 2))

## moons
`height` is the number of rows, and `width` the number of columns.

>>> list(moons(2, 2))[:2]
[Moon([(1, 2), (2, 2)]), Moon([(2, 2), (1, 2)])]
>>> [len(list(moons(n, n))) for n in range(1, 5)]
[1, 5, 42, 402]

## moons_within
The box has `height` rows and `width` columns.

>>> list(moons_within(1, 3))
[Moon([(1, 1)]), Moon([(1, 2)]), Moon([(1, 3)])]

## all_fillings
`shape` is a Moon. If `empty_rows` is false, every row has a 1.

>>> shape = Moon([(1, 2), (1, 1)])
>>> [M.ones for M in all_fillings(shape)]
[(1, 1), (1, None), (2, 1), (2, None), (None, 1), (None, None)]
>>> [M.ones for M in all_fillings(shape, empty_rows=False)]
[(1, 1), (2, 1)]

## fillings_within
The box has `height` rows and `width` columns. Rows may be empty.

>>> max(map(maj, fillings_within(3, 3)))
3

## sets_within
The box has `height` rows and `width` columns.

>>> max(sets_within(3, 3), key=len)
Fillings(Moon([(1, 3), (1, 3), (1, 3)]), [1, 1, 1], [])

## permute_columns
`fillings` is a set. `order` lists each of its columns once, and must leave
no gap in a row. The columns take their sums with them.

>>> F = Fillings(Moon([(1, 2), (1, 2), (1, 1)]), [2, 1])
>>> permute_columns(F, [2, 1])
Fillings(Moon([(1, 2), (1, 2), (2, 2)]), [1, 2], [])
"""
