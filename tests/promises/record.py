"""Record what programs and readers can rely on in a release.

With that release on the path: `python record.py FOLDER BUILT_BOOK`.
"""

import inspect
import io
import json
import pickle
import pkgutil
import re
import sys
from contextlib import redirect_stdout
from importlib import import_module
from pathlib import Path
from random import Random

import numpy

import moonmaj
from moonmaj import Filling, Fillings, Moon, partitions
from moonmaj.tools.cli import main

SHAPE = Moon([(2, 3), (2, 3), (1, 5), (1, 6), (1, 6), (1, 6), (2, 4)])
M = Filling(SHAPE, [3, 3, None, 5, 1, 4, 2])
F = Fillings.containing(M)
WIDE = Fillings(Moon([(3, 8)] * 6 + [(1, 10)] * 24), [3] * 10)
COMMANDS = [
    "stats FILE --explain",
    "gf FILE",
    "gf FILE --sums 4,1,1,0,0,0 --product",
    "map psi FILE --trace",
    "map psi FILE --inverse",
    "map f FILE",
    "map g FILE",
    "map phi --word 31422 --as word",
    "map psi --partition 14|26|35 --as partition",
    "list FILE --limit 4",
    "sample FILE -n 3 --seed 7",
    "verify --rows 2 --columns 3 --jobs 1",
]


def parameters(function):
    listed = inspect.signature(function).parameters.values()
    return [f"{p.name} {p.kind.name} {p.default is not p.empty}" for p in listed]


def offered(item):
    """The parameters of a function, or the attributes of a class, if it is ours."""
    if not str(getattr(item, "__module__", "")).startswith("moonmaj"):
        return None
    if inspect.isclass(item):
        members = [name for name in dir(item) if not name.startswith("_")]
        return {"parameters": parameters(item), "members": members}
    return {"parameters": parameters(item)} if inspect.isfunction(item) else None


def names():
    found = [m.name for m in pkgutil.walk_packages(moonmaj.__path__, "moonmaj.")]
    modules = [import_module(name) for name in found if ".tools" not in name]
    return {
        module.__name__: {
            name: offered(item)
            for name, item in vars(module).items()
            if not name.startswith("_")
        }
        for module in [moonmaj, *modules]
    }


def values():
    watched = moonmaj.trace(moonmaj.psi, M)
    return {
        "Moon": SHAPE,
        "Rectangle": moonmaj.Rectangle(1, 2, 3, 4),
        "Filling": M,
        "Fillings": F,
        "Turn": F.turns[1],
        "Graph": moonmaj.to_graph(moonmaj.from_word([2, 1])),
        "Step": watched.steps[2],
        "Trace": watched,
        "Report": moonmaj.search(moonmaj.maj, 2, 2),
        "Claim": moonmaj.Claim("positive", moonmaj.maj),
    }


def tools():
    """Pickled too, but judged by what they do and not by equality."""
    pictures = [
        moonmaj.draw(M, "M", shade=moonmaj.Rectangle(3, 6, 1, 5)),
        moonmaj.draw_arcs([(1, 3), (2, 4)]),
    ]
    public = {name: getattr(moonmaj, name) for name in moonmaj.__all__}
    claims = [*moonmaj.PAPER_CLAIMS, moonmaj.equidistributed(moonmaj.ne, moonmaj.se)]
    return {
        "picture": moonmaj.gallery(pictures),
        "claims": claims,
        "callables": {name: f for name, f in public.items() if callable(f)},
    }


def printed(command, grid):
    with redirect_stdout(io.StringIO()) as output:
        main([str(grid) if word == "FILE" else word for word in command.split()])
    return output.getvalue()


def results(grid):
    seeds = {"int": 5, "Random": Random(5), "NumPy": numpy.random.default_rng(5)}
    commands = [command + form for command in COMMANDS for form in ("", " --json")]
    return {
        **{f"sample {k}": repr(moonmaj.sample(WIDE, rng)) for k, rng in seeds.items()},
        "members": repr([N.ones for N in F]),
        "unrank": repr(moonmaj.unrank(WIDE, 10**12).ones),
        "moons": repr(list(moonmaj.moons_within(3, 3))),
        "fillings": repr(list(moonmaj.fillings_within(2, 2))),
        "sets": repr(list(moonmaj.sets_within(3, 2))),
        "set partitions": repr(list(partitions.set_partitions(5))),
        "matchings": repr(list(partitions.perfect_matchings(4))),
        **{command: printed(command, grid) for command in commands},
    }


def addresses(site):
    """The anchors of each page's own text, less those that Sphinx only numbers."""
    pages = {}
    for path in sorted(site.rglob("*.html")):
        article = re.search("<article.*</article>", path.read_text("utf-8"), re.S)
        if article:
            ids = re.findall(r' id="((?!id\d|index-\d)[^"]*)"', article[0])
            pages[path.relative_to(site).as_posix()] = ids
    return pages


def write_json(path, table):
    lines = (f"{json.dumps(k)}: {json.dumps(v)}" for k, v in table.items())
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    folder, site = map(Path, sys.argv[1:])
    write_json(folder / "names.json", names())
    write_json(folder / "results.json", results(folder / "grid-1.txt"))
    write_json(folder / "addresses.json", addresses(site))
    (folder / "values.pickle").write_bytes(pickle.dumps(values()))
    (folder / "tools.pickle").write_bytes(pickle.dumps(tools()))
