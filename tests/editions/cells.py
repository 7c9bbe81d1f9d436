"""What a reader does to the live examples of a page."""

from playwright.sync_api import expect

expect.set_options(timeout=60_000)


def editor(page, text="", number=0):
    """The live part of an example that holds this text."""
    block = page.locator(".highlight-python", has_text=text).nth(number)
    block.locator(".open-cell").dispatch_event("click")
    return block.locator("+ .live")


def run(cell, source=None):
    if source is not None:
        cell.locator("textarea").fill(source)
    cell.locator("textarea").press("Shift+Enter")


def button(part, name):
    return part.get_by_role("button", name=name, exact=True)


def settle(page):
    button(page, "Stop").wait_for(state="hidden")


def bring_up_to_date(page):
    """Ask for each search that was passed over, from the top down."""
    page.locator("article details").evaluate_all("all => all.map((d) => d.open = true)")
    while (waiting := button(page, "Bring up to date")).count():
        waiting.first.click()
        settle(page)
