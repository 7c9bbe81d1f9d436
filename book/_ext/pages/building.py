"""Which builds there are, and that each starts afresh."""

from typing import Any

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.errors import ConfigError

BUILDERS = ("html", "latex")


def refuse_other_builders(app: Sphinx) -> None:
    if app.builder.name not in BUILDERS:
        raise ConfigError(
            f"the builder {app.builder.name} is not supported: the book is built with"
            " html (`make book`) or latex (`make pdf`)"
        )


def every_page(app: Sphinx, environment: BuildEnvironment, *changes: Any) -> set[str]:
    """Figures, links and the concordance depend on the library and on other pages."""
    return environment.found_docs


def setup(app: Sphinx) -> None:
    app.connect("builder-inited", refuse_other_builders, priority=100)
    app.connect("env-get-outdated", every_page)
