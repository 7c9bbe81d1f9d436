"""The playground in Chromium, and the start of Python there."""

import shutil

import pytest

from moonmaj import Filling, draw, maj, ne, psi
from samples import FIGURE_2


def wait_for_text(page, selector, text):
    page.locator(selector, has_text=text).first.wait_for()


@pytest.mark.usefixtures("needs_pyodide")
def test_the_playground_on_a_host_that_knows_few_file_types(open_page, old_host):
    permissions = ["clipboard-read", "clipboard-write"]
    page = open_page(
        f"{old_host}/playground.html", formulas=True, permissions=permissions
    )
    assert not page.workers

    def copied(button):
        page.get_by_role("button", name=button, exact=True).click()
        wait_for_text(page, ".copy-status", "Copied")
        page.locator(".copy-status").evaluate("e => e.textContent = 'Done'")
        return page.evaluate("navigator.clipboard.readText()")

    M = Filling(FIGURE_2.shape, [3, 3, 4, 5, 1, 4, 2])
    summary = f"maj = {maj(M)}, ne = {ne(M)}"
    page.get_by_label("Square 3, 4:").click()
    page.get_by_role("button", name="Stop").click()
    assert (copied("grid"), copied("grid of ψ(M)")) == (str(M), str(psi(M)))
    wait_for_text(page, ".workbench .status", summary)
    assert copied("TikZ") == draw(M).tikz()
    assert page.locator(".findings .stepper").count() == 1
    link = copied("link")
    page.locator(".formula mjx-container").first.wait_for()
    with page.expect_download() as download:
        page.locator(".save").click()
    assert download.value.path().read_text("utf-8") == draw(M).svg()

    page.get_by_label("adds or removes a cell").check()
    page.get_by_label("Square 4, 3:").click()
    wait_for_text(page, ".workbench .status", "row 4 has a gap")
    assert page.locator(".copy-status").text_content() == ""
    page.locator("#typed").fill("0 1\n1 <img/src=x>")
    page.get_by_text("Read it").click()
    wait_for_text(page, ".workbench .status", "entry '<img/src=x>'")

    shared = open_page(link)
    assert shared.locator(".findings svg").count() == 0 or summary in shared.content()
    wait_for_text(shared, ".workbench .status", summary)
    assert shared.locator("#typed").input_value() == str(M)


def test_a_page_in_a_folder_says_why_python_cannot_start(open_page, site):
    page = open_page((site / "playground.html").as_uri())
    page.get_by_label("Square 3, 4:").click()
    wait_for_text(
        page,
        ".workbench .status",
        "make serve" if (site / "_static/python").exists() else "npm",
    )


@pytest.mark.usefixtures("needs_pyodide")
def test_a_host_that_lacks_a_file_says_so(open_page, site, address):
    shutil.copytree(
        site, site.with_name("partial"), ignore=shutil.ignore_patterns("*.wasm")
    )
    page = open_page(
        address.replace("/path", "/partial/playground.html"), expected="404"
    )
    page.get_by_label("Square 3, 4:").click()
    wait_for_text(page, ".workbench .status", "pyodide.asm.wasm is missing")
