"""Print a syntax tree so that parsing the text gives the same tree."""

import re

from adambank.databank.formula.nodes import Binary, Call, Date, Expression, Negate, Number, Series, Sum
from adambank.databank.formula.statements import Equation

_COMPARISON, _SUM, _PRODUCT, _NEGATION, _POWER, _ATOM = range(6)
_SIGNED = re.compile(r"-[0-9.]+(e[-+][0-9]+)?")
# How tightly an operator binds, how tightly its left and right operands must, and the space around it.
_OPERATORS = {"**": (_POWER, _ATOM, _ATOM, "")} | dict.fromkeys("*/%", (_PRODUCT, _PRODUCT, _POWER, ""))


def format_expression(node: Expression) -> str:
    return _format(node)[0]


def format_equation(equation: Equation) -> str:
    left = equation.name if equation.function is None else f"{equation.function}({equation.name})"
    return f"{left} = {format_expression(equation.right)}"


def _within(node: Expression, tightness: int) -> str:
    text, own = _format(node)
    return text if own >= tightness else f"({text})"


def _format(node: Expression) -> tuple[str, int]:
    """The text, and how tightly it binds. Brackets go wherever Gekko's reading could surprise."""
    if isinstance(node, Series):  # not `match`, which is three times as slow here
        return f"{node.name}[{node.shift:+}]" if node.shift else node.name, _ATOM
    if isinstance(node, Binary):
        own, left, right, gap = _OPERATORS.get(node.operator, (_COMPARISON, _SUM, _SUM, " "))
        return f"{_within(node.left, left)}{gap}{node.operator}{gap}{_within(node.right, right)}", own
    if isinstance(node, Date):
        return str(node.period), _ATOM
    if isinstance(node, Number):
        text = repr(float(node.value)).removesuffix(".0")
        return text, _NEGATION if text[0] == "-" else _ATOM
    if isinstance(node, Sum):
        rest = [
            f" - {_within(term.operand, _PRODUCT)}" if isinstance(term, Negate) else f" + {_within(term, _PRODUCT)}"
            for term in node.terms[1:]
        ]
        return _within(node.terms[0], _PRODUCT) + "".join(rest), _SUM
    if isinstance(node, Call):
        first = node.arguments[0]
        if node.function == "at" and isinstance(first, Series) and not first.shift:
            return f"{first.name}[{format_expression(node.arguments[1])}]", _ATOM
        inner = ", ".join(map(format_expression, node.arguments))
        like_a_lag = inner[0] == "-" and node.function not in ("log", "exp") and _SIGNED.fullmatch(inner)
        return f"{node.function}(({inner}))" if like_a_lag else f"{node.function}({inner})", _ATOM
    if isinstance(node, Negate):
        return f"-{_within(node.operand, _ATOM)}", _NEGATION
    return f"%{node.name}", _ATOM
