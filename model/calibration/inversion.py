"""Solve an equation for one of its inputs: by algebra where the input stands once, and otherwise by iteration."""

from collections.abc import Callable

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.formula.nodes import Binary, Call, Expression, Negate, Number, Series, Sum, children, walk


def isolate(expression: Expression, name: str, value: Expression) -> Expression | None:
    """The unlagged `name` for which `expression` equals `value`, or None if it cannot be written out."""

    def count(node: Expression) -> int:
        return sum(type(part) is Series and not part.shift and part.name.lower() == name.lower() for part in walk(node))

    while not isinstance(expression, Series):
        parts = children(expression)
        holders = [number for number, part in enumerate(parts) if count(part)]
        undone = _undo(expression, holders[0], value) if len(holders) == 1 else None
        if undone is None:
            return None
        expression, value = parts[holders[0]], undone
    return value


def _undo(node: Expression, holder: int, value: Expression) -> Expression | None:
    """What the child numbered `holder` must be, for the node to equal `value`."""
    match node, holder:
        case Sum(terms), _:
            rest = terms[:holder] + terms[holder + 1 :]
            return Sum((value, Negate(Sum(rest) if len(rest) > 1 else rest[0])))
        case Negate(), _:
            return Negate(value)
        case (Binary("*", _, other), 0) | (Binary("*", other, _), 1):
            return Binary("/", value, other)
        case Binary("/", _, divisor), 0:
            return Binary("*", value, divisor)
        case Binary("/", dividend, _), 1:
            return Binary("/", dividend, value)
        case Binary("**", _, exponent), 0:
            return Binary("**", value, Binary("/", Number(1.0), exponent))
        case Binary("**", base, _), 1:
            return Binary("/", Call("log", (value,)), Call("log", (base,)))
        case Call("log" | "exp" as function), _:
            return Call("exp" if function == "log" else "log", (value,))
    return None


def solve_numerically(error: Callable[[Floats], Floats], start: Floats) -> Floats:
    """Newton's method with step halving, on each element by itself. The caller must test the result."""
    x, missed = start, error(start)
    for _ in range(60):
        active = np.abs(missed) > 1e-15
        width = 1e-6 * np.maximum(1, np.abs(x))
        step = np.where(active, -missed * width / (error(x + width) - missed), 0)
        step[~np.isfinite(step)] = 0
        improved = False
        for _ in range(40):
            if not step.any():
                break
            tried = error(x + step)
            better = np.abs(tried) < np.abs(missed)
            x, missed = np.where(better, x + step, x), np.where(better, tried, missed)
            step = np.where(better | (np.abs(missed) < 1e-13), 0, step / 2)
            improved |= bool(better.any())
        if not improved:
            break
    return x
