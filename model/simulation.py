"""Simulate a model on a bank. The result is a run: a bank with every series, and the lineage of what was solved."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from databank.bank import NO_STEP, Bank
from databank.errors import listing
from databank.formula.nodes import inputs
from databank.formula.printer import format_expression
from databank.periods import Span
from databank.provenance import Input, Method, SeriesInfo, Status, Step
from model.definition import Model
from model.options import Options
from model.relations import Relation
from model.solving.schedule import Schedule
from model.solving.solver import Solver, rows_in

_ZERO = Step(Method.ASSUMPTION, "a J, D or Z term that the bank lacks counts as 0", expression="0")
_UNCHANGED = 1e-9  # a term that is reset by less keeps its figure and its lineage


def simulate(model: Model, bank: Bank, window: Span, options: Options | None = None) -> Bank:
    """Raises InputError if an input is missing, and FailureError if a period cannot be solved."""
    solver = Solver(model, bank, window, options)
    model, schedule, solution = solver.model, solver.schedule, solver.solve()
    run = with_model_series(model, bank, window)
    written, count = schedule.solved[schedule.rows].copy(), len(model.relations)
    rest = _Rest.of(model)
    if len(rest.columns):
        old, new = solver.inputs[:, rest.columns], solution[:, rest.columns]
        changed = ~(np.abs(new - old) <= _UNCHANGED * np.abs(old) + 1e-14)
        written[:, rest.columns] |= np.where(rest.is_term, changed & np.isfinite(new), changed | ~rest.is_read)
    finite = np.isfinite(solution)
    steps, numbers = model.remember(("steps", schedule), lambda: _steps(schedule))
    columns = np.flatnonzero(written.any(axis=0))
    at = rows_in(run, model)[columns], run.span.positions(window.first, window.last)
    written = written[:, columns].T
    news = (solution[:, columns].T, Status.SIMULATED, numbers[:, columns].T + len(run.steps), None)
    for array, new in zip(run.arrays, news, strict=True):
        array[at] = new if written.all() else np.where(written, new, array[at])
    run = replace(run, steps=run.steps + steps, notes=tuple(dict.fromkeys((*run.notes, *model.warnings))))
    failed = [model.names[count + n] for n in range(len(model.afterwards)) if not finite[:, count + n].all()]
    return _without_failures(run, failed) if failed else run


def with_model_series(model: Model, bank: Bank, window: Span) -> Bank:
    """A copy that covers the window and has all the model's series, described, with 0 for J, D and Z terms."""
    bank = bank.over(bank.span.union(window))
    latest: list[tuple[object, tuple[SeriesInfo, ...]]] = model.remember("described", list)
    series = next((described for own, described in latest if bank.series is own or bank.series is described), None)
    if series is None:
        absent = (SeriesInfo(name) for name in model.names if name not in bank)
        series = tuple(map(model.describe, (*bank.series, *absent)))
        series = bank.series if series == bank.series else series
        latest[:] = [(bank.series, series)]
    added = Bank.blank(bank.span, series[len(bank) :])
    values, status, made_by, origins = (np.concatenate(pair) for pair in zip(bank.arrays, added.arrays, strict=True))
    run = replace(bank, series=series, values=values, status=status, made_by=made_by, origins=origins)
    if not model.terms:
        return run
    terms = rows_in(run, model)[model.remember("term columns", lambda: [model.column(name) for name in model.terms])]
    periods = run.span.positions(window.first, window.last)
    which, when = np.nonzero(~np.isfinite(values[terms, periods]))
    at = terms[which], when + periods.start
    values[at], status[at], made_by[at] = 0, Status.ASSUMED, len(bank.steps)
    return replace(run, steps=(*bank.steps, _ZERO)) if len(which) else run


class _Rest(NamedTuple):
    """The columns that are written after each period, and which are J, D or Z terms or inputs of the relations."""

    columns: NDArray[np.intp]
    is_term: NDArray[np.bool_]
    is_read: NDArray[np.bool_]

    @classmethod
    def of(cls, model: Model) -> "_Rest":
        def find() -> _Rest:
            count, terms = len(model.relations), [model.column(name) for name in model.terms]
            columns = np.union1d(np.arange(count, len(model.flats)), terms).astype(np.intp)
            read = [column for flat in model.flats[:count] for column in flat.columns]
            return cls(columns, np.isin(columns, terms), np.isin(columns, read))

        return model.remember(cls, find)


def _steps(schedule: Schedule) -> tuple[tuple[Step, ...], NDArray[np.int32]]:
    """The steps of a run, and for each period and variable the number of the one that would write it."""
    model = schedule.model
    steps = [relation.step for relation in model.relations + model.afterwards]
    numbers = np.tile(np.arange(len(model.names), dtype=np.int32), (len(schedule.window), 1))
    for column, step in model.remember("reset steps", lambda: _reset_steps(model)).items():
        numbers[:, column] = len(steps)
        steps.append(step)
    for regime in dict.fromkeys(regime for regime in schedule.regimes if regime.means):
        periods = [position for position, own in enumerate(schedule.regimes) if own == regime]
        numbers[np.ix_(periods, list(regime.means))] = len(steps)
        steps.append(_means_step([model.relations[goal] for goal in sorted(regime.goals)]))
    return tuple(steps), numbers


def _reset_steps(model: Model) -> dict[int, Step]:
    steps = {}
    for relation in model.relations:
        name, place = relation.name, relation.equation.place
        if relation.j and not model.solves(relation.j):
            reversal, text = relation.reversal, f"reset so that the equation gives the exogenised {name}"
            steps[model.column(relation.j)] = Step(
                Method.EQUATION, text, place, inputs(reversal), format_expression(reversal)
            )
        if relation.z and not model.solves(relation.z):
            steps[model.column(relation.z)] = Step(Method.EQUATION, f"reset to {name}", place, (Input(name),), name)
    return steps


def _means_step(goals: list[Relation]) -> Step:
    """A means follows from the goals, and from everything else that their equations read."""
    reads = dict.fromkeys(read for goal in goals for read in (Input(goal.name), *goal.step.inputs))
    text = f"a means, solved for so as to meet the goal for {listing([goal.name for goal in goals])}"
    return Step(Method.EQUATION, text, goals[0].equation.place, tuple(reads))


def _without_failures(run: Bank, names: list[str]) -> Bank:
    """A T or Y equation that gives no number does not stop the run: its figure is missing."""
    blank = ~np.isfinite(run.values)
    run.values[blank], run.status[blank], run.made_by[blank] = np.nan, Status.MISSING, NO_STEP
    return replace(run, notes=(*run.notes, f"T or Y equations gave no number for {listing(names)} in some periods"))
