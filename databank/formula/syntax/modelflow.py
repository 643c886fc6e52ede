"""Parse an expression in ModelFlow's dialect, which is Python's: in its powers, its comparisons and its functions."""

from functools import cache
from itertools import islice, pairwise

from adambank.databank.errors import Place
from adambank.databank.formula.lowering import MAX_NODES
from adambank.databank.formula.nodes import (
    COMPARISONS,
    Binary,
    Call,
    Expression,
    Negate,
    Number,
    Series,
    Sum,
    map_children,
    walk,
)
from adambank.databank.formula.syntax.expressions import ExpressionParser
from adambank.databank.formula.syntax.scope import Scope
from adambank.databank.formula.syntax.tokens import Tokens, is_name, is_number

_SPELLINGS = {"!=": "<>", "=": "=="} | {operator: operator for operator in COMPARISONS}
_ONE, _ZERO = Number(1.0), Number(0.0)
_NORMAL = {1: "normcdf(a)", 2: "normcdf(a - b)", 3: "normcdf((a - b)/c)"}
# Each function in our own language, by the number of its arguments, which are a, b and c.
_DEFINITIONS: dict[str, dict[int, str]] = {
    "abs": {1: "abs(a)"},
    "float": {1: "a"},
    "log": {1: "log(a)", 2: "log(a)/log(b)"},
    "sqrt": {1: "a**0.5"},
    "tanh": {1: "1 - 2/(exp(2*a) + 1)"},
    "erf": {1: "2*normcdf(a*2**0.5) - 1"},
    "isclose": {2: "recode(abs(a - b) <= 1e-9*max(abs(a), abs(b)), 1, 0)"},
    "logit": {1: "log(a/(1 - a))"},
    "logit_inverse": {1: "1/(1 + exp(-a))"},
    "normcdf": _NORMAL,
    "norm.cdf": _NORMAL,
    "norm.ppf": {1: "norminv(a)", 2: "b + norminv(a)", 3: "b + c*norminv(a)"},
    "clognorm": {2: "normcdf(log(max(a - 1, 0))/b)", 3: "normcdf(log(max(a - c, 0))/b)"},
    "cdf_lognorm_econ": {3: "normcdf(log(max(a, 1e-12)/b)/c + c/2)"},
    "part_exp_lognorm": {3: "b*(2*normcdf(2**0.5*(log(max(abs(a/b), 1e-12))/c - c/2)) - 1)"},
    "d": {1: "dif(a)"},
    "pct": {1: "pch(a)"},
    "pct_growth": {1: "pch(a)"},
    "pcy": {1: "100*(a/lag(a, 4) - 1)"},
}
_OWN_FUNCTIONS = {*_DEFINITIONS, "recode", "sum_excel"}
_MAY_BE_SERIES = ("d", "pct", "pcy")  # so that D(-1) is a lag
_REFUSED = ("qgamma", "array", "matrix", "transpose", "mv_opt", "mv_opt_prop", "lifetime_credit_loss", "ste")
_DEPTH_OF_A_DEFINITION = 4


@cache
def _parsed(definition: str) -> Expression:
    tokens = Tokens(definition, Place("<ModelFlow's functions>"))
    return ExpressionParser(tokens, Scope(tokens, {}), []).expression()


def _filled(node: Expression, arguments: list[Expression]) -> Expression:
    if isinstance(node, Series):
        return arguments["abc".index(node.name)]
    return map_children(node, lambda child: _filled(child, arguments))


def _as_test(node: Expression) -> Expression:
    """Any number but 0 is true."""
    if isinstance(node, Call) and node.function == "recode" and node.arguments[1:] == (_ONE, _ZERO):
        return node.arguments[0]
    return Binary("<>", node, _ZERO)


class ModelFlowParser(ExpressionParser):
    """ModelFlow's own functions are written out in ours, so that nothing else needs to know them."""

    def side(self) -> Expression:
        """The left side of an equation, which ends at the equals sign."""
        return super().expression()

    def expression(self) -> Expression:
        """A comparison is 1 or 0, and `a < b < c` means that both hold."""
        tokens, first = self._tokens, super().expression()
        if tokens.current not in _SPELLINGS:
            return first
        operators, operands, depth = [], [first], self._depth
        while tokens.current in _SPELLINGS:
            self._deeper()
            operators.append(_SPELLINGS[tokens.take()])
            operands.append(super().expression())
        self._depth = depth
        node: Expression = _ONE
        for operator, (left, right) in reversed(list(zip(operators, pairwise(operands), strict=True))):
            node = Call("recode", (Binary(operator, left, right), node, _ZERO))
        return self._limited(node)

    def _power(self) -> Expression:
        """`-x**2` is `-(x**2)`, and `a**b**c` is `a**(b**c)`."""
        tokens = self._tokens
        if tokens.current in ("-", "+"):
            return Negate(self._next_power()) if tokens.current == "-" else self._next_power()
        node = self._unary()
        return Binary("**", node, self._next_power()) if tokens.current in ("**", "^") else node

    def _next_power(self) -> Expression:
        """What follows the operator that the parser stands at."""
        self._tokens.take()
        self._deeper()
        node = self._power()
        self._depth -= 1
        return node

    def _named(self) -> Expression:
        tokens = self._tokens
        if tokens.peek() not in ("(", "."):
            return super()._named()
        name, length = tokens.current.lower(), 1
        if tokens.peek() == "." and is_name(tokens.peek(2)):
            name, length = f"{name}.{tokens.peek(2).lower()}", 3
        if name in _REFUSED or (length == 3 and name not in _DEFINITIONS):
            raise tokens.error(f"ModelFlow's function {name.upper()} is not supported; write the equation without it")
        is_lag = name in _MAY_BE_SERIES and tokens.peek(2) in ("-", "+") and is_number(tokens.peek(3))
        if name not in _OWN_FUNCTIONS or (is_lag and tokens.peek(4) == ")"):
            return super()._named()
        tokens.seek(tokens.position + length)
        return self._written_out(name, self._arguments_of_a_definition())

    def _arguments_of_a_definition(self) -> list[Expression]:
        tokens = self._tokens
        tokens.expect("(")
        arguments = [self.expression()]
        while tokens.accept(","):
            arguments.append(self.expression())
        tokens.expect(")")
        self._levels += _DEPTH_OF_A_DEFINITION
        return arguments

    def _written_out(self, name: str, arguments: list[Expression]) -> Expression:
        if name == "sum_excel":
            return Sum(tuple(arguments)) if len(arguments) > 1 else arguments[0]
        counts = [3] if name == "recode" else list(_DEFINITIONS[name])
        if len(arguments) not in counts:
            raise self._tokens.error(f"{name} takes {' or '.join(map(str, counts))} argument(s), not {len(arguments)}")
        if name == "recode":
            return Call("recode", (_as_test(arguments[0]), *arguments[1:]))
        node = _filled(_parsed(_DEFINITIONS[name][len(arguments)]), arguments)
        return node if name in ("log", "abs") else self._limited(node)

    def _limited(self, node: Expression) -> Expression:
        """What uses an operand twice doubles in size each time that it is nested."""
        if next(islice(walk(node), MAX_NODES, None), None):
            raise self._tokens.error(f"the expression has more than {MAX_NODES:,} parts, which is the limit")
        return node
