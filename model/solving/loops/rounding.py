"""How closely each equation can be computed. A balance of large flows is no more exact than the flows."""

import math
import operator
from collections.abc import Callable

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.loops.system import System
from adambank.model.solving.machine_code.compiler import normcdf, norminv
from adambank.model.solving.machine_code.native import LEFT, ROW
from adambank.model.solving.machine_code.shapes import NEGATE, NUMBER, SERIES

_ROUNDING = 4e-15  # some twenty units in the last place
_NUDGE = 1e-13
_UNARY: dict[str, Callable[[float], float]] = {
    NEGATE: operator.neg,
    "abs": abs,
    "log": math.log,
    "exp": math.exp,
    "normcdf": normcdf,
    "norminv": norminv,
}
_BINARY: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "%": math.fmod,
    "**": math.pow,
    "min": min,
    "max": max,
}
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "<>": operator.ne,
}

Figure = tuple[float, float]  # a value, and its magnitude


def holds(system: System) -> bool:
    """Whether at `x` each equation holds to the tolerance, relative to its left side, or as far as rounding allows."""
    error = system.evaluate()
    if error <= system.tolerance or not math.isfinite(error):
        return error <= system.tolerance
    return bool((np.abs(system.residuals) <= allowances(system)).all())


def allowances(system: System) -> Floats:
    """The largest residuals that `holds` accepts at the point last evaluated."""
    lefts = np.abs(system.table[system.origin + system.lefts])
    return np.maximum(system.tolerance * lefts, _ROUNDING * magnitudes(system)[-system.size :])


def magnitudes(system: System) -> Floats:
    """For each task, the size of the figures that its result is made from, in the result's unit.

    It is 1e9 for the difference of two figures near 1e9, and for all that reads that difference.
    """
    part, computed, found = system.part, dict[int, float](), []
    places = (part.tasks[:, [ROW, LEFT]] + system.origin).tolist()
    for number, (flat, (row, left)) in enumerate(zip(part.flats, places, strict=True)):
        cells = [row + offset for offset in flat.offsets(part.width)]
        values = system.table[cells].tolist()
        series = [(value, computed.get(cell, abs(value))) for cell, value in zip(cells, values, strict=True)]
        found.append(_magnitude(flat.shape, series[::-1], list(flat.numbers[::-1])))
        if number < len(places) - system.size:
            computed[left] = found[-1]
    return np.array(found)


def _magnitude(shape: str, series: list[Figure], numbers: list[float]) -> float:
    """Run through an expression in postfix notation. The operands are taken from the ends of the lists."""
    stack: list[Figure] = []
    for word in shape.split():
        if word == SERIES:
            stack.append(series.pop())
        elif word == NUMBER:
            stack.append((numbers.pop(), 0.0))
        elif word in _UNARY:
            stack.append(_applied(_UNARY[word], stack.pop()))
        elif word == "recode":
            otherwise, then, (test, _) = stack.pop(), stack.pop(), stack.pop()
            stack.append(then if test else otherwise)
        elif word in _COMPARISONS:
            stack[-2:] = [(_COMPARISONS[word](stack[-2][0], stack[-1][0]), 0.0)]
        else:
            stack[-2:] = [_applied(_BINARY[word], *stack[-2:])]
    return stack[0][1] if math.isfinite(stack[0][1]) else 0.0


def _applied(function: Callable[..., float], *operands: Figure) -> Figure:
    """The result's own rounding, and what that of each operand does to it, add up as independent errors."""
    values, value, moves = [operand for operand, _ in operands], math.nan, []
    try:
        value = function(*values)
        for number, (operand, size) in enumerate(operands):
            moved = function(*values[:number], operand + _NUDGE * size, *values[number + 1 :])
            moves.append((moved - value) / _NUDGE)
    except (ArithmeticError, ValueError):
        return value, abs(value)
    return value, math.hypot(value, *moves)
