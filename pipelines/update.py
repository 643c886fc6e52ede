"""An update from the command line: find out what is due, and only then start Dagster."""

from pathlib import Path

from adambank.databank.garbage import collection_paused
from adambank.databank.sources.unread import misnamed_notes
from adambank.databank.store.records import State
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.control.lines import tells_the_loss
from adambank.model.definition.model_files import MODEL_SUFFIXES
from adambank.pipelines.routine.notices import notify_of
from adambank.pipelines.routine.outcome import Outcome, RunsFailedError
from adambank.pipelines.routine.rereading import rereading_notes
from adambank.pipelines.routine.runs import Runs
from adambank.pipelines.routine.state import Progress, ReportWriter, Update


def update_workspace(root: str | Path, write_report: ReportWriter, progress: Progress) -> Outcome:
    folder = Workspace(root).root
    with Store(folder).lock(waiting=progress), Update(folder, progress) as update:
        try:
            update.warnings += update.store.mend()
            before, numbers = update.store.current(), update.store.numbers()
            number = _do_what_is_due(update, write_report)
        except Exception as error:
            told = len(update.warnings)
            notify_of(update, str(error) or type(error).__name__)
            for warning in update.warnings[told:]:
                progress(f"warning: {warning}")
            raise
        notify_of(update, None)
        outcome = _outcome(update, number, number not in numbers, None if before is None else before.id)
    if outcome.failures:
        raise RunsFailedError(outcome)
    return outcome


def _do_what_is_due(update: Update, write_report: ReportWriter) -> int:
    """Gives the number of the vintage that the files make."""
    known = update.store.settled(update.snapshot)
    if known is not None:
        update.release(known)
    runs = None if known is None else update.current_runs()
    due = [] if runs is None else runs.due()
    if known is None or due or update.report_is_due():
        update.progress("Starting Dagster")
        with collection_paused():  # importing Dagster makes many objects, and no garbage
            from adambank.pipelines.hosting.launching import run_jobs
        run_jobs(update, write_report, build=known is None, due=due)
    if known is not None:
        return known.id
    assert update.built is not None
    return update.built[0]


def _outcome(update: Update, number: int, is_new: bool, before: int | None) -> Outcome:
    vintage, current, runs = update.store.vintage(number), update.store.current(), update.current_runs()
    reasons = rereading_notes(update.store, before, number) if is_new and before is not None else []
    misnamed = misnamed_notes(update.workspace, "judgement", "scenarios", "exhibits")
    unsolved = _why_nothing_is_solved(runs) if runs is not None and runs.vintage == number else []
    remarks = update.all_warnings()
    return Outcome(
        vintage.id,
        is_new=is_new,
        current=None if current is None else current.id,
        approvals_wanted=vintage.approvals_needed - len(vintage.approved_by) if vintage.state == State.CANDIDATE else 0,
        notes=(*reasons, *update.new_notes(), *misnamed, *unsolved, *filter(tells_the_loss, remarks)),
        warnings=tuple(remark for remark in remarks if not tells_the_loss(remark)),
        runs=tuple(update.simulated),
        failures={} if runs is None else runs.failures(),
        report=None if current is None else update.report,
        holds=vintage.holds,
        replaced=None if current is None or current.id == before else before,
    )


def _why_nothing_is_solved(runs: Runs) -> list[str]:
    if runs.planned or not runs.workspace.files("model", *MODEL_SUFFIXES):
        return []
    last_data = runs.store.load(runs.vintage, names=[], lineage=False).last_data
    return [
        f"the model was not solved, since the bank ends with its data in {last_data}. "
        "In adambank.toml, set a later horizon, or set last_data_year if the sources end with a forecast"
    ]
