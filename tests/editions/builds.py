"""Sphinx, on the book or on a small one."""

import subprocess
import sys

from samples import ROOT

HOME = "https://example.org/some/path"  # the address that the tests build the book for


def sphinx(builder, source, folder, *settings):
    command = [sys.executable, "-m", "sphinx", "-q", "-W", "-b", builder, "-c", ROOT]
    command += ["-j", "2"]  # `make book` is the test of a build in one process
    command += [f"-D{setting}" for setting in settings]
    return subprocess.run([*command, source, folder], capture_output=True, text=True)


def small_book(folder, pages):
    for name, text in pages.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / f"{name}.md").write_text(text, "utf-8")
    return folder
