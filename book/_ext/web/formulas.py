"""Let formulas break across lines, which MathJax 3 does not.

A formula is cut where TeX's manual would break it, and each term is typeset by itself.
The browser then wraps the terms like words, and formulas.js shrinks one that is still
too wide.
"""

import re
from collections.abc import Collection

from docutils import nodes
from sphinx.application import Sphinx

TOKEN = re.compile(r"\\(?:left|right)\b\s*(?:\\[a-zA-Z]+|\\?.)|\\[a-zA-Z]+|\\?.", re.S)
OPENING = re.compile(r"[({[]|\\(\{|begin|langle|lfloor|lceil|left\b.*)")
CLOSING = re.compile(r"[)}\]]|\\(\}|end|rangle|rfloor|rceil|right\b.*)")
# What acts on the rest of a formula, which therefore has to stay in one piece.
UNBREAKABLE = re.compile(r"\\(over|choose|atop|color|bf|rm|it|cal|\w+style)\b|%")
SPACES = (r"\quad", r"\qquad")
SIGNS = ("=", "+", "-")
RELATIONS = ("=", "<", ">", r"\le", r"\ge", r"\ne", r"\prec", r"\to", r"\mapsto")
# No cut follows these. `\dots` takes its height from the sign after it.
BINDING = (",", ":", "^", "_", r"\not", r"\dots", *SIGNS, *RELATIONS)
SHORT = 24  # characters of TeX; a shorter formula in the text is not broken


def split(tex: str, marks: Collection[str]) -> list[str]:
    """Cut before each mark that is outside all brackets and is not a unary sign."""
    parts, depth, last = [""], 0, ","
    for token in TOKEN.findall(tex):
        depth += bool(OPENING.fullmatch(token)) - bool(CLOSING.fullmatch(token))
        if depth == 0 and token in marks and (token in SPACES or last not in BINDING):
            parts.append("")
        parts[-1] += token
        last = last if token.isspace() else token
    return [tex] if depth or UNBREAKABLE.search(tex) else parts


def clauses(tex: str) -> list[list[str]]:
    """The terms of each clause of a display. `{}` keeps the space around a sign."""
    found = []
    for clause in split(tex, SPACES):
        first, *rest = split(re.sub(r"^\\q?quad\b", "", clause), SIGNS)
        if first.strip():
            found.append([first, *("{}" + term for term in rest)])
    return found


def inline_terms(tex: str) -> list[str]:
    """In the text, a line ends with the sign."""
    first, *rest = split(tex, RELATIONS + SIGNS) if len(tex) > SHORT else [tex]
    terms = [first]
    for part in rest:
        sign = TOKEN.match(part)[0]
        terms[-1] += sign + "{}"
        terms.append(part.removeprefix(sign))
    return terms


def _span(name: str, *children: nodes.Node) -> nodes.inline:
    return nodes.inline("", "", *children, classes=[name])


def _display(block: nodes.math_block) -> nodes.container:
    formula = _span("formula")
    for terms in clauses(block.get("body", block.astext())):
        typeset = (nodes.math("", rf"\displaystyle {term}") for term in terms)
        formula += _span("clause", *typeset)
    display = nodes.container("", formula, classes=["display"])
    if "tag" in block:
        display += _span("tag", nodes.Text(f"({block['tag']})"))
    return display


def _take(formula: nodes.math, side: int, pattern: str) -> nodes.Text:
    """Remove what matches from the text on one side of a formula."""
    siblings = formula.parent.children
    place = siblings.index(formula) + side
    text = siblings[place] if 0 <= place < len(siblings) else None
    if not (isinstance(text, nodes.Text) and (match := re.search(pattern, text))):
        return nodes.Text("")
    formula.parent[place] = nodes.Text(text[: match.start()] + text[match.end() :])
    return nodes.Text(match[0])


def _inline(formula: nodes.math) -> list[nodes.Node]:
    """Punctuation is tied to its formula: a browser would begin a line with it."""
    spans = [_span("term", nodes.math("", t)) for t in inline_terms(formula.astext())]
    spans[0].insert(0, _take(formula, -1, r"[(“]+\Z"))
    spans[-1].append(_take(formula, +1, r"\A(-th\b|[-.,;:?!)”])+"))
    gap = nodes.raw("", "<wbr>", format="html")
    return [node for span in spans for node in (gap.deepcopy(), span)][1:]


def break_formulas(app: Sphinx, tree: nodes.document, page: str) -> None:
    if app.builder.format != "html":
        return
    for formula in list(tree.findall(nodes.math)):
        formula.replace_self(_inline(formula))
    for block in list(tree.findall(nodes.math_block)):
        block.replace_self(_display(block))


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", break_formulas)  # notebooks have had them whole
    app.add_js_file("formulas.js", priority=900, defer="defer")
