"""Run an update's jobs in this process, on the workspace's instance, so that they show in the UI."""

from contextlib import suppress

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
        with suppress(dg.Failure):  # simulations that have failed: the store has their messages
            execute_run(InMemoryJob(job), run, instance, raise_on_error=True)
    except DagsterAssetCheckFailedError:
        raise FailureError(failure_message(list(update.checks.values()))) from None
    except DagsterExecutionInterruptedError:
        raise KeyboardInterrupt from None
