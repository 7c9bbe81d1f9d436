"""The built book in Chromium."""

import inspect

import pytest
from pybtex.database import parse_string

import moonmaj
from docstrings import DOCSTRINGS
from editions.builds import HOME

PHONE = {"viewport": {"width": 360, "height": 740}, "color_scheme": "dark"}
ADD_STEPPER = """notes => {
  const panels = notes.map((note, i) => {
    const panel = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    panel.setAttribute("height", 40 + 20 * i);
    panel.dataset.note = note;
    return panel;
  });
  const strip = moonmaj.element("div", { className: "panels steps" }, ...panels);
  const made = moonmaj.element("div", { id: "made" }, strip);
  document.querySelector("article").prepend(made);
  moonmaj.addSteppers(made);
}"""
PLACES = """stepper => [stepper, ...stepper.querySelectorAll("button, .panels, p")]
  .map((e) => [e.offsetLeft, e.offsetTop, e.offsetWidth, e.offsetHeight])"""
UNFOLD = """async () => {
  const folds = [...document.querySelectorAll("article details:not([open])")];
  const open = (fold, ontoggle) => Object.assign(fold, { open: true, ontoggle });
  await Promise.all(folds.map((fold) => new Promise((done) => open(fold, done))));
  await document.fonts.ready;
}"""
# Each formula that has a symbol outside the box that it stands in.
CUT_OFF = """[...document.querySelectorAll("article .math")]
  .filter((formula) => !formula.closest("table"))
  .filter((formula) => {
    const outer = formula.closest("div, p, h1, h2, h3").getBoundingClientRect();
    return [...formula.querySelectorAll("mjx-c")]
      .map((symbol) => symbol.getBoundingClientRect())
      .some(({ left, right }) => left < outer.left - 2 || right > outer.right + 2);
  })
  .map((formula) => formula.textContent)"""

# How far each block moves from the top of the screen, as the code is hidden and shown.
SWITCH_AT_EACH = """all => all.flatMap((block) => [0, 1].map(() => {
  const top = () => block.getBoundingClientRect().top;
  const bar = document.querySelector(".bd-header-article").offsetHeight;
  scrollBy({ top: top() - bar - 2, behavior: "instant" });
  const before = top();
  switchCode();
  const isAtTheEnd = scrollY + innerHeight >= document.body.scrollHeight - 1;
  return isAtTheEnd || before > bar + 3 ? 0 : Math.abs(top() - before);
}))"""
PALE = """[...document.querySelectorAll("html, body, article *:not(svg *)")]
  .filter((part) => {
    const { color, backgroundColor } = getComputedStyle(part);
    const [ink, paper] = [color, backgroundColor].map((c) => c.match(/[\\d.]+/g));
    const hasText = [...part.childNodes].some((child) => child.data?.trim());
    const isDark = paper.length === 3 && paper[1] < 200;
    return part.checkVisibility() && (isDark || (hasText && ink[1] > 140));
  })
  .map((part) => `${part.tagName}.${part.className}`)"""
NO_STORAGE = """for (const name of ["localStorage", "sessionStorage"])
  Object.defineProperty(window, name, { configurable: true, get() { throw 0; } })"""


def test_every_page_works_from_a_folder_on_a_dark_phone(open_page, site, pages):
    page = open_page("about:blank", formulas=True, **PHONE)
    for path in pages:
        page.goto(path.as_uri())
        page.evaluate("moonmaj.typeset")
        page.evaluate(UNFOLD)
        formulas = page.locator("article .math").count()
        assert page.locator("article .math mjx-container").count() == formulas
        assert page.locator("mjx-merror, mjx-mtext[style*=red]").count() == 0, path
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
        assert page.evaluate(CUT_OFF) == [], path
        assert page.locator(".panels svg:not([aria-label])").count() == 0
    page.goto((site / "index.html").as_uri())
    ink = page.locator(".panels text").first.evaluate("e => getComputedStyle(e).fill")
    assert int(ink.removeprefix("rgb(").split(",")[0]) > 180


def test_a_wide_system_font_for_mathml_does_not_widen_the_page(open_page, page_with):
    page = open_page(page_with('class="math ').as_uri(), formulas=True, **PHONE)
    page.evaluate("moonmaj.typeset")
    page.add_style_tag(content="mjx-assistive-mml math { font-size: 400px }")
    assert page.locator("mjx-assistive-mml math").count() > 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_formulas_fit_again_when_the_window_narrows(open_page, page_with):
    page = open_page(page_with(r"\[").as_uri(), formulas=True)
    page.evaluate("moonmaj.typeset")
    page.evaluate(UNFOLD)
    assert page.evaluate(CUT_OFF) == []
    page.set_viewport_size(PHONE["viewport"])
    page.wait_for_function(f"{CUT_OFF}.length === 0", polling=500)
    assert page.locator("div.math mjx-linebox").count() > 0


def test_the_stepper(open_page, page_with):
    page = open_page(page_with('class="panels steps"').as_uri())
    stepper = page.locator(".stepper:visible").first
    notes = stepper.locator("svg").evaluate_all("all => all.map(e => e.dataset.note)")
    last, status = len(notes) - 1, stepper.locator(".status")
    stepper.get_by_role("button", name="Next").click()
    assert status.text_content() == f"Step 1 of {last}: {notes[1]}"
    page.keyboard.press("ArrowLeft")
    assert status.text_content().startswith("Step 0 ")
    page.keyboard.press("End")
    stepper.get_by_role("button", name="Back").click()
    assert status.text_content().startswith(f"Step {last - 1} ")
    assert stepper.locator("svg:visible").count() == 1
    stepper.get_by_role("button", name="Show all").click()
    assert stepper.locator("svg:visible").count() == len(notes)


def test_a_stepper_keeps_still_whatever_its_notes(open_page, site):
    page = open_page((site / "index.html").as_uri(), **PHONE)
    notes = ["Short.", "The pointer finds a 1 further left, and moves it. " * 4, "<b>"]
    page.evaluate(ADD_STEPPER, notes)
    page.evaluate("document.fonts.ready.then(() => null)")
    stepper, places = page.locator("#made .stepper"), []
    for note in notes:
        assert stepper.locator(".status").text_content().endswith(note)
        places.append(stepper.evaluate(PLACES))
        stepper.press("ArrowRight")
    assert places == [places[0]] * len(notes)


def test_without_scripts_a_trace_is_a_strip(open_page, page_with):
    url = page_with('class="panels steps"').as_uri()
    strip = open_page(url, java_script_enabled=False).locator(".steps:visible").first
    assert strip.locator("svg:visible").count() == strip.locator("svg").count() > 1


@pytest.mark.parametrize("from_folder", [True, False])
def test_one_switch_folds_the_chunks_on_every_page(
    open_page, site, address, from_folder
):
    root = site.as_uri() if from_folder else address
    page = open_page(f"{root}/paper/5d-moving-columns.html")
    code = page.locator(".chunk pre:visible, .code-note:visible")
    results = page.locator(".highlight-python:visible, .picture:visible")
    shown = results.count()
    assert code.count() > 0 == page.locator(".set-up pre:visible").count()
    page.get_by_role("button", name="Hide code").click()
    assert (code.count(), results.count()) == (0, shown)

    page.goto(f"{root}/paper/5b-gamma.html")
    assert code.count() == 0
    page.locator(".chunk-heading").first.click()
    assert code.count() == 1
    page.get_by_role("button", name="Swap two 1s").press("Enter")
    assert code.count() == 2
    page.goto(f"{root}/paper/5e-psi.html#chunk-psi-there-and-back-1")
    assert code.count() == 1
    page.get_by_role("button", name="Show code").click()
    page.goto(f"{root}/paper/5b-gamma.html")
    assert code.count() > 5


def test_a_chunk_shows_the_first_line_of_a_docstring_and_then_all(open_page, site):
    page = open_page((site / "paper/5e-psi.html").as_uri())
    code = page.locator("#chunk-psi-there-and-back-1 pre")
    first, *_, last = DOCSTRINGS["psi"].splitlines()
    assert f'"""{first}"""' in code.inner_text() and last not in code.inner_text()
    code.get_by_role("button").click()
    assert inspect.getsource(moonmaj.psi) in code.inner_text()


def test_the_bibtex_is_copied_with_the_address_of_the_book(open_page, address):
    allowed = ["clipboard-read", "clipboard-write"]
    page = open_page(f"{address}/reference/citing.html", permissions=allowed)
    page.get_by_role("button", name="Copy BibTeX").click()
    page.get_by_text("Copied.").wait_for()
    paper, book = parse_string(
        page.evaluate("navigator.clipboard.readText()"), "bibtex"
    ).entries.values()
    assert "0902.3637" in paper.fields["url"] and HOME in book.fields["howpublished"]


def test_the_drawer_closes_when_a_section_is_chosen(open_page, site):
    page = open_page((site / "index.html").as_uri(), **PHONE)
    page.locator("button.secondary-toggle:visible").first.click()
    page.locator("dialog[open] a[href='#this-book']").click()
    assert page.locator("dialog[open]").count() == 0


@pytest.mark.parametrize("name", ["2c-major-index", "5d-moving-columns"])
def test_the_switch_holds_the_first_block_on_the_screen_still(open_page, site, name):
    page = open_page((site / f"paper/{name}.html").as_uri())
    blocks = ".statement, .chunk, .picture, section > p, .proof > p"
    moves = page.locator(f"article :is({blocks}):visible").evaluate_all(SWITCH_AT_EACH)
    assert len(moves) > 50 and max(moves) < 2
    switch, before = page.locator(".btn-code-switch"), page.evaluate("scrollY")
    switch.focus()
    page.wait_for_timeout(300)  # in which a smooth scroll would have begun
    assert page.evaluate("scrollY") == before > 0


def test_a_page_prints_dark_on_white_from_the_dark_theme(open_page, site):
    page = open_page("about:blank", **PHONE)
    page.emulate_media(media="print")
    for name in "paper/4b-insertion", "reference/api", "reference/citing":
        page.goto((site / f"{name}.html").as_uri())
        assert page.evaluate(PALE) == []


def test_the_search_and_the_drawer_work_without_storage(open_page, address):
    page = open_page("about:blank", **PHONE)
    page.add_init_script(NO_STORAGE)
    page.goto(f"{address}/search.html?q=Lemma+5.2")
    page.locator("#search-results li a").first.click()
    page.get_by_role("button", name="Hide code").click()
    page.locator("button.primary-toggle:visible").first.click()
    page.locator("dialog[open]").wait_for()
