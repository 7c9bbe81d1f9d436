"""Sphinx's settings for LaTeX, and the steps that turn the web pages into a book."""

from pathlib import Path

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.config import Config

from printing import back, finding, names, parts, title_page, whole

HERE = Path(__file__).parent


def definition(name: str, meaning: str | tuple[str, int]) -> str:
    """A macro as MathJax is given it, in TeX's words."""
    text, arguments = (meaning, 0) if isinstance(meaning, str) else meaning
    parameters = "".join(f"#{i + 1}" for i in range(arguments))
    return rf"\def\{name}{parameters}{{{text}}}"


def _read(name: str) -> str:
    return (HERE / name).read_text("utf-8")


def configure(app: Sphinx, config: Config) -> None:
    macros = config.mathjax4_config["tex"]["macros"]
    config.latex_engine = "xelatex"
    config.latex_use_xindy = config.latex_domain_indices = False
    config.latex_toplevel_sectioning = "chapter"
    config.latex_table_style = ["booktabs"]
    config.latex_documents = [
        (config.root_doc, "moonmaj.tex", title_page.TITLE, config.author, "manual")
    ]
    config.latex_elements = {
        "papersize": "a4paper",
        "pointsize": "11pt",
        "extraclassoptions": "openany,oneside",
        "passoptionstopackages": r"\PassOptionsToPackage{no-math}{fontspec}",
        "fncychap": "",
        "fontpkg": _read("fonts.tex"),
        "fvset": r"\fvset{fontsize=\fontsize{9}{10.8}\selectfont}",
        "preamble": "\n".join(
            [
                *(definition(*macro) for macro in macros.items()),
                _read("page.tex"),
                _read("blocks.tex"),
            ]
        ),
        "maketitle": title_page.latex(_read("title.tex"), config.html_baseurl),
    }


def leave_index_to_latex(app: Sphinx, page: nodes.document) -> None:
    """The web's contents list the index, which is no file that could be inlined."""
    for toctree in page.findall(addnodes.toctree):
        toctree["includefiles"] = [
            f for f in toctree["includefiles"] if f != "genindex"
        ]


def arrange(app: Sphinx, book: nodes.document, docname: str) -> None:
    """For LaTeX, Sphinx has already joined all the pages into one tree."""
    if app.builder.format == "latex":
        parts.arrange(book, app.env.get_doctree(docname), app.config.html_baseurl)
        names.leave_out_checkers(book)
        names.note_unprinted(book)
        back.send_to_the_back(book)
        names.list_names(book, app.env)
        finding.give_pages(book)
        finding.tie_entries(book)
        finding.set_symbols(book)
        whole.close_up(book)
        whole.keep_whole(book)


def setup(app: Sphinx) -> None:
    app.connect("config-inited", configure)
    app.connect("doctree-read", leave_index_to_latex)
    app.connect("doctree-resolved", arrange, priority=900)
