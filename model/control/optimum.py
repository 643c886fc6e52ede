"""Choose the paths of a scenario's instruments that make its loss least."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from adambank.databank.bank import Bank, Floats, shifted
from adambank.databank.errors import FailureError, InputError, did_you_mean, listing
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.nodes import REFERENCE, Binary, Expression, Number, Sum, inputs
from adambank.databank.formula.printer import format_expression
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Method, Status, Step
from adambank.model.control.lines import LOSS_FALLS, Instrument, Loss
from adambank.model.control.search import NoMinimumError, Search
from adambank.model.scenarios.bounds import Bounds
from adambank.model.solving.solver import Solver

_Cell = tuple[Instrument, Period]


def optimised(
    solver: Solver,
    bank: Bank,
    baseline: Bank | None,
    instruments: Sequence[Instrument],
    losses: Sequence[Loss],
) -> Bank:
    """The bank that `solver` has read, with the best paths in it. `@x` in a loss reads the `baseline`."""
    place = (losses or instruments)[0].bounds.place
    if not (instruments and losses):
        raise InputError("optimal control needs both a line `instrument NAME` and a line `minimise LOSS`", place)
    problem = _Problem(solver, bank, baseline, instruments, losses)
    if not (cells := problem.cells):
        return replace(bank, notes=(*bank.notes, *problem.notes))
    start = np.array([solver.given(one.name)[problem.window.position(period)] for one, period in cells])
    least, most = np.array([(one.least, one.most) for one, _ in cells]).T
    search = Search(problem.terms_or_nan, start, least, most, problem.is_squared)
    if not np.isfinite(problem.terms(search.start)).all():
        message = "the loss is not a number at the start: a series is missing, or the loss takes the log of 0 or less"
        raise InputError(message, place)
    try:
        best = search.minimum()
        idle = ~search.slopes(best).any(axis=0) & (best == search.start)
    except NoMinimumError:
        raise FailureError(
            "no minimum of the loss was found; give the instruments limits, or a cost in the loss"
        ) from None
    draft, text = bank.edit(), " + ".join(format_expression(loss.expression) for loss in losses)
    for (one, period), value in zip(cells, best.tolist(), strict=True):
        step = Step(Method.UPDATE, f"chosen to minimise {text}", one.bounds.place)
        draft.put(one.name, draft.span.position(period), value, Status.SIMULATED, step)
    at_limit = np.isclose(best, least, 1e-9, 0) | np.isclose(best, most, 1e-9, 0)
    notes = [*problem.notes, f"{place}: {LOSS_FALLS} {search.loss(search.start):.6g} to {search.loss(best):.6g}"]
    for flags, words in ((at_limit, "a limit holds"), (idle, "the loss does not depend on")):
        if named := [f"{one.name} in {period}" for (one, period), flag in zip(cells, flags, strict=True) if flag]:
            notes.append(f"{place}: {words} {listing(named)}")
    return replace(draft.freeze(), notes=(*bank.notes, *notes))


class _Problem:
    """`cells` are the figures to choose. A line's periods before the window are data, and lapse."""

    def __init__(
        self,
        solver: Solver,
        bank: Bank,
        baseline: Bank | None,
        instruments: Sequence[Instrument],
        losses: Sequence[Loss],
    ) -> None:
        self._solver, self._model, self.window = solver, solver.model, solver.schedule.window
        self._bank, self._baseline = bank, baseline and baseline.over(bank.span)
        self.notes: list[str] = []
        self.cells = list(self._cells(instruments))
        self._losses = [(self._lowered(loss), span) for loss in losses if (span := self._periods(loss.bounds))]
        self.cells = self.cells if self._losses else []
        roots = [(_roots(expression), span) for expression, span in self._losses]
        self.is_squared = all(own for own, _ in roots)
        if self.is_squared:
            self._losses = [(root, span) for own, span in roots for root in own]

    def _periods(self, bounds: Bounds) -> Span | None:
        first, last = bounds.ends(self.window)
        if last > self.window.last:
            raise InputError(f"{last} lies after the simulated periods, which are {self.window}", bounds.place)
        if first < self.window.first:
            lapsed = Span(first, min(last, self.window.first + -1))
            self.notes.append(f"{bounds.place}: this line lapses in {lapsed}, before the simulated periods")
        return None if last < self.window.first else Span(max(first, self.window.first), last)

    def _cells(self, instruments: Sequence[Instrument]) -> Iterator[_Cell]:
        seen = set()
        for one in instruments:
            place = one.bounds.place
            if one.name not in self._model:
                raise InputError(f"the model has no {one.name}{did_you_mean(one.name, self._model.names)}", place)
            if self._model.solves(one.name):
                raise InputError(f"the model solves for {one.name}; choose an exogenous series or an add-factor", place)
            column = self._model.column(one.name)
            for period in self._periods(one.bounds) or ():
                if (column, period) in seen or column in self._solver.schedule.regimes[
                    self.window.position(period)
                ].means:
                    raise InputError(f"{one.name} is an instrument twice in {period}", place)
                seen.add((column, period))
                yield one, period

    def _lowered(self, loss: Loss) -> Expression:
        place = loss.bounds.place
        expression = lower(loss.expression, self._model.program.constants, self.window.frequency, place)
        for name, _ in inputs(expression):
            if name.startswith(REFERENCE) and self._baseline is None:
                raise InputError(f"{name} reads the baseline, which could not be solved", place)
            self._bank.row(name.removeprefix(REFERENCE), place)
        return expression

    def terms(self, point: Floats) -> Floats:
        paths = {one.name.lower(): self._solver.given(one.name) for one, _ in self.cells}
        for (one, period), value in zip(self.cells, point, strict=True):
            paths[one.name.lower()][self.window.position(period)] = value
        read = partial(self._read, self._solver.solve(paths))
        span = self._bank.span
        return np.concatenate(
            [
                np.broadcast_to(evaluate(one, read), len(span))[span.positions(own.first, own.last)]
                for one, own in self._losses
            ]
        )

    def terms_or_nan(self, point: Floats) -> Floats:
        try:
            return self.terms(point)
        except FailureError:  # the search then takes a shorter step
            return np.full(sum(len(span) for _, span in self._losses), np.nan)

    def _read(self, solution: Floats, name: str, shift: int) -> Floats:
        if self._baseline is not None and name.startswith(REFERENCE):
            return self._baseline.read(name.removeprefix(REFERENCE), shift)
        row = self._bank[name].copy()
        if name in self._model:
            row[self._bank.span.positions(self.window.first, self.window.last)] = solution[:, self._model.column(name)]
        return shifted(row, shift)


def _roots(node: Expression) -> list[Expression]:
    """If the loss is a sum of squares with positive weights, what is squared. Least squares is then the surer way."""
    match node:
        case Sum(terms):
            each = [_roots(term) for term in terms]
            return [root for own in each for root in own] if all(each) else []
        case Binary("**", root, Number(2)):
            return [root]
        case Binary("*", Number(weight), rest) | Binary("*", rest, Number(weight)) if weight >= 0:
            return [Binary("*", Number(weight**0.5), root) for root in _roots(rest)]
        case Binary("/", rest, Number(weight)) if weight > 0:
            return _roots(Binary("*", Number(1 / weight), rest))
    return []
