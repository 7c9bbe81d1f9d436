"""Gather the licences of all that the site ships into licences.txt."""

import json
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path

from sphinx.application import Sphinx

OWN_LICENCE = Path(__file__).parents[3] / "LICENSE"
PACKAGES = """sphinx pydata-sphinx-theme sphinx-book-theme snowballstemmer
pygments sympy mpmath fontpkg-source-serif-4 matplotlib""".split()
# These come with no copy of their licence.
USERS = {
    "MPL-2.0": "Pyodide, whose source is at https://github.com/pyodide/pyodide",
    "Python-2.0.1": "Python, in Pyodide",
    "Apache-2.0": "MathJax and its font",
    "MIT": "Emscripten, Bootstrap, and Font Awesome's code",
    "OFL-1.1": "Font Awesome's fonts",
    "CC-BY-4.0": "Font Awesome's icons",
}
# The text of the MIT licence is a form. These lines are from those three projects.
MIT_BLANK = "Copyright (c) <year> <copyright holders>"
MIT_HOLDERS = """\
Copyright (c) 2010-2014 Emscripten authors
Copyright 2011-2024 The Bootstrap Authors
Copyright 2026 Fonticons, Inc."""


def _licences(npm_folder: Path) -> Iterator[tuple[str, str]]:
    yield "moonmaj: LICENSE", OWN_LICENCE.read_text("utf-8")
    for name in PACKAGES:
        for file in distribution(name).files or ():
            if file.name.startswith(("LICENSE", "COPYING")):
                yield f"{name}: {file.name}", file.read_text("utf-8")
    for name, users in USERS.items():
        for file in npm_folder.glob(f"spdx-license-list/licenses/{name}.json"):
            text = json.loads(file.read_bytes())["licenseText"]
            yield f"{users}: {name}", text.replace(MIT_BLANK, MIT_HOLDERS)


def write_licences(app: Sphinx, failure: Exception | None) -> None:
    if not failure and app.builder.format == "html":
        found = _licences(Path(app.config.npm_folder))
        text = "".join(f"==== {title} ====\n\n{body}\n\n" for title, body in found)
        (app.outdir / "licences.txt").write_text(text, "utf-8-sig")


def setup(app: Sphinx) -> None:
    app.connect("build-finished", write_licences)
