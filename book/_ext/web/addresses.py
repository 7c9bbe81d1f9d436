"""The addresses by which the book and its statements are cited."""

from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective, SphinxRole

from moonmaj.tools.cli.citation import bibtex
from pages.statements import slug


class Address(SphinxRole):
    """{address}`page.html#anchor` is shown whole, if the book knows where it is."""

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        text = nodes.literal("", self.config.html_baseurl + self.text)
        to_root = "../" * self.env.docname.count("/")
        return [nodes.reference("", "", text, refuri=to_root + self.text)], []


class Bibtex(SphinxDirective):
    """What `moonmaj cite` prints, with the book's address. page.js copies it."""

    def run(self) -> list[nodes.Node]:
        text = bibtex(self.config.html_baseurl)
        return [nodes.literal_block(text, text, language="bibtex")]


def add_permalinks(app: Sphinx, tree: nodes.document, page: str) -> None:
    for box in list(tree.findall(nodes.container)):
        if app.builder.format == "html" and (name := box.get("name")):
            title = escape(f"Link to {name}")
            link = f'<a class="headerlink" href="#{slug(name)}" title="{title}">#</a>'
            box.append(nodes.raw("", link, format="html"))


def claim_no_shared_host(app: Sphinx, environment: Any) -> None:
    """A CNAME claims the whole host, which a book in a folder does not own."""
    if urlsplit(app.config.html_baseurl).path.strip("/"):
        Path(app.outdir, "CNAME").unlink(missing_ok=True)


def setup(app: Sphinx) -> None:
    app.add_role("address", Address())
    app.add_directive("bibtex", Bibtex)
    app.connect("doctree-resolved", add_permalinks)
    app.connect("env-updated", claim_no_shared_host, priority=600)
