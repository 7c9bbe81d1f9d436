"""The file in which a run of `verify` keeps the report on the shapes it has finished.

It counts shapes in the order of `smallest_first`, so a change to that order needs a
new format version.
"""

import hashlib
import json
import os
from typing import Any

from ...base.arguments import without_addresses
from ...evidence.reports import Report
from ...evidence.search import Claim
from ..files import write_whole
from .fingerprints import fingerprint
from .old_checkpoints import from_version_1

FORMAT = "moonmaj checkpoint"
VERSION = 2
MAX_BYTES = 1_000_000


def _checksum(run: object, done: object) -> str:
    return hashlib.sha256(json.dumps([run, done]).encode()).hexdigest()


class Checkpoint:
    def __init__(
        self, path: str, claims: list[Claim], rows: int, columns: int, empty_rows: bool
    ) -> None:
        self.path, self.claims = path, claims
        self.run: dict[str, Any] = {
            "rows": rows,
            "columns": columns,
            "empty_rows": empty_rows,
            "claims": [claim.name for claim in claims],
            # Taken before the claims run, since one may fill a cache of its own.
            "fingerprints": [fingerprint(claim) for claim in claims],
        }

    def save(self, report: Report) -> None:
        names, cases, skipped = self.run["claims"], report.cases, report.skipped
        done = {
            "shapes": report.shapes,
            "fillings": report.fillings,
            "passed_over": report.passed_over,
            "cases": [dict(cases).get(name, 0) for name in names],
            "skipped": [dict(skipped).get(name, 0) for name in names],
        }
        content = {"format": FORMAT, "version": VERSION, "run": self.run, "done": done}
        content["sha256"] = _checksum(self.run, done)
        write_whole(self.path, json.dumps(content, indent=1) + "\n")

    def load(self) -> Report:
        """What is done so far: nothing, if the file is missing or empty."""
        if not os.path.exists(self.path) or not os.path.getsize(self.path):
            return Report()
        content = self._content()
        run, done = content["run"], content["done"]
        self._require_same_box(run)
        if content["version"] == 1:  # it has only names, which we trust this once
            if list(map(without_addresses, run["claims"])) != self.run["claims"]:
                raise self._refusal("is from a run with other claims")
            done = from_version_1(run, done, self.claims)
        else:
            self._require_same_claims(run["fingerprints"])
        cases = zip(self.run["claims"], done["cases"], strict=True)
        skipped = zip(self.run["claims"], done["skipped"], strict=True)
        idle, untried = done["passed_over"]
        return Report(
            done["shapes"],
            done["fillings"],
            tuple(cases),
            passed_over=(idle, untried),
            skipped=tuple(sorted((name, n) for name, n in skipped if n)),
            resumed=done["shapes"] + idle > 0,
        )

    def _content(self) -> dict[str, Any]:
        with open(self.path, "rb") as file:
            data = file.read(MAX_BYTES)
        try:
            content = json.loads(data)
        except (ValueError, RecursionError):
            content = None
        if not isinstance(content, dict) or content.get("format") != FORMAT:
            raise self._refusal("is not a whole moonmaj checkpoint")
        if content.get("version") not in (1, VERSION):
            found = f"has format version {content.get('version')!r}"
            raise self._refusal(f"{found}, and this moonmaj reads up to {VERSION}")
        if content.get("sha256") != _checksum(content.get("run"), content.get("done")):
            raise self._refusal("is damaged: its checksum does not match")
        return content

    def _require_same_box(self, run: dict[str, Any]) -> None:
        for side in "rows", "columns":
            if run[side] != self.run[side]:
                raise self._refusal(f"is from a run with other {side} ({run[side]})")
        if run["empty_rows"] != self.run["empty_rows"]:
            flag = "without" if run["empty_rows"] else "with"
            raise self._refusal(f"is from a run {flag} --no-empty-rows")

    def _require_same_claims(self, saved: list[str]) -> None:
        if len(saved) != len(self.claims):
            raise self._refusal("is from a run with other claims")
        now = self.run["fingerprints"]
        for claim, old, new in zip(self.claims, saved, now, strict=True):
            if old != new:
                raise self._refusal(
                    f'is from a run with another claim in place of "{claim.name}": its'
                    " code differs, or a value or a package that it uses, or the"
                    " version of Python"
                )

    def _refusal(self, problem: str) -> ValueError:
        return ValueError(f"{self.path} {problem}; name another file to start afresh")
