"""Write a file so that a failure leaves the old one whole."""

import errno
import os
import stat
from pathlib import Path


def write_whole(path: Path, text: str) -> None:
    try:
        _write(path, text.encode())
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None


def _write(path: Path, data: bytes) -> None:
    try:
        mode = path.stat().st_mode
    except FileNotFoundError:
        path.parent.stat()  # or "absent/../a" would replace a, whatever a is
        _replace(path, data, None)
        return
    if (descriptor := _descriptor(path)) is not None:
        with open(descriptor, "wb", closefd=False) as file:
            file.write(data)
    elif not stat.S_ISREG(mode):  # a pipe or a device cannot be replaced
        path.write_bytes(data)
    elif mode & 0o222 and os.access(path, os.W_OK):  # renaming asks only the folder
        _replace(path, data, stat.S_IMODE(mode))
    else:
        raise OSError(errno.EACCES, "the file is read-only")


def _descriptor(path: Path) -> int | None:
    """1 for /dev/stdout: the shell opened that file, and may be appending to it."""
    while os.path.realpath(path.parent) != os.path.realpath("/dev/fd"):
        if not path.is_symlink():
            return None
        path = path.parent / path.readlink()
    return int(path.name) if path.name.isdigit() else None


def _replace(path: Path, data: bytes, permissions: int | None) -> None:
    target = Path(os.path.realpath(path))
    # Random, since threads share a process id, and so may machines on one disk.
    draft = target.with_name(f".moonmaj-{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if permissions is not None:
            draft.chmod(permissions)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
