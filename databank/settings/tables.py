"""The [tables] settings: where a table is read, how it is aggregated, and what its series are called."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from adambank.databank.settings.base import Section


def _by_section(keys: Any) -> Any:
    """A matrix and most lists have no sections, so their key stands alone: "X{industries}", or { 01 = "Xa" }."""
    groups = isinstance(keys, dict) and keys and all(isinstance(one, str) and "{" not in one for one in keys.values())
    return {"": keys} if groups or isinstance(keys, str) else keys


_Keys = Annotated[dict[str, str | dict[str, str]], BeforeValidator(_by_section)]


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
    row_keys: _Keys = Field(default_factory=dict)
    column_keys: _Keys = Field(default_factory=dict)
    total_row: str = "total"
    total_column: str = "total"
    preliminary: Literal["cells", "margins"] = "cells"
    tolerance: float | None = Field(default=None, ge=0)
