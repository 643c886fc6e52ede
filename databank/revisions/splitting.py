"""Split the change in one figure between the inputs, or the terms, of the step that made it.

An input's part is the change that it would have made alone. What is left is the non-linear remainder.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache

import numpy as np

from databank.bank import Bank
from databank.formula.evaluator import evaluate
from databank.formula.nodes import Call, Expression, Series, Sum, children, inputs, map_children, walk
from databank.formula.parser import parse_expression
from databank.formula.printer import format_expression
from databank.lineage.drawing import count, origin_words, step_words
from databank.lineage.figures import Figure, Observation, inputs_of, observe, spelled
from databank.provenance import Input, Method, Step

_ROUNDING = 1e-13  # of a figure
_SOLVED = 1e-6  # an expression that misses its figure by more than this share did not make it alone
_Values = Mapping[Input, tuple[float, float]]  # old and new


class Kind(StrEnum):
    FIGURE = "figure"
    TERM = "term"  # of an equation
    STEP = "step"  # the formula or rule itself has changed
    REMAINDER = "remainder"
    OTHERS = "others"  # small parts, folded into one


@dataclass(frozen=True, slots=True)
class Part:
    """`amount` is in the unit of the figure that is split, as are the amounts of a term's own `parts`."""

    kind: Kind
    label: str
    amount: float
    figure: Figure | None = None
    note: str = ""
    parts: tuple["Part", ...] = ()


@dataclass(frozen=True, slots=True)
class Split:
    """Without `parts` the change starts here, or cannot be followed further. `note` says which."""

    note: str
    parts: tuple[Part, ...] = ()


def remainder(amount: float, scale: float) -> tuple[Part, ...]:
    """Nothing, if it is no more than the rounding of a figure of this size."""
    return () if abs(amount) <= _ROUNDING * scale else (Part(Kind.REMAINDER, "non-linear remainder", amount),)


def split(old: Bank, new: Bank, figure: Figure) -> Split:
    before, after = observe(old, figure), observe(new, figure)
    if math.isnan(after.value):
        return Split(f"it is gone; it was from {_how(before)}")
    if math.isnan(before.value):
        return Split(f"it is new, from {_how(after)}")
    if before.step is None or after.step is None or _is_read(before) or _is_read(after):
        if before.origin is not None and after.origin is not None and before.origin.file == after.origin.file:
            return Split(
                f"revised in {_how(after)}" + (f"; {_switch(before, after)}" if _rekeyed(before, after) else "")
            )
        return Split(_switch(before, after))
    parts = _by_expression(old, new, figure, before, after)
    if parts is not None:
        return Split(step_words(after.step), parts)
    return _by_method(old, new, figure, before, after)


def _is_read(observation: Observation) -> bool:
    """Whether it comes from a source alone."""
    return observation.origin is not None and not (observation.step and observation.step.inputs)


def _how(observation: Observation) -> str:
    if observation.origin is not None:
        return origin_words(observation.origin)
    return "an unrecorded step" if observation.step is None else step_words(observation.step)


def _switch(before: Observation, after: Observation) -> str:
    if _rekeyed(before, after) and before.step and after.step:
        return f"now {step_words(after.step)}; was {step_words(before.step)}"
    return f"now from {_how(after)}; was from {_how(before)}"


def _rekeyed(before: Observation, after: Observation) -> bool:
    """The same file is read in another way: with other keys, say, or another scale."""
    if before.origin is None or after.origin is None or before.step is None or after.step is None:
        return False
    return before.origin.file == after.origin.file and before.step.text != after.step.text


def _by_method(old: Bank, new: Bank, figure: Figure, before: Observation, after: Observation) -> Split:
    """A method with no formula, such as balancing, can be followed only if a single input has moved."""
    assert before.step is not None and after.step is not None
    reads = inputs_of(new, figure, after.step)
    changes = {read: (observe(old, read).value, observe(new, read).value) for read in reads}
    moved = {read: abs(b - a) / max(abs(a), abs(b)) for read, (a, b) in changes.items() if abs(b - a) > 0}
    if before.step.method != after.step.method or before.step.expression != after.step.expression or not moved:
        return Split(_switch(before, after))
    if len(moved) == 1 and (before.step.text, before.step.inputs) == (after.step.text, after.step.inputs):
        (read,) = moved
        return Split(step_words(after.step), (Part(Kind.FIGURE, str(read), after.value - before.value, read),))
    most = ", ".join(map(str, sorted(moved, key=lambda read: -moved[read])[:4]))
    return Split(
        f"{step_words(after.step)}; it has no formula to split by. {count(len(moved), 'input')} moved, most {most}"
    )


def _by_expression(
    old: Bank, new: Bank, figure: Figure, before: Observation, after: Observation
) -> tuple[Part, ...] | None:
    """If the step has changed, the inputs go through whichever of the two can be worked out in both banks."""
    assert before.step is not None and after.step is not None
    changed = _spelling(before.step) != _spelling(after.step)
    for step, made, side in ((after.step, after, 1), (before.step, before, 0)):
        if step.expression is None:
            continue
        expression = _parsed(step.expression)
        figures = {read: Figure(spelled(new, read.name), figure.period + read.shift) for read in _reads(expression)}
        values = {read: (observe(old, at).value, observe(new, at).value) for read, at in figures.items()}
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
            if abs(amount) > _ROUNDING * scale:
                parts += (Part(Kind.STEP, f"changed {after.step.method}", amount, note=_switch(before, after)),)
        rest = after.value - before.value - math.fsum(part.amount for part in parts)
        return parts + remainder(rest, scale)
    return None


def _spelling(step: Step) -> str:
    return (step.expression or step.text).lower()


@lru_cache(maxsize=4096)
def _parsed(text: str) -> Expression:
    return parse_expression(text)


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
    moved = {read: index for index, read in enumerate((r for r, (a, b) in values.items() if abs(b - a) > 0), 1)}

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
    moved = {read for read, (old, new) in values.items() if abs(new - old) > 0}
    terms: dict[Expression, Input] = {}

    def with_stand_ins(node: Expression, whole: bool = False) -> Expression:
        if isinstance(node, Series) or not moved.intersection(_reads(node)):
            return node
        if whole:
            return Series(*terms.setdefault(node, Input(f"#{len(terms)}")))
        if isinstance(node, Sum):
            alone = sum(bool(moved.intersection(_reads(term))) for term in node.terms) == 1
            return Sum(tuple(with_stand_ins(term, not _wraps_terms(term, alone)) for term in node.terms))
        return map_children(node, with_stand_ins)

    outer = with_stand_ins(expression)
    stand_ins = {stand_in: term for term, stand_in in terms.items()}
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


def _wraps_terms(term: Expression, alone: bool) -> bool:
    """Whether the equation's terms lie deeper: inside the exp() of a dlog equation, or inside its J- and D-terms."""
    nodes: Sequence[Expression] = list(walk(term))
    if any(isinstance(node, Call) and node.function == "exp" for node in nodes):
        return True
    sums = (node for node in nodes if isinstance(node, Sum))
    return alone and any(len({read.name for part in children(node) for read in _reads(part)}) > 1 for node in sums)
