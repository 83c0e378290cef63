# Every target installs what it needs into its own virtual environment. Pass further arguments as ARGS.
VENV ?= .venv
PYTHON ?= python3
BIN := $(VENV)/bin
PARTS := reference algorithms suites reports cli
TYPED := build/typed

.PHONY: report test bench bench-reference lint typecheck
.DELETE_ON_ERROR:

report: $(VENV)/.has-base
	$(BIN)/tailproof report -o tailproof-report $(ARGS)

test: $(VENV)/.has-test
	$(BIN)/pytest $(ARGS)

bench: $(VENV)/.has-test
	$(BIN)/pytest --pyargs tailproof.suites.benchmarks --benchmark-max-time=0.05 --benchmark-min-rounds=3 \
	  --benchmark-columns=min,median,iqr,rounds $(ARGS)

bench-reference: $(VENV)/.has-test
	$(BIN)/python -m tailproof.suites._timing.reference_speed

lint: $(VENV)/.has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# mypy cannot follow package-dir, so it reads a tree of links that is shaped like the installed package.
typecheck: $(VENV)/.has-dev
	rm -rf $(TYPED)
	mkdir -p $(TYPED)/tailproof
	for path in core/[!_]* core/_[!_]* core/__init__.py $(PARTS); do ln -s ../../../$$path $(TYPED)/tailproof/; done
	MYPYPATH=$(TYPED) $(BIN)/mypy -p tailproof
	$(BIN)/mypy .ci/*.py

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
	  { echo "tailproof needs Python 3.11 or newer; name one, as in: make PYTHON=python3.12" >&2; exit 2; }
	$(PYTHON) -m venv $(VENV)

# The pinned versions are those tested on Python 3.11. A newer Python may have no wheels for them.
PINS = $(shell $(BIN)/python -c 'import sys; print("-c constraints.txt" * (sys.version_info < (3, 12)))')

$(VENV)/.has-%: pyproject.toml setup.py constraints.txt | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check $(PINS) -e '.$(if $(filter base,$*),,[$*])'
	@touch $@
