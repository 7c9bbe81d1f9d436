"""Sphinx's settings for LaTeX."""

from pathlib import Path

from sphinx.application import Sphinx
from sphinx.config import Config

HERE = Path(__file__).parent
TITLE = "The Major Index of Fillings of Moon Polyominoes"


def definition(name: str, meaning: str | tuple[str, int]) -> str:
    """A macro as MathJax is given it, in TeX's words."""
    text, arguments = (meaning, 0) if isinstance(meaning, str) else meaning
    parameters = "".join(f"#{i + 1}" for i in range(arguments))
    return rf"\def\{name}{parameters}{{{text}}}"


def configure(app: Sphinx, config: Config) -> None:
    macros = config.mathjax3_config["tex"]["macros"]
    config.latex_engine = "xelatex"
    config.latex_use_xindy = config.latex_domain_indices = False
    config.latex_toplevel_sectioning = "chapter"
    config.latex_documents = [("index", "moonmaj.tex", TITLE, config.author, "manual")]
    config.latex_elements = {
        "papersize": "a4paper",
        "extraclassoptions": "openany,oneside",
        "fncychap": "",
        "fontpkg": (HERE / "fonts.tex").read_text("utf-8"),
        "sphinxsetup": (
            "verbatimforcewraps, TitleColor={gray}{0}, pre_border-radius=0pt"
        ),
        "fvset": r"\fvset{fontsize=\footnotesize}",
        "preamble": "\n".join(
            [
                *(definition(*macro) for macro in macros.items()),
                (HERE / "preamble.tex").read_text("utf-8"),
            ]
        ),
    }


def setup(app: Sphinx) -> None:
    app.connect("config-inited", configure)
