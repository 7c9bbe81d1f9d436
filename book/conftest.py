"""Run the `>>>` sessions of the chapters as tests."""

try:
    from sybil import Sybil
    from sybil.parsers.myst import PythonCodeBlockParser
except ModuleNotFoundError as error:
    advice = "Run `make examples` or `make test`, which install it"
    raise SystemExit(f"{error}. {advice}.") from None

SESSIONS = Sybil([PythonCodeBlockParser()], patterns=["*.md"])
pytest_collect_file = SESSIONS.pytest()
