"""Help on set partitions, matchings and graphs."""

TEXT = """
## partitions
The labels in the blocks are distinct integers or distinct strings, and only
their order matters. Singletons may be left out, so a matching is just its
list of arcs.

>>> partitions.crossings([(0, 2), (1, 4), (3, 5)])
2
>>> partitions.arcs([{"a", "c", "d"}, {"b", "e"}])
[('a', 'c'), ('b', 'e'), ('c', 'd')]

## partitions.arcs
`blocks` are disjoint lists or sets, of integers or of strings.

>>> partitions.arcs([[1, 4, 8], [2, 6], [3, 5], [7]])
[(1, 4), (2, 6), (3, 5), (4, 8)]

## partitions.crossings
`blocks` are disjoint lists or sets, of integers or of strings. Arcs (i, j)
and (k, l) cross if i < k < j < l.

>>> partitions.crossings([[1, 4, 8], [2, 6], [3, 5], [7]])
4

## partitions.nestings
`blocks` are disjoint lists or sets, of integers or of strings. Arc (i, j)
passes over (k, l) if i < k < l < j.

>>> partitions.nestings([[1, 4, 8], [2, 6], [3, 5], [7]])
1

## partitions.pmaj
`blocks` are disjoint lists or sets, of integers or of strings. The result
is the number of descents in all of `pmaj_words`.

>>> partitions.pmaj([[1, 4, 8], [2, 6], [3, 5], [7]])
3

## partitions.pmaj_words
`blocks` are disjoint lists or sets, of integers or of strings. The arcs are
numbered from 1, by left endpoint from the right.

>>> list(partitions.pmaj_words([[1, 4, 8], [2, 6], [3, 5], [7]]))
[[1], [3, 1], [2, 3, 1], [4, 2, 3]]

## partitions.set_partitions
`n` is at least 0. Each partition is a list of blocks.

>>> for blocks in partitions.set_partitions(3):
...     print(blocks)
[[1, 2, 3]]
[[1, 2], [3]]
[[1, 3], [2]]
[[1], [2, 3]]
[[1], [2], [3]]

## partitions.perfect_matchings
`n` counts arcs, so the points are 1, …, 2n.

>>> list(partitions.perfect_matchings(2))
[[[1, 4], [2, 3]], [[1, 3], [2, 4]], [[1, 2], [3, 4]]]

## from_set_partition
`blocks` holds each of 1, …, n once, singletons too. The arc (i, j) is a 1
in column i and row n + 1 − j. Crossings, nestings and pmaj become ne, se
and maj.

>>> print(from_set_partition([[1, 3, 5], [2, 4]]))
0 0 1 0
0 1 0 .
1 0 . .
0 . . .

## to_set_partition
`filling` has rows of lengths n − 1, …, 1. Give `n` only to get the
partition of 0 elements, which has the same staircase as that of 1.

>>> to_set_partition(Filling(Moon.from_lengths([3, 2, 1]), [2, 1, None]))
[[1, 3], [2, 4]]

## from_matching
`blocks` holds each of 1, …, n once, in pairs and singletons. Each left
endpoint is a column, and each right endpoint a row. A singleton is an empty
row, unless it is 1 or is listed in `empty_columns`.

>>> print(from_matching([(1, 3), (2, 5), (4, 6)]))
0 0 1
0 1 0
1 0 .

## to_matching
The empty rows and columns of `filling` become singletons.

>>> to_matching(Filling(Moon.from_lengths([3, 3, 2]), [3, 2, 1]))
[[1, 3], [2, 5], [4, 6]]

## from_linked_partition
`blocks` covers 1, …, n. Two blocks may share one element, if it is the
least of just one of them and neither is a singleton.

>>> print(from_linked_partition([[1, 2, 4], [2, 3]]))
1 0 0
0 1 .
1 . .

## to_linked_partition
`filling` has rows of lengths n − 1, …, 1. Give `n` only to get the
partition of 0 elements, which has the same staircase as that of 1.

>>> to_linked_partition(Filling(Moon.from_lengths([3, 2, 1]), [1, 2, 1]))
[[1, 2, 4], [2, 3]]

## from_graph
`left` and `right` share out the vertices 1, …, n, with 1 left and n right.
Each of `arcs` joins a left vertex to a larger right one, and no two have
the same right end.

>>> print(from_graph([1, 3], [2, 4, 5], [(1, 2), (1, 5), (3, 4)]))
1 0
0 1
1 .

## to_graph
The columns of `filling` are the left vertices, its rows the right ones, and
its 1s the arcs. The result unpacks as the arguments of `from_graph`.

>>> to_graph(Filling(Moon.from_lengths([2, 2, 1]), [1, 2, 1]))
Graph(left=(1, 3), right=(2, 4, 5), arcs=((1, 2), (1, 5), (3, 4)))
"""
