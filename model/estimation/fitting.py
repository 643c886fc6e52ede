"""Fit a model's equations to a bank. Equations that share a coefficient or a restriction are fitted together."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from adambank.databank.bank import Bank, Floats, matching
from adambank.databank.errors import FailureError, InputError, did_you_mean, listing
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.nodes import Call, Constant, Expression, Series, inputs, map_children, walk
from adambank.databank.formula.printer import format_equation, format_expression
from adambank.databank.formula.statements import Equation
from adambank.databank.periods import Span
from adambank.model.definition.model import Model
from adambank.model.estimation.estimates import Coefficient, Estimates, Fit
from adambank.model.estimation.regression import (
    ConflictError,
    DivergenceError,
    Regression,
    Restriction,
    UnidentifiedError,
    regress,
)
from adambank.model.estimation.restrictions import LinearRestriction, linear_restriction

_START = 0.1  # not 0, where a product of two coefficients has no slope


def estimated_equations(model: Model, free: Collection[str]) -> list[tuple[Equation, dict[str, str]]]:
    """The equations that hold a constant that is `free` or has no value, each with those, by lower-case name."""
    given = model.program.constants.keys() - {name.lower() for name in free}

    def find() -> list[tuple[Equation, dict[str, str]]]:
        named = [
            (equation, {node.name.lower(): node.name for node in walk(equation.right) if isinstance(node, Constant)})
            for equation in model.program.equations
        ]
        return [(equation, names) for equation, names in named if names]

    return [
        (equation, {key: name for key, name in names.items() if key not in given})
        for equation, names in model.remember("equations with constants", find)
        if names.keys() - given
    ]


def fit_model(
    model: Model, bank: Bank, sample: Span, free: Collection[str] = (), only: Sequence[str] = ()
) -> Estimates:
    """Estimate the constants that are `free` or have no value. `only` picks equations by name or pattern."""
    equations = estimated_equations(model, free)
    if not equations:
        raise InputError("the model has no coefficient to estimate. Write one as %name, and give it no VAL")
    names = {key: name for _, own in equations for key, name in own.items()}
    constants = model.program.constants
    restrictions = [linear_restriction(statement, names, constants) for statement in model.program.restrictions]
    wanted = _chosen([equation.name for equation, _ in equations], only)
    fits: dict[str, Fit] = {}
    for group in _groups([*(own for _, own in equations), *(restriction.weights for restriction in restrictions)]):
        members = [(equation, own) for equation, own in equations if not group.isdisjoint(own)]
        if any(equation.name in wanted for equation, _ in members):
            observed = [_observe(equation, own, constants, bank, sample) for equation, own in members]
            applying = [restriction for restriction in restrictions if not group.isdisjoint(restriction.weights)]
            fits |= {fit.name: fit for fit in _fit_together(observed, applying, constants)}
    return Estimates(tuple(fits[equation.name] for equation, _ in equations if equation.name in fits))


def _chosen(names: Sequence[str], patterns: Sequence[str]) -> set[str]:
    for pattern in patterns:
        if not matching(pattern, names):
            raise InputError(f"{pattern} has no equation with coefficients to estimate{did_you_mean(pattern, names)}")
    return {name for pattern in patterns or ["*"] for name in matching(pattern, names)}


def _groups(links: Sequence[Collection[str]]) -> list[set[str]]:
    """The sets of coefficients that hang together."""
    groups: list[set[str]] = []
    for link in links:
        joined = set(link).union(*(group for group in groups if not group.isdisjoint(link)))
        groups = [*(group for group in groups if group.isdisjoint(link)), joined]
    return groups


@dataclass(frozen=True)
class _Observed:
    """An equation on its sample. In `right`, a coefficient is a series named `%name`."""

    equation: Equation
    names: Mapping[str, str]
    sample: Span
    left: Floats
    right: Expression
    figures: Mapping[tuple[str, int], Floats]

    def residuals(self, coefficients: Mapping[str, float]) -> Floats:
        def read(name: str, shift: int) -> Floats | float:
            return coefficients[name[1:]] if name[0] == "%" else self.figures[name.lower(), shift]

        return self.left - evaluate(self.right, read)


def _observe(
    equation: Equation, names: Mapping[str, str], constants: Mapping[str, float], bank: Bank, sample: Span
) -> _Observed:
    """The sample is cut where the equation's lags and leads reach beyond the data. A hole inside it is an error."""

    def as_series(node: Expression) -> Expression:
        if isinstance(node, Constant) and node.name.lower() in names:
            return Series(f"%{node.name.lower()}")
        return map_children(node, as_series)

    own = Series(equation.name)
    sides = own if equation.function is None else Call(equation.function, (own,)), as_series(equation.right)
    left, right = (lower(side, constants, bank.span.frequency, equation.place) for side in sides)
    reads = [read for read in inputs(left) + inputs(right) if read.name[0] != "%"]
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
    values = evaluate(left, lambda name, shift: figures[name.lower(), shift])
    return _Observed(equation, names, Span(bank.span[first], bank.span[stop - 1]), values, right, figures)


def _fit_together(
    observed: Sequence[_Observed], restrictions: Sequence[LinearRestriction], constants: Mapping[str, float]
) -> list[Fit]:
    names = {key: name for one in observed for key, name in one.names.items()}
    start = np.array([constants.get(key) or _START for key in names])
    numeric = {
        Restriction(np.array([linear.weights.get(key, 0.0) for key in names]), linear.limit, linear.is_bound): linear
        for linear in restrictions
    }
    _check_sample(observed, dict(zip(names, start, strict=True)), [one for one in numeric if not one.is_bound])

    def residuals(point: Floats) -> Floats:
        coefficients = dict(zip(names, point, strict=True))
        return np.concatenate([one.residuals(coefficients) for one in observed])

    @cache
    def without_bounds() -> Regression:
        return regress(residuals, start, [restriction for restriction in numeric if not restriction.is_bound])

    first = observed[0].equation
    try:
        result = regress(residuals, start, list(numeric))
    except UnidentifiedError as error:
        tangled = listing([f"%{list(names.values())[position]}" for position in error.positions])
        message = f"the sample cannot determine {tangled}: the terms are collinear or zero. Restrict or drop one"
        raise InputError(message, first.place) from None
    except ConflictError:
        message = f"the restrictions contradict each other: {'; '.join(map(str, restrictions))}"
        raise InputError(message, restrictions[0].statement.place) from None
    except DivergenceError:
        message = f"the estimation of {first.name} does not converge. Put better start values in the coefficient file"
        raise FailureError(message, first.place) from None
    coefficients = {
        key: Coefficient(name, float(value), float(deviation) or None)
        for (key, name), value, deviation in zip(
            names.items(), result.coefficients, result.standard_errors, strict=True
        )
    }
    for linear in (numeric[bound] for bound in result.binding):
        for key in linear.weights:
            unbound = without_bounds().coefficients[list(names).index(key)]
            reason = f"{linear} ({linear.statement.title}); the free estimate is {unbound:.3g}"
            coefficients[key] = replace(coefficients[key], bound=reason)
    return [_fit(one, coefficients, 1 - result.free / len(result.residuals)) for one in observed]


def _check_sample(observed: Sequence[_Observed], start: Mapping[str, float], equalities: Sequence[Restriction]) -> None:
    for one in observed:
        for position in np.flatnonzero(~np.isfinite(one.residuals(start))).tolist():
            message = f"the equation for {one.equation.name} is not a number in {one.sample[position]}"
            raise InputError(f"{message}: look for a division by 0, or a log of 0 or less", one.equation.place)
    settled = np.linalg.matrix_rank([equality.weights for equality in equalities]) if equalities else 0
    count, first = sum(len(one.sample) for one in observed), observed[0]
    if count <= len(start) - settled:
        message = f"{first.equation.name} has {len(start) - settled} free coefficients, but {first.sample} gives only"
        raise InputError(f"{message} {count} observation(s)", first.equation.place)


def _fit(one: _Observed, coefficients: Mapping[str, Coefficient], share_of_freedom: float) -> Fit:
    errors = one.residuals({key: coefficient.value for key, coefficient in coefficients.items()})
    squares = errors @ errors
    with np.errstate(all="ignore"):  # a perfect fit or a constant left side has no such statistic
        r2 = 1 - squares / np.sum((one.left - one.left.mean()) ** 2)
        durbin_watson = np.sum(np.diff(errors) ** 2) / squares
    return Fit(
        one.equation.name,
        format_equation(one.equation),
        one.equation.place,
        one.sample,
        tuple(coefficients[key] for key in one.names),
        float(np.sqrt(squares / (share_of_freedom * len(errors)))),
        float(r2),
        float(durbin_watson),
    )
