"""A build is never stale, and one that would be broken is refused."""

import subprocess
import sys

import pytest

from samples import ROOT

PAGE = """\
# One

:::{theorem} 1.1
:code: %s
:::

:::{check} Theorem 1.1
:::
"""


def build(folder, *options):
    command = [sys.executable, "-m", "sphinx", "-q", "-W", "-c", ROOT, *options]
    command += ["-D", "npm_folder=none", folder / "book", folder / "site"]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.fixture
def small_book(tmp_path):
    (tmp_path / "book").mkdir()
    (tmp_path / "book/one.md").write_text(PAGE % "maj")
    (tmp_path / "book/table.md").write_text("# Table\n\n```{concordance}\n```\n")
    (tmp_path / "book/index.md").write_text("# All\n\n```{toctree}\none\ntable\n```\n")
    return tmp_path


def test_a_second_build_notices_a_missing_function(small_book):
    assert build(small_book).stderr == ""
    (small_book / "book/one.md").write_text(PAGE % "no_such_function")
    assert "Theorem 1.1 lacks a function" in build(small_book).stderr


@pytest.mark.parametrize("builder", ["epub", "dirhtml", "singlehtml"])
def test_another_builder_is_refused_by_name(small_book, builder):
    run = build(small_book, "-b", builder)
    assert run.returncode and f"the builder {builder} is not supported" in run.stderr
