"""The input-output tables' layouts. The page takes their figures from the vintage's."""

from collections.abc import Mapping

from adambank.databank.bank import Bank
from adambank.databank.iotable.layout import Layout, layouts
from adambank.databank.workspace import Workspace
from adambank.report.figures import Data
from adambank.report.folder import DataFolder


def tables_file(workspace: Workspace, bank: Bank, folder: DataFolder) -> str | None:
    if not workspace.settings.tables:
        return None

    def tables() -> list[Data]:
        return [table for layout in layouts(workspace) if (table := _table(layout, bank))]

    return folder.add_once("tables", [], tables, (workspace.settings.tables, workspace.settings.sets, bank.names))


def _table(layout: Layout, bank: Bank) -> Data | None:
    names = ([layout.cells[row, column] for column in layout.columns] for row in layout.rows)
    cells = [[name if name in bank else None for name in row] for row in names]
    if not any(map(any, cells)):
        return None

    def totals(own: Mapping[str, str], other: Mapping[str, str]) -> list[str] | None:
        """None where only the other side has totals: employed persons and employees, say, do not add up."""
        return None if other and not own else list(own.values())

    return {
        "name": layout.name,
        "unit": layout.settings.unit,
        "rows": list(layout.rows.items()),
        "columns": list(layout.columns.items()),
        "cells": cells,
        "rowTotals": totals(layout.row_totals, layout.column_totals),
        "columnTotals": totals(layout.column_totals, layout.row_totals),
    }
