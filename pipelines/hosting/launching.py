"""Run an update's jobs in this process, on the workspace's instance, so that they show in the UI."""

import sys
from contextlib import redirect_stderr, suppress
from typing import Any, TextIO

import dagster as dg

from adambank.databank.errors import FailureError
from adambank.pipelines.dagster_private import (
    DagsterAssetCheckFailedError,
    DagsterExecutionInterruptedError,
    InMemoryJob,
    execute_run,
)
from adambank.pipelines.definitions import definitions
from adambank.pipelines.defs.resources import given_update
from adambank.pipelines.defs.schedules import check_cron
from adambank.pipelines.defs.simulations import assets_for
from adambank.pipelines.hosting.instance import opened_instance
from adambank.pipelines.hosting.location import job_origin
from adambank.pipelines.routine.state import ReportWriter, Update
from adambank.validation.controls import failure_message


class _WithoutHistoryFaults:
    """Dagster prints each event that it cannot store, SQL and all. It then raises the fault, which is told once."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        is_fault = text.startswith("Exception while writing logger call to event log")
        return len(text) if is_fault else self._stream.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


def run_jobs(update: Update, write_report: ReportWriter, build: bool, due: list[str]) -> None:
    """Build the bank, or else make the runs that are `due`; then write the report."""
    root = update.workspace.root
    check_cron(update.workspace)
    jobs = definitions(root, write_report, given_update(update))
    with opened_instance(root) as instance:
        if build:
            _execute(instance, update, jobs.resolve_job_def("update"))
        elif due and (runs := update.current_runs()):
            _execute(instance, update, jobs.resolve_job_def("simulate"), set(assets_for(runs, due)))
        if update.report_is_due():
            _execute(instance, update, jobs.resolve_job_def("write_report"))


def _execute(
    instance: dg.DagsterInstance, update: Update, job: dg.JobDefinition, assets: set[dg.AssetKey] | None = None
) -> None:
    """The run records its origin, so that "Re-execute" in the UI can find the job again."""
    origin = job_origin(update.workspace.root, job.name)
    job = job.get_subset(asset_selection=assets)
    run = instance.create_run_for_job(job, asset_selection=assets, remote_job_origin=origin)
    try:
        # A Failure tells of simulations that have failed, and the store has their messages.
        with suppress(dg.Failure), redirect_stderr(_WithoutHistoryFaults(sys.stderr)):
            execute_run(InMemoryJob(job), run, instance, raise_on_error=True)
    except DagsterAssetCheckFailedError:
        raise FailureError(failure_message(list(update.checks.values()))) from None
    except DagsterExecutionInterruptedError:
        raise KeyboardInterrupt from None
