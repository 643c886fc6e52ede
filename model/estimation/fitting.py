"""Fit a model's equations to a bank. Equations that share a coefficient or a restriction are fitted together."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from adambank.databank.bank import Bank, Floats, matching
from adambank.databank.errors import FailureError, InputError, did_you_mean, listing
from adambank.databank.formula.nodes import Constant, walk
from adambank.databank.formula.printer import format_equation
from adambank.databank.formula.statements import Equation
from adambank.databank.periods import Span
from adambank.model.definition.model import Model
from adambank.model.estimation.estimates import Coefficient, Estimates, Fit
from adambank.model.estimation.methods import EstimationMethod
from adambank.model.estimation.observing import Observed, observe
from adambank.model.estimation.regression import (
    ConflictError,
    DivergenceError,
    Regression,
    Restriction,
    UnidentifiedError,
    regress,
)
from adambank.model.estimation.restrictions import LinearRestriction, linear_restriction

_MAX_ROUNDS = 2000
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
    model: Model,
    bank: Bank,
    sample: Span,
    free: Collection[str] = (),
    only: Sequence[str] = (),
    methods: Mapping[str, EstimationMethod] | None = None,
) -> Estimates:
    """Estimate the constants that are `free` or have no value. `only` picks equations by name or pattern."""
    equations = estimated_equations(model, free)
    if not equations:
        raise InputError("the model has no coefficient to estimate. Write one as %name, and give it no VAL")
    names = {key: name for _, own in equations for key, name in own.items()}
    constants = model.program.constants
    restrictions = [linear_restriction(statement, names, constants) for statement in model.program.restrictions]
    method_of = _methods([equation.name for equation, _ in equations], methods or {})
    restrictions += [one for equation, own in equations for one in method_of[equation.name].restrictions(own)]
    wanted = _chosen([equation.name for equation, _ in equations], only)
    fits: dict[str, Fit] = {}
    for group in _groups([*(own for _, own in equations), *(restriction.weights for restriction in restrictions)]):
        members = [(equation, own) for equation, own in equations if not group.isdisjoint(own)]
        if any(equation.name in wanted for equation, _ in members):
            observed = [observe(one, own, constants, bank, sample, method_of[one.name]) for one, own in members]
            applying = [restriction for restriction in restrictions if not group.isdisjoint(restriction.weights)]
            fits |= {fit.name: fit for fit in _fit_together(observed, applying, constants)}
    return Estimates(tuple(fits[equation.name] for equation, _ in equations if equation.name in fits))


def _methods(names: Sequence[str], given: Mapping[str, EstimationMethod]) -> dict[str, EstimationMethod]:
    for key, method in given.items():
        if key not in map(str.lower, names):
            message = f"{key} has no equation with coefficients to estimate{did_you_mean(key, names)}"
            raise InputError(message, method.place)
    return {name: given.get(name.lower(), EstimationMethod()) for name in names}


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


def _fit_together(
    observed: Sequence[Observed], restrictions: Sequence[LinearRestriction], constants: Mapping[str, float]
) -> list[Fit]:
    names = {key: name for one in observed for key, name in one.names.items()}
    start = np.array([constants.get(key) or _START for key in names])
    numeric = {
        Restriction(np.array([linear.weights.get(key, 0.0) for key in names]), linear.limit, linear.is_bound): linear
        for linear in restrictions
    }
    _check_sample(observed, dict(zip(names, start, strict=True)), [one for one in numeric if not one.is_bound])

    @cache
    def without_bounds() -> Regression:
        return _cochrane_orcutt(observed, list(names), start, [one for one in numeric if not one.is_bound])[0]

    first = observed[0].equation
    try:
        result, rhos = _cochrane_orcutt(observed, list(names), start, list(numeric))
    except UnidentifiedError as error:
        tangled = listing([f"%{list(names.values())[position]}" for position in error.positions])
        cause = "the terms are collinear or zero. Restrict a coefficient, or drop a term"
        if any(one.instruments is not None for one in observed):
            cause = f"there are too few instruments, or {cause}. List the exogenous terms among the instruments too"
        message = f"the sample cannot determine {tangled}: {cause}"
        raise InputError(message, first.place) from None
    except ConflictError:
        message = f"the restrictions contradict each other: {'; '.join(map(str, restrictions))}"
        raise InputError(message, restrictions[0].place) from None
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
            reason = f"{linear} ({linear.title}); the free estimate is {unbound:.3g}"
            coefficients[key] = replace(coefficients[key], bound=reason)
    ends = np.cumsum([len(one.sample) - len(rho) for one, rho in zip(observed, rhos, strict=True)])
    designs = np.split(result.design, ends[:-1])
    return [_fit(one, coefficients, result, *own) for one, *own in zip(observed, rhos, designs, strict=True)]


def _cochrane_orcutt(
    observed: Sequence[Observed], keys: Sequence[str], start: Floats, restrictions: Sequence[Restriction]
) -> tuple[Regression, list[Floats]]:
    """Fit the coefficients and the errors' autocorrelations in turn. With no autocorrelation, one round does it."""
    rhos = [np.zeros(one.method.autocorrelation) for one in observed]
    is_instrumented = any(one.instruments is not None for one in observed)
    projection = _block_diagonal([one.projection() for one in observed]) if is_instrumented else None

    def residuals(point: Floats) -> Floats:
        values = dict(zip(keys, point, strict=True))
        return np.concatenate([one.innovations(values, rho) for one, rho in zip(observed, rhos, strict=True)])

    for _ in range(_MAX_ROUNDS):
        result = regress(residuals, start, restrictions, projection)
        start = result.coefficients
        latest = [one.autocorrelations(dict(zip(keys, start, strict=True))) for one in observed]
        if np.allclose(np.concatenate(latest), np.concatenate(rhos), rtol=0, atol=1e-9):
            return result, rhos
        rhos = latest
    raise DivergenceError


def _block_diagonal(blocks: Sequence[Floats]) -> Floats:
    from scipy.linalg import block_diag  # slow to import

    return np.asarray(block_diag(*blocks), np.float64)


def _check_sample(observed: Sequence[Observed], start: Mapping[str, float], equalities: Sequence[Restriction]) -> None:
    for one in observed:
        for position in np.flatnonzero(~np.isfinite(one.residuals(start))).tolist():
            message = f"the equation for {one.equation.name} is not a number in {one.sample[position]}"
            raise InputError(f"{message}: look for a division by 0, or a log of 0 or less", one.equation.place)
    settled = np.linalg.matrix_rank([equality.weights for equality in equalities]) if equalities else 0
    # Each order of autocorrelation costs a period, and is one more thing to estimate.
    count, first = sum(max(len(one.sample) - 2 * one.method.autocorrelation, 0) for one in observed), observed[0]
    if count <= len(start) - settled:
        message = f"{first.equation.name} has {len(start) - settled} free coefficients, but {first.sample} gives only"
        raise InputError(f"{message} {count} observation(s)", first.equation.place)


def _fit(
    one: Observed, coefficients: Mapping[str, Coefficient], result: Regression, rho: Floats, design: Floats
) -> Fit:
    errors = one.innovations({key: coefficient.value for key, coefficient in coefficients.items()}, rho)
    squares, left, share_of_freedom = errors @ errors, one.left[len(rho) :], 1 - result.free / len(result.residuals)
    with np.errstate(all="ignore"):  # a perfect fit or a constant left side has no such statistic
        r2 = 1 - squares / np.sum((left - left.mean()) ** 2)
        durbin_watson = np.sum(np.diff(errors) ** 2) / squares
    return Fit(
        one.equation.name,
        format_equation(one.equation),
        one.equation.place,
        Span(one.sample[len(rho)], one.sample.last),
        tuple(coefficients[key] for key in one.names),
        float(np.sqrt(squares / (share_of_freedom * len(errors)))),
        float(r2),
        float(durbin_watson),
        str(one.method),
        tuple(rho.tolist()),
        errors,
        design,
        result.directions[[list(coefficients).index(key) for key in one.names]],
    )
