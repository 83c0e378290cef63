# Every target installs what it needs into its own virtual environment. Pass further arguments as ARGS.
VENV ?= .venv
PYTHON ?= python3
BIN := $(VENV)/bin
PARTS := reference algorithms suites reports cli
TYPED := build/typed
# The tests start hundreds of processes, which would each compile the source again without cached bytecode.
PYTEST := PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder

.PHONY: report test test-sweeps docs bench bench-reference bench-rows coverage lint typecheck stubs links
.DELETE_ON_ERROR:

report: $(VENV)/.has-base
	$(BIN)/tailproof report -o tailproof-report $(ARGS)

test: $(VENV)/.has-test
	$(PYTEST) -m "not sweep" $(ARGS)

test-sweeps: $(VENV)/.has-test
	$(PYTEST) -m sweep $(ARGS)

docs: $(VENV)/.has-docs links
	$(BIN)/zensical build --clean --strict $(ARGS)

bench: $(VENV)/.has-test
	$(BIN)/pytest --pyargs tailproof.suites.benchmarks --benchmark-max-time=0.05 --benchmark-min-rounds=3 \
	  --benchmark-columns=min,median,iqr,rounds $(ARGS)

bench-reference: $(VENV)/.has-test
	$(BIN)/python -m tailproof.suites._timing.reference_speed $(ARGS)

bench-rows: $(VENV)/.has-test
	$(BIN)/python -m tailproof.suites._timing.row_speed $(ARGS)

coverage: $(VENV)/.has-dev
	$(BIN)/coverage erase
	$(BIN)/coverage run -m pytest $(ARGS)
	$(BIN)/coverage combine --quiet
	$(BIN)/coverage html --quiet
	$(BIN)/coverage report

lint: $(VENV)/.has-dev links
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python tools/write_stubs.py --check
	$(BIN)/python tools/write_families.py --check
	PYTHONPATH=$(TYPED) $(BIN)/lint-imports --no-logo --no-cache

# In the package, mypy reads reference/__init__.pyi, so the file that it stands for is named apart.
typecheck: $(VENV)/.has-dev links
	MYPYPATH=$(TYPED) $(BIN)/mypy -p tailproof
	MYPYPATH=$(TYPED) $(BIN)/mypy setup.py .ci/*.py tools/*.py reference/__init__.py tests/typed_calls.py
	PYRIGHT_PYTHON_IGNORE_WARNINGS=1 $(BIN)/pyright --pythonpath $(BIN)/python tests/typed_calls.py

stubs: $(VENV)/.has-base
	$(BIN)/python tools/write_stubs.py
	$(BIN)/python tools/write_families.py

# Editors, mypy and import-linter cannot follow package-dir, so they read links that are shaped like the
# installed package. A new file in core has no link until the next run, so editors also search core itself.
links:
	@rm -rf $(TYPED) $(TYPED)-core
	@mkdir -p $(TYPED)/tailproof $(TYPED)-core
	@ln -s $(addprefix ../../../,$(filter-out %/__pycache__,$(wildcard core/*)) $(PARTS)) $(TYPED)/tailproof/
	@ln -s ../../core $(TYPED)-core/tailproof

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
	  { echo "tailproof needs Python 3.11 or newer; name one, as in: make PYTHON=python3.12" >&2; exit 2; }
	$(PYTHON) -m venv $(VENV)

# The pinned versions are those tested on Python 3.11. A newer Python may have no wheels for them.
PINS = $(shell $(BIN)/python -c 'import sys; print("-c constraints.txt" * (sys.version_info < (3, 12)))')

$(VENV)/.has-%: pyproject.toml setup.py constraints.txt | $(BIN)/pip links
	$(BIN)/python -m pip install --quiet --disable-pip-version-check $(PINS) -e '.$(if $(filter base,$*),,[$*])'
	@touch $@
