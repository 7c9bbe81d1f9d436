"""Help on reading text."""

TEXT = r"""
## parse
`text` is the content of a file, not its name. In a grid, `.` is no cell.

>>> parse(". 1\n1 0")
Filling(Moon([(2, 2), (1, 2)]), [2, 1])
>>> parse("[[1, 0], [0, 1]]\n[[0, 1], [1, 0]]", pick=2).ones
(2, 1)

## parse_all
`text` is in any form that `parse` reads. Between two grids, put a blank
line and then a title or a comment.

>>> [M.ones for M in parse_all("01\n10\n\n# another\n10\n01")]
[(2, 1), (1, 2)]

## parse_word
`text` is a string. Digits that are run together are a letter each.

>>> parse_word("3142"), parse_word("3 1 10 2")
([3, 1, 4, 2], [3, 1, 10, 2])

## parse_partition
`text` is a string. Digits that are run together, as in `13|24`, are an
element each.

>>> parse_partition("13|24"), parse_partition("{{1, 3}, {2}}")
([[1, 3], [2, 4]], [[1, 3], [2]])
"""
