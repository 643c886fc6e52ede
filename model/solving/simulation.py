"""Simulate a model on a bank. The result is a run: a bank with every series, and the lineage of what was solved."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from adambank.databank.bank import NO_STEP, Bank, Floats
from adambank.databank.errors import listing
from adambank.databank.garbage import collection_paused
from adambank.databank.periods import Span
from adambank.databank.provenance import Input, Method, SeriesInfo, Status, Step
from adambank.model.definition.model import Model
from adambank.model.definition.relations import Relation
from adambank.model.solving.options import Options
from adambank.model.solving.schedule import Mask, Schedule
from adambank.model.solving.solver import Solver
from adambank.model.solving.table import rows_in

_ZERO = Step(Method.ASSUMPTION, "a J, D or Z term that the bank lacks counts as 0", expression="0")
_UNCHANGED = 1e-9  # an input that is reset by less keeps its figure and its lineage
_Cells = tuple[NDArray[np.intp], slice]  # rows and periods


class _Outputs(NamedTuple):
    """What a simulation can write. The tables have a row for each of `columns`, and a column for each period."""

    columns: NDArray[np.intp]
    always: Mask
    is_term: Mask  # a J or Z term
    resets: NDArray[np.intp]  # the rows that are written where they change: terms, and what T and Y equations set
    steps: tuple[Step, ...]
    made_by: NDArray[np.int32]


def simulate(model: Model, bank: Bank, window: Span, options: Options | None = None) -> Bank:
    """Raises InputError if an input is missing, and FailureError if a period cannot be solved."""
    model = model.at(window.frequency)
    outputs, solution, written, warnings = _solve(Solver(model, bank, window, options))
    run, rows = with_model_series(model, bank, window), _rows_in_run(bank, model)
    at = rows[outputs.columns], run.span.positions(window.first, window.last)
    _write(run, at, written, solution, outputs.made_by + len(run.steps) if outputs.steps else NO_STEP)
    if bank.steps:  # or no figure has a source cell
        _forget_origins(run, at, written)
    notes = [*run.notes, *model.warnings, *_early_reads(model), *warnings]
    if options and options.method == "gauss-seidel":
        notes += model.damping_notes
    if model.afterwards and (failed := _blank_failures(run, rows, model, window)):
        notes.append(f"T or Y equations gave no number for {listing(failed)} in some periods")
    return replace(run, steps=run.steps + outputs.steps, notes=tuple(dict.fromkeys(notes)))


def _solve(solver: Solver) -> tuple[_Outputs, Floats, Mask, list[str]]:
    """The figures of the outputs, which of them go into the run, and the solver's warnings."""
    outputs = solver.model.remember(("outputs", solver.schedule), lambda: _outputs(solver.schedule))
    solution, written = solver.solve().T[outputs.columns], outputs.always
    if len(resets := outputs.resets):
        old, new, written = solver.inputs.T[outputs.columns[resets]], solution[resets], written.copy()
        changed = ~(np.abs(new - old) <= _UNCHANGED * np.abs(old) + 1e-14)
        written[resets] |= changed & (np.isfinite(new) | ~outputs.is_term[resets, None])
    return outputs, solution, written, list(solver.warnings.values())


def _write(run: Bank, at: _Cells, written: Mask, figures: Floats, made_by: ArrayLike) -> None:
    everywhere = written.all()
    run.values[at] = figures if everywhere else np.where(written, figures, run.values[at])
    run.status[at] = Status.SIMULATED if everywhere else np.where(written, Status.SIMULATED, run.status[at])
    run.made_by[at] = made_by if everywhere else np.where(written, made_by, run.made_by[at])


def _forget_origins(run: Bank, at: _Cells, written: Mask) -> None:
    cells = np.zeros((len(run), written.shape[1]), bool)  # NumPy is slow to index an array of objects by rows
    cells[at[0]] = written
    np.copyto(run.origins[:, at[1]], np.array(None), where=cells)


def _early_reads(model: Model) -> Iterator[str]:
    """A Y equation is meant to set what the model has read. With a T, that is most likely a label gone wrong."""
    for column in dict.fromkeys(column for _, column, shift in model.reads_of_afterwards if shift >= 0):
        relation = model.afterwards[column - len(model.relations)]
        if relation.kind == "T":
            yield (
                f"{relation.equation.place}: the model reads the bank's {relation.name}, since a T equation runs only "
                "after each period; give it the code _I to have it solved"
            )


def _blank_failures(run: Bank, rows: NDArray[np.intp], model: Model, window: Span) -> list[str]:
    """A T or Y equation that gives no number does not stop the run: its figure is missing."""
    rows = rows[len(model.relations) : len(model.flats)]
    periods = run.span.positions(window.first, window.last)
    which, when = np.nonzero(~np.isfinite(run.values[rows, periods]))
    at = rows[which], when + periods.start
    run.values[at], run.status[at], run.made_by[at] = np.nan, Status.MISSING, NO_STEP
    return [model.afterwards[number].name for number in dict.fromkeys(which.tolist())]


def with_model_series(model: Model, bank: Bank, window: Span) -> Bank:
    """A copy that covers the window and has all the model's series, described, with 0 for J, D and Z terms."""
    bank = bank.over(bank.span.union(window))
    series = _described(model, bank)
    one, shape = Bank.blank(bank.span, series[:1]), (len(series) - len(bank), len(bank.span))
    values, status, made_by, origins = (
        np.concatenate([array, np.broadcast_to(blank, shape)]) if shape[0] else array.copy()
        for array, blank in zip(bank.arrays, one.arrays, strict=True)
    )
    run = replace(bank, series=series, values=values, status=status, made_by=made_by, origins=origins)
    terms, periods = _rows_in_run(bank, model)[model.term_columns], run.span.positions(window.first, window.last)
    which, when = np.nonzero(~np.isfinite(values[terms, periods]))
    at = terms[which], when + periods.start
    values[at], status[at], made_by[at] = 0, Status.ASSUMED, len(bank.steps)
    return replace(run, steps=(*bank.steps, _ZERO)) if len(which) else run


def _rows_in_run(bank: Bank, model: Model) -> NDArray[np.intp]:
    """`rows_in` for the result of `with_model_series`, with no need to look up its names."""
    rows = rows_in(bank, model)
    return np.where(rows < 0, len(bank) - 1 + np.cumsum(rows < 0), rows)


def _described(model: Model, bank: Bank) -> tuple[SeriesInfo, ...]:
    """The bank's series, and then those that only the model has. The answer for the latest bank is kept."""
    latest: list[tuple[object, tuple[SeriesInfo, ...]]] = model.remember("described", list)
    for own, described in latest:
        if bank.series is own or bank.series == described:
            return described
    absent = (SeriesInfo(model.names[column]) for column in np.flatnonzero(rows_in(bank, model) < 0).tolist())
    with collection_paused():
        described = tuple(map(model.describe, chain(bank.series, absent)))
    latest[:] = [(bank.series, described)]
    return described


def _outputs(schedule: Schedule) -> _Outputs:
    model, solved, resets = schedule.model, schedule.solved[schedule.rows].T, _resets(schedule)
    is_term, afterwards, is_read = np.zeros((3, len(model.names)), bool)
    is_term[list(resets)] = True
    afterwards[len(model.relations) : len(model.flats)] = True
    is_read[[column for _, column, _ in model.reads_of_afterwards]] = True
    columns = np.flatnonzero(solved.any(axis=1) | is_term | afterwards)
    always, changing = solved | (afterwards & ~is_read)[:, None], np.flatnonzero((is_term | afterwards)[columns])
    steps, made_by = _lineage(schedule, resets) if schedule.options.lineage else ((), np.zeros(len(always), np.int32))
    return _Outputs(columns, always[columns], is_term[columns], changing, steps, made_by[columns])


def _resets(schedule: Schedule) -> dict[int, Relation]:
    """The columns of the J and Z terms that a simulation may set, with their relations."""
    model, resets = schedule.model, {}
    always = {number for regime in set(schedule.regimes) for number in schedule.always_reset(regime)}
    for number, relation in enumerate(model.relations):
        for term in (relation.reset_z, relation.j if relation.resets_when_switched or number in always else None):
            if term and not model.solves(term):
                resets[model.column(term)] = relation
    return resets


def _lineage(schedule: Schedule, resets: dict[int, Relation]) -> tuple[tuple[Step, ...], NDArray[np.int32]]:
    """The steps, and the number of the one that makes each of the model's series in each period."""
    model = schedule.model
    steps = [relation.step for relation in model.relations + model.afterwards]
    made_by = np.repeat(np.arange(len(model.names), dtype=np.int32)[:, None], len(schedule.window), axis=1)
    for column, relation in resets.items():
        made_by[column], name = len(steps), relation.name
        if relation.z and model.column(relation.z) == column:
            steps.append(Step(Method.EQUATION, f"reset to {name}", relation.equation.place, (Input(name),), name))
        else:
            steps.append(relation.reversal_step)
    for regime in dict.fromkeys(regime for regime in schedule.regimes if regime.means):
        periods = [position for position, own in enumerate(schedule.regimes) if own == regime]
        made_by[np.ix_(list(regime.means), periods)] = len(steps)
        steps.append(_means_step([model.relations[goal] for goal in sorted(regime.goals)]))
    return tuple(steps), made_by


def _means_step(goals: list[Relation]) -> Step:
    """A means follows from the goals, and from everything else that their equations read."""
    reads = dict.fromkeys(read for goal in goals for read in (Input(goal.name), *goal.step.inputs))
    text = f"a means, solved for so as to meet the goal for {listing([goal.name for goal in goals])}"
    return Step(Method.EQUATION, text, goals[0].equation.place, tuple(reads))
