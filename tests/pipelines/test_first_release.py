"""A workspace that the first release (commit 17ec59d) has built keeps working, with its Dagster history.

first_release.zip is the workspace of tiny.py. That release made vintage 1 with `update`. Under its `ui`, a sensor then
made vintage 2, from G = 13 in 2002. Never build the file again with a later release.
"""

import os
import signal
import socket
import subprocess
import sys
import time
import zipfile
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import pytest

from adambank.databank.store.store import Store
from adambank.updating import update
from tests.pipelines.tiny import accounts, income, jobs, materializations, write

OVERVIEW = """{
  runsOrError { ... on Runs { results { id status } } }
  assetNodes { assetKey { path } assetMaterializations { runId } }
}"""
UPDATES = {"3b724057-3751-4904-8e94-a48c2cd954a2", "dbd4685f-d918-48ce-a0dd-571f7d8c8a52"}  # the ids of its runs
stopped_by_signal = pytest.mark.skipif(sys.platform == "win32", reason="stops the server by a signal")


@pytest.fixture
def old(tmp_path):
    with zipfile.ZipFile(Path(__file__).with_name("first_release.zip")) as archive:
        archive.extractall(tmp_path / "old")
    return tmp_path / "old"


@contextmanager
def served(root, *command, **variables):
    """A client for the server that `python -m COMMAND --port N` starts in the workspace."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    arguments = [sys.executable, "-m", *command, "--port", str(port)]
    process = subprocess.Popen(arguments, cwd=root, env=os.environ | variables, start_new_session=True)
    try:
        with httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=120) as client:
            until(lambda: process.poll() is not None or overview(client)["assetNodes"])
            assert process.poll() is None
            yield client
    finally:
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(10)
        with suppress(ProcessLookupError):  # or `dagster dev` would wait for the runs that its sensors have started
            os.killpg(process.pid, signal.SIGKILL)


def until(condition, seconds=240):
    deadline = time.monotonic() + seconds
    while True:
        with suppress(httpx.ConnectError):
            if condition():
                return
        assert time.monotonic() < deadline
        time.sleep(0.5)


def overview(client):
    return client.post("/graphql", json={"query": OVERVIEW}).json()["data"]


def assert_shows_the_history(client):
    """The runs that made the two vintages are listed, and the asset `vintage` still has them as its own."""
    shown = overview(client)
    [vintage] = [asset for asset in shown["assetNodes"] if asset["assetKey"]["path"] == ["vintage"]]
    assert {event["runId"] for event in vintage["assetMaterializations"]} >= UPDATES
    assert {run["id"] for run in shown["runsOrError"]["results"] if run["status"] == "SUCCESS"} >= UPDATES


def test_an_update_adds_to_the_vintages_and_to_the_history(old):
    update(write(old, {"sources/accounts.csv": accounts(15)}))
    assert [income(old, "more", vintage=vintage) for vintage in (1, 2, 3)] == pytest.approx([26, 28, 32])
    assert [status for name, status in jobs(old) if name == "update"] == ["SUCCESS"] * 3
    assert len(materializations(old, "vintage")) == 3


@stopped_by_signal
def test_the_ui_shows_the_history_serves_the_report_and_takes_up_a_revision(old):
    with served(old, "adambank", "ui") as client:
        assert_shows_the_history(client)
        assert "data-contents" in client.get("/report/").text
        write(old, {"sources/accounts.csv": accounts(15)})
        until(lambda: income(old, year=2002) == 30 and len(Store(old).runs()) == 3)
        until(lambda: all(run["status"] == "SUCCESS" for run in overview(client)["runsOrError"]["results"]))
    assert income(old, "more") == pytest.approx(32)


@stopped_by_signal
def test_dagster_dev_loads_the_definitions_and_shows_the_history(old):
    home = str(old / "bank" / "dagster")
    with served(old, "dagster", "dev", "-m", "adambank.definitions", "-h", "127.0.0.1", DAGSTER_HOME=home) as client:
        assert_shows_the_history(client)
