"""What a reader types or pastes stays as it is, in Chromium."""

from random import Random

import pytest
from playwright.sync_api import expect

from editions.cells import button, editor, run, settle
from literate.chapters import fences
from samples import ROOT

PASTE = """(area, [before, text]) => {
  area.value = before;
  area.focus();
  const clipboardData = new DataTransfer();
  clipboardData.setData("text", text);
  const event = new ClipboardEvent("paste", { clipboardData, cancelable: true });
  if (area.dispatchEvent(event)) {
    area.value += text; // as the browser would
  }
  return area.value;
}"""
# The text before the caret, what is pasted, the result, and what is taken for output
SESSIONS = [
    ("", ">>> if a:\n...     b\n...\n1\n...\n>>> c", "if a:\n    b\n\nc", "1\n..."),
    ("", "M = 1\n  >>> M\r\n  1\r\n\r\nN = 2\n", "M = 1\nM\n\nN = 2", "  1"),
    ("", '>>> s = """\n... >>> a\n... """\n>>> s\nb', 's = """\n>>> a\n"""\ns', "b"),
    ("", "s = '''\n>>> a\nb\n'''\n>>> s\nc", "s = '''\n>>> a\nb\n'''\ns", "c"),
    ("", '>>> a  # """\n"""\n>>> \'"""\'\n>>> b', 'a  # """\n\'"""\'\nb', '"""'),
    ('def f():\n    """', ">>> f()\n1\n", 'def f():\n    """>>> f()\n1\n', ""),
    ("print('", ">>> a", "print('>>> a", ""),
]
PROGRAMS = [
    "M = from_word([1, 3, 2])",
    "M = (",
    "print(1)",
    "del maj",
    "sum(range(10**7))",
]


def test_the_editor_indents_and_reads_a_pasted_session(open_page, address):
    cell = editor(open_page(f"{address}/paper/5e-psi.html"))
    area = cell.locator("textarea")
    for keys, expected in [
        ("def f():\nreturn 1\n⇤f()", "def f():\n    return 1\nf()"),
        ("a\n⇤b", "a\nb"),
        ("if a:\nb⇤c\td", "if a:\nbc    d"),
    ]:
        area.fill("")
        for key in keys:
            area.press({"⇤": "Shift+Tab", "\t": "Tab", "\n": "Enter"}.get(key, key))
        assert area.input_value() == expected
    for before, pasted, expected, output in SESSIONS:
        area.fill(pasted)
        assert area.evaluate(PASTE, [before, pasted]) == expected
        assert cell.locator(".note").text_content().partition("output:\n")[2] == output
    area.press("Escape")
    expect(button(cell, "Run")).to_be_focused()


def test_every_chunk_of_the_book_is_pasted_whole(open_page, address):
    chunks = [
        fence.body
        for path in ROOT.glob("book/*/*.md")
        for fence in fences(path)
        if fence.info.startswith("{chunk}")
    ]
    assert sum(">>>" in chunk for chunk in chunks) > 50
    area = editor(open_page(f"{address}/paper/5e-psi.html")).locator("textarea")
    paste_each = f"(area, all) => all.map((text) => ({PASTE})(area, ['', text]))"
    assert area.evaluate(paste_each, chunks) == chunks


@pytest.mark.usefixtures("needs_pyodide")
@pytest.mark.parametrize("seed", range(2))
def test_only_its_own_restore_changes_what_was_typed(open_page, address, seed):
    rng, typed = Random(seed), {}
    page = open_page(f"{address}/paper/2c-major-index.html")
    blocks = page.locator(".highlight-python")
    numbers = range(min(7, blocks.count()))
    texts = "all => all.map((b) => b.nextSibling.querySelector('textarea')?.value)"
    for step in range(75):
        number = rng.choice(numbers)
        cell = blocks.nth(number).locator("+ .live")
        [action] = rng.choices(["type", "run", "restore", "wait"], [4, 4, 2, 2])
        if step % 25 == 24:
            page.locator(".python-bar button").dispatch_event("click")  # Stop
        elif action == "wait":
            settle(page)
        elif action == "type" or number not in typed:
            area = editor(page, number=number).locator("textarea")
            typed[number] = f"{rng.choice(PROGRAMS)}  # {step}"
            area.fill(typed[number])
        elif action == "run":
            run(cell)
        else:
            button(cell, "Restore").dispatch_event("click")
            del typed[number]
        expected = [typed.get(n) for n in numbers]
        assert blocks.evaluate_all(texts)[: len(numbers)] == expected, step
    settle(page)
    assert blocks.evaluate_all(texts)[: len(numbers)] == expected
    page.reload()
    assert blocks.evaluate_all(texts)[: len(numbers)] == expected


@pytest.mark.usefixtures("needs_pyodide")
def test_the_playground_leaves_typed_text_until_it_is_restored(open_page, address):
    page = open_page(f"{address}/playground.html")
    area, status = page.locator("#typed"), page.locator(".workbench .status")
    page.get_by_label("Square 3, 4:").click()
    area.fill("01\n10")  # while Python starts
    settle(page)
    page.get_by_text("Read it").click()
    expect(status).to_contain_text("maj = 1, ne = 1")
    page.get_by_label("Square 1, 1:").click()
    expect(status).to_contain_text("maj = 0, ne = 0")
    assert area.input_value() == "01\n10"
    button(page, "Restore").click()
    assert area.input_value() == "1 0\n1 0"
