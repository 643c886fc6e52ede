"""Print a syntax tree so that parsing the text gives the same tree."""

from databank.formula.nodes import Binary, Call, Constant, Expression, Negate, Number, Series, Sum
from databank.formula.statements import Equation

_COMPARISON, _SUM, _PRODUCT, _NEGATION, _POWER, _ATOM = range(6)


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
    match node:
        case Series(name, shift):
            return f"{name}[{shift:+}]" if shift else name, _ATOM
        case Number(value):
            text = repr(float(value)).removesuffix(".0")
            return text, _NEGATION if text.startswith("-") else _ATOM
        case Constant(name):
            return f"%{name}", _ATOM
        case Call(function, arguments):
            return f"{function}({', '.join(map(format_expression, arguments))})", _ATOM
        case Negate(operand):
            return f"-{_within(operand, _ATOM)}", _NEGATION
        case Sum(terms):
            rest = (
                f" - {_within(term.operand, _PRODUCT)}" if isinstance(term, Negate) else f" + {_within(term, _PRODUCT)}"
                for term in terms[1:]
            )
            return _within(terms[0], _PRODUCT) + "".join(rest), _SUM
        case Binary("**", left, right):
            return f"{_within(left, _ATOM)}**{_within(right, _ATOM)}", _POWER
        case Binary("*" | "/" | "%" as operator, left, right):
            return f"{_within(left, _PRODUCT)}{operator}{_within(right, _POWER)}", _PRODUCT
        case Binary(operator, left, right):
            return f"{_within(left, _SUM)} {operator} {_within(right, _SUM)}", _COMPARISON
