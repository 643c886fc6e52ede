"""A model's equation with its code applied: its role in a simulation, and its J, D and Z terms."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from adambank.databank.errors import InputError
from adambank.databank.formula.nodes import Binary, Expression, Negate, Number, Series, Sum, inputs
from adambank.databank.formula.parser import RESIDUAL
from adambank.databank.formula.printer import format_equation, format_expression
from adambank.databank.formula.statements import Equation
from adambank.databank.provenance import Method, SeriesInfo, Step

_CODE = re.compile(r"_(.)(__|J_|JD|JR)([D_]).[Z_].*")
_ONE = Number(1.0)


@dataclass(frozen=True)
class Relation:
    """`fitted` is the lowered right side for the variable itself, and `expression` adds the terms `j`, `d` and `z`.

    `kind` is I, D, G, K or S for an equation that is solved, T or Y for one that follows each period, and P.
    An implicit equation has `zero`, which its variable must make 0; its `expression` is the variable less that.
    """

    equation: Equation
    kind: str
    fitted: Expression
    expression: Expression
    j: str | None = None
    relative: bool = False
    d: str | None = None
    z: str | None = None
    zero: Expression | None = None

    @property
    def name(self) -> str:
        return variable_of(self.equation) if self.zero else self.equation.name

    @property
    def is_identity(self) -> bool:
        """Whether its code says so. An equation with no class, or with an add-factor, may be behavioural."""
        code = self.equation.code.upper()
        declared = code == "I" or code.startswith(("_I", "<_I")) or not {"I", "IDENT"}.isdisjoint(tags_of(code))
        return declared and self.j is None and self.zero is None

    @property
    def asks_for_damping(self) -> bool:
        """By a Z in the seventh place of Gekko's code, or by ModelFlow's tag."""
        code = self.equation.code.upper().removeprefix("<")
        return bool(re.match(r"_\w{5}Z", code)) or not {"Z", "DAMP"}.isdisjoint(tags_of(self.equation.code))

    @property
    def resets_when_switched(self) -> bool:
        """Whether a simulation resets the J-term in a period where D is not 0."""
        return self.d is not None

    @property
    def reset_z(self) -> str | None:
        """The Z, if a simulation sets it to the solution."""
        return self.z

    @cached_property
    def step(self) -> Step:
        text, place = format_equation(self.equation), self.equation.place
        return Step(Method.EQUATION, text, place, inputs(self.expression), format_expression(self.expression))

    @property
    def terms(self) -> list[SeriesInfo]:
        source, found = f"Made by the code of {self.name}'s equation", []
        if self.j and self.relative:
            found.append(SeriesInfo(self.j, f"Relative add-factor of {self.name}", "ratio", source))
        elif self.j:
            found.append(SeriesInfo(self.j, f"Add-factor of {self.name}", f"in the unit of {self.name}", source))
        if self.d and self.z:
            found.append(SeriesInfo(self.d, f"Switch that exogenises {self.name}", "0 or 1", source))
            found.append(
                SeriesInfo(self.z, f"Value of {self.name} when exogenised", f"in the unit of {self.name}", source)
            )
        if self.zero:
            found.append(SeriesInfo(self.name + RESIDUAL, f"What the equation for {self.name} must give", "", source))
        return found

    @property
    def adjusted(self) -> Expression:
        """With the J-term, but without D and Z."""
        return with_term(self.fitted, self.j, self.relative)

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


def with_term(fitted: Expression, j: str | None, relative: bool) -> Expression:
    if j is None:
        return fitted
    return Binary("*", fitted, Sum((_ONE, Series(j)))) if relative else Sum((fitted, Series(j)))


def with_switch(free: Expression, d: str, z: str) -> Expression:
    return Sum((Binary("*", free, Sum((_ONE, Negate(Series(d))))), Binary("*", Series(d), Series(z))))


def unswitched(right: Expression, d: str | None, z: str | None) -> Expression | None:
    """The reverse of `with_switch`, or None if the expression has another form."""
    match right:
        case Sum((Binary("*", free, Sum((Number(1.0), Negate(off)))), Binary("*", a, b))) if _named(d, off) and (
            (_named(z, a) and _named(d, b)) or (_named(d, a) and _named(z, b))
        ):
            return free
    return None


def _named(name: str | None, node: Expression) -> bool:
    return name is not None and isinstance(node, Series) and (node.name.lower(), node.shift) == (name.lower(), 0)


@lru_cache(maxsize=256)
def tags_of(code: str) -> Mapping[str, str]:
    """ModelFlow's tags in upper case, with their values: <DAMP,ENDO=p> has two. A code of Gekko's has none."""
    tags = (tag.partition("=") for tag in code[1:-1].split(",")) if code.startswith("<") else ()
    return {name.upper(): value for name, _, value in tags}


def variable_of(equation: Equation) -> str:
    """What an equation determines. For an implicit one, that is not its left side."""
    name = equation.name
    stem = name[: -len(RESIDUAL)] if name.upper().endswith(RESIDUAL) else ""
    declared = tags_of(equation.code).get("ENDO", "")
    return declared if declared and declared.lower() != name.lower() else stem or name


@lru_cache(maxsize=256)
def kind_of(code: str) -> str:
    """One of the kinds of a `Relation`, or A for the equation of one of ModelFlow's add-factors."""
    code = code.upper()
    if code.startswith("<") and not code.startswith("<_"):
        kinds = {"CALC_ADD_FACTOR": "A", "STOC": "S", "QUASIIDENT": "G"}
        return next((kind for tag, kind in kinds.items() if tag in tags_of(code)), "I")
    if code.startswith(("_", "<_")):
        letter = code.removeprefix("<")[1:2]
        return letter if letter in ("D", "G", "K", "S") else "I"
    return code[0] if code[0] in "YTPD" else "I"


def implicit_relation(equation: Equation, right: Expression) -> Relation:
    """`p___RES = e` asks that e be 0, and `<ENDO=p> q = e` that e be q."""
    if re.match(r"_.(J|__D)", equation.code.upper()):
        raise InputError("an implicit equation cannot have J, D or Z terms; give it the code _I", equation.place)
    zero = right if equation.name.upper().endswith(RESIDUAL) else Sum((right, Negate(Series(equation.name))))
    expression = Sum((Series(variable_of(equation)), Negate(zero)))
    return Relation(equation, kind_of(equation.code), expression, expression, zero=zero)


def relation_of(equation: Equation, right: Expression) -> Relation:
    """`right` is the lowered expression for the variable itself."""
    kind, written_out = kind_of(equation.code), equation.code.startswith("<")
    code = re.split("[,>]", equation.code.removeprefix("<"))[0]
    parts = _CODE.fullmatch(code.upper().ljust(7, "_"))
    if parts is None:
        if code.startswith("_") and not written_out:
            message = f"{code} is not an equation code: after _ and the class come __, J_, JD or JR, then D or _"
            raise InputError(f"{message}, any letter, and Z or _", equation.place)
        return Relation(equation, kind, right, right)
    j = None if parts[2] == "__" else parts[2].rstrip("_") + equation.name
    d, z = (f"D{equation.name}", f"Z{equation.name}") if parts[3] == "D" else (None, None)
    relative = parts[2] == "JR"
    if written_out:
        return _taken_apart(equation, kind, right, j, relative, d, z)
    expression = with_term(right, j, relative)
    if d and z:
        expression = with_switch(expression, d, z)
    return Relation(equation, kind, right, expression, j, relative, d, z)


def _taken_apart(
    equation: Equation, kind: str, right: Expression, j: str | None, relative: bool, d: str | None, z: str | None
) -> Relation:
    """ModelFlow writes the terms out. One that does not stand where a code would put it is an ordinary series."""
    if (fitted := unswitched(right, d, z)) is None:
        fitted, d, z = right, None, None
    match fitted:
        case Binary("*", inner, Sum((Number(1.0), term))) if relative and _named(j, term):
            fitted = inner
        case Sum((*rest, term)) if not relative and _named(j, term):
            fitted = Sum(tuple(rest)) if len(rest) > 1 else rest[0]
        case _:
            j = None
    return Relation(equation, kind, fitted, right, j, relative, d, z)
