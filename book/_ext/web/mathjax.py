"""Put MathJax and its font into the built book, from npm's packages."""

import re
import shutil
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config

FONT = "@mathjax/mathjax-newcm-font"
# The combined files bring a worker for speech, which a page in a folder may not start.
FILES = {
    "mathjax": "startup.js core.js input output a11y/assistive-mml.js".split(),
    FONT: ["chtml.js", "chtml"],
}
SHORT = 24  # characters of TeX
PUNCTUATION = re.compile(r"(-th\b|[-.,;:?!)”])+")


def _is_installed(config: Config) -> bool:
    return all(Path(config.npm_folder, package).exists() for package in FILES)


def choose_source(app: Sphinx, config: Config) -> None:
    """Without the packages, a reader's browser fetches it as Sphinx would have it."""
    if _is_installed(config):
        config.mathjax_path = "mathjax/startup.js"
        config.mathjax4_config["loader"]["paths"] = {"fonts": "[mathjax]/../@mathjax"}
    else:
        config.mathjax_path = config.mathjax_path.rpartition("/")[0] + "/startup.js"


def copy_files(app: Sphinx, failure: Exception | None) -> None:
    if failure or app.builder.format != "html" or not _is_installed(app.config):
        return
    for path in (Path(package, name) for package in FILES for name in FILES[package]):
        source, target = (
            Path(app.config.npm_folder, path),
            app.outdir / "_static" / path,
        )
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.is_dir():
            shutil.copytree(source, target, dirs_exist_ok=True)
        else:
            shutil.copyfile(source, target)


def tie_short_formulas(app: Sphinx, tree: nodes.document, page: str) -> None:
    """A browser would break one, or begin a line with the comma after it."""
    if app.builder.format != "html":
        return
    for formula in list(tree.findall(nodes.math)):
        if len(formula.astext()) <= SHORT:
            tied = nodes.inline(classes=["tied"])
            after = formula.next_node(descend=False, siblings=True)
            if isinstance(after, nodes.Text) and (mark := PUNCTUATION.match(after)):
                after.parent.replace(after, nodes.Text(after[mark.end() :]))
                tied += nodes.Text(mark[0])
            formula.parent.replace(formula, tied)
            tied.insert(0, formula)


def setup(app: Sphinx) -> None:
    app.setup_extension("sphinx.ext.mathjax")
    app.connect("config-inited", choose_source)
    app.connect("doctree-resolved", tie_short_formulas)
    app.connect("build-finished", copy_files)
    app.add_js_file("formulas.js", priority=900, defer="defer")
