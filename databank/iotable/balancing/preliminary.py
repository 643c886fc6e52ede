"""Fill the cells of the years that have only margins, one year after another, and backwards before the first table."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from adambank.databank.bank import Bank, Draft, Floats
from adambank.databank.errors import FailureError, InputError, listing
from adambank.databank.iotable.balancing.balanced import (
    BalancedTable,
    all_balanced_tables,
    balanced_tables,
    complete_periods,
)
from adambank.databank.iotable.balancing.estimate import MEMORY
from adambank.databank.iotable.balancing.margins import reconcile
from adambank.databank.provenance import Input, Method, Status, Step
from adambank.databank.stale import forget_derived
from adambank.databank.workspace import Workspace


def balance_tables(workspace: Workspace, bank: Bank) -> Bank:
    """A cell that has a figure is held fixed. A margin that has none is free, and becomes the sum of its cells."""
    tables, data = all_balanced_tables(workspace), bank.span.positions(last=bank.last_data)
    if not any(np.isnan(table.layout.values(bank)[data]).any() for table in tables):
        return bank
    draft = bank.edit()
    scaled = [name for table in tables for name in reconcile(workspace, bank, draft, table)]
    for section in workspace.settings.balancing:
        table, *twins = balanced_tables(workspace, section)
        cells = _balance_years(draft, table, data)
        for twin in twins:
            _deflate_years(draft, table, twin, cells)
    return forget_derived(draft.freeze(), scaled, [name for table in tables for name in table.series(draft)])


@contextmanager
def naming(what: str, place: object) -> Iterator[None]:
    """Say which table and year a failure to balance is about."""
    try:
        yield
    except FailureError as error:
        raise FailureError(f"{what} cannot be balanced: {error}", str(place)) from None


def runs_to_fill(complete: Sequence[bool]) -> Iterator[tuple[list[int], list[int]]]:
    """Each run of periods to fill, and the complete periods that lead up to it. Both are in the order of travel."""
    first = list(complete).index(True)
    for order in (range(first, len(complete)), range(len(complete) - 1, -1, -1)):
        history: list[int] = []
        run: list[int] = []
        for at in order:
            if complete[at] and run:
                if order.step > 0:
                    yield history, run
                history, run = [], []
            (history if complete[at] else run).append(at)
        if run:
            yield history, run


def _balance_years(draft: Draft, table: BalancedTable, data: slice) -> Floats:
    cells, margins, estimator = table.layout.values(draft)[data], table.margins(draft), table.estimator
    complete = complete_periods(cells)
    if not complete.any():
        at = int(np.argmin(np.isnan(cells).sum(axis=(1, 2))))
        lacking = listing([name for name, _ in table.cell_inputs(draft, 0, np.isnan(cells[at]))])
        raise InputError(f"no year of {table.name} has all its cells: {draft.span[at]} lacks {lacking}", table.place)
    for history, run in runs_to_fill(complete.tolist()):
        history = history[-MEMORY - 1 :]
        start, weights = estimator.first_start(cells[history]), estimator.weights(cells[history])
        for neighbour, at in zip([history[-1], *run], run, strict=False):
            if not _has_margins(draft, table, at, margins[at]):
                break
            _note_newcomers(draft, table, at, start, margins[at], cells[at])
            with naming(f"the table {table.name} of {draft.span[at]}", table.place):
                start = estimator.next_table(start, margins[at], cells[at], weights)
            method = "weighted GRAS" if len(history) > 1 else "GRAS"
            text = f"the table {table.name} of {draft.span[neighbour]}, balanced to the margins by {method}"
            earlier = dict.fromkeys([neighbour, *history[::-1]])
            _put(
                draft, table, at, start, text, [read for own in earlier for read in table.cell_inputs(draft, own - at)]
            )
            cells[at] = start
    return cells


def _deflate_years(draft: Draft, current: BalancedTable, table: BalancedTable, values: Floats) -> None:
    cells, margins = table.layout.values(draft), table.margins(draft)
    for at, start in enumerate(values):
        if np.isnan(cells[at]).any() and not np.isnan(start).any() and _has_margins(draft, table, at, margins[at]):
            with naming(f"the table {table.name} of {draft.span[at]}", table.place):
                balanced = table.estimator.deflated(start, margins[at], cells[at])
            text = f"the table {current.name}, with each row deflated by its price, balanced to the margins by GRAS"
            _put(draft, table, at, balanced, text, current.cell_inputs(draft, 0))


def _has_margins(draft: Draft, table: BalancedTable, at: int, totals: Floats) -> bool:
    if np.isnan(totals).all():
        draft.note(f"The table {table.name} has no totals in {draft.span[at]}, so it is not balanced from then on")
        return False
    if lacking := dict.fromkeys(np.array(table.margin_names)[np.isnan(totals) & table.shared_margins]):
        message = (
            f"{listing(list(lacking))} in {draft.span[at]}: "
            "a series that is the total of both a row and a column needs a figure"
        )
        raise InputError(f"{message}, or an indicator under [balancing.{table.section}.indicators]", table.place)
    return True


def _note_newcomers(draft: Draft, table: BalancedTable, at: int, start: Floats, totals: Floats, known: Floats) -> None:
    for line in np.flatnonzero(table.estimator.newcomers(start, totals, known)):
        draft.note(
            f"{table.margin_names[line]} is {totals[line]:.6g} in {draft.span[at]}, but has no cells to start from. "
            f"It was spread over the table {table.name} in proportion to the totals of the other side"
        )


def _put(draft: Draft, table: BalancedTable, at: int, cells: Floats, text: str, start: list[Input]) -> None:
    missing = np.array([name in draft and np.isnan(draft[name][at]) for name in table.cell_names])
    free = np.isnan(table.margins(draft)[at])
    margins = [Input(name) for name, unknown in zip(table.margin_names, free, strict=True) if not unknown]
    reads = dict.fromkeys([*margins, *table.cell_inputs(draft, 0, ~missing), *start])
    step = Step(Method.BALANCING, text, table.place, tuple(reads))
    for cell in np.flatnonzero(missing):
        draft.put(table.cell_names[cell], at, cells.flat[cell], Status.BALANCED, step)
    rows, columns = table.estimator.rows, table.estimator.columns
    lines = [*((row, None) for row in rows), *((None, column) for column in columns)]
    for line in np.flatnonzero(free):
        _put_sum(draft, table, at, *lines[line])
    if free.any():
        names = listing([table.margin_names[line] for line in np.flatnonzero(free)])
        draft.note(f"In the table {table.name}, these totals have no figure and are the sums of their cells: {names}")


def _put_sum(draft: Draft, table: BalancedTable, at: int, row: str | None, column: str | None) -> None:
    layout = table.layout
    names = [name for cell, name in layout.cells.items() if (cell[0] == row or cell[1] == column) and name in draft]
    info, expression = layout.info(row, column), " + ".join(names) or "0"
    if info.name not in draft:
        draft.declare(info)
    step = Step(Method.BALANCING, "the sum of its balanced cells", table.place, tuple(map(Input, names)), expression)
    draft.put(info.name, at, sum(draft[name][at] for name in names), Status.BALANCED, step)
