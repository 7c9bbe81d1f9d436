"""A build is never stale, and one that would be broken is refused."""

import pytest

from editions.builds import small_book, sphinx

PAGE = """\
# One

:::{theorem} 1.1
:code: %s
:::

:::{check} Theorem 1.1
:::
"""


def build(folder, builder="html"):
    pages = {
        "one": PAGE % "maj",
        "table": "# Table\n\n```{concordance}\n```\n",
        "index": "# All\n\n```{toctree}\none\ntable\n```\n",
    }
    source = small_book(folder / "book", pages)
    return sphinx(builder, source, folder / "site", "npm_folder=none")


def test_a_second_build_notices_a_missing_function(tmp_path):
    assert build(tmp_path).stderr == ""
    (tmp_path / "book/one.md").write_text(PAGE % "no_such_function")
    again = sphinx("html", tmp_path / "book", tmp_path / "site", "npm_folder=none")
    assert "Theorem 1.1 lacks a function" in again.stderr


@pytest.mark.parametrize("builder", ["epub", "dirhtml", "singlehtml"])
def test_another_builder_is_refused_by_name(tmp_path, builder):
    run = build(tmp_path, builder)
    assert run.returncode and f"the builder {builder} is not supported" in run.stderr
