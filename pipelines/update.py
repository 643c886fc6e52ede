"""An update from the command line: find out what is due, and only then start Dagster."""

from pathlib import Path

from adambank.databank.garbage import collection_paused
from adambank.databank.store.records import State
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.outcome import Outcome, RunsFailedError
from adambank.pipelines.routine.state import Progress, ReportWriter, Update


def update_workspace(root: str | Path, write_report: ReportWriter, progress: Progress) -> Outcome:
    folder = Workspace(root).root
    with Store(folder).lock(waiting=progress), Update(folder, progress) as update:
        known = update.store.find(update.snapshot)
        if known is not None:
            update.release(known)
        runs = None if known is None else update.current_runs()
        due = [] if runs is None else runs.due()
        if known is None or due or update.report_is_due():
            progress("Starting Dagster")
            with collection_paused():  # importing Dagster makes many objects, and no garbage
                from adambank.pipelines.hosting.launching import run_jobs
            run_jobs(update, write_report, build=known is None, due=due)
        outcome = _outcome(update, None if known is None else known.id)
    if outcome.failures:
        raise RunsFailedError(outcome)
    return outcome


def _outcome(update: Update, known: int | None) -> Outcome:
    number, notes = (known, ()) if update.built is None else (update.built[0], update.built[1].notes)
    vintage, current, runs = update.store.vintage(number), update.store.current(), update.current_runs()
    return Outcome(
        vintage.id,
        is_new=known is None,
        current=None if current is None else current.id,
        approvals_wanted=vintage.approvals_needed - len(vintage.approved_by) if vintage.state == State.CANDIDATE else 0,
        notes=notes,
        warnings=update.all_warnings(),
        runs=tuple(update.simulated),
        failures={} if runs is None else runs.failures(),
        report=None if current is None else update.report,
    )
