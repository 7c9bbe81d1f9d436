"""The file in which a run of `verify` keeps the report on the shapes it has finished.

It counts shapes in the order of `smallest_first`, so a change to that order needs a
new format version.
"""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...evidence.reports import Report
from ..files import write_whole

FORMAT = "moonmaj checkpoint"
VERSION = 1
MAX_BYTES = 1_000_000


def _digest(run: object, report: object) -> str:
    return hashlib.sha256(json.dumps([run, report]).encode()).hexdigest()


def _unlike(key: str, saved: object) -> str:
    if key == "empty_rows":
        return f"{'without' if saved else 'with'} --no-empty-rows"
    return "with other claims" if key == "claims" else f"with other {key} ({saved})"


@dataclass(frozen=True)
class Checkpoint:
    path: Path
    run: dict[str, Any]  # what must be the same for a run to resume

    def save(self, report: Report) -> None:
        done = {
            "shapes": report.shapes + report.passed_over[0],
            "fillings": report.fillings + report.passed_over[1],
            "cases": dict(report.cases),
        }
        content = {"format": FORMAT, "version": VERSION, "run": self.run, "done": done}
        content["sha256"] = _digest(self.run, done)
        write_whole(str(self.path), json.dumps(content, indent=1) + "\n")

    def load(self) -> Report:
        """What is done so far: nothing, if the file is missing or empty."""
        if not self.path.exists() or not self.path.stat().st_size:
            return Report()
        content = self._content()
        if content.get("version") != VERSION:
            found = f"has format version {content.get('version')!r}"
            raise self._refusal(f"{found}, and this moonmaj reads version {VERSION}")
        run, done = content.get("run"), content.get("done")
        if content.get("sha256") != _digest(run, done):
            raise self._refusal("is damaged: its checksum does not match")
        for key, value in self.run.items():
            if content["run"][key] != value:
                raise self._refusal(
                    f"is from a run {_unlike(key, content['run'][key])}"
                )
        done = content["done"]
        return Report(done["shapes"], done["fillings"], tuple(done["cases"].items()))

    def _content(self) -> dict[str, Any]:
        with self.path.open("rb") as file:
            data = file.read(MAX_BYTES)
        try:
            content = json.loads(data)
        except (ValueError, RecursionError):
            content = None
        if not isinstance(content, dict) or content.get("format") != FORMAT:
            raise self._refusal("is not a whole moonmaj checkpoint")
        return content

    def _refusal(self, problem: str) -> ValueError:
        return ValueError(f"{self.path} {problem}; name another file to start afresh")
