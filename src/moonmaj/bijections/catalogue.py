# Tangled from book/reference/shared-code.md. Edit that, or `make stitch`.
# Checksum b32ba092, so that `make tangle` can spare an edit.
"""One function that traces any of the maps."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from ..objects.fillings import Filling
from ..objects.shapes import Moon, Rectangle, Shape
from ..objects.translations import from_word, to_word
from . import quick_foata
from .boards import Board, Steps, Trace, record
from .column_moves import (
    alpha,
    blank,
    from_stack_keeping_maj,
    from_stack_keeping_ne,
    from_stack_steps,
    keep_chains,
    keep_descents,
    tau,
    tau_inverse,
    tau_inverse_steps,
    tau_steps,
    to_stack_keeping_maj,
    to_stack_keeping_ne,
    to_stack_steps,
)
from .delta import (
    delta,
    phi_inverse,
    phi_inverse_steps,
    psi_inverse,
    psi_inverse_steps,
    top_delta_steps,
)
from .foata import foata, foata_inverse, foata_inverse_stages, foata_stages
from .gamma import gamma, top_gamma_steps
from .phi import phi, phi_steps
from .psi import psi, psi_steps

MAX_SIDE = 150


# ⟨Show Foata's stages on a board⟩
def _word_steps(board: Board, backward: bool) -> Steps:
    start = board.filling()
    word, width = to_word(start), start.shape.width
    rows = list(reversed(board.ones))
    stages = foata_inverse_stages(word) if backward else foata_stages(word)
    for row, stage in zip(rows[::-1] if backward else rows, stages, strict=True):
        board.ones.update(zip(rows, (width + 1 - a for a in stage), strict=False))
        board.focus = Rectangle(row, start.shape.height, 1, width)
        letter = width + 1 - board.ones[row]
        name = "undo γ" if backward else "γ"
        yield f"{name}, a = {letter}", (row,)


# ⟨The generator behind each map⟩
STEPS: dict[Callable[..., Any], Callable[..., Steps]] = {
    foata: partial(_word_steps, backward=False),
    foata_inverse: partial(_word_steps, backward=True),
    quick_foata.foata: partial(_word_steps, backward=False),
    quick_foata.foata_inverse: partial(_word_steps, backward=True),
    gamma: top_gamma_steps,
    delta: top_delta_steps,
    phi: phi_steps,
    phi_inverse: phi_inverse_steps,
    alpha: partial(to_stack_steps, transfer=keep_descents),
    tau: tau_steps,
    tau_inverse: tau_inverse_steps,
    to_stack_keeping_maj: partial(to_stack_steps, transfer=keep_descents),
    to_stack_keeping_ne: partial(to_stack_steps, transfer=keep_chains),
    from_stack_keeping_maj: partial(from_stack_steps, transfer=keep_descents),
    from_stack_keeping_ne: partial(from_stack_steps, transfer=keep_chains),
    psi: psi_steps,
    psi_inverse: psi_inverse_steps,
}


# ⟨Trace any of the maps⟩
def trace(
    function: Callable[..., Any], start: Any, shape: Shape | None = None
) -> Trace:
    """The steps by which one of the book's maps finds `function(start)`.

    `function` is `psi`, `phi`, `tau`, `words.foata`, a map to the stack, the
    inverse of any of these, `gamma`, `delta` or `alpha`. `start` is a filling, a
    shape, or a word of positive integers, with at most 150 rows and columns.
    `shape` is the moon to go back to. Give it only with `from_stack_keeping_maj`
    or `from_stack_keeping_ne`.

    >>> print(trace(tau, Filling([(1, 3)] * 4, [1, 3, 1, 2])))
    step         pointers  ones     moved
    start                  1 3 1 2
    open column            1 3 1 2
    τ(b)         3         1 3 2 4  row 3: 1→2, row 4: 2→4
    τ(b)         1         3 4 2 4  row 1: 1→3, row 2: 3→4
    drop column            2 3 1 3
    """
    if function not in STEPS:
        names = ", ".join(dict.fromkeys(f.__name__ for f in STEPS))
        raise ValueError(f"only {names} can be traced")
    steps = STEPS[function]
    if (shape is None) == (function in (from_stack_keeping_maj, from_stack_keeping_ne)):
        raise ValueError("the inverses of f and g need a shape, and no other map does")
    if not isinstance(start, Filling):
        start = blank(start) if isinstance(start, Moon) else from_word(start)
    if max(start.shape.height, start.shape.width) > MAX_SIDE:
        rule = f"a trace has at most {MAX_SIDE} rows and columns"
        raise ValueError(f"{rule}; ask for the result without its steps")
    watched = record(steps if shape is None else partial(steps, shape=shape), start)
    return replace(watched, name=function.__name__)
