"""The book's Sphinx extension, which is made of the modules listed here."""

from importlib import import_module

from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

MODULES = [
    "pages.building",
    "pages.statements",
    "pages.bibliography",
    "pages.indexing",
    "pages.weave",
    "pages.api",
    "pages.figures",
    "pages.concordance",
    "web.browser",
    "web.addresses",
    "web.fonts",
    "web.licences",
    "web.mathjax",
    "web.code_switch",
    "web.previews",
    "web.code_links",
    "web.search",
    "printing.settings",
    "notebooks.download",
]


def setup(app: Sphinx) -> ExtensionMetadata:
    for name in MODULES:
        import_module(name).setup(app)
    # What one page needs of another is kept in its tree or in Sphinx's own domains.
    return {"parallel_read_safe": True, "parallel_write_safe": True}
