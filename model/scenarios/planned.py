"""The runs of a workspace: its baseline, with and without judgement, and a scenario for each file in scenarios/."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.periods import Span
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model, simulation_window, solve_options
from adambank.model.definition.model_files import MODEL_SUFFIXES
from adambank.model.definition.named import MAIN
from adambank.model.scenarios.folders import (
    BASELINE,
    MECHANICAL,
    common_window,
    in_turn,
    judgement_files,
    read_judgement,
    scenario_files,
)
from adambank.model.scenarios.scenario_file import Scenario

if TYPE_CHECKING:
    from adambank.model.scenarios.judgement import Baselines

__all__ = ["BASELINE", "MECHANICAL", "PlannedRun", "baselines_of", "planned_runs", "run_scenario", "scenario_files"]


class PlannedRun(NamedTuple):
    """A scenario's multipliers are taken over `window`, against the run named `baseline`. A baseline has none.

    `reads` is the run that an after-model's run is solved on.
    """

    name: str
    title: str
    window: Span
    baseline: str | None = None
    path: Path | None = None
    model: str = MAIN
    reads: str | None = None


def is_judged(name: str, window: Span, bank: Bank) -> bool:
    """Whether judgement bears on a run. It has no say in the data."""
    return window.last > bank.last_data and name != MECHANICAL


def _read(workspace: Workspace, bank: Bank, path: Path) -> tuple[list[Scenario], Span]:
    """The scenario, behind those that it builds on."""
    scenarios, usual = [scenario for _, scenario in in_turn(workspace, [path])], simulation_window(workspace, bank)
    stated = [scenario.periods for scenario in scenarios if scenario.periods]
    if usual is None and not stated:
        message = "the bank ends with its data, so the scenario needs a line `simulate FIRST LAST`"
        raise InputError(message, workspace.name(path))
    for periods in stated:
        if bank.span.union(window := periods.within(usual or bank.span)) != bank.span:
            raise InputError(f"cannot simulate {window}: the bank covers {bank.span}", periods.place)
    return common_window(scenarios, usual or bank.span)


def planned_runs(workspace: Workspace, bank: Bank) -> dict[str, PlannedRun]:
    """The baseline, a further one for each other window that a scenario has, the mechanical run and the scenarios.

    A faulty scenario is listed too, so that it fails alone, when it is run.
    """
    if not workspace.files("model", *MODEL_SUFFIXES):
        return {}
    usual = simulation_window(workspace, bank)
    baselines = {} if usual is None else {usual: PlannedRun(BASELINE, "Baseline", usual)}
    mechanical = [PlannedRun(MECHANICAL, "Without judgement", usual)] if usual and judgement_files(workspace) else []
    scenarios = []
    for name, path in scenario_files(workspace).items():
        try:
            (*_, scenario), window = _read(workspace, bank, path)
        except InputError:
            scenarios.append(PlannedRun(name, name, usual or bank.span, BASELINE if usual else None, path))
            continue
        baseline = baselines.setdefault(window, PlannedRun(f"{BASELINE}-{window}", f"Baseline, {window}", window))
        scenarios.append(PlannedRun(name, scenario.title or name, window, baseline.name, path))
    return {run.name: run for run in (*baselines.values(), *mechanical, *scenarios)}


def baselines_of(workspace: Workspace, bank: Bank, judged: bool = True) -> "Baselines":
    """The workspace remembers them, and they remember what they have solved."""
    from adambank.model.scenarios.judgement import Baselines  # LLVM is slow to import

    def make() -> Baselines:
        model, usual = require_model(workspace), simulation_window(workspace, bank)
        return Baselines(model, bank, solve_options(workspace), usual, read_judgement(workspace) if judged else ())

    return workspace.remember((BASELINE, bank, judged), make)


def run_scenario(workspace: Workspace, bank: Bank, name: str = BASELINE) -> Bank:
    """Solve one of the planned runs."""
    from adambank.model.scenarios.experiments import run_in_turn

    require_model(workspace)
    runs = planned_runs(workspace, bank)
    if name not in runs:
        raise InputError(f"there is no run {name}{did_you_mean(name, runs)}")
    window, path = runs[name].window, runs[name].path
    scenarios = [] if path is None else _read(workspace, bank, path)[0]
    baselines = baselines_of(workspace, bank, is_judged(name, window, bank))
    return run_in_turn(scenarios, baselines.solved(window)) if scenarios else baselines.run(window)
