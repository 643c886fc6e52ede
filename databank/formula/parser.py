"""Parse the statements of a formula file. docs/reference/language.md is the reference."""

import re
from collections.abc import Callable

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formula.nodes import DIFFERENCES, Expression, Negate, Series, Sum, walk
from adambank.databank.formula.statements import Condition, Elements, Equation, Program, Sets, Window
from adambank.databank.formula.syntax.expressions import ExpressionParser
from adambank.databank.formula.syntax.modelflow import ModelFlowParser
from adambank.databank.formula.syntax.scope import Scope
from adambank.databank.formula.syntax.tokens import END, Tokens, is_name, is_number
from adambank.databank.garbage import collection_paused
from adambank.databank.periods import Period
from adambank.databank.provenance import SeriesInfo

MAX_CHARACTERS = 20_000_000
MAX_BLOCK_DEPTH = 20
RESIDUAL = "___RES"  # `p___RES = e` is ModelFlow's way to say that p is whatever makes e 0
_LEFT_FUNCTIONS = ("log", *DIFFERENCES)
_TERMINATORS = (";", "$")
_ENDO = re.compile(r"[<,]ENDO=(\w+)", re.IGNORECASE)
_CONSTANT = re.compile(r"\{%(\w+)\}")  # in a quoted text, as in "chained {%base_year} prices"


@collection_paused()
def parse(text: str, file: str = "<text>", into: Program | None = None) -> Program:
    """Parse a file's text. With `into`, add to that program, whose sets and constants the text may use."""
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"the file is larger than {MAX_CHARACTERS // 10**6} MB, which is the limit", file)
    program = Program() if into is None else into
    _StatementParser(Tokens(text, Place(file)), program).file()
    return program


def parse_expression(text: str, where: str = "<text>", sets: Sets | None = None) -> Expression:
    """Parse an expression that stands alone, as in a setting. `where` names it in errors."""
    tokens = Tokens(text, Place(where, 0))
    expression = ExpressionParser(tokens, Scope(tokens, sets or {}), []).expression()
    if tokens.current != END:
        raise tokens.unexpected("an operator")
    return expression


def parse_set(text: str, where: str, sets: Sets) -> Elements:
    """The elements of a set expression that stands alone, such as `X{industries} + final_uses`."""
    tokens = Tokens(text, Place(where, 0))
    elements = Scope(tokens, sets).elements()
    if tokens.current != END:
        raise tokens.unexpected("'+' or '-'")
    return elements


class _StatementParser:
    def __init__(self, tokens: Tokens, program: Program) -> None:
        self._tokens = tokens
        self._program = program
        self._scope = Scope(tokens, program.sets)
        self._expressions = ExpressionParser(tokens, self._scope, program.warnings)
        self._modelflow = ModelFlowParser(tokens, self._scope, program.warnings)
        self._window = Window()
        self._section = ""
        self._depth = 0
        self._keywords: dict[str, Callable[[Place], None]] = {
            "frml": self._frml,
            "assume": self._assume,
            "val": self._val,
            "set": self._set,
            "series": self._series,
            "for": self._for,
            "period": self._period,
            "check": lambda place: self._condition(place, program.conditions),
            "warn": lambda place: self._condition(place, program.conditions, blocking=False),
            "restrict": lambda place: self._condition(place, program.restrictions),
            "after": lambda _: self._start_section("after"),
            "after2": lambda _: self._start_section("after2"),
        }

    def file(self) -> None:
        while self._tokens.current != END:
            self._statement()

    def _statement(self) -> None:
        tokens = self._tokens
        if tokens.current not in _TERMINATORS:
            keyword, place = tokens.current.lower(), tokens.place
            if keyword not in self._keywords:
                hint = did_you_mean(keyword, map(str.upper, self._keywords))
                raise tokens.error(f"a statement cannot start with {tokens.current!r}{hint}")
            tokens.take()
            self._keywords[keyword](place)
        self._terminator()

    def _terminator(self) -> None:
        if self._tokens.current not in _TERMINATORS:
            raise self._tokens.unexpected("';'")
        self._tokens.take()

    def _body(self, opened: Place) -> None:
        """The statements up to END."""
        self._depth += 1
        if self._depth > MAX_BLOCK_DEPTH:
            raise self._tokens.error(f"FOR and PERIOD are nested more than {MAX_BLOCK_DEPTH} deep")
        while not self._tokens.accept("end"):
            if self._tokens.current == END:
                raise self._tokens.unexpected(f"the END of the block that opens on line {opened.line}")
            self._statement()
        self._depth -= 1

    def _for(self, place: Place) -> None:
        for _ in self._scope.loop(_TERMINATORS):
            self._body(place)

    def _period(self, place: Place) -> None:
        if self._window != Window():
            raise self._tokens.error("a PERIOD cannot stand inside another")
        constant = self._tokens.peek().lower() if self._tokens.current == "%" else ""
        first = self._bound()
        self._window = Window(first, self._bound() if self._tokens.accept("to") else first, constant)
        self._terminator()
        self._body(place)
        self._window = Window()

    def _bound(self) -> Period | None:
        """`*`, a period or a constant that holds a year, with an optional `+ n` or `- n`."""
        tokens = self._tokens
        if tokens.accept("*"):
            return None
        if tokens.accept("%"):
            text = f"{self._constant():g}"
        else:
            text = self._scope.text(tokens.take())
            if is_name(tokens.current) and tokens.current.lower() != "to":  # 2020Q1 is a number and a name
                text += tokens.take()
        period = Period.match(text)
        if period is None:
            raise tokens.error(f"{text!r} is not a period")
        if tokens.current in ("+", "-"):
            period += (1 if tokens.take() == "+" else -1) * int(self._expressions.number())
        return period

    def _constant(self) -> float:
        """The value of the constant whose % has just been read."""
        name, constants = self._scope.name().lower(), self._program.constants
        if name not in constants:
            raise self._tokens.error(f"%{name} is not defined{did_you_mean(name, constants)}")
        return constants[name]

    def _start_section(self, section: str) -> None:
        if section <= self._section:
            raise self._tokens.error("AFTER and AFTER2 may each stand once, in that order")
        self._section = section

    def _frml(self, place: Place) -> None:
        tokens = self._tokens
        if tokens.current not in ("<", "<>"):
            code = self._scope.name("an equation code")
            if not is_name(tokens.current) and not is_number(tokens.current):
                raise tokens.error(f"FRML needs a code before the left side, as in FRML _I {code} = ...")
            return self._equation(code, place)
        tags = tokens.take()
        while not tags.endswith(">"):
            if tokens.current in (END, *_TERMINATORS):
                raise tokens.unexpected("'>'")
            tags += tokens.take()
        is_function = tokens.current.lower() in _LEFT_FUNCTIONS and (tokens.peek(3), tokens.peek(4)) == (")", "=")
        if is_function or (is_name(tokens.current) and tokens.peek() == "="):
            return self._equation(tags, place)
        return self._implicit(tags, place)

    def _assume(self, place: Place) -> None:
        self._equation("", place)

    def _equation(self, code: str, place: Place) -> None:
        tokens = self._tokens
        if is_number(tokens.current):
            raise tokens.error(
                "the left side must name the variable that the equation determines. In a model, you can write "
                f"FRML _I p{RESIDUAL} = qd - qs; to solve for p so that qd - qs is 0"
            )
        name, function = self._scope.name("the left side"), None
        if tokens.accept("("):
            if name.lower() not in _LEFT_FUNCTIONS:
                raise tokens.error(f"the left side must be a name, or its log, dlog, dif or pch, not {name}(...)")
            function, name = name.lower(), self._scope.name("a bare name")
            tokens.expect(")")
        tokens.expect("=")
        right = (self._modelflow if code.startswith("<") else self._expressions).expression()
        reason = None if code else self._string("the reason for the assumption, in double quotes")
        if not self._scope.skipping:
            self._program.equations.append(Equation(code, name, function, right, place, self._window, reason))

    def _implicit(self, tags: str, place: Place) -> None:
        """ModelFlow takes any expression as a left side, and solves for the first variable in it."""
        left = self._modelflow.side()
        self._tokens.expect("=")
        residual = Sum((self._modelflow.expression(), Negate(left)))
        names = [node.name for node in walk(left) if isinstance(node, Series) and not node.shift]
        if not (names := names or _ENDO.findall(tags)):
            message = "the left side has no variable without a lag or lead; name the one to solve for, as in <ENDO=p>"
            raise InputError(message, place)
        if not self._scope.skipping:
            self._program.equations.append(Equation(tags, names[0] + RESIDUAL, None, residual, place, self._window))

    def _string(self, wanted: str) -> str:
        if len(self._tokens.current) < 2 or self._tokens.current[0] != '"':
            raise self._tokens.unexpected(wanted)
        text, constants = self._scope.text(self._tokens.take()[1:-1]), self._program.constants
        return _CONSTANT.sub(lambda c: f"{constants[c[1].lower()]:g}" if c[1].lower() in constants else c[0], text)

    def _val(self, place: Place) -> None:
        tokens = self._tokens
        tokens.accept("%")
        name = self._scope.name().lower()
        if name in self._program.constants and not self._scope.skipping:
            raise tokens.error(f"%{name} is already defined")
        tokens.expect("=")
        value = (-1 if tokens.accept("-") else 1) * self._expressions.number()
        if not self._scope.skipping:
            self._program.constants[name] = value

    def _set(self, place: Place) -> None:
        name = self._scope.name().lower()
        if name in self._program.sets and not self._scope.skipping:
            raise self._tokens.error(f"the set {name} is already defined")
        self._tokens.expect("=")
        elements = self._scope.elements()
        if not self._scope.skipping:
            self._program.sets[name] = elements

    def _series(self, place: Place) -> None:
        texts = [self._scope.name(), self._string("a description in double quotes")]
        while self._tokens.current not in _TERMINATORS and len(texts) < 4:
            texts.append(self._string("';', or a unit or source in double quotes"))
        if not self._scope.skipping:
            self._program.series.append(SeriesInfo(*texts))

    def _condition(self, place: Place, into: list[Condition], blocking: bool = True) -> None:
        title = self._string("a title in double quotes")
        operator, left, right = self._expressions.comparison()
        tolerance = None
        if self._tokens.accept("within"):
            tolerance = self._constant() if self._tokens.accept("%") else self._expressions.number()
            if tolerance < 0:
                raise InputError(f"the tolerance after WITHIN is {tolerance:g}, but it cannot be negative", place)
        if not self._scope.skipping:
            into.append(Condition(title, left, operator, right, tolerance, blocking, place, self._window))
