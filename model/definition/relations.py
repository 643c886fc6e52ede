"""A model's equation with its code applied: its role in a simulation, and its J, D and Z terms."""

import re
from dataclasses import dataclass
from functools import cached_property

from adambank.databank.errors import InputError
from adambank.databank.formula.nodes import Binary, Expression, Negate, Number, Series, Sum, inputs
from adambank.databank.formula.printer import format_equation, format_expression
from adambank.databank.formula.statements import Equation
from adambank.databank.provenance import Method, SeriesInfo, Step

_CODE = re.compile(r"_(.)(__|J_|JD|JR)([D_]).[Z_].*")
_ONE = Number(1.0)


@dataclass(frozen=True)
class Relation:
    """`fitted` is the lowered right side for the variable itself, and `expression` adds the terms `j`, `d` and `z`.

    `kind` is I, D, G, K or S for an equation that is solved, T or Y for one that follows each period, and P.
    """

    equation: Equation
    kind: str
    fitted: Expression
    expression: Expression
    j: str | None = None
    relative: bool = False
    d: str | None = None
    z: str | None = None

    @property
    def name(self) -> str:
        return self.equation.name

    @cached_property
    def step(self) -> Step:
        text, place = format_equation(self.equation), self.equation.place
        return Step(Method.EQUATION, text, place, inputs(self.expression), format_expression(self.expression))

    @property
    def terms(self) -> list[SeriesInfo]:
        source, found = f"Made by the code of {self.name}'s equation", []
        if self.j and self.relative:
            found.append(SeriesInfo(self.j, f"Relative adjustment of {self.name}", "ratio", source))
        elif self.j:
            found.append(SeriesInfo(self.j, f"Adjustment of {self.name}", f"as {self.name}", source))
        if self.d and self.z:
            found.append(SeriesInfo(self.d, f"Switch that exogenises {self.name}", "0 or 1", source))
            found.append(SeriesInfo(self.z, f"Value of {self.name} when exogenised", f"as {self.name}", source))
        return found

    @property
    def adjusted(self) -> Expression:
        """With the J-term, but without D and Z."""
        return _with_term(self.fitted, self.j, self.relative)

    @cached_property
    def reversal(self) -> Expression:
        """The J-term that makes the equation give the variable's own value."""
        if self.relative:
            return Sum((Binary("/", Series(self.name), self.fitted), Negate(_ONE)))
        return Sum((Series(self.name), Negate(self.fitted)))

    @cached_property
    def reversal_step(self) -> Step:
        text, reversal = f"reset so that the equation gives {self.name}", self.reversal
        return Step(Method.EQUATION, text, self.equation.place, inputs(reversal), format_expression(reversal))


def _with_term(fitted: Expression, j: str | None, relative: bool) -> Expression:
    if j is None:
        return fitted
    return Binary("*", fitted, Sum((_ONE, Series(j)))) if relative else Sum((fitted, Series(j)))


def kind_of(code: str) -> str:
    code = code.upper()
    if code.startswith(("_", "<_")):
        letter = code.removeprefix("<")[1:2]
        return letter if letter in ("D", "G", "K", "S") else "I"
    return code[0] if code[0] in "YTPD" else "I"


def relation_of(equation: Equation, right: Expression) -> Relation:
    """`right` is the lowered expression for the variable itself."""
    kind, written_out = kind_of(equation.code), equation.code.startswith("<")
    code = re.split("[,>]", equation.code.removeprefix("<"))[0]
    parts = _CODE.fullmatch(code.upper().ljust(7, "_"))
    if parts is None:
        if code.startswith("_") and not written_out:
            message = f"{code} is no equation code: after _ and the class come __, J_, JD or JR, then D or _"
            raise InputError(f"{message}, any letter, and Z or _", equation.place)
        return Relation(equation, kind, right, right)
    j = None if parts[2] == "__" else parts[2].rstrip("_") + equation.name
    d, z = (f"D{equation.name}", f"Z{equation.name}") if parts[3] == "D" else (None, None)
    relative = parts[2] == "JR"
    if written_out:
        return _taken_apart(equation, kind, right, j, relative, d, z)
    expression = _with_term(right, j, relative)
    if d and z:
        off, on = Binary("*", expression, Sum((_ONE, Negate(Series(d))))), Binary("*", Series(d), Series(z))
        expression = Sum((off, on))
    return Relation(equation, kind, right, expression, j, relative, d, z)


def _taken_apart(
    equation: Equation, kind: str, right: Expression, j: str | None, relative: bool, d: str | None, z: str | None
) -> Relation:
    """ModelFlow writes the terms out. One that does not stand where a code would put it is an ordinary series."""

    def named(name: str | None, node: Expression) -> bool:
        return name is not None and isinstance(node, Series) and (node.name.lower(), node.shift) == (name.lower(), 0)

    fitted = right
    match fitted:
        case Sum((Binary("*", inner, Sum((Number(1.0), Negate(off)))), Binary("*", a, b))) if named(d, off) and (
            (named(z, a) and named(d, b)) or (named(d, a) and named(z, b))
        ):
            fitted = inner
        case _:
            d = z = None
    match fitted:
        case Binary("*", inner, Sum((Number(1.0), term))) if relative and named(j, term):
            fitted = inner
        case Sum((*rest, term)) if not relative and named(j, term):
            fitted = Sum(tuple(rest)) if len(rest) > 1 else rest[0]
        case _:
            j = None
    return Relation(equation, kind, fitted, right, j, relative, d, z)
