"""Write a picture as TikZ that needs no library and no package but `tikz`."""

import re
import unicodedata
from dataclasses import replace
from typing import NamedTuple

from .marks import (
    ACCENTS,
    MARGIN,
    RADIUS,
    TINT,
    Arc,
    Dot,
    Layout,
    Line,
    Mark,
    Panel,
    Point,
    Ring,
    Text,
    Tint,
    number,
    text_width,
)

CELL = 13  # points
SHEET_WIDTH = 26  # cells; the text of a LaTeX article is 345 points wide
MAX_EXTENT = 1200  # cells; TeX measures up to 16,384 points
_COMMAND, _MARKUP = re.compile(r"\\[A-Za-z]+"), re.compile(r"[\\${}^_]")
_COMMANDS = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ∩∪≺→≤≥≠×∈∞∅⊂⊆⊃∑∏≡≈≅ℓ↦↔⇒∘∉ϕ⊥⊤⋅⟨⟩",
        """alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi
        pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi
        Sigma Phi Psi Omega cap cup prec to le ge ne times in infty emptyset subset
        subseteq supset sum prod equiv approx cong ell mapsto leftrightarrow Rightarrow
        circ notin phi bot top cdot langle rangle""".split(),
        strict=True,
    )
)
_SPELLINGS = {
    **{character: "\\" + character for character in "#$%&_{}"},
    **{symbol: f"$\\{name}$" for symbol, name in _COMMANDS.items()},
    **{symbol: f"${symbol}$" for symbol in "<>|"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "′": "$'$",
    "−": "$-$",
    "`": r"\textasciigrave{}",
    "'": r"\textquotesingle{}",
    '"': r'\texttt{"}',
    # TeX would join two of these into one sign.
    **{character: character + r"\kern0pt{}" for character in "-,–"},
}


def _variant(character: str) -> str | None:
    """In math mode, a subscript such as ᵢ, a superscript, or a letter such as 𝓜."""
    kind, _, _ = unicodedata.decomposition(character).partition(" ")
    plain = unicodedata.normalize("NFKC", character)
    if plain in _COMMANDS:
        plain = "\\" + _COMMANDS[plain]
    elif not re.fullmatch("[A-Za-z0-9+=()-]", plain := plain.replace("−", "-")):
        return None
    if kind in ("<sub>", "<super>"):
        return f"{'_' if kind == '<sub>' else '^'}{{{plain}}}"
    name = unicodedata.name(character)
    if "SCRIPT CAPITAL" in name:
        return rf"\mathcal{{{plain}}}"
    if re.match("MATHEMATICAL BOLD (CAPITAL|SMALL|DIGIT)", name):
        return rf"\mathbf{{{plain}}}"
    return plain if name.startswith("MATHEMATICAL ITALIC") else None


def _spelling(character: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    if not character.isprintable():
        return " "
    if character.isascii():
        return character
    variant = _variant(character)
    return character if variant is None else f"${variant}$"


def tex_text(text: str) -> str:
    """Text that TeX prints as it is, or else stops at, if its fonts lack a letter."""
    tex = "".join(map(_spelling, unicodedata.normalize("NFC", text)))
    # Without this, XeLaTeX and LuaLaTeX leave such a letter out, and go on.
    return tex if tex.isascii() else rf"{{\tracinglostchars=3\relax {tex}}}"


def refitted(panel: Panel) -> Panel:
    """An author's TeX prints shorter than it is typed: a command gets two letters."""
    ends: list[float] = []
    for mark in panel.marks:
        match mark:
            case Text((x, _), text, flush_left=flush_left, is_own=is_own):
                shown = text if is_own else _MARKUP.sub("", _COMMAND.sub("mm", text))
                left = x - text_width(text if flush_left else shown) / 2
                ends += left, left + text_width(shown)
            case Line(points):
                ends += (x for x, _ in points)
            case Dot((x, _)):
                ends += x - MARGIN, x + MARGIN
    if not any(
        isinstance(m, Text) and not m.is_own and _MARKUP.search(m.text)
        for m in panel.marks
    ):
        return panel
    (left, top), (right, bottom) = panel.corner, panel.opposite
    left, right = max(left, min(ends) - MARGIN), min(right, max(ends) + MARGIN)
    return replace(panel, corner=(left, top), opposite=(right, bottom))


def _at(point: Point) -> str:
    return f"({number(point[0])},{number(point[1])})"


class Style(NamedTuple):
    scale: float = 1
    escape: bool = True


def _node(mark: Text, style: Style) -> str:
    (x, y), text = mark.centre, mark.text
    options = f"moon{mark.colour},scale={number(style.scale * mark.size * CELL / 9)}"
    if mark.flush_left:
        x, options = x - text_width(text) / 2, options + ",right"
    tex = tex_text(text) if style.escape or mark.is_own else text
    return rf"\node[{options}] at {_at((x, y))} {{{tex}}};"


def _mark(mark: Mark, style: Style) -> str:
    match mark:
        case Tint(corner, opposite, colour):
            box = f"{_at(corner)} rectangle {_at(opposite)}"
            return rf"\fill[moon{colour}!{round(100 * TINT)}] {box};"
        case Line(points, colour, thick, arrow):
            options = f"moon{colour},thick" if thick else f"moon{colour}"
            if arrow:
                options += ",->"
            return rf"\draw[{options}] {' -- '.join(map(_at, points))};"
        case Arc(left, span, rise, colour):
            options = "moonink" if colour == "ink" else f"moon{colour},thick"
            radii = f"{number(span / 2)} and {number(rise)}"
            return rf"\draw[{options}] {_at(left)} arc (180:360:{radii});"
        case Dot(centre):
            return rf"\fill {_at(centre)} circle ({number(1.5 * style.scale)}pt);"
        case Ring(centre, colour):
            return rf"\draw[moon{colour}] {_at(centre)} circle ({RADIUS});"
        case Text():
            return _node(mark, style)


def _panel(panel: Panel, style: Style, x: float = 0, y: float = 0) -> str:
    shift = _at((x - panel.corner[0], y - panel.corner[1]))
    return "\n".join(
        [
            rf"\begin{{scope}}[shift={{{shift}}}]",
            rf"\path {_at(panel.corner)} rectangle {_at(panel.opposite)};",
            *(_mark(mark, style) for mark in panel.marks),
            r"\end{scope}",
        ]
    )


def _environment(body: str, scale: float) -> str:
    cell = number(scale * CELL)
    colours = {"ink": "000000", "faint": "808080", **ACCENTS}
    style = (
        r"line cap=round,line join=round,inner sep=0,font=\fontsize{10}{10}\selectfont"
    )
    return "\n".join(
        [
            rf"\begin{{tikzpicture}}[x={cell}pt,y=-{cell}pt,{style}]",
            *(rf"\definecolor{{moon{c}}}{{HTML}}{{{v}}}" for c, v in colours.items()),
            body,
            r"\end{tikzpicture}",
        ]
    )


def tikz_picture(placed: Layout, style: Style) -> str:
    extent = max((max(x + p.width, y + p.height) for (x, y), p in placed), default=0)
    if extent * style.scale > MAX_EXTENT:
        rule = f"TeX cannot measure over {MAX_EXTENT:,} cells of the usual size"
        raise ValueError(f"{rule}; ask for a smaller scale, or for SVG")
    scopes = (_panel(panel, style, x, y) for (x, y), panel in placed)
    return _environment("\n".join(scopes), style.scale) + "\n"


def tikz_panel(panel: Panel) -> str:
    return _environment(_panel(panel, Style()), 1)
