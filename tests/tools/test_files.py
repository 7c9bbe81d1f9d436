"""Writing a file loses nothing that was there."""

import errno
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Barrier

import pytest

from moonmaj import verify

DRAW = "draw --word 12 --format svg"


def test_two_threads_keep_their_own_checkpoints(tmp_path, monkeypatch):
    both_have_a_draft = Barrier(2, timeout=60)
    monkeypatch.setattr(os, "fsync", lambda descriptor: both_have_a_draft.wait())

    def run(rows):
        return verify(rows, 1, checkpoint=tmp_path / f"{rows}.json")

    with ThreadPoolExecutor(2) as pool:
        reports = list(pool.map(run, [1, 2]))
    monkeypatch.undo()
    assert [run(1), run(2)] == reports == [verify(1, 1), verify(2, 1)]
    assert sorted(os.listdir(tmp_path)) == ["1.json", "2.json"]


@pytest.mark.parametrize(
    "script",
    [
        "echo a > log; {draw} -o /dev/stdout >> log; echo z >> log",
        "echo a > log; {draw} -o /dev/fd/3 3>> log; echo z >> log",
        "(echo a; {draw} -o /dev/stderr; echo z) >> log 2>&1",
    ],
)
def test_a_file_that_the_shell_opened_is_continued(cli, installed, script):
    script = script.format(draw=f"moonmaj {DRAW}")
    subprocess.run(script, shell=True, env=installed, check=True)
    picture = cli(*DRAW.split())[1]
    assert Path("log").read_text().split() == ["a", *picture.split(), "z"]


@pytest.mark.parametrize(
    "command", [f"{DRAW} -o", "verify --rows 1 --columns 1 --jobs 1 --checkpoint"]
)
def test_a_read_only_file_and_a_loop_of_links_are_refused(cli, command):
    Path("kept").touch(0o444)
    Path("loop").symlink_to("loop")
    for name, reason in ("kept", "read-only"), ("loop", "links"):
        status, out, err = cli(*command.split(), name)
        assert (status, out, err.count("\n")) == (2, "", 1)
        assert f"{name}: " in err and reason in err
    assert (sorted(os.listdir()), Path("kept").read_text()) == (["kept", "loop"], "")


@pytest.mark.parametrize(
    "script",
    [
        "moonmaj draw in.tex -o ./in.tex",
        "moonmaj draw link.tex -o in.tex",
        "moonmaj draw - -o link.tex < in.tex",
        "moonmaj draw /dev/stdin -o in.tex < in.tex",
        "cat in.tex | moonmaj draw - -o in.tex",
        "moonmaj draw --word 1 --trace f --inverse --shape in.tex -o in.tex",
    ],
)
def test_no_output_replaces_an_input(cli, installed, script):
    Path("in.tex").write_text("1")
    Path("link.tex").symlink_to("in.tex")
    run = subprocess.run(script, shell=True, env=installed, capture_output=True)
    assert (run.returncode, Path("in.tex").read_text()) == (2, "1")
    assert b"would replace the input" in run.stderr


@pytest.mark.parametrize("name", ["absent/", "absent/../old.svg"])
def test_a_folder_that_is_absent_is_refused(cli, name):
    Path("old.svg").write_text("precious")
    status, _, err = cli(*DRAW.split(), "-o", name)
    assert (status, err) == (2, f"moonmaj: {name}: {os.strerror(errno.ENOENT)}\n")
    assert (os.listdir(), Path("old.svg").read_text()) == (["old.svg"], "precious")


def test_a_write_that_fails_leaves_the_old_file_whole(cli, installed):
    Path("old.svg").write_text("precious")
    script = "ulimit -f 1; moonmaj draw --word 123456789 -o old.svg"
    run = subprocess.run(script, shell=True, env=installed, capture_output=True)
    assert (run.returncode, run.stderr) == (2, b"moonmaj: old.svg: File too large\n")
    assert (os.listdir(), Path("old.svg").read_text()) == (["old.svg"], "precious")


def test_a_link_and_its_files_permissions_are_kept(cli):
    Path("private").touch(0o600)
    Path("link").symlink_to("private")
    assert cli(*DRAW.split(), "-o", "link") == (0, "", "")
    assert Path("private").read_text().startswith("<svg")
    assert Path("link").stat().st_mode & 0o777 == 0o600
