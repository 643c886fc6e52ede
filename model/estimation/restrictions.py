"""Read a model's RESTRICT statements as linear restrictions on the coefficients that are estimated."""

from collections.abc import Mapping
from dataclasses import dataclass

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formula.nodes import Binary, Constant, Expression, Negate, Number, Sum
from adambank.databank.formula.printer import format_expression
from adambank.databank.formula.statements import Condition

_ONE = ""  # stands for the constant term among the coefficients' names
Terms = dict[str, float]


@dataclass(frozen=True, eq=False)
class LinearRestriction:
    """The weighted sum of the coefficients equals `limit`, or with `is_bound` is at least `limit`."""

    text: str
    title: str
    place: Place | None
    weights: Terms
    limit: float
    is_bound: bool

    def __str__(self) -> str:
        return self.text


def linear_restriction(statement: Condition, estimated: Mapping[str, str], given: Terms) -> LinearRestriction:
    """`estimated` and `given` hold the model's constants, by their names in lower case."""

    def terms(node: Expression) -> Terms:
        match node:
            case Number(value):
                return {_ONE: value}
            case Constant(name) if name.lower() in estimated:
                return {name.lower(): 1.0}
            case Constant(name) if name.lower() in given:
                return {_ONE: given[name.lower()]}
            case Constant(name):
                hint = did_you_mean(name, estimated.values())
                raise InputError(f"%{name} is not used in any equation{hint}", statement.place)
            case Negate(operand):
                return _scaled(terms(operand), -1)
            case Sum(parts):
                each = [terms(part) for part in parts]
                return {name: sum(other.get(name, 0) for other in each) for part in each for name in part}
            case Binary("*" | "/" as operator, left, right):
                first, second = terms(left), terms(right)
                if operator == "*" and set(first) == {_ONE}:
                    return _scaled(second, first[_ONE])
                if set(second) == {_ONE} and (operator == "*" or second[_ONE]):
                    return _scaled(first, second[_ONE] if operator == "*" else 1 / second[_ONE])
        message = f"a restriction must be linear in the coefficients, and {format_expression(node)} is not"
        raise InputError(message, statement.place)

    if statement.operator not in ("==", "<=", ">="):
        raise InputError(f"a restriction takes =, <= or >=, not {statement.operator}", statement.place)
    weights = _scaled(terms(Sum((statement.left, Negate(statement.right)))), -1 if statement.operator == "<=" else 1)
    limit = -weights.pop(_ONE, 0.0)
    if not any(weights.values()):
        raise InputError("the restriction holds no coefficient that is estimated", statement.place)
    left, right = (format_expression(side) for side in (statement.left, statement.right))
    text = f"{left} {statement.operator.replace('==', '=')} {right}"
    return LinearRestriction(text, statement.title, statement.place, weights, limit, statement.operator != "==")


def _scaled(terms: Terms, factor: float) -> Terms:
    return {name: factor * weight for name, weight in terms.items()}
