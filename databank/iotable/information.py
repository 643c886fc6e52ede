"""Theil's measure of a table's information, and of what an aggregation loses."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError


@dataclass(frozen=True)
class AggregationLoss:
    """In natural logarithms. The loss is the sum of `unlike_inputs`, `unlike_outputs` and `cell_effect`.

    The measure needs cells that are not negative. `left_out` counts the negative and the missing, and
    `left_out_share` is the negative cells' share of the table's absolute values.
    """

    information: float
    kept: float
    unlike_inputs: float
    unlike_outputs: float
    cell_effect: float
    left_out: int
    left_out_share: float

    @property
    def loss(self) -> float:
        return self.information - self.kept


def aggregation_loss(cells: ArrayLike, rows: Sequence[Hashable], columns: Sequence[Hashable]) -> AggregationLoss:
    """`rows` and `columns` have the group that each row and each column goes to."""
    table = np.asarray(cells, np.float64)
    if table.shape != (len(rows), len(columns)) or np.isinf(table).any() or not (table > 0).any():
        raise InputError("Theil's measure needs a finite table with a positive cell, and a group for each line")
    left_out, table = int((~(table >= 0)).sum()), np.nan_to_num(table)
    shares = np.maximum(table, 0) / table[table > 0].sum()
    (row, by_row), (column, by_column) = _groups(rows), _groups(columns)
    rows_merged, columns_merged = by_row @ shares, shares @ by_column.T
    merged = rows_merged @ by_column.T
    return AggregationLoss(
        information=_mean_log(shares, shares, np.outer(shares.sum(axis=1), shares.sum(axis=0))),
        kept=_mean_log(merged, merged, np.outer(merged.sum(axis=1), merged.sum(axis=0))),
        unlike_inputs=_mean_log(
            rows_merged, rows_merged * merged.sum(axis=0)[column], merged[:, column] * shares.sum(axis=0)
        ),
        unlike_outputs=_mean_log(
            columns_merged, columns_merged * merged.sum(axis=1)[row, None], merged[row] * shares.sum(axis=1)[:, None]
        ),
        cell_effect=_mean_log(
            shares, shares * merged[np.ix_(row, column)], rows_merged[row] * columns_merged[:, column]
        ),
        left_out=left_out,
        left_out_share=float(np.abs(table[table < 0]).sum() / np.abs(table).sum()),
    )


def _groups(groups: Sequence[Hashable]) -> tuple[NDArray[np.intp], Floats]:
    """Each line's group as a number, and the matrix that sums the lines by group."""
    numbers = {group: number for number, group in enumerate(dict.fromkeys(groups))}
    index = np.array([numbers[group] for group in groups])
    return index, np.eye(len(numbers))[:, index]


def _mean_log(weights: Floats, top: Floats, bottom: Floats) -> float:
    counted = weights > 0
    return float(weights[counted] @ np.log(top[counted] / bottom[counted]))
