"""The command `moonmaj`: run a command, and turn its faults into one line each."""

import io
import os
import sys
from argparse import Namespace

from . import commands
from .arguments import parse_arguments
from .citation import BIBTEX
from .sources import blaming, source_name

BAD_INPUT, INTERRUPTED = 2, 130
_COMMANDS = {
    "stats": commands.stats,
    "gf": commands.gf,
    "map": commands.map_,
    "list": commands.list_,
    "sample": commands.sample_,
    "draw": commands.draw_,
}


def _run(options: Namespace) -> int:
    if options.command == "verify":
        from .verify_command import verify_command

        return verify_command(options)
    if options.command == "cite":
        print(BIBTEX)
        return 0
    with blaming(source_name(options)):
        for text in _COMMANDS[options.command](options):
            print(text)
    return 0


def _complain(problem: str) -> int:
    line = "".join(c if c.isprintable() else repr(c)[1:-1] for c in problem)
    print(f"moonmaj: {line}", file=sys.stderr)
    return BAD_INPUT


def main(arguments: list[str] | None = None) -> int:
    sys.set_int_max_str_digits(0)  # the readers have their own limit on digits
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    try:
        status = _run(parse_arguments(sys.argv[1:] if arguments is None else arguments))
        sys.stdout.flush()
    except BrokenPipeError:  # `head` has seen enough; the flush at exit must not fail
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        return _complain(f"{error.filename or 'output'}: {error.strerror or error}")
    except ValueError as error:
        return _complain(str(error))
    except KeyboardInterrupt:
        return INTERRUPTED
    return status
