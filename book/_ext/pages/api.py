"""The `{api}` directive: the signature, docstring and chunk of public names."""

import inspect
import re
from operator import attrgetter
from textwrap import indent
from typing import Any

from docutils import nodes
from docutils.parsers.rst import Parser
from docutils.utils import new_document
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

import moonmaj
from pages.public import docstring, names_in
from pages.weave import label, tangled_modules

_MEMBERS = ":members:\n   :undoc-members:"


class Api(SphinxDirective):
    """The argument is the chunk of public-names.md that lists the names."""

    required_arguments = 1
    final_argument_whitespace = True

    def run(self) -> list[nodes.Node]:
        document = new_document(
            self.state.document["source"], self.state.document.settings
        )
        role = f".. default-role:: {self.config.default_role}"  # each parse resets it
        entries = map(_entry, names_in(self.arguments[0]))
        Parser().parse("\n\n".join([role, *entries]), document)
        for session in list(document.findall(nodes.doctest_block)):
            text = session.astext()  # as a ```python fence, which can be run
            session.replace_self(nodes.literal_block(text, text, language="python"))
        return list(document.children)


def _entry(name: str) -> str:
    item = attrgetter(name)(moonmaj)
    if inspect.ismodule(item):
        return docstring(name)
    if not callable(item):
        return f".. py:data:: moonmaj.{name}\n" + indent(
            f":no-index-entry:\n\n{docstring(name)}", "   "
        )
    if inspect.isclass(item):
        # Autodoc would describe a named tuple's fields as aliases for numbers.
        members = "" if issubclass(item, tuple) else _MEMBERS
        return f".. autoclass:: moonmaj.{name}\n   {members}"
    return f".. autofunction:: moonmaj.{name}"


def link_to_chunk(
    app: Sphinx, what: str, name: str, item: Any, options: Any, lines: list[str]
) -> None:
    if what not in ("function", "class"):
        return
    item = inspect.unwrap(item)
    path = item.__module__.removeprefix("moonmaj.").replace(".", "/")
    if module := tangled_modules().get(path + ".py"):
        piece = module[inspect.getsourcelines(item)[1] - 1].piece
        lines += ["", f"Defined in :ref:`⟨{piece.name}⟩ <{label(piece)}>`.", ""]


def tidy_class_signature(
    app: Sphinx,
    what: str,
    name: str,
    item: Any,
    options: Any,
    signature: str | None,
    returns: str | None,
) -> tuple[str, str | None] | None:
    """Drop "→ None", and name a default function, which Sphinx could not parse."""
    if what != "class" or not signature:
        return None
    return re.sub(r"<function (\w+)>", r"\1", signature), None


def setup(app: Sphinx) -> None:
    app.setup_extension("sphinx.ext.autodoc")
    app.add_directive("api", Api)
    app.connect("autodoc-process-docstring", link_to_chunk, priority=100)
    app.connect("autodoc-process-signature", tidy_class_signature, priority=100)
