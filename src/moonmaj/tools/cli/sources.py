"""The fillings and sets that a command's arguments name."""

import os
import re
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from ...objects.fillings import Filling, Fillings
from ...objects.translations import from_set_partition, from_word
from ..reading.decoding import MAX_BYTES
from ..reading.forms import only, read_fillings
from ..reading.notation import parse_numbers, parse_partition, parse_word
from ..reading.tables import require_small


@contextmanager
def blaming(source: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{source}: {error}") from None


def _file_name(path: str) -> str:
    return "standard input" if path == "-" else path


def source_name(options: Namespace) -> str:
    if options.file is not None:
        return _file_name(options.file)
    return "--partition" if options.word is None else "--word"


def _read(path: str, options: Namespace, pick: int | None = None) -> list[Filling]:
    if re.fullmatch("[0-9, ]+", path) and not os.path.exists(path):
        raise ValueError("no such file; for a word, use --word")
    with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file:
        data = file.read(MAX_BYTES + 1)
    options.inputs.append(data)
    return read_fillings(data, pick)


def require_no_input(output: str, text: str, options: Namespace) -> None:
    """An input is known by its content, under any name and through any pipe."""
    if os.path.isfile(output):
        with open(output, "rb") as file:
            old = file.read(MAX_BYTES + 1)
        if old in options.inputs and old != text.encode():
            raise ValueError(f"-o {output} would replace the input, or a copy of it")


def filling_in(path: str, options: Namespace) -> Filling:
    with blaming(_file_name(path)):
        first, *others = _read(path, options)
        if others:
            raise ValueError(f"there are {len(others) + 1} fillings here; keep one")
        return first


def named_fillings(options: Namespace) -> list[Filling]:
    if options.file is not None:
        return _read(options.file, options, options.pick)
    if options.partition is not None:
        return [from_set_partition(parse_partition(options.partition))]
    word, shift = parse_word(options.word), shift_of_letters(options)
    require_small(len(word), max(word, default=0) + shift)
    return [from_word(letter + shift for letter in word)]


def shift_of_letters(options: Namespace) -> int:
    """What makes the letters of --word positive. No statistic notices it."""
    return max(0, 1 - min(parse_word(options.word or ""), default=1))


def named_set(options: Namespace) -> Fillings:
    """The filling's set, with any sums and empty rows given in place of its own."""
    filling = only(named_fillings(options))
    sums, empty_rows = list(filling.sums), list(filling.empty_rows)
    if options.sums is not None:
        with blaming("--sums"):
            sums = parse_numbers(options.sums)
        if not filling.cells:  # a bare shape, whose rows are not meant to stay empty
            empty_rows = []
    if options.empty_rows is not None:
        with blaming("--empty-rows"):
            empty_rows = parse_numbers(options.empty_rows)
    return Fillings(filling.shape, sums, empty_rows)
