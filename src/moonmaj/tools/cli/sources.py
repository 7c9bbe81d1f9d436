"""The fillings and sets that a command's arguments name."""

import os
import re
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from ...objects.fillings import Filling, Fillings
from ...objects.translations import from_set_partition, from_word
from ..reading.decoding import MAX_BYTES
from ..reading.entries import require_within_limits
from ..reading.forms import parse_all
from ..reading.notation import parse_numbers, parse_partition, parse_word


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


def _read(path: str) -> list[Filling]:
    if path == "-":
        return parse_all(sys.stdin.buffer.read(MAX_BYTES + 1))
    if re.fullmatch("[0-9, ]+", path) and not os.path.exists(path):
        raise ValueError("no such file; for a word, use --word")
    with open(path, "rb") as file:
        return parse_all(file.read(MAX_BYTES + 1))


def _only(fillings: list[Filling]) -> Filling:
    if len(fillings) > 1:
        raise ValueError(f"there are {len(fillings)} fillings here, and one is needed")
    return fillings[0]


def filling_in(path: str) -> Filling:
    with blaming(_file_name(path)):
        return _only(_read(path))


def named_fillings(options: Namespace) -> list[Filling]:
    if options.file is not None:
        return _read(options.file)
    if options.partition is not None:
        return [from_set_partition(parse_partition(options.partition))]
    word = parse_word(options.word)
    shift = max(0, 1 - min(word, default=1))  # no statistic notices
    require_within_limits(len(word), max(word, default=0) + shift)
    return [from_word(letter + shift for letter in word)]


def named_set(options: Namespace) -> Fillings:
    """The filling's set, with any sums and empty rows given in place of its own."""
    filling = _only(named_fillings(options))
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
