"""What a keeper hears from the daemon, whose terminal nobody watches."""

import os
import signal

import pytest

from adambank.pipelines.routine.due import why_idle
from adambank.updating import update
from tests.databank.fetching.server import server  # noqa: F401
from tests.pipelines.defs.test_sensors import daemon  # noqa: F401
from tests.pipelines.test_holds import HOOK, webhook  # noqa: F401
from tests.pipelines.tiny import SETTINGS, accounts, write

# ruff: noqa: F811


def subjects(webhook):
    return [told["subject"].removeprefix("Databank: ") for told in webhook.got]


def test_a_failed_check_and_a_failed_simulation_are_each_told_once(ws, daemon, webhook):
    running = daemon(HOOK)
    write(ws, {"sources/accounts.csv": accounts().replace("2002,12,", "2002,15,"), "scenarios/odd.upd": "Gx * * + 1"})
    request = running.tick("changed_files")
    running.run(request)
    running.catch_up()
    running.run(request)
    assert subjects(webhook) == ["the update has failed", "a simulation has failed"]
    assert "a miss of 3" in webhook.got[0]["text"] and "Gx" in webhook.got[1]["text"]


def test_a_job_that_is_stopped_says_so_in_plain_words(ws, daemon, webhook, monkeypatch):
    running = daemon(HOOK)
    write(ws, {"sources/accounts.csv": accounts(13)})
    monkeypatch.setattr("adambank.databank.basis.basis_series", lambda _: signal.raise_signal(signal.SIGINT))
    running.run(running.tick("changed_files"))
    assert [told["message"].partition(";")[0] for told in webhook.got] == ["the job was stopped before it had finished"]


@pytest.mark.skipif(os.name == "nt", reason="Windows lets few users make links")
def test_a_broken_link_is_told_once_each_time_that_it_breaks(ws, daemon, webhook):
    running = daemon(HOOK)
    running.tick("changed_files")
    for times in (1, 2):
        (ws / "sources/b.csv").symlink_to(ws / "unmounted/b.csv")
        for sensor in ("changed_files", "due_runs", "changed_files"):
            running.tick(sensor)
        assert subjects(webhook) == ["the update has failed"] * times
        (ws / "sources/b.csv").unlink()
        running.tick("changed_files")


def test_the_schedule_sends_what_was_not_delivered_and_notices_a_dead_address(ws, webhook, server):
    server.files["/w.csv"], webhook.status = b"period,W\n2002,1\n", 500
    source = f'[sources.web]\nurl = "{server.url}/w.csv"\nretries = 0\n'
    update(write(ws, {"adambank.toml": f"{SETTINGS}{HOOK}{source}[release]\napprovals = 1\n"}))
    webhook.status, webhook.got = 200, []
    assert why_idle(ws) and why_idle(ws)
    assert subjects(webhook) == ["a vintage waits for approval"]
    server.close()
    assert why_idle(ws) is None
    update(ws)
    update(ws)
    assert subjects(webhook) == ["a vintage waits for approval", "a source could not be fetched"]
