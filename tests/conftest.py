"""Fixtures that tests of every package use."""

import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

from adambank.cli import main
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.stages import build_bank
from adambank.workspaces import create_workspace

SHARED = Path(os.environ.get("ADAMBANK_SHARED", Path(__file__).parents[2] / "shared"))

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if item.get_closest_marker("realdata") and not (SHARED / "data").is_dir():
        pytest.skip("needs the real files in ../shared/data")


@pytest.fixture(scope="session")
def shared():
    """The folder of real files. A test that uses it carries the marker `realdata`."""
    return SHARED


@pytest.fixture
def make_workspace(tmp_path):
    """Writes files, given as {name: text or bytes}, into one workspace folder and opens it anew."""

    def make(files):
        root = tmp_path / "ws"
        root.mkdir(exist_ok=True)
        (root / "adambank.toml").touch()
        for name, content in files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return Workspace(root)

    return make


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Runs a command in this process: cli("show", "fY", "-w", folder)."""

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Outcome(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def once(tmp_path_factory, worker_id):
    """once(name, make) calls make(folder) one time for all test processes, and gives the folder. Only read it."""
    base = tmp_path_factory.getbasetemp() if worker_id == "master" else tmp_path_factory.getbasetemp().parent

    def made(name, make):
        with FileLock(base / f"{name}.lock"):
            if not (base / f"{name}.done").exists():
                shutil.rmtree(base / name, ignore_errors=True)
                make(base / name)
                (base / f"{name}.done").touch()
        return base / name

    return made


def _new(template, folder):
    create_workspace(folder, template, SHARED / "data" / "dst-io-69" if template == "denmark" else None)


@pytest.fixture(scope="session")
def built(once):
    """built("denmark") is that template's Workspace and its Bank, built in memory. denmark needs `realdata`."""

    @cache
    def build(template):
        workspace = Workspace(once(f"new-{template}", lambda folder: _new(template, folder)))
        return workspace, build_bank(workspace)

    return build


@pytest.fixture(scope="session")
def updated(once):
    """updated("maj87") is that template's folder after `adambank update`. Copy it before you change it."""

    def update(template, folder):
        _new(template, folder)
        command = [sys.executable, "-m", "adambank", "update", "-w", folder]
        result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        assert result.returncode == 0, result.stderr

    return lambda template: once(f"updated-{template}", lambda folder: update(template, folder))
