"""The page "With SageMath", and our results against Sage's, in real passagemath."""

import os
import subprocess
from pathlib import Path

import pytest

from literate.chapters import fences
from samples import ROOT

HERE = Path(__file__).parent
PAGE = ROOT / "book/reference/sagemath.md"
PYTHON = Path(os.environ.get("MOONMAJ_SAGE", ROOT / ".venv-bench/bin/python"))


@pytest.mark.parametrize("integers", ["int", "Integer"])
@pytest.mark.parametrize("path", [PAGE, HERE / "comparisons.txt"], ids=lambda p: p.stem)
def test_every_example_prints_what_it_says(path, integers):
    if not PYTHON.exists():
        pytest.skip("SageMath is absent; run `make sage`, or set MOONMAJ_SAGE")
    run = subprocess.run(
        [PYTHON, HERE / "sessions.py", path, integers],
        env=os.environ | {"PYTHONPATH": str(ROOT / "src"), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert run.returncode == 0, run.stdout + run.stderr
    assert int(run.stdout) == path.read_text("utf-8").count(">>> ") > 0


def test_the_browser_is_offered_no_example():
    """Only a `python` fence becomes a live cell."""
    assert {fence.info for fence in fences(PAGE)} == {"pycon"}
