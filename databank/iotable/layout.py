"""A table in the bank: its rows and columns, and the names of the series that hold its cells and totals."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from adambank.databank.bank import Bank, Draft, Floats
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.formula.statements import Elements
from adambank.databank.formula.syntax.scope import fill_in
from adambank.databank.provenance import SeriesInfo
from adambank.databank.settings.tables import TableSettings
from adambank.databank.workspace import Workspace


@dataclass(frozen=True, eq=False)
class Layout:
    """A cell that has no series in the bank does not exist, and counts as zero."""

    name: str
    rows: Elements
    columns: Elements
    settings: TableSettings
    credit: str = ""

    def _fill(self, template: str, row: str = "", column: str = "") -> str:
        bound = {"row": (row, self.rows.get(row, "")), "column": (column, self.columns.get(column, ""))}
        return fill_in(template, bound)

    @cached_property
    def cells(self) -> dict[tuple[str, str], str]:
        """The series' name for each row and column, row by row."""
        pairs = ((row, column) for row in self.rows for column in self.columns)
        return {pair: self._fill(self.settings.cell, *pair) for pair in pairs}

    @cached_property
    def row_totals(self) -> dict[str, str]:
        """Empty if the table has none."""
        template = self.settings.row_total
        return {row: self._fill(template, row=row) for row in self.rows} if template else {}

    @cached_property
    def column_totals(self) -> dict[str, str]:
        template = self.settings.column_total
        return {column: self._fill(template, column=column) for column in self.columns} if template else {}

    def info(self, row: str | None, column: str | None) -> SeriesInfo:
        """A cell's name and texts. With no row it is the column's total, and with no column the row's."""
        if row and column:
            name, text = self.cells[row, column], self._fill(self.settings.description, row, column)
        elif row:
            name, text = self.row_totals[row], self.rows[row]
        else:
            name, text = self.column_totals[column or ""], self.columns[column or ""]
        return SeriesInfo(name, text[:1].upper() + text[1:], self.settings.unit, self.credit)

    def values(self, bank: Bank | Draft) -> Floats:
        """The cells as an array of periods, rows and columns."""
        zeros = np.zeros(len(bank.span))
        cells = np.array([bank[name] if name in bank else zeros for name in self.cells.values()])
        return cells.T.reshape(len(bank.span), len(self.rows), len(self.columns))


def layout_of(workspace: Workspace, table: str) -> Layout:
    tables = workspace.settings.tables
    if table not in tables:
        raise InputError(f"there is no table {table}{did_you_mean(table, tables)}", workspace.place("tables"))
    return workspace.remember(("layout", table), lambda: _layout(workspace, table))


def layouts(workspace: Workspace) -> list[Layout]:
    return [layout_of(workspace, table) for table in workspace.settings.tables]


def _layout(workspace: Workspace, table: str) -> Layout:
    settings = workspace.settings.tables[table]
    source = workspace.settings.sources.get(settings.source or "")
    rows = workspace.elements(settings.rows, "tables", table, "rows")
    columns = workspace.elements(settings.columns, "tables", table, "columns")
    layout = Layout(table, rows, columns, settings, source.credit if source else "")
    if len({name.lower() for name in layout.cells.values()}) < len(layout.cells):
        message = f"the pattern {settings.cell} gives two cells the same name"
        raise InputError(message, workspace.place("tables", table, "cell"))
    return layout
