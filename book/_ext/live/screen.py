"""What a running example shows: text as it is printed, pictures, and errors."""

import io
import logging
import re
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from traceback import TracebackException
from typing import Any

from live.page import FILE
from moonmaj import Picture, Report, draw
from moonmaj.tools.drawing.picture import panels_html

MAX_PIECES = 10_000
MAX_TEXT, MAX_HTML = 200_000, 5_000_000  # characters
_PLACE = re.compile(rf'(?:File ")?{FILE} \d+>(?:", line |:)')
Tell = Callable[[str, str], object]


class _Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, screen: "Screen", kind: str) -> None:
        self.screen, self.kind = screen, kind

    def write(self, text: str) -> int:
        self.screen.put(self.kind, text)
        return len(text)


class Screen(logging.Handler):
    """As a handler, it hears of each error that a search has put into a report."""

    @contextmanager
    def showing(self, tell: Tell) -> Iterator[None]:
        """`tell` takes a kind and its content. Only "html" is not plain text."""
        self._tell, self._room = tell, float(MAX_TEXT)
        log = logging.getLogger("moonmaj")
        log.setLevel(logging.INFO)
        log.handlers = [self]
        usual, warnings.showwarning = warnings.showwarning, _warn
        stdin, sys.stdin = sys.stdin, io.StringIO()  # `exit()` closes it
        try:
            with (
                redirect_stdout(_Stream(self, "stdout")),
                redirect_stderr(_Stream(self, "stderr")),
            ):
                yield
        finally:
            log.handlers, warnings.showwarning, sys.stdin = [], usual, stdin

    def emit(self, record: logging.LogRecord) -> None:
        self.put("traceback", traceback(record.exc_info[1]))

    def put(self, kind: str, content: str) -> None:
        """An endless loop must not fill the page."""
        if content and self._room > 0:
            is_text = kind != "html"
            self._tell(kind, content[: int(self._room) + 1] if is_text else content)
            size = len(content) * (1 if is_text else MAX_TEXT / MAX_HTML)
            self._room -= max(size, MAX_TEXT / MAX_PIECES)
            if self._room <= 0:
                self._tell("stderr", "\n(The rest of the output is left out.)\n")

    def echo(self, value: Any) -> None:
        """As Python's prompt does, but for a picture and a report."""
        if isinstance(value, Picture | Report):
            self.display(value)
        else:
            sys.__displayhook__(value)

    def display(self, *values: Any) -> None:
        for value in values:
            picture = value if isinstance(value, Picture) else None
            with suppress(ValueError):
                picture = picture or draw(value)
            if isinstance(value, Report) or not picture:
                print(value if isinstance(value, Report) else repr(value))
            if picture:
                self.put("html", panels_html(picture))


def traceback(error: BaseException) -> str:
    """With the page's own lines, and none of the library's."""
    whole = link = TracebackException.from_exception(error)
    while link:
        link.stack[:] = [f for f in link.stack if f.filename.startswith(FILE)]
        link = link.__cause__ or link.__context__
    return _PLACE.sub("Line ", "".join(whole.format())).replace(", in <module>", "")


def _warn(message: Any, kind: type, file: str, line: int, *rest: Any) -> None:
    place = f"Line {line}: " if file.startswith(FILE) else ""
    print(f"{place}{kind.__name__}: {message}", file=sys.stderr)
