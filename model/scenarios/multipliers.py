"""Multipliers: how far a run lies from its baseline."""

from collections.abc import Sequence

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.periods import Span


def multipliers(run: Bank, baseline: Bank, names: Sequence[str], window: Span, per_cent: bool = False) -> Bank:
    """x - x0, or 100*(x/x0 - 1), which is missing where the baseline is 0."""
    new, old = run.select(names).over(window), baseline.select(names).over(window)
    figures = new.values - old.values
    if per_cent:
        figures = 100 * figures / np.where(old.values == 0, np.nan, old.values) + 0.0  # the sum turns -0 into 0
    return Bank.of(window, new.series, figures)
