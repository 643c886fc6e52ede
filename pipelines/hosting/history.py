"""Remove old runs and ticks from a workspace's Dagster instance."""

from datetime import datetime
from pathlib import Path

from dagster import DagsterInstance, RunsFilter

from adambank.pipelines.hosting.instance import HOME, opened_instance, own_config


def old_runs(root: Path, before: datetime) -> list[str] | None:
    """The last run of each job stays, so the UI still shows how it went. So does one that waits for its turn.

    None if dagster.yaml has put the history in a database, which other workspaces may share.
    """
    with opened_instance(root) as instance:
        if not _is_local(root):
            return None
        old = [record.dagster_run for record in instance.get_run_records(RunsFilter(updated_before=before))]
        last = {_last_run(instance, job) for job in {run.job_name for run in old}}
        return [run.run_id for run in old if run.is_finished and run.run_id not in last]


def remove_history(root: Path, runs: list[str], before: datetime) -> None:
    with opened_instance(root) as instance:
        for run_id in runs:
            instance.delete_run(run_id)
        for state in instance.all_instigator_state():
            instance.purge_ticks(state.instigator_origin_id, state.selector_id, before.timestamp())
    for run_id in runs:  # Dagster empties a run's own database, but leaves the file
        for path in (root / HOME / "history" / "runs").glob(f"{run_id}.db*"):
            path.unlink()


def _last_run(instance: DagsterInstance, job: str) -> str:
    return instance.get_runs(RunsFilter(job_name=job), limit=1)[0].run_id


def _is_local(root: Path) -> bool:
    return not {"storage", "run_storage", "event_log_storage", "schedule_storage"} & own_config(root).keys()
