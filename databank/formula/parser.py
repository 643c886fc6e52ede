"""Parse the statements of a formula file. docs/language.md is the reference."""

import re
from collections.abc import Callable

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formula.expressions import ExpressionParser
from adambank.databank.formula.nodes import DIFFERENCES, Expression
from adambank.databank.formula.scope import Scope
from adambank.databank.formula.statements import Condition, Elements, Equation, Program, Sets, Window
from adambank.databank.formula.tokens import END, Tokens, is_name
from adambank.databank.garbage import collection_paused
from adambank.databank.periods import Period
from adambank.databank.provenance import SeriesInfo

MAX_CHARACTERS = 20_000_000
MAX_BLOCK_DEPTH = 20
_TERMINATORS = (";", "$")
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
        first = self._bound()
        self._window = Window(first, self._bound() if self._tokens.accept("to") else first)
        self._terminator()
        self._body(place)
        self._window = Window()

    def _bound(self) -> Period | None:
        """`*`, a period or a constant that holds a year, with an optional `+ n` or `- n`."""
        tokens = self._tokens
        if tokens.accept("*"):
            return None
        if tokens.accept("%"):
            name = self._scope.name().lower()
            if name not in self._program.constants:
                raise tokens.error(f"%{name} is not defined{did_you_mean(name, self._program.constants)}")
            text = f"{self._program.constants[name]:g}"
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

    def _start_section(self, section: str) -> None:
        if section <= self._section:
            raise self._tokens.error("AFTER and AFTER2 may each stand once, in that order")
        self._section = section

    def _frml(self, place: Place) -> None:
        tokens = self._tokens
        if tokens.current in ("<", "<>"):  # ModelFlow's options
            code = tokens.take()
            while not code.endswith(">"):
                if tokens.current in (END, *_TERMINATORS):
                    raise tokens.unexpected("'>'")
                code += tokens.take()
        else:
            code = self._scope.name("an equation code")
            if not is_name(tokens.current):
                raise tokens.error(f"FRML needs a code before the left side, as in FRML _I {code} = ...")
        self._equation(code, place)

    def _assume(self, place: Place) -> None:
        self._equation("", place)

    def _equation(self, code: str, place: Place) -> None:
        tokens = self._tokens
        name, function = self._scope.name("the left side"), None
        if tokens.accept("("):
            if name.lower() not in ("log", *DIFFERENCES):
                raise tokens.error(f"the left side must be a name, or its log, dlog, dif or pch, not {name}(...)")
            function, name = name.lower(), self._scope.name("a bare name")
            tokens.expect(")")
        tokens.expect("=")
        right = self._expressions.right_side(modelflow=code.startswith("<"))
        reason = None if code else self._string("the reason for the assumption, in double quotes")
        if not self._scope.skipping:
            self._program.equations.append(Equation(code, name, function, right, place, self._window, reason))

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
        tolerance = self._expressions.number() if self._tokens.accept("within") else None
        if not self._scope.skipping:
            into.append(Condition(title, left, operator, right, tolerance, blocking, place, self._window))
