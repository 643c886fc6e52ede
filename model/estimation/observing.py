"""An equation's figures on its sample."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import InputError
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.nodes import Call, Constant, Expression, Series, inputs, map_children
from adambank.databank.formula.printer import format_expression
from adambank.databank.formula.statements import Equation
from adambank.databank.periods import Span
from adambank.model.estimation.methods import EstimationMethod


@dataclass(frozen=True)
class Observed:
    """An equation on its sample. In `right`, a coefficient is a series named `%name`.

    `instruments` has a column for each, and one for the constant. It is None for least squares.
    """

    equation: Equation
    names: Mapping[str, str]
    sample: Span
    left: Floats
    right: Expression
    figures: Mapping[tuple[str, int], Floats]
    method: EstimationMethod
    instruments: Floats | None

    def residuals(self, coefficients: Mapping[str, float]) -> Floats:
        def read(name: str, shift: int) -> Floats | float:
            return coefficients[name[1:]] if name[0] == "%" else self.figures[name.lower(), shift]

        return self.left - evaluate(self.right, read)

    def innovations(self, coefficients: Mapping[str, float], rho: Floats) -> Floats:
        """The residuals less what the earlier ones foretell. The first periods have none."""
        now, before = self._with_lags(coefficients)
        return now - before @ rho

    def autocorrelations(self, coefficients: Mapping[str, float]) -> Floats:
        now, before = self._with_lags(coefficients)
        return np.linalg.lstsq(before, now)[0].astype(np.float64)

    def _with_lags(self, coefficients: Mapping[str, float]) -> tuple[Floats, Floats]:
        windows = sliding_window_view(self.residuals(coefficients), self.method.autocorrelation + 1)
        return windows[:, -1], windows[:, -2::-1] if self.method.autocorrelation else windows[:, :0]

    def projection(self) -> Floats:
        """The matrix that keeps the part of the innovations that the instruments explain."""
        lost = self.method.autocorrelation
        if self.instruments is None:
            return np.eye(len(self.sample) - lost)
        sizes = np.linalg.norm(self.instruments[lost:], axis=0)
        scaled = self.instruments[lost:] / np.where(sizes > 0, sizes, 1)
        return scaled @ np.linalg.pinv(scaled, 1e-10)


def observe(
    equation: Equation,
    names: Mapping[str, str],
    constants: Mapping[str, float],
    bank: Bank,
    sample: Span,
    method: EstimationMethod,
) -> Observed:
    """The sample is cut where the equation's lags and leads reach beyond the data. A hole inside it is an error."""

    def as_series(node: Expression) -> Expression:
        if isinstance(node, Constant) and node.name.lower() in names:
            return Series(f"%{node.name.lower()}")
        return map_children(node, as_series)

    own = Series(equation.name)
    sides = own if equation.function is None else Call(equation.function, (own,)), as_series(equation.right)
    left, right = (lower(side, constants, bank.span.frequency, equation.place) for side in sides)
    instruments = [lower(one, constants, bank.span.frequency, method.place) for one in method.instruments]
    for name, _ in (read for one in instruments for read in inputs(one)):
        bank.row(name, method.place)
    reads = [read for one in (left, right, *instruments) for read in inputs(one) if read.name[0] != "%"]
    for name, _ in reads:
        bank.row(name, equation.place)
    rows = bank.span.positions(sample.first, sample.last)
    known = np.isfinite([bank.read(*read)[rows] for read in reads])
    complete = np.flatnonzero(known.all(axis=0))
    if not len(complete):
        fewest = format_expression(Series(*reads[known.sum(axis=1).argmin()]))
        raise InputError(f"{equation.name} cannot be estimated on {sample}: {fewest} lacks figures", equation.place)
    first, stop = rows.start + int(complete[0]), rows.start + int(complete[-1]) + 1
    figures = {(name.lower(), shift): bank.read(name, shift)[first:stop] for name, shift in reads}
    for name, shift in reads:
        for position in np.flatnonzero(np.isnan(figures[name.lower(), shift])):
            message = f"{name} is missing in {bank.span[first + position] + shift}, inside the sample"
            raise InputError(message, equation.place)
    values, *columns = (
        np.broadcast_to(evaluate(one, lambda name, shift: figures[name.lower(), shift]), stop - first)
        for one in (left, *instruments)
    )
    for written, column in zip(method.instruments, columns, strict=True):
        for at in np.flatnonzero(~np.isfinite(column)).tolist():
            message = f"the instrument {format_expression(written)} is not a number in {bank.span[first + at]}"
            raise InputError(message, method.place)
    matrix = np.column_stack([np.ones(stop - first), *columns]) if columns else None
    return Observed(
        equation, names, Span(bank.span[first], bank.span[stop - 1]), values, right, figures, method, matrix
    )
