"""From the bytes of a file to plain text, whatever program saved it."""

import json
import re
import unicodedata
from itertools import product

MAX_BYTES = 50_000_000
SAVE_AS_UTF_8 = "save the file as UTF-8 text, or a sheet as CSV UTF-8"

_TYPOGRAPHY = str.maketrans(
    "“”„‘’−–·", '"""\'\'--.', "\ufeff\u200b\u200e\u200f\u2060\x1a"
)
_TYPOGRAPHY |= dict.fromkeys(range(ord("┌"), ord("╱")), ord("+"))  # corners
_TYPOGRAPHY |= str.maketrans("─━═┄┈╌│┃║┆┊╎", "--=---||||||")
# Integer(1) or np.int64(1)
_SCALAR = re.compile(r"\b(?:Integer|(?:np|numpy)\.(?:u?int|float)\d+)\(([\w.-]++)\)")
# Rows that were appended in UTF-8 come out of UTF-16 as letters made of two entries.
_PAIRS = product(b"01.,; \t\r\n", repeat=2)
_APPENDED = {chr(256 * a + b) for a, b in _PAIRS if a in b"01" or b in b"01"}


def plain_text(text: str | bytes) -> str:
    """Text with `\\n` line ends, ASCII's signs, bare numbers and nothing hidden."""
    if not isinstance(text, str | bytes):
        problem = f"text is needed, not the type {type(text).__name__}"
        raise ValueError(f"{problem}; for a matrix, use Filling.from_matrix")
    if len(text) > MAX_BYTES:
        raise ValueError(f"the input is larger than the limit of {MAX_BYTES:,} bytes")
    if isinstance(text, bytes):
        encoding = json.detect_encoding(text)
        text = text.decode(encoding, "replace")
        if encoding.startswith("utf-16") and not _APPENDED.isdisjoint(text):
            raise ValueError(f"a part of this UTF-16 file is garbled; {SAVE_AS_UTF_8}")
    text = unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY).rstrip("\0")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n")
    return _SCALAR.sub(r"\1", re.sub("[\r\f\u2028\u2029]", "\n", text))
