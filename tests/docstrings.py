"""The docstring of each name on the API page, and of the methods that have examples."""

import inspect

import moonmaj
from literate.chapters import fences
from pages.public import docstring, names_in
from samples import ROOT

DOCSTRINGS = {
    name: docstring(name)
    for fence in fences(ROOT / "book/reference/api.md")
    if fence.info.startswith("{api}")
    for name in names_in(fence.info.removeprefix("{api} "))
}
DOCSTRINGS |= {
    f"{name}.{member}": text
    for name in DOCSTRINGS
    if inspect.isclass(kind := getattr(moonmaj, name, None))
    for member in vars(kind)
    if member[0] != "_"
    and callable(getattr(kind, member))
    and ">>> " in (text := inspect.getdoc(getattr(kind, member)) or "")
}
