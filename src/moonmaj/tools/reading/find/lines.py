"""What a line is, and whether leaving it out could lose a part of the filling.

A line is a title if it begins with a word and at most half of it is entries. Any line
that is not a title, a comment, a rule or blank is a row, even a faulty one.
"""

import re
from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

from ..decoding import SAVE_AS_UTF_8
from ..interpret.cells import ERROR, NO_CELL_WORDS, symbol
from ..tables import Line


class Kind(Enum):
    BLANK = auto()
    RULE = auto()
    COMMENT = auto()
    TITLE = auto()
    ROW = auto()
    BOXES = auto()  # a line of a table that is drawn, which only its neighbours tell


class TextLine(NamedTuple):
    kind: Kind
    number: int
    text: str


IN_A_TABLE = Kind.ROW, Kind.BOXES
WORDS = Kind.TITLE, Kind.COMMENT
MAY_BE_A_ROW = "this may be a title or a row; start it with #, or delete its words"

_BLANK = re.compile(r'[\s;|,"]*')
_RULE = re.compile(r"[-=+|: ]{3,}")
_COMMENT = re.compile(r'\s*+"?(#|%(?!\d+ = \S)|//|```)')  # PARI's `%1 =` is a label
# A comment after a row, but not Mathematica's `// Reverse`
_REMARK = re.compile(r"(?<=[]01.)}]) ++(?:[#%]|(?<!\} )//|//(?! [A-Z])) ++[^\W\d].*")

_NO_CELL = re.compile(rf"\b(?:{'|'.join(map(re.escape, NO_CELL_WORDS))})\b")
_LETTER = re.compile(r"[^\W\d_oOlIxX]")  # people type those six for 0 and 1
_SLIP = re.compile(r"[01.]+\w[01.]*|\w[01.]{2,}")  # a row with one wrong character
_RUN = r"(?=\.*+[01])\.*+0*+1?0*+\.*+"  # a row with its entries run together
# Such a row after a label, or among words
_RUN_IN_WORDS = re.compile(
    rf'(?:(?:^|[:=])\s*+|[\s,;|"](?=\S{{3}}))(?=\S\S){_RUN}(?!\S)'
)

_PROMPT = re.compile(  # `x =`, `[1]:` or `(%o1)`
    r"\s*+(?: (?: [^\W\d]\w*+ | \[\d++\] ) \s*+[:=]+ | \(%\w++\) )\s*", re.X
)

_NO_ENTRIES = re.compile(
    r"""
    (?: [^\W\d_]{2} | \s[^\W\d_] | [^\0-\u2e7f] ) \.?   # after a word:
        (?: [ #]++1\b | [ ]?[(\[]1[])] )                # Figure 1, Out[1]
    | \b(?:maj|ne|se|des|inv) [ ]?=[ ]? [01]\b          # maj = 1
    | [ (\[] [01] [])]? [ ]?[:=]                        # M[0] =
    | [(\[{] [1, ]*+[2-9][1-9, ]*+ [])}]                # shape (3,2,1)
    | \b0,[ ]?1[])}]-                                   # a (0,1)-filling
    """,
    re.X,
)
_ENTRY = re.compile(
    r"""
    (?<![\w./%^×-]) [01](?:\.0*+)?(?:e\+0+)? (?![\w/×-]|\.\d)   # a 0 or 1 on its own
    | \s\.\s*+$                                                 # a last missing cell
    | -\+ \s*+ \|                                               # a row of boxes
    | "ones" | Moon\(                                           # another filling
    """,
    re.X,
)
# Such a row anywhere, but not the `1.` of a numbered list
_COMPACT_ENTRIES = re.compile(rf"(?<![\d.])(?!1\. \w)(?=[01.]{{2}}){_RUN}(?![\w/-])")
_GARBLED = re.compile("[\ufffd\0]")
_WORD = re.compile(r"[^\W\d_]+")
_TOKEN = re.compile(r'[^\s;|,"]+')


def without_remark(line: str) -> str:
    return line if _COMMENT.match(line) else _REMARK.sub("", line)


def _is_title(line: str, tokens: list[str], entries: int) -> bool:
    if (entries and symbol(tokens[0])) or _SLIP.fullmatch(tokens[0]):
        return False
    if 2 * entries > len(tokens) or _RUN_IN_WORDS.search(line):
        return False
    if line.lstrip()[:1] in "[({⎡⎢⎣⎛⎜⎝|":  # `[nan 1]` has no word
        line = _NO_CELL.sub(".", line)
    words = list(filter(_LETTER.search, _WORD.findall(line)))
    if entries:  # one letter among entries is more likely a slip than a word
        return any(len(word) > 1 or not word.isascii() for word in words)
    return any(words) or bool(_PROMPT.fullmatch(line))


def kind_of(line: str) -> Kind:
    if _BLANK.fullmatch(line):
        return Kind.BLANK
    if _RULE.fullmatch(line.strip()):
        return Kind.RULE
    if not line.strip("01., \t"):  # the usual case, at once
        return Kind.ROW
    tokens = _TOKEN.findall(start := line[:1000]) or [""]
    others = [token for token in tokens if symbol(token) is None]
    entries = 0 if line.strip().isalpha() else len(tokens) - len(others)
    # In `out out 1` the repeated word stands for an entry, and so does #DIV/0!.
    if entries and len(others) > 1 == len(set(others)):
        return Kind.ROW
    if len(tokens) > 1 and all(map(ERROR.fullmatch, others)):
        return Kind.ROW
    if _COMMENT.match(line):
        return Kind.COMMENT
    return Kind.TITLE if _is_title(start, tokens, entries) else Kind.ROW


def holds_entries(words: str, compact: bool = False) -> bool:
    """Only beside a `compact` grid, such as 01 over 10, is `Figure 10` two entries."""
    words = _NO_CELL.sub(".", words)
    is_run = compact and _COMPACT_ENTRIES.search(words)
    return bool(is_run or _ENTRY.search(_NO_ENTRIES.sub("_", words)))


def require_no_rows(titles: Iterable[Line]) -> None:
    for number, title in titles:
        if holds_entries(title):
            raise ValueError(f"line {number}: {MAY_BE_A_ROW}")


def ungarbled(text: str) -> str:
    """Characters that could not be decoded may stand only in a comment or a title."""
    if not _GARBLED.search(text):
        return text
    for number, line in enumerate(text.split("\n"), 1):
        spaced = _GARBLED.sub(" ", line)
        if spaced == line or kind_of(spaced) == Kind.COMMENT:
            continue
        is_title = kind_of(spaced) == Kind.TITLE and re.search("[a-z]{2}", line, re.I)
        if not is_title or holds_entries(spaced) or re.search(r"[&|\0]", line):
            raise ValueError(f"line {number} is garbled; {SAVE_AS_UTF_8}")
    return _GARBLED.sub("é", text)  # any letter, so that a word stays one word
