"""Compute derived series. A formula fills the observations that are missing, so a source's figure always wins."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank, Draft, shifted
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import normalise
from adambank.databank.formula.nodes import Binary, Series, inputs, walk
from adambank.databank.formula.ordering import Formula, Task, in_order
from adambank.databank.formula.printer import format_equation, format_expression
from adambank.databank.formula.statements import Equation, Program
from adambank.databank.provenance import Method, SeriesInfo, Status, Step
from adambank.databank.workspace import Workspace


def derive_series(workspace: Workspace, bank: Bank) -> Bank:
    """Apply formulas/*.frm. Later steps fill more observations, so the routine calls this after each of them."""
    program = workspace.program("formulas", bank)
    tasks = workspace.remember(("formulas", bank.span, bank.last_final, bank.last_data), lambda: _plan(program, bank))
    return _run(program, tasks, bank)


def derive(program: Program, bank: Bank) -> Bank:
    """Apply a program's formulas. One with no PERIOD around it holds for the years with data."""
    return _run(program, _plan(program, bank), bank)


def _plan(program: Program, bank: Bank) -> list[Task]:
    if program.conditions:
        raise InputError("CHECK and WARN belong in a file under checks/", program.conditions[0].place)
    if program.restrictions:
        raise InputError("RESTRICT belongs in a file under model/", program.restrictions[0].place)
    formulas = [_prepare(equation, program, bank) for equation in program.equations]
    names = [*bank.names, *(info.name for info in program.series), *(formula.name for formula in formulas)]
    known = {name.lower() for name in names}
    for formula in formulas:
        for name, _ in formula.step.inputs:
            if name.lower() not in known:
                raise InputError(f"{name} is not defined{did_you_mean(name, names)}", formula.equation.place)
    return in_order(formulas, bank.span)


def _prepare(equation: Equation, program: Program, bank: Bank) -> Formula:
    expression = normalise(equation, program.constants, bank.span.frequency)
    window = bank.span.positions(equation.window.first, equation.window.last or bank.last_data)
    method, text = Method.FORMULA, format_equation(equation)
    if equation.reason is not None:
        method, text = Method.ASSUMPTION, f"{text} ({equation.reason})"
    step = Step(method, text, equation.place, inputs(expression), format_expression(expression))
    return Formula(equation, expression, range(window.start, window.stop), step)


def _run(program: Program, tasks: Sequence[Task], bank: Bank) -> Bank:
    draft = bank.edit()
    for info in program.series:
        draft.declare(replace(info, description=info.description[:1].upper() + info.description[1:]))
    for equation in program.equations:
        known = draft.info(equation.name) if equation.name in draft else SeriesInfo(equation.name)
        if not known.source:
            made = "Derived" if equation.reason is None else "Assumed"
            draft.declare(replace(known, source=f"{made} in {equation.place.file}"))
    for warning in program.warnings:
        draft.note(warning)
    for formula, positions in tasks:
        missing = np.flatnonzero(np.isnan(draft[formula.name][positions.start : positions.stop]))
        if len(missing):
            _fill(draft, formula, missing + positions.start)
    return draft.freeze()


def _fill(draft: Draft, formula: Formula, at: NDArray[np.intp]) -> None:
    def read(name: str, shift: int) -> Any:
        return draft.read(name, shift)[at]

    values = np.broadcast_to(evaluate(formula.expression, read), at.shape)
    found = np.isfinite(values)
    if not found.all():
        complete = ~found
        for name, shift in formula.step.inputs:
            complete &= ~np.isnan(read(name, shift))
        if complete.any():
            raise _not_a_number(draft, formula, int(at[complete][0]))
    if found.any():
        at = at[found]
        draft.put(formula.name, at, values[found], _status(draft, formula, at), formula.step)


def _status(draft: Draft, formula: Formula, at: NDArray[np.intp]) -> NDArray[np.uint8]:
    """No firmer than the least firm input. Only a table's own cells are called balanced."""
    firmest = Status.DERIVED if formula.equation.reason is None else Status.ASSUMED
    status = np.full(at.shape, firmest, np.uint8)
    for name, shift in formula.step.inputs:
        np.maximum(status, shifted(draft.statuses(name), shift, Status.MISSING)[at], out=status)
    status[status == Status.BALANCED] = Status.PRELIMINARY
    return status


def _not_a_number(draft: Draft, formula: Formula, at: int) -> InputError:
    def read(name: str, shift: int) -> Any:
        return draft.read(name, shift)[at]

    where, place = f"{formula.name} in {draft.span[at]}", formula.equation.place
    for node in walk(formula.expression):
        if isinstance(node, Binary) and node.operator in ("/", "%") and evaluate(node.right, read) == 0:
            return InputError(f"{where}: division by zero, as {format_expression(node.right)} is 0", place)
    figures = (f"{format_expression(Series(*read_))} = {read(*read_):g}" for read_ in formula.step.inputs)
    return InputError(f"{where} is not a number: {formula.step.text}, with {', '.join(figures)}", place)
