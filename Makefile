# Each target sets up .venv by itself. It needs only Python 3.11 or later, and Pango for the PDF.
PYTHON ?= python3
PORT ?= 8000
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

PYTEST := OPENBLAS_NUM_THREADS=1 POLARS_MAX_THREADS=1 $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadscope

.PHONY: demo serve test test-slow test-web lint pango generated benchmark slips

demo: .venv/.product pango
	@rm -rf out/demo
	$(BIN)/hullrule init out/demo --example irs-sfa
	$(BIN)/hullrule check out/demo/submission.yaml --out out/demo/report
	@echo "The PDF is at out/demo/report/report.pdf"

serve: .venv/.web pango
	$(BIN)/hullrule serve --data out/office --port $(PORT) --examples

test: .venv/.dev pango
	$(PYTEST) -m "not slow"

test-slow: .venv/.dev pango
	$(PYTEST) -m slow

test-web: .venv/.dev pango
	$(PYTEST) tests/web

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# The schemas and the submission reference follow the models and the editions.
generated: .venv/.product
	$(BIN)/python -m hullrule.starter.generated

benchmark: .venv/.product benchmarks/.peers/.ready
	$(BIN)/python benchmarks/run.py $(ONLY)

# Ordinary mistakes in ships that just fail, and honest ships restated. See docs/validation.md.
slips: .venv/.product
	OPENBLAS_NUM_THREADS=1 POLARS_MAX_THREADS=1 PYTHONPATH=benchmarks $(BIN)/python -m slips $(ONLY)

benchmarks/.peers/.ready: benchmarks/peers/requirements.txt
	$(PYTHON) -m venv benchmarks/.peers
	benchmarks/.peers/bin/pip install --quiet --disable-pip-version-check --requirement $<
	@touch $@

pango: .venv/.product
	@$(BIN)/python -c "import weasyprint" >/dev/null 2>&1 || { \
	  echo "Pango, which draws the PDF, was not found. Install it, then run this again:"; \
	  echo "  Debian, Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"; \
	  echo "  macOS:          brew install pango"; \
	  echo "  Windows:        see docs/install.md"; exit 1; }

.venv/pyvenv.cfg:
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'hullrule needs Python 3.11 or later: make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv

.venv/.product: pyproject.toml constraints.txt | .venv/pyvenv.cfg
	$(INSTALL) --editable .
	@$(BIN)/python -m compileall -q engine
	@touch $@

.venv/.web: .venv/.product
	$(INSTALL) --editable ".[web]"
	@touch $@

.venv/.dev: .venv/.product
	$(INSTALL) --editable ".[dev]"
	@touch $@
