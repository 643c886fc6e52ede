"""Split the change in a balanced cell between the margins, the fixed cells and the table that it started from.

Balancing has no formula, so the parts are its derivatives in the old table times the changes in what it read.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.iotable.balancing.derivatives import Derivatives, Linearised
from adambank.databank.lineage.figures import Figure, observe, spelled
from adambank.databank.periods import Period
from adambank.databank.provenance import Step

if TYPE_CHECKING:
    from adambank.databank.iotable.balancing.balanced import BalancedTable

Tables = Callable[[], Sequence["BalancedTable"]]


class Effects(NamedTuple):
    """What each figure has done to a cell. `learnt` is what has come through the weights and the tempered start."""

    figures: dict[Figure, float]
    learnt: float


class _Year(NamedTuple):
    """A table in one period. `figures` are the totals, the cells and the start that have the first three `changes`."""

    table: Linearised
    figures: list[Figure]
    changes: Derivatives
    tempering: Floats


class Balancings:
    """The balanced tables of two banks. `tables` is called only if a balanced cell is to be split."""

    def __init__(self, old: Bank, new: Bank, tables: Tables) -> None:
        self._old, self._new, self._read_tables = old, new, tables
        self._years: dict[tuple[str, Period], _Year | None] = {}

    @cached_property
    def _tables(self) -> Sequence["BalancedTable"]:
        return self._read_tables()

    @cached_property
    def _cells(self) -> dict[str, tuple["BalancedTable", int]]:
        return {name.lower(): (table, at) for table in self._tables for at, name in enumerate(table.cell_names)}

    def effects(self, figure: Figure, step: Step) -> Effects | None:
        """None unless `step` has balanced the cell to margins, from tables that both banks have."""
        if figure.name.lower() not in self._cells:
            return None
        table, cell = self._cells[figure.name.lower()]
        key = table.name, figure.period
        if key not in self._years:
            self._years[key] = self._year(table, figure.period, step)
        if (year := self._years[key]) is None:
            return None
        derivatives = year.table.of(*divmod(cell, len(table.estimator.columns)))
        *direct, weighted = (slope * change for slope, change in zip(derivatives, year.changes, strict=True))
        amounts = np.concatenate([part.ravel() for part in direct])
        figures: dict[Figure, float] = defaultdict(float)
        for at in np.flatnonzero(amounts).tolist():
            figures[year.figures[at]] += amounts.item(at)  # one series may be both a row's and a column's total
        return Effects(figures, float((weighted + derivatives.start * year.tempering).sum()))

    def _year(self, table: "BalancedTable", period: Period, step: Step) -> _Year | None:
        """The step's inputs tell which totals were given, which cells were fixed and which periods were read.

        Each array of figures has the old bank's first, and then the new one's.
        """
        estimator, current = table.estimator, next(other for other in self._tables if other.section == table.section)
        given = {name.lower() for name, shift in step.inputs if not shift}
        bound, fixed = (np.array([n.lower() in given for n in own]) for own in (table.margin_names, table.cell_names))
        shifts = list(dict.fromkeys(shift for _, shift in step.inputs if shift)) if table is current else [0]
        if not shifts or not bound.any():
            return None
        cells, totals = self._table(table, period), np.where(bound, self._values(table.margin_names, period), np.nan)
        history = np.stack([self._table(current, period + shift) for shift in reversed(shifts)], axis=1)
        if any(np.isnan(figures).any() for figures in (cells, totals[:, bound], history)):
            return None
        start = tempered = history[:, -1]
        weights = np.ones(start.shape)
        if table is current and self._is_estimated(table, period + shifts[0]):
            weights = np.array([estimator.weights(own[:-1]) for own in history])
        elif table is current:
            weights = np.array([estimator.weights(own) for own in history])
            tempered = np.array([estimator.first_start(own) for own in history])
        fixed = fixed.reshape(cells[0].shape)
        old = Linearised(estimator, tempered[0], totals[0], fixed, weights[0] if table is current else None, cells[0])
        read = ((table.margin_names, period), (table.cell_names, period), (current.cell_names, period + shifts[0]))
        figures = [Figure(spelled(self._new, name), when) for names, when in read for name in names]
        changes = Derivatives(*(np.nan_to_num(pair[1] - pair[0]) for pair in (totals, cells, start, weights)))
        return _Year(old, figures, changes, tempered[1] - tempered[0] - changes.start)

    def _values(self, names: Sequence[str], period: Period) -> Floats:
        """A cell that has no series is zero."""
        banks = self._old, self._new
        return np.array(
            [[observe(b, Figure(name, period)).value if name in b else 0.0 for name in names] for b in banks]
        )

    def _table(self, table: "BalancedTable", period: Period) -> Floats:
        return self._values(table.cell_names, period).reshape(2, len(table.estimator.rows), -1)

    def _is_estimated(self, table: "BalancedTable", period: Period) -> bool:
        """Whether the table of that period was itself balanced from another period's."""
        steps = (observe(self._new, Figure(name, period)).step for name in table.cell_names)
        return any(step and step.place == table.place and any(shift for _, shift in step.inputs) for step in steps)
