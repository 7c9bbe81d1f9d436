"""The exit status tells what happened, whatever the state of the streams."""

import errno
import json
import os
import subprocess
from functools import partial
from pathlib import Path

import pytest

from moonmaj import verify
from moonmaj.tools.cli import commands, verify_command

full = pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")


@pytest.fixture
def shell(installed, tmp_path):
    installed.pop("PYTHONUNBUFFERED", None)

    def run(script, stdout=subprocess.PIPE):
        streams = {"stdout": stdout, "stderr": subprocess.PIPE, "encoding": "utf-8"}
        done = subprocess.run(
            script, shell=True, env=installed, cwd=tmp_path, **streams
        )
        return done.returncode, done.stdout, done.stderr

    return run


@pytest.fixture
def unread_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.mark.parametrize(
    ("command", "status", "message"),
    [
        pytest.param("stats --word 12 >/dev/full", 2, "No space left", marks=full),
        pytest.param("list --word 1234567 >/dev/full", 2, "No space left", marks=full),
        ("draw --word 12 -o x.svg <&- >&- 2>&-", 0, ""),
        ("verify --rows 2 --columns 2 --jobs 2 >/dev/null <&- 2>&-", 0, ""),
    ],
)
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_closed_or_full_stream(shell, unbuffered, command, status, message):
    returned, out, err = shell(f"PYTHONUNBUFFERED={unbuffered} moonmaj {command}")
    assert (returned, out, err.count("\n")) == (status, "", bool(message))
    assert message in err


@pytest.mark.parametrize("command", ["--help", "stats --word 12"])
def test_output_that_no_one_reads_is_no_fault(shell, unread_pipe, command):
    assert shell(f"moonmaj {command}", unread_pipe) == (0, None, "")


@pytest.mark.parametrize("flags", ["", "-u"])
def test_a_counterexample_that_no_one_reads_still_counts(shell, unread_pipe, flags):
    program = (
        "import moonmaj; from moonmaj.tools.cli import main;"
        "moonmaj.verify.__kwdefaults__['claims'] = [lambda M: False];"
        "raise SystemExit(main())"
    )
    script = f'python {flags} -c "{program}" verify --rows 1 --columns 1'
    assert shell(f"{script} --jobs 1", unread_pipe) == (1, None, "")


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_output_is_utf_8_in_any_locale(cli, shell, encoding):
    moonmaj = f"PYTHONIOENCODING={encoding} moonmaj"
    command = "map phi --word 132 --trace"
    expected = cli(*command.split())
    assert "→" in expected[1]
    assert shell(f"{moonmaj} {command}") == expected
    status, _, err = shell(f"{moonmaj} stats ψ.txt")
    assert (status, err) == (2, f"moonmaj: \\u03c8.txt: {os.strerror(errno.ENOENT)}\n")


@pytest.mark.parametrize("fault", [KeyError, RuntimeError, MemoryError])
@pytest.mark.parametrize("command", ["stats --word 12", "verify --rows 1 --columns 1"])
def test_an_unforeseen_error_has_its_own_status(cli, monkeypatch, command, fault):
    def fail(*arguments, **options):
        raise fault("surprise")

    monkeypatch.setattr(commands, "maj", fail)
    monkeypatch.setattr(verify_command, "verify", fail)
    status, out, err = cli(*command.split())
    assert (status, out) == (70, "")
    assert err.startswith("Traceback")
    assert err.endswith(f"no result: {fault.__name__}('surprise')\n")


def test_a_claim_that_raises_is_no_counterexample_and_no_bad_input(cli, monkeypatch):
    broken = partial(verify, claims=[lambda M: int("one")])
    monkeypatch.setattr(verify_command, "verify", lambda *box, **_: broken(*box))
    status, out, err = cli(*"verify --rows 1 --columns 1 --json".split())
    facts = json.loads(out)
    assert (status, facts["ok"], facts["counterexample"]) == (70, False, None)
    assert facts["error"].startswith("ValueError(")
    assert 'int("one")' in err
