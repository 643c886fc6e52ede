"""What all commands share: the version, completion, wildcards and finding the workspace."""

import tomllib
from pathlib import Path

import pytest
import typer

from adambank.cli import main
from tests.databank.store.economy import ECONOMY, publish

SHOW = ("show", "C", "--from", 2019, "--to", 2019, "--format", "csv")


@pytest.fixture
def root(make_workspace):
    return publish(make_workspace(ECONOMY)).root


def test_the_version_is_the_projects(cli):
    project = tomllib.loads((Path(__file__).parents[3] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    outcome = cli("--version")
    assert (outcome.status, outcome.out) == (0, f"adambank {project['version']}\n")


@pytest.mark.parametrize(("typed", "offered"), [("lin", "lineage"), ("show --vin", "--vintage")])
def test_the_shell_completes_commands_and_options(cli, monkeypatch, typed, offered):
    monkeypatch.setenv("_ADAMBANK_COMPLETE", "complete_bash")
    monkeypatch.setenv("COMP_WORDS", f"adambank {typed}")
    monkeypatch.setenv("COMP_CWORD", str(len(typed.split())))
    assert cli().out.split() == [offered]


def test_typer_is_told_not_to_match_wildcards_against_files_on_windows(monkeypatch):
    given = {}
    monkeypatch.setattr(typer.core.TyperGroup, "main", lambda *_, **options: given.update(options))
    main(["show", "f*"])
    assert given["windows_expand_args"] is False


def test_a_command_finds_the_workspace_from_a_folder_inside_it(cli, root, monkeypatch):
    (root / "notes" / "june").mkdir(parents=True)
    monkeypatch.chdir(root / "notes" / "june")
    assert cli(*SHOW).out.split() == ["period,C", "2019,70.0"]
    assert cli("export", "mine.csv").status == 0
    assert [path.name for path in Path.cwd().iterdir()] == ["mine.csv"]


@pytest.mark.parametrize("named", [".", "misspelt"])
def test_a_named_folder_must_be_the_workspace_itself(cli, root, monkeypatch, named):
    monkeypatch.chdir(root / "sources")
    outcome = cli(*SHOW, "-w", named)
    assert outcome.status == 2
    assert "is not a workspace" in outcome.err


def test_the_nearest_workspace_wins(cli, root, monkeypatch):
    monkeypatch.chdir(root)
    assert cli("init", "trial", "--template", "empty").status == 0
    monkeypatch.chdir(root / "trial" / "sources")
    assert "build one with `adambank update`" in cli(*SHOW).err
