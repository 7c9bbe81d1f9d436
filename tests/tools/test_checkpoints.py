"""A checkpoint resumes the same computation, and no other."""

import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from moonmaj import PAPER_CLAIMS, Claim, maj, search, verify
from moonmaj.evidence.search import as_claim
from moonmaj.tools.runs.fingerprints import fingerprint

PRELUDE = """\
import dataclasses, enum, fractions, functools, operator, re, sys
import numpy
from moonmaj import *
"""
# Each program makes a claim, and each is another computation if 101 becomes 202.
PROGRAMS = {
    "a constant": "claim = lambda M: maj(M) < 101",
    "a global": "r = 101\nclaim = lambda M: maj(M) < r",
    "a default": "claim = lambda M, r=101: maj(M) < r",
    "a keyword's default": "claim = lambda M, *, r=101: maj(M) < r",
    "a closure": "claim = (lambda r: lambda M: maj(M) < r)(101)",
    "a partial": "claim = functools.partial(lambda r, M: maj(M) < r, 101)",
    "its keyword": "claim = functools.partial(lambda M, r: maj(M) < r, r=101)",
    "a helper": "def f(M): return 101\nclaim = lambda M: f(M) > 0",
    "recursion": "def f(n): return n and g(n)\ndef g(n): return f(0) + 101\n"
    "claim = lambda M: f(1) > 0",
    "a cache": "@functools.cache\ndef f(M): return 101\nclaim = lambda M: f(M) > 0",
    "a wrapper": "@functools.wraps(maj)\ndef claim(M): return maj(M) < 101",
    "a comprehension": "r = 101\nclaim = lambda M: all(s < r for s in M.sums)",
    "an attribute": "def claim(M): return maj(M) < claim.r\nclaim.r = 101",
    "a statistic": "claim = equidistributed(lambda M: maj(M) % 101, ne)",
    "a lift": "claim = equidistributed(lift(lambda w: words.maj(w) % 101), ne)",
    "applies_to": "claim = Claim('c', bool, applies_to=lambda S: S.width < 101)",
    "a set of strings": "s = {'a', 'b', 'c', '101'}\nclaim = lambda M: 'a' in s",
    "a dict of functions": "d = {'f': lambda: 101}\nclaim = lambda M: d['f']() > 0",
    "an array": "a = numpy.full(5000, 7)\na[2500] = 101\nclaim = lambda M: a.all()",
    "a fraction": "x = fractions.Fraction(101, 3)\nclaim = lambda M: x > 0",
    "a pattern": "p = re.compile('101')\nclaim = lambda M: not p.match(str(M))",
    "a shape": "S = Moon([(1, 101)])\nclaim = lambda M: M.shape.width < S.width",
    "printing": "claim = lambda M: not print(101, end='', file=sys.stderr)",
    "a method": "class C:\n def f(self, M): return self.g > 0\n @property\n"
    " def g(self): return 101\nclaim = C().f",
    "a base class": "class B:\n @staticmethod\n def f(): return 101\nclass C(B):\n"
    " @functools.cached_property\n def g(self): return self.f()\n"
    "claim = lambda M: C().g > 0",
    "an object": "@dataclasses.dataclass\nclass C:\n r: int\n"
    " def __call__(self, M): return self.r > 0\nclaim = C(101)",
    "an enum": "E = enum.Enum('E', {'A': 101})\nclaim = lambda M: E.A.value > 0",
    "a module": "import helpers as h\nclaim = lambda M: h.f() > 0",
    "a module as a value": "import helpers as h\n"
    "claim = lambda M: getattr(h, 'f')() > 0",
}
IN_A_NEW_PROCESS = """
import json, sys
from moonmaj import verify
for number, program in enumerate(json.load(sys.stdin)):
    exec(program, names := {"__name__": "__main__"})
    try:
        report = verify(1, 2, claims=names["claim"], checkpoint=f"{number}.json")
        print(report.ok and ("resumed" if "resumed" in str(report) else "afresh"))
    except ValueError as error:
        print("refused" if "another claim" in str(error) else error)
"""


def outcomes(folder, programs, seed):
    run = subprocess.run(
        [sys.executable, "-B", "-c", IN_A_NEW_PROCESS],
        input=json.dumps([PRELUDE + program for program in programs.values()]),
        env=os.environ | {"PYTHONHASHSEED": str(seed)},
        cwd=folder,
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    return dict(zip(programs, run.stdout.splitlines(), strict=True))


def test_a_new_process_resumes_unless_the_claim_has_changed(tmp_path):
    programs = PROGRAMS | {
        "a local import": "def claim(M):\n from helpers import f\n return f() > 0"
    }
    helpers = tmp_path / "helpers.py"
    helpers.write_text("def f(): return 101")
    assert outcomes(tmp_path, programs, 1) == dict.fromkeys(programs, "afresh")

    helpers.write_text('# A comment.\ndef f():\n    """A docstring."""\n    return 101')
    moved = {name: f"\n# A comment.\n{text}" for name, text in programs.items()}
    assert outcomes(tmp_path, moved, 2) == dict.fromkeys(programs, "resumed")

    saved = {path: path.read_bytes() for path in tmp_path.glob("*.json")}
    helpers.write_text("def f(): return 202")
    changed = {name: text.replace("101", "202") for name, text in programs.items()}
    assert outcomes(tmp_path, changed, 1) == dict.fromkeys(programs, "refused")
    assert saved == {path: path.read_bytes() for path in saved}


def fingerprint_of(program):
    exec(PRELUDE + program, names := {"__name__": "__main__"})
    return fingerprint(as_claim(names["claim"]))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("lambda M: ne(psi(M)) == maj(M)", "lambda M: ne(M) == maj(M)"),
        ("lambda M: words.des(M) > 0", "lambda M: des(M) > 0"),
        ("lambda M: M.ones == 1", "lambda M: M.sums == 1"),
        ("lambda M: M == 1", "lambda M: M == True"),
        ("lambda M: M < 1", "lambda M: M <= 1"),
        ("Claim('c', bool)", "Claim('c', bool, True)"),
        ("operator.attrgetter('a')", "operator.attrgetter('b')"),
        ("functools.partial(min, 1)", "functools.partial(max, 1)"),
        ("PAPER_CLAIMS[0]", "Claim(PAPER_CLAIMS[0].name, bool)"),
        *(
            (f"0\n{text}", f"0\n{text}".replace("101", "202"))
            for text in PROGRAMS.values()
            if "helpers" not in text
        ),
    ],
)
def test_different_claims_have_different_fingerprints(one, other):
    first, again, second = (fingerprint_of(f"claim = {c}") for c in (one, one, other))
    assert first == again != second


def test_an_installed_package_is_known_by_its_source(tmp_path):
    module = tmp_path / "site-packages/mine/__init__.py"
    module.parent.mkdir(parents=True)
    program = "sys.path.append('site-packages')\nfrom mine import claim"
    for bound, expected in (9, "afresh"), (9, "resumed"), (0, "refused"):
        module.write_text(f"def claim(M): return len(M.ones) < {bound}")
        assert outcomes(tmp_path, {"": program}, 0) == {"": expected}


@pytest.mark.parametrize(
    "program",
    [
        "claim = lambda M: eval('True')",
        "claim = lambda M: globals()['x']",
        "import importlib\nclaim = lambda M: importlib.import_module('x').y",
        "g = (x for x in 'ab')\nclaim = lambda M: next(g) > ''",
        "import threading\nlock = threading.Lock()\nclaim = lambda M: lock.locked()",
        "ring = []\nring.append(ring)\nclaim = lambda M: bool(ring)",
        "claim = functools.partial(bool)\nclaim.__module__ = 'mine'",
    ],
)
def test_what_cannot_be_followed_is_refused_at_the_start(program, tmp_path):
    exec(PRELUDE + program, names := {"__name__": "__main__"})
    with pytest.raises(ValueError, match="could not tell whether"):
        verify(1, 1, claims=names["claim"], checkpoint=tmp_path / "run.json")
    assert not os.listdir(tmp_path)


def test_another_number_of_claims_is_refused(tmp_path):
    verify(1, 1, claims=PAPER_CLAIMS[:2], checkpoint=tmp_path / "run.json")
    with pytest.raises(ValueError, match="other claims"):
        verify(1, 1, claims=PAPER_CLAIMS[0], checkpoint=tmp_path / "run.json")


def write_version_1(path, name, shapes, fillings, cases):
    run = {"rows": 2, "columns": 2, "empty_rows": True, "claims": [name]}
    done = {"shapes": shapes, "fillings": fillings, "cases": {name: cases}}
    content = {"format": "moonmaj checkpoint", "version": 1, "run": run, "done": done}
    content["sha256"] = hashlib.sha256(json.dumps([run, done]).encode()).hexdigest()
    Path(path).write_text(json.dumps(content))


def test_the_names_in_version_1_are_trusted_once(tmp_path):
    def run(name, bound):
        claim = Claim(name, lambda M: maj(M) < bound, False, lambda S: S.is_rectangle)
        return verify(2, 2, claims=claim, checkpoint=tmp_path / "run.json")

    write_version_1(tmp_path / "run.json", "<f at 0x7f01>", 8, 42, 18)
    with pytest.raises(ValueError, match="other claims"):
        run("another", 2)
    report = run("<f>", 2)
    assert (report.resumed, report.fillings, report.passed_over) == (True, 18, (4, 24))
    assert run("<f>", 2) == report
    with pytest.raises(ValueError, match="another claim"):
        run("<f>", 1)


def test_version_1_no_longer_counts_a_filling_that_a_lemma_skips(tmp_path):
    lemma = PAPER_CLAIMS[6]
    write_version_1(tmp_path / "run.json", lemma.name, 8, 42, 30)
    report = verify(2, 2, claims=lemma, checkpoint=tmp_path / "run.json")
    assert report.resumed and report == search(lemma, 2, 2)
    assert "The run was resumed from a checkpoint." in str(report)


def test_a_counterexample_says_that_its_run_was_resumed(tmp_path):
    def run():
        return verify(4, 3, claims=lambda M: maj(M) < 5, checkpoint=tmp_path / "c")

    first, second = run(), run()
    assert first == second and not first
    assert str(second) == f"{first}\n# The run was resumed from a checkpoint."
