"""Parse one expression. In Gekko's precedence, unary minus binds tighter than power, and power from the left."""

import math

from adambank.databank.errors import did_you_mean
from adambank.databank.formula.nodes import (
    COMPARISONS,
    FUNCTIONS,
    REFERENCE,
    Binary,
    Call,
    Constant,
    Date,
    Expression,
    Negate,
    Number,
    Series,
    Sum,
    children,
    map_children,
    paired,
)
from adambank.databank.formula.syntax.scope import Scope
from adambank.databank.formula.syntax.tokens import Tokens, is_name, is_number
from adambank.databank.periods import Period

MAX_DEPTH = 100  # brackets, calls and chained operators, one inside another
_AFTER_A_LEAF = {"+", "-", "*", "/", "**", "^", ")", ",", ";", "$"}  # so a name is no function, and has no lag
_TOO_DEEP = f"the expression is nested more than {MAX_DEPTH} deep, which is the limit"


def _in_reference(node: Expression) -> Expression:
    if isinstance(node, Series):
        return Series(REFERENCE + node.name.removeprefix(REFERENCE), node.shift)
    return map_children(node, _in_reference)


class ExpressionParser:
    def __init__(self, tokens: Tokens, scope: Scope, warnings: list[str], references: bool = False) -> None:
        """`references` allows `@x`."""
        self._references = references
        self._tokens = tokens
        self._scope = scope
        self._warnings = warnings
        self._depth = self._levels = 0
        self._leaves: dict[str, Expression] = {}  # by token. One node for all mentions saves time and memory

    def _deeper(self) -> None:
        self._depth += 1
        self._levels += 1
        if self._depth > MAX_DEPTH:
            raise self._tokens.error(_TOO_DEEP)

    def _refuse_tall(self, node: Expression) -> None:
        """A chain of operators puts its first operand, and all that is nested in it, at the bottom of the tree."""
        level = [node]
        for _ in range(2 * MAX_DEPTH):
            level = [child for parent in level for child in children(parent)]
        if level:
            raise self._tokens.error(_TOO_DEEP)

    def _warn(self, message: str) -> None:
        warning = f"{self._tokens.place}: {message}"
        if warning not in self._warnings[-20:]:  # a loop reads its body many times
            self._warnings.append(warning)

    def expression(self) -> Expression:
        tokens = self._tokens
        self._deeper()
        terms = [self._product()]
        while tokens.current in ("+", "-"):
            terms.append(self._product() if tokens.take() == "+" else Negate(self._product()))
        self._depth -= 1
        node = terms[0] if len(terms) == 1 else Sum(tuple(terms))
        if not self._depth:
            if self._levels > MAX_DEPTH:
                self._refuse_tall(node)
            self._levels = 0
        return node

    def _product(self) -> Expression:
        tokens, depth = self._tokens, self._depth
        node = self._power()
        while tokens.current in ("*", "/", "%"):
            self._deeper()
            node = Binary(tokens.take(), node, self._power())
        self._depth = depth
        return node

    def _power(self) -> Expression:
        tokens = self._tokens
        negated, depth = tokens.current == "-", self._depth
        node, powers = self._unary(), 0
        while tokens.current in ("**", "^"):
            if negated and not powers:
                self._warn("-x**2 is read as (-x)**2, as in Gekko; write -(x**2) or (-x)**2")
            if powers == 1:
                self._warn("a**b**c is read as (a**b)**c, as in Gekko; add brackets")
            tokens.take()
            self._deeper()
            node, powers = Binary("**", node, self._unary()), powers + 1
        self._depth = depth
        return node

    def _unary(self) -> Expression:
        tokens = self._tokens
        token = tokens.current
        if token in self._leaves and tokens.peek() in _AFTER_A_LEAF:
            return self._leaves[tokens.take()]
        if token == "(":
            tokens.take()
            node = self.expression()
            if tokens.current in COMPARISONS:
                raise tokens.error(f"a comparison cannot be used as a number; write recode(a {tokens.current} b, 1, 0)")
            tokens.expect(")")
            return node
        if is_name(token) or is_number(token):
            is_leaf = tokens.peek() in _AFTER_A_LEAF and "{" not in token
            node = self._named() if is_name(token) else self._number_or_date()
            return self._leaves.setdefault(token, node) if is_leaf else node
        if token == REFERENCE:
            return self._reference()
        if token in ("-", "+"):  # Gekko has no unary plus, but ModelFlow has
            tokens.take()
            self._deeper()
            operand = self._unary()
            self._depth -= 1
            return Negate(operand) if token == "-" else operand
        if token == "%":
            tokens.take()
            return Constant(self._scope.name())
        raise tokens.unexpected("a number, a name or '('")

    def _number_or_date(self) -> Number:
        tokens = self._tokens
        if is_name(tokens.peek()) and (period := Period.match(tokens.current + tokens.peek())):  # 2020, then Q1
            tokens.seek(tokens.position + 2)
            return Date(period.ordinal / period.frequency, period)
        return Number(self.number())

    def _reference(self) -> Expression:
        if not self._references:
            raise self._tokens.error("@ refers to a second bank, so it works only in commands, tables and charts")
        self._tokens.take()
        self._deeper()
        operand = self._unary()
        self._depth -= 1
        return _in_reference(operand)

    def number(self) -> float:
        if not is_number(self._tokens.current):
            raise self._tokens.unexpected("a number")
        if math.isinf(value := float(self._tokens.current)):
            raise self._tokens.error(f"{self._tokens.current} is too large a number")
        self._tokens.take()
        return value

    def _named(self) -> Expression:
        tokens = self._tokens
        name = self._scope.name()
        if tokens.current == "[":
            fixed = tokens.peek() == "%" or (is_number(tokens.peek()) and Period.match(tokens.peek()))
            return self._fixed(name) if fixed else self._shifted(name, "]")
        if tokens.current != "(":
            return Series(name)
        function = name.lower()
        signed_literal = tokens.peek() in ("-", "+") and is_number(tokens.peek(2)) and tokens.peek(3) == ")"
        if signed_literal and function not in ("log", "exp"):
            return self._shifted(name, ")")
        if function == "sum":
            return self._sum()
        if function.startswith("ces_"):
            raise tokens.error(f"the CES function {name} is not supported; write it out")
        if function not in FUNCTIONS:
            hint = did_you_mean(name, FUNCTIONS)
            if tokens.peek().isdigit() and tokens.peek(2) == ")":
                hint = f"; if {name} is a series, a lag needs its sign: {name}(-{tokens.peek()})"
            raise tokens.error(f"there is no function {name}{hint}")
        return self._call(function)

    def _fixed(self, name: str) -> Expression:
        self._tokens.take()
        period = self.expression()
        self._tokens.expect("]")
        return Call("at", (Series(name), period))

    def _shifted(self, name: str, closer: str) -> Expression:
        tokens = self._tokens
        tokens.take()
        if tokens.current not in ("-", "+"):
            raise tokens.unexpected(f"the sign of the lag or lead, as in {name}[-1]")
        sign, size = -1 if tokens.take() == "-" else 1, self.number()
        tokens.expect(closer)
        if size.is_integer():
            return Series(name, sign * int(size))
        weight = size - int(size)  # x[-0.3] is 0.7*x + 0.3*x[-1]
        near, far = Series(name, sign * int(size)), Series(name, sign * (int(size) + 1))
        return Sum((Binary("*", Number(1 - weight), near), Binary("*", Number(weight), far)))

    def _sum(self) -> Expression:
        self._tokens.take()
        terms = []
        for counts in self._scope.loop((",",)):
            term = self.expression()
            if counts:
                terms.append(term)
        self._tokens.expect(")")
        return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else Number(0.0)

    def _call(self, function: str) -> Expression:
        tokens = self._tokens
        tokens.take()
        arguments = [Binary(*self.comparison()) if function == "recode" else self.expression()]
        while tokens.accept(","):
            arguments.append(self.expression())
        tokens.expect(")")
        if function in ("min", "max") and len(arguments) > 2:
            return paired(arguments, lambda *pair: Call(function, pair))
        if len(arguments) != FUNCTIONS[function]:
            raise tokens.error(f"{function} takes {FUNCTIONS[function]} argument(s), not {len(arguments)}")
        return Call(function, tuple(arguments))

    def comparison(self) -> tuple[str, Expression, Expression]:
        left = self.expression()
        if self._tokens.current not in (*COMPARISONS, "="):
            raise self._tokens.unexpected("a comparison such as '>' or '='")
        operator = self._tokens.take()
        return "==" if operator == "=" else operator, left, self.expression()
