import pytest

import tangle
from literate.checksums import code_of

GOOD = """\
```{chunk} Body
x = 1
```

```{chunk} m.py
def f():
    <<Body>>
```

```{chunk} Body
return x
```
"""


@pytest.fixture
def project(tmp_path):
    (tmp_path / "book").mkdir()
    (tmp_path / "book/one.md").write_text(GOOD)
    tangle.main(["--root", str(tmp_path)])
    return tmp_path


def failure(project, *arguments):
    with pytest.raises(SystemExit) as stop:
        tangle.main(["--root", str(project), *arguments])
    return stop.value.code


def test_chunks_nest_and_continue(project):
    header, _, *code = (project / "src/moonmaj/m.py").read_text().splitlines()
    assert "book/one.md" in header
    assert code == ["def f():", "    # ⟨Body⟩", "    x = 1", "    return x"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("<<Body>>", "<<Bod>>", "book/one.md:7: chunk <<Bod>> is not defined"),
        ("<<Body>>", "pass", "book/one.md:1: chunk <<Body>> is not used"),
        ("return x", "<<Body>>", "book/one.md:11: circular chunks: Body -> Body"),
        ("return x", "return x x", "book/one.md:11: invalid syntax"),
        ("x = 1\n```", "x = 1", "book/one.md:4: a fence above is not closed"),
        ("m.py", "../m.py", "book/one.md:5: ../m.py is not a plain module name"),
        ("m.py", "n.py", "src/moonmaj/m.py:1: orphaned module: book/one.md"),
    ],
)
def test_a_failure_names_its_line_and_changes_nothing(project, old, new, message):
    before = {path: path.read_text() for path in project.rglob("*.py")}
    (project / "book/a.md").write_text("```{chunk} a.py\ny = 2\n```\n")
    (project / "book/one.md").write_text(GOOD.replace(old, new))
    assert failure(project).startswith(message)
    assert {path: path.read_text() for path in project.rglob("*.py")} == before


def test_drift_is_found(project):
    module = project / "src/moonmaj/m.py"
    module.write_text(module.read_text().replace("return x", "return 2"))
    assert failure(project, "--check").startswith("book/one.md:11: src/moonmaj/m.py:6")


@pytest.mark.parametrize("place", ["m.py:6", 'File "/x/moonmaj/m.py", line 6, in f'])
def test_a_traceback_leads_to_the_chapter(project, capsys, place):
    tangle.main(["--root", str(project), "--where", place])
    assert capsys.readouterr().out.endswith("book/one.md:11: in <<Body>>\n")


def test_a_module_may_be_in_a_package(project, capsys):
    (project / "book/part").mkdir()
    (project / "book/part/two.md").write_text(GOOD.replace("m.py", "deep/m.py"))
    tangle.main(["--root", str(project)])
    assert "return x" in (project / "src/moonmaj/deep/m.py").read_text()
    tangle.main(["--root", str(project), "--where", "/x/moonmaj/deep/m.py:6"])
    assert capsys.readouterr().out.endswith("book/part/two.md:11: in <<Body>>\n")


@pytest.mark.parametrize(
    ("old", "new", "in_chapter"),
    [
        ("x =", "total =", "Body\ntotal = 1\n```"),
        ("x = 1", "x = (\n        1\n    )", "Body\nx = (\n    1\n)\n```"),
        ("def f", "import os\ndef f", "m.py\nimport os\ndef f"),
        ("return x\n", "return x\n    # done\n", "return x\n# done\n```"),
        ("    x = 1\n", "", "Body\n```"),
        ("⟩\n", "⟩\n    y = 0\n", "Body\ny = 0\nx = 1"),
        ("    # ⟨", "    y = 0\n    # ⟨", "y = 0\n    <<Body>>"),
    ],
    ids=["rename", "wrap", "insert", "append", "delete", "under a name", "over one"],
)
def test_tangle_after_stitch_gives_the_same_bytes(project, old, new, in_chapter):
    module = project / "src/moonmaj/m.py"
    module.write_text(edited := module.read_text().replace(old, new))
    tangle.main(["--root", str(project), "--stitch"])
    assert in_chapter in (project / "book/one.md").read_text()
    assert code_of(module.read_text()) == code_of(edited)
    tangle.main(["--root", str(project), "--check"])


@pytest.mark.parametrize(
    ("chapter", "old", "new", "message"),
    [
        (GOOD.replace("1", "2"), "def f", "def g", "book/one.md has changed too"),
        (GOOD, "    return", "    x += 1\n    return", "m.py:6: it is unclear"),
        (GOOD, "x = 1\n    return x", "return 1", "m.py:5: it is unclear"),
        (GOOD, "⟨Body⟩", "⟨Soul⟩", "m.py:4: it is unclear"),
        (GOOD, "x = 1", "x = = 1", "invalid syntax"),
    ],
)
def test_a_refused_stitch_changes_nothing(project, chapter, old, new, message):
    module = project / "src/moonmaj/m.py"
    module.write_text(edited := module.read_text().replace(old, new))
    (project / "book/one.md").write_text(chapter)
    assert message in failure(project, "--stitch")
    assert (project / "book/one.md").read_text() == chapter
    assert module.read_text() == edited


def test_stitch_does_not_undo_an_edit_of_the_chapter(project):
    (project / "book/one.md").write_text(chapter := GOOD.replace("1", "2"))
    tangle.main(["--root", str(project), "--stitch"])
    assert (project / "book/one.md").read_text() == chapter


@pytest.mark.parametrize("chapter", [GOOD, GOOD.replace("1", "2")])
@pytest.mark.parametrize("edit", [lambda text: text + "y = 0\n", lambda text: "y = 0"])
def test_an_edit_is_overwritten_only_on_request(project, chapter, edit):
    module = project / "src/moonmaj/m.py"
    module.write_text(edited := edit(module.read_text()))
    (project / "book/one.md").write_text(chapter)
    (project / "book/a.md").write_text("```{chunk} a.py\ny = 2\n```\n")
    message = failure(project)
    assert "`make stitch`" in message and "DISCARD=1" in message
    assert [path.read_text() for path in project.rglob("*.py")] == [edited]
    tangle.main(["--root", str(project), "--discard"])
    tangle.main(["--root", str(project), "--check"])


@pytest.mark.parametrize(
    "edit",
    [lambda text: text.replace("\n", "\r\n"), lambda t: t.replace("x = 1", "x = 2")],
    ids=["line ends", "the same edit on both sides"],
)
def test_nothing_to_lose_is_no_obstacle(project, edit):
    module = project / "src/moonmaj/m.py"
    module.write_bytes(edit(module.read_text()).encode())
    (project / "book/one.md").write_text(GOOD.replace("1", "2"))
    tangle.main(["--root", str(project)])
    assert b"x = 2\n" in module.read_bytes()
