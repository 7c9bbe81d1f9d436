# Tangled from book/paper/3-special-shapes.md. Edit that, or `make stitch`.
# Checksum 7ee26f78, so that `make tangle` can spare an edit.
"""Words, graphs, matchings and partitions, as fillings of special shapes."""

from bisect import bisect
from collections.abc import Iterable
from itertools import chain, pairwise, zip_longest
from typing import NamedTuple

from ..base.arguments import checked
from ..base.integers import Integer, Integers, as_integers, as_size
from .arc_diagrams import Arc, Blocks, Partition, as_blocks, as_partition
from .descents import Word, as_word
from .fillings import Filling, as_filling
from .major_index import rectangle_des
from .shapes import Moon, Rectangle


# ⟨Words and rectangles⟩
def from_word(word: Word, letters: Integer | None = None) -> Filling:
    """The rectangle of a word over 1, …, `letters`, by default its largest letter.

    `word` is a sequence of positive integers. It is read upward, with the large
    letters on the left, so that maj and ne of the filling are maj and inv of the
    word.

    >>> print(from_word([1, 3, 2]))
    0 1 0
    1 0 0
    0 0 1
    >>> from_word([1, 3, 2], letters=4).sums
    (0, 1, 1, 1)
    """
    w, m = _as_word_over(word, letters)
    return Filling(Moon([(1, m)] * len(w)), [m + 1 - letter for letter in reversed(w)])


@checked(as_filling)
def to_word(filling: Filling) -> list[int]:
    """The word of a filled rectangle. Empty rows are passed over.

    `filling` is read upward, and its rightmost column is the letter 1.

    >>> to_word(Filling([(1, 3)] * 4, [2, None, 1, 3]))
    [1, 3, 2]
    """
    if not filling.shape.is_rectangle:
        raise ValueError("only a filling of a rectangle is a word")
    return [filling.shape.width + 1 - column for _, column in reversed(filling.cells)]


# ⟨The major index of a top-aligned stack⟩
@checked(as_filling)
def row_rectangles(filling: Filling) -> list[Rectangle]:
    """M(r) for each nonempty row r of a top-aligned stack."""
    if not filling.shape.is_top_aligned:
        raise ValueError("row 1 is not a widest row, so the shape is not top-aligned")
    return [Rectangle(1, row, *filling.shape.rows[row - 1]) for row, _ in filling.cells]


def maj_by_rows(filling: Filling) -> int:
    """Proposition 3.1."""
    return sum(rectangle_des(filling, R) for R in row_rectangles(filling))


# ⟨Ferrers diagrams and graphs⟩
class Graph(NamedTuple):
    """Vertices 1, …, n, each marked left or right, and arcs from left to right."""

    left: tuple[int, ...]
    right: tuple[int, ...]
    arcs: tuple[Arc, ...]


@checked(as_filling)
def to_graph(filling: Filling) -> Graph:
    """The graph of a filled Ferrers diagram.

    The columns of `filling` are the left vertices, its rows the right ones, and its
    1s the arcs. The result unpacks as the arguments of `from_graph`.

    >>> to_graph(Filling(Moon.from_lengths([2, 2, 1]), [1, 2, 1]))
    Graph(left=(1, 3), right=(2, 4, 5), arcs=((1, 2), (1, 5), (3, 4)))
    """
    shape = filling.shape
    if not shape.is_ferrers:
        raise ValueError("only a filling of a Ferrers diagram is a graph")
    right = [length + k for k, (_, length) in enumerate(reversed(shape.rows), 1)]
    left = sorted(set(range(1, shape.height + shape.width + 1)) - set(right))
    links = sorted((left[column - 1], right[-row]) for row, column in filling.cells)
    return Graph(tuple(left), tuple(right), tuple(links))


def from_graph(left: Integers, right: Integers, arcs: Blocks) -> Filling:
    """The filled Ferrers diagram with a column per left vertex and a row per right.

    `left` and `right` share out the vertices 1, …, n, with 1 left and n right. Each
    of `arcs` joins a left vertex to a larger right one, and no two have the same
    right end.

    >>> print(from_graph([1, 3], [2, 4, 5], [(1, 2), (1, 5), (3, 4)]))
    1 0
    0 1
    1 .
    """
    columns, rows, start = _as_graph(left, right, arcs)
    shape = Moon.from_lengths(bisect(columns, j) for j in rows)
    return Filling(
        shape, [bisect(columns, start[j]) if j in start else None for j in rows]
    )


# ⟨Matchings⟩
def from_matching(blocks: Blocks, empty_columns: Integers = ()) -> Filling:
    """The Ferrers filling of a matching; `empty_columns` names singletons.

    `blocks` holds each of 1, …, n once, in pairs and singletons. Each left endpoint
    is a column, and each right endpoint a row. A singleton is an empty row, unless
    it is 1 or is listed in `empty_columns`.

    >>> print(from_matching([(1, 3), (2, 5), (4, 6)]))
    0 0 1
    0 1 0
    1 0 .
    """
    blocks = as_partition(blocks)
    pairs = [block for block in blocks if len(block) > 1]
    vertices = set(chain.from_iterable(blocks))
    left = {1, *(pair[0] for pair in pairs)} & vertices
    left.update(as_integers(empty_columns, "empty column", any_order=True))
    return from_graph(left, vertices - left, pairs)


def to_matching(filling: Filling) -> Partition:
    """The matching of a Ferrers filling with at most one 1 in each column.

    The empty rows and columns of `filling` become singletons.

    >>> to_matching(Filling(Moon.from_lengths([3, 3, 2]), [3, 2, 1]))
    [[1, 3], [2, 5], [4, 6]]
    """
    _require_single_ones(filling)
    left, right, links = to_graph(filling)
    return _blocks(len(left) + len(right), links)


# ⟨Staircases⟩
def _from_arcs(n: int, links: Iterable[Arc]) -> Filling:
    start = {j: i for i, j in links}
    shape = Moon.from_lengths(range(n - 1, 0, -1))
    return Filling(shape, [start.get(j) for j in range(n, 1, -1)])


@checked(as_partition)
def from_set_partition(blocks: Blocks) -> Filling:
    """The filled staircase of a set partition.

    `blocks` holds each of 1, …, n once, singletons too. The arc (i, j) is a 1 in
    column i and row n + 1 − j. Crossings, nestings and pmaj become ne, se and maj.

    >>> print(from_set_partition([[1, 3, 5], [2, 4]]))
    0 0 1 0
    0 1 0 .
    1 0 . .
    0 . . .
    """
    n = sum(1 for block in blocks for _ in block)
    return _from_arcs(n, [arc for block in blocks for arc in pairwise(block)])


def _to_arcs(filling: Filling, n: Integer | None) -> tuple[int, list[Arc]]:
    n = _as_staircase(filling, n)
    return n, sorted((column, n + 1 - row) for row, column in filling.cells)


def _blocks(n: int, links: Iterable[Arc]) -> Partition:
    """Follow the arcs, which come in order of left endpoint."""
    ending_at = {i: [i] for i in range(1, n + 1)}
    for i, j in links:
        ending_at[j] = ending_at.pop(i)
        ending_at[j].append(j)
    return sorted(ending_at.values())


def to_set_partition(filling: Filling, n: Integer | None = None) -> Partition:
    """The set partition of a filled staircase with at most one 1 in each column.

    `filling` has rows of lengths n − 1, …, 1. Give `n` only to get the partition of
    0 elements, which has the same staircase as that of 1.

    >>> to_set_partition(Filling(Moon.from_lengths([3, 2, 1]), [2, 1, None]))
    [[1, 3], [2, 4]]
    """
    _require_single_ones(filling)
    return _blocks(*_to_arcs(filling, n))


def _as_staircase(filling: Filling, n: Integer | None) -> int:
    height = as_filling(filling).shape.height
    n = height + 1 if n is None else as_size(n)
    if filling.shape.rows != tuple((1, length) for length in range(n - 1, 0, -1)):
        raise ValueError(f"the shape is not the staircase for {n} elements")
    return n


def _require_single_ones(filling: Filling) -> None:
    for column, total in enumerate(as_filling(filling).sums, 1):
        if total > 1:
            raise ValueError(f"column {column} has {total} 1s, but may have only one")


# ⟨Linked partitions⟩
def to_linked_partition(filling: Filling, n: Integer | None = None) -> Partition:
    """The linked partition of a filled staircase.

    `filling` has rows of lengths n − 1, …, 1. Give `n` only to get the partition of
    0 elements, which has the same staircase as that of 1.

    >>> to_linked_partition(Filling(Moon.from_lengths([3, 2, 1]), [1, 2, 1]))
    [[1, 2, 4], [2, 3]]
    """
    n, links = _to_arcs(filling, n)
    blocks = {i: [i] for i in range(1, n + 1)}
    for i, j in links:
        blocks[i].append(j)
    ends = {j for _, j in links}
    return [block for i, block in blocks.items() if len(block) > 1 or i not in ends]


def from_linked_partition(blocks: Blocks) -> Filling:
    """The staircase with an arc from each block's least element to the others.

    `blocks` covers 1, …, n. Two blocks may share one element, if it is the least of
    just one of them and neither is a singleton.

    >>> print(from_linked_partition([[1, 2, 4], [2, 3]]))
    1 0 0
    0 1 .
    1 . .
    """
    blocks = as_blocks(blocks)
    n = len(as_partition([i] for i in set(chain.from_iterable(blocks))))
    links = [(b[0], j) for b in blocks for j in b[1:] if j != b[0]]
    filling = _from_arcs(n, links)
    # ⟨Refuse blocks that are not linked⟩
    for given, found in zip_longest(blocks, to_linked_partition(filling, n)):
        if given != found:
            rule = "share only an element that is least in just one, not a singleton"
            raise ValueError(f"block {given} does not fit: linked blocks {rule}")
    return filling


# ⟨Require letters from 1 to m⟩
def _as_word_over(word: Word, letters: Integer | None) -> tuple[tuple[int, ...], int]:
    if (w := as_word(word)) and isinstance(w[0], str):
        hint = "read digits with parse_word"
        raise ValueError(f"a rectangle needs integer letters; {hint}")
    m = max(w, default=0) if letters is None else as_size(letters)
    for i, letter in enumerate(w, 1):
        if not 1 <= letter <= m:
            rule = "positive" if letter < 1 else f"at most {m}"
            raise ValueError(f"letter {i} is {letter}, but must be {rule}")
    return w, m


# ⟨Require vertices that trace a border⟩
def _as_graph(
    left: Integers, right: Integers, arcs: Blocks
) -> tuple[list[int], list[int], dict[int, int]]:
    """The columns from the left, the rows from the top, and where each arc starts."""
    columns = sorted(as_integers(left, "left vertex", any_order=True))
    rows = sorted(as_integers(right, "right vertex", any_order=True), reverse=True)
    n, lefts, rights, start = len(columns) + len(rows), set(columns), set(rows), {}
    if sorted(columns + rows) != list(range(1, n + 1)):
        raise ValueError(f"each vertex from 1 to {n} must be left or right, not both")
    if n and (1 not in lefts or n not in rights):
        raise ValueError("the first vertex must be left, and the last right")
    for arc in as_blocks(arcs):
        if len(arc) != 2 or arc[0] not in lefts or arc[1] not in rights:
            raise ValueError(f"arc {arc} does not go from a left to a right vertex")
        if arc[1] in start:
            raise ValueError(f"vertex {arc[1]} is the right end of two arcs")
        start[arc[1]] = arc[0]
    return columns, rows, start
