"""The tutorial and the page on Python, followed step by step as a reader would."""

import re
import shutil

import matplotlib
import pytest

import adambank
from tests.manual.reader import DOCS, follow, follow_in_python

PYTHON = next(DOCS.rglob("python.md"))


def test_the_tutorial_and_then_the_page_on_python_give_what_they_show(updated, tmp_path, monkeypatch):
    # The copy spares the first build, and the pages quote none of the template's own scenarios.
    shutil.copytree(updated("maj87"), tmp_path / "tutorial", ignore=shutil.ignore_patterns("*.upd"))
    monkeypatch.chdir(tmp_path)
    misquoted = follow(DOCS / "tutorial.md")
    assert not misquoted, "\n".join(misquoted)
    monkeypatch.chdir(tmp_path)
    matplotlib.use("agg")
    assert follow_in_python(PYTHON) > 20


@pytest.mark.parametrize("name", adambank.__all__)
def test_the_page_on_python_names_all_that_is_public(name):
    page, public = PYTHON.read_text(encoding="utf-8"), getattr(adambank, name)
    members = [member for member in vars(public) if not member.startswith("_")]
    assert [word for word in (name, *members) if not re.search(rf"[`.]{word}\b", page)] == []
