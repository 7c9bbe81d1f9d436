"""What each module held when it last agreed with the book.

When the two differ, this tells which of them has been edited.
"""

import hashlib
import json
import subprocess
from contextlib import suppress
from pathlib import Path

from literate.chunks import PACKAGE, Line, text_of

LEDGER = Path("_build/tangled.json")


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _read(root: Path) -> dict[str, str]:
    path = root / LEDGER
    return json.loads(path.read_text("utf-8")) if path.exists() else {}


def note_agreement(root: Path, modules: dict[str, list[Line]]) -> None:
    entries = _read(root)
    for name, lines in modules.items():
        path = root / PACKAGE / name
        if path.exists() and path.read_text("utf-8") == text_of(lines):
            entries[name] = digest(text_of(lines))
    (root / LEDGER).parent.mkdir(exist_ok=True)
    (root / LEDGER).write_text(json.dumps(entries, indent=1), "utf-8")


def last_agreed(root: Path, name: str) -> list[str]:
    """Digests from the last tangle, and from git for a fresh clone or checkout."""
    found = [_read(root).get(name)]
    with suppress(OSError, subprocess.CalledProcessError):
        command = ["git", "show", f"HEAD:./{PACKAGE.as_posix()}/{name}"]
        shown = subprocess.run(command, cwd=root, capture_output=True, check=True)
        found.append(digest(shown.stdout.decode()))
    return list(filter(None, found))
