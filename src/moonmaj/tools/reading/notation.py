"""Words, set partitions and lists of numbers, as people and programs write them."""

import re
from reprlib import repr as brief

from ...objects.arc_diagrams import Partition, as_partition
from .decoding import plain_text

_WRAPPER = re.compile(
    r"(?:Word|Permutation|SetPartition|PerfectMatching)\((.*)\)", re.S
)


def _bare(text: str) -> str:
    text = plain_text(text).strip().strip("$").removeprefix("word:").strip()
    for tex, plain in {r"\{": "{", r"\}": "}", r"\,": " ", r"\mid": "|"}.items():
        text = text.replace(tex, plain)
    if "..." in text:
        raise ValueError("the dots hide some entries; in SageMath, print list(w)")
    return match[1].strip() if (match := _WRAPPER.fullmatch(text)) else text


def _unbracketed(text: str) -> str:
    return text[1:-1] if text[:1] + text[-1:] in ("[]", "()", "{}") else text


def _numbers(text: str) -> list[int]:
    if re.search(r"(^|,)\s*+,", text):
        raise ValueError("a number is missing before a comma")
    tokens = text.replace(",", " ").split()
    for place, token in enumerate(tokens, 1):
        if not re.fullmatch("-?[0-9]{1,18}", token):
            rule = "not an integer of at most 18 digits"
            raise ValueError(f"item {place} is {brief(token)}, {rule}")
    return list(map(int, tokens))


def parse_numbers(text: str) -> list[int]:
    """The commands print an empty list as `none`."""
    return [] if text == "none" else _numbers(_unbracketed(_bare(text)))


def parse_word(text: str) -> list[int]:
    """The letters of `3142`, `3 1 4 2`, `[3, 1, 4, 2]` or SageMath's `word: 3142`."""
    bare = _bare(text)
    inside = _unbracketed(bare).strip()
    is_sage_cycle = re.match(r"\s*Permutation\(\s*['\"]?\(", plain_text(text))
    if is_sage_cycle or re.search(r"\)\s*\(|^\(\s*+\d++\s[^,]*\)$", bare):
        raise ValueError("cycles are not read; write the permutation as [3, 1, 2]")
    if not re.fullmatch("[0-9]{2,}", inside):
        return _numbers(inside)
    may_hide_a_ten = "0" in inside[1:] and inside[0] != "0" and inside.strip("01")
    if inside != bare or may_hide_a_ten:
        problem = f"{brief(bare)} is ambiguous, as a letter may have several digits"
        raise ValueError(f"{problem}; put a comma after each letter")
    return list(map(int, inside))


def parse_partition(text: str) -> Partition:
    """The blocks of `{{1,3},{2,4}}`, `[(1,3),(2,4)]`, `13|24` or `1,3 / 2,4`."""
    bare = _bare(text)
    block = re.compile(r"\{([^][(){}]*)\}|\(([^][(){}]*)\)|\[([^][(){}]*)\]")
    if not _unbracketed(bare).strip():
        return []
    if "-" in bare and re.search(r"\d[,\s]+\d", bare):
        problem = "the dashes are ambiguous, as they may join elements or part blocks"
        raise ValueError(f"{problem}; write 1,3 | 2,4")
    flat = _numbers(bare[1:-1]) if re.fullmatch(r"\[[\d,\s]*\]", bare) else []
    if flat != sorted(flat):
        problem = "one unsorted list is ambiguous, as it may be a permutation"
        raise ValueError(f"{problem}; put each block in brackets of its own")
    if re.search("[|/-]", bare) or not block.search(bare):
        blocks = re.split("[|/-]", _unbracketed(bare))
    else:
        blocks = ["".join(groups) for groups in block.findall(bare)]
        if _unbracketed(block.sub("", bare)).strip(", \n"):
            raise ValueError("each block needs its own pair of brackets")
    # Without a 0 there is no element 10, so each digit is an element.
    if all(re.fullmatch("[1-9]+", part.strip()) for part in blocks):
        blocks = [" ".join(part) for part in blocks]
    return as_partition(map(_numbers, blocks))
