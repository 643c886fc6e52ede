"""Bring together what the checks need from the store and from the model. This module does not import Dagster."""

from collections.abc import Callable, Sequence

from adambank.databank.bank import Bank
from adambank.databank.findings import CheckResult
from adambank.databank.iotable.publications.editions import read_editions, table_sources
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import needed_periods
from adambank.pipelines.routine.stages import build_bank
from adambank.validation.controls import run_checks
from adambank.validation.subject import Subject


def subject_of(workspace: Workspace, bank: Bank) -> Subject:
    return Subject(workspace, bank, bank_to_compare(Store(workspace.root)), needed_periods(workspace, bank))


def bank_to_compare(store: Store) -> Bank | None:
    try:
        return None if (whole := store.last_whole()) is None else store.load(whole.id, lineage=False)
    except UnreadableError:  # a damaged vintage must not stop the update that replaces it
        return None


def check_workspace(workspace: Workspace, progress: Callable[[str], None] = lambda _: None) -> list[CheckResult]:
    """Build the bank in memory and check it. Nothing is published."""
    for source in table_sources(workspace):
        progress(f"Reading the source {source}")
        read_editions(workspace, source)
    progress("Building the bank")
    bank = build_bank(workspace)
    for note in bank.notes:  # an update tells each of them only once
        progress(f"note: {note}")
    progress(f"Checking {len(bank):,} series")
    return run_checks(subject_of(workspace, bank))


def finding_rows(results: Sequence[CheckResult]) -> tuple[tuple[str, ...], list[tuple[object, ...]]]:
    """A header and one row a finding. A check that found nothing gets one row."""
    rows: list[tuple[object, ...]] = []
    for result in results:
        head = (result.name, result.verdict, result.tested)
        rows += [(*head, f.series, f.period, f.miss, f.message) for f in result.findings]
        if not result.findings:
            rows.append((*head, None, None, None, None))
    return ("check", "result", "tested", "series", "period", "miss", "message"), rows
