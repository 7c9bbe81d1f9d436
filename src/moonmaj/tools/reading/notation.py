"""Words, set partitions and lists of numbers, as people and programs write them."""

import re
from itertools import chain, pairwise
from reprlib import repr as brief

from ...objects.arc_diagrams import Partition, as_partition
from .decoding import plain_text
from .interpret.blocks import announced_blocks, joined
from .interpret.labels import Block, are_labels
from .tables import Row, require_small

_CONSTRUCTOR = re.compile(r"([^\W\d][\w.]*+) ?(\(.*\)|\[.*\]|\{.*\})", re.DOTALL)
_ARGUMENT = re.compile(r",\s*+\w++=[\w.':]++")  # such as dtype=int8
# word: or w = or Out[3]= or (%o1)
_PROMPT = re.compile(r"\A(?:(?:%\w|[^\W\d])\w*+(?:\[\d++\])?\s*+[:=]++|\(%o\d++\))")
_DECORATION = re.compile(r"\\left|\\right|\bFiniteSet|\\(?=[{}])")
_CYCLES = re.compile(r"(Permutation|Cycle)?((?>\s*+\([\d\s,]*+\))++)")
# SymPy's Permutation([1, 0], size=4)
_PADDED = re.compile(r"Permutation\(\[([\d\s,]*+)\],\s*+size=(\d{1,18})\)")
# SymPy's pretty two-line notation
_TWO_LINES = re.compile(r"[⎛/]([\d ]++)[⎞\\] *+\n *+[⎝\\]([\d ]++)[⎠/]")
# (2 3 1) or (231), with no comma
_WORD_IN_PARENTHESES = re.compile(r"\(\s*+\d++(?:\s++\d[^,)]*+|(?<=\d\d))\)")
_CYCLE = re.compile(r"Permutation\(\s*+['\"]?\(")  # Permutation((1,3,2))
_SPACED_CYCLE = re.compile(r"\(\s*+\d++\s[^,]*+(?<=\))")  # (1 3 2)
_BRACKET = re.compile(r"[][(){}]")
_NAMED_PERMUTATION = re.compile(r"[\w.]*perm\w*+\(\s*+\d", re.I)  # Perm(1,3,2)
# The functions that only make a word or a partition
_MAKER = re.compile(
    r"(\w+\.)*((as|nd)?array|tensor|series|list|tuple|c|vec(tor|small)?|u?int\d*|any"
    r"|(finite|dyck)?word|perm(utation|list)?|composition|(set_?)?partition|set"
    r"|(perfect_?)?matching)",
    re.I,
)
_FLOAT = re.compile(r"(?<![\w.])(?:\d\.\d++e\+\d\d|\d{1,15}\.0?)(?![\w.])")  # NumPy's
# A pandas Series, printed or saved: a heading, a label before each letter, and a dtype
_SERIES = re.compile(
    r"(,\w*\n|0\n)?((?:\d+[ ,\t]+[^\s,]+\n)+)((?:\w+: .*)?dtype: .*\n)?"
)
_AS_A_LIST = "write the word on one line, in the form [3, 1, 2]"
_WORD_OR_CYCLES = f"this may be a word, or a permutation in cycles; {_AS_A_LIST}"
# In brackets of any one kind
_BLOCK = re.compile(r"\{([^][(){}]*)\}|\(([^][(){}]*)\)|\[([^][(){}]*)\]")


def _plain(text: str) -> str:
    text = _PROMPT.sub("", plain_text(text).strip().strip("$")).strip()
    text = re.sub(r"\\[,;]", " ", _DECORATION.sub("", text)).replace(r"\mid", "|")
    if "..." in text:
        raise ValueError("the dots hide some entries; in SageMath, print list(w)")
    return text


def _bare(text: str) -> str:
    text = _plain(text)
    if not (match := _CONSTRUCTOR.fullmatch(text)):
        return text
    if not _MAKER.fullmatch(match[1]):
        problem = f"{brief(match[1])} is not applied, as nothing is evaluated"
        raise ValueError(f"{problem}; give its result")
    return _ARGUMENT.sub("", match[2][1:-1]).strip()


def _unbracketed(text: str) -> str:
    return text[1:-1] if text[:1] + text[-1:] in ("[]", "()", "{}") else text


def _numbers(text: str) -> list[int]:
    if re.search(r"(^|,)\s*+,", text):
        raise ValueError("a number is missing before a comma")
    tokens = _FLOAT.sub(lambda m: f"{float(m[0]):.15g}", text).replace(",", " ").split()
    for place, token in enumerate(tokens, 1):
        if not re.fullmatch("-?[0-9]{1,18}", token):
            rule = "not an integer of at most 18 digits"
            raise ValueError(f"item {place} is {brief(token)}, {rule}")
    return list(map(int, tokens))


def parse_numbers(text: str) -> list[int]:
    """The commands print an empty list as `none`."""
    return [] if text == "none" else _numbers(_unbracketed(_bare(text)))


def _from_cycles(text: str) -> list[int] | None:
    """SymPy counts from 0, and begins each cycle with its least element."""
    if not (match := _CYCLES.fullmatch(text)):
        return None
    name, parts = match[1], re.findall(r"\(([^()]*)\)", match[2])
    if not name and parts[1:] and all(map(str.isdecimal, parts)):
        if are_labels(parts):  # in order, so the identity in either reading
            return list(map(int, parts))
        raise ValueError(_WORD_OR_CYCLES)  # Permuta prints a word as (3)(0)(10)…
    if not name and ("," in text or not re.search(r"\(\s*+0[\s)]", text)):
        return None  # another program's, which may count from 1
    if name and _WORD_IN_PARENTHESES.fullmatch(match[2]):
        return None
    cycles = list(filter(None, map(_numbers, parts)))
    moved = list(chain.from_iterable(cycles))
    if len(set(moved)) < len(moved) or any(c[0] != min(c) for c in cycles):
        return None
    if not name and len(cycles) == 1 < len(moved):
        raise ValueError(_WORD_OR_CYCLES)
    require_small(size := max(moved, default=-1) + 1, 0)
    image = {i: j for cycle in cycles for i, j in pairwise([*cycle, cycle[0]])}
    return [image.get(i, i) for i in range(size)]


def _from_sympy(text: str) -> list[int] | None:
    if match := _PADDED.fullmatch(text):
        require_small(size := int(match[2]), 0)
        start = _numbers(match[1])
        return [*start, *range(len(start), size)]
    if match := _TWO_LINES.fullmatch(text):
        top, bottom = _numbers(match[1]), _numbers(match[2])
        if top != sorted(bottom):
            raise ValueError("the upper line must be the lower one, sorted")
        return bottom
    return _from_cycles(text)


def _require_one_reading(text: str, word: list[int]) -> None:
    bare = _bare(text)
    lines = [line.strip() for line in _unbracketed(bare).strip().split("\n")]
    lengths = [len(line.replace(",", " ").split()) for line in lines if line]
    if lengths == [len(word) / 2] * 2 and len(word) > 2 and lines[0][-1] != ",":
        upper, lower = word[: lengths[0]], word[lengths[0] :]
        if upper == sorted(upper) or sorted(upper) == sorted(lower):
            raise ValueError(f"this may be one word or two-line notation; {_AS_A_LIST}")
    if set(lengths) == {1} and lines[0] == "0" and lines[1:]:
        raise ValueError(f"the first 0 may be a letter or a heading; {_AS_A_LIST}")
    # Python's tuples have spaces, and printed cycles begin with their least element.
    is_tuple = bare[-2:] == ",)" or (" " in bare and word[:1] != sorted(word)[:1])
    is_cyclic = _NAMED_PERMUTATION.match(text) or (bare[:1] == "(" and not is_tuple)
    if is_cyclic and len(set(word)) == len(word) and word not in ([], [1]):
        raise ValueError(_WORD_OR_CYCLES)


def _letters(text: str) -> list[int]:
    bare = _bare(text)
    inside = _unbracketed(bare).strip()
    if _CYCLE.match(text) or _SPACED_CYCLE.fullmatch(bare) or _BRACKET.search(inside):
        raise ValueError("cycles and nested lists are not read; write [3, 1, 2]")
    if not re.fullmatch("[0-9]{2,}", inside):
        return _numbers(inside)
    # After a first 0, a 0 is likely to be a letter, unless every digit is used.
    is_ten = "0" in inside[1:] and (inside[0] != "0" or len(set(inside)) == 10)
    if inside != bare or (is_ten and inside.strip("01")):
        problem = f"{brief(bare)} is ambiguous, as a letter may have several digits"
        raise ValueError(f"{problem}; put a comma after each letter")
    return list(map(int, inside))


def _from_series(text: str) -> list[int] | None:
    match = _SERIES.fullmatch(text + "\n")
    if not match or not (match[1] or match[3] or text.count("\n") > 1):
        return None
    both = _numbers(match[2])
    if match[1] or match[3] or are_labels([*map(str, both[::2])]):
        return both[1::2]
    raise ValueError(f"the first column may be labels or letters; {_AS_A_LIST}")


def _unwrapped(word: str) -> str:
    """A word on one line, if its lines say where they begin, as in Octave or R."""
    numbered = enumerate(map(str.split, word.split("\n")), 1)
    lines = [Row(number, fields) for number, fields in numbered if fields]
    blocks = announced_blocks(lines) if word[:6].lower() == "column" else []
    for number, (start, *letters), _ in lines if re.match(r"\[\d++\] ", word) else ():
        first = int(start[1:-1]) if re.fullmatch(r"\[\d{1,9}\]", start) else -1
        columns = range(first, first + len(letters))
        blocks.append(Block(number, [Row(number, letters)], columns=columns))
    return " ".join(f for row in joined(blocks) for f in row.fields) if blocks else word


def parse_word(text: str) -> list[int]:
    """The letters of `3142`, `3 1 4 2`, `[3, 1, 4, 2]`, or a program's printout.

    `text` is a string. Digits that are run together are a letter each.

    >>> parse_word("3142"), parse_word("3 1 10 2")
    ([3, 1, 4, 2], [3, 1, 10, 2])
    """
    text = _unwrapped(_plain(text))
    if (word := _from_series(text) or _from_sympy(text)) is None:
        word = _letters(text)
        _require_one_reading(text, word)
    return word


def parse_partition(text: str) -> Partition:
    """The blocks of `{{1,3},{2,4}}`, `[(1,3),(2,4)]`, `13|24` or `1,3 / 2,4`.

    `text` is a string. Digits that are run together, as in `13|24`, are an element
    each. If the elements count from 0, each is raised by 1.

    >>> parse_partition("13|24"), parse_partition("{{1, 3}, {2}}")
    ([[1, 3], [2, 4]], [[1, 3], [2]])
    """
    plain, bare = _plain(text), _bare(text)
    if not _unbracketed(bare).strip():
        return []
    if "-" in bare and re.search(r"\d[,\s]+\d", bare):
        problem = "the dashes are ambiguous, as they may join elements or part blocks"
        raise ValueError(f"{problem}; write 1,3 | 2,4")
    if re.search("[|/-]", bare) or not _BLOCK.search(bare):
        blocks = re.split("[|/-]", _unbracketed(bare))
    else:
        blocks = ["".join(groups) for groups in _BLOCK.findall(bare)]
        if _unbracketed(_BLOCK.sub("", bare)).strip(", \n"):
            raise ValueError("each block needs its own pair of brackets")
    # With no 0 but a leading one there is no element 10, so each digit is an element.
    is_sympy = plain.startswith(("Partition({", "Partition(("))
    if not is_sympy and all(re.fullmatch("0?[1-9]+|0", b.strip()) for b in blocks):
        blocks = [" ".join(part) for part in blocks]
    numbers = list(map(_numbers, blocks))
    is_nested = is_sympy or len(_BRACKET.findall(bare)) > 2
    if len(numbers) == 1 and numbers[0] != sorted(numbers[0]) and not is_nested:
        problem = "one unsorted list is ambiguous, as it may be a permutation"
        raise ValueError(f"{problem}; sort it if it is a block, or read it as a word")
    elements = sorted(chain.from_iterable(numbers))
    if elements and elements == list(range(len(elements))):
        numbers = [[element + 1 for element in part] for part in numbers]
    return as_partition(numbers)
