"""The words of a paragraph, as Jupyter's Markdown."""

import re
from dataclasses import dataclass, field
from urllib.parse import urljoin, urlsplit

from docutils import nodes

from notebooks.macros import Macros, expand


def escape(text: str) -> str:
    text = re.sub(r"[\\`*_\[\]|~]", r"\\\g<0>", text.replace("\n", " "))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("$", r"\\$")


@dataclass
class Inline:
    macros: Macros
    address: str  # of the web page, if the book knows its host
    cited: set[str] = field(default_factory=set)

    def formula(self, node: nodes.Element) -> str:
        """On one line, or a quotation's `>` would become part of it."""
        return " ".join(expand(node.astext(), self.macros).split())

    def words(self, node: nodes.Element) -> str:
        return "".join(map(self._word, node.children))

    def _word(self, node: nodes.Node) -> str:
        match node:
            case nodes.Text():
                return escape(node.astext())
            case nodes.math():
                return f"${self.formula(node)}$"
            case nodes.literal():
                code = node.astext().replace("\n", " ")
                return f"`` {code} ``" if "`" in code else f"`{code}`"
            case nodes.strong():
                return f"**{self.words(node)}**"
            case nodes.emphasis():
                return f"*{self.words(node)}*"
            case nodes.reference():
                return self._link(node)
            case nodes.raw():
                return node.astext() if node["format"] == "html" else ""
        return self.words(node)

    def _link(self, link: nodes.reference) -> str:
        """A downloaded file has no neighbours, so only a full address is a link."""
        text = self.words(link)
        uri = urljoin(self.address, link.get("refuri") or f"#{link.get('refid', '')}")
        if "bibliography" in uri and "reftitle" in link:
            self.cited.add(link["reftitle"])
        return f"[{text}](<{uri}>)" if urlsplit(uri).scheme else text
