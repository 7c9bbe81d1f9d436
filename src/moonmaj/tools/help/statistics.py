"""Help on the statistics, and on the definitions as written."""

TEXT = """
## maj
`filling` is a Filling of any moon. For a word, use `words.maj`.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> maj(M)
6

## ne
A chain of `filling` is two 1s, in different rows and columns, whose
rectangle lies in the shape. It is north-east if the upper 1 is on the
right.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> ne(M)
3

## se
A chain of `filling` is south-east if its lower 1 is on the right; see `ne`.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> se(M)
4

## ne_chains
Each pair is two cells (row, column) of `filling`, the upper one first.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> ne_chains(M)
[((1, 3), (2, 2)), ((1, 3), (4, 2)), ((2, 2), (3, 1))]

## se_chains
Each pair is two cells (row, column) of `filling`, the upper one first.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> se_chains(M)[:3]
[((2, 2), (5, 3)), ((3, 1), (4, 2)), ((3, 1), (5, 3))]

## maximal_rectangles
`shape` is a Moon.

>>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
>>> for rectangle in maximal_rectangles(shape):
...     print(rectangle)
Rectangle(top=2, bottom=3, first=1, last=4)
Rectangle(top=2, bottom=5, first=1, last=3)
Rectangle(top=1, bottom=5, first=2, last=3)

## overlaps
`rectangles` is a list, such as `maximal_rectangles` gives.

>>> overlaps([Rectangle(2, 3, 1, 4), Rectangle(1, 4, 2, 3)])
[Rectangle(top=2, bottom=3, first=2, last=3)]

## column_rectangle
The rectangle that Definition 2.2′ gives to a `column` of the Moon `shape`.
It has the column's rows, and takes in those columns that are not before it
in the order ≺.

>>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
>>> column_rectangle(shape, 1)
Rectangle(top=2, bottom=5, first=1, last=3)

## rectangle_des
Only the 1s of `filling` that lie in `rectangle` count. That is a Rectangle,
or its four numbers.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> [rectangle_des(M, R) for R in maximal_rectangles(M.shape)]
[1, 1, 1]

## rectangle_maj
The nonempty rows of `rectangle` are numbered from the bottom, and each
descent of `filling` there adds the number of its lower row.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> [rectangle_maj(M, R) for R in maximal_rectangles(M.shape)]
[1, 3, 3]

## maj_by_rectangles
The sum of `rectangle_maj` over the maximal rectangles of `filling`, less
its sum over their overlaps. `maj` finds the same number faster.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> maj_by_rectangles(M)
6

## maj_by_columns
As `maj_by_rectangles`, but with the `column_rectangle` of each column of
`filling`, in the order ≺. `maj` finds the same number faster.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> maj_by_columns(M)
6

## product_formula
The product of [h choose s] over the columns of the set `fillings`.
`generating_function` finds the same polynomial faster.

>>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
>>> show(product_formula(F))
1 + 3q + 5q² + 5q³ + 3q⁴ + q⁵
"""
