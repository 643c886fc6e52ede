"""An update from the command line: find out what is due, and only then start Dagster."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

from databank.store.records import State
from databank.store.store import Store
from databank.workspace import Workspace
from pipelines.outcome import Outcome, RunsFailedError
from pipelines.second_core import second_core
from pipelines.update import Progress, ReportWriter, Update


def update_workspace(root: str | Path, write_report: ReportWriter, progress: Progress) -> Outcome:
    folder = Workspace(root).root
    with Store(folder).lock(waiting=progress), _seldom_collecting(), Update(folder, progress) as update:
        known = update.store.find(update.snapshot)
        if known is not None:
            update.release(known)
        runs = None if known is None else update.current_runs()
        due = [] if runs is None else runs.due()
        if known is None or due or update.report_is_due():
            with nullcontext() if known else second_core(update.workspace, update.new_bytes()) as update.second_core:
                progress("Starting Dagster")
                from pipelines.launching import run_jobs

                run_jobs(update, write_report, build=known is None, due=due)
        outcome = _outcome(update, None if known is None else known.id)
    if outcome.failures:
        raise RunsFailedError(outcome)
    return outcome


@contextmanager
def _seldom_collecting() -> Iterator[None]:
    """Imports and parsing make millions of lasting objects. Searching them for garbage costs a fifth of an update."""
    thresholds = gc.get_threshold()
    gc.set_threshold(500_000)
    try:
        yield
    finally:
        gc.freeze()  # with the next line, moves them to the oldest generation unsearched
        gc.unfreeze()
        gc.set_threshold(*thresholds)
        atexit.unregister(gc.freeze)
        atexit.register(gc.freeze)  # nor need they be searched when the process ends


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
