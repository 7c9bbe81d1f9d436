"""Checkpoints of format version 1, which releases 1.0 to 1.5 wrote."""

from itertools import islice
from typing import Any

from ...base.checks import verdict
from ...bijections.column_moves import blank
from ...evidence.claims import PAPER_CLAIMS
from ...evidence.search import Claim, claim_applies, count_fillings, smallest_first


def from_version_1(
    run: dict[str, Any], done: dict[str, Any], claims: list[Claim]
) -> dict[str, Any]:
    """What is done, as version 2 counts it.

    Version 1 counted every shape, even if no claim applied to it. It also counted the
    filling with no 1 as a case of those claims of the paper that now skip it.
    """
    skipped = dict.fromkeys((claim.name for claim in claims), 0)
    idle = untried = 0
    for shape in islice(smallest_first(run["rows"], run["columns"]), done["shapes"]):
        relevant = [claim for claim in claims if claim_applies(claim, shape)]
        skipping = [
            claim
            for claim in relevant
            if run["empty_rows"] and claim in PAPER_CLAIMS and not claim.about_sets
            if verdict(claim.holds, blank(shape)) is None
        ]
        for claim in skipping:
            skipped[claim.name] += 1
        if not relevant:
            idle += 1
            untried += count_fillings(shape, run["empty_rows"])
        elif skipping == relevant:
            untried += 1
    names = zip(run["claims"], skipped.values(), strict=True)
    return {
        "shapes": done["shapes"] - idle,
        "fillings": done["fillings"] - untried,
        "passed_over": [idle, untried],
        "cases": [done["cases"].get(name, 0) - n for name, n in names],
        "skipped": list(skipped.values()),
    }
