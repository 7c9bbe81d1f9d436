"""What the readers must go on doing. A mended misreading gets a text in `corpus`."""

import re
import tomllib
from contextlib import suppress

import pytest

from moonmaj import parse_all, parse_partition, parse_word
from samples import CORPUS

EXPECTED = tomllib.loads((CORPUS / "expected.toml").read_text("utf-8"))
NAMES = {f"{folder}/{name}" for folder in EXPECTED for name in EXPECTED[folder]}
NAMES |= {f"{path.parent.name}/{path.stem}" for path in CORPUS.glob("*/*")}
ENCODINGS = "utf-8 utf-8-sig utf-16 utf-32 cp1252".split()


def outcome(folder, text):
    try:
        read = {"words": parse_word, "partitions": parse_partition}.get(folder)
        return {"reads": read(text) if read else list(map(rows, parse_all(text)))}
    except ValueError as error:
        # What Python says of bad JSON, and where, changes with its version.
        said = re.sub(r", character \d+(: this is not JSON).*", r"\1", str(error))
        return {"refused": said.partition("\n")[0]}


def rows(filling):
    lines = str(filling).replace(" ", "").split("\n")
    return " ".join(line.rstrip(".") for line in lines)


def as_saved(text):
    for end in "\n", "\r\n", "\r", "\r\r\n":
        yield (ended := (text + "\n").replace("\n", end))
        for encoding in ENCODINGS:
            with suppress(UnicodeEncodeError):
                yield ended.encode(encoding)


def case(path):
    folder, name = path.split("/")
    return folder, (CORPUS / f"{path}.txt").read_text("utf-8"), EXPECTED[folder][name]


@pytest.mark.parametrize("path", sorted(NAMES))
def test_a_text_is_read_as_it_was(path):
    folder, text, expected = case(path)
    assert outcome(folder, text) == expected


READABLE = [path for path in sorted(NAMES) if "reads" in case(path)[2]]


@pytest.mark.no_cover
@pytest.mark.parametrize("path", READABLE)
def test_it_is_read_the_same_however_it_is_saved(path):
    folder, text, expected = case(path)
    for saved in set(as_saved(text)):  # for ASCII, some encodings agree
        found = outcome(folder, saved)
        if found != expected:  # only signs that a code page has garbled may prevent it
            assert "as UTF-8" in found["refused"], saved
            assert "\ufffd" in saved.decode(errors="replace") and b"\0" not in saved
            assert not re.search("[ü]", text)
    if folder == "boxes" and text.endswith("\n"):  # as a program drew it
        assert outcome(folder, f"Figure 1\n========\n{text}Source: mine") == expected
        twice = {"reads": 2 * expected["reads"]}
        assert outcome(folder, f"{text}\nAnother\n{text}") == twice
