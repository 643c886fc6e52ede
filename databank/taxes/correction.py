"""The correction of one kind of tax: guess the rates, and scale their revenue to the published total."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from adambank.databank.bank import Floats
from adambank.databank.errors import FailureError


@dataclass(frozen=True, eq=False)
class Bases:
    """What a year's rates are levied on, one figure a component.

    An excise duty is `rate * base`. An `inclusive` base holds the tax itself, as a market value holds VAT, so the
    revenue is `base * r / (1 + r)`. In both, the rate is first multiplied by the `standard_rate`.
    """

    values: ArrayLike
    inclusive: bool = False
    standard_rate: float = 1.0

    def revenue(self, rates: ArrayLike) -> Floats:
        levied = np.asarray(rates, np.float64) * self.standard_rate
        with np.errstate(all="ignore"):
            revenue: Floats = np.asarray(self.values) * (levied / (1 + levied) if self.inclusive else levied)
        return revenue

    def rates(self, revenue: ArrayLike) -> Floats:
        """NaN where there is no base to tell the rate from."""
        paid = np.asarray(revenue, np.float64)
        with np.errstate(all="ignore"):
            rates = paid / ((np.asarray(self.values) - paid * self.inclusive) * self.standard_rate)
        return np.where(np.isfinite(rates), rates, np.nan)


@dataclass(frozen=True, eq=False)
class Correction:
    rates: Floats
    revenue: Floats
    factor: float


def correct_rates(guess: ArrayLike, bases: Bases, total: float, known: ArrayLike = math.nan) -> Correction:
    """`guess` is last year's rates plus their legislated changes. With a `total` of NaN, the guess stands.

    `known` has the revenue of the components that are published, and NaN for the others. Only those are scaled.
    """
    implied = bases.revenue(guess)
    published = np.broadcast_to(np.asarray(known, np.float64), implied.shape)
    estimated = np.isnan(published)
    wanted, guessed = total - published[~estimated].sum(), implied[estimated].sum()
    if math.isnan(total) or not estimated.any() or (guessed == 0 and abs(wanted) <= 1e-12 * abs(total)):
        factor = 1.0
    elif guessed != 0 and wanted / guessed >= 0:
        factor = float(wanted / guessed)
    else:
        raise FailureError(
            f"the carried rates give a revenue of {guessed:.10g}, which no positive factor turns into {wanted:.10g}"
        )
    revenue = np.where(estimated, factor * implied, published)
    rates = bases.rates(revenue)
    return Correction(np.where(np.isnan(rates), guess, rates), revenue, factor)
