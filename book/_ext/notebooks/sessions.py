"""A `>>>` session as code cells, each with the output that the book gives."""

import doctest
from collections.abc import Iterator

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_output


def code_cells(session: str) -> Iterator[NotebookNode]:
    """A cell shows only its last value, so each output ends one."""
    source = ""
    for example in doctest.DocTestParser().get_examples(session):
        if example.exc_msg and source:  # these lines must not be excused as well
            yield new_code_cell(source.rstrip())
            source = ""
        source += example.source
        if example.want:
            yield _cell(source.rstrip(), example)
            source = ""
    if source:
        yield new_code_cell(source.rstrip())


def _cell(source: str, example: doctest.Example) -> NotebookNode:
    if not example.exc_msg:
        text = example.want.replace("<BLANKLINE>", "")
        return new_code_cell(source, outputs=[new_output("stream", text=text)])
    message = example.exc_msg.rstrip()
    name, _, value = message.partition(": ")
    return new_code_cell(
        f"# This is meant to fail.\n{source}",
        outputs=[new_output("error", ename=name, evalue=value, traceback=[message])],
        metadata={"tags": ["raises-exception"]},  # "Run All" goes on
    )
