"""A name in code links to its definition, and to nothing else."""

import re
from html import unescape

import pytest

from literate.chapters import fences
from pages.library import Library
from pages.names import uses_in_module, uses_in_session
from samples import ROOT

SOURCES = {
    "p/__init__.py": "from . import words\nfrom .core import maj, Box\n__all__=['maj']",
    "p/words.py": "from .core import word_maj as maj",
    "p/core.py": "def maj(): ...\ndef word_maj(): ...\nclass Box:\n  size: int",
}


def in_sessions(*sessions):
    library, scope = Library(SOURCES), {}
    texts = (re.sub("(?m)^", ">>> ", session) for session in sessions)
    uses = [list(uses_in_session(library, text, scope)) for text in texts]
    return [use.definition.name for use in uses[-1]]


@pytest.mark.parametrize(
    ("above", "code", "expected"),
    [
        ("from p import maj", "maj()", ["maj"]),
        ("from p import *", "maj(Box)", ["maj"]),
        ("from p import maj\nfrom p.words import maj", "maj()", ["word_maj"]),
        ("from p import maj, words", "words.maj(maj)", ["word_maj", "maj"]),
        ("import p.core", "p.Box.size", ["Box.size", "Box"]),
        ("0", "from p.words import maj as m", ["word_maj"]),
        ("0", "maj()", []),
        ("from p import maj\nmaj = 3", "maj", []),
        ("from p import maj\nfrom math import *", "maj", []),
        ("from p import maj\nfrom other import maj", "maj", []),
        ("from p import maj", "f(x.maj, 'maj', maj=1)  # maj", []),
        ("from p import maj", "for maj in x: maj", []),
        ("from p import maj", "[maj for maj in x], lambda maj: maj", []),
    ],
)
def test_names_in_sessions(above, code, expected):
    assert in_sessions(above, code) == expected


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("def f(): return maj", ["maj"]),
        ("def f(maj): return maj", []),
        ("def f(maj=maj): return maj", ["maj"]),
        ("def f():\n  g(maj)\n  maj = 1", []),
        ("def f(maj):\n  def g(): return maj", []),
        ("def f():\n  try: 0\n  except E as maj: maj", []),
        ("def f(x):\n  match x:\n    case [*maj]: maj", []),
        ("def f():\n  from .words import maj\n  maj", ["word_maj", "word_maj"]),
        ("def f(box: Box): return box.size", ["Box", "Box.size"]),
        ("def f(box: Box):\n  box = 1\n  box.size", ["Box"]),
        ("class C:\n  def maj(self): maj(self.maj)\n  x = maj", ["maj", "C.maj"]),
    ],
)
def test_names_in_modules(code, expected):
    library = Library(SOURCES | {"p/m.py": f"from .core import maj, Box\n{code}"})
    uses = [use for use in uses_in_module(library, "p.m") if use.line > 1]
    assert [use.definition.name for use in uses] == expected


def text(html):
    return unescape(re.sub("<[^>]*>", "", html))


def test_each_link_leads_to_a_chunk_that_defines_its_name(pages):
    sources = "".join(p.read_text("utf-8") for p in (ROOT / "book").rglob("*.md"))
    renamed = re.findall(r"(\w+) as (\w+)", sources)
    kinds = set()
    for path, html in pages.items():
        links = re.findall(
            r'<a href="([^#]*)#([^"]*)"[^>]* class="name">(.*?)</a>', html
        )
        for page, anchor, token in links:
            name = text(token).removeprefix("@")
            target = pages[(path.parent / page).resolve() if page else path]
            chunk = text(target.partition(f'id="{anchor}"')[2].partition("</pre>")[0])
            if anchor.startswith("moonmaj."):
                kinds.add("entry")
                assert anchor.endswith(f".{name}")
            elif name.startswith("⟨"):
                kinds.add("chunk")
                assert f"{name} ≡".replace("’", "'") in chunk.replace("’", "'")
            else:
                kinds.add("name")
                names = "|".join([name, *(old for old, new in renamed if new == name)])
                pattern = rf"(def|class) ({names})\b|\b({names})(: |(, \w+)* = )"
                assert re.search(pattern, chunk), (path, name, anchor)
    assert kinds == {"entry", "chunk", "name"}


def test_links_leave_the_text_of_an_example_as_it_is(site, pages):
    chapters = list((ROOT / "book/paper").glob("*.md"))
    for chapter in chapters:
        html = pages[site / "paper" / f"{chapter.stem}.html"]
        shown = re.findall(r'"highlight-python.*?<pre>(.*?)</pre>', html, re.S)
        written = [fence.body for fence in fences(chapter) if fence.info == "python"]
        assert list(map(text, shown)) == written
    assert chapters


def test_a_link_opens_the_fold_around_its_target(open_page, page_with):
    page = open_page(page_with("chunk-links").as_uri())
    link = page.locator('pre a[href^="#chunk"]:visible').first
    target = page.locator(link.get_attribute("href"))
    target.evaluate(
        """chunk => {
          const fold = moonmaj.element("details", { id: "fold" });
          chunk.replaceWith(fold);
          fold.append(chunk);
        }"""
    )
    for _ in "the first time", "with the anchor already in the address":
        page.locator("#fold").evaluate("fold => fold.open = false")
        assert not target.is_visible()
        link.click()
        target.wait_for()


def test_a_selection_can_begin_on_a_name(open_page, page_with):
    url = page_with("chunk-links").as_uri()
    page = open_page(url, reduced_motion="reduce")
    page.evaluate("moonmaj.typeset.then(() => document.fonts.ready).then(() => null)")
    link = page.locator(".chunk pre a:visible").first
    link.hover(position={"x": 1, "y": 6})
    box = link.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] + 30, box["y"] + 6, steps=4)
    page.mouse.up()
    assert page.evaluate("getSelection().toString()").startswith(link.text_content())
    assert (page.url, bool(link.get_attribute("href"))) == (url, True)
