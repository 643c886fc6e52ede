"""Write out the tools of a lowered expression for one period, or compute it for all periods."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank, Draft, Floats, shifted
from adambank.databank.errors import InputError, Place
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import MAX_NODES, MAX_TOTAL_NODES
from adambank.databank.formula.nodes import Call, Expression, Number, Series, inputs, map_children, uses_tools
from adambank.databank.formula.printer import format_expression
from adambank.databank.formula.tools import indices, samples
from adambank.databank.formula.tools.operands import NoFigureError, Operand
from adambank.databank.periods import Span
from adambank.databank.provenance import Status

_WRITERS: dict[str, Callable[..., Expression]] = {
    "at": indices.fixed,
    "rebase": indices.rebase,
    "atprices": indices.at_prices,
    "chain": indices.chain,
    "trend": indices.trend,
    "splice": samples.splice_by_growth,
    "splicelevel": samples.splice_by_level,
    "interpolate": samples.interpolate,
    "hp": samples.hodrick_prescott,
}


class Figures(NamedTuple):
    values: Floats
    status: NDArray[np.uint8]


def sample_of(bank: Bank | Draft, length: int) -> Callable[[str], Figures]:
    """A bank's series without their figures after the first `length` periods."""
    in_sample = np.arange(len(bank.span)) < length

    def figures(name: str) -> Figures:
        status = bank.statuses(name) if isinstance(bank, Draft) else bank.status[bank.row(name)]
        return Figures(np.where(in_sample, bank[name], np.nan), status)

    return figures


class Written(NamedTuple):
    """An expression with no tool in it, and the firmest status that its figure can have."""

    expression: Expression
    firmest: Status


def least_firm(firmest: Status, statuses: list[Any]) -> NDArray[np.uint8]:
    """A result is no firmer than what it reads. Only a table's own cells are called balanced."""
    status = np.max(statuses, axis=0, initial=firmest) if statuses else firmest
    return np.where(status == Status.BALANCED, Status.PRELIMINARY, status).astype(np.uint8)


class Resolver:
    """`figures` gives a series by its name. `obstacles` collects the reasons why a tool gave no figure at all."""

    def __init__(self, span: Span, figures: Callable[[str], Figures], place: Place | str | None) -> None:
        self.obstacles: dict[str, None] = {}
        self._span, self._place, self._figures = span, place, figures
        self._computed = cache(self._compute)
        self._operands: dict[int, tuple[Call, list[Operand]]] = {}
        self._origin = self._nodes = self._total = 0
        self._firmest = Status.DERIVED

    def write_out(self, node: Expression, at: int) -> Written | None:
        """Its shifts count from the position `at`. None if a tool has no figure there."""
        self._origin, self._nodes, self._firmest = at, 0, Status.DERIVED
        try:
            return Written(self._write(node, at), self._firmest)
        except NoFigureError as error:
            self.obstacles |= dict.fromkeys(error.args)
            return None

    def compute(self, node: Expression) -> Figures:
        """A figure that is not a number is missing."""
        return self._computed(node)

    def _write(self, node: Expression, at: int) -> Expression:
        self._nodes += 1
        self._total += 1
        if self._nodes > MAX_NODES or self._total > MAX_TOTAL_NODES:
            raise InputError(
                "this expression is too large when its functions are written out; "
                "give its inner parts formulas of their own",
                self._place,
            )
        match node:
            case Series(name, shift):
                return Series(name, shift + at - self._origin)
            case Call("lag", (tool, Number(periods))):
                return self._write(tool, at - int(periods))
            case Call(function) if function in _WRITERS:
                operands = self._operands_of(node)
                if function == "interpolate" and at not in operands[0].known:
                    self._firmest = Status.ASSUMED  # nobody has measured it
                return _WRITERS[function](at, *operands)
        return map_children(node, lambda child: self._write(child, at))

    def _operands_of(self, call: Call) -> list[Operand]:
        if id(call) not in self._operands:
            self._operands[id(call)] = call, [self._operand(argument) for argument in call.arguments]
        return self._operands[id(call)][1]

    def _operand(self, node: Expression) -> Operand:
        return Operand(node, self._span, self._place, partial(self._write, node), lambda: self.compute(node).values)

    def _compute(self, node: Expression) -> Figures:
        """From the inside out, with a series standing in for each inner part, so that nesting costs little."""
        parts: dict[str, Figures] = {}

        def stand_in(part: Expression) -> Expression:
            if not (uses_tools(part) or inputs(part)):
                return part
            name = f"({format_expression(part)})" if not isinstance(part, Series) or part.shift else part.name
            parts[name] = self.compute(part)
            return Series(name)

        if not uses_tools(node):
            return self._plain(node, self._figures)
        if isinstance(node, Call) and node.function == "lag":
            back = -int(self._operand(node.arguments[1]).number)
            values, status = self.compute(node.arguments[0])
            return Figures(shifted(values, back), shifted(status, back, Status.MISSING))
        flat = map_children(node, stand_in)
        if not uses_tools(flat):
            return self._plain(flat, parts.__getitem__)
        inner = Resolver(self._span, parts.__getitem__, self._place)
        result = inner._by_period(flat)
        self.obstacles |= inner.obstacles
        return result

    def _plain(self, node: Expression, figures: Callable[[str], Figures]) -> Figures:
        values = evaluate(node, lambda name, shift: shifted(figures(name).values, shift))
        values = np.where(np.isfinite(values), values, np.full(len(self._span), np.nan))
        status = least_firm(Status.DERIVED, [shifted(figures(name).status, shift, 0) for name, shift in inputs(node)])
        return Figures(values, np.where(np.isnan(values), np.uint8(Status.MISSING), status))

    def _by_period(self, node: Expression) -> Figures:
        size = len(self._span)
        result = Figures(np.full(size, np.nan), np.zeros(size, np.uint8))
        for at in range(size):
            written = self.write_out(node, at)
            if written and np.isfinite(value := evaluate(written.expression, partial(self._figure, at))):
                reads = [(name, at + shift) for name, shift in inputs(written.expression) if 0 <= at + shift < size]
                statuses = [self._figures(name).status[own] for name, own in reads]
                result.values[at], result.status[at] = value, least_firm(written.firmest, statuses)
        return result

    def _figure(self, at: int, name: str, shift: int) -> Any:
        values = self._figures(name).values
        return values[at + shift] if 0 <= at + shift < len(values) else np.nan
