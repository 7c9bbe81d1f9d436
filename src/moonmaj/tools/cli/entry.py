"""The command `moonmaj`: run a command, and turn its faults into one line each."""

import os
import sys
from io import TextIOWrapper
from traceback import format_exc

from . import commands
from .arguments import parse_arguments
from .draw_command import draw_command
from .messages import complain
from .sources import blaming, source_name
from .statuses import BAD_INPUT, INTERRUPTED, SUCCESS, UNFORESEEN

_COMMANDS = {
    "stats": commands.stats,
    "gf": commands.gf,
    "map": commands.map_,
    "list": commands.list_,
    "sample": commands.sample_,
    "draw": draw_command,
}


def _run(arguments: list[str]) -> int:
    try:
        options = parse_arguments(arguments)
    except SystemExit as stop:
        return int(stop.code or SUCCESS)
    if options.command == "verify":
        from .verify_command import verify_command

        return verify_command(options)
    if options.command == "cite":
        from .citation import bibtex

        print(bibtex())
        return SUCCESS
    with blaming(source_name(options)):
        for text in _COMMANDS[options.command](options):
            print(text)
    return SUCCESS


def _discard_unwritten_output() -> None:
    """Otherwise Python would try to write it again at exit, and report a failure."""
    try:
        print(end="", flush=True)
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(arguments: list[str] | None = None) -> int:
    sys.set_int_max_str_digits(0)  # the readers have their own limit on digits
    if isinstance(sys.stdout, TextIOWrapper):  # what is printed must be read back
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    status = SUCCESS
    try:
        status = _run(sys.argv[1:] if arguments is None else arguments)
        print(end="", flush=True)
    except BrokenPipeError:
        pass  # a reader such as `head` has seen enough
    except OSError as error:
        complain(f"{error.filename or 'output'}: {error.strerror or error}")
        status = BAD_INPUT
    except ValueError as error:
        complain(str(error))
        status = BAD_INPUT
    except KeyboardInterrupt:
        status = INTERRUPTED
    except Exception as error:
        complain(f"an unforeseen error, so there is no result: {error!r}", format_exc())
        status = UNFORESEEN
    _discard_unwritten_output()
    return status
