"""Write a picture as TikZ that needs no library and no package but `tikz`."""

from collections.abc import Sequence

from .marks import (
    ACCENTS,
    RADIUS,
    TINT,
    Arc,
    Dot,
    Line,
    Mark,
    Panel,
    Point,
    Ring,
    Text,
    Tint,
    layout,
    number,
)

CELL = 13  # points
SHEET_WIDTH = 26  # cells; the text of a LaTeX article is 345 points wide
MAX_EXTENT = 1200  # cells; TeX measures up to 16,384 points
_COMMANDS = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ∩∪≺→≤≥≠×∈∞∅⊂⊆⊃∑∏≡≈≅ℓ↦↔⇒∘∉ϕ⊥⊤",
        """alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi
        pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma
        Phi Psi Omega cap cup prec to le ge ne times in infty emptyset subset subseteq
        supset sum prod equiv approx cong ell mapsto leftrightarrow Rightarrow circ
        notin phi bot top""".split(),
        strict=True,
    )
)
_SPELLINGS = {
    **{character: "\\" + character for character in "#$%&_{}"},
    **{symbol: f"$\\{name}$" for symbol, name in _COMMANDS.items()},
    **{symbol: f"$_{digit}$" for digit, symbol in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{symbol: f"$^{digit}$" for digit, symbol in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{symbol: f"${symbol}$" for symbol in "<>|"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "′": "$'$",
    "⁻": "$^-$",
    "−": "$-$",
    "`": r"\textasciigrave{}",
    "'": r"\textquotesingle{}",
    '"': r'\texttt{"}',
    # TeX would join two of these into one sign.
    **{character: character + r"\kern0pt{}" for character in "-,–"},
}


def tex_text(text: str) -> str:
    """Text that TeX prints as it is, whatever characters it holds."""
    return "".join(_SPELLINGS.get(c, c if c.isprintable() else " ") for c in text)


def _at(point: Point) -> str:
    return f"({number(point[0])},{number(point[1])})"


def _mark(mark: Mark) -> str:
    match mark:
        case Tint(corner, opposite, colour):
            box = f"{_at(corner)} rectangle {_at(opposite)}"
            return rf"\fill[moon{colour}!{round(100 * TINT)}] {box};"
        case Line(points, colour, thick, arrow):
            style = f"moon{colour}" + ",thick" * thick + ",->" * arrow
            return rf"\draw[{style}] {' -- '.join(map(_at, points))};"
        case Arc(left, span, rise, colour):
            style = f"moon{colour}" + ",thick" * (colour != "ink")
            radii = f"{number(span / 2)} and {number(rise)}"
            return rf"\draw[{style}] {_at(left)} arc (180:360:{radii});"
        case Dot(centre):
            return rf"\fill {_at(centre)} circle (1.5pt);"
        case Ring(centre, colour):
            return rf"\draw[moon{colour}] {_at(centre)} circle ({RADIUS});"
        case Text(centre, text, colour, size):
            style = f"moon{colour},scale={number(size * CELL / 9)}"
            return rf"\node[{style}] at {_at(centre)} {{{tex_text(text)}}};"


def _panel(panel: Panel, x: float = 0, y: float = 0) -> str:
    shift = _at((x - panel.corner[0], y - panel.corner[1]))
    return "\n".join(
        [
            rf"\begin{{scope}}[shift={{{shift}}}]",
            rf"\path {_at(panel.corner)} rectangle {_at(panel.opposite)};",
            *map(_mark, panel.marks),
            r"\end{scope}",
        ]
    )


def _environment(body: str) -> str:
    colours = {"ink": "000000", "faint": "808080", **ACCENTS}
    style = (
        r"line cap=round,line join=round,inner sep=0,font=\fontsize{10}{10}\selectfont"
    )
    return "\n".join(
        [
            rf"\begin{{tikzpicture}}[x={CELL}pt,y=-{CELL}pt,{style}]",
            *(rf"\definecolor{{moon{c}}}{{HTML}}{{{v}}}" for c, v in colours.items()),
            body,
            r"\end{tikzpicture}",
        ]
    )


def tikz_picture(panels: Sequence[Panel]) -> str:
    placed = list(layout(panels, SHEET_WIDTH))
    if any(max(x + p.width, y + p.height) > MAX_EXTENT for (x, y), p in placed):
        raise ValueError(f"TeX cannot measure over {MAX_EXTENT:,} cells; ask for SVG")
    scopes = (_panel(panel, x, y) for (x, y), panel in placed)
    return _environment("\n".join(scopes)) + "\n"


def tikz_panel(panel: Panel) -> str:
    return _environment(_panel(panel))
