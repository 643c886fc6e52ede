"""Rewrite an expression in primitives: no constants, differences, lag() or moving sums are left."""

import operator
from collections.abc import Mapping

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formula.nodes import (
    PRIMITIVES,
    TOOLS,
    Binary,
    Call,
    Constant,
    Expression,
    Negate,
    Number,
    Series,
    Sum,
    children,
    map_children,
)
from adambank.databank.formula.printer import format_expression
from adambank.databank.formula.statements import Equation
from adambank.databank.periods import Frequency

MAX_NODES = 200_000  # in one expression, once its moving sums are written out
MAX_TOTAL_NODES = 5_000_000  # in one model
MAX_SHIFT = 1200
_ONE, _HUNDRED = Number(1.0), Number(100.0)


def lower(
    node: Expression, constants: Mapping[str, float], frequency: Frequency, place: Place | str | None = None
) -> Expression:
    return Lowering(constants, frequency).expression(node, place)


def normalise(equation: Equation, constants: Mapping[str, float], frequency: Frequency) -> Expression:
    return Lowering(constants, frequency).equation(equation)


def _difference(function: str, frequency: Frequency) -> tuple[str, int]:
    """The kind of difference and its lag: those that end in y go back a year."""
    return (function[:-1], int(frequency)) if function.endswith("y") else (function, 1)


class Lowering:
    """Lowers expressions in turn, and limits the size of each and of all together.

    With `tools`, the keeper's tools stay in the result for a `Resolver`, a lagged one inside `lag`.
    """

    def __init__(self, constants: Mapping[str, float], frequency: Frequency, tools: bool = False) -> None:
        self._tools = tools
        self.met_tool = False  # in the last expression
        self._constants = constants
        self._frequency = frequency
        self._place: Place | str | None = None
        self._nodes = self._total = 0

    def expression(self, node: Expression, place: Place | str | None) -> Expression:
        self._place, self._nodes, self.met_tool = place, 0, False
        lowered = self._rewrite(node, 0)
        self._total += self._nodes
        if self._total > MAX_TOTAL_NODES:
            raise InputError(f"by here, the model has more than {MAX_TOTAL_NODES:,} parts, which is the limit", place)
        return lowered

    def equation(self, equation: Equation) -> Expression:
        """The expression for the left-side variable itself: `dlog(y) = R` gives `y[-1]*exp(R)`."""
        right = self.expression(equation.right, equation.place)
        if equation.function is None:
            return right
        if equation.function == "log":
            return Call("exp", (right,))
        kind, lag = _difference(equation.function, self._frequency)
        before = Series(equation.name, -lag)
        if kind == "dlog":
            return Binary("*", before, Call("exp", (right,)))
        if kind == "pch":
            return Binary("*", before, Sum((_ONE, Binary("/", right, _HUNDRED))))
        return Sum((before, right))

    def _rewrite(self, node: Expression, shift: int) -> Expression:
        self._nodes += 1
        if self._nodes > MAX_NODES:
            raise InputError(f"the expression has more than {MAX_NODES:,} parts, which is the limit", self._place)
        if isinstance(node, Series):
            if not -MAX_SHIFT <= node.shift + shift <= MAX_SHIFT:
                message = f"{node.name} is shifted more than {MAX_SHIFT:,} periods, which is the limit"
                raise InputError(message, self._place)
            return Series(node.name, node.shift + shift) if shift else node
        if isinstance(node, Binary):  # the commonest by far. A part that does not change is shared with the parsed tree
            left, right = self._rewrite(node.left, shift), self._rewrite(node.right, shift)
            return node if left is node.left and right is node.right else Binary(node.operator, left, right)
        if isinstance(node, Number):
            return node
        if isinstance(node, Constant):
            if node.name.lower() not in self._constants:
                hint = did_you_mean(node.name, self._constants)
                raise InputError(f"%{node.name} is not defined{hint}", self._place)
            return Number(self._constants[node.name.lower()])
        if isinstance(node, Call) and node.function not in PRIMITIVES:
            return self._written_out(node, shift)
        old = children(node)
        new = [self._rewrite(child, shift) for child in old]
        if all(map(operator.is_, old, new)):
            return node
        if isinstance(node, Call):
            return Call(node.function, tuple(new))
        return Sum(tuple(new)) if isinstance(node, Sum) else Negate(new[0])

    def _written_out(self, call: Call, shift: int) -> Expression:
        inner = call.arguments[0]
        if call.function in TOOLS:
            return self._tool(call, shift)
        if call.function == "contribution":
            return self._contribution(call, shift)
        if call.function == "sqrt":
            return Binary("**", self._rewrite(inner, shift), Number(0.5))
        if call.function == "pow":
            return Binary("**", self._rewrite(inner, shift), self._rewrite(call.arguments[1], shift))
        if call.function == "lag":
            return self._rewrite(inner, shift - self._count(call))
        if call.function in ("movsum", "movavg"):
            count = self._count(call)
            terms = tuple(self._rewrite(inner, shift - lag) for lag in range(count))
            total = Sum(terms) if count > 1 else terms[0]
            return total if call.function == "movsum" else Binary("/", total, Number(float(count)))
        kind, lag = _difference(call.function, self._frequency)
        now, before = self._rewrite(inner, shift), self._rewrite(inner, shift - lag)
        if kind == "dlog":
            return Sum((Call("log", (now,)), Negate(Call("log", (before,)))))
        if kind == "pch":
            return Binary("*", _HUNDRED, Sum((Binary("/", now, before), Negate(_ONE))))
        return Sum((now, Negate(before)))

    def _tool(self, call: Call, shift: int) -> Expression:
        if not self._tools:
            message = f"{format_expression(call)} cannot be used here. Give it a name in formulas/, and use that series"
            raise InputError(message, self._place)
        self.met_tool = True
        tool = map_children(call, lambda argument: self._rewrite(argument, 0))
        return Call("lag", (tool, Number(float(-shift)))) if shift else tool

    def _contribution(self, call: Call, shift: int) -> Expression:
        """100*(part at last year's prices - last year's part)/last year's total. These add up to the total's growth."""
        if self._frequency != Frequency.ANNUAL:
            raise InputError(f"contribution needs an annual bank, and this one is {self._frequency}", self._place)
        value, at_previous_prices, total = call.arguments
        change = Sum((self._rewrite(at_previous_prices, shift), Negate(self._rewrite(value, shift - 1))))
        return Binary("/", Binary("*", _HUNDRED, change), self._rewrite(total, shift - 1))

    def _count(self, call: Call) -> int:
        count = self._rewrite(call.arguments[1], 0)
        if not (isinstance(count, Number) and count.value in range(1, 100)):
            message = f"the second argument of {call.function} must be a whole number from 1 to 99"
            raise InputError(message, self._place)
        return int(count.value)
