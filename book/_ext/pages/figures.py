"""The `{picture}` directive: a figure computed from the objects of the doctests."""

import ast
import io
import re
from contextlib import redirect_stdout
from dataclasses import replace
from doctest import DocTestParser
from functools import lru_cache
from html import escape
from pathlib import Path
from typing import Any, ClassVar
from urllib.parse import quote

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx

import moonmaj
from literate.chapters import fences
from live.page import Page
from moonmaj.tools.drawing.picture import Picture, panels_html
from pages.statements import Block, comma_list, heading, lead_with, named
from printing.panels import panels_latex


def cells(chapter: Path) -> dict[int, str]:
    """The code of the examples and the figures, by the line of their fence."""
    found = {}
    for info, line, body in fences(chapter):
        if info == "python":
            found[line] = "".join(e.source for e in DocTestParser().get_examples(body))
        elif info.startswith("{picture}"):
            found[line] = re.sub(r"(?m)^:.*\n", "", body)
    return found


@lru_cache(maxsize=1)
def pictures(chapter: Path) -> dict[int, Picture]:
    """Each figure, by the line of its fence."""
    lines = [f.line for f in fences(chapter) if f.info.startswith("{picture}")]
    values, found = [], {}
    page = Page({"__name__": "__main__"}, values.append)
    with redirect_stdout(io.StringIO()):
        for place, (line, source) in enumerate(cells(chapter).items()):
            if line in lines:
                page.run(place, source)
                found[line] = values.pop()
            elif line < lines[-1]:
                page.pass_through(place, source)
    return found


def folded_set_up(source: str) -> list[nodes.Node]:
    if len(ast.parse(source).body) == 1:
        return []
    fold = '<details class="set-up"><summary>How this figure is made</summary>'
    return [
        nodes.raw("", f"{fold}<pre>{escape(source)}</pre></details>", format="html")
    ]


class PictureDirective(Block):
    """The argument is the caption, and the body is code that ends in the picture.

    `:steps:` asks for a stepper.
    """

    option_spec: ClassVar[dict[str, Any]] = {
        "number": int,
        "code": comma_list,
        "steps": directives.flag,
    }

    def run(self) -> list[nodes.Node]:
        chapter = Path(self.env.doc2path(self.env.docname))
        picture, source = pictures(chapter)[self.lineno], "\n".join(self.content)
        if (kind := "steps" if "steps" in self.options else "figure") == "steps":
            picture = replace(picture, is_trace=True)
        caption = nodes.container(classes=["legend"])
        caption += nodes.paragraph("", "", *self.inline(self.argument))
        box = nodes.container(classes=["picture"])
        code = (
            f'<template data-kind="{kind}">{escape(source)}</template>'  # for cells.js
        )
        box += nodes.raw("", panels_html(picture) + code, format="html")
        box += nodes.raw("", panels_latex(picture.panels), format="latex")
        box += [caption, *folded_set_up(source)]
        if "number" not in self.options:
            return [box]
        name = f"Figure {self.options['number']}"
        lead_with(caption, heading(name + "."))
        box["item"], box["code"] = name, self.options.get("code", [])
        return named(self, name, box)


def add_icon(app: Sphinx, page: str, template: str, context: Any, tree: Any) -> None:
    """Without an icon, a browser asks the root of the host for one."""
    moon = moonmaj.draw(moonmaj.Moon([(2, 3), (1, 4), (1, 4), (2, 3)]))
    context["favicon_url"] = "data:image/svg+xml," + quote(moon.svg())


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", add_icon)
    app.add_directive("picture", PictureDirective)
