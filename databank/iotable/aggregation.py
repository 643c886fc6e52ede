"""Aggregate the published tables by their keys, into one series for each cell and each total."""

from collections.abc import Iterator, Sequence

import numpy as np

from adambank.databank.bank import Bank, Draft
from adambank.databank.errors import listing
from adambank.databank.iotable.detail import TOTAL, DetailedTable, Line, detailed_tables
from adambank.databank.iotable.layout import Layout, layouts
from adambank.databank.periods import Period
from adambank.databank.provenance import Method, Origin, Status, Step
from adambank.databank.workspace import Workspace


def aggregate_tables(workspace: Workspace, bank: Bank) -> Bank:
    """A figure that the bank already has is kept: an output that is both a row's and a column's total, say."""
    draft = bank.edit()
    for layout in layouts(workspace):
        tables = [table for table in detailed_tables(workspace, layout.name) if Period.of(table.year) in bank.span]
        for alike in _alike(tables):
            _put(draft, layout, alike, bank.last_final, workspace)
    return draft.freeze()


def _alike(tables: Sequence[DetailedTable]) -> Iterator[list[DetailedTable]]:
    """Years that are laid out alike, as they mostly all are, are summed together."""
    kinds: dict[object, list[DetailedTable]] = {}
    for table in tables:
        lines = tuple((line.code, line.group) for line in (*table.rows, *table.columns))
        kinds.setdefault((lines, table.numbers.tobytes(), table.sheets, table.letters), []).append(table)
    yield from kinds.values()


def members(lines: Sequence[Line]) -> dict[str, list[int]]:
    """The positions of the rows or columns in each group."""
    groups: dict[str, list[int]] = {}
    for index, line in enumerate(lines):
        groups.setdefault(line.group, []).append(index)
    return groups


def _parts(layout: Layout, table: DetailedTable) -> Iterator[tuple[str | None, str | None, list[int], list[int]]]:
    """Each total and each cell, with the published rows and columns that it is the sum of."""
    rows, columns = members(table.rows), members(table.columns)
    yield from ((row, None, rows[row], [TOTAL]) for row in layout.row_totals if row in rows)
    yield from ((None, column, [TOTAL], columns[column]) for column in layout.column_totals if column in columns)
    for row, column in layout.cells:
        if row in rows and column in columns:
            yield row, column, rows[row], columns[column]


def _put(
    draft: Draft, layout: Layout, tables: Sequence[DetailedTable], last_final: Period, workspace: Workspace
) -> None:
    first, place = tables[0], workspace.place("tables", layout.name)
    values = np.array([table.values for table in tables])
    positions = np.array([draft.span.position(Period.of(table.year)) for table in tables])
    final = np.array([table.year <= last_final.year for table in tables])
    status = np.where(final, Status.FINAL, Status.PRELIMINARY).astype(np.uint8)
    for row, column, rows, columns in _parts(layout, first):
        if not first.numbers[np.ix_(rows, columns)].any():
            continue
        info = layout.info(row, column)
        if info.name not in draft:
            draft.declare(info)
        taken = np.isnan(draft[info.name][positions])
        if row and column and layout.settings.preliminary == "margins":
            taken &= final
        _, sheet, cells = first.origin(rows, columns)
        origins = np.fromiter((Origin(table.file, sheet, cells) for table in tables), object)
        sums = values[:, rows][:, :, columns].sum(axis=(1, 2))
        step = _step(first, rows, columns, layout.settings.scale)
        draft.put(info.name, positions[taken], sums[taken], status[taken], Step(*step, place), origins[taken])


def _step(table: DetailedTable, rows: Sequence[int], columns: Sequence[int], scale: float) -> tuple[Method, str]:
    def named(side: str, lines: Sequence[Line], indices: Sequence[int]) -> str:
        if indices == [TOTAL]:
            return f"the {side} of totals"
        return f"{side}{'s' if len(indices) > 1 else ''} {listing([lines[index].code for index in indices], 4)}"

    text = f"{named('row', table.rows, rows)} in {named('column', table.columns, columns)}"
    text += "" if scale == 1 else f", times {scale:g}"
    return (Method.SOURCE, text) if len(rows) == len(columns) == 1 else (Method.AGGREGATION, f"sum of {text}")
