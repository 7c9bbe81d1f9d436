"""Find the grids in a text, among titles, comments and blank lines."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise

from ...objects.fillings import Filling
from ...objects.shapes import NO_ROWS
from .columns import Line, separator_of, split_lines
from .entries import MAX_SIDE, filling_from, symbol

Block = list[Line]  # consecutive rows

_COMMENT = re.compile(r'\s*"?(#|%|//|```)')
_RULE = re.compile(r"[-=+|: ]*")
_BLANK = re.compile(r'[\s;|,"]*')
_LIKE_ENTRIES = "oOlIxX"  # letters that people type for 0 or 1
_NOTE = re.compile(r"(?<=[01.]) ++(?:[#%]|//) ++[^\W\d].*")  # after a row
_COMPACT_ROW = re.compile(r"\.*0*+1?0*\.*")
_NO_VALUE = re.compile(r"#[\w/]+[!?]|#?n/a|<na>|null|none|nil|inf|err:\d+", re.I)


def _is_placeholders(others: list[str]) -> bool:
    """Whether words stand for missing entries: a spreadsheet's errors, or a repeat."""
    is_repeat = len(others) > 1 and len(set(others)) == 1
    return is_repeat or all(map(_NO_VALUE.fullmatch, others))


def _holds_a_compact_row(text: str) -> bool:
    """As `M = 010` and `01 (last)` do, and `Figure 10` does not."""
    tokens = text.replace(":", ": ").replace("=", "= ").split()
    for before, token in pairwise([":", *tokens]):
        is_long = len(token) > (1 if before[-1] in ":=" else 2)
        if is_long and token.strip(".") and _COMPACT_ROW.fullmatch(token):
            return True
    return False


def is_title(text: str) -> bool:
    """Whether a line is words. A row with a typing slip must never pass for one."""
    tokens = re.findall(r'[^\s;|,"]+', text[:1000])
    others = [token for token in tokens if symbol(token) is None]
    entries = len(tokens) - len(others)
    if entries and _is_placeholders(others):
        return False
    if _COMMENT.match(text):
        return True
    if _holds_a_compact_row(text[:1000]):
        return False
    if not tokens or symbol(tokens[0]) or 2 * entries > len(tokens):
        return False
    words = [w for w in re.findall(r"[^\W\d_]+", text[:1000]) if w.strip(_LIKE_ENTRIES)]
    if any(len(word) > 1 or not word.isascii() for word in words):
        return True
    like_a_row = re.fullmatch(r"[01.]+\w[01.]*|\w[01.]{2,}", tokens[0])
    return bool(words) and not entries and not like_a_row


def _grids(lines: list[str]) -> Iterator[list[Block]]:
    """A title after a blank line begins the next grid."""
    blocks: list[Block] = []
    after_blank, has_heading, title = False, False, None
    for number, line in enumerate(lines, 1):
        line = line if _COMMENT.match(line) else _NOTE.sub("", line)
        is_rule = _RULE.fullmatch(line) and len(line.strip()) > 2
        if line.strip() == NO_ROWS and not blocks:
            yield []
        elif _BLANK.fullmatch(line):
            blocks += [[]] if blocks else []
            after_blank = True
        elif is_rule or is_title(line):
            if not blocks or after_blank:
                if blocks:
                    yield list(filter(None, blocks))
                blocks, has_heading, title = [], True, None
            elif not is_rule and not _COMMENT.match(line):
                title = title or (number, line)
            elif is_rule or has_heading:  # it may be the heading of another grid
                blocks.append([])
        else:
            blocks = blocks or [[]]
            # Words between two rows are a faulty row.
            blocks[-1] += [title] if title else []
            blocks[-1].append(
                (number, re.sub(r"^\s*\[(.*)\]$", r"\1", line.rstrip(" ")))
            )
            after_blank, title = False, None
    if blocks:
        yield list(filter(None, blocks))


def _read(lines: Block) -> Filling:
    return filling_from(split_lines(lines) if lines else [])


def _may_be_several(blocks: list[Block], lines: list[str]) -> bool:
    if len(blocks) < 2 or all(len(block) == 1 for block in blocks):
        return False
    try:
        shapes = {_read(block).shape for block in blocks}
    except ValueError:
        return False
    # Readers of CSV pass over empty lines, so there only a repeated shape is suspect.
    has_marks = any(lines[block[0][0] - 2].strip(" ") for block in blocks[1:])
    return has_marks or not separator_of(blocks[0]) or len(shapes) == 1


def read_grids(text: str) -> Iterator[Filling]:
    if text.count("\n") > 2 * MAX_SIDE:
        raise ValueError(f"the limit is {2 * MAX_SIDE:,} lines and {MAX_SIDE:,} rows")
    lines = text.split("\n")
    for blocks in _grids(lines):
        if _may_be_several(blocks, lines):
            number = blocks[1][0][0] - 1
            what, cure = (
                ("blank line", "a # line after it")
                if _BLANK.fullmatch(lines[number - 1])
                else ("line between the rows", "a blank line before it")
            )
            raise ValueError(
                f"line {number}: the {what} is ambiguous; delete it if this is one"
                f" filling, or put {cure} if another begins"
            )
        yield _read(list(chain.from_iterable(blocks)))
