# Each target sets up what it needs in .venv. book/reference/contributing.md has the plain commands.
PYTHON ?= python3
VENV ?= .venv
PORT ?= 8000
BIOME := npx --yes @biomejs/biome@2.6.11
BIN := $(VENV)/bin
SOURCE := book
BUILD := _build
INSTALL := $(BIN)/python -m pip install -q --disable-pip-version-check
SPHINX := $(BIN)/sphinx-build -q -W -c . -d $(BUILD)/doctrees
# A file stays in one process, as the examples of a page build on one another.
PYTEST := $(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder

.PHONY: book site examples test lint tangle stitch serve pdf old-numpy sage bench npm

book: $(VENV)/has-book npm
	$(BIN)/python book/_ext/tangle.py --check
	@rm -f $(BUILD)/html/moonmaj.pdf
	$(SPHINX) -b html $(SOURCE) $(BUILD)/html
	@echo "Open $(BUILD)/html/index.html, or run 'make serve' to use the playground too."

site: $(VENV)/has-book npm
	$(BIN)/python book/_ext/tangle.py --check
	@$(BIN)/python book/_ext/publish.py --source $(SOURCE) --build $(BUILD) -- "$$URL"

examples: $(VENV)/has-examples
	$(BIN)/python book/_ext/tangle.py --check
	$(PYTEST) -q book
	$(BIN)/pytest -q --noconftest tests/base/test_docstrings.py

test: $(VENV)/has-test npm
	$(BIN)/python book/_ext/tangle.py --check
	$(PYTEST) -W error::UserWarning book
	$(PYTEST) tests --cov --cov-report=
	$(BIN)/coverage report --omit='*/tools/*,*/__main__.py' --fail-under=100
	$(BIN)/coverage report --include='*/tools/*' --fail-under=96

lint: $(VENV)/has-test
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIOME) ci --error-on-warnings

tangle: $(VENV)/has-book
	$(BIN)/python book/_ext/tangle.py $(if $(filter 1,$(DISCARD)),--discard)

stitch: $(VENV)/has-book
	$(BIN)/python book/_ext/tangle.py --stitch

serve: book
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory $(BUILD)/html $(PORT)

pdf: $(VENV)/has-book
	$(BIN)/python book/_ext/printing/typeset.py --check-tools
	$(SPHINX) -b latex $(SOURCE) $(BUILD)/latex
	$(BIN)/python book/_ext/printing/typeset.py $(BUILD)/latex

# The oldest NumPy that the extras accept, beside the pinned one.
old-numpy: $(VENV)/has-test
	PIP_CONSTRAINT= $(INSTALL) --upgrade --target $(BUILD)/old-numpy "numpy==2.1.*"
	PYTHONPATH=$(BUILD)/old-numpy $(BIN)/pytest -q tests/fast/test_arr* book/beyond/10-*

# SageMath is large, so it has an environment of its own.
sage:
	test -d .venv-bench || $(PYTHON) -m venv .venv-bench
	.venv-bench/bin/python -m pip install -q -c .ci/constraints.txt -e ".[bench]"

bench: sage
	.venv-bench/bin/python tests/benchmarks/run.py book/results/benchmarks.txt

npm: node_modules/has-packages

node_modules/has-packages: package.json
	@{ command -v npm >/dev/null && npm install --silent --ignore-scripts --no-package-lock \
	     && touch $@; } \
	|| echo "npm is absent or failed. So the playground and the live examples will not" \
	        "run, and the pages will fetch MathJax from the web."

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

# The pinned versions have no wheels for a Python that is newer than they are.
$(VENV)/has-%: pyproject.toml .ci/constraints.txt | $(BIN)/python
	@echo "Installing the extra '$*' in $(VENV)."
	@$(INSTALL) --only-binary :all: -c .ci/constraints.txt -e ".[$*]" 2>/dev/null \
	|| { echo "The pinned versions cannot be had as wheels here; taking the newest that can."; \
	     $(INSTALL) --prefer-binary -e ".[$*]"; }
	@touch $@
