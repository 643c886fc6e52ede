"""The tutorial and the Python guide, followed step by step as a reader would."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import matplotlib
import pytest

import adambank

DOCS = Path(__file__).parents[2] / "docs"
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
STEP = re.compile(
    r"^\$ (?P<command>[^\n]+)\n(?P<output>.*?)(?=^\$ |^```)"
    r"|In `(?P<edited>[^`]+)`, change `(?P<old>[^`]+)` to `(?P<new>[^`]+)`"
    r"|save it as\s`(?P<saved>[^`]+)`:\s+```text\n(?P<text>.*?)```",
    re.MULTILINE | re.DOTALL,
)


def fits(shown, printed):
    """`...` at the end of a line stands for anything."""
    parts = (r"\s+".join(map(re.escape, part.split())) for part in re.split(r"(?m)\.\.\.$", shown))
    return re.fullmatch(".*?".join(parts), printed.strip(), re.DOTALL)


def test_the_tutorial_and_then_the_python_guide_give_what_they_show(cli, updated, tmp_path, monkeypatch):
    # The copy spares the first build, and the pages quote none of the template's own scenarios.
    shutil.copytree(updated("maj87"), tmp_path / "tutorial", ignore=shutil.ignore_patterns("*.upd"))
    monkeypatch.chdir(tmp_path)
    for step in STEP.finditer((DOCS / "tutorial.md").read_text(encoding="utf-8")):
        if step["edited"]:
            content = Path(step["edited"]).read_text(encoding="utf-8")
            assert content.count(step["old"]) == 1
            Path(step["edited"]).write_text(content.replace(step["old"], step["new"]), encoding="utf-8")
        elif step["saved"]:
            Path(step["saved"]).write_text(step["text"], encoding="utf-8")
        elif step["command"].startswith("cd "):
            monkeypatch.chdir(step["command"].removeprefix("cd "))
        else:
            outcome = cli(*shlex.split(step["command"])[1:])
            printed = outcome.err + outcome.out
            assert outcome.status == ("error:" in step["output"]), printed
            assert fits(step["output"], printed), f"$ {step['command']}\n{printed}"
    monkeypatch.chdir(tmp_path)
    matplotlib.use("agg")
    failed, attempted = doctest.testfile(str(DOCS / "python.md"), False, optionflags=LOOSELY, encoding="utf-8")
    assert (failed, attempted > 20) == (0, True)


@pytest.mark.parametrize("name", adambank.__all__)
def test_the_python_guide_names_all_that_is_public(name):
    guide, public = (DOCS / "python.md").read_text(encoding="utf-8"), getattr(adambank, name)
    members = [member for member in vars(public) if not member.startswith("_")]
    assert [word for word in (name, *members) if not re.search(rf"[`.]{word}\b", guide)] == []
