"""Examples that are edited and run, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from docstrings import DOCSTRINGS
from editions.cells import bring_up_to_date, button, editor, run, settle
from programs import TABLE, as_a_script, random_program

pytestmark = pytest.mark.usefixtures("needs_pyodide")
PHONE = {"viewport": {"width": 360, "height": 740}}
MOON = "Filling([(3, 3), (3, 4), (2, 4), (1, 5), (1, 6), (2, 4)], [3, 4, 2, 5, 1, 3])"


def test_the_page_follows_an_edit_on_a_phone_and_can_be_restored(open_page, address):
    page = open_page(f"{address}/paper/2c-major-index.html", **PHONE)
    binaries = []
    page.on("request", lambda request: binaries.append(".wasm" in request.url))
    first, figure = editor(page, "M = Filling"), page.locator("#figure-3")
    source = first.locator("textarea").input_value()
    run(first, edit := re.sub(r"Filling\(.*", MOON, source))
    settle(page)
    expect(page.locator("#example-2-3 .output")).to_have_text(
        "(0+1+0+1+0)−(0+0+0+0) = 2"
    )
    expect(figure.locator("svg:visible")).to_have_count(9)
    expect(figure.locator(".note")).to_contain_text("This is yours")
    expect(page.locator(".picture .note").first).to_contain_text("sticks out")
    expect(page.locator(".check .note").first).to_contain_text("only when you ask")
    bring_up_to_date(page)
    assert page.locator(".check :is(.live:visible, .stale)").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert sum(binaries) == 1

    run(first, "M = (")
    figure.get_by_text("An example above ends in an error").click()
    expect(first.locator("textarea")).to_be_focused()
    button(first, "Restore").click()
    expect(page.locator(".live:visible, .stale")).to_have_count(0)
    expect(figure.locator("svg:visible")).to_have_count(7)

    editor(page, "M = Filling").locator("textarea").fill(edit)
    page.reload()
    expect(first.locator("textarea")).to_have_value(edit)
    expect(first.locator(".note")).to_contain_text("has not been run")
    assert not page.workers
    button(page, "Restore the page").click()
    expect(page.locator("textarea")).to_have_count(0)
    page.reload()
    assert page.locator("textarea").count() == 0


def test_programs_print_what_they_do_as_scripts_across_a_stop(open_page, address):
    page = open_page(f"{address}/paper/5a-foata.html")
    names = "alias", "eval", "timeit", "pickle", "seed"
    parts = [*(part for name in names for part in TABLE[name]), *random_program(0)]
    parts = ["\n".join(parts[i : i + 6]) for i in range(0, len(parts), 6)]
    cells = [editor(page, number=number) for number in range(len(parts) + 1)]
    drawn = "import os\ndrawn = os.urandom(8).hex()\nprint(drawn)"
    run(cells[0], f"{drawn}\n{parts[0]}")
    run(cells[1], parts[1])
    run(stopped := cells.pop(2), "while True: print(1)")
    expect(stopped.locator(".output")).to_contain_text("left out")
    before = cells[0].locator(".output").text_content()
    button(page, "Stop").click()
    expect(stopped.locator(".note")).to_contain_text("Stopped")
    expect(cells[2].locator(".note")).to_contain_text("Out of date")

    for cell, part in zip(cells[2:], parts[2:], strict=True):
        run(cell, part + "\nprint(drawn)" * (cell is cells[-1]))
    settle(page)
    shown = "".join(cell.locator(".output").text_content() for cell in cells)
    again, *lines, used = shown.splitlines()
    assert lines == as_a_script(parts).splitlines()
    assert used == again not in before
    expect(cells[-1].locator(".note")).to_contain_text("above was stopped")


def test_a_stepper_follows_and_a_restored_edit_leaves_nothing(open_page, address):
    page = open_page(f"{address}/paper/5b-gamma.html")
    cell = editor(page, "F = Filling")
    source = cell.locator("textarea").input_value()
    run(cell, f"{source}\nF = Filling(Moon.from_lengths([3, 3, 2]), [2, 3, 1])")
    expect(page.locator("#figure-8 .stepper:visible .status")).to_contain_text("0 of 1")
    run(
        cell,
        "from functools import cache\nf = cache(lambda n: n and 1 + f(n - 1))\nf(450)",
    )
    expect(cell.locator(".output")).to_have_text("450")
    settle(page)
    button(cell, "Restore").click()
    run(below := editor(page, number=2), "'f' in dir(), len(F.ones) > 3")
    expect(below.locator(".output")).to_have_text("(False, True)")


def test_stop_and_restore_affect_only_what_was_meant(open_page, address):
    page = open_page(f"{address}/paper/5a-foata.html")
    upper, lower = editor(page, number=0), editor(page, number=3)
    run(lower, "'lower'")
    expect(lower.locator(".output")).to_have_text("'lower'")
    wait = (
        "import time\nprint('begun')\nend = time.time() + 3\nwhile time.time() < end: 0"
    )
    run(upper, f"{wait}\nprint('ended')")
    expect(upper.locator(".output")).to_contain_text("begun")
    button(lower, "Restore").click()
    expect(upper.locator(".output")).to_contain_text("ended")

    # A Restore ends that example's own run, and a Run that was waiting goes ahead.
    run(upper, "print('begun')\nwhile True: 0")
    expect(upper.locator(".output")).to_have_text("begun")
    run(lower := editor(page, number=3), "'waited'")
    button(upper, "Restore").click()
    expect(lower.locator(".output")).to_have_text("'waited'")
    assert "topped" not in page.locator("article").inner_text()


def test_an_example_of_the_book_that_was_stopped_is_tried_again(open_page, address):
    page = open_page(f"{address}/paper/5b-gamma.html")
    cell = editor(page, "F = Filling")
    source = cell.locator("textarea").input_value()
    slowly = (
        "import moonmaj, time\n"
        "def trace(*given):\n"
        "    print('tracing')\n"
        "    end = time.time() + 3\n"
        "    while time.time() < end: 0\n"
        "    return moonmaj.trace(*given)"
    )
    watched = editor(page, "watched = trace")
    run(cell, f"{source}\n{slowly}")
    expect(watched.locator(".output")).to_contain_text("tracing")
    button(page, "Stop").click()
    figure = page.locator("#figure-9")
    button(figure, "Bring up to date").click()
    expect(figure.locator(".stale")).to_have_count(0)
    expect(figure.locator(".stepper:visible")).to_have_count(1)
    assert "NameError" not in page.locator("article").inner_text()

    run(cell, f"{source}\nF = {MOON}")
    figure.get_by_text("This needs watched").click()
    expect(watched.locator("textarea")).to_be_focused()
    expect(watched.locator(".output")).to_contain_text("not left-aligned")
    settle(page)
    assert "NameError" not in page.locator("article").inner_text()

    run(cell, "exit()")
    run(watched, "help(maj)")
    expect(watched.locator(".output")).to_contain_text("Help on function maj")


def test_the_books_searches_do_not_come_between_two_runs(open_page, address):
    page = open_page(f"{address}/beyond/12-refinements.html")
    counted = "calls = []\ncheck = lambda *given: calls.append(given)"
    first = editor(page, ">>>")
    run(first, first.locator("textarea").input_value() + f"\n{counted}")
    settle(page)
    run(last := editor(page, "check(", -1), "len(calls)")
    expect(last.locator(".output")).to_have_text("0")
    button(page, "Bring up to date").first.click()
    expect(last.locator(".output")).to_have_text("1")


@pytest.mark.parametrize(
    "name", ["paper/2a-shapes", "paper/5c-phi", "beyond/09-testing", "reference/api"]
)
def test_what_an_edit_cannot_touch_is_as_in_the_book(open_page, address, name):
    page = open_page(f"{address}/{name}.html")
    if name == "reference/api":
        live = page.locator(".highlight-python .open-cell").count()
        assert live == 1 + sum(not n.startswith("arrays") for n in DOCSTRINGS)
    first = editor(page, ">>>")
    run(first, first.locator("textarea").input_value() + "\n# mine")
    settle(page)
    expect(first.locator(".note")).to_contain_text("This is yours")
    bring_up_to_date(page)
    assert page.locator(".live:visible").all_text_contents()[1:] == []
    assert page.locator(".stale").count() == 0
    if name == "paper/2a-shapes":
        run(refusal := editor(page, "has a gap in row 2"))
        expect(refusal.locator(".output")).to_contain_text("ValueError")
        expect(refusal).to_have_attribute("data-state", "")
