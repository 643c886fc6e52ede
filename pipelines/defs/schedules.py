"""The update at fixed times."""

from pathlib import Path

import dagster as dg

from adambank.databank.errors import InputError
from adambank.databank.settings.operation import ScheduleSettings
from adambank.databank.workspace import Workspace
from adambank.pipelines.dagster_private import UnresolvedAssetJobDefinition, is_valid_cron_schedule
from adambank.pipelines.defs.resources import SETTLED_TAG
from adambank.pipelines.routine.due import why_idle

Job = UnresolvedAssetJobDefinition


def check_cron(workspace: Workspace) -> None:
    """Not with the other settings, because only Dagster knows what it accepts."""
    cron = workspace.settings.schedule.cron
    if not is_valid_cron_schedule(cron):
        example = 'minute, hour, day, month and weekday, as in "15 8 * * 1-5"'
        raise InputError(f'schedule.cron: "{cron}" is not a time; write {example}', workspace.place("schedule", "cron"))


def update_schedule(root: Path, settings: ScheduleSettings, job: Job) -> dg.ScheduleDefinition:
    @dg.schedule(
        description="Starts the update at the times in [schedule], if it has anything to do.",
        job=job,
        cron_schedule=settings.cron,
        execution_timezone=settings.timezone,
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )
    def scheduled_update() -> dg.RunRequest | dg.SkipReason:
        reason = why_idle(root)
        return dg.SkipReason(reason) if reason else dg.RunRequest(tags={SETTLED_TAG: "no"})

    return scheduled_update
