"""The runs of a workspace: its baseline, and a scenario for each file in scenarios/."""

import re
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from adambank.databank.bank import Bank
from adambank.databank.errors import FailureError, InputError, did_you_mean
from adambank.databank.periods import Span
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model, simulation_window, solve_options
from adambank.model.scenarios.scenario_file import Scenario, read_scenario

BASELINE = "baseline"
_BASELINE_NAME = re.compile(rf"{BASELINE}(-[0-9].*)?", re.IGNORECASE)
_FILE_NAME = re.compile(r"(.+)\.upd(\.txt)?", re.IGNORECASE)  # Notepad adds .txt unasked


class PlannedRun(NamedTuple):
    """A scenario's multipliers are taken over `window`, against the run named `baseline`. A baseline has none."""

    name: str
    title: str
    window: Span
    baseline: str | None = None
    path: Path | None = None


def scenario_files(workspace: Workspace) -> dict[str, Path]:
    """By the file's name without .upd. Where that is taken, or is a baseline's, a number is added."""
    files: dict[str, Path] = {}
    for path in workspace.files("scenarios"):
        if named := _FILE_NAME.fullmatch(path.name):
            taken = {name.lower() for name in files}
            stem = f"scenario-{named[1]}" if _BASELINE_NAME.fullmatch(named[1]) else named[1]
            names = chain([stem], (f"{stem}-{number}" for number in count(2)))
            files[next(name for name in names if name.lower() not in taken)] = path
    return files


def _read(workspace: Workspace, bank: Bank, path: Path) -> tuple[Scenario, Span]:
    scenario = workspace.remember(("scenario", path), lambda: read_scenario(path, workspace.name(path)))
    usual = simulation_window(workspace, bank)
    if usual is None and scenario.periods is None:
        message = "the bank ends with its data, so the scenario needs a line `simulate FIRST LAST`"
        raise InputError(message, workspace.name(path))
    window = scenario.window(usual or bank.span)
    if scenario.periods and bank.span.union(window) != bank.span:
        raise InputError(f"cannot simulate {window}: the bank covers {bank.span}", scenario.periods.place)
    return scenario, window


def planned_runs(workspace: Workspace, bank: Bank) -> dict[str, PlannedRun]:
    """The baseline, a further one for each other window that a scenario has, and the scenarios.

    A faulty scenario is listed too, so that it fails alone, when it is run.
    """
    if not workspace.files("model", ".frm"):
        return {}
    usual = simulation_window(workspace, bank)
    baselines = {} if usual is None else {usual: PlannedRun(BASELINE, "Baseline", usual)}
    scenarios = []
    for name, path in scenario_files(workspace).items():
        try:
            scenario, window = _read(workspace, bank, path)
        except InputError:
            scenarios.append(PlannedRun(name, name, usual or bank.span, BASELINE if usual else None, path))
            continue
        baseline = baselines.setdefault(window, PlannedRun(f"{BASELINE}-{window}", f"Baseline, {window}", window))
        scenarios.append(PlannedRun(name, scenario.title or name, window, baseline.name, path))
    return {run.name: run for run in (*baselines.values(), *scenarios)}


def run_scenario(workspace: Workspace, bank: Bank, name: str = BASELINE) -> Bank:
    """Solve one of the planned runs. The workspace remembers the baselines of a bank."""
    from adambank.model.scenarios.experiments import run_against  # LLVM is slow to import
    from adambank.model.solving.simulation import simulate

    model, runs, options = require_model(workspace), planned_runs(workspace, bank), solve_options(workspace)
    if name not in runs:
        raise InputError(f"there is no run {name}{did_you_mean(name, runs)}")
    _, _, window, _, path = runs[name]
    scenario = None if path is None else _read(workspace, bank, path)[0]
    baseline = workspace.remember((BASELINE, bank, window), lambda: simulate(model, bank, window, options))
    if path is None or scenario is None:
        return baseline
    try:
        return run_against(baseline, model, bank, window, options, scenario)
    except FailureError as error:
        raise FailureError(str(error), workspace.name(path)) from None
