"""A filling as JSON: `{"rows": [[first, last], …], "ones": [column or null, …]}`."""

import json
import re
from collections.abc import Iterator
from functools import partial
from itertools import accumulate
from reprlib import repr as brief
from typing import Any

from ...objects.fillings import Filling
from ...objects.shapes import Moon
from .entries import Found, Row, filling_from, require_within_limits

MAX_DEPTH = 20
MAX_DIGITS = 100

_SPACE = re.compile(r"\s*")
# Strings too, which may hold brackets
_ALL_BUT_BRACKETS = re.compile(r'"(?:[^"\\]|\\.)*+"?|[^][{}"]+')
_WHOLE_NUMBER = re.compile(r"[0-9]{1,15}(\.0+)?")


def to_json(filling: Filling) -> dict[str, Any]:
    return {"rows": filling.shape.rows, "ones": filling.ones}


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if (name := key.strip().lower()) in found:
            raise ValueError(f"the key {brief(key)} is ambiguous: it appears twice")
        found[name] = value
    return found


def _short_integer(digits: str) -> int | str:
    """Converting a long one is slow, and no row or column needs it."""
    return int(digits) if len(digits) <= MAX_DIGITS else digits


def _values(text: str) -> Iterator[Any]:
    brackets = _ALL_BUT_BRACKETS.sub("", text)
    if any(d > MAX_DEPTH for d in accumulate(1 if c in "[{" else -1 for c in brackets)):
        raise ValueError(f"the JSON is nested deeper than the limit of {MAX_DEPTH}")
    decoder = json.JSONDecoder(object_pairs_hook=_object, parse_int=_short_integer)
    end = 0
    while (space := _SPACE.match(text, end)) and space.end() < len(text):
        try:
            value, end = decoder.raw_decode(text, space.end())
        except json.JSONDecodeError as error:
            place = f"line {error.lineno}, character {error.colno}"
            raise ValueError(f"{place}: this is not JSON: {error.msg}") from None
        yield value


def _number(value: Any, place: str) -> int:
    if type(value) is int:
        return value
    if _WHOLE_NUMBER.fullmatch(str(value).strip()):
        return int(float(value))
    raise ValueError(f"{place} is {brief(value)}, not the number of a column")


def from_object(value: dict[str, Any]) -> Filling:
    if isinstance(value.get("counterexample"), dict):
        value = value["counterexample"]
    for key in "rows", "ones":
        if not isinstance(value.get(key), list):
            raise ValueError(
                f'the JSON needs a list "{key}", with an item for each row'
            )
    require_within_limits(len(value["rows"]), 0)
    spans = [
        [_number(end, f"an end of row {row}") for end in span]
        if isinstance(span, list)
        else None
        for row, span in enumerate(value["rows"], 1)
    ]
    for row, span in enumerate(spans, 1):
        if span is None or len(span) != 2:
            raise ValueError(f"row {row} must be [first column, last column]")
        try:
            require_within_limits(0, span[1])
        except ValueError as error:
            raise ValueError(f"row {row}: {error}") from None
    ones = (
        None if one is None else _number(one, f"the 1 of row {row}")
        for row, one in enumerate(value["ones"], 1)
    )
    return Filling(Moon(filter(None, spans)), ones)


def _is_flat(row: list[Any]) -> bool:
    return {list, bool}.isdisjoint(map(type, row))


def _from_matrix(matrix: list[list[Any]]) -> Filling:
    return filling_from([Row(0, list(map(str, row))) for row in matrix])


def find_json(text: str) -> Iterator[Found]:
    """Objects, one after another or in a list; or a matrix of 0, 1 and null."""
    for value in _values(text):
        items = value if isinstance(value, list) else [value]
        if all(isinstance(item, dict) for item in items):
            yield from (Found(0, partial(from_object, item)) for item in items)
        elif all(isinstance(item, list) and _is_flat(item) for item in items):
            yield Found(0, partial(_from_matrix, items))
        else:
            raise ValueError('the JSON must be an object with "rows" and "ones"')
