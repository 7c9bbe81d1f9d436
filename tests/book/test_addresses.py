"""An address of an earlier release leads to the same place."""

import json

import pytest

from samples import RELEASES
from web.addresses import MOVED


def destination(page, anchor):
    page = MOVED.get(page, page)
    while new := MOVED.get(f"{page}#{anchor}"):
        new_page, _, anchor = new.partition("#")
        page = new_page or page
    return page, anchor


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_every_old_anchor_has_a_place(site, pages, release):
    addresses = json.loads((release / "addresses.json").read_text())
    lost = []
    for name, anchors in addresses.items():
        assert (site / name).exists()
        for anchor in anchors:
            page, new = destination(name.removesuffix(".html"), anchor)
            if f' id="{new}"' not in pages[site / f"{page}.html"]:
                lost.append(f"{page}#{new}")
    assert lost == []


@pytest.mark.parametrize("from_folder", [True, False])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("4-product.html#theorem-4-1", "paper/4a-product.html#theorem-4-1"),
        ("api.html#moonmaj.psi", "reference/api.html#moonmaj.psi"),
        (
            "fast.html#chunk-fast-statistics-count-the-chains-2",
            "beyond/06-fast.html#chunk-sweeps-count-the-chains-1",
        ),
        (
            "5-psi.html#chunk-moon-bijection-there-and-back-1",
            "paper/5e-psi.html#chunk-psi-there-and-back-1",
        ),
    ],
)
def test_a_browser_follows(open_page, site, address, from_folder, old, new):
    root = site.as_uri() if from_folder else address
    page = open_page("about:blank")
    page.goto(f"{root}/{old}", wait_until="commit")
    page.wait_for_function("url => location.href === url", arg=f"{root}/{new}")
    page.locator(":target").wait_for(state="attached")
