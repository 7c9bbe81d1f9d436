"""A list of works by author and year, as the text cites them."""

from typing import Any

from pybtex.database import Entry
from pybtex.plugin import register_plugin
from pybtex.style.formatting import plain, toplevel
from pybtex.style.formatting.unsrt import dashify
from pybtex.style.sorting import BaseSortingStyle
from pybtex.style.template import field, join, names, optional, sentence, tag, words
from sphinx.application import Sphinx


def _role(entry: Entry) -> str:
    return "author" if "author" in entry.persons else "editor"


class ByAuthorAndYear(BaseSortingStyle):
    def sorting_key(self, entry: Entry) -> Any:
        people = entry.persons[_role(entry)]
        return [str(person).strip("{").lower() for person in people], entry.fields[
            "year"
        ]


class AuthorYear(plain.Style):
    default_name_style = "lastfirst"
    default_sorting_style = ByAuthorAndYear

    def template(self, entry: Entry) -> Any:
        authors = names(_role(entry), sep="; ", sep2=" and ", last_sep=" and ")
        source = tag("em")[optional[field("journal")], optional[field("series")]]
        return toplevel[
            sentence[words[authors, join["(", field("year"), ")"]]],
            self.format_title(entry, "title"),
            sentence[
                words[source, optional[field("volume")]],
                optional[field("pages", apply_func=dashify)],
                optional[words[field("edition"), "edition"]],
                optional[field("publisher")],
            ],
            self.format_web_refs(entry),
        ]

    get_article_template = get_book_template = get_misc_template = template


def setup(app: Sphinx) -> None:
    register_plugin("pybtex.style.formatting", "author-year", AuthorYear)
