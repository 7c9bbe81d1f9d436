"""Write each chapter's notebook beside its web page, and link to it."""

import json
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

import nbformat
from docutils import nodes
from nbformat.v4 import new_markdown_cell, new_notebook
from sphinx.application import Sphinx

from notebooks.blocks import Page, wrapped
from notebooks.inline import Inline, escape

CHAPTERS = ("paper/", "beyond/")
SAVE = Path(__file__).with_name("save.js").read_text("utf-8")
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
ABOUT = """\
*A chapter of the book of `moonmaj` {release}, an independent companion to the paper of
Chen, Poznanović, Yan and Yang. Code under a name in ⟨angle brackets⟩ is that library's
source, and is only shown.*

**To run it**, install `moonmaj` in the kernel's Python. It is not on PyPI.
Put the path of a clone, or `git+` and its URL, in place of `SOURCE`,
and run this in a cell:

```text
%pip install SOURCE numpy
```"""


def notebook(app: Sphinx, tree: nodes.document, docname: str) -> nbformat.NotebookNode:
    host = app.config.html_baseurl
    page = app.builder.get_target_uri(docname)
    address = host and urljoin(host.rstrip("/") + "/", page)
    inline = Inline(app.config.mathjax4_config["tex"]["macros"], address)
    title, *blocks = Page(inline).inside(tree)
    title.source += "\n\n" + ABOUT.format(release=app.config.release)
    if inline.cited:
        works = "\n".join(f"- {escape(work)}" for work in sorted(inline.cited))
        blocks += [new_markdown_cell("## References"), works]
    cells = [title, *wrapped(blocks, new_markdown_cell)]
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"  # not random, so that two builds agree
    metadata = {"kernelspec": KERNEL, "language_info": {"name": "python"}}
    return new_notebook(cells=cells, metadata=metadata)


def write(app: Sphinx, tree: nodes.document, docname: str) -> None:
    if app.builder.format == "html" and docname.startswith(CHAPTERS):
        path = Path(app.outdir, f"{docname}.ipynb")
        path.parent.mkdir(parents=True, exist_ok=True)
        text = nbformat.writes(notebook(app, tree, docname)) + "\n"
        path.write_text(text, "utf-8")
        twin = f"saveNotebook({json.dumps(text)});\n"  # see save.js
        path.with_suffix(".ipynb.js").write_text(twin, "utf-8")


def add_button(
    app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any
) -> None:
    if tree is not None and page.startswith(CHAPTERS):
        app.add_js_file(None, body=SAVE)
        context["header_buttons"].append(
            {
                "type": "link",
                "url": context["pathto"](f"{page}.ipynb", resource=True),
                "text": "Notebook",
                "icon": "fas fa-download",
                "tooltip": "Download this chapter as a Jupyter notebook",
                "label": "notebook",
                "classes": "fs-6 gap-1",
            }
        )


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", write, priority=100)  # before the web's additions
    app.connect("html-page-context", add_button, priority=600)  # after the theme's
