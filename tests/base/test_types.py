"""What tools see that read the source and run nothing: its types and docstrings."""

import doctest
import runpy
import subprocess
import sys

import jedi
import pytest

from docstrings import DOCSTRINGS
from samples import ROOT


def test_a_type_checker_accepts_every_example(tmp_path):
    for number, (name, text) in enumerate(DOCSTRINGS.items()):
        examples = doctest.DocTestParser().get_examples(text)
        source = "".join(example.source for example in examples)
        path = tmp_path / f"{name.replace('.', '_')}_{number}.py"
        path.write_text(f"from moonmaj import *\n{source}", "utf-8")
    command = [sys.executable, "-m", "mypy", tmp_path, "tests/base/typed_program.py"]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout


def test_the_typed_program_runs():
    assert runpy.run_path(ROOT / "tests/base/typed_program.py")["reports"][1].ok


@pytest.mark.parametrize("name", DOCSTRINGS)
def test_an_editor_sees_what_help_shows(name):
    project = jedi.Project(ROOT / "src")
    source = f"from moonmaj import {name.partition('.')[0]}\n{name}"
    script = jedi.Script(source, project=project)
    [found] = script.infer() if name == "arrays" else script.goto(follow_imports=True)
    assert found.docstring(raw=True) == DOCSTRINGS[name]
