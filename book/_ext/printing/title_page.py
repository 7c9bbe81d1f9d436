"""The title page, which names this book and the paper as CITATION.cff does."""

from pathlib import Path

from jinja2 import Template
from yaml import safe_load

from moonmaj import Filling, Moon, draw, ne_chains
from moonmaj.tools.drawing.tikz import tex_text

CITATION = safe_load((Path(__file__).parents[3] / "CITATION.cff").read_text("utf-8"))
TITLE = CITATION["title"]


def latex(template: str, address: str) -> str:
    paper = CITATION["preferred-citation"]
    name, _, subject = TITLE.partition(": ")
    *others, last = (
        f"{author['given-names']} {author['family-names']}".replace(" ", "~")
        for author in paper["authors"]
    )
    moon = Moon([(2, 3), (2, 3), (1, 5), (1, 6), (1, 6), (1, 6), (2, 4)])
    filling = Filling(moon, [3, 3, None, 5, 1, 4, 2])
    return Template(
        template, variable_start_string="<<", variable_end_string=">>"
    ).render(
        picture=draw(filling, chains=ne_chains(filling)).tikz(),
        paper=tex_text(paper["title"]),
        authors=f"{', '.join(others)} and {last}",
        year=paper["year"],
        url=paper["url"],
        name=name,
        subject=subject.capitalize(),
        version=CITATION["version"],
        released=CITATION["date-released"].year,
        address=rf"\url{{{address}}}" if address else "",
    )
