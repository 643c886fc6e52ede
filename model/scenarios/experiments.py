"""An experiment: a scenario's run, beside the baseline that it is measured against."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError
from adambank.databank.periods import Span
from adambank.databank.provenance import Method, Status, Step
from adambank.model.definition.model import Model
from adambank.model.scenarios.scenario_file import Scenario
from adambank.model.scenarios.updates import apply_updates, names_of
from adambank.model.solving.options import Options
from adambank.model.solving.schedule import columns_of, schedule_of
from adambank.model.solving.simulation import simulate, with_model_series

_FROM_BASELINE = Step(Method.UPDATE, "taken from the baseline")


class Experiment(NamedTuple):
    """There is no baseline if the model cannot be solved without the scenario's updates."""

    run: Bank
    baseline: Bank | None
    window: Span


def run_experiment(model: Model, bank: Bank, window: Span, options: Options, scenario: Scenario) -> Experiment:
    """`window` is for a scenario that has none of its own."""
    window = scenario.window(window)
    if not scenario.updates and not scenario.directives:
        run = simulate(model, bank, window, options)
        return Experiment(run, run, window)
    try:
        baseline = simulate(model, bank, window, options)
    except AdambankError as error:
        run = run_against(None, model, bank, window, options, scenario)
        note = f"there is no baseline. Without the scenario: {error}"
        return Experiment(replace(run, notes=(*run.notes, note)), None, window)
    return Experiment(run_against(baseline, model, bank, window, options, scenario), baseline, window)


def run_against(
    baseline: Bank | None, model: Model, bank: Bank, window: Span, options: Options, scenario: Scenario
) -> Bank:
    """The updates act on the bank's figures, and on the baseline's where the bank has none."""
    model, options = model.at(bank.span.frequency), scenario.options(options, window)
    if baseline is None:  # the updates may have to give lags and leads that lie outside the bank
        start = with_model_series(model, bank.over(bank.span.union(schedule_of(model, window, options).span)), window)
    else:
        start = _filled_from(baseline, model, bank, window, options)
    if scenario.updates:
        start = apply_updates(start, scenario.updates, window, model.program.sets, model.terms)
    run = simulate(model, start, window, options)
    return replace(run, notes=run.notes + _idle_updates(model, start, window, options, scenario))


def _filled_from(baseline: Bank, model: Model, bank: Bank, window: Span, options: Options) -> Bank:
    """The bank, with the baseline's figures in its gaps.

    A term that the baseline read as 0 must stay 0, though it was reset, or an empty scenario would move the solution.
    """
    start = with_model_series(model, bank, window)  # a copy, laid out as the baseline
    periods = start.span.positions(window.first, window.last)
    wanted = np.ones((len(start), len(window)), bool)
    wanted[: len(bank)] = np.isnan(bank.over(window).values)
    in_force = {column for held in options.endogenised + options.goals for column in columns_of(model, held, True)}
    dropped = {column for held in options.exogenised for column in columns_of(model, held, True)}
    for number, relation in enumerate(model.relations):
        if relation.j and not model.solves(relation.j):  # so that an equation that comes back changes nothing
            wanted[start.row(relation.j)] = number in in_force and number in dropped
        if relation.d and relation.z:
            wanted[start.row(relation.z)] &= start[relation.d][periods] == 0
    figures = baseline.values[:, periods]
    wanted &= np.isfinite(figures) & (figures != start.values[:, periods])
    for array, new in zip(start.arrays, (figures, Status.SIMULATED, len(start.steps), None), strict=True):
        np.copyto(array[:, periods], np.asarray(new), "unsafe", wanted)
    return replace(start, steps=(*start.steps, _FROM_BASELINE))


def _idle_updates(model: Model, bank: Bank, window: Span, options: Options, scenario: Scenario) -> tuple[str, ...]:
    schedule, notes = schedule_of(model, window, options), []
    for update in scenario.updates:
        names, span = names_of(update, bank, model.program.sets), update.bounds.within(window)
        columns = [model.column(name) for name in names if name in model]
        solved = schedule.solved[schedule.span.positions(span.first, span.last), columns]
        if not columns:
            reason = f"the model does not read {update.name}"
        elif not solved.size:
            reason = f"the simulation of {window} does not read {span}"
        elif solved.all() and not options.static:
            reason = f"{update.name} is solved for; exogenise it, or update its J-term"
        else:
            continue
        notes.append(f"{update.place}: this update has no effect on the solution, since {reason}")
    return tuple(notes)
