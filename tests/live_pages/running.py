"""A page, called as its scripts call it."""

import json
import sys
from types import ModuleType

from live.calls import Calls


class Reader:
    def __init__(self):
        self.main = ModuleType("__main__")
        self.calls = Calls(vars(self.main))

    def call(self, name, **given):
        """The answer, and each piece of output with its kind."""
        heard, main = [], sys.modules["__main__"]
        sys.modules["__main__"] = self.main
        try:
            answer = self.calls.answer(
                name, json.dumps(given), lambda *piece: heard.append(piece)
            )
        finally:
            sys.modules["__main__"] = main
        return json.loads(answer), heard

    def run(self, place, source):
        """All that the example shows."""
        answer, heard = self.call("run", place=place, source=source)
        ending = answer.get("traceback") or answer["remark"]
        return "".join(content for _, content in heard) + ending

    def run_all(self, sources):
        return [self.run(place, source) for place, source in enumerate(sources)]
