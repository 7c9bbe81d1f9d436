# Each target sets up what it needs in .venv. book/reference/contributing.md has the plain commands.
PYTHON ?= python3
VENV ?= .venv
PORT ?= 8000
BIOME := npx --yes @biomejs/biome@2.6.11
SOURCE := book
BUILD := _build

# Tools run as `python -m`, because a script in .venv/bin names the folder in which it was
# installed. With PYTHONPATH they import this folder's code, whatever else is installed.
PY := $(VENV)/bin/python
export PYTHONPATH := $(CURDIR)/src
# The tests start Python hundreds of times, and should not compile the library each time.
unexport PYTHONDONTWRITEBYTECODE
INSTALL := $(PY) -m pip install -q --disable-pip-version-check
TANGLE := $(PY) book/_ext/tangle.py
SPHINX := $(PY) -m sphinx -q -W -c . -d $(BUILD)/doctrees
# A file stays in one process, as the examples of a page build on one another.
PYTEST := $(PY) -m pytest -n auto --dist loadfile --no-loadscope-reorder

.PHONY: book site examples test test-editions lint tangle stitch serve pdf old-numpy sage bench npm always

book: $(VENV)/has-book npm
	$(TANGLE) --check
	@rm -f $(BUILD)/html/moonmaj.pdf
	$(SPHINX) -b html $(SOURCE) $(BUILD)/html
	@echo "Open $(BUILD)/html/index.html, or run 'make serve' to use the playground too."

site: $(VENV)/has-book npm
	$(TANGLE) --check
	@$(PY) book/_ext/publish.py --source $(SOURCE) --build $(BUILD) -- "$$URL"

examples: $(VENV)/has-examples
	$(TANGLE) --check
	$(PYTEST) -q book
	$(PY) -m pytest -q --noconftest tests/base/test_docstrings.py

test: $(VENV)/has-test
	$(TANGLE) --check
	$(PYTEST) -q -W error::UserWarning book
	$(PYTEST) -q tests --cov --cov-report=
	$(PY) -m coverage report --omit='*/tools/*,*/__main__.py' --fail-under=100
	$(PY) -m coverage report --include='*/tools/*' --fail-under=96

test-editions: $(VENV)/has-test npm
	$(TANGLE) --check
	$(PYTEST) -q tests/editions

lint: $(VENV)/has-test
	$(PY) -m ruff check
	$(PY) -m ruff format --check
	$(PY) -m mypy
	$(PY) $(VENV)/bin/lint-imports --no-cache
	$(BIOME) ci --error-on-warnings

tangle: $(VENV)/has-book
	$(TANGLE) $(if $(filter 1,$(DISCARD)),--discard)

stitch: $(VENV)/has-book
	$(TANGLE) --stitch

serve: book
	$(PY) -m http.server --bind 127.0.0.1 --directory $(BUILD)/html $(PORT)

pdf: $(VENV)/has-book
	$(PY) book/_ext/printing/typeset.py --check-tools
	$(SPHINX) -b latex $(SOURCE) $(BUILD)/latex
	$(PY) book/_ext/printing/typeset.py $(BUILD)/latex

# The oldest NumPy that the extras accept, beside the pinned one.
old-numpy: $(VENV)/has-test
	PIP_CONSTRAINT= $(INSTALL) --upgrade --target $(BUILD)/old-numpy "numpy==2.1.*"
	PYTHONPATH=$(BUILD)/old-numpy:src $(PY) -m pytest -q tests/fast/test_arr* book/beyond/10-*

# SageMath is large, so it has an environment of its own.
sage:
	@$(MAKE) --no-print-directory VENV=.venv-bench .venv-bench/has-bench

bench: sage
	.venv-bench/bin/python tests/benchmarks/run.py book/results/benchmarks.txt

npm: node_modules/has-packages

node_modules/has-packages: package.json
	@{ npm install --loglevel=error --no-audit --no-fund --ignore-scripts --no-package-lock \
	     && touch $@; } \
	|| echo "npm is absent or failed. So the playground and the live examples will not" \
	        "run, and the pages will fetch MathJax from the web."

$(PY):
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

# This file changes, and so the library is installed again, if the folder was moved or copied.
# So too if pip is missing: uv leaves it out, and `uv sync` removes it with our other tools.
$(VENV)/folder: always | $(PY)
	@$(PY) -c 'import pip' 2>/dev/null \
	|| { rm -f $@; $(PY) -m ensurepip || uv pip install --python $(PY) pip; }
	@pwd -P | cmp -s - $@ || pwd -P > $@

# The pinned versions have no wheels for a Python that is newer than they are.
$(VENV)/has-%: pyproject.toml .ci/constraints.txt $(VENV)/folder
	@echo "Installing the extra '$*' in $(VENV)."
	@$(INSTALL) --only-binary :all: -c .ci/constraints.txt -e ".[$*]" \
	|| { echo "That failed, for the reason above. Trying again without the pinned versions."; \
	     $(INSTALL) --prefer-binary -e ".[$*]"; }
	@touch $@
