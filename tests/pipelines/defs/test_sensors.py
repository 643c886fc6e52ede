"""The sensors and the schedule, evaluated as the daemon does, and the runs that they ask for."""

import sys
import threading
import time
from datetime import UTC, datetime

import dagster as dg
import pytest

from adambank.databank.fetching.refresh import refresh
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.evidence.evidence_file import evidence_path, read_evidence
from adambank.pipelines.definitions import definitions
from adambank.pipelines.hosting.instance import opened_instance
from adambank.pipelines.routine.arrivals import wait_until_settled
from adambank.updating import update, write_report
from tests.databank.fetching.server import server  # noqa: F401
from tests.pipelines.tiny import SETTINGS, accounts, income, serials, write


class Daemon:
    def __init__(self, root, instance):
        self.jobs, self.instance, self.cursors = definitions(root, write_report), instance, {}

    def tick(self, name):
        """The request, or the reason why there is none."""
        repository = self.jobs.get_repository_def()
        context = dg.build_sensor_context(self.instance, self.cursors.get(name), repository_def=repository)
        tick = repository.get_sensor_def(name).evaluate_tick(context)
        self.cursors[name] = tick.cursor
        return tick.run_requests[0] if tick.run_requests else tick.skip_message

    def run(self, request, job="update"):
        return self.jobs.resolve_job_def(request.job_name or job).execute_in_process(
            instance=self.instance, tags=request.tags, asset_selection=request.asset_selection, raise_on_error=False
        )

    def catch_up(self):
        """The jobs that the sensor on due runs starts, until it is content."""
        started = []
        while isinstance(request := self.tick("due_runs"), dg.RunRequest):
            started.append(request.job_name)
            self.run(request)
            assert len(started) < 5
        return started


@pytest.fixture
def daemon(ws):
    with opened_instance(ws) as instance:

        def start(settings="", settle=0):
            write(ws, {"adambank.toml": f"{SETTINGS}[schedule]\nsettle_seconds = {settle}\n{settings}"})
            return Daemon(ws, instance)

        yield start


def test_a_changed_file_starts_the_update_once_even_if_it_fails(ws, daemon, capsys):
    running = daemon()
    assert running.tick("changed_files") == "The files are those of vintage 1."
    write(ws, {"formulas/more.frm": "FRML _I S = Yy;"})
    assert not running.run(running.tick("changed_files")).success
    assert "error: formulas/more.frm:1: Yy is not defined" in capsys.readouterr().err
    assert running.tick("changed_files") == "Nothing has changed."


def test_failed_checks_are_told_on_the_terminal_with_their_period_and_miss(ws, daemon, capsys):
    running = daemon()
    write(ws, {"sources/accounts.csv": accounts().replace("2002,12,", "2002,15,")})
    assert not running.run(running.tick("changed_files")).success
    told = capsys.readouterr().err.partition("error: the bank failed its checks (identities)")[2]
    assert "in 2002, Y (27) should equal 2*G (24): a miss of 3" in told


def test_the_daemon_keeps_the_evidence_in_the_workspace(ws, daemon):
    running = daemon('[estimation]\nindicators = { Spending = "2*G" }')
    assert running.run(running.tick("changed_files")).success
    assert running.catch_up() == ["write_report"]
    assert read_evidence(ws, "2").tables[0].rows == [["Spending", 20, 24, 24, 24, 24]]
    evidence_path(ws, "2").write_text("damaged")
    assert running.catch_up() == ["write_report"]
    assert read_evidence(ws, "2").tables[0].rows == [["Spending", 20, 24, 24, 24, 24]]


def test_a_file_that_is_still_growing_is_not_read(ws, daemon, monkeypatch):
    running, start = daemon(settle=10), time.time()

    def tick_at(seconds):
        monkeypatch.setattr(time, "time", lambda: start + seconds)
        return running.tick("changed_files")

    write(ws, {"sources/accounts.csv": accounts(15)[:-6]})
    assert "Waiting" in tick_at(0) and "Waiting" in tick_at(9)
    write(ws, {"sources/accounts.csv": accounts(15)})
    assert "Waiting" in tick_at(11) and "Waiting" in tick_at(20)
    assert isinstance(tick_at(22), dg.RunRequest)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells who has a file open")
def test_a_copy_that_has_stalled_is_not_read_by_the_sensor_or_by_a_scheduled_run(ws, daemon):
    running, told = daemon(), []
    with (ws / "sources/accounts.csv").open("w") as copy:
        print(accounts(15)[:-2], end="", file=copy, flush=True)
        assert running.tick("changed_files") == "Waiting: accounts.csv is still being written."
        finish = threading.Thread(target=lambda: (copy.write("5\n"), copy.close()))
        wait_until_settled(ws, 0, lambda message: (told.append(message), finish.start()))
        assert copy.closed
    assert told == ["Waiting: accounts.csv is still being written"]
    assert isinstance(running.tick("changed_files"), dg.RunRequest)


def test_nothing_is_started_while_an_update_holds_the_lock(ws, daemon):
    running = daemon()
    write(ws, {"sources/accounts.csv": accounts(15)})
    with Store(ws).lock():
        assert "another update is running" in running.tick("changed_files")
    assert isinstance(running.tick("changed_files"), dg.RunRequest)


def test_an_approval_and_a_rollback_each_start_the_runs_that_are_due_once(ws, daemon):
    running = daemon("[release]\napprovals = 1")
    update(write(ws, {"sources/accounts.csv": accounts(15)}))
    assert running.catch_up() == []
    Store(ws).approve(2)
    write(ws, {"scenarios/more.upd": "G * * + 3"})
    assert running.catch_up() == ["simulate", "write_report"]
    assert serials(ws) == {"baseline": 1, "less": 1, "more": 1}
    assert income(ws, "more") == pytest.approx(36)
    Store(ws).rollback()
    assert running.catch_up() == ["simulate", "write_report"]
    assert serials(ws) == {"baseline": 1, "less": 1, "more": 2}
    assert income(ws, "more") == pytest.approx(30)


def test_a_scenario_that_has_failed_is_left_alone_until_its_file_changes(ws, daemon):
    running = daemon()
    write(ws, {"scenarios/odd.upd": "Gx * * + 1"})
    (ws / "scenarios/less.upd").unlink()
    assert running.catch_up() == ["simulate", "write_report"]
    assert sorted(running.instance.get_dynamic_partitions("scenarios")) == ["more", "odd"]
    write(ws, {"scenarios/more.upd": "G * * + 3"})
    assert running.run(running.tick("due_runs")).success
    assert "odd" not in serials(ws)


def test_news_in_statbank_or_at_an_address_start_the_update_until_they_are_fetched_or_thrice(ws, daemon, server):  # noqa: F811
    server.files["/z.csv"] = b"period,W\n2020,1\n"
    running = daemon(
        f'[sources.nan1]\ntable = "NAN1"\nseries = {{Z = "B1GQK"}}\nurl = "{server.api}"\n'
        f'[sources.web]\nurl = "{server.url}/z.csv"'
    )

    def starts():
        return isinstance(running.tick("statbank_stamps"), dg.RunRequest)

    assert [starts() for _ in range(4)] == [True, True, True, False]
    refresh(Workspace(ws))
    assert "nothing new" in running.tick("statbank_stamps")
    server.tables["NAN1"].updated = "2025-06-30T08:00:00"
    assert starts()
    refresh(Workspace(ws))
    server.files["/z.csv"] = b"period,W\n2020,2\n"
    assert starts()


def test_the_schedule_starts_the_update_in_its_time_zone(ws, daemon):
    running = daemon('cron = "15 8 * * 1-5"\ntimezone = "Europe/Copenhagen"')
    schedule = running.jobs.resolve_schedule_def("scheduled_update")
    assert (schedule.cron_schedule, schedule.execution_timezone) == ("15 8 * * 1-5", "Europe/Copenhagen")
    context = dg.build_schedule_context(running.instance, datetime(2026, 7, 1, 6, 15, tzinfo=UTC))
    write(ws, {"sources/accounts.csv": accounts(15)})
    [request] = schedule.evaluate_tick(context).run_requests
    assert running.run(request).success
    assert income(ws, "baseline") == pytest.approx(30)


def test_a_scheduled_tick_is_skipped_with_its_reason_until_there_is_work(ws, daemon):
    running = daemon()
    running.catch_up()

    def tick():
        context = dg.build_schedule_context(running.instance, datetime(2026, 7, 1, 6, tzinfo=UTC))
        return running.jobs.resolve_schedule_def("scheduled_update").evaluate_tick(context)

    assert tick().skip_message == "Nothing to do: the files are those of vintage 1, and no run or report is due."
    write(ws, {"scenarios/more.upd": "G * * + 3"})
    assert len(tick().run_requests) == 1
