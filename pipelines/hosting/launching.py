"""Run an update's jobs in this process, on the workspace's instance, so that they show in the UI."""

from contextlib import suppress

import dagster as dg
from dagster._core.errors import DagsterAssetCheckFailedError, DagsterExecutionInterruptedError

from adambank.databank.errors import FailureError
from adambank.pipelines.definitions import definitions
from adambank.pipelines.defs.resources import given_update
from adambank.pipelines.defs.schedules import check_cron
from adambank.pipelines.defs.simulations import assets_for
from adambank.pipelines.hosting.instance import opened_instance
from adambank.pipelines.routine.state import ReportWriter, Update
from adambank.validation.controls import failure_message


def run_jobs(update: Update, write_report: ReportWriter, build: bool, due: list[str]) -> None:
    """Build the bank, or else make the runs that are `due`; then write the report."""
    root = update.workspace.root
    check_cron(update.workspace)
    jobs = definitions(root, write_report, given_update(update))
    with opened_instance(root) as instance:

        def run(name: str, assets: list[dg.AssetKey] | None = None) -> None:
            try:
                with suppress(dg.Failure):  # runs that have failed: the store has their messages
                    jobs.resolve_job_def(name).execute_in_process(instance=instance, asset_selection=assets)
            except DagsterAssetCheckFailedError:
                raise FailureError(failure_message(list(update.checks.values()))) from None
            except DagsterExecutionInterruptedError:
                raise KeyboardInterrupt from None

        if build:
            run("update")
        elif due and (runs := update.current_runs()):
            run("simulate", assets_for(runs, due))
        if update.report_is_due():
            run("write_report")
