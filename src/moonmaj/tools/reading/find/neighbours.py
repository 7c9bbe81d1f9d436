"""What a line is where only its neighbours tell: a prompt and a row, or boxes."""

import re
from collections.abc import Iterator
from operator import or_

from ..interpret.cells import symbol
from ..interpret.labels import is_name
from ..split import boxed
from ..split.framed import Frame, frame_of, goes_on_in, rejoined
from ..split.separated import items
from .lines import WORDS, Kind, TextLine, kind_of, without_remark

# Macaulay2 prints the size as exponents, on a line that would pass for a row.
_SIZE = re.compile(r"^( *+\n)? ++(\d++) ++(\d++) *+(?=\no\d+ : Matrix)", re.M)
_DRAWING = re.compile(  # in a string that has the `_sign` of each line
    r"""(?> \+ _? (?> [|!] _? )++ (?=\+)    # rows between borders, even untidy ones
        | [+|] | (?<!t) - )++               # a rule, unless it underlines a title""",
    re.X,
)


def _after_a_prompt(line: str) -> Frame | None:
    frame = frame_of(line, prompted=True)
    if kind_of(frame.before) not in WORDS or kind_of(line) == Kind.COMMENT:
        return None
    symbols = list(map(symbol, items(frame.inside)))
    is_prompt = len(symbols) != 1 or frame.before.rstrip()[-1] in ":=)"
    return frame if is_prompt and all(symbols) and symbols.count("1") < 2 else None


def _parted_from_prompts(text: str) -> Iterator[TextLine]:
    """The prompt in `M = [0 1]` becomes a title, or is dropped if it is lower down."""
    text = "\n".join(map(without_remark, text.split("\n")))
    lines = _SIZE.sub(r"\2×\3 Matrix\1", text).split("\n")
    lines = rejoined(lines) if " ↪" in text or " >" in text else lines
    prompted = {i: f for i, line in enumerate(lines) if (f := _after_a_prompt(line))}
    others = (line for i, line in enumerate(lines) if i not in prompted)
    is_alone = prompted and Kind.ROW not in map(kind_of, others)
    for i, line in enumerate(lines):
        if frame := prompted.get(i):
            above = frame_of(lines[i - 1] if i else "")
            below = frame_of(next(filter(str.strip, lines[i + 1 : i + 3]), ""))
            is_level = len(above.before) == len(frame.before) and len(prompted) == 1
            if above.opener and (is_level or frame.is_spacer or above.is_spacer):
                line = above.before + line[len(frame.before) :]
            elif not frame.is_spacer and (is_alone or goes_on_in(frame, below)):
                yield TextLine(kind_of(frame.before), i + 1, frame.before)
                line = below.before + line[len(frame.before) :]
        yield TextLine(kind_of(line), i + 1, line.rstrip(" "))


def is_plain_rule(line: TextLine) -> bool:
    return line.kind == Kind.RULE and len(set(line.text.strip())) == 1


def _sign(line: TextLine) -> str:
    """`!` is a row that lacks its last bar, and `_` an empty line."""
    if (start := line.text.lstrip()[:1]) in ("+", "|") and boxed.is_drawn(line.text):
        return start
    other = "-" if is_plain_rule(line) else "t" if line.kind == Kind.TITLE else "x"
    return {"|": "!", "": "_"}.get(start, other)


def text_lines(text: str) -> list[TextLine]:
    """Each line with its kind. A box that holds only words is a title, not a table."""
    lines = list(_parted_from_prompts(text))
    for run in _DRAWING.finditer(signs := "".join(map(_sign, lines))):
        places = [i for i in range(*run.span()) if signs[i] != "_"]
        texts = [lines[i].text + (" |" if signs[i] == "!" else "") for i in places]
        rows = [boxed.contents(text) for text in texts]
        are_words = [all(box[1:] and is_name(box) for box in row) for row in rows]
        is_prose = all(map(or_, are_words, map(boxed.is_border, texts)))
        # Markdown is read as a spreadsheet is, unless its blanks stand for the 0s.
        skip = 1 if rows[0][:1] == [""] else 0  # what may be labels
        has_zero = any(symbol(box) == "0" for row in rows[skip:] for box in row[skip:])
        if not is_prose and boxed.are_boxes(texts, needs_corner=has_zero):
            top = next(i for i, text in enumerate(texts) if not boxed.is_border(text))
            start = top + 1 if top and are_words[top] and len(rows[top]) == 1 else 0
            text_of = dict(zip(places, texts, strict=True))
            for i in range(places[start], run.end()):
                lines[i] = TextLine(Kind.BOXES, lines[i].number, text_of.get(i, ""))
    return lines
