"""The scenario lines `instrument` and `minimise`."""

import math
import re
from typing import NamedTuple

from adambank.databank.errors import InputError, Place
from adambank.databank.formula.nodes import Expression
from adambank.databank.formula.syntax.expressions import ExpressionParser
from adambank.databank.formula.syntax.scope import Scope
from adambank.databank.formula.syntax.tokens import END, Tokens
from adambank.model.scenarios.bounds import Bounds, is_bound

LOSS_FALLS = "the loss falls from"
_LIMIT = re.compile(r"([<>])=?\s*([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)(?![^\s<>])", re.IGNORECASE)
_INSTRUMENT = re.compile(r"([A-Za-z_]\w*)(?: (\S+) (\S+))?", re.ASCII)


class Instrument(NamedTuple):
    name: str
    bounds: Bounds
    least: float = -math.inf
    most: float = math.inf


class Loss(NamedTuple):
    """The expression is summed over the periods."""

    expression: Expression
    bounds: Bounds


def parse_instrument(text: str, place: Place) -> Instrument:
    """`NAME [FIRST LAST] [>= LEAST] [<= MOST]`"""
    found = _LIMIT.findall(text)
    limits = {sign: float(number.replace(",", ".")) for sign, number in found}
    parts = _INSTRUMENT.fullmatch(" ".join(_LIMIT.sub(" ", text).split()))
    if parts is None or len(limits) < len(found):
        raise InputError("write one series, and perhaps periods and limits: instrument G 2025 2030 >= 0 <= 500", place)
    bounds = Bounds.parse(parts[2] or "*", parts[3] or "*", place)
    instrument = Instrument(parts[1], bounds, limits.get(">", -math.inf), limits.get("<", math.inf))
    if instrument.least >= instrument.most:
        raise InputError("the instrument's lower limit must lie below its upper limit", place)
    return instrument


def parse_loss(text: str, place: Place) -> Loss:
    """`EXPRESSION [in FIRST LAST]`"""
    periods = re.fullmatch(r"(.*) in (\S+) (\S+)", text, re.IGNORECASE)
    has_periods = periods is not None and is_bound(periods[2]) and is_bound(periods[3])
    written, first, last = periods.groups() if periods and has_periods else (text, "*", "*")
    tokens = Tokens(written, Place(place.file, place.line or 0))
    expression = ExpressionParser(tokens, Scope(tokens, {}), [], references=True).expression()
    if tokens.current != END:
        raise tokens.unexpected("an operator")
    return Loss(expression, Bounds.parse(first, last, place))


def tells_the_loss(note: str) -> bool:
    """Of a run's notes, this one gives a result. The others are warnings."""
    return f": {LOSS_FALLS} " in note
