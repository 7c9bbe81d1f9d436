"""Write a file so that a failure leaves the old one whole."""

import errno
import os
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

# Names such as /dev/stdout stand for a file that the shell has opened.
_FOLDERS_OF_STREAMS = "/dev", "/dev/fd", "/proc/self/fd"


def _is_stream(path: str) -> bool:
    """Whether this is a pipe, a device or an open file, which cannot be replaced."""
    if os.path.dirname(os.path.abspath(path)) in _FOLDERS_OF_STREAMS:
        return True
    return os.path.lexists(path) and not os.path.isfile(path)


def write_whole(path: str, text: str) -> None:
    try:
        if _is_stream(path):
            with open(path, "ab") as stream:
                stream.write(text.encode())
        else:
            _replace(path, text.encode())
    except OSError as error:  # name the user's file, and not our draft
        raise OSError(error.errno, error.strerror, path) from None


def _replace(path: str, data: bytes) -> None:
    os.stat(os.path.dirname(path) or ".")  # "absent/" and "absent/../a" name no file
    target = Path(path).resolve()
    with TemporaryDirectory(prefix=".moonmaj-", dir=target.parent) as folder:
        draft = Path(folder, "draft")
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            # Renaming needs permission only from the folder, so ask the file too.
            if not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
                raise OSError(errno.EACCES, "the file is read-only")
            shutil.copymode(target, draft)
        draft.replace(target)
