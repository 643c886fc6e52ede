"""Say why a simulation cannot start, or why a period did not solve."""

import math

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import FailureError, InputError, did_you_mean, listing
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.nodes import Series
from adambank.databank.formula.printer import format_expression
from adambank.model.definition.relations import kind_of
from adambank.model.solving.machine_code.native import LEFT
from adambank.model.solving.plan import Part
from adambank.model.solving.schedule import Mask, Schedule

_MOST_SERIES, _MOST_EQUATIONS, _MOST_INPUTS, _LONGEST_TEXT = 20, 5, 16, 240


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


def not_solved(schedule: Schedule, table: Floats, origin: int, part: Part) -> FailureError:
    """`origin` is the cell of the table that the part's tasks count from."""
    model, misses = schedule.model, []
    for cell in (part.tasks[:, LEFT] + origin).tolist():
        row, column = divmod(cell, table.shape[1])
        if row >= schedule.rows.stop:
            continue
        right = float(evaluate(model.relations[column].expression, _Row(schedule, table, row).read))
        if not math.isfinite(right):
            equation = _describe(schedule, table, row, column, f"gives {right}")
            return FailureError(f"the model cannot be solved in {schedule.span[row]}:\n{equation}")
        left = table[row, column]
        digits = 17 if f"{left:.8g}" == f"{right:.8g}" else 8
        what = f"is {left:.{digits}g}, but gives {right:.{digits}g}"
        misses.append((abs(right - left) / max(1, abs(left)), row, column, what))
    worst = sorted(misses, reverse=True)[:_MOST_EQUATIONS]
    worst = worst[:1] + [miss for miss in worst[1:] if miss[0] > schedule.options.tolerance]
    lines = [f"the model did not converge in {schedule.span[worst[0][1]]}. The equations that miss most:"]
    lines += [_describe(schedule, table, *miss[1:]) for miss in worst]
    if schedule.regimes[worst[0][1] - schedule.rows.start].goals:
        lines.append("Can the means move the goals within the period?")
    elif schedule.options.method != "newton":
        lines.append("Try more damping, or Newton's method.")
    return FailureError("\n".join(lines))


class _Row:
    def __init__(self, schedule: Schedule, table: Floats, row: int) -> None:
        self._model, self._table, self._row = schedule.model, table, row

    def read(self, name: str, shift: int) -> float:
        return float(self._table[self._row + shift, self._model.column(name)])


def _describe(schedule: Schedule, table: Floats, row: int, column: int, what: str) -> str:
    relation, read = schedule.model.relations[column], _Row(schedule, table, row).read
    text = relation.step.text
    figures = [f"{format_expression(Series(*cell))} = {read(*cell):.8g}" for cell in relation.step.inputs]
    return (
        f"  {relation.equation.place}: {relation.name} in {schedule.span[row]} {what}\n"
        f"    {text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + ' ...'}\n"
        f"    with {listing(figures, _MOST_INPUTS) or 'no inputs'}"
    )
