"""Evaluate a lowered expression on arrays. Arithmetic is IEEE: a missing input or a bad log gives NaN."""

from collections.abc import Callable
from typing import Any

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.formula.nodes import Binary, Call, Expression, Negate, Number, Series, Sum

# Gives a series' values for its name and shift: all periods as an array, or one as a number.
Read = Callable[[str, int], Any]

_OPERATIONS: dict[str, np.ufunc] = {
    "*": np.multiply,
    "/": np.divide,
    "%": np.fmod,
    "**": np.power,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "<>": np.not_equal,
    "log": np.log,
    "exp": np.exp,
    "abs": np.abs,
    "min": np.minimum,
    "max": np.maximum,
}


def evaluate(node: Expression, read: Read) -> Floats:
    """The result has the shape of what `read` gives, or no dimension if the expression reads nothing."""
    with np.errstate(all="ignore"):
        return np.asarray(_value(node, read), dtype=np.float64)


def _value(node: Expression, read: Read) -> Any:
    if isinstance(node, Series):
        return read(node.name, node.shift)
    if isinstance(node, Binary):
        return _OPERATIONS[node.operator](_value(node.left, read), _value(node.right, read))
    if isinstance(node, Number):
        return node.value
    if isinstance(node, Sum):
        total = _value(node.terms[0], read)
        for term in node.terms[1:]:
            total = total - _value(term.operand, read) if isinstance(term, Negate) else total + _value(term, read)
        return total
    match node:
        case Negate(operand):
            return -_value(operand, read)
        case Call("recode", (Binary(operator, left, right), if_true, if_false)):
            a, b = _value(left, read), _value(right, read)
            chosen = np.where(_OPERATIONS[operator](a, b), _value(if_true, read), _value(if_false, read))
            return np.where(np.isnan(a) | np.isnan(b), np.nan, chosen)
        case Call("normcdf" | "norminv" as function, (argument,)):
            from scipy.special import ndtr, ndtri

            return (ndtr if function == "normcdf" else ndtri)(_value(argument, read))
        case Call(function, arguments):
            return _OPERATIONS[function](*(_value(argument, read) for argument in arguments))
    raise TypeError(f"{node} must be lowered before it is evaluated")
