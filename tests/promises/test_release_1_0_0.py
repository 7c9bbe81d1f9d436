"""Programs written for 1.0.0 still run, and what it stored still opens."""

import json
import pickle
import shutil
from importlib import import_module

import pytest

import moonmaj
from promises import record
from samples import FIGURE_2, RELEASE_1_0_0

NAMES = json.loads((RELEASE_1_0_0 / "names.json").read_text())


def unpickled(name):
    return pickle.loads((RELEASE_1_0_0 / name).read_bytes())


@pytest.mark.parametrize("path", NAMES)
def test_every_name_is_there_with_its_arguments(path):
    module = import_module(path)
    assert path == "moonmaj" or module is getattr(moonmaj, path.split(".")[1])
    for name, then in NAMES[path].items():
        now = record.offered(getattr(module, name))
        if then:
            kept = len(then["parameters"])
            assert now["parameters"][:kept] == then["parameters"], name
            assert all(p.endswith("True") for p in now["parameters"][kept:]), name
            assert set(then.get("members", ())) <= set(now.get("members", ())), name


def test_orders_samples_and_output_are_the_same(cli):
    then = json.loads((RELEASE_1_0_0 / "results.json").read_text())
    assert record.results(RELEASE_1_0_0 / "grid-1.txt") == then


def test_pickled_values_open():
    then, now = unpickled("values.pickle"), record.values()
    assert then == now
    assert list(map(hash, then.values())) == list(map(hash, now.values()))
    assert list(then["Fillings"]) == list(record.F)
    assert moonmaj.psi(then["Filling"]) == then["Trace"].result


def test_pickled_pictures_claims_and_functions_open():
    then = unpickled("tools.pickle")
    assert all(f is getattr(moonmaj, name) for name, f in then["callables"].items())
    assert moonmaj.verify(2, 3, claims=then["claims"]).ok
    assert then["picture"].svg().count("<circle") == 4
    assert then["picture"].tikz().count("{1};") == 7


@pytest.mark.parametrize("name", ["grid-1.txt", "filling-1.json"])
def test_stored_fillings_open(name):
    assert moonmaj.parse((RELEASE_1_0_0 / name).read_bytes()) == FIGURE_2


def test_a_half_finished_checkpoint_resumes(tmp_path):
    path, progress = shutil.copy(RELEASE_1_0_0 / "checkpoint-1.json", tmp_path), []
    resumed = moonmaj.verify(3, 3, checkpoint=path, progress=progress.append)
    assert resumed == moonmaj.verify(3, 3)
    assert 0 < progress[0].fillings < progress[-1].fillings
