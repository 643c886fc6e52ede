"""Say why a simulation cannot start, why a period did not solve, or why its solution is not the only one."""

import math

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import FailureError, InputError, did_you_mean, listing
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.nodes import Series
from adambank.databank.formula.printer import format_expression
from adambank.databank.periods import Period
from adambank.model.definition.relations import kind_of
from adambank.model.solving.loops.singular import Verdict
from adambank.model.solving.machine_code.native import LEFT, UNKNOWN, Integers
from adambank.model.solving.plan import Part
from adambank.model.solving.schedule import Mask, Schedule

_MOST_SERIES, _MOST_EQUATIONS, _MOST_IN_A_LOOP, _MOST_INPUTS, _LONGEST_TEXT = 20, 5, 8, 16, 240
_NO_NUMBER = "look for a division by 0, the log or root of a negative figure, or a figure that explodes"


def missing_inputs(schedule: Schedule, missing: Mask, bank: Bank) -> InputError:
    model, columns, lines = schedule.model, np.flatnonzero(missing.any(axis=0)), []
    equations = {equation.name.lower(): equation for equation in model.program.equations}
    for column in columns[:_MOST_SERIES]:
        name, periods = model.names[column], [schedule.span[int(row)] for row in np.flatnonzero(missing[:, column])]
        unbroken = len(periods) > 2 and periods[0] + (len(periods) - 1) == periods[-1]
        when = f"{periods[0]}-{periods[-1]}" if unbroken else listing(periods, 4)
        readers = (r for r, flat in zip(model.relations, model.flats, strict=False) if column in flat.columns)
        reader = next(readers, None)
        absent = "" if name in bank else f"; the bank has no such series{did_you_mean(name, bank.names)}"
        lines.append(f"  {name} in {when}" + (f", read at {reader.equation.place}" if reader else "") + absent)
        if (own := equations.get(name.lower())) and (kind := kind_of(own.code)) in "PTY":
            lines.append(f"    its equation at {own.place} is not solved, since the code {own.code} begins with {kind}")
    if len(columns) > _MOST_SERIES:
        lines.append(f"  and {listing([model.names[column] for column in columns[_MOST_SERIES:]], 30)}")
    return InputError("\n".join([f"to simulate {schedule.window}, the model needs figures that are missing:", *lines]))


def not_solved(
    schedule: Schedule, table: Floats, origin: int, part: Part, verdict: Verdict | None = None
) -> FailureError:
    """`origin` is the cell of the table that the part's tasks count from."""
    model, misses = schedule.model, []
    if verdict and verdict.is_contradictory:
        period, names, equations = _loop(schedule, origin, part.tasks[verdict.free[0]])
        problem = f"the equations for {listing(names)} contradict each other, by less than their figures show"
        return FailureError(f"the model has no solution in {period}: {problem}\n{equations}")
    for row, column in _equations(schedule, origin, part.tasks):
        if row >= schedule.rows.stop:
            continue
        right = float(evaluate(model.relations[column].expression, _Row(schedule, table, row).read))
        if not math.isfinite(right):
            equation = _describe(schedule, table, row, column, f"gives {right}: {_NO_NUMBER}")
            return FailureError(f"the model cannot be solved in {schedule.span[row]}:\n{equation}")
        left = table[row, column]
        digits = 17 if f"{left:.8g}" == f"{right:.8g}" else 8
        what = f"is {left:.{digits}g}, but gives {right:.{digits}g}"
        if zero := model.relations[column].zero:
            miss = float(evaluate(zero, _Row(schedule, table, row).read))
            what = f"is {left:.8g}, which leaves {miss:.8g} where there should be 0"
        misses.append((abs(right - left) / max(abs(left), abs(right), 1e-100), row, column, what))
    worst = sorted(misses, reverse=True)[:_MOST_EQUATIONS]
    worst = worst[:1] + [miss for miss in worst[1:] if miss[0] > schedule.options.tolerance]
    lines = [f"the model did not converge in {schedule.span[worst[0][1]]}. The equations that miss most:"]
    lines += [_describe(schedule, table, *miss[1:]) for miss in worst]
    if schedule.regimes[worst[0][1] - schedule.rows.start].goals:
        lines.append("Check that each instrument (means) can move its target (goal) within the same period.")
    elif schedule.options.method != "newton":
        lines.append("Try more damping, or Newton's method.")
    return FailureError("\n".join(lines))


def undetermined(schedule: Schedule, origin: int, tasks: Integers) -> tuple[frozenset[str], str]:
    """The variables of a loop that does not determine them, and the warning."""
    period, names, equations = _loop(schedule, origin, tasks)
    return frozenset(names), (
        f"the model does not determine {listing(names)}, first in {period}. Other figures would satisfy these "
        f"equations as well, so the result for them, and for what reads them, is arbitrary:\n{equations}"
    )


def _equations(schedule: Schedule, origin: int, tasks: Integers) -> list[tuple[int, int]]:
    """The row and the relation of each task."""
    implicit = {column: number for number, column in schedule.model.implicit.items()}
    cells = (divmod(cell, len(schedule.model.names)) for cell in (tasks[:, LEFT] + origin).tolist())
    return [(row, implicit.get(column, column)) for row, column in cells]


def _loop(schedule: Schedule, origin: int, tasks: Integers) -> tuple[Period, list[str], str]:
    """The first period of some tasks, the variables that they are solved for, and their equations."""
    model, equations = schedule.model, _equations(schedule, origin, tasks)
    names = [model.names[column] for column in np.unique(tasks[:, UNKNOWN] % len(model.names))]
    relations = [model.relations[number] for number in sorted({n for _, n in equations if n < len(model.relations)})]
    lines = [f"  {r.equation.place}: {_shortened(r.step.text)}" for r in relations[:_MOST_IN_A_LOOP]]
    if len(relations) > _MOST_IN_A_LOOP:
        lines.append(f"  and {len(relations) - _MOST_IN_A_LOOP} more")
    return schedule.span[min(equations)[0]], names, "\n".join(lines)


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + " ..."


class _Row:
    def __init__(self, schedule: Schedule, table: Floats, row: int) -> None:
        self._model, self._table, self._row = schedule.model, table, row

    def read(self, name: str, shift: int) -> float:
        return float(self._table[self._row + shift, self._model.column(name)])


def _describe(schedule: Schedule, table: Floats, row: int, column: int, what: str) -> str:
    relation, read = schedule.model.relations[column], _Row(schedule, table, row).read
    figures = [f"{format_expression(Series(*cell))} = {read(*cell):.8g}" for cell in relation.step.inputs]
    return (
        f"  {relation.equation.place}: {relation.name} in {schedule.span[row]} {what}\n"
        f"    {_shortened(relation.step.text)}\n"
        f"    with {listing(figures, _MOST_INPUTS) or 'no inputs'}"
    )
