"""The solver's table of plain figures: a row for each period, and a column for each of the model's names."""

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank, Floats
from adambank.model.definition.model import Model
from adambank.model.solving.failures import missing_inputs
from adambank.model.solving.schedule import Schedule


def rows_in(bank: Bank, model: Model) -> NDArray[np.intp]:
    """The bank's row for each variable of the model, or -1. The answers for a bank and for its run are kept."""
    latest: list[tuple[object, NDArray[np.intp]]] = model.remember("rows", list)
    for series, rows in latest:
        if series is bank.series:
            return rows
    rows = np.array([bank.row(name) if name in bank else -1 for name in model.names], np.intp)
    latest[:] = [*latest[-1:], (bank.series, rows)]
    return rows


def read_table(bank: Bank, schedule: Schedule) -> Floats:
    """Raises InputError if a figure that the simulation needs is missing."""
    model, span = schedule.model, schedule.span
    rows = rows_in(bank, model)
    table = np.full((len(span), len(rows)), np.nan)
    if len(bank):
        theirs, ours = bank.span.positions(span.first, span.last), span.positions(bank.span.first, bank.span.last)
        table[ours] = bank.values[rows, theirs].T
        table[:, rows < 0] = np.nan
    if not (is_known := np.isfinite(table)).all():
        if (missing := schedule.needed & ~is_known).any():
            raise missing_inputs(schedule, missing, bank)
        terms = model.term_columns
        table[:, terms] = np.where(is_known[:, terms], table[:, terms], 0)
    if model.implicit:
        table[:, list(model.implicit.values())] = 0
    return table
