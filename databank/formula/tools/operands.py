"""What a tool is given: its arguments, which it can write out for any period."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.nodes import Binary, Date, Expression, Number, Series, Sum, uses_tools, walk
from adambank.databank.formula.printer import format_expression
from adambank.databank.periods import Period, Span


class NoFigureError(Exception):
    """A tool has no figure for a period. A message says why, if that holds for every period."""


@dataclass(frozen=True)
class Operand:
    """`at` gives the argument's expression for a position in `span`, and `compute` all its figures."""

    node: Expression
    span: Span
    place: Place | str | None
    at: Callable[[int], Expression]
    compute: Callable[[], Floats]

    def __str__(self) -> str:
        return format_expression(self.node)

    @cached_property
    def known(self) -> NDArray[np.intp]:
        """The positions where it has a figure."""
        return np.flatnonzero(np.isfinite(self.compute()))

    @cached_property
    def number(self) -> float:
        if uses_tools(self.node) or any(isinstance(part, Series) for part in walk(self.node)):
            raise InputError(f"a number, a period or a constant is needed in the place of {self}", self.place)
        return float(evaluate(self.node, lambda *_: np.nan))

    @cached_property
    def period(self) -> Period:
        period = self.node.period if isinstance(self.node, Date) else Period.match(f"{self.number:.12g}")
        if period is None:
            raise InputError(f"{self} is not a period (write 2020, 2020Q1 or 2020M01)", self.place)
        if period.frequency > self.span.frequency:
            raise InputError(f"{period} is {period.frequency}, but the bank is {self.span.frequency}", self.place)
        return period

    def period_in_bank(self) -> Period:
        if not range(len(self.span))[self.span.positions(self.period, self.period)]:
            raise InputError(f"{self.period} is outside the bank, which covers {self.span}", self.place)
        return self.period

    def positions(self, period: Period) -> range:
        """Those of a period's parts. They may lie outside the span."""
        frequency, start = self.span.frequency, self.span.first.ordinal
        return range(period.start(frequency).ordinal - start, period.end(frequency).ordinal - start + 1)

    def total(self, period: Period) -> Expression:
        terms = tuple(map(self.at, self.positions(period)))
        return Sum(terms) if len(terms) > 1 else terms[0]

    def mean(self, period: Period) -> Expression:
        count = len(self.positions(period))
        return Binary("/", self.total(period), Number(float(count))) if count > 1 else self.total(period)
