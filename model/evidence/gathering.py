"""Gather what [estimation] asks for: how the model does in history, in its baseline and in its scenarios."""

import hashlib
from collections.abc import Container
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError, InputError
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.nodes import inputs
from adambank.databank.formula.parser import parse_expression
from adambank.databank.periods import Span
from adambank.databank.provenance import SeriesInfo
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model, simulation_window, solve_options
from adambank.model.evidence.backtest import backtest, history_window
from adambank.model.evidence.backtest_tables import cell, summaries, triangles
from adambank.model.evidence.caching import cached_part, history_of
from adambank.model.evidence.evidence_file import Cell, Evidence, Table, evidence_path, read_evidence, save_evidence
from adambank.model.evidence.stochastic import simulate_draws
from adambank.model.scenarios.folders import in_turn, judgement_files, scenario_files
from adambank.model.scenarios.multipliers import multipliers
from adambank.model.scenarios.planned import planned_runs, run_scenario
from adambank.model.solving.solver import Solver

_HISTORY_TOLERANCE = 1e-13  # small balances of large flows magnify what the solver leaves


def write_evidence(root: Path, workspace: Workspace, vintage: str, bank: Bank, baseline: Bank) -> Path | None:
    """None if the settings ask for no evidence. It is kept under `root`, as `workspace` may be a temporary copy."""
    if not workspace.settings.estimation.has_evidence:
        return None
    path = evidence_path(root, vintage)
    if not is_gathered(root, workspace, vintage):
        save_evidence(gather_evidence(workspace, bank, baseline, root), path)
    return path


def is_gathered(root: Path, workspace: Workspace, vintage: str) -> bool:
    """Whether the vintage has evidence that can be read, on the judgement and the scenarios as they are now."""
    try:
        stored = read_evidence(root, vintage)
    except InputError:
        return False
    return stored is not None and stored.scenario_hash == _scenario_hash(workspace)


def _scenario_hash(workspace: Workspace) -> str:
    comparisons = workspace.settings.estimation.comparisons
    return _files_hash(workspace, {one.scenario or name for name, one in comparisons.items()})


def _files_hash(workspace: Workspace, scenarios: Container[str]) -> str:
    """Of the judgement, these scenarios and those that they build on."""
    chosen = {name: path for name, path in scenario_files(workspace).items() if name in scenarios}
    paths = {workspace.name(path): path for path in judgement_files(workspace)} | chosen
    with suppress(InputError):  # the comparison says what is wrong
        earlier = in_turn(workspace, list(chosen.values()))
        paths |= {scenario.file: path for path, scenario in earlier if path not in paths.values()}
    files = [(name, path.read_bytes()) for name, path in paths.items()]
    return hashlib.sha256(repr(files).encode()).hexdigest()


def gather_evidence(workspace: Workspace, bank: Bank, baseline: Bank, root: Path | None = None) -> Evidence:
    """A wrong name in the settings is an error. A part that the data are too short for says so in its place.

    With a `root`, the back-test, each comparison and the draws are made only if what they read has changed.
    """
    settings, model = workspace.settings.estimation, require_model(workspace)
    asked, drawn = settings.backtest, settings.stochastic
    for section, names in (("backtest", asked.series), ("stochastic", drawn.series)):
        for name in names:
            model.relation(name, workspace.place("estimation", section, "series"))
    kept = partial(cached_part, root, workspace)
    past = kept("history", history_of(workspace, bank), partial(_in_history, workspace, bank))
    tables = [_indicators(workspace, bank, baseline)] if settings.indicators else []
    for key, other in settings.comparisons.items():
        files = _files_hash(workspace, [other.scenario or key])
        tables += kept(f"comparison {key} {files}", bank, partial(_compared, workspace, bank, key)).tables
    draws = kept("draws", baseline if judgement_files(workspace) else bank, partial(_draws, workspace, bank))
    tables = past.tables + tables + draws.tables
    return Evidence(tables, past.triangles, draws.fans, draws.fan_note, _scenario_hash(workspace))


def _in_history(workspace: Workspace, bank: Bank) -> Evidence:
    asked, tables, by_start = workspace.settings.estimation.backtest, [], []
    if asked.series:
        try:
            tables.append(_history(workspace, bank))
            test = backtest(workspace, bank, asked.series, asked.first_year, asked.last_year, asked.estimate_to)
            tables, by_start = tables + summaries(test), triangles(test)
        except AdambankError as error:
            tables.append(Table("Back-test", f"It could not be run: {error}.", [], []))
    return Evidence(tables, by_start, [], "")


def _draws(workspace: Workspace, bank: Bank) -> Evidence:
    asked = workspace.settings.estimation.stochastic
    if not asked.series:
        return Evidence([], [], [], "")
    try:
        draws = simulate_draws(workspace, bank, asked.series, asked.draws, asked.seed)
    except AdambankError as error:
        return Evidence([Table("Stochastic simulation", f"It could not be run: {error}.", [], [])], [], [], "")
    return Evidence([], [], draws.fans(), draws.describe())


def history_errors(workspace: Workspace, bank: Bank) -> Bank:
    """|simulated - actual| / max(1, |actual|) for each endogenous series, from a dynamic solve of the data."""
    model = require_model(workspace).at(bank.span.frequency)
    window = history_window(model, bank, bank.span.first, bank.last_data)
    solver = Solver(model, bank, window, replace(solve_options(workspace), tolerance=_HISTORY_TOLERANCE))
    count = len(model.relations)
    actual, solved = solver.inputs[:, :count], solver.schedule.solved[solver.schedule.rows, :count]
    wiped = np.where(solved, np.nan, actual)  # or the solver would start at the answer
    simulated = solver.solve(dict(zip(model.endogenous, wiped.T, strict=True)))[:, :count]
    errors = np.abs(simulated - actual) / np.maximum(1, np.abs(actual))
    return Bank.of(window, [SeriesInfo(name) for name in model.endogenous], errors.T)


def _history(workspace: Workspace, bank: Bank) -> Table:
    errors = history_errors(workspace, bank)
    row, position = np.unravel_index(np.nanargmax(errors.values), errors.values.shape)
    worst = f"{errors.values[row, position]:.1e}", f"{errors.names[row]} in {errors.span[int(position)]}"
    note = "Solved with the calibrated terms and the data wiped. The error is |simulated - actual| / max(1, |actual|)."
    header = ["periods", "series", "largest error", "where"]
    return Table("History reproduced", note, header, [[str(errors.span), f"{len(errors):,}", *worst]])


def _indicators(workspace: Workspace, bank: Bank, baseline: Bank) -> Table:
    data, window = Span(bank.span.first, bank.last_data), simulation_window(workspace, bank) or bank.span
    rows: list[list[Cell]] = []
    outside = []
    for label, text in workspace.settings.estimation.indicators.items():
        place = workspace.place("estimation", "indicators", label)
        expression = parse_expression(text, str(place), workspace.sets)
        expression = lower(expression, workspace.constants(bank), bank.span.frequency, place)
        for name, _ in inputs(expression):
            baseline.row(name, place)
        figures = np.broadcast_to(evaluate(expression, baseline.read), len(baseline.span))
        past, ahead = (figures[baseline.span.positions(span.first, span.last)] for span in (data, window))
        least, most, lowest, highest = (end.reduce(part) for part in (past, ahead) for end in (np.fmin, np.fmax))
        rows.append([label, *map(cell, (least, most, lowest, highest, ahead[-1]))])
        if lowest < least or highest > most:
            outside.append(label)
    header = ["indicator", *(f"{end} {span}" for span in (data, window) for end in ("least", "most")), str(window.last)]
    note = "Each indicator's range in the data and in the baseline."
    if outside:
        note += f" The baseline leaves the range of the data in {len(outside)} of {len(rows)}: {'; '.join(outside)}."
    return Table("The baseline beside history", note, header, rows, 1)


def _compared(workspace: Workspace, bank: Bank, key: str) -> Evidence:
    return Evidence([_comparison(workspace, bank, key)], [], [], "")


def _comparison(workspace: Workspace, bank: Bank, key: str) -> Table:
    other, runs = workspace.settings.estimation.comparisons[key], planned_runs(workspace, bank)
    name, place = other.scenario or key, workspace.place("estimation", "comparisons", key)
    try:
        run = run_scenario(workspace, bank, name)
    except AdambankError as error:  # the scenario was deleted or is faulty, which must not hide the other evidence
        return Table(f"Scenario {name} beside {other.source}", f"It could not be run: {error}.", [], [])
    title, window, base = runs[name].title, runs[name].window, runs[name].baseline
    baseline = run_scenario(workspace, bank, base or name)
    reached = [number for number, count in enumerate(other.periods) if abs(count) <= len(window)]
    periods = [window[other.periods[number] - (other.periods[number] > 0)] for number in reached]
    rows: list[list[Cell]] = []
    for per_cent, figures in ((True, other.per_cent), (False, other.differences)):
        for series, theirs in figures.items():
            unit = run.series[run.row(series, place)].unit or "difference"
            ours, label = (
                multipliers(run, baseline, [series], window, per_cent),
                series if per_cent else f"{series} ({unit})",
            )
            rows.append([label, "this model", *(cell(other.scale * ours.value(series, period)) for period in periods)])
            rows.append([label, other.source, *(theirs[number] for number in reached)])
    header = ["series", "source", *(f"{period} (period {window.position(period) + 1})" for period in periods)]
    note = "Per cent from the baseline" + (", or the difference where a unit is given." if other.differences else ".")
    if other.scale != 1:
        note += f" This model's figures are multiplied by {other.scale:g}, to match the other's shock."
    return Table(f"{title}, beside {other.source}", note, header, rows)
