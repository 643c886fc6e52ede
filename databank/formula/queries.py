"""Series as a user asks for them: by name, by pattern or as an expression."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from adambank.databank.bank import Bank, matching
from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formula.lowering import Lowering
from adambank.databank.formula.nodes import REFERENCE, Constant, Expression, Series, inputs, walk
from adambank.databank.formula.parser import parse_set
from adambank.databank.formula.statements import Program
from adambank.databank.formula.syntax.expressions import ExpressionParser
from adambank.databank.formula.syntax.scope import Scope
from adambank.databank.formula.syntax.tokens import END, Tokens
from adambank.databank.formula.tools.resolving import Figures, Resolver
from adambank.databank.provenance import SeriesInfo

_NAMED = re.compile(r"([A-Za-z_]\w*)\s*=(?!=)(.*)", re.ASCII | re.DOTALL)
_OF_SET = re.compile(r"\w*\{\w+\}\w*")
_PLAIN = re.compile(r"[\w*?]*")
_OPERATOR = re.compile(r"[-+/^%(@\[{]|\s\*")


def no_reference(names: Sequence[str]) -> Bank:
    raise InputError(
        f"@{names[0]} needs a reference bank to read from. A scenario uses its baseline; otherwise name a reference"
    )


@dataclass(frozen=True)
class Subject:
    """A bank that is asked. `load` gives the named series of it, and `load_reference` those that `@` reads.

    `read_program` gives the sets and constants, and is called only for an expression that uses one.
    """

    series: Sequence[SeriesInfo]
    load: Callable[[Sequence[str]], Bank]
    load_reference: Callable[[Sequence[str]], Bank] = no_reference
    read_program: Callable[[], Program] = Program

    @classmethod
    def of(cls, bank: Bank, reference: Bank | None = None, read_program: Callable[[], Program] = Program) -> Self:
        return cls(bank.series, bank.select, no_reference if reference is None else reference.select, read_program)

    @cached_property
    def program(self) -> Program:
        return self.read_program()

    @cached_property
    def spellings(self) -> dict[str, str]:
        return {info.name.lower(): info.name for info in self.series}


class Query(NamedTuple):
    """`name` heads the result. `place` is where an expression was written, and None for a series by its name."""

    name: str
    expression: Expression
    place: Place | None = None
    notes: tuple[str, ...] = ()

    @property
    def compares(self) -> bool:
        return any(name.startswith(REFERENCE) for name, _ in inputs(self.expression))


def ask(texts: Iterable[str], subject: Subject) -> Bank:
    """One series for each name, each match of a pattern and each expression. Its notes are about these alone."""
    return answer(read_queries(texts, subject), subject)


def read_queries(texts: Iterable[str], subject: Subject) -> list[Query]:
    """Commas outside brackets part a text. `growth=pch(fY)` gives an expression a name."""
    queries: dict[str, Query] = {}
    for query in (query for text in texts for part in _parts(text) for query in _meanings(part, subject)):
        first = queries.setdefault(query.name.lower(), query)
        if first is not query and str(first.expression).lower() != str(query.expression).lower():
            raise InputError(f"two of the series that you ask for are called {query.name}")
    return list(queries.values())


def read_expression(text: str, name: str, subject: Subject, place: Place | None = None) -> Query:
    place, warnings = place or Place(text), list[str]()
    tokens = Tokens(text, Place(place.file, place.line or 0))
    scope = Scope(tokens, subject.program.sets if "{" in text else {})
    expression = ExpressionParser(tokens, scope, warnings, references=True).expression()
    if tokens.current != END:
        raise tokens.unexpected("an operator")
    for read, _ in inputs(expression):
        if not read.startswith(REFERENCE) and read.lower() not in subject.spellings:
            raise InputError(f"{read} is not defined{did_you_mean(read, subject.spellings.values())}", place)
    return Query(name, expression, place, tuple(warnings))


def answer(queries: Sequence[Query], subject: Subject) -> Bank:
    """A figure that cannot be computed, such as a ratio to zero, is missing."""
    reads = list({name.lower(): name for query in queries for name, _ in inputs(query.expression)}.values())
    bank = subject.load([name for name in reads if not name.startswith(REFERENCE)])
    notes = [note for query in queries for note in query.notes]
    if all(query.place is None for query in queries):
        return replace(bank, notes=tuple(notes))
    theirs = [name.removeprefix(REFERENCE) for name in reads if name.startswith(REFERENCE)]
    reference = subject.load_reference(theirs).over(bank.span) if theirs else bank

    def figures(name: str) -> Figures:
        own, name = reference if name.startswith(REFERENCE) else bank, name.removeprefix(REFERENCE)
        return Figures(own[name], own.status[own.row(name)])

    infos, rows = [], []
    for name, expression, place, _ in queries:
        if isinstance(expression, Series) and not expression.shift and expression.name in bank:
            infos.append(replace(bank.info(expression.name), name=name))
            rows.append(figures(expression.name))
            continue
        constants = subject.program.constants if any(isinstance(p, Constant) for p in walk(expression)) else {}
        resolver = Resolver(bank.span, figures, place)
        rows.append(resolver.compute(Lowering(constants, bank.span.frequency, True).expression(expression, place)))
        infos.append(SeriesInfo(name))
        if np.isnan(rows[-1].values).all():
            reason = "; ".join(resolver.obstacles) or "in each, an input is missing or the result is not a number"
            notes.append(f"{place}: this has no figure in any period: {reason}")
    result = Bank.of(bank.span, infos, [row.values for row in rows])
    status = np.array([row.status for row in rows], np.uint8)
    return replace(result, status=status, last_final=bank.last_final, last_data=bank.last_data, notes=tuple(notes))


def _parts(text: str) -> Iterator[str]:
    text, start, depth = text.strip(","), 0, 0
    for at, character in enumerate(text):
        depth += (character in "([") - (character in ")]")
        if character == "," and not depth:
            yield text[start:at].strip()
            start = at + 1
    yield text[start:].strip()


def _meanings(text: str, subject: Subject) -> list[Query]:
    """`f*` and `f*C` are patterns wherever they match a series. Otherwise `p*f` is a product."""
    spellings = subject.spellings
    if text.lower() in spellings:
        return [_series(spellings[text.lower()])]
    if named := _NAMED.fullmatch(text):
        return [read_expression(named[2], named[1], subject, Place(text))]
    if _OF_SET.fullmatch(text):
        return [query for name in parse_set(text, text, subject.program.sets) for query in _meanings(name, subject)]
    matches = [_series(name) for name in matching(text, spellings.values())]
    if matches and _PLAIN.fullmatch(text):
        with suppress(InputError):
            read_expression(text, text, subject)
            note = f"{text} is read as a pattern; for the product, write ({text})"
            matches[0] = matches[0]._replace(notes=(note,))
        return matches
    try:
        return [read_expression(text, text, subject)]
    except InputError:
        if matches:  # such as f[XM]*
            return matches
        if _OPERATOR.search(text):
            raise
    if "*" in text or "?" in text:
        raise InputError(f"no series matches {text}")
    raise InputError(f"{text or repr('')} is not defined{did_you_mean(text, spellings.values())}")


def _series(name: str) -> Query:
    return Query(name, Series(name))
