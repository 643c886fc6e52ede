"""Run an update's jobs in this process, on the workspace's instance, so that they show in the UI."""

from contextlib import suppress

import dagster as dg
from dagster._core.errors import DagsterAssetCheckFailedError, DagsterExecutionInterruptedError

from databank.errors import AdambankError, FailureError
from databank.workspace import Workspace
from model.loading import load_model
from pipelines.definitions import definitions
from pipelines.instance import opened_instance
from pipelines.resources import given_update
from pipelines.schedules import check_cron
from pipelines.simulations import assets_for
from pipelines.update import ReportWriter, Update
from validation.controls import failure_message


def run_jobs(update: Update, write_report: ReportWriter, build: bool, due: list[str]) -> None:
    """Build the bank, or else make the runs that are `due`; then write the report."""
    root = update.workspace.root
    check_cron(update.workspace)
    jobs = definitions(root, write_report, given_update(update))
    with opened_instance(root, quick=True) as instance:

        def run(name: str, assets: list[dg.AssetKey] | None = None) -> None:
            try:
                with suppress(dg.Failure):  # runs that have failed: the store has their messages
                    jobs.resolve_job_def(name).execute_in_process(instance=instance, asset_selection=assets)
            except DagsterAssetCheckFailedError:
                raise FailureError(failure_message(list(update.checks.values()))) from None
            except DagsterExecutionInterruptedError:
                raise KeyboardInterrupt from None

        if update.second_core:
            _load_meanwhile(update.workspace)
        if build:
            run("update")
        elif due and (runs := update.current_runs()):
            run("simulate", assets_for(runs, due))
        if update.report_is_due():
            run("write_report")


def _load_meanwhile(workspace: Workspace) -> None:
    """What later steps need, while the second core reads the workbooks. After that it could share none of the work."""
    import duckdb  # noqa: F401

    from databank.store import writing  # noqa: F401
    from validation.schemas import load_backend

    load_backend()
    with suppress(AdambankError):  # the step that needs the model tells of it
        if load_model(workspace):
            from model.solving.native import kernels

            kernels()
