import os
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from filelock import FileLock

from editions.builds import HOME, sphinx
from samples import ROOT


def pytest_xdist_auto_num_workers():
    """One more than the cores, as many tests wait for a browser or a build."""
    return (os.cpu_count() or 1) + 1


@pytest.fixture(scope="session")
def edition(tmp_path_factory):
    """The book is built afresh for a run, once, by the first worker that needs it."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root

    def built(builder, path):
        folder, done = root / path, root / f"{builder}.done"
        with FileLock(root / f"{builder}.lock"):
            if not done.exists():
                run = sphinx(builder, ROOT / "book", folder, f"html_baseurl={HOME}/")
                assert run.returncode == 0, run.stderr
                done.touch()
        return folder

    return built


@pytest.fixture(scope="session")
def site(edition):
    """The web book, in a folder below the root of a static host."""
    return edition("html", "host/some/path")


@pytest.fixture(scope="session")
def pages(site):
    """The text of each page, by its path."""
    paths = sorted(site.rglob("*.html"))
    return {p: p.read_text("utf-8") for p in paths if "_static" not in p.parts}


@pytest.fixture(scope="session")
def page_with(pages):
    """The page on the paper that holds a piece of HTML most often."""

    def found(html):
        chapters = [path for path in pages if path.parent.name == "paper"]
        best = max(chapters, key=lambda path: pages[path].count(html))
        assert html in pages[best]
        return best

    return found


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


class OldHandler(QuietHandler):
    def guess_type(self, path):
        known = path.endswith((".html", ".css", ".js"))
        return super().guess_type(path) if known else "application/octet-stream"


@contextmanager
def serve(site, handler=QuietHandler):
    handler = partial(handler, directory=site.parents[1])
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.parent.name}/{site.name}"
        server.shutdown()


@pytest.fixture(scope="session")
def address(site):
    with serve(site) as url:
        yield url


@pytest.fixture
def old_host(site):
    """The address on a host that knows only the types of HTML, CSS and .js files."""
    with serve(site, OldHandler) as url:
        yield url


@pytest.fixture(scope="module")
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("Chromium is not on the PATH")
    from playwright.sync_api import sync_playwright

    # This reaches workers too, which a page's routes do not.
    no_other_hosts = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    # Each new window would load these parts of Chromium, which cost more than a page.
    unseen = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton"
    flags = [
        no_other_hosts,
        f"--disable-features={unseen},SpareRendererForSitePerProcess",
    ]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def open_page(chromium, site):
    """Opens an address. An error in the console fails the test, unless expected."""
    errors, contexts = [], []

    def opened(url, expected="\0", formulas=False, **options):
        contexts.append(chromium.new_context(**options))
        if not formulas:  # to set them takes longer than most tests do
            nothing = {"body": "", "content_type": "text/javascript"}
            contexts[-1].route("**/mathjax/startup.js*", lambda r: r.fulfill(**nothing))
        page = contexts[-1].new_page()
        page.set_default_timeout(120_000)

        def note(message):
            is_fault = message.type == "error" or message.text.startswith("MathJax:")
            if is_fault and expected not in message.text:
                errors.append(f"{message.text} at {message.location['url']}")

        page.on("console", note)
        page.on("pageerror", errors.append)
        page.goto(url)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def needs_pyodide(site):
    if not (site / "_static/python").exists():
        pytest.skip("Pyodide is absent; install npm and run `make npm`")
