"""The button that folds every chunk. code-switch.js and book.css do the rest."""

from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

STORAGE = Path(__file__).with_name("storage.js").read_text("utf-8")


def add_button(
    app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any
) -> None:
    button = {"type": "javascript", "javascript": "switchCode()", "text": "Hide code"}
    button |= {"label": "code-switch", "classes": "fs-6"}
    context["header_buttons"].insert(0, button)
    # Only these tags come before the theme's first script.
    context["metatags"] = f"{context.get('metatags', '')}<script>{STORAGE}</script>"


def setup(app: Sphinx) -> None:
    app.add_js_file("code-switch.js")  # not deferred, so that no chunk flashes by
    app.connect("html-page-context", add_button, priority=600)  # after the theme's
