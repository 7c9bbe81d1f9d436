# Tangled from book/paper/5d-moving-columns.md. Edit that, or `make stitch`.
# Checksum f848baef, so that `make tangle` can spare an edit.
"""α, τ, f and g: from a moon to a left-aligned stack, and back."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from operator import le, lt

from ..base.arguments import checked
from ..objects.fillings import Filling, as_moon, as_shape
from ..objects.major_index import once_per_shape
from ..objects.shapes import Moon, Rectangle, Shape
from .boards import Board, Steps, run

Comparison = Callable[[int, int], bool]
Transfer = Callable[[dict[int, int], list[int], int, int], Steps]


# ⟨Plan the moves⟩
@once_per_shape
def alpha_moves(shape: Moon) -> tuple[Rectangle, ...]:
    """The rectangle of each round of α."""
    rows, moves = list(shape.rows), []
    while any(first > 1 for first, _ in rows):
        met = [row for row, (first, _) in enumerate(rows, 1) if first == 1]
        last = min(rows[row - 1][1] for row in met)
        moves.append(Rectangle(met[0], met[-1], 1, last))
        rows = [(a, b) if a == 1 else (a - 1, b - 1) for a, b in rows]
    return tuple(moves)


# ⟨Move one column⟩
def move_column(board: Board, rectangle: Rectangle, transfer: Transfer) -> Steps:
    """Move the first column of a maximal rectangle to its right end."""
    top, bottom, first, last = rectangle
    cells = board.ones.items()
    rows = [r for r, c in cells if top <= r <= bottom and first <= c <= last]

    board.rows[top - 1 : bottom] = [(a, b + 1) for a, b in board.rows[top - 1 : bottom]]
    board.ones = {row: c + 1 if c > last else c for row, c in board.ones.items()}
    board.focus = Rectangle(top, bottom, first, last + 1)
    yield "open column", ()

    yield from transfer(board.ones, rows, first, last + 1)

    board.rows = [(a - 1 if a > first else a, b - 1) for a, b in board.rows]
    board.ones = {row: c - 1 if c > first else c for row, c in board.ones.items()}
    board.focus = rectangle
    yield "drop column", ()


def to_stack_steps(board: Board, transfer: Transfer) -> Steps:
    for rectangle in alpha_moves(board.shape()):
        yield from move_column(board, rectangle, transfer)


@checked(as_moon)
def alpha(shape: Moon) -> Moon:
    """α: the left-aligned stack with the same row lengths.

    `shape` is a Moon.

    >>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
    >>> print(alpha(shape))
    0 0 . .
    0 0 0 0
    0 0 0 0
    0 0 0 .
    0 0 0 .
    """
    return to_stack_keeping_maj(blank(shape)).shape  # blank: with no 1s


# ⟨Rearrange the 1s, keeping descents⟩
def keep_descents(ones: dict[int, int], rows: list[int], old: int, new: int) -> Steps:
    """Algorithm τ, between opening and dropping: ⊥ is `old`, and ⊤ is `new`."""
    for i in reversed(range(len(rows))):
        if ones[rows[i]] != old:
            continue
        above = ones[rows[i - 1]] if i and ones[rows[i - 1]] != old else None
        below = ones[rows[i + 1]] if i + 1 < len(rows) else None
        # ⟨Choose the path⟩
        if above is None and below is None:
            label, path = "τ(a)", [rows[i]]
        elif above is None or (below is not None and above > below):
            label, path = "τ(b)", _path(ones, rows[i:], le)
        else:
            label, path = "τ(c)", _path(ones, rows[i::-1], lt)
        for row, successor in pairwise(path):
            ones[row] = ones[successor]
        ones[path[-1]] = new
        yield label, (rows[i],)


def _path(ones: dict[int, int], rows: list[int], climbs: Comparison) -> list[int]:
    """The first of the rows, and the next ones for as long as their entries rise."""
    end = 1
    while end < len(rows) and climbs(ones[rows[end - 1]], ones[rows[end]]):
        end += 1
    return rows[:end]


# ⟨Rearrange the 1s, keeping chains⟩
def keep_chains(ones: dict[int, int], rows: list[int], old: int, new: int) -> Steps:
    """One round of g, on the nonempty rows of a rectangle."""
    pattern = [ones[row] == old for row in rows]
    others = iter([ones[row] for row in rows if ones[row] != old])
    for row, is_new in zip(rows, reversed(pattern), strict=True):
        ones[row] = new if is_new else next(others)
    yield "reverse", ()


# ⟨From a moon to its stack⟩
def to_stack_keeping_maj(filling: Filling) -> Filling:
    """f: a filling of the left-aligned stack, with the same maj.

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
    """
    return run(partial(to_stack_steps, transfer=keep_descents), filling)


def to_stack_keeping_ne(filling: Filling) -> Filling:
    """g: a filling of the left-aligned stack, with the same ne and se.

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
    """
    return run(partial(to_stack_steps, transfer=keep_chains), filling)


# ⟨From the stack back to the moon⟩
def half_turn(board: Board) -> Steps:
    """ρ."""
    n, m = len(board.rows), max((last for _, last in board.rows), default=0)
    board.rows = [(m + 1 - b, m + 1 - a) for a, b in reversed(board.rows)]
    board.ones = {n + 1 - row: m + 1 - c for row, c in reversed(board.ones.items())}
    board.focus = None
    yield "ρ", ()


def undo_moves(board: Board, moves: Sequence[Rectangle], transfer: Transfer) -> Steps:
    if moves:
        n, m = len(board.rows), max(last for _, last in board.rows)
        yield from half_turn(board)
        for top, bottom, first, last in reversed(moves):
            turned = Rectangle(n + 1 - bottom, n + 1 - top, m + 1 - last, m + 1 - first)
            yield from move_column(board, turned, transfer)
        yield from half_turn(board)


def from_stack_steps(board: Board, shape: Shape, transfer: Transfer) -> Steps:
    return undo_moves(board, alpha_moves(_as_moon_of(board, shape)), transfer)


def from_stack_keeping_maj(filling: Filling, shape: Shape) -> Filling:
    """The inverse of f, back to the given moon.

    `shape` is the moon, and `filling` is on `alpha(shape)`. The image has the same
    maj.

    >>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
    >>> N = Filling(alpha(shape), [2, 4, 3, 1, 3])
    >>> print(from_stack_keeping_maj(N, shape))
    . 0 1 .
    0 0 0 1
    0 1 0 0
    1 0 0 .
    1 0 0 .
    """
    return run(partial(from_stack_steps, shape=shape, transfer=keep_descents), filling)


def from_stack_keeping_ne(filling: Filling, shape: Shape) -> Filling:
    """The inverse of g, back to the given moon.

    `shape` is the moon, and `filling` is on `alpha(shape)`. The image has the same
    ne and se.

    >>> shape = Moon([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)])
    >>> N = Filling(alpha(shape), [2, 4, 3, 1, 3])
    >>> print(from_stack_keeping_ne(N, shape))
    . 0 1 .
    0 0 0 1
    1 0 0 0
    0 1 0 .
    1 0 0 .
    """
    return run(partial(from_stack_steps, shape=shape, transfer=keep_chains), filling)


# ⟨τ on its own⟩
def tau_steps(board: Board) -> Steps:
    for rectangle in _whole(board):
        yield from move_column(board, rectangle, keep_descents)


def tau(filling: Filling) -> Filling:
    """τ: move a rectangle's first column sum to the end, keeping the descents.

    `filling` is on a rectangle.

    >>> M = Filling([(1, 3)] * 4, [1, 3, 1, 2])
    >>> tau(M).ones
    (2, 3, 1, 3)
    >>> M.sums, tau(M).sums
    ((2, 1, 1), (1, 1, 2))
    """
    return run(tau_steps, filling)


def tau_inverse_steps(board: Board) -> Steps:
    return undo_moves(board, _whole(board), keep_descents)


def tau_inverse(filling: Filling) -> Filling:
    """ρτρ, which undoes τ.

    `filling` is on a rectangle, and its last column sum moves to the front. ρ is
    the half turn.

    >>> M = Filling([(1, 3)] * 4, [1, 3, 1, 2])
    >>> tau_inverse(M).ones
    (2, 2, 1, 3)
    >>> M.sums, tau_inverse(M).sums
    ((2, 1, 1), (1, 2, 1))
    """
    return run(tau_inverse_steps, filling)


# ⟨Accept a rectangle, or the stack of a shape⟩
def _whole(board: Board) -> list[Rectangle]:
    """The board as a list of one rectangle, or of none if it has no rows."""
    if len(set(board.rows)) > 1:
        raise ValueError("τ needs a rectangle, but the rows differ in length")
    return [Rectangle(1, len(board.rows), *span) for span in board.rows[:1]]


def _as_moon_of(board: Board, shape: Shape) -> Moon:
    moon = as_shape(shape)
    if board.rows != [(1, last - first + 1) for first, last in moon.rows]:
        raise ValueError("the filling is not on the left-aligned stack of that shape")
    return moon


def blank(shape: Moon) -> Filling:
    return Filling(shape, [None] * shape.height)
