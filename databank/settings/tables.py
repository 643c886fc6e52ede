"""The [tables] settings: where a table is read, how it is aggregated, and what its series are called."""

from typing import Literal

from pydantic import Field

from adambank.databank.settings.base import Section


class TableSettings(Section):
    rows: str
    columns: str
    cell: str = "{row}_{column}"
    row_total: str | None = None
    column_total: str | None = None
    description: str = "{row.label} to {column.label}"
    unit: str = ""

    source: str | None = None
    sheets: tuple[str, ...] = ()
    scale: float = Field(default=1.0, gt=0)
    row_keys: dict[str, str | dict[str, str]] = Field(default_factory=dict)
    column_keys: dict[str, str | dict[str, str]] = Field(default_factory=dict)
    total_row: str = "total"
    total_column: str = "total"
    preliminary: Literal["cells", "margins"] = "cells"
    tolerance: float | None = Field(default=None, ge=0)
