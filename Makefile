# `make run ARGS="--port 8080"` and `make test ARGS="-k search"` pass ARGS on.

# Tests start many processes, and each would compile the project again.
unexport PYTHONDONTWRITEBYTECODE

BIN := .venv/bin
JS := .ci/javascript
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
PYTEST := $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile

# The first Python that is new enough and can make a virtual environment.
PYTHON ?= $(shell for name in python3 python3.13 python3.12 python3.11 python; do \
	$$name -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null \
	&& echo $$name && break; done)

BROWSER_NOTE := @command -v chromium >/dev/null || command -v chromium-browser >/dev/null \
	|| command -v google-chrome >/dev/null \
	|| echo "The browser tests were SKIPPED: install Chromium to run them."

.PHONY: run test test-all test-slow lint lint-js bench

run: .venv/has-site
	$(BIN)/sigtrainer serve $(ARGS)

test: .venv/has-tools
	$(PYTEST) -m "not slow" $(ARGS)
	@echo "The browser tests and the exhaustive ones were left out: make test-all runs them too."

test-all: .venv/has-tools
	$(PYTEST) $(ARGS)
	$(BROWSER_NOTE)

test-slow: .venv/has-tools
	$(PYTEST) --dist worksteal -m slow $(ARGS)
	$(BROWSER_NOTE)

lint: .venv/has-tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	data=$$(mktemp -d) && trap 'rm -rf "$$data"' EXIT && export SIGTRAINER_DATA="$$data" \
		&& $(BIN)/mypy && $(BIN)/sigtrainer makemigrations --check --dry-run

lint-js: $(JS)/node_modules/.installed
	$(JS)/node_modules/.bin/eslint --config $(JS)/eslint.config.js --max-warnings 0 .
	node $(JS)/check-types.js

bench: .venv/has-tools
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/python:
	@test -n "$(PYTHON)" || { echo "sigtrainer needs Python 3.11 or newer with venv" \
		"(on Debian and Ubuntu: apt install python3-venv). Name yours with PYTHON=..." >&2; exit 1; }
	$(PYTHON) -m venv .venv

.venv/has-site: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	@touch $@

.venv/has-tools: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable ".[dev,postgres]"
	@touch $@ .venv/has-site

$(JS)/node_modules/.installed: $(JS)/package.json
	@command -v npm >/dev/null || { echo "make lint-js needs Node 18.18 or newer, with npm" \
		"(on Debian and Ubuntu: apt install nodejs npm)." >&2; exit 1; }
	cd $(JS) && npm install --ignore-scripts --no-audit --no-fund
	@touch $@
