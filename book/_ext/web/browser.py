"""Put Python into the built book: Pyodide from npm, and zips of the code it runs."""

import shutil
import zipfile
from html import escape
from importlib.util import find_spec
from pathlib import Path
from string import Template

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective

from live.playground import MAX_PLAYED, analyse

HERE = Path(__file__).parent
logger = logging.getLogger(__name__)


class Playground(SphinxDirective):
    """The body is the filling that the playground starts from."""

    has_content = True

    def run(self) -> list[nodes.Node]:
        found = analyse("\n".join(self.content))
        html = Template((HERE / "playground.html").read_text("utf-8")).substitute(
            grid=escape(found["grid"]),
            summary=escape(found["summary"]),
            findings=found["html"],
            max_side=MAX_PLAYED,
        )
        return [nodes.raw("", html, format="html")]


def _has_pyodide(app: Sphinx) -> bool:
    return Path(app.config.npm_folder, "pyodide/pyodide.mjs").exists()


def _add_package(archive: zipfile.ZipFile, name: str) -> None:
    folder = Path(find_spec(name).origin).parent
    for path in sorted(folder.rglob("*.py")):
        if not {"tests", "benchmarks"} & set(path.relative_to(folder).parts):
            archive.write(path, path.relative_to(folder.parent))


def announce(app: Sphinx) -> None:
    if app.builder.format == "html" and not _has_pyodide(app):
        app.add_js_file(None, body="window.MOONMAJ_LACKS_PYODIDE = true;")


def copy_python(app: Sphinx, failure: Exception | None) -> None:
    if failure or app.builder.format != "html":
        return
    if not _has_pyodide(app):
        logger.info("Pyodide is absent: the playground and live examples will not run.")
        return
    target = Path(app.outdir, "_static/python")
    unused = shutil.ignore_patterns("*.map", "*.html", "*.ts", "pyodide.js")
    source = Path(app.config.npm_folder, "pyodide")
    shutil.copytree(source, target, ignore=unused, dirs_exist_ok=True)
    # Many hosts do not know that .mjs is JavaScript, and a browser then refuses it.
    for module in list(target.glob("*.mjs")):
        module.replace(module.with_suffix(".js"))
    with zipfile.ZipFile(target / "moonmaj.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        _add_package(archive, "moonmaj")
        for path in sorted(
            [*HERE.parent.glob("live/*.py"), *HERE.parent.glob("illustrations/*.py")]
        ):
            archive.write(path, path.relative_to(HERE.parent))
    with zipfile.ZipFile(target / "sympy.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        _add_package(archive, "sympy")
        _add_package(archive, "mpmath")


def setup(app: Sphinx) -> None:
    default = HERE.parents[2] / "node_modules"
    app.add_config_value("npm_folder", str(default), "html")
    app.add_directive("playground", Playground)
    app.connect("builder-inited", announce)
    app.connect("build-finished", copy_python)
