# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum 7fcf893d, so that `make tangle` can spare an edit.
"""Text for a terminal that lacks Unicode."""

import re
import sys

_PLAIN = str.maketrans(
    dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹₁₂′−–", "012345678912'--", strict=True))
    | {"→": "->", "γ": "gamma", "τ": "tau", "ρ": "rho", "⁻": "-"}
    | {"α": "alpha", "δ": "delta", "φ": "phi", "Φ": "Phi"}
)


def printable(text: str) -> str:
    """The text itself or, if standard output cannot take it, its spelling in ASCII."""
    try:
        text.encode(getattr(sys.stdout, "encoding", None) or "utf-8")
    except UnicodeEncodeError:
        text = re.sub("⁻?[⁰¹²³⁴-⁹]+", r"^\g<0>", text).translate(_PLAIN)
        return text.encode("ascii", "backslashreplace").decode()
    return text
