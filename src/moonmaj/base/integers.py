# Tangled from book/reference/shared-code.md. Edit that, or `make stitch`.
# Checksum 464049c8, so that `make tangle` can spare an edit.
"""Integers from any library, converted to Python's own."""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import pairwise
from operator import index
from reprlib import repr as brief
from typing import Any, SupportsIndex

Integer = SupportsIndex
Integers = Iterable[Integer]


# ⟨Accept any kind of integer⟩
def as_integer(value: Any, place: str) -> int:
    try:
        return index(value)
    except TypeError:
        raise ValueError(f"{place} is {brief(value)}, not an integer") from None


def as_size(value: Any) -> int:
    if (size := as_integer(value, "the size")) < 0:
        raise ValueError(f"a size cannot be negative, but {size} was given")
    return size


def as_tuple(values: Any, noun: str, any_order: bool = False) -> tuple[Any, ...]:
    """A dict or data frame is refused, as iterating over it gives only its keys.

    A set is refused too, unless the order of the values does not matter.
    """
    if type(values) in (tuple, list):
        return tuple(values)
    is_keyed = isinstance(values, Mapping) or hasattr(values, "itertuples")
    if is_keyed or (isinstance(values, set | frozenset) and not any_order):
        raise ValueError(f"{noun} list expected, not a {type(values).__name__}")
    try:
        iter(values)
    except TypeError:
        raise ValueError(f"{noun} list expected, not {brief(values)}") from None
    return tuple(values)


def as_integers(values: Any, noun: str, any_order: bool = False) -> tuple[int, ...]:
    values = as_tuple(values, noun, any_order)
    try:
        return tuple(map(index, values))
    except TypeError:  # go round again, slowly, to name the culprit
        return tuple(as_integer(v, f"{noun} {i}") for i, v in enumerate(values, 1))


def _counts_by_value(counts: Any) -> Counter[int]:
    """From a dict, a Counter or a Series of pandas, whose keys are the values."""
    found = Counter[int]()
    for value, count in counts.items():
        value = as_integer(value, "a value that is counted")
        found[value] += as_integer(count, f"the count of {value}")
    return found


def as_labels(values: Any, noun: str) -> tuple[Any, ...]:
    """Integers or strings, which can be compared only among themselves."""
    values = as_tuple(values, noun)
    if values and all(isinstance(value, str) for value in values):
        if all(value.removeprefix("-").isdecimal() for value in values):
            _require_order_of_numbers(set(values), noun)
        return tuple(map(str, values))
    try:
        return as_integers(values, noun)
    except ValueError as error:
        if any(isinstance(value, str) for value in values):
            raise ValueError(f"{error}; use only integers, or only strings") from None
        raise


def _require_order_of_numbers(texts: set[str], noun: str) -> None:
    for a, b in pairwise(sorted(texts)):
        if int(a) > int(b):
            problem = f"as text, {noun} {a!r} comes before {b!r}"
            raise ValueError(f"{problem}; convert the numbers with int")
