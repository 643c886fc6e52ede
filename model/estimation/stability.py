"""Chow's test and recursive least squares: do an equation's coefficients stay the same over its sample?

Both regress the equation's residuals on its terms, which for a linear equation is the same as fitting it anew.
"""

from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.model.estimation.estimates import Fit

_CUSUM_5_PER_CENT = 0.948  # Brown, Durbin and Evans (1975)


class Chow(NamedTuple):
    """`start` is the first period after the break. The test is `predictive` if too few follow to estimate on."""

    start: Period
    f: float
    numerator: int
    denominator: int
    p: float
    predictive: bool


class Recursion(NamedTuple):
    """The estimate on the sample up to `period`. A cusum beyond its `bound` rejects stability at 5 per cent."""

    period: Period
    residual: float
    cusum: float
    bound: float
    coefficients: tuple[float, ...]


class _Part(NamedTuple):
    change: Floats
    squares: float
    rank: int


def _refit(fit: Fit, rows: slice) -> _Part:
    scales = np.linalg.norm(fit.design, axis=0)
    scales[scales == 0] = 1
    design, errors = fit.design[rows] / scales, fit.residuals[rows]
    change, _, rank, _ = np.linalg.lstsq(design, errors, rcond=1e-9)
    return _Part(change / scales, float(np.sum((errors - design @ change) ** 2)), int(rank))


def chow(fit: Fit, start: Period | None = None) -> Chow:
    """By default the break lies in the middle of the sample."""
    from scipy.special import fdtrc

    count = len(fit.sample)
    start = fit.sample[count // 2] if start is None else start.start(fit.sample.frequency)
    at = start.ordinal - fit.sample.first.ordinal
    if not 0 < at < count:
        raise InputError(f"a break in {start} is not inside the sample of {fit.name}, which is {fit.sample}")
    whole, before, after = (_refit(fit, rows) for rows in (slice(None), slice(at), slice(at, None)))
    numerator, denominator = before.rank + after.rank - whole.rank, count - before.rank - after.rank
    if numerator < 1 or denominator < 1:
        raise InputError(f"{fit.name} has too few periods or no free coefficient, so a break cannot be tested")
    apart = before.squares + after.squares
    f = (whole.squares - apart) / numerator / (apart / denominator) if apart else np.nan
    return Chow(start, f, numerator, denominator, float(fdtrc(numerator, denominator, f)), after.rank == count - at)


def recursive(fit: Fit) -> list[Recursion]:
    """From the first period that can be forecast. A recursive residual is that forecast's error, standardised."""
    parts = [_refit(fit, slice(stop)) for stop in range(len(fit.sample) + 1)]
    # The period in which a term first appears, such as a dummy's, is fitted exactly and has no such error.
    periods = [at for at in range(len(fit.sample)) if parts[at].rank == parts[at + 1].rank]
    if len(periods) < 2:
        return []
    signs = np.sign([fit.residuals[at] - fit.design[at] @ parts[at].change for at in periods])
    errors = signs * np.sqrt([max(parts[at + 1].squares - parts[at].squares, 0.0) for at in periods])
    with np.errstate(all="ignore"):  # a perfect fit
        cusums = np.cumsum(errors) / errors.std(ddof=1)
    bounds = _CUSUM_5_PER_CENT * np.sqrt(len(errors)) * (1 + 2 * np.arange(1, len(errors) + 1) / len(errors))
    values = np.array([coefficient.value for coefficient in fit.coefficients])

    def estimates(part: _Part) -> tuple[float, ...]:
        moved = values + fit.directions @ part.change
        return tuple(np.where(part.rank == parts[-1].rank, moved, np.nan).tolist())

    return [
        Recursion(fit.sample[at], float(error), float(cusum), float(bound), estimates(parts[at + 1]))
        for at, error, cusum, bound in zip(periods, errors, cusums, bounds, strict=True)
    ]
