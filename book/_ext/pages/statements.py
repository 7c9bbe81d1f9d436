"""Theorems, proofs, checks and exercises, and automatic links to numbered items.

The numbers are the paper's, so they are written out and not counted: the book may
present Lemma 4.6 before Theorem 4.4, and a chapter may span several pages.
"""

import re
from html import escape
from typing import Any, ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.transforms import SphinxTransform
from sphinx.util.docutils import SphinxDirective

KINDS = "definition theorem lemma proposition corollary conjecture example".split()
KINDS += ["remark", "property"]
MENTION = re.compile(
    r"\b(?P<item>(?:Definition|Theorem|Lemma|Proposition|Corollary|Conjecture|Example"
    r"|Remark)\s\d+\.(?:\d+|[A-Z])′?|(?:Figure|Property|Erratum)\s\d+)(?:\([a-z]+\))?"
    r"|(?<!\w)\((?P<equation>\d\.\d+)\)"
)
NUMBERED_ANCHOR = re.compile(rf"({'|'.join(KINDS)}|erratum|figure|equation)-\d")


def slug(title: str) -> str:
    """`Definition 2.2′` becomes `definition-2-2-prime`."""
    spelled = title.translate(
        {ord(symbol): f" {name} " for symbol, name in SYMBOL_NAMES.items()}
    )
    return nodes.make_id(spelled)


SYMBOL_NAMES = dict(
    zip(
        "′αγδτφΦψθ",
        "prime alpha gamma delta tau phi foata psi theta".split(),
        strict=True,
    )
)


def anchor(directive: SphinxDirective, name: str) -> nodes.target:
    target = nodes.target("", "", names=[name])
    directive.set_source_info(target)
    directive.state.document.note_explicit_target(target)
    return target


def named(directive: SphinxDirective, name: str, box: nodes.Element) -> list[Any]:
    """A box with the anchor of its name, by which the search finds it too."""
    box["name"] = name
    return [anchor(directive, slug(name)), box]


def reference(name: str, text: str, docname: str) -> addnodes.pending_xref:
    return addnodes.pending_xref(
        "",
        nodes.inline("", text),
        refdoc=docname,
        refdomain="std",
        reftype="ref",
        reftarget=name,
        refexplicit=True,
        refwarn=True,
    )


def comma_list(text: str) -> list[str]:
    return [part.strip() for part in text.split(",")]


def lead_with(box: nodes.Element, *heading: nodes.Node) -> None:
    """Run a heading into the first paragraph, as a journal would."""
    if not (box.children and isinstance(box[0], nodes.paragraph)):
        box.insert(0, nodes.paragraph())
    box[0][:0] = [*heading, nodes.Text(" ")]


def heading(text: str) -> nodes.strong:
    return nodes.strong("", text, classes=["lead"])


class Block(SphinxDirective):
    """A directive whose body is prose and whose argument is a title."""

    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True

    @property
    def argument(self) -> str:
        return self.arguments[0] if self.arguments else ""

    def box(self, *classes: str) -> nodes.container:
        box = nodes.container(classes=list(classes))
        box += self.parse_content_to_nodes()
        return box

    def inline(self, text: str) -> list[nodes.Node]:
        return self.parse_inline(text, lineno=self.lineno)[0]


class Statement(Block):
    """`{theorem} 4.1 Title`; the number and the title are both optional."""

    option_spec: ClassVar[dict[str, Any]] = {
        "code": comma_list,
        "covers": comma_list,
    }

    def run(self) -> list[nodes.Node]:
        number, title = self._number_and_title()
        name = f"{self.name.title()} {number}".strip()
        box = self.box("statement", self.name)
        box["title"] = "" if "$" in title else title  # for the search
        if title:
            words = [nodes.Text(" ("), *self.inline(title), nodes.Text(").")]
            lead_with(box, heading(name), *words)
        else:
            lead_with(box, heading(name + "."))
        if self.name == "algorithm":
            self._name_steps(box)
        if not number:
            return named(self, f"{name} {self.argument.replace('$', '')}".strip(), box)
        if self.name != "erratum" and not re.search(r"\.[A-Z]$", number):  # the paper's
            box["item"], box["code"] = name, self.options.get("code", [])
        if self.name == "example":  # its own doctest is its check
            box["covers"] = [name, *self.options.get("covers", [])]
        return named(self, name, box)

    def _name_steps(self, box: nodes.container) -> None:
        for bold in box.findall(nodes.strong):
            if label := re.fullmatch(r"\((.+)\)", bold.astext()):
                bold["name"] = f"Step {label[1]}"
                bold["ids"].append(slug(bold["name"]))

    def _number_and_title(self) -> tuple[str, str]:
        first, _, rest = self.argument.partition(" ")
        if first[:1].isdigit() or self.name == "algorithm":
            return first, rest
        return "", self.argument


class Equation(Block):
    """`{equation} 1.1`: a display with the paper's number."""

    option_spec: ClassVar[dict[str, Any]] = {"code": comma_list}

    def run(self) -> list[nodes.Node]:
        body = "\n".join(self.content)
        tex = rf"\begin{{equation*}}{body}\tag{{{self.argument}}}\end{{equation*}}"
        options = {"no-wrap": True, "nowrap": True, "number": None, "label": None}
        display = nodes.math_block(tex, tex, docname=self.env.docname, **options)
        display["body"], display["tag"] = body, self.argument
        box = nodes.container("", display)
        name = f"Equation {self.argument}"
        if "code" in self.options:
            box["item"], box["code"] = name, self.options["code"]
        return named(self, name, box)


class Proof(Block):
    def run(self) -> list[nodes.Node]:
        box = self.box("proof")
        title = self.inline(f"Proof {self.argument}".strip() + ".")
        lead_with(box, nodes.emphasis("", "", *title, classes=["lead"]))
        if not isinstance(box[-1], nodes.paragraph):
            box += nodes.paragraph()
        box[-1] += nodes.Text("\N{NO-BREAK SPACE}∎")
        return [box]


class Check(Block):
    """`{check} Lemma 4.6, Figure 7`: a finite check, and the items it covers."""

    def run(self) -> list[nodes.Node]:
        box = self.box("check")
        lead_with(box, heading("Finite check."))
        if not self.argument:
            return [box]
        box["covers"] = comma_list(self.argument)
        return [anchor(self, slug(f"check {self.argument}")), box]


class Exercise(Block):
    """`:hard:` gives it a star."""

    option_spec: ClassVar[dict[str, Any]] = {"hard": directives.flag}

    def run(self) -> list[nodes.Node]:
        box = self.box("exercise")
        number, star = (
            self.env.new_serialno("exercise") + 1,
            "*" if "hard" in self.options else "",
        )
        lead_with(box, heading(f"Exercise {number}{star}."))
        box["name"] = f"Exercise {number}"
        box["ids"].append(slug(box["name"]))  # each page has its own
        return [box]


class CodeNote(Block):
    """Prose about a chunk, which is hidden when the chunks are."""

    def run(self) -> list[nodes.Node]:
        return [self.box("code-note")]


class Engineering(SphinxDirective):
    """It marks the section in which it stands as one for the web alone."""

    optional_arguments = 1
    final_argument_whitespace = True

    def run(self) -> list[nodes.Node]:
        [topic] = self.arguments or ["computing"]
        note = f"This section is about {topic}. You may skip it."
        line = nodes.paragraph("", "", nodes.emphasis("", note))
        return [nodes.container("", line, classes=["engineering"])]


class Folded(Block):
    """What a reader may skip: `{solution}`, or `{supporting} What it holds`."""

    def run(self) -> list[nodes.Node]:
        box = self.box("folded")
        box["kind"], box["summary"] = self.name, self.argument or self.name.title()
        fold = (
            f'<details class="{self.name}"><summary>{escape(box["summary"])}</summary>'
        )
        return [
            nodes.raw("", fold, format="html"),
            box,
            nodes.raw("", "</details>", format="html"),
        ]


class LinkMentions(SphinxTransform):
    """Turn each `Theorem 4.1` in the prose into a link; a wrong number is a warning."""

    default_priority = 400
    unlinked = (nodes.literal, nodes.FixedTextElement, nodes.math, nodes.title)

    def apply(self, **kwargs: Any) -> None:
        for text in list(self.document.findall(nodes.Text)):
            if MENTION.search(text) and self._is_prose(text.parent):
                text.parent.replace(text, self._linked(str(text)))

    def _is_prose(self, node: nodes.Element | None) -> bool:
        while node is not None:
            links = (nodes.reference, addnodes.pending_xref)
            if isinstance(node, self.unlinked + links) or "lead" in node["classes"]:
                return False
            node = node.parent
        return True

    def _linked(self, text: str) -> list[nodes.Node]:
        parts: list[nodes.Node] = []
        end = 0
        for match in MENTION.finditer(text):
            name = match["item"] or f"Equation {match['equation']}"
            link = reference(slug(name), match[0], self.env.docname)
            link["classes"].append("mention")
            # The paper has equations that the book does not display.
            link["refwarn"] = not match["equation"]
            parts += [nodes.Text(text[end : match.start()]), link]
            end = match.end()
        return [*parts, nodes.Text(text[end:])]


def setup(app: Sphinx) -> None:
    for kind in [*KINDS, "algorithm", "recipe", "erratum"]:
        app.add_directive(kind, Statement)
    for directive in (Equation, Proof, Check, Exercise, Engineering):
        app.add_directive(directive.__name__.lower(), directive)
    for kind in ("solution", "supporting"):
        app.add_directive(kind, Folded)
    app.add_directive("code-note", CodeNote)
    app.add_transform(LinkMentions)
