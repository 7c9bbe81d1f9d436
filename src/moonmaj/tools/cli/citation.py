"""BibTeX for the paper, and for the very copy of this software that is running."""

import json
import re
from importlib.metadata import distributions
from pathlib import Path
from urllib.parse import urlsplit

from ...base.version import __version__

# The standard styles print `howpublished` and `note`, but no `eprint` or `url`.
PAPER = r"""@misc{ChenPoznanovicYanYang2009,
  author = {Chen, William Y. C. and Poznanovi{\'c}, Svetlana and
            Yan, Catherine H. and Yang, Arthur L. B.},
  title = {Major Index for 01-Fillings of Moon Polyominoes},
  year = {2009},
  howpublished = {arXiv:0902.3637},
  url = {https://arxiv.org/abs/0902.3637},
}"""
SOFTWARE = {
    "author": "{The moonmaj project}",
    "title": "{moonmaj}: the major index of 01-fillings of moon polyominoes",
    "year": "2026",
}
# For a document that loads neither `url` nor `hyperref`.
DEFINE_URL = r'@preamble{"\providecommand{\url}[1]{\texttt{\detokenize{#1}}}"}'

# Nothing that TeX would act on, and no user name or password.
PLAIN_ADDRESS = re.compile(r"https://[\w.-]+(:[0-9]+)?(/[\w.~+/-]*)?", re.ASCII)


def web_address(url: str) -> str:
    """An https address without its user, password and query. Any other gives ""."""
    parts = urlsplit(url)
    address = f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}"
    return address if PLAIN_ADDRESS.fullmatch(address) else ""


def origin() -> tuple[str, str]:
    """The commit and the web address that pip recorded for a git install."""
    running = Path(__file__).resolve().parents[2]
    for installed in distributions(name="moonmaj"):
        if Path(str(installed.locate_file("moonmaj"))).resolve() != running:
            continue
        try:
            record = json.loads(installed.read_text("direct_url.json") or "")
            commit = record["vcs_info"]["commit_id"]
            if re.fullmatch("[0-9a-f]{7,64}", commit):
                return commit, web_address(str(record["url"]))
        except (ValueError, LookupError, TypeError):
            pass
    return "", ""


def bibtex(site: str = "") -> str:
    commit, repository = origin()
    address = site or repository
    fields = SOFTWARE | ({"howpublished": rf"\url{{{address}}}"} if address else {})
    fields["note"] = f"Software and book, version {__version__}"
    if commit:  # TeX cannot break so long a word, so it gets a line of its own
        fields["note"] += rf",\newline commit {commit}"
    lines = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items())
    entries = [PAPER, f"@misc{{moonmaj,\n{lines}}}"]
    return "\n\n".join([*entries, DEFINE_URL] if address else entries)
