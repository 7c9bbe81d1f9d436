"""The book's text: its examples are all run, and its reference is complete."""

import doctest
import re
import subprocess
import sys
from importlib.metadata import distributions

from packaging.specifiers import SpecifierSet

from docstrings import DOCSTRINGS
from literate.chapters import chapter_paths, fences
from literate.chunks import read_modules
from samples import ROOT


def text_of(name):
    return (ROOT / name).read_text("utf-8")


def test_every_prompt_is_collected_as_a_test():
    command = [sys.executable, "-m", "pytest", "book", "--collect-only", "-q"]
    listing = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    collected = {(n, int(i)) for n, i in re.findall(r"(\S+\.md)::line:(\d+)", listing)}
    prompts = set()
    in_sage = ROOT / "book/reference/sagemath.md"  # tests/sagemath counts its prompts
    for path in set(chapter_paths(ROOT)) - {in_sage}:
        in_docstrings = {  # tests/base/test_docstrings.py runs these
            fence.line + offset
            for fence in fences(path)
            if fence.info.startswith(("{chunk}", "markdown"))
            for offset in range(fence.body.count("\n") + 1)
        }
        for line, text in enumerate(path.read_text("utf-8").splitlines(), 1):
            if text.lstrip().startswith(">>>") and line not in in_docstrings:
                assert "doctest:" not in text
                prompts.add((path.relative_to(ROOT).as_posix(), line))
    assert len(prompts) > 400
    assert prompts == collected


def test_every_command_prints_what_the_page_says(tmp_path, installed, dask_cluster):
    page = "book/reference/command-line.md"
    environment = installed | {"SCHEDULER": dask_cluster.scheduler_address}
    blocks = [f for f in fences(ROOT / page) if f.info == "console"]
    sessions = "".join(block.body for block in blocks)
    commands = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", sessions, re.MULTILINE)
    assert len(commands) == text_of(page).count("\n$ ") > 0
    for command, expected in commands:
        if command.startswith("cat "):  # this is how the page gives its files
            (tmp_path / command.removeprefix("cat ")).write_text(expected)
        run = subprocess.run(
            f"({command}) 2>&1",
            shell=True,
            cwd=tmp_path,
            env=environment,
            stdout=subprocess.PIPE,
        )
        assert run.stdout.decode() == expected, command


def test_the_readme_example_runs():
    readme = str(ROOT / "README.md")
    failed, attempted = doctest.testfile(readme, False, encoding="utf-8")
    assert failed == 0 < attempted


def test_the_readme_picture_is_what_the_code_draws():
    from readme_picture import PATH, picture

    assert PATH.read_text("utf-8") == picture().svg(), "run book/_ext/readme_picture.py"


def test_every_example_in_the_source_is_on_the_api_page():
    sources = [path.read_text("utf-8") for path in (ROOT / "src").rglob("*.py")]
    assert "".join(sources).count(">>> ") == "".join(DOCSTRINGS.values()).count(">>> ")


def test_the_library_does_not_warn():
    sources = (path.read_text("utf-8") for path in (ROOT / "src").rglob("*.py"))
    assert not [
        text for text in sources if re.search(r"\bwarn(ings|_explicit)?\b", text)
    ]


def test_the_readme_leads_to_what_is_there():
    for target in re.findall(r"\]\((?!http)(.*?)\)", text_of("README.md")):
        name, _, anchor = target.partition("#")
        headings = re.findall("^#+ (.*)", text_of(name).lower(), re.MULTILINE)
        slugs = [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]
        assert anchor in ["", *slugs], target


def test_the_pins_suit_the_oldest_python_that_is_accepted():
    oldest = re.search('requires-python = ">=(.*)"', text_of("pyproject.toml"))[1]
    pins = re.findall("(?m)^(.+)==(.+)", text_of(".ci/constraints.txt"))
    installed = [
        d for name, v in pins for d in distributions(name=name) if d.version == v
    ]
    needs = {d.name: d.metadata.get("Requires-Python", "") for d in installed}
    assert needs and [n for n in needs if oldest not in SpecifierSet(needs[n])] == []


def test_the_map_of_modules_is_true():
    listed = set()
    table = text_of("book/reference/contributing.md").split("| Page | Modules |")[1]
    for row in table.split("\n\n")[0].splitlines()[2:]:
        _, pages, modules, _ = row.split("|")
        for page, names in zip(pages.split(","), modules.split(";"), strict=True):
            [path] = ROOT.glob(f"book/*/{page.strip()}*.md")
            listed |= {(path, f"{name}.py") for name in re.findall("`(.*?)`", names)}
    tangled = read_modules(ROOT).items()
    assert listed == {
        (ROOT / m[0].piece.chapter, n) for n, m in tangled if "__" not in n
    }
