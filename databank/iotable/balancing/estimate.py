"""Estimate a year's table from its neighbour and its margins. The update and the back-test both call this."""

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import FailureError
from adambank.databank.iotable.balancing.gras import Flags, balance_to_margins, cell_sizes, sums

MEMORY = 5  # yearly changes that the weights are learnt from
_PASSING = 0.15  # of a cell's latest surprise
_MAX_UNREST = 10.0  # or a cell that once sprang from almost nothing would take every change


def ratio(top: Floats, bottom: Floats, otherwise: float) -> Floats:
    top, bottom = np.broadcast_arrays(top, bottom)
    quotient: Floats = np.divide(top, bottom, out=np.full(top.shape, otherwise), where=bottom != 0)
    return quotient


@dataclass(frozen=True, eq=False)
class Estimator:
    """A table's names, and which of its columns are inventories. `totals` are always the rows', then the columns'.

    With `spread`, a row or column that was empty and now has a total starts out like the table's other margin.
    """

    rows: tuple[str, ...]
    columns: tuple[str, ...]
    inventories: Flags
    spread: bool = False

    def fixed_coefficients(self, start: Floats, totals: Floats) -> Floats:
        """Each column scaled to its total. One whose cells nearly cancel has no coefficients, and stays."""
        net = start.sum(axis=0)
        growth = ratio(totals[len(self.rows) :], net, 1.0)
        scalable = ~self.inventories & (growth > 0) & (np.abs(net) > np.abs(start).sum(axis=0) / 4)
        return start * np.where(scalable, growth, 1.0)

    def weights(self, history: Floats) -> Floats:
        """How restless each cell has been, against the rest of its row. `history` ends with the latest table.

        GRAS takes a cell's variance to be proportional to its size. So a cell's unrest is its mean departure from
        fixed coefficients over the root of its size. It is shrunk towards 1, by half when the memory is full.
        """
        history = history[-MEMORY - 1 :]
        if len(history) < 2:
            return np.ones(history.shape[1:])
        expected = np.array([self.fixed_coefficients(before, sums(after)) for before, after in pairwise(history)])
        sizes = cell_sizes(expected, self.inventories)
        unrest = ratio(np.abs(history[1:] - expected).sum(axis=0), np.sqrt(sizes).sum(axis=0), 0.0)
        usual = ratio((unrest * sizes).sum(axis=(0, 2)), sizes.sum(axis=(0, 2)), 0.0)
        relative: Floats = np.minimum(ratio(unrest, usual[:, None], 1.0), _MAX_UNREST)
        return (len(expected) * relative + MEMORY) / (len(expected) + MEMORY)

    def first_start(self, history: Floats) -> Floats:
        """The latest table, less the part of its surprises that tends not to be repeated.

        A surprise is what GRAS from the year before would have missed. Inventories go halfway to their mean.
        """
        latest: Floats = history[-1]
        if len(history) > 1:
            with suppress(FailureError):  # after a break, the year before says nothing
                expected = replace(self, spread=True).gras(history[-2], sums(latest), np.full(latest.shape, np.nan))
                tempered = latest + _PASSING * (expected - latest)
                latest = np.where(tempered * latest > 0, tempered, latest)
        return np.where(self.inventories, (latest + history[-MEMORY:].mean(axis=0)) / 2, latest)

    def newcomers(self, start: Floats, totals: Floats, known: Floats) -> Flags:
        """The lines that `spread` applies to."""
        empty = sums(np.abs(np.where(np.isnan(known), start, known))) == 0
        found: Flags = self.spread & empty & (np.nan_to_num(totals) != 0)
        return found

    def gras(self, start: Floats, totals: Floats, known: Floats, weights: Floats | float = 1.0) -> Floats:
        """`known` has the cells that are held fixed, and NaN for the others."""
        rows, fixed = len(self.rows), ~np.isnan(known)
        if (new := self.newcomers(start, totals, known)).any():
            seeds, sizes = np.where(new, totals, 0.0), np.abs(np.nan_to_num(totals))
            spread = np.outer(seeds[:rows], sizes[rows:]) + np.outer(sizes[:rows], seeds[rows:])
            start = start + spread / (sizes.sum() / 2)
        return balance_to_margins(
            np.where(fixed, known, start),
            totals[:rows],
            totals[rows:],
            fixed=fixed,
            signless=self.inventories,
            weights=weights,
            rows=self.rows,
            columns=self.columns,
        )

    def with_columns(self, start: Floats, totals: Floats) -> Floats:
        """Positive cells grown with their columns."""
        return np.where(start > 0, self.fixed_coefficients(start, totals), start)

    def at_prices(self, current: Floats, totals: Floats) -> Floats:
        """Each row moved by its own price."""
        prices = ratio(totals[: len(self.rows)], current.sum(axis=1), 1.0)
        return current * np.where(prices > 0, prices, 1.0)[:, None]

    def next_table(self, start: Floats, totals: Floats, known: Floats, weights: Floats) -> Floats:
        """What the columns' growth misses is shared out by weighted GRAS."""
        return self.gras(self.with_columns(start, totals), totals, known, weights)

    def deflated(self, current: Floats, totals: Floats, known: Floats) -> Floats:
        """The same year's table in other prices."""
        return self.gras(self.at_prices(current, totals), totals, known)
