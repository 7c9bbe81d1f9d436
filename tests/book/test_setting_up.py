"""Make runs the code of its own folder, and says why an installation failed."""

import shutil
import subprocess
import sys

import pytest

from samples import ROOT

# It stands in for the environment's Python, so that nothing is really installed.
PYTHON = """\
#!/bin/sh
case "$*" in
  "-c import pip") test -e .venv/pip ;;
  "-m ensurepip") touch .venv/pip ;;
  "-m pip install"*) test -e .venv/pip && ls network && echo "installed $(pwd -P)" ;;
  *) echo "ran with $PYTHONPATH" ;;
esac
"""


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path.resolve() / "a checkout"
    for name in ".venv/bin/python", ".ci/constraints.txt", "pyproject.toml", "network":
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch(0o755)
    (folder / ".venv/bin/python").write_text(PYTHON)
    shutil.copy(ROOT / "Makefile", folder)
    return folder


def make(folder):
    command = ["make", "examples", "VENV=.venv"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@pytest.mark.parametrize("relocate", [shutil.copytree, shutil.move])
def test_a_copied_or_moved_folder_installs_and_runs_its_own_code(checkout, relocate):
    assert f"installed {checkout}" in make(checkout).stdout
    assert "installed" not in make(checkout).stdout
    relocate(checkout, other := checkout.with_name("other"))
    run = make(other)
    assert f"installed {other}\n" in run.stdout
    assert f"ran with {other}/src\n" in run.stdout and str(checkout) not in run.stdout


def test_an_environment_that_has_lost_pip_is_filled_again(checkout):
    make(checkout)
    (checkout / ".venv/pip").unlink()
    assert "installed" in make(checkout).stdout


def test_a_failed_installation_shows_its_reason_each_time(checkout):
    (checkout / "network").unlink()
    run = make(checkout)
    assert run.returncode and run.stderr.count("network") == 2


@pytest.mark.parametrize(
    ("folder", "module", "advice"),
    [("book", "sybil", "make examples"), ("tests", "hypothesis", "make test")],
)
def test_bare_pytest_without_our_tools_names_the_command(folder, module, advice):
    program = f"import sys, pytest; sys.modules['{module}'] = None; pytest.main()"
    command = [sys.executable, "-c", program, "--disable-plugin-autoload", folder]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode and f"Run `{advice}`" in run.stderr
