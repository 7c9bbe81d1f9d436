"""Write each page's numbered items where previews.js can load them.

They are scripts, because a page that is opened from a folder may load nothing else.
sphinx-hoverxref needs a server, and sphinx-tippy takes its scripts from the network.
"""

import json
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from pages.statements import NUMBERED_ANCHOR


def write_previews(
    app: Sphinx, page: str, template: str, context: Any, tree: nodes.document | None
) -> None:
    if tree is None:
        return
    items = {
        name: app.builder.render_partial(box.deepcopy())["fragment"]
        for box in tree.findall(nodes.container)
        for name in box["ids"]
        if NUMBERED_ANCHOR.match(name)
    }
    if items:
        script = Path(app.outdir, "_static/previews", f"{page}.js")
        script.parent.mkdir(parents=True, exist_ok=True)
        script.write_text(f"document.currentScript.items = {json.dumps(items)};\n")
    if any("mention" in link["classes"] for link in tree.findall(nodes.reference)):
        context["has_maths_elements"] = True  # a preview may need MathJax


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", write_previews, priority=400)
    app.add_js_file("previews.js", priority=900, defer="defer")
