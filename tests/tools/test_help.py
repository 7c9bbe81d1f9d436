"""Every public name has its arguments and an example, in `help` and on the API page."""

import doctest
import inspect
import os
import pydoc
import re
import subprocess
import sys
import zipfile
from operator import attrgetter

import pytest
from IPython.core.oinspect import getdoc

import moonmaj
from literate.chapters import fences
from moonmaj.tools.help import ENTRIES
from samples import ROOT

PUBLIC = [
    *moonmaj.__all__,
    *(f"words.{name}" for name in moonmaj.words.__all__),
    *(f"partitions.{name}" for name in moonmaj.partitions.__all__),
]
METHODS = ["Filling.from_matrix", "Filling.to_matrix"]
each_name = pytest.mark.parametrize("name", PUBLIC + METHODS)


def item_of(name):
    """The package speaks for a constant."""
    item = attrgetter(name)(moonmaj)
    return moonmaj if isinstance(item, tuple) else item


def test_the_entries_and_the_page_list_the_public_names():
    page = fences(ROOT / "book/reference/api.md")
    listed = [name for f in page if f.info == "{api}" for name in f.body.split()]
    assert sorted(listed) == sorted(PUBLIC)
    assert sorted(ENTRIES) == sorted(PUBLIC + METHODS)


@each_name
def test_the_example_uses_the_name_and_prints_what_it_says(name):
    namespace = {public: getattr(moonmaj, public) for public in moonmaj.__all__}
    test = doctest.DocTestParser().get_doctest(ENTRIES[name], namespace, name, None, 0)
    source = "".join(example.source for example in test.examples)
    outputs = [example.want for example in test.examples]
    assert re.search(rf"\b{name.split('.')[-1]}\b", source)
    assert outputs[-1] and not {"True\n", "False\n"} & set(outputs)
    assert doctest.DocTestRunner().run(test).failed == 0


@each_name
def test_help_and_ipython_show_the_entry(name):
    item = item_of(name)
    shown = pydoc.render_doc(item, renderer=pydoc.plaintext)
    assert [line for line in ENTRIES[name].splitlines() if line not in shown] == []
    assert getdoc(item).endswith(ENTRIES[name])


@pytest.mark.parametrize("name", [n for n in PUBLIC + METHODS if callable(item_of(n))])
def test_the_text_names_every_argument_and_member(name):
    item = item_of(name)
    wanted = set(inspect.signature(item).parameters) - {"self"}
    if inspect.isclass(item):
        wanted |= {member for member in vars(item) if not member.startswith("_")}
    quoted = " ".join(re.findall("`(.*?)`", item.__doc__.split(">>> ")[0]))
    assert wanted - set(re.findall(r"\w+", quoted)) == set()


def test_help_names_the_default_claims():
    default = inspect.signature(moonmaj.verify).parameters["claims"].default
    assert (repr(default), default) == ("PAPER_CLAIMS", moonmaj.PAPER_CLAIMS)


@pytest.mark.parametrize("flags", [[], ["-OO"]])
def test_help_comes_once_from_a_zip_of_the_modules(flags, tmp_path):
    with zipfile.ZipFile(tmp_path / "code.zip", "w") as archive:
        for path in (ROOT / "src").rglob("*.py"):
            archive.write(path, path.relative_to(ROOT / "src"))
    program = (
        "import importlib, moonmaj; importlib.reload(moonmaj);"
        "print('code.zip' in moonmaj.__file__, moonmaj.maj.__doc__.count('>>> maj(M)'))"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "code.zip")}
    command = [sys.executable, *flags, "-c", program]
    assert subprocess.check_output(command, env=environment).split() == [b"True", b"1"]
