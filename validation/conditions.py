"""The workspace's own identities and limits: CHECK and WARN in checks/*.frm."""

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.findings import Finding
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import Lowering
from adambank.databank.formula.nodes import Expression, Sum, inputs, uses_tools
from adambank.databank.formula.printer import format_expression
from adambank.databank.formula.statements import Condition, Program
from adambank.databank.formula.tools.resolving import Resolver, sample_of
from adambank.databank.workspace import Workspace
from adambank.validation.subject import Subject, Tally, figure

_WORDS = {"==": "equal", "<>": "differ from", "<": "be below", "<=": "be at most", ">": "be above", ">=": "be at least"}
_LONGEST_TEXT = 60


def conditions(subject: Subject, blocking: bool) -> Tally:
    program, tally = subject.workspace.program("checks", subject.bank), Tally()
    if program.equations:
        raise InputError("FRML and ASSUME belong in a file under formulas/", program.equations[0].place)
    if program.restrictions:
        raise InputError("RESTRICT belongs in a file under model/", program.restrictions[0].place)
    chosen_for_runs(subject.workspace, program)  # a wrong title stops the update, and not each run
    own = [condition for condition in program.conditions if condition.blocking == blocking]
    for condition in own:
        try_condition(subject, condition, program.constants, tally)
    tally.titles = list(dict.fromkeys(condition.title for condition in own))
    return tally


def chosen_for_runs(workspace: Workspace, program: Program) -> list[Condition]:
    titles, known = workspace.settings.checks.in_runs, [condition.title for condition in program.conditions]
    for title in titles:
        if title not in known:
            message = f'no CHECK or WARN has the title "{title}"{did_you_mean(title, known)}'
            raise InputError(message, workspace.place("checks", "in_runs"))
    return [condition for condition in program.conditions if condition.title in titles]


def try_condition(subject: Subject, condition: Condition, constants: dict[str, float], tally: Tally) -> None:
    bank, where = subject.bank, f"{condition.place}: {condition.title}"
    lowering = Lowering(constants, bank.span.frequency, tools=True)
    sides = [lowering.expression(side, condition.place) for side in (condition.left, condition.right)]
    reads = inputs(Sum(tuple(sides)))
    for name, _ in reads:
        bank.row(name, condition.place)
    window = np.zeros(len(bank.span), bool)
    periods = bank.span.positions(condition.window.first, condition.window.end(bank.last_data, bank.span.last))
    window[periods], after_data = True, bank.span.position(bank.last_data) + 1
    resolver = Resolver(bank.span, sample_of(bank, max(after_data, periods.stop)), condition.place)
    (left, has_left), (right, has_right) = (_figures(side, bank, resolver) for side in sides)
    testable = window & has_left & has_right
    series = bank.info(reads[0].name).name if reads else None
    awaits_data = condition.window.last is None and periods.start >= after_data
    if reads and window.any() and not testable.any() and not awaits_data:
        name = max(reads, key=lambda read: np.isnan(bank.read(*read)[window]).sum()).name
        tally.findings.append(Finding(f"{where}: it cannot be tested in any period, as {name} is missing", name))
    allowed = subject.allowed(np.maximum(np.abs(left), np.abs(right)), condition.tolerance)
    tally.tested += int(testable.sum())
    for at in np.flatnonzero(testable & ~_holds(condition.operator, left, right, allowed)).tolist():
        miss, period = float(left[at]) - float(right[at]), bank.span[at]
        claim = (
            f"{_side(condition.left, left[at])} should {_WORDS[condition.operator]} {_side(condition.right, right[at])}"
        )
        tally.findings.append(Finding(f"{where}: in {period}, {claim}: a miss of {miss:.6g}", series, period, miss))


def _figures(side: Expression, bank: Bank, resolver: Resolver) -> tuple[Floats, np.typing.NDArray[np.bool_]]:
    """A side's figures, and the periods in which it has its inputs."""
    if uses_tools(side):
        values = resolver.compute(side).values
        return values, ~np.isnan(values)
    missing = np.array([np.isnan(bank.read(*read)) for read in inputs(side)], bool).reshape(-1, len(bank.span))
    return np.broadcast_to(evaluate(side, bank.read), len(bank.span)), np.logical_not(missing.any(axis=0))


def _holds(operator: str, left: Floats, right: Floats, allowed: Floats) -> np.typing.NDArray[np.bool_]:
    """Strict comparisons get no tolerance. A side that is not a number fails."""
    with np.errstate(invalid="ignore"):
        gap = left - right
    outcomes = {
        "==": np.abs(gap) <= allowed,
        "<>": np.abs(gap) > allowed,
        "<=": gap <= allowed,
        ">=": gap >= -allowed,
        "<": gap < 0,
        ">": gap > 0,
    }
    return outcomes[operator] & np.isfinite(gap)


def _side(expression: Expression, value: float) -> str:
    text = format_expression(expression)
    if text == figure(value):
        return text
    return f"{text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + '...'} ({figure(value)})"
