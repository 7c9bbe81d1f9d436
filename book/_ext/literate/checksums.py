"""A module's header says what was tangled, and so tells which side has been edited."""

import hashlib
import re

_CHECKSUM = re.compile(r"# Checksum (\w+)")


def checksum(code: str) -> str:
    return hashlib.sha256(code.encode()).hexdigest()[:8]


def header(chapter: str, code: str) -> list[str]:
    return [
        f"# Tangled from {chapter}. Edit that, or `make stitch`.",
        f"# Checksum {checksum(code)}, so that `make tangle` can spare an edit.",
    ]


def recorded_checksum(module: str) -> str | None:
    match = _CHECKSUM.match(module.partition("\n")[2])
    return match and match[1]


def code_of(module: str) -> str:
    return "".join(module.splitlines(keepends=True)[2:])


def is_edited(module: str) -> bool:
    return recorded_checksum(module) != checksum(code_of(module))
