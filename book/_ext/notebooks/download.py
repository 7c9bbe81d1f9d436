"""Write each chapter's notebook beside its web page, and link to it."""

from sphinx.application import Sphinx


def setup(app: Sphinx) -> None:
    pass
