import os
import sys
from pathlib import Path

import pytest

try:
    from hypothesis import HealthCheck, settings

    from moonmaj.tools.cli import main
except ModuleNotFoundError as error:
    raise SystemExit(f"{error}. Run `make test`, which installs it.") from None

collect_ignore = ["editions"]  # unless asked for by name, as `make test-editions` does
# The processes that tests start must import this folder's code too.
os.environ["PYTHONPATH"] = os.pathsep.join(
    filter(None, [str(Path(__file__).parents[1] / "src"), os.getenv("PYTHONPATH")])
)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """The longest files go first, so that the workers finish together."""
    longest = "test_live", "test_print", "test_bijections"
    items.sort(key=lambda item: item.path.stem not in longest)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Where everything has been installed, a skipped test is a failure."""
    report = yield
    if report.skipped and os.environ.get("MOONMAJ_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", str(report.longrepr)
    return report


@pytest.hookimpl(wrapper=True)
def pytest_pyfunc_call(pyfuncitem):
    """In a worker of xdist, pytest-cov pauses only one of its two tracers."""
    tracer = sys.gettrace()
    sys.settrace(None if pyfuncitem.get_closest_marker("no_cover") else tracer)
    try:
        return (yield)
    finally:
        sys.settrace(tracer)


@pytest.fixture
def cli(capsys, monkeypatch, tmp_path):
    """Runs the command in a scratch folder, and gives its status, output and errors."""
    monkeypatch.chdir(tmp_path)
    digits = sys.get_int_max_str_digits()

    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    yield run
    sys.set_int_max_str_digits(digits)


@pytest.fixture
def installed():
    """An environment in which `moonmaj` and `python` are this installation's."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return os.environ | {"PATH": path}


@pytest.fixture(scope="session")
def dask_cluster():
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
    ) as cluster:
        yield cluster
