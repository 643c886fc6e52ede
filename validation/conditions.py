"""The workspace's own identities and limits: CHECK and WARN in checks/*.frm."""

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError
from adambank.databank.findings import Finding
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.nodes import Expression, Sum, inputs
from adambank.databank.formula.printer import format_expression
from adambank.databank.formula.statements import Condition
from adambank.validation.subject import Subject, Tally, figure

_WORDS = {"==": "equal", "<>": "differ from", "<": "be below", "<=": "be at most", ">": "be above", ">=": "be at least"}
_LONGEST_TEXT = 60


def conditions(subject: Subject, blocking: bool) -> Tally:
    program, tally = subject.workspace.program("checks", subject.bank), Tally()
    if program.equations:
        raise InputError("FRML and ASSUME belong in a file under formulas/", program.equations[0].place)
    if program.restrictions:
        raise InputError("RESTRICT belongs in a file under model/", program.restrictions[0].place)
    own = [condition for condition in program.conditions if condition.blocking == blocking]
    for condition in own:
        _test(subject, condition, program.constants, tally)
    tally.titles = list(dict.fromkeys(condition.title for condition in own))
    return tally


def _test(subject: Subject, condition: Condition, constants: dict[str, float], tally: Tally) -> None:
    bank, where = subject.bank, f"{condition.place}: {condition.title}"
    sides = [lower(side, constants, bank.span.frequency, condition.place) for side in (condition.left, condition.right)]
    reads = inputs(Sum(tuple(sides)))
    for name, _ in reads:
        bank.row(name, condition.place)
    window = np.zeros(len(bank.span), bool)
    window[bank.span.positions(condition.window.first, condition.window.last or bank.last_data)] = True
    testable = np.logical_and.reduce([window, *(~np.isnan(bank.read(*read)) for read in reads)])
    series = bank.info(reads[0].name).name if reads else None
    if window.any() and not testable.any():
        name = max(reads, key=lambda read: np.isnan(bank.read(*read)[window]).sum()).name
        tally.findings.append(Finding(f"{where}: it cannot be tested in any period, as {name} is missing", name))
    left, right = (np.broadcast_to(evaluate(side, bank.read), window.shape) for side in sides)
    allowed = subject.allowed(np.maximum(np.abs(left), np.abs(right)), condition.tolerance)
    tally.tested += int(testable.sum())
    for at in np.flatnonzero(testable & ~_holds(condition.operator, left, right, allowed)).tolist():
        miss, period = float(left[at]) - float(right[at]), bank.span[at]
        claim = (
            f"{_side(condition.left, left[at])} should {_WORDS[condition.operator]} {_side(condition.right, right[at])}"
        )
        tally.findings.append(Finding(f"{where}: in {period}, {claim}: a miss of {miss:.6g}", series, period, miss))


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
