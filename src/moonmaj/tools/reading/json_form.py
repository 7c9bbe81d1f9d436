"""A filling as JSON: `{"rows": [[first, last], …], "ones": [column or null, …]}`."""

import json
import re
from collections.abc import Iterator
from reprlib import repr as brief
from sys import intern
from typing import Any

from ...objects.fillings import Filling
from ...objects.shapes import Moon
from .tables import Row, Style, Table, require_small

_NO_SPACE = re.compile(r"\S")
_WHOLE_NUMBER = re.compile(r"-?[0-9]{1,15}(\.0+)?")


def to_json(filling: Filling) -> dict[str, Any]:
    return {"rows": filling.shape.rows, "ones": filling.ones}


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if (name := key.strip().lower()) in found:
            raise ValueError(f"the key {brief(key)} is ambiguous: it appears twice")
        found[name] = value
    return found


def _values(text: str) -> Iterator[Any]:
    # Integers stay text, as converting a long one is slow.
    decoder = json.JSONDecoder(object_pairs_hook=_object, parse_int=intern)
    end = 0
    while start := _NO_SPACE.search(text, end):
        try:
            value, end = decoder.raw_decode(text, start.start())
        except json.JSONDecodeError as error:
            place = f"line {error.lineno}, character {error.colno}"
            raise ValueError(f"{place}: this is not JSON: {error.msg}") from None
        yield value


def _number(value: Any, place: str) -> int:
    if isinstance(value, str | float) and _WHOLE_NUMBER.fullmatch(str(value).strip()):
        return int(float(value))
    raise ValueError(f"{place} is {brief(value)}, not the number of a column")


def _span(span: Any, row: int) -> list[int]:
    if not isinstance(span, list) or len(span) != 2:
        raise ValueError(f"row {row} must be [first column, last column]")
    ends = [_number(end, f"an end of row {row}") for end in span]
    require_small(0, ends[1])
    return ends


def from_object(value: dict[str, Any]) -> Filling:
    if isinstance(value.get("counterexample"), dict):
        value = value["counterexample"]
    for key in "rows", "ones":
        if not isinstance(value.get(key), list):
            raise ValueError(f'the JSON needs a list "{key}", with an item to a row')
    require_small(len(value["rows"]), 0)
    spans = [_span(span, row) for row, span in enumerate(value["rows"], 1)]
    ones = (
        None if one is None else _number(one, f"the 1 of row {row}")
        for row, one in enumerate(value["ones"], 1)
    )
    return Filling(Moon(spans), ones)


def read_json(text: str) -> Iterator[Table]:
    """Objects, one after another or in a list; or a matrix of 0, 1 and null."""
    for value in _values(text):
        items = value if isinstance(value, list) else [value]
        if all(isinstance(item, dict) for item in items):
            yield from (Table(Style.MATRIX, 0, [], json=item) for item in items)
        elif all(type(r) is list and not {list, bool} & {*map(type, r)} for r in items):
            yield Table(Style.MATRIX, 0, [Row(0, list(map(str, row))) for row in items])
        else:
            raise ValueError('the JSON must be an object with "rows" and "ones"')
