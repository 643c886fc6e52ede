"""Split the change in one figure between the inputs, or the terms, of the step that made it.

An input's part is the change that it would have made alone. What is left is the non-linear remainder.
"""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import listing
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.nodes import Expression, inputs
from adambank.databank.formula.printer import format_expression
from adambank.databank.lineage.drawing import step_words
from adambank.databank.lineage.figures import Figure, Observation, inputs_of, observe, spelled
from adambank.databank.provenance import Input, Method, Step
from adambank.databank.revisions.parts import ROUNDING, Kind, Part, Split, differs, parsed, remainder
from adambank.databank.revisions.splits.balancing import Balancings
from adambank.databank.revisions.splits.terms import with_terms_replaced
from adambank.databank.revisions.splits.wording import is_read, made_by, now_and_before

_SOLVED = 1e-6  # an expression that misses its figure by more than this share did not make it alone
_CAUSES = 20  # of a balanced cell
_NOISE = 1e-11  # of a cell: the rounding in a whole table
_Values = Mapping[Input, tuple[float, float]]  # old and new


def split(old: Bank, new: Bank, figure: Figure, balancings: Balancings, same_rules: bool) -> Split:
    """With `same_rules`, the two banks are known to differ in their sources alone."""
    before, after = observe(old, figure), observe(new, figure)
    if math.isnan(after.value):
        return Split(f"it is gone; it was from {made_by(before)}")
    if math.isnan(before.value):
        return Split(f"it is new, from {made_by(after)}")
    if before.step is None or after.step is None or is_read(before) or is_read(after):
        return Split(now_and_before(before, after))
    parts = _by_expression(old, new, figure, before, after)
    if parts is not None:
        return Split(step_words(after.step), parts, is_by_formula=True)
    alike = (before.step.method, before.step.expression) == (after.step.method, after.step.expression)
    cell = alike and after.step.method == Method.BALANCING and before.step.text == after.step.text
    if cell and (parts := _by_derivatives(old, new, figure, balancings)):
        return Split(step_words(after.step), parts)
    starts = _starts(old, new, figure) if alike else [figure]
    if starts == [figure]:
        return Split(now_and_before(before, after))
    # Any other method with no formula can be followed only if all that moved in it has one cause.
    if len(starts) == 1 and (same_rules or before.step.text == after.step.text) and _moved(old, new, starts[0]):
        return Split(
            step_words(after.step), (Part(Kind.FIGURE, str(starts[0]), after.value - before.value, starts[0]),)
        )
    return Split(f"{step_words(after.step)}; it has no formula to split by, and goes back to {listing(starts, 4)}")


def split_over_time(earlier: Bank, bank: Bank, figure: Figure) -> Split:
    """`earlier` is the bank moved on in time. A simulated figure is set beside data by its equation in both periods."""
    before, after = observe(earlier, figure), observe(bank, figure)
    if is_read(before) and is_read(after):  # two periods of a source, so nothing has been revised
        return Split(f"from {made_by(after)}")
    equation = after.step if after.step and after.step.method == Method.EQUATION else None
    if equation and before.step and is_read(before) and (parts := _by_expression(earlier, bank, figure, before, after)):
        return Split(step_words(equation), parts, is_by_formula=True)
    return split(earlier, bank, figure, Balancings(earlier, bank, tuple), same_rules=False)


def _by_derivatives(old: Bank, new: Bank, figure: Figure, balancings: Balancings) -> tuple[Part, ...]:
    """A cell rests on a whole table, so only its largest causes are kept apart."""
    before, after = observe(old, figure), observe(new, figure)
    effects = None if after.step is None else balancings.effects(figure, after.step)
    if effects is None:
        return ()
    scale = max(abs(before.value), abs(after.value))
    ranked = sorted(effects.figures.items(), key=lambda effect: -abs(effect[1]))
    parts = [
        Part(Kind.FIGURE, str(read), amount, read)
        for read, amount in ranked[:_CAUSES]
        if abs(amount) > ROUNDING * scale and _moved(old, new, read)
    ]
    if not parts:
        return ()
    small = math.fsum(amount for _, amount in ranked[_CAUSES:])
    for label, amount in (("small causes in the balancing", small), ("weights and tempered start", effects.learnt)):
        if abs(amount) > _NOISE * scale:
            parts.append(Part(Kind.OTHERS, label, amount))
    return (*parts, *remainder(after.value - before.value - math.fsum(part.amount for part in parts), scale))


def _moved(old: Bank, new: Bank, figure: Figure) -> bool:
    return differs(observe(old, figure).value, observe(new, figure).value)


def _starts(old: Bank, new: Bank, figure: Figure) -> list[Figure]:
    """The figures at or behind this one whose change may be their own, the largest change first."""
    seen, waiting, starts = {figure}, [figure], {}
    moved_inputs: dict[object, bool] = {}  # the cells of a table share their inputs
    for at in waiting:
        before, after = observe(old, at), observe(new, at)
        key = after.step and (id(after.step.inputs), at.period)
        if after.step and key not in moved_inputs:
            pairs = {
                read: (observe(old, read).value, observe(new, read).value) for read in inputs_of(new, at, after.step)
            }
            moved = [read for read, (a, b) in pairs.items() if differs(a, b) or math.isnan(a) != math.isnan(b)]
            moved_inputs[key] = bool(moved)
            waiting += [read for read in moved if read not in seen]
            seen.update(moved)
        recipes = {step and (step.method, step.expression) for step in (before.step, after.step)}
        if not moved_inputs.get(key) or len(recipes) > 1 or after.origin:
            starts[at] = np.nan_to_num(abs(after.value - before.value))
    return sorted(starts, key=lambda start: -starts[start]) or [figure]


def _by_expression(
    old: Bank, new: Bank, figure: Figure, before: Observation, after: Observation
) -> tuple[Part, ...] | None:
    """If the step has changed, the inputs go through whichever of the two can be worked out in both banks."""
    assert before.step is not None and after.step is not None
    changed = _spelling(before.step) != _spelling(after.step)
    for step, made, side in ((after.step, after, 1), (before.step, before, 0)):
        if step.expression is None:
            continue
        expression = parsed(step.expression)
        figures = {read: Figure(spelled(new, read.name), figure.period + read.shift) for read in _reads(expression)}
        values = {read: (_value(old, at, figure), _value(new, at, figure)) for read, at in figures.items()}
        ends = _ends(expression, values)
        scale = max(abs(before.value), abs(after.value))
        reach = max([scale, *(abs(value) for pair in values.values() for value in pair if math.isfinite(value))])
        if not (np.isfinite(ends).all() and abs(ends[side] - made.value) <= _SOLVED * reach):
            continue
        if not changed and abs(ends[0] - before.value) > _SOLVED * reach:
            continue
        parts = (_by_terms if step.method == Method.EQUATION else _by_inputs)(expression, values, figures)
        if changed:
            amount = (after.value - before.value) - (ends[1] - ends[0])
            if abs(amount) > ROUNDING * scale:
                parts += (_changed_step(before, after, amount),)
        rest = after.value - before.value - math.fsum(part.amount for part in parts)
        return parts + remainder(rest, scale)
    return None


def _value(bank: Bank, read: Figure, reader: Figure) -> float:
    """The J, D and Z terms of the reader's equation count as 0 where they are missing, as in the data."""
    value = observe(bank, read).value
    is_term = read.name.lower() in (prefix + reader.name.lower() for prefix in ("j", "jd", "jr", "d", "z"))
    return 0.0 if is_term and math.isnan(value) else value


def _changed_step(before: Observation, after: Observation, amount: float) -> Part:
    """A formula that reads as before has a changed constant or set. That shows when it is written out."""
    assert before.step is not None and after.step is not None
    if is_read(before):
        return Part(Kind.STEP, "the equation's miss in the data", amount, note=now_and_before(before, after))
    if before.step.text == after.step.text and before.step.expression and after.step.expression:
        note = f"{step_words(after.step)} is now {after.step.expression}; was {before.step.expression}"
        return Part(Kind.STEP, "changed constant or setting", amount, note=note)
    return Part(Kind.STEP, f"changed {after.step.method}", amount, note=now_and_before(before, after))


def _spelling(step: Step) -> str:
    return (step.expression or step.text).lower()


def _reads(expression: Expression) -> list[Input]:
    return [_input(*read) for read in inputs(expression)]


def _input(name: str, shift: int) -> Input:
    return Input(name.lower(), shift)


def _ends(expression: Expression, values: _Values) -> tuple[float, float]:
    """The expression's value on the old inputs and on the new."""
    old, new = np.broadcast_to(evaluate(expression, lambda *read: np.array(values[_input(*read)])), 2).tolist()
    return old, new


def _alone(expression: Expression, values: _Values) -> dict[Input, float]:
    """The change that each input would have made alone. One that would give no number is left to the remainder."""
    moved = {read: index for index, read in enumerate((r for r, (a, b) in values.items() if differs(a, b)), 1)}

    def cases(name: str, shift: int) -> object:
        read = _input(name, shift)
        column = np.full(len(moved) + 1, values[read][0])
        if read in moved:
            column[moved[read]] = values[read][1]
        return column

    results = np.broadcast_to(evaluate(expression, cases), len(moved) + 1).tolist()
    amounts = {read: results[index] - results[0] for read, index in moved.items()}
    return {read: amount for read, amount in amounts.items() if amount and math.isfinite(amount)}


def _by_inputs(expression: Expression, values: _Values, figures: Mapping[Input, Figure]) -> tuple[Part, ...]:
    amounts = _alone(expression, values)
    return tuple(Part(Kind.FIGURE, str(figures[read]), amount, figures[read]) for read, amount in amounts.items())


def _by_terms(expression: Expression, values: _Values, figures: Mapping[Input, Figure]) -> tuple[Part, ...]:
    """Each term of an equation stands in as one input, and is then split between the series that it reads."""
    moved = {read for read, pair in values.items() if differs(*pair)}
    outer, terms = with_terms_replaced(expression, lambda node: not moved.isdisjoint(_reads(node)))
    stand_ins = {Input(name): term for name, term in terms.items()}
    outer_values = {
        read: _ends(stand_ins[read], values) if read in stand_ins else values[read] for read in _reads(outer)
    }
    parts = []
    for read, amount in _alone(outer, outer_values).items():
        if read not in stand_ins:
            parts.append(Part(Kind.FIGURE, str(figures[read]), amount, figures[read]))
            continue
        term, (old, new) = stand_ins[read], outer_values[read]
        inner = _by_inputs(term, {own: values[own] for own in _reads(term)}, figures)
        inner = tuple(replace(part, amount=part.amount * amount / (new - old)) for part in inner)
        if len(inner) == 1 and len(_reads(term)) == 1:
            parts.append(replace(inner[0], amount=amount))
        else:
            rest = remainder(amount - math.fsum(part.amount for part in inner), 1e3 * abs(amount))
            parts.append(Part(Kind.TERM, format_expression(term), amount, parts=inner + rest))
    return tuple(parts)
