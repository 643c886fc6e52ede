"""Least squares under linear restrictions, on plain arrays."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Floats

MAX_STEPS = 200
_SLACK = 1e-9  # how far a restriction may miss and still hold
_RANK = 1e-8  # a smaller singular value, as a share of the largest, is zero
Residuals = Callable[[Floats], Floats]


class UnidentifiedError(Exception):
    """The sample cannot tell these coefficients, given by position, from each other or from nothing."""

    def __init__(self, positions: Sequence[int]) -> None:
        self.positions = positions


class ConflictError(Exception):
    """No coefficients meet all the restrictions."""


class DivergenceError(Exception):
    """Gauss-Newton found no minimum."""


@dataclass(frozen=True, eq=False)
class Restriction:
    """`weights @ coefficients` equals `limit`, or with `is_bound` is at least `limit`."""

    weights: Floats
    limit: float
    is_bound: bool = False

    def margin(self, coefficients: Floats) -> float:
        return float(self.weights @ coefficients - self.limit)


@dataclass(frozen=True, eq=False)
class Regression:
    """`free` counts the coefficients less the restrictions, and `binding` holds the bounds that had to be imposed.

    The coefficients can move along the columns of `directions`, and `design` is how the fitted values follow.
    """

    coefficients: Floats
    standard_errors: Floats
    residuals: Floats
    free: int
    binding: tuple[Restriction, ...]
    design: Floats
    directions: Floats


def regress(
    residuals: Residuals, start: Floats, restrictions: Sequence[Restriction] = (), projection: Floats | None = None
) -> Regression:
    """Minimise the sum of squared residuals. A bound that the estimate would break is imposed as an equality.

    With a `projection` on instruments, only the residuals' projection counts: that is two-stage least squares.
    """
    equalities = [restriction for restriction in restrictions if not restriction.is_bound]
    bounds = [restriction for restriction in restrictions if restriction.is_bound]

    def under(binding: Sequence[Restriction]) -> Regression:
        return _gauss_newton(residuals, start, equalities, tuple(binding), projection)

    best = under([])
    for _ in range(MAX_STEPS):
        worst = min(bounds, key=lambda bound: bound.margin(best.coefficients), default=None)
        if worst is not None and worst.margin(best.coefficients) < -_SLACK:
            best = under([*best.binding, worst])
            continue
        # A bound that was imposed early may hold by itself, now that others are.
        for bound in best.binding[:-1]:
            released = under([other for other in best.binding if other is not bound])
            if bound.margin(released.coefficients) > _SLACK:
                best = released
                break
        else:
            return best
    raise DivergenceError


def _gauss_newton(
    residuals: Residuals,
    start: Floats,
    equalities: Sequence[Restriction],
    binding: tuple[Restriction, ...],
    projection: Floats | None,
) -> Regression:
    """An equation that is linear in its coefficients is solved by the first step."""
    point, directions = _feasible(start, [*equalities, *binding])

    def counted(at: Floats) -> Floats:
        return residuals(at) if projection is None else projection @ residuals(at)

    errors = counted(point)
    for _ in range(MAX_STEPS):
        slopes = _slopes(counted, point)
        inverse = _pseudo_inverse(slopes, directions)
        step, squares = -inverse @ errors, errors @ errors
        # With as many instruments as coefficients the projection falls to nothing but rounding.
        rounding = 0.0 if projection is None else 1e-20 * np.sum(residuals(point) ** 2)
        for _ in range(30):
            tried = counted(point + step)
            if tried @ tried <= squares * (1 + 1e-12) + rounding:
                break
            step /= 2
        else:
            raise DivergenceError
        point, errors = point + step, tried
        if squares - errors @ errors <= 1e-14 * squares + rounding:
            free, errors = directions.shape[1], residuals(point)
            deviations = np.sqrt(errors @ errors / (len(errors) - free) * (inverse**2).sum(axis=1))
            return Regression(point, deviations, errors, free, binding, -slopes @ directions, directions)
    raise DivergenceError


def _feasible(start: Floats, restrictions: Sequence[Restriction]) -> tuple[Floats, Floats]:
    """The point nearest `start` that meets the restrictions, and as columns the directions that keep them."""
    if not restrictions:
        return start, np.eye(len(start))
    weights = np.array([restriction.weights for restriction in restrictions])
    limits = np.array([restriction.limit for restriction in restrictions])
    point = start + np.linalg.lstsq(weights, limits - weights @ start)[0]
    if not np.allclose(weights @ point, limits, rtol=_SLACK, atol=_SLACK):
        raise ConflictError
    _, sizes, axes = np.linalg.svd(weights)
    directions = axes[int((sizes > _RANK * sizes[0]).sum()) :].T
    pinned = np.linalg.norm(directions, axis=1) < 1e-12
    directions[pinned] = 0
    return np.where(pinned, point.round(12) + 0.0, point), directions  # a fixed 0 is 0, not -1e-17


def _slopes(residuals: Residuals, point: Floats) -> Floats:
    """By central differences, one column a coefficient."""
    steps = np.diag(1e-5 * np.maximum(np.abs(point), 1))
    slopes = np.column_stack([(residuals(point + step) - residuals(point - step)) / (2 * step.sum()) for step in steps])
    if not np.isfinite(slopes).all():
        raise DivergenceError
    return slopes


def _pseudo_inverse(slopes: Floats, directions: Floats) -> Floats:
    """The matrix that turns residuals into a least-squares change of the coefficients."""
    design = slopes @ directions
    scales = np.linalg.norm(design, axis=0)
    scales[scales == 0] = 1
    left, sizes, right = np.linalg.svd(design / scales, full_matrices=False)
    if len(sizes) and sizes[-1] <= _RANK * sizes[0]:
        raise UnidentifiedError(np.flatnonzero(np.abs(directions @ right[-1]) > 1e-4).tolist())
    inverse: Floats = (directions / scales) @ (right.T / sizes) @ left.T
    return inverse
