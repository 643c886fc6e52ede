"""What starts a job unasked: changed files, news in StatBank or at an address, and runs that are due.

A sensor's cursor names the state that it last acted on, so each state is acted on once, also if its job fails.
The cursor also holds when the definitions were loaded, so that a restart tries again what a power cut has stopped.
"""

import json
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import dagster as dg

from adambank.databank.errors import AdambankError, InputError
from adambank.databank.fetching.refresh import news
from adambank.databank.settings.operation import ScheduleSettings
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.defs.resources import SETTLED_TAG
from adambank.pipelines.defs.schedules import Job
from adambank.pipelines.defs.simulations import ONCE_TAG, assets_for, list_scenarios
from adambank.pipelines.routine.arrivals import stamp_of, unsettled, watched_files
from adambank.pipelines.routine.due import vintage_of_files
from adambank.pipelines.routine.notices import UPDATE, notify
from adambank.pipelines.routine.runs import digest
from adambank.pipelines.routine.state import Update

Verdict = dg.RunRequest | dg.SkipReason
Sensor = dg.SensorDefinition
_FETCHES = 3  # tries for each piece of news


def sensors(root: Path, settings: ScheduleSettings, update: Job, simulate: Job, report: Job) -> list[Sensor]:
    loaded = time.time()

    @dg.sensor(
        job=update,
        description="Starts the update when a file has changed, and is no longer being written.",
        minimum_interval_seconds=settings.poll_seconds,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def changed_files(context: dg.SensorEvaluationContext) -> Verdict:
        return _when_settled(context, root, settings, lambda stamp: [loaded, stamp], lambda tags: _update(root, tags))

    @dg.sensor(
        jobs=[simulate, report],
        description="Starts the runs that a newly current vintage or a changed scenario lacks, and then the report.",
        minimum_interval_seconds=settings.poll_seconds,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def due_runs(context: dg.SensorEvaluationContext) -> Verdict:
        def state(stamp: str) -> object:
            return [loaded, stamp, Update(root, context.log.info).results_stamp()]

        return _when_settled(context, root, settings, state, lambda tags: _simulation(context, root, tags))

    @dg.sensor(
        job=update,
        description="Starts the update when StatBank or a source's address has newer figures.",
        minimum_interval_seconds=settings.statbank_seconds,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def statbank_stamps(context: dg.SensorEvaluationContext) -> Verdict:
        try:
            newer = news(Workspace(root))
        except AdambankError as error:
            return dg.SkipReason(str(error))
        if not newer:
            return dg.SkipReason("The services have nothing new, or do not answer.")
        state, tries = json.loads(context.cursor or "[null, 0]")
        tries = tries if state == [loaded, newer] else 0
        if tries >= _FETCHES:
            return dg.SkipReason(f"{', '.join(newer)} could not be fetched. The schedule will try again.")
        context.update_cursor(json.dumps([[loaded, newer], tries + 1]))
        return dg.RunRequest(tags={SETTLED_TAG: "no"})

    return [changed_files, due_runs, statbank_stamps]


def _when_settled(
    context: dg.SensorEvaluationContext,
    root: Path,
    settings: ScheduleSettings,
    state: Callable[[str], object],
    decide: Callable[[dict[str, str]], Verdict],
) -> Verdict:
    """Decide once for each state, when the files have come to rest and no update is running."""
    cursor = json.loads(context.cursor or "{}")
    try:
        paths = watched_files(root)
        stamp, now = stamp_of(paths), time.time()
        if cursor.get("stamp") != stamp:
            cursor |= {"stamp": stamp, "since": now}
        if cursor.get("decided") == digest(state(stamp)):
            return dg.SkipReason("Nothing has changed.")
        if reason := unsettled(paths, abs(now - cursor["since"]), settings.settle_seconds):
            return dg.SkipReason(f"Waiting: {reason}.")
        with Store(root).lock(timeout=0):
            decided, verdict = digest(state(stamp)), decide({SETTLED_TAG: stamp})
        cursor["decided"] = decided
        return verdict
    except AdambankError as error:
        if isinstance(error, InputError):  # no job starts, so no job can tell of it
            cursor.pop("decided", None)  # or its end would go unseen, when the files are back as they were
            with suppress(AdambankError), Store(root).lock(timeout=0):
                notify(root, {UPDATE: str(error)})
        return dg.SkipReason(str(error))
    finally:
        context.update_cursor(json.dumps(cursor))


def _update(root: Path, tags: dict[str, str]) -> Verdict:
    if known := vintage_of_files(Workspace(root)):
        notify(root, {UPDATE: None})  # a failure that is over is told again if it comes back
        return dg.SkipReason(f"The files are those of vintage {known.id}.")
    return dg.RunRequest(tags=tags)


def _simulation(context: dg.SensorEvaluationContext, root: Path, tags: dict[str, str]) -> Verdict:
    with Update(root, context.log.info) as update:
        runs = update.current_runs()
        if runs is None:
            return dg.SkipReason("No vintage is current.")
        list_scenarios(context.instance, runs.scenarios)
        tags = tags | {"adambank/vintage": str(runs.vintage)}
        if untried := runs.untried():
            return dg.RunRequest(
                job_name="simulate", asset_selection=assets_for(runs, untried), tags=tags | {ONCE_TAG: "yes"}
            )
        if update.report_is_due():
            return dg.RunRequest(job_name="write_report", tags=tags)
        return dg.SkipReason(f"Vintage {runs.vintage} has its runs and its report.")
