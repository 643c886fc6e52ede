"""The update at fixed times."""

import dagster as dg
from dagster._core.definitions.unresolved_asset_job_definition import UnresolvedAssetJobDefinition
from dagster._utils.schedules import is_valid_cron_schedule

from adambank.databank.errors import InputError
from adambank.databank.settings.operation import ScheduleSettings
from adambank.databank.workspace import Workspace
from adambank.pipelines.defs.resources import SETTLED_TAG

Job = UnresolvedAssetJobDefinition


def check_cron(workspace: Workspace) -> None:
    """Not with the other settings, because only Dagster knows what it accepts."""
    cron = workspace.settings.schedule.cron
    if not is_valid_cron_schedule(cron):
        example = 'minute, hour, day, month and weekday, as in "15 8 * * 1-5"'
        raise InputError(f'schedule.cron: "{cron}" is not a time; write {example}', workspace.place("schedule", "cron"))


def scheduled_update(settings: ScheduleSettings, job: Job) -> dg.ScheduleDefinition:
    return dg.ScheduleDefinition(
        name="scheduled_update",
        description="Starts the update at the times in [schedule].",
        job=job,
        cron_schedule=settings.cron,
        execution_timezone=settings.timezone,
        tags={SETTLED_TAG: "no"},
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )
