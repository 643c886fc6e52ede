"""An experiment: the run of one or more scenarios, beside the baseline that it is measured against."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError
from adambank.databank.periods import Span
from adambank.model.definition.model import Model
from adambank.model.scenarios.judgement import Baselines
from adambank.model.scenarios.laying.layers import Solution, lay, settle
from adambank.model.scenarios.scenario_file import Scenario
from adambank.model.solving.options import Options


class Experiment(NamedTuple):
    """There is no baseline if the model cannot be solved without the scenario's updates."""

    run: Bank
    baseline: Bank | None
    window: Span


def run_experiment(model: Model, bank: Bank, window: Span, options: Options, scenario: Scenario) -> Experiment:
    """One scenario, on a baseline without judgement. `window` is for a scenario that has none of its own."""
    return experiment_on(Baselines(model, bank, options), [scenario], scenario.window(window))


def experiment_on(baselines: Baselines, scenarios: Sequence[Scenario], window: Span) -> Experiment:
    if all(scenario.is_empty for scenario in scenarios):
        run = baselines.run(window)
        return Experiment(run, run, window)
    try:
        baseline = baselines.solved(window)
    except AdambankError as error:
        run = run_in_turn(scenarios, baselines.unsolved(window))
        note = f"there is no baseline, since the model does not solve without the scenario: {error}"
        return Experiment(replace(run, notes=(*run.notes, note)), None, window)
    return Experiment(run_in_turn(scenarios, baseline), baseline.run, window)


def run_in_turn(scenarios: Sequence[Scenario], below: Solution) -> Bank:
    """Each scenario starts from the run of the one before. A window that starts in the data is a counterfactual."""
    window, last_data, baseline = below.window, below.inputs.last_data, below.run
    data_win = window.first > last_data
    for scenario in scenarios[:-1]:
        below = settle(lay(scenario, below, data_win, baseline))
    run = lay(scenarios[-1], below, data_win, baseline).run
    if data_win or window.last <= last_data or window.last > below.inputs.span.last:
        return run
    where = f"{scenarios[-1].file}: " if scenarios[-1].file else ""
    in_data = Span(window.first, last_data)
    note = f"{where}the simulation starts in periods that have data, so the run is a counterfactual in {in_data}"
    return replace(run, notes=(*run.notes, note))
