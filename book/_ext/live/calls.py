"""What the page's scripts call. Arguments and answers go as JSON."""

import json
from contextlib import suppress
from importlib import import_module
from traceback import format_exception_only
from typing import Any, NoReturn

from live import playground
from live.page import Page
from live.screen import Screen, Tell, traceback
from moonmaj import Fillings
from moonmaj.objects.fillings import _why_empty


def _no_input(prompt: object = "") -> NoReturn:
    raise RuntimeError("this page cannot ask for input; put the value into the code")


class Calls:
    """`names` is the namespace of `__main__`."""

    def __init__(self, names: dict[str, Any]) -> None:
        self._screen = Screen()
        names |= {"display": self._screen.display, "input": _no_input}
        self._page = Page(names, self._screen.echo)

    def answer(self, name: str, arguments: str, tell: Tell) -> str:
        with self._screen.showing(tell):
            return json.dumps(getattr(self, name)(**json.loads(arguments)))

    def start(self, sympy: bool) -> None:
        """To be answered at all, this must wait for Python."""
        if sympy:
            import_module("sympy")

    analyse = staticmethod(playground.analyse)

    def run(self, place: int, source: str) -> dict[str, str]:
        """How the example ended: in an `error`, or with a `remark` on its sets."""
        try:
            self._page.run(place, source)
        except BaseException as error:
            summary = format_exception_only(error)[0].strip()
            return {"error": summary, "traceback": traceback(error)}
        remarks = [
            f"The set {name} is empty, as {_why_empty(value)}."
            for name, value in self._page.set_by(place).items()
            if type(value) is Fillings and not value
        ]
        return {"remark": " ".join(remarks)}

    def pass_through(self, place: int, source: str) -> None:
        with suppress(Exception):  # it may need an example that was stopped
            self._page.pass_through(place, source)
