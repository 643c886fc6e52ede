PYTHON ?= python3
BIN := .venv/bin
PACKAGES := adambank databank model pipelines sql validation
# A strict editable install is a tree with a link to each file, laid out as the wheel is. mypy needs that layout.
TREE := build/__editable__.adambank-*
INSTALL := $(BIN)/python -m pip install --quiet --config-settings editable_mode=strict

.PHONY: demo test lint docs commands always

demo: .venv/installed
	$(BIN)/adambank demo demo

test: lint
	$(BIN)/pytest -n auto --dist loadgroup

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	cd $(TREE) && ../../$(BIN)/lint-imports ../../pyproject.toml

docs: .venv/installed-dev
	$(BIN)/mkdocs build

commands: .venv/installed
	$(BIN)/python docs/commands_page.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

# This list is rewritten only when a file has come or gone, or the tree is lost. The install is then made again.
.venv/files: always | $(BIN)/python
	@find $(PACKAGES) -type f -not -path "*/__pycache__/*" | sort > $@.new
	@test -d $(TREE) && cmp -s $@.new $@ || mv $@.new $@

.venv/installed: pyproject.toml .venv/files
	rm -rf $(TREE)
	$(INSTALL) --editable .
	touch $@

.venv/installed-dev: pyproject.toml .venv/files
	rm -rf $(TREE)
	$(INSTALL) --editable ".[dev]"
	touch $@ .venv/installed
