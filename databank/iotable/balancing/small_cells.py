"""Set small cells to zero, and balance the table again so that its margins stay."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from adambank.databank.bank import Bank, Draft, Floats
from adambank.databank.iotable.balancing.balanced import BalancedTable, balanced_tables
from adambank.databank.iotable.balancing.gras import Flags, balance_to_margins
from adambank.databank.iotable.balancing.preliminary import naming
from adambank.databank.provenance import Method, Status, Step
from adambank.databank.stale import forget_derived
from adambank.databank.workspace import Workspace


def small_cells(cells: Floats, limit: float) -> Flags:
    """The cells below the limit, but for the largest of each row and column, which must carry its total."""
    small = np.abs(cells) < limit
    rows, columns = np.sign(cells.sum(axis=1, keepdims=True)), np.sign(cells.sum(axis=0))
    small[np.arange(len(rows)), np.argmax(cells * rows, axis=1)] &= rows[:, 0] == 0
    small[np.argmax(cells * columns, axis=0), np.arange(len(columns))] &= columns == 0
    return small


def without_cells(cells: ArrayLike, dropped: Flags, rows: Sequence[str] = (), columns: Sequence[str] = ()) -> Floats:
    """The table with the same row and column sums, and zeros where `dropped` says."""
    table = np.asarray(cells, np.float64)
    return balance_to_margins(table * ~dropped + 0.0, table.sum(axis=1), table.sum(axis=0), rows=rows, columns=columns)


def zero_small_cells(workspace: Workspace, bank: Bank) -> Bank:
    """In the years that have all their cells. A table and its twin in the previous year's prices lose the same."""
    sections = [name for name, settings in workspace.settings.balancing.items() if settings.zero_below]
    if not sections:
        return bank
    draft, replaced = bank.edit(), []
    for section in sections:
        tables = balanced_tables(workspace, section)
        values = np.array([table.layout.values(bank) for table in tables])
        limit, count = tables[0].settings.zero_below, 0
        for at, cells in enumerate(values.swapaxes(0, 1)):
            whole = [(table, own) for table, own in zip(tables, cells, strict=True) if not np.isnan(own).any()]
            dropped = np.logical_and.reduce([small_cells(own, limit) for _, own in whole])
            for table, own in whole:
                if own[dropped].any():
                    count += int(np.count_nonzero(own[dropped]))
                    replaced += _zero(bank, draft, table, at, own, dropped)
        draft.note(f"{count} cells below {limit:g} were set to zero in {' and '.join(table.name for table in tables)}")
    return forget_derived(draft.freeze(), set(replaced))


def _zero(bank: Bank, draft: Draft, table: BalancedTable, at: int, cells: Floats, dropped: Flags) -> list[str]:
    with naming(f"without its small cells, the table {table.name} of {draft.span[at]}", table.place):
        balanced = without_cells(cells, dropped, table.estimator.rows, table.estimator.columns)
    text = f"the table {table.name} with cells below {table.settings.zero_below:g} set to zero, balanced by GRAS"
    changed = {table.cell_names[cell]: balanced.flat[cell] for cell in np.flatnonzero(balanced != cells)}
    before = (bank.step_of(name, bank.span[at]) for name in changed)
    earlier = (read for step in before if step for read in step.inputs)
    step = Step(Method.BALANCING, text, table.place, tuple(dict.fromkeys([*table.cell_inputs(draft, 0), *earlier])))
    for name, value in changed.items():
        status = max(Status.BALANCED, Status(draft.statuses(name)[at]))
        draft.put(name, at, value, status, step, bank.origins[bank.row(name), at])
    return list(changed)
