"""`adambank ui` with Dagster's real daemon: no command is given but the one that starts it."""

import signal
import socket
import subprocess
import sys
import time

import httpx
import pytest

from adambank.databank.store.store import Store
from adambank.pipelines.routine.state import Update
from tests.pipelines.tiny import SETTINGS, accounts, income, jobs, serials, write

QUICK = f"""{SETTINGS}[schedule]
poll_seconds = 1
settle_seconds = 1
cron = "0 3 29 2 *"
timezone = "Europe/Copenhagen"
"""
OVERVIEW = """{
  runsOrError { ... on Runs { results { runId jobName status } } }
  assetNodes { assetKey { path } groupName description }
  repositoriesOrError { ... on RepositoryConnection { nodes {
    schedules { cronSchedule executionTimezone scheduleState { status } }
    sensors { name sensorState { status } }
  } } }
}"""
REEXECUTE = """mutation($run: String!) {
  launchRunReexecution(reexecutionParams: {parentRunId: $run, strategy: ALL_STEPS}) { __typename }
}"""


def until(condition, seconds=240):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.5)


def as_job():
    """As a shell starts `adambank ui &`."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@pytest.fixture
def ui(ws, tmp_path):
    """The running process, and a client for its address."""
    write(ws, {"adambank.toml": QUICK, "model.py": "raise SystemExit('not ours')"})
    with (tmp_path / "ui.log").open("w") as log:
        command = [sys.executable, "-m", "adambank", "ui", "--port", "0"]
        process = subprocess.Popen(
            command, cwd=ws, stdout=subprocess.PIPE, stderr=log, encoding="utf-8", preexec_fn=as_job
        )
    try:
        address = process.stdout.readline().split()[-1]
        assert address.startswith("http://127.0.0.1:")
        with httpx.Client(base_url=address, trust_env=False, timeout=120) as client:
            yield process, client
    finally:
        process.terminate()
        try:
            process.wait(60)
        finally:
            process.kill()
            process.stdout.close()
            print((tmp_path / "ui.log").read_text())


@pytest.mark.skipif(sys.platform == "win32", reason="stops it by a signal")
def test_a_revised_file_in_a_running_workspace_gives_a_vintage_its_runs_and_its_report(ws, ui, cli, tmp_path):
    process, client = ui

    def overview():
        return client.post("/graphql", json={"query": OVERVIEW}).json()["data"]

    shown = overview()
    [by_command] = [run for run in shown["runsOrError"]["results"] if run["jobName"] == "update"]
    assert by_command["status"] == "SUCCESS"
    assert all(asset["description"] and asset["groupName"] != "default" for asset in shown["assetNodes"])
    [location] = shown["repositoriesOrError"]["nodes"]
    assert location["schedules"] == [
        {"cronSchedule": "0 3 29 2 *", "executionTimezone": "Europe/Copenhagen", "scheduleState": {"status": "RUNNING"}}
    ]
    assert [sensor["sensorState"]["status"] for sensor in location["sensors"]] == ["RUNNING"] * 3
    assert client.get("/", headers={"host": "elsewhere.example"}).status_code == 400
    second = cli("ui", "-w", ws, "--port", 0)
    assert second.status == 1 and "already" in second.err

    write(ws, {"sources/accounts.csv": accounts(15)})
    until(lambda: Store(ws).current().id == 2 and len(serials(ws)) == 3)
    until(lambda: not Update(ws, print).report_is_due())
    until(lambda: all(run["status"] == "SUCCESS" for run in overview()["runsOrError"]["results"]))
    assert income(ws, "more") == pytest.approx(32)
    assert serials(ws) == {"baseline": 1, "less": 1, "more": 1}
    assert client.get("/report/").content == (ws / "bank" / "report" / "index.html").read_bytes()

    again = client.post("/graphql", json={"query": REEXECUTE, "variables": {"run": by_command["runId"]}}).json()
    assert again["data"]["launchRunReexecution"]["__typename"] == "LaunchRunSuccess"
    until(lambda: all(run["status"] in ("SUCCESS", "FAILURE") for run in overview()["runsOrError"]["results"]))

    process.terminate()
    assert process.wait(60) == 0
    assert process.stdout.read().endswith("Stopped.\n")
    assert [status for name, status in jobs(ws) if name == "update"] == ["SUCCESS"] * 3
    assert "Traceback" not in (tmp_path / "ui.log").read_text()


def test_a_port_that_is_taken_is_named(ws, cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = cli("ui", "-w", ws, "--port", port)
    assert result.status == 2
    assert f"cannot listen on port {port}" in result.err
