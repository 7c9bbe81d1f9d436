"""Programs written for a release still run, and what it stored still opens."""

import json
import pickle
import shutil
from operator import attrgetter
from pkgutil import resolve_name

import pytest

import moonmaj
from promises import record
from promises.comparing import offers_the_same, prints_the_same
from samples import FIGURE_2, RELEASES

pytestmark = [pytest.mark.no_cover, pytest.mark.filterwarnings("ignore:.*not False")]


@pytest.fixture(params=RELEASES, ids=attrgetter("name"))
def release(request):
    return request.param


def recorded(release, name):
    return json.loads((release / f"{name}.json").read_text("utf-8"))


def unpickled(release, name):
    return pickle.loads((release / f"{name}.pickle").read_bytes())


def test_every_name_is_there_with_its_arguments(release):
    for place, then in recorded(release, "names").items():
        now = resolve_name(place)
        assert now is attrgetter(place.replace(":", ".").partition(".")[2])(moonmaj)
        assert offers_the_same(then, record.offered(now)), place
        assert not place.startswith("moonmaj:") or place[8:] in moonmaj.__all__


def test_orders_and_samples_are_the_same(release):
    assert recorded(release, "results").items() <= record.results().items()


def test_commands_keep_their_flags_statuses_and_output(release, cli):
    flags = record.flags()
    for command, then in recorded(release, "flags").items():
        assert set(then) <= set(flags[command]), command
    for command, (status, then) in recorded(release, "outputs").items():
        new_status, now = record.printed(command, release / "grid-1.txt")
        assert new_status == status and prints_the_same(command, then, now), command


def test_pickled_values_open(release):
    then, now = unpickled(release, "values"), record.values()
    assert then == now
    assert list(map(hash, then.values())) == list(map(hash, now.values()))
    assert list(then["Fillings"]) == list(record.F)
    assert moonmaj.psi(then["Filling"]) == then["Trace"].result


def test_pickled_pictures_claims_and_functions_open(release):
    then = unpickled(release, "tools")
    assert all(f is getattr(moonmaj, name) for name, f in then["callables"].items())
    assert [f([3, 1, 4, 2]) for f in then["on words"]] == [4, [3, 4, 1, 2]]
    assert moonmaj.verify(3, 3, claims=then["claims"]).ok
    assert then["picture"].svg().count("<circle") == 4
    assert then["picture"].tikz().count("{1};") == 7
    for old, new in zip(
        then.get("reports", ()), record.tools()["reports"], strict=False
    ):
        assert (old, str(old), repr(old.error)) == (new, str(new), repr(new.error))


@pytest.mark.parametrize("name", ["grid-1.txt", "filling-1.json"])
def test_stored_fillings_open(release, name):
    assert moonmaj.parse((release / name).read_bytes()) == FIGURE_2


def test_a_half_finished_checkpoint_resumes(release, tmp_path):
    path, progress = shutil.copy(release / "checkpoint-1.json", tmp_path), []
    resumed = moonmaj.verify(3, 3, checkpoint=path, progress=progress.append)
    assert resumed == moonmaj.verify(3, 3)
    assert 0 < progress[0].fillings < progress[-1].fillings
