"""A table as its publisher gives it, before any key is applied."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError
from adambank.databank.formats.excel.workbook import column_letters
from adambank.databank.sources.cache import Arrays

LEFT_OUT = -1  # in place of a line: StatBank leaves a cell of 0 out of its lists


class Heading(NamedTuple):
    """A row or a column. `number` is its place in the sheet, from 1. A total has no section."""

    section: str
    code: str
    label: str
    number: int = 0

    def __str__(self) -> str:
        return f"{self.section} {self.code}".strip()


@dataclass(frozen=True, eq=False)
class PublishedTable:
    """A sheet, or one year of a file that lists cells.

    Such a list has `lines`: each cell's line, and 0 for a cell that does not exist. `unit` is that of the values, where
    the file states one. A `coded` table has neither lines nor a sheet's addresses, so its cells are cited by code.
    """

    sheet: str
    year: int
    rows: tuple[Heading, ...]
    columns: tuple[Heading, ...]
    values: Floats
    lines: NDArray[np.int64] | None = None
    unit: str = ""
    coded: bool = False

    def cell(self, row: int, column: int) -> str:
        """What a message calls a cell of a sheet."""
        down, across = self.rows[row], self.columns[column]
        return f"{down} to {across}" if self.coded else f"{column_letters(across.number)}{down.number}"


def has_figures(table: PublishedTable) -> bool:
    """StatBank gives nothing but zeros for a year that a table does not hold."""
    return bool(np.nan_to_num(table.values).any())


def refuse_repeats(rows: Sequence[Heading], columns: Sequence[Heading], where: str) -> None:
    for kind, headings in (("rows", rows), ("columns", columns)):
        seen: dict[tuple[str, str], Heading] = {}
        for heading in headings:
            first = seen.setdefault((heading.section, same_code(heading.code)), heading)
            if first is not heading:
                raise InputError(f"{kind} {first.number} and {heading.number} both have the code {heading.code}", where)


@lru_cache(maxsize=4096)
def same_code(code: str) -> str:
    """What codes are compared by. Excel drops the leading zero of 01000."""
    return code.lower().lstrip("0") or code[:1]


def pack(tables: Sequence[PublishedTable]) -> Arrays:
    headings = json.dumps([(one.sheet, one.year, one.rows, one.columns, one.unit, one.coded) for one in tables])
    arrays: Arrays = {"headings": np.frombuffer(headings.encode(), np.uint8)}
    for index, table in enumerate(tables):
        arrays[f"values{index}"] = table.values
        if table.lines is not None:
            arrays[f"lines{index}"] = table.lines
    return arrays


def unpack(arrays: Arrays) -> list[PublishedTable]:
    return [
        PublishedTable(
            sheet,
            year,
            tuple(map(Heading._make, rows)),
            tuple(map(Heading._make, columns)),
            arrays[f"values{index}"],
            arrays.get(f"lines{index}"),
            unit,
            coded,
        )
        for index, (sheet, year, rows, columns, unit, coded) in enumerate(json.loads(arrays["headings"].tobytes()))
    ]
