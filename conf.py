"""Sphinx settings. The chapters are in book/: `sphinx-build -c . book _build/html`."""

import sys
from pathlib import Path

from moonmaj import __version__

ROOT = Path(__file__).parent
sys.path.insert(0, str(ROOT / "book/_ext"))

project = "moonmaj"
author = "The moonmaj project"
copyright = "2026, the moonmaj project"
version = release = __version__

extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx.ext.githubpages",
    "sphinx_autodoc_typehints",
    "sphinxcontrib.bibtex",
    "extension",  # the book's own, from book/_ext
]
exclude_patterns = ["results"]
myst_enable_extensions = ["colon_fence", "dollarmath", "substitution"]
myst_substitutions = {"version": version}
myst_heading_anchors = 3
bibtex_bibfiles = [str(ROOT / "book/references.bib")]
bibtex_default_style = "author-year"
bibtex_reference_style = "author_year"
autodoc_member_order = "bysource"
autodoc_default_options = {"no-index-entry": True}  # the index is of the mathematics
autodoc_preserve_defaults = True
autodoc_typehints = "signature"
typehints_use_signature = typehints_use_signature_return = True
typehints_document_rtype = False
default_role = "code"
primary_domain = None  # or `{property}` would mean a Python property
toc_object_entries = False

MACROS = {
    **{name: rf"\operatorname{{{name}}}" for name in "inv des Des maj pmaj".split()},
    **{name: rf"\mathcal{{{name}}}" for name in "MNFR"},
    "NE": r"\operatorname{ne}",
    "SE": r"\operatorname{se}",
    "ptr": r"\mathrm{ptr}",
    "FF": r"\mathbf{F}",
    "s": r"\mathbf{s}",
    "phi": r"\varphi",  # the form that φ has in the text
}
Q_BINOMIAL = r"\genfrac{[}{]}{0pt}{}{#1}{#2}"
WITH_TWO_ARGUMENTS = {"qbinom": Q_BINOMIAL + "_q", "pqbinom": Q_BINOMIAL + "_{p,q}"}
mathjax4_config = {  # the PDF and the notebooks take their macros from here
    "loader": {"load": ["input/tex", "output/chtml", "a11y/assistive-mml"]},
    "tex": {"macros": MACROS | {k: [v, 2] for k, v in WITH_TWO_ARGUMENTS.items()}},
    # One size, chosen to match the text. To measure it would race with the fonts.
    "output": {"matchFontHeight": False, "scale": 1.04, "displayOverflow": "linebreak"},
}

html_theme = "sphinx_book_theme"
html_title = "moonmaj"
templates_path = ["book/_ext/web"]
html_static_path = ["book/_static"]
html_css_files = ["type.css", "book.css"]
html_js_files = [
    (f"{name}.js", {"defer": "defer"})
    for name in "page stepper python editor drafts cell cells playground hit".split()
]
html_theme_options = {
    "use_download_button": False,
    "use_fullscreen_button": False,
    "navbar_persistent": [],
}
html_context = {"default_mode": "auto"}
html_copy_source = False
html_domain_indices = False
