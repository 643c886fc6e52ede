"""The report's table of contents: what the page shows at once, and the names of the files that hold the rest."""

from dataclasses import asdict

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.findings import CheckResult
from adambank.databank.store.records import BASELINE, Vintage, local_time
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.evidence.evidence_file import read_evidence
from adambank.model.scenarios.folders import MECHANICAL
from adambank.pipelines.routine.runs import runs_of
from adambank.report.equations import model_files
from adambank.report.exhibits import exhibits_of
from adambank.report.figures import Data, figures_of, lineage_of
from adambank.report.folder import DataFolder
from adambank.report.forecast import forecast_comparisons
from adambank.report.history import changes_file, earlier_vintages, release_log, waiting_candidate
from adambank.report.overview import chosen_series, status_counts
from adambank.report.runs import ShownRuns
from adambank.report.tables import tables_file

_MOST_FINDINGS = 500  # of one check


def contents_of(workspace: Workspace, store: Store, vintage: Vintage, folder: DataFolder) -> Data:
    settings, bank = workspace.settings, store.load(vintage.id, lineage=False)
    with runs_of(store, vintage.id) as stored:
        runs = ShownRuns(stored, vintage.state, bank, folder)
        baseline, scenarios = runs.baseline_files(), runs.scenarios()
        models, added = runs.models(), runs.added_series(runs.baseline or bank)
        has_mechanical = MECHANICAL in stored.planned and MECHANICAL not in runs.faults
        terms, equations = model_files(store, vintage.id, stored.workspace, bank, folder)
    exhibits = exhibits_of(workspace, store, vintage.id, runs.faults, folder)
    whole = runs.baseline or bank  # a baseline has every series of the vintage, and those that the model adds
    chosen, unknown = chosen_series(
        workspace, whole, lambda: store.load(vintage.id, BASELINE if runs.baseline else None)
    )
    earlier, unreadable = earlier_vintages(store, vintage, folder)
    evidence, damaged = _evidence(workspace, vintage, folder)
    return {
        "title": settings.title,
        "notice": settings.notice,
        "credits": list(dict.fromkeys(source.credit for source in settings.sources.values() if source.credit)),
        "vintage": {
            "name": vintage.id,
            "state": vintage.state,
            "made": local_time(vintage.created),
            "figures": folder.add_once("figures", [vintage.path], lambda: figures_of(bank)),
            "lineage": folder.add_once("lineage", [vintage.path], lambda: lineage_of(store.load(vintage.id))),
        },
        **_periods(bank),
        "series": folder.add(
            "series", [(info.name, info.description, info.unit, info.source) for info in (*whole.series, *added)]
        ),
        **chosen,
        "earlier": [one._asdict() for one in earlier],
        "changes": changes_file(store, earlier[0].name, vintage.id, bank, terms, folder) if earlier else None,
        "log": release_log(store),
        "candidate": waiting_candidate(store),
        "notes": whole.notes,
        "statusCounts": status_counts(bank),
        "checks": [_check(result) for result in store.checks(vintage.id)],
        "tables": tables_file(workspace, bank, folder),
        "baseline": baseline,
        "baselineFault": runs.faults.get(BASELINE),
        "forecasts": forecast_comparisons(store, vintage.id, earlier, has_mechanical, folder) if baseline else [],
        "exhibits": exhibits,
        "terms": terms,
        "equations": equations,
        "scenarios": scenarios,
        "models": models,
        "evidence": evidence,
        "faults": [*runs.other_faults(), *unknown, *unreadable, *damaged],
    }


def _periods(bank: Bank) -> Data:
    """The page counts periods from the bank's first."""
    first = bank.span.first.ordinal
    return {
        "periods": [str(period) for period in bank.span],
        "first": first,
        "perYear": int(bank.span.frequency),
        "lastFinal": bank.last_final.ordinal - first,
        "lastData": bank.last_data.ordinal - first,
    }


def _check(result: CheckResult) -> Data:
    shown = result.findings[:_MOST_FINDINGS]
    return {
        "name": result.name,
        "description": result.description,
        "blocking": result.blocking,
        "tested": result.tested,
        "count": len(result.findings),
        "findings": [(finding.message, finding.series, finding.period and str(finding.period)) for finding in shown],
    }


def _evidence(workspace: Workspace, vintage: Vintage, folder: DataFolder) -> tuple[str | None, list[str]]:
    try:
        evidence = read_evidence(workspace.root, str(vintage.id))
    except InputError as error:
        return None, [str(error)]
    return None if evidence is None else folder.add("evidence", asdict(evidence)), []
