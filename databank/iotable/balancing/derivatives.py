"""What a small change in a margin, in a fixed cell or in the starting table does to a balanced cell."""

from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.iotable.balancing.estimate import Estimator, ratio
from adambank.databank.iotable.balancing.gras import Flags, cell_sizes, multiplier_response


class Derivatives(NamedTuple):
    """Of one cell: by each total, by each fixed cell, by each cell of the start, and by each weight."""

    totals: Floats
    fixed: Floats
    start: Floats
    weights: Floats


class Linearised:
    """`cells` is what `Estimator.next_table` made of `start` or, with no `weights`, what `Estimator.deflated` did."""

    def __init__(
        self, estimator: Estimator, start: Floats, totals: Floats, fixed: Flags, weights: Floats | None, cells: Floats
    ) -> None:
        rows, signless, ease = len(cells), estimator.inventories, 1.0 if weights is None else weights
        # Before it is balanced, the start is scaled: its columns to their totals, or its rows to their prices.
        self._axis = 1 if weights is None else 0
        self._lines = slice(0, rows) if weights is None else slice(rows, None)
        scaled = estimator.at_prices(start, totals) if weights is None else estimator.with_columns(start, totals)
        self._scaled = (scaled != start) & ~fixed
        self._sums, self._totals = start.sum(axis=self._axis), np.nan_to_num(totals[self._lines])
        self._seed, self._growth, self._fixed = scaled, ratio(scaled, start, 1.0), fixed
        sizes = cell_sizes(np.where(fixed, cells, scaled), signless)
        self._slopes = ease * np.where(signless, sizes, np.abs(cells)) * ~fixed
        self._response = multiplier_response(self._slopes, ~np.isnan(totals))
        factors, added = ratio(cells, scaled, 0.0), cells - scaled
        self._by_seed = np.where(signless, 1 + ratio(added * np.sign(scaled), sizes, 0.0), factors) * ~fixed
        self._by_weight = np.where(signless, added, cells * np.log(np.where(factors > 0, factors, 1.0))) / ease * ~fixed

    def of(self, row: int, column: int) -> Derivatives:
        rows = len(self._slopes)
        by_total = self._slopes[row, column] * (self._response[row] + self._response[rows + column])
        # What is added to any cell is taken back from its row and its column.
        by_cell = -(by_total[:rows, None] + by_total[rows:])
        by_cell[row, column] += 1
        by_seed = by_cell * self._by_seed
        by_scaling = (by_seed * self._seed * self._scaled).sum(axis=self._axis)
        by_total[self._lines] += ratio(by_scaling, self._totals, 0.0)
        by_start = by_seed * self._growth - np.expand_dims(ratio(by_scaling, self._sums, 0.0), self._axis)
        return Derivatives(by_total, by_cell * self._fixed, by_start, by_cell * self._by_weight)
