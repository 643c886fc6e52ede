"""Compute derived series. A formula fills the observations that are missing, so a source's figure always wins."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank, Draft, shifted
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.idle import filled_by, with_idle_noted
from adambank.databank.formula.lowering import Lowering
from adambank.databank.formula.nodes import SAMPLED, Binary, Series, inputs, uses_tools, walk
from adambank.databank.formula.ordering import Formula, Task, in_order
from adambank.databank.formula.printer import format_equation, format_expression
from adambank.databank.formula.statements import Equation, Program
from adambank.databank.formula.tools.resolving import Resolver, least_firm, sample_of
from adambank.databank.provenance import Method, SeriesInfo, Status, Step
from adambank.databank.stale import forget_derived
from adambank.databank.workspace import Workspace


@dataclass(frozen=True)
class _Plan:
    """`written` keeps each sampled formula as it was last written out, with the figures that it then saw."""

    program: Program
    formulas: list[Formula]
    tasks: list[Task]
    written: dict[Formula, tuple[bytes, list[Task]]] = field(default_factory=dict)
    obstacles: dict[Formula, str] = field(default_factory=dict)


def derive_series(workspace: Workspace, bank: Bank) -> Bank:
    """Apply formulas/*.frm. Later steps fill more observations, so the routine calls this after each of them."""
    program = workspace.program("formulas", bank)
    plan = workspace.remember(("formulas", bank.span, bank.last_final, bank.last_data), lambda: _plan(program, bank))
    return _apply(plan, bank)


def derive(program: Program, bank: Bank) -> Bank:
    """Apply a program's formulas. One with no PERIOD around it holds for the years with data."""
    return _apply(_plan(program, bank), bank)


def _plan(program: Program, bank: Bank) -> _Plan:
    if program.conditions:
        raise InputError("CHECK and WARN belong in a file under checks/", program.conditions[0].place)
    if program.restrictions:
        raise InputError("RESTRICT belongs in a file under model/", program.restrictions[0].place)
    prepared = [_prepare(equation, program, bank) for equation in program.equations]
    formulas = [formula for formula, _ in prepared]
    names = [*bank.names, *(info.name for info in program.series), *(formula.name for formula in formulas)]
    known = {name.lower() for name in names}
    for formula in formulas:
        for name, _ in formula.step.inputs:
            if name.lower() not in known:
                raise InputError(f"{name} is not defined{did_you_mean(name, names)}", formula.equation.place)
    return _Plan(program, formulas, in_order((part for _, parts in prepared for part in parts), bank.span))


def _prepare(equation: Equation, program: Program, bank: Bank) -> tuple[Formula, list[Formula]]:
    """The formula, and what is run for it: itself, or one formula a period if it has a tool that is tied to one."""
    lowering = Lowering(program.constants, bank.span.frequency, tools=True)
    expression = lowering.equation(equation)
    window = bank.span.positions(equation.window.first, equation.window.end(bank.last_data, bank.span.last))
    method, text, firmest = Method.FORMULA, format_equation(equation), Status.DERIVED
    if equation.reason is not None:
        method, text, firmest = Method.ASSUMPTION, f"{text} ({equation.reason})", Status.ASSUMED
    step = Step(method, text, equation.place, inputs(expression), format_expression(expression))
    sampled = lowering.met_tool and uses_tools(expression, SAMPLED)
    formula = Formula(equation, expression, range(window.start, window.stop), step, firmest, sampled)
    if sampled or not lowering.met_tool:
        return formula, [formula]
    resolver = Resolver(bank.span, sample_of(bank, len(bank.span)), equation.place)
    return formula, _written_out(formula, formula.window, resolver)


def _written_out(formula: Formula, positions: Iterable[int], resolver: Resolver) -> list[Formula]:
    parts = []
    for at in positions:
        if written := resolver.write_out(formula.expression, at):
            expression, firmest = written.expression, max(formula.firmest, written.firmest)
            step = replace(formula.step, inputs=inputs(expression), expression=format_expression(expression))
            parts.append(Formula(formula.equation, expression, range(at, at + 1), step, firmest))
    return parts


def _apply(plan: _Plan, bank: Bank) -> Bank:
    """A longer sample revises a trend that was made before, and so all that was made from it."""
    bank, revised = _run(plan, bank)
    if revised:
        bank, _ = _run(plan, forget_derived(bank, revised))
    return with_idle_noted(bank, plan.formulas, plan.obstacles)


def _run(plan: _Plan, bank: Bank) -> tuple[Bank, list[str]]:
    draft, program, revised = bank.edit(), plan.program, []
    for info in program.series:
        draft.declare(replace(info, description=info.description[:1].upper() + info.description[1:]))
    for equation in program.equations:
        known = draft.info(equation.name) if equation.name in draft else SeriesInfo(equation.name)
        if not known.source:
            made = "Derived" if equation.reason is None else "Assumed"
            draft.declare(replace(known, source=f"{made} in {equation.place.file}"))
    for warning in program.warnings:
        draft.note(warning)
    for formula, positions in plan.tasks:
        if not formula.sampled:
            _fill(draft, formula, positions)
            continue
        earlier = np.array(filled_by(bank, formula), np.intp)
        if len(earlier):
            draft.put(formula.name, earlier, np.nan, Status.MISSING, formula.step)
        for task in _sampled_tasks(plan, draft, formula, bank.span.position(bank.last_data) + 1):
            _fill(draft, *task)
        if len(earlier) and not np.array_equal(draft[formula.name][earlier], bank[formula.name][earlier]):
            revised.append(formula.name)
    return draft.freeze(), revised


def _sampled_tasks(plan: _Plan, draft: Draft, formula: Formula, after_data: int) -> list[Task]:
    """The sample ends with the data, unless the formula's own periods go further."""
    figures = sample_of(draft, max(after_data, formula.window.stop))
    seen = b"".join(figures(name).values.tobytes() for name in (formula.name, *dict(formula.step.inputs)))
    if formula not in plan.written or plan.written[formula][0] != seen:
        resolver = Resolver(draft.span, figures, formula.equation.place)
        missing = [at for at in formula.window if np.isnan(draft[formula.name][at])]
        plan.written[formula] = seen, in_order(_written_out(formula, missing, resolver), draft.span)
        plan.obstacles[formula] = "; ".join(resolver.obstacles)
    return plan.written[formula][1]


def _fill(draft: Draft, formula: Formula, positions: range) -> None:
    at = np.flatnonzero(np.isnan(draft[formula.name][positions.start : positions.stop])) + positions.start
    if not len(at):
        return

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
    statuses = [shifted(draft.statuses(name), shift, Status.MISSING)[at] for name, shift in formula.step.inputs]
    return least_firm(formula.firmest, statuses)


def _not_a_number(draft: Draft, formula: Formula, at: int) -> InputError:
    def read(name: str, shift: int) -> Any:
        return draft.read(name, shift)[at]

    where, place = f"{formula.name} in {draft.span[at]}", formula.equation.place
    for node in walk(formula.expression):
        if isinstance(node, Binary) and node.operator in ("/", "%") and evaluate(node.right, read) == 0:
            return InputError(f"{where}: division by zero, as {format_expression(node.right)} is 0", place)
    figures = (f"{format_expression(Series(*read_))} = {read(*read_):g}" for read_ in formula.step.inputs)
    return InputError(f"{where} is not a number: {formula.step.text}, with {', '.join(figures)}", place)
