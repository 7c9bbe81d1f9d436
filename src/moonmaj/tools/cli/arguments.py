"""The commands, their options and their help."""

import argparse
import sys
from collections.abc import Mapping
from typing import Any, NoReturn

from ...base.version import __version__
from .maps import MAPS, TRACEABLE

Parser = argparse.ArgumentParser

_EXAMPLES = {
    "stats": ["filling.txt --explain", "--word 3142 --json", "--partition '13|24'"],
    "gf": [
        "filling.txt",
        "filling.txt --sums 1,1,1,1,1,1 --empty-rows 3 --product",
        "filling.txt --latex",
        "filling.txt --all --size 4 --max-sum 1",
    ],
    "map": [
        "psi filling.txt | moonmaj stats -",
        "phi --word 3142 --trace",
        "psi filling.txt --explain",
        "psi --word 132 --as word",
    ],
    "list": [
        "filling.txt --limit 3",
        "filling.txt --maj 1",
        "--word 123 --json | moonmaj stats - --json",
    ],
    "sample": ["filling.txt -n 2 --seed 1", "filling.txt --maj 5"],
    "draw": [
        "filling.txt --chains ne -o figure.tex",
        "filling.txt --trace psi --steps moves -o steps.tex",
        "--partition '13|24' --arcs",
    ],
    "verify": ["--rows 3 --columns 3 --checkpoint run.json"],
    "cite": [""],
}
_OVERVIEW = """\
A filling is a grid with a line per row, in which . means no cell:
  . 0 1
  1 0 0
CSV, printed matrices, LaTeX and JSON are read too. Each command has its own --help.

examples:
  moonmaj stats --word 3142
  moonmaj map psi filling.txt | moonmaj draw - -o image.svg

exit status: 0 success, 1 a counterexample, 2 bad input, 3 a run that broke off,
70 an unforeseen error, 130 Ctrl-C"""


class _OneLineParser(Parser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}; see {self.prog} --help\n")


def _natural(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) <= sys.maxsize):
        raise argparse.ArgumentTypeError(f"{text!r} is not a count")
    return int(text)


def _command(commands: Any, name: str, purpose: str) -> Parser:
    examples = "".join(f"\n  moonmaj {name} {e}".rstrip() for e in _EXAMPLES[name])
    parser: Parser = commands.add_parser(
        name,
        help=purpose,
        description=purpose,
        epilog="examples:" + examples,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    if name not in ("draw", "cite"):
        parser.add_argument("--json", action="store_true", help="a line of JSON each")
    return parser


def _takes_fillings(parser: Parser) -> Parser:
    parser.add_argument("file", nargs="?", metavar="FILE", help="- for standard input")
    parser.add_argument("--word", metavar="W", help="in place of FILE: 3142 or 3,1,4,2")
    parser.add_argument("--partition", metavar="P", help="likewise: {{1,3},{2,4}}")
    parser.add_argument(
        "--pick", type=_natural, metavar="N", help="only the N-th filling of FILE"
    )
    return parser


def _takes_a_set(parser: Parser) -> Parser:
    _takes_fillings(parser)
    parser.add_argument("--sums", metavar="S", help="column sums, if not the filling's")
    parser.add_argument("--empty-rows", metavar="A", help="likewise, the empty rows")
    return parser


def _takes_a_value(parser: Parser) -> None:
    only = parser.add_mutually_exclusive_group().add_argument
    for name in "maj", "ne":
        only(f"--{name}", type=int, metavar="K", help=f"only with this {name}")


def _takes_a_direction(parser: Parser) -> None:
    parser.add_argument("--inverse", action="store_true", help="run the map backward")
    parser.add_argument(
        "--shape", metavar="FILE", help="the moon that f or g came from"
    )


def _add_draw(parser: Parser) -> None:
    _takes_fillings(parser)
    parser.add_argument(
        "-o", "--output", metavar="OUT", help="x.svg, or x.tex for TikZ"
    )
    parser.add_argument(
        "--format", choices=["svg", "tikz", "ytableau"], help="if OUT does not say"
    )
    parser.add_argument("--caption", default="", help="plain text under the picture")
    view = parser.add_mutually_exclusive_group().add_argument
    view("--blank", action="store_true", help="the shape alone")
    view("--chains", choices=["ne", "se"], help="join the 1s that form chains")
    view("--rectangles", action="store_true", help="the terms of maj")
    view("--arcs", action="store_true", help="a partition or Ferrers filling as arcs")
    view("--trace", choices=TRACEABLE, help="the steps of a map")
    _takes_a_direction(parser)
    parser.add_argument(
        "--steps", metavar="S", help="with --trace: moves, or numbers such as 2,5"
    )
    parser.add_argument("--columns", type=_natural, metavar="N", help="N to a line")
    parser.add_argument("--scale", type=float, metavar="X", help="of TikZ; 1 if unset")


def _add_verify(parser: Parser) -> None:
    parser.add_argument("--rows", type=_natural, required=True, metavar="R")
    parser.add_argument("--columns", type=_natural, required=True, metavar="C")
    parser.add_argument("--no-empty-rows", action="store_true", help="a 1 in every row")
    workers = parser.add_mutually_exclusive_group().add_argument
    workers(
        "--jobs", type=_natural, metavar="N", help="processes; one per core if unset"
    )
    workers("--scheduler", metavar="ADDRESS", help="use this Dask cluster")
    parser.add_argument("--checkpoint", metavar="FILE", help="save progress; resume")


def _parser() -> tuple[Parser, Mapping[str, Parser]]:
    parser = _OneLineParser(
        prog="moonmaj",
        description="The major index of 01-fillings of moon polyominoes.",
        epilog=_OVERVIEW,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"moonmaj {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    stats = _takes_fillings(
        _command(commands, "stats", "maj, ne, se and des of a filling")
    )
    stats.add_argument("--explain", action="store_true", help="the sum behind maj")
    gf = _takes_a_set(_command(commands, "gf", "the generating function of its set"))
    gf.add_argument("--product", action="store_true", help="do not multiply it out")
    gf.add_argument("--latex", action="store_true", help="a formula; needs amsmath")
    gf.add_argument("--all", action="store_true", help="of all fillings of the shape")
    gf.add_argument("--size", type=_natural, metavar="K", help="with --all: K 1s")
    gf.add_argument(
        "--max-sum",
        type=_natural,
        metavar="S",
        help="with --all: at most S in a column",
    )
    mapping = _command(commands, "map", "its image under a bijection")
    mapping.add_argument("map", choices=MAPS)
    _takes_a_direction(_takes_fillings(mapping))
    mapping.add_argument("--trace", action="store_true", help="show the steps")
    mapping.add_argument("--explain", action="store_true", help="tell them in words")
    mapping.add_argument(
        "--as",
        dest="written_as",
        choices=["word", "partition"],
        help="write the image so, and not as a grid",
    )
    listing = _takes_a_set(_command(commands, "list", "the members of its set"))
    listing.add_argument("--limit", type=_natural, metavar="N", help="the first N only")
    _takes_a_value(listing)
    sample = _takes_a_set(_command(commands, "sample", "random members of its set"))
    sample.add_argument(
        "-n", "--number", type=_natural, default=1, metavar="N", help="how many"
    )
    sample.add_argument("--seed", type=int, help="for a repeatable sample")
    _takes_a_value(sample)
    _add_draw(_command(commands, "draw", "a picture, as SVG, TikZ or ytableau"))
    _add_verify(_command(commands, "verify", "check the paper on all small fillings"))
    _command(commands, "cite", "BibTeX for the paper and for moonmaj")
    return parser, commands.choices


def parse_arguments(arguments: list[str]) -> argparse.Namespace:
    parser, commands = _parser()
    if not arguments or arguments[0] not in commands:
        return parser.parse_args(arguments or ["--help"])
    # Intermixed, so that FILE may follow an option: `map psi --inverse FILE`.
    command = commands[arguments[0]]
    options = command.parse_intermixed_args(arguments[1:])
    options.command, options.inputs = arguments[0], []
    if (
        "file" in options
        and [options.file, options.word, options.partition].count(None) != 2
    ):
        command.error("give one of FILE, - for standard input, --word and --partition")
    if "file" in options and options.file is None and options.pick is not None:
        command.error("--pick goes with FILE")
    return options
