"""The public names and their docstrings, as public-names.md lists them."""

import ast
import inspect
import re
from collections.abc import Iterator
from importlib import import_module
from itertools import pairwise
from operator import attrgetter
from pathlib import Path

import moonmaj
import moonmaj.arrays
from literate.chunks import Chapter

ROOT = Path(__file__).parents[3]
IMPORT = re.compile(r"^from (\S+) import [(\s]*(\w+) as", re.MULTILINE)


def names_in(section: str) -> Iterator[str]:
    """The names that one chunk imports. A module among them brings its own names."""
    page = Chapter(ROOT, ROOT / "book/reference/public-names.md")
    code = "".join(piece.code for piece in page.chunks[section])
    for name in [name for _, name in IMPORT.findall(code)] or [section]:
        yield name
        if inspect.ismodule(item := getattr(moonmaj, name)):
            yield from (f"{name}.{inner}" for inner in item.__all__)


def docstring(name: str) -> str:
    """That of a constant stands under it in the source, where editors read it."""
    item = attrgetter(name)(moonmaj)
    if callable(item) or inspect.ismodule(item):
        return inspect.getdoc(item) or ""
    homes = {n: home for home, n in IMPORT.findall(inspect.getsource(moonmaj))}
    source = ast.parse(inspect.getsource(import_module(homes[name], "moonmaj")))
    [text] = (
        below.value.value
        for statement, below in pairwise(source.body)
        if re.match(rf"{name}(:| =)", ast.unparse(statement))
    )
    return inspect.cleandoc(text)
