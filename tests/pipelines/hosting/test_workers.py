"""Scenarios on Dagster's executors give the same figures as in one process."""

import shutil
import socket
import sys

import numpy as np
import pytest

from adambank.databank.errors import InputError
from adambank.databank.store.store import Store
from adambank.pipelines.hosting.instance import opened_instance
from adambank.pipelines.routine.outcome import RunsFailedError
from adambank.updating import update
from tests.pipelines.tiny import SETTINGS, materializations, serials, write


def assert_as_in_one_process(first_update, ws, execution):
    """Two scenarios that solve and one that does not, on two workers."""
    shutil.rmtree(ws / "bank" / "runs")
    write(ws, {"adambank.toml": f"{SETTINGS}[execution]\nworkers = 2\n{execution}", "scenarios/odd.upd": "Gx * * + 1"})
    with pytest.raises(RunsFailedError, match=r"^could not simulate odd: scenarios/odd\.upd:1: Gx") as failure:
        update(ws)
    assert failure.value.outcome.runs == ("baseline", "less", "more")
    for name in ("less", "more"):
        np.testing.assert_array_equal(Store(ws).load(run=name).values, Store(first_update).load(run=name).values)
    assert [event.partition for event in materializations(ws, "scenarios")[2:]] == ["less", "more"]
    with opened_instance(ws) as instance:
        [run] = [run for run in instance.get_runs() if run.job_name.startswith("parallel_scenarios")]
        steps = {step.step_key: step.status.value for step in instance.get_run_step_stats(run.run_id)}
    assert steps == {"worker_1": "SUCCESS", "worker_2": "SUCCESS"}


def test_two_processes_give_the_same_figures(first_update, ws, monkeypatch):
    monkeypatch.syspath_prepend(write(ws, {"model.py": "raise SystemExit('not ours')"}))
    assert_as_in_one_process(first_update, ws, "")


def test_two_dask_workers_give_the_same_figures(first_update, ws):
    distributed = pytest.importorskip("distributed")
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as cluster:
        assert_as_in_one_process(first_update, ws, f'dask_scheduler = "{cluster.scheduler_address}"')


def test_a_scheduler_that_does_not_answer_is_named_and_the_report_is_still_written(ws):
    dask = pytest.importorskip("dask")
    with socket.socket() as unused, dask.config.set({"distributed.comm.timeouts.connect": "0.2s"}):
        unused.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unused.getsockname()[1]}"
        settings = f'{SETTINGS}[execution]\ndask_scheduler = "{address}"'
        with pytest.raises(RunsFailedError, match=f"could not simulate more: .*{address}") as failure:
            update(write(ws, {"adambank.toml": settings, "scenarios/more.upd": "G * * + 5"}))
    assert failure.value.outcome.report.is_file()
    assert serials(ws)["more"] == 1


def test_dask_without_the_extra_names_the_setting(ws, monkeypatch):
    monkeypatch.setitem(sys.modules, "dagster_dask", None)
    settings = f'{SETTINGS}[execution]\ndask_scheduler = "tcp://127.0.0.1:1"'
    with pytest.raises(InputError, match=r"adambank\.toml:7: this needs the extra `dask`"):
        update(write(ws, {"adambank.toml": settings, "scenarios/more.upd": "G * * + 5"}))
