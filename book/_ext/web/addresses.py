"""Old addresses lead to the new ones, with their anchors, also from a folder."""

import json
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

_LINES = Path(__file__).with_name("moved.txt").read_text("utf-8").splitlines()
MOVED = dict(line.split() for line in _LINES if not line.startswith("#"))
FOLLOW = """{
  const follow = () => {
    const target = %s[decodeURIComponent(location.hash)];
    if (target) location.replace(target);
  };
  addEventListener("hashchange", follow);
  follow();
}"""


def redirect_pages(app: Sphinx, config: Config) -> None:
    pages = ((old, new) for old, new in MOVED.items() if "#" not in old)
    config.redirects = {old: f"{new}.html" for old, new in pages}


def redirect_anchors(app: Sphinx, page: str, *context: Any) -> None:
    """A page's redirect keeps the anchor, so the new page has to send it on."""
    targets = {}
    for old, new in MOVED.items():
        old_page, _, old_anchor = old.partition("#")
        if old_anchor and old_page == page:
            new_page, _, anchor = new.partition("#")
            uri = app.builder.get_relative_uri(page, new_page or page)
            targets[f"#{old_anchor}"] = f"{uri}#{anchor}"
    if targets:
        app.add_js_file(None, body=FOLLOW % json.dumps(targets))


def setup(app: Sphinx) -> None:
    app.setup_extension("sphinx_reredirects")
    app.connect("config-inited", redirect_pages)
    app.connect("html-page-context", redirect_anchors)
