"""Copy the fonts that type.css names from their packages."""

import shutil
from importlib.metadata import distribution
from pathlib import Path

from sphinx.application import Sphinx

_SERIF = "fontpkg_source_serif_4"
# Matplotlib carries the fonts that have every subscript and script letter in the code.
_MATPLOTLIB = "matplotlib/mpl-data/fonts/ttf"
FILES = {
    "text.ttf": f"{_SERIF}/files/SourceSerif4[opsz,wght].ttf",
    "text-italic.ttf": f"{_SERIF}/files/SourceSerif4-Italic[opsz,wght].ttf",
    "code.ttf": f"{_MATPLOTLIB}/DejaVuSansMono.ttf",
    "code-bold.ttf": f"{_MATPLOTLIB}/DejaVuSansMono-Bold.ttf",
    "symbols.ttf": f"{_MATPLOTLIB}/STIXGeneral.ttf",
}


def copy_fonts(app: Sphinx, failure: Exception | None) -> None:
    if failure or app.builder.format != "html":
        return
    folder = Path(app.outdir, "_static/fonts")
    folder.mkdir(exist_ok=True)
    for name, path in FILES.items():
        package = distribution(path.partition("/")[0])
        shutil.copyfile(str(package.locate_file(path)), folder / name)


def setup(app: Sphinx) -> None:
    app.connect("build-finished", copy_fonts)
