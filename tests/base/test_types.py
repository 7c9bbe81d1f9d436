"""The annotations accept what the library accepts."""

import doctest
import runpy
import subprocess
import sys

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
