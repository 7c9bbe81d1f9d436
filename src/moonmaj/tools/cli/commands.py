"""What each command prints. Each yields its output a piece at a time."""

import json
from argparse import Namespace
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice
from random import Random
from typing import Any

from ...base.polynomials import in_powers_of_q
from ...bijections.boards import Stage, Step, stages_of
from ...bijections.catalogue import trace
from ...fast.counting import count, sample
from ...fast.distributions import maj_mean, maj_variance
from ...fast.expansion import maj_counts
from ...fast.given_maj import with_maj, with_ne
from ...fast.products import product_form
from ...fast.sums import summed_counts
from ...fast.sweeps import maj, ne, se
from ...formula.product import h_vector
from ...objects.fillings import Filling, _why_empty
from ...objects.major_index import (
    columns_in,
    maximal_rectangles,
    rectangle_maj,
    written_sum,
)
from ...objects.refinements import des
from ...objects.shapes import Moon, require_printable
from ...objects.translations import to_set_partition, to_word
from ..drawing.views import (
    maj_terms,
    signed_maj,
)
from ..reading.forms import only
from ..reading.json_form import to_json
from ..telling.explanation import explanation
from .maps import MAPS, TRACEABLE, Map
from .messages import complain
from .sources import filling_in, named_fillings, named_set, shift_of_letters

Output = Iterator[str]

# Each of these jobs takes time quadratic in the size of the shape.
MAX_EXPLAINED = 5_000
MAX_MAPPED = 20_000
MAX_COUNTED = 100_000
MAX_FOR_DES = 10_000_000  # rows, times different rows


def _refuse_above(limit: int, shape: Moon, job: str, cheaper: str) -> None:
    if max(shape.height, shape.width) > limit:
        raise ValueError(f"{job} takes at most {limit:,} rows and columns; {cheaper}")


def _table(facts: dict[str, Any]) -> Output:
    for name, value in facts.items():
        if isinstance(value, tuple | list):
            value = ",".join(map(str, value)) or "none"
        yield f"{name.replace('_', ' '):<12}{value}"


def _in_sequence(outputs: Iterable[Iterable[str]], as_json: bool) -> Output:
    """Several results get headings, by which the reader of grids tells them apart."""
    rest = iter(outputs)
    first_two = list(islice(rest, 2))
    for number, output in enumerate(chain(first_two, rest), 1):
        if len(first_two) > 1 and not as_json:
            yield "# filling 1" if number == 1 else f"\n# filling {number}"
        yield from output


def _fillings(fillings: Iterable[Filling], as_json: bool) -> Output:
    texts = ([json.dumps(to_json(M)) if as_json else str(M)] for M in fillings)
    return _in_sequence(texts, as_json)


def _explanation(filling: Filling) -> Output:
    yield ""
    for name, sign, R in maj_terms(filling):
        ones = " ".join(map(str, columns_in(filling, R))) or "none"
        place = "rows {}-{}, columns {}-{}".format(*R)
        yield f"{name:<9}{signed_maj(filling, sign, R):>4}   {place}; 1s: {ones}"
    yield f"maj = {written_sum(filling, maximal_rectangles(filling.shape))}"


def _stats(filling: Filling, options: Namespace) -> Output:
    if options.explain:
        _refuse_above(MAX_EXPLAINED, filling.shape, "--explain", "ask for stats alone")
    facts: dict[str, Any] = {"maj": maj(filling), "ne": ne(filling), "se": se(filling)}
    if filling.shape.height * len(set(filling.shape.rows)) <= MAX_FOR_DES:
        facts["des"] = des(filling)
    facts |= {"sums": filling.sums, "empty_rows": filling.empty_rows}
    if not options.json:
        yield from _table(facts)
        yield from _explanation(filling) if options.explain else ()
        return
    if options.explain:
        facts["rectangles"] = [
            {
                "name": name,
                "sign": sign,
                **R._asdict(),
                "maj": rectangle_maj(filling, R),
            }
            for name, sign, R in maj_terms(filling)
        ]
    yield json.dumps(facts | to_json(filling))


def stats(options: Namespace) -> Output:
    results = (_stats(filling, options) for filling in named_fillings(options))
    return _in_sequence(results, options.json)


def _of_the_shape(options: Namespace) -> dict[str, Any]:
    if options.product or (options.sums, options.empty_rows) != (None, None):
        raise ValueError("--all does not go with --sums, --empty-rows or --product")
    shape = only(named_fillings(options)).shape
    counts = summed_counts(shape, options.size, options.max_sum)
    return {"count": sum(counts), "coefficients": counts}


def _of_the_set(options: Namespace) -> dict[str, Any]:
    if (options.size, options.max_sum) != (None, None):
        raise ValueError("--size and --max-sum go with --all")
    fillings = named_set(options)
    facts: dict[str, Any] = {"h": h_vector(fillings), "sums": fillings.sums}
    facts["empty_rows"] = fillings.empty_rows
    if not options.product:
        facts["coefficients"] = maj_counts(fillings)
    if fillings.shape.height <= MAX_COUNTED:
        facts["count"] = count(fillings)
    if fillings:
        facts |= {
            "mean": str(maj_mean(fillings)),
            "variance": str(maj_variance(fillings)),
        }
    product = product_form(fillings)
    facts["product"] = product._latex() if options.latex else str(product)
    if not fillings:
        facts["note"] = f"the set is empty: {_why_empty(fillings)}"
    return facts


def gf(options: Namespace) -> Output:
    if options.json and options.latex:
        raise ValueError("--latex does not go with --json")
    facts = _of_the_shape(options) if options.all else _of_the_set(options)
    if options.json:
        yield json.dumps(facts)
        return
    if not options.product:
        facts["polynomial"] = in_powers_of_q(facts.pop("coefficients"), options.latex)
    if options.latex:
        sides = (facts[name] for name in ("product", "polynomial") if name in facts)
        yield " = ".join(dict.fromkeys(sides))  # 0 and 1 are written once
    else:
        yield from _table(facts)


def chosen_map(name: str, options: Namespace) -> tuple[Map, tuple[Moon, ...]]:
    needs_shape = options.inverse and name in ("f", "g")
    if needs_shape and options.shape is None:
        raise ValueError(f"the inverse of {name} needs --shape FILE, the moon to go to")
    if options.shape is not None and not needs_shape:
        raise ValueError("--shape is only for the inverses of f and g")
    extra = (filling_in(options.shape, options).shape,) if needs_shape else ()
    return MAPS[name][options.inverse], extra


def _written(image: Filling, options: Namespace) -> str:
    """In the notation that --word and --partition read."""
    if options.written_as == "word":
        shift = shift_of_letters(options)
        return json.dumps([letter - shift for letter in to_word(image)])
    blocks = json.dumps(to_set_partition(image))
    return blocks if options.json else blocks.replace("[", "{").replace("]", "}")


def _step_as_json(step: Step, stage: Stage) -> dict[str, object]:
    facts = {"label": step.label, "pointers": step.pointers, "moved": step.moved}
    place = {"map": stage.name, "half_turned": stage.is_turned} if stage.name else {}
    return {**facts, **place, **to_json(step.filling)}


def map_(options: Namespace) -> Output:
    function, extra = chosen_map(options.map, options)
    has_steps = options.trace or options.explain
    if options.written_as and has_steps:
        raise ValueError("--as does not go with --trace or --explain")
    if has_steps and options.map not in TRACEABLE:
        raise ValueError(f"{options.map} has no steps to trace")

    def image_of(filling: Filling) -> Output:
        _refuse_above(MAX_MAPPED, filling.shape, "map", "stats gives maj and ne")
        if options.written_as:
            yield _written(function(filling, *extra), options)
            return
        if not options.json:
            require_printable(filling.shape)
        if not has_steps:
            yield from _fillings([function(filling, *extra)], options.json)
            return
        watched = trace(function, filling, *extra)
        told = list(explanation(watched)) if options.explain else []
        if options.json:
            steps = list(map(_step_as_json, watched.steps, stages_of(watched)))
            facts = {"steps": steps} | ({"explanation": told} if told else {})
            yield json.dumps(to_json(watched.result) | facts)
        else:
            table = str(watched).splitlines() if options.trace else []
            yield from (f"# {line}" for line in table + told)
            yield str(watched.result)

    return _in_sequence(map(image_of, named_fillings(options)), options.json)


def list_(options: Namespace) -> Output:
    if not (fillings := named_set(options)):
        complain(f"the set is empty: {_why_empty(fillings)}")
    members: Iterable[Filling] = fillings
    for name, listing in ("maj", with_maj), ("ne", with_ne):
        if (k := getattr(options, name)) is not None:
            members = listing(fillings, k)
            if fillings and not 0 <= k <= 2 * maj_mean(fillings):
                complain(f"{name} runs from 0 to {2 * maj_mean(fillings)} on this set")
    return _fillings(islice(members, options.limit), options.json)


def sample_(options: Namespace) -> Output:
    fillings, rng = named_set(options), Random(options.seed)
    if not fillings:
        raise ValueError(f"there is nothing to sample: {_why_empty(fillings)}")
    if not options.json:
        require_printable(fillings.shape)
    draw_one = partial(sample, fillings, rng, options.maj, options.ne)
    return _fillings((draw_one() for _ in range(options.number)), options.json)
