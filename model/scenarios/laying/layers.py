"""Lay a scenario or a file of judgement on a solution, and settle the result so that the next can be laid on it."""

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError, FailureError, Place, listing
from adambank.databank.periods import Span
from adambank.databank.provenance import Method, Status, Step
from adambank.model.definition.model import Model
from adambank.model.scenarios.laying.effects import broken_identities, idle_lines, off_baseline
from adambank.model.scenarios.laying.lapses import after_the_data
from adambank.model.scenarios.laying.switches import Cells, switched_off, switched_on
from adambank.model.scenarios.scenario_file import Scenario
from adambank.model.scenarios.updates import apply_updates
from adambank.model.solving.options import Held, Options
from adambank.model.solving.schedule import Mask, Schedule, columns_of, schedule_of
from adambank.model.solving.simulation import simulate, with_model_series
from adambank.model.solving.solver import Solver
from adambank.model.solving.table import rows_in

_FROM_BASELINE = Step(Method.UPDATE, "taken from the baseline")
_SAME = 1e-6  # two solves of one path agree to this share


@dataclass(frozen=True)
class Solution:
    """`run` is the model solved on `inputs` with `options`, which have no goals. It is None if that fails."""

    model: Model
    inputs: Bank
    window: Span
    options: Options
    run: Bank | None = None

    def solved(self) -> "Solution":
        return replace(self, run=simulate(self.model, self.inputs, self.window, self.options))

    def over(self, window: Span) -> "Solution":
        """Yet to be solved over another window, with its lags from this run."""

        def inside(listed: tuple[Held, ...]) -> tuple[Held, ...]:
            return tuple(held for held in listed if held.span is None or held.span.first in window)

        held, freed = inside(self.options.exogenised), inside(self.options.endogenised)
        options = replace(self.options, exogenised=held, endogenised=freed)
        return Solution(self.model, _start(self, self.options), window, options)


@dataclass(frozen=True)
class Layer:
    """A scenario's run on the solution `below`. `scenario` has the lines that have not lapsed."""

    below: Solution
    scenario: Scenario
    inputs: Bank
    schedule: Schedule
    run: Bank

    @property
    def switched(self) -> Cells:
        return switched_on(self.below.model, self.below.inputs, self.inputs, self.below.window)


def lay(scenario: Scenario, below: Solution, data_win: bool, baseline: Bank | None) -> Layer:
    """With `data_win`, the scenario's lines lapse in the periods with data. `@` in a loss reads the `baseline`."""
    model, window, notes = below.model, below.window, list[str]()
    if data_win:
        scenario, notes = after_the_data(scenario, model, below.run or _start(below, below.options), window)
    options = scenario.options(_free_to_hold(below, scenario), window)
    schedule, start = schedule_of(model, window, options), _start(below, options)
    if below.run is not None and not options.static:
        notes += off_baseline(scenario, schedule, start, below.run)
    if scenario.updates:
        start = apply_updates(start, scenario.updates, window, model.program.sets, model.terms)
    start = replace(start, notes=(*start.notes, *notes, *idle_lines(scenario, schedule, start)))
    try:
        if scenario.instruments or scenario.losses:
            from adambank.model.control.optimum import optimised  # SciPy's optimisers are slow to import

            solver = Solver(model, start, window, options)
            start = optimised(solver, start, baseline, scenario.instruments, scenario.losses)
        run = simulate(model, start, window, options)
    except FailureError as error:
        raise FailureError(str(error), scenario.file or None) from None
    broken = list(broken_identities(scenario, schedule, run))
    start, run = (replace(bank, notes=(*bank.notes, *broken)) for bank in (start, run))
    return Layer(below, scenario, start, schedule, run)


def settle(layer: Layer) -> Solution:
    """Goals and paths that are exogenised or held by D become figures of their means and J-terms.

    Their equations come back, but a series whose path no J-term can carry stays held.
    """
    below, model, place = layer.below, layer.below.model, Place(layer.scenario.file or "the scenario")
    usual = schedule_of(model, below.window, below.options)
    regimes = list(zip(below.window, usual.regimes, layer.schedule.regimes, strict=True))
    held = [(period, column) for period, old, new in regimes for column in sorted(new.exogenised - old.exogenised)]
    freed = [(period, column) for period, old, new in regimes for column in old.exogenised - new.exogenised - new.goals]
    switched = layer.switched
    inputs = _settled_inputs(layer, held, switched, place)

    def holding(cells: Cells) -> Solution:
        exogenised, released = [c for c in held if c in cells], [c for c in switched if c not in cells]
        options = replace(
            below.options,
            exogenised=below.options.exogenised + _each(model, exogenised, place),
            endogenised=_free_to_hold(below, layer.scenario).endogenised + _each(model, freed, place),
        )
        names = listing(list(dict.fromkeys(model.names[column] for _, column in cells)))
        note = (
            f"{place}: no add-factor (J-term) can carry the path of {names}, "
            "so it stays exogenised in later files and in the scenarios"
        )
        banks = (switched_off(model, bank, released, place) for bank in (inputs, layer.run))
        start, run = (replace(bank, notes=(*bank.notes, note)) if cells else bank for bank in banks)
        return Solution(model, start, below.window, options, run)

    paths = held + switched
    without_term = [(period, column) for period, column in paths if not _own_term(model, column)]
    settled = holding(without_term)
    return settled if without_term == paths or _reproduces(settled, layer.run) else holding(paths)


def _own_term(model: Model, column: int) -> str | None:
    term = model.relations[column].j
    return None if term is None or model.solves(term) else term


def _each(model: Model, cells: Cells, place: Place) -> tuple[Held, ...]:
    """One for each series and period, so that they are easy to cut to another window."""
    return tuple(Held(model.names[column], Span(period, period), place) for period, column in cells)


def _free_to_hold(below: Solution, scenario: Scenario) -> Options:
    """The options below, but an equation that an earlier file has brought back can be dropped again."""
    model, window = below.model, below.window
    dropped = {
        cell
        for held in scenario.options(Options(), window).exogenised
        for cell in product(columns_of(model, held, True), held.span or window)
    }
    freed = below.options.endogenised
    kept = (held for held in freed if (model.column(held.name), (held.span or window).first) not in dropped)
    return replace(below.options, endogenised=tuple(kept))


def _reproduces(solution: Solution, run: Bank) -> bool:
    """A relative J-term cannot move an equation that gives 0, and a Y equation may have changed what it read."""
    with suppress(AdambankError):
        again = simulate(solution.model, solution.inputs, solution.window, solution.options)
        new, old = (bank.select(solution.model.endogenous).over(solution.window).values for bank in (again, run))
        return bool(np.allclose(new, old, _SAME, _SAME))
    return False


def _settled_inputs(layer: Layer, held: Cells, switched: Cells, place: Place) -> Bank:
    model, window, inputs = layer.below.model, layer.below.window, layer.inputs
    wanted = np.zeros((len(inputs), len(window)), bool)
    for position, regime in enumerate(layer.schedule.regimes):
        wanted[[inputs.row(model.names[column]) for column in regime.means], position] = True
    for period, column in held + switched:
        terms = filter(None, (_own_term(model, column), model.relations[column].z))
        wanted[[inputs.row(term) for term in terms], window.position(period)] = True
    step = Step(Method.UPDATE, "solved for, to give the goals and the exogenised paths of this file", place)
    inputs = _taken(inputs, layer.run, window, wanted, step)
    if layer.below.options.static:
        return inputs
    wanted[:] = False
    wanted[[inputs.row(name) for name in model.endogenous]] = True
    return _taken(inputs, layer.run, window, wanted, _FROM_BASELINE)


def _start(below: Solution, options: Options) -> Bank:
    """What a scenario's updates act on: the bank, with the run's figures in its gaps and over its old forecast.

    A term that the run read as 0 must stay 0, though it was reset, or an empty scenario would move the solution.
    """
    model, bank, window = below.model, below.inputs, below.window
    if below.run is None:  # the updates may have to give lags and leads that lie outside the bank
        return with_model_series(model, bank.over(bank.span.union(schedule_of(model, window, options).span)), window)
    start = with_model_series(model, bank, window)  # a copy, laid out as the run
    own = start.over(window)
    wanted = np.ones((len(start), len(window)), bool)
    wanted[: len(bank)] = np.isnan(bank.over(window).values)
    # A static solve reads the bank's own figures as lags, so they must stay.
    forecast = np.array([period > bank.last_data and not options.static for period in window])
    in_force = {column for held in options.endogenised + options.goals for column in columns_of(model, held, True)}
    dropped = {column for held in options.exogenised for column in columns_of(model, held, True)}
    rows = rows_in(start, model)
    wanted[rows[: len(model.relations)]] |= forecast
    for number in range(len(model.relations)):
        if term := _own_term(model, number):  # so that an equation that comes back changes nothing
            wanted[start.row(term)] = number in in_force and number in dropped
    switched = [[start.row(name) for name in (r.name, r.d, r.z)] for r in model.relations if r.d and r.z]
    x, d, z = np.array(switched, np.intp).reshape(-1, 3).T
    is_copy = forecast & np.isclose(own.values[z], own.values[x], _SAME, 0)  # a solver leaves its solution in Z
    wanted[z] = (wanted[z] | is_copy | (own.status[z] == Status.SIMULATED)) & (own.values[d] == 0)
    return _taken(start, below.run, window, wanted, _FROM_BASELINE)


def _taken(bank: Bank, run: Bank, window: Span, wanted: Mask, step: Step) -> Bank:
    """The bank with the wanted figures of a run that has the same series. `wanted` covers the window."""
    figures, periods = run.over(window).values, bank.span.positions(window.first, window.last)
    changed = wanted & np.isfinite(figures) & (figures != bank.values[:, periods])
    values, status, made_by, origins = arrays = [array.copy() for array in bank.arrays]
    for array, new in zip(arrays, (figures, Status.SIMULATED, len(bank.steps), None), strict=True):
        np.copyto(array[:, periods], np.asarray(new), "unsafe", changed)
    return replace(bank, values=values, status=status, made_by=made_by, origins=origins, steps=(*bank.steps, step))
