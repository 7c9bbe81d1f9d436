"""What the playground says about a filling."""

from html import escape
from typing import Any

from illustrations.cells import draw_turns
from moonmaj import (
    Filling,
    Fillings,
    Picture,
    Trace,
    count,
    draw,
    h_vector,
    maj,
    maj_counts,
    ne,
    parse_all,
    psi,
    trace,
)
from moonmaj.base.polynomials import in_powers_of_q
from moonmaj.objects.major_index import maximal_rectangles, written_sum
from moonmaj.tools.drawing.histograms import histogram
from moonmaj.tools.drawing.picture import panels_html
from moonmaj.tools.drawing.views import draw_chains, draw_rectangles

MAX_PLAYED = 16


def _from_board(board: list[str]) -> Filling:
    """A dot is no cell. Rows and columns count from the first that has one."""
    used = [i for i, row in enumerate(board) if row.strip(".")]
    if not used:
        raise ValueError("the board has no cell")
    rows = board[used[0] : used[-1] + 1]
    margin = min(len(board[i]) - len(board[i].lstrip(".")) for i in used)
    return Filling.from_matrix(
        [[None if e == "." else int(e) for e in row[margin:]] for row in rows]
    )


def _from_text(text: str) -> Filling:
    filling, *others = parse_all(text)
    if others:
        raise ValueError(f"there are {len(others) + 1} fillings here; keep one")
    return filling


def _product(F: Fillings, counts: list[int]) -> str:
    """Each factor is a formula of its own, so that a line may break between them."""
    pairs = zip(h_vector(F), F.sums, strict=True)
    factors = (
        rf'<span class="math">\(\displaystyle\qbinom{{{h}}}{{{s}}}\)</span>'
        for h, s in pairs
    )
    return f'<p class="formula">{" ".join(factors)} = {in_powers_of_q(counts)}</p>'


def _findings(watched: Trace) -> dict[str, tuple[str, str, Picture]]:
    """By the name of its file: a title, any HTML, and a picture."""
    M, image = watched.start, watched.result
    counts = maj_counts(F := Fillings.containing(M))
    hs = ", ".join(map(str, h_vector(F)))
    place = f"In its set of {count(F):,}, maj is {maj(M)} on {counts[maj(M)]:,}"
    place += f" and less on {sum(counts[: maj(M)]):,}"
    return {
        "maj": (
            f"maj = {written_sum(M, maximal_rectangles(M.shape))}",
            "",
            draw_rectangles(M),
        ),
        "ne": (f"ne = {ne(M)}", "", draw_chains(M, "ne")),
        "h": (
            f"h = ({hs}), from the left; the shortest column is filled first",
            "",
            draw_turns(M),
        ),
        "distribution": (
            place,
            _product(F, counts),
            histogram(counts, "maj, or ne", False, maj(M)),
        ),
        "psi": ("ψ, step by step", "", draw(watched)),
        "image": (
            f"The image has ne = {ne(image)}",
            "",
            draw_chains(image, "ne", "ψ(M)"),
        ),
    }


def analyse(text: str = "", board: list[str] | None = None) -> dict[str, Any]:
    try:
        M = _from_text(text) if board is None else _from_board(board)
        if not 1 <= max(M.shape.height, M.shape.width) <= MAX_PLAYED:
            raise ValueError(f"the playground takes 1 to {MAX_PLAYED} rows and columns")
        watched = trace(psi, M)
        findings, image = _findings(watched), watched.result
    except ValueError as error:
        return {"error": str(error)}
    return {
        "summary": f"maj = {maj(M)}, ne = {ne(M)}",
        "html": "".join(
            f'<p class="finding" data-file="{name}">{escape(title)}</p>'
            f"{html}{panels_html(picture)}"
            for name, (title, html, picture) in findings.items()
        ),
        "files": {name: picture.svg() for name, (*_, picture) in findings.items()}
        | {"filling": draw(M).svg()},
        "grid": str(M),
        "tikz": draw(M).tikz(),
        "imageGrid": str(image),
        "imageTikz": draw(image).tikz(),
    }
