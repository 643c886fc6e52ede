"""A table as its publisher gives it, before any key is applied."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Floats
from adambank.databank.sources.cache import Arrays


class Heading(NamedTuple):
    """A row or a column. `number` is its place in the sheet, from 1. A total has no section."""

    section: str
    code: str
    label: str
    number: int = 0


@dataclass(frozen=True, eq=False)
class PublishedTable:
    """A sheet, or one year of a file that lists cells.

    Such a list has no sheet, and has `lines`: each cell's line, and 0 for a cell that does not exist.
    """

    sheet: str
    year: int
    rows: tuple[Heading, ...]
    columns: tuple[Heading, ...]
    values: Floats
    lines: NDArray[np.int64] | None = None


@lru_cache(maxsize=4096)
def same_code(code: str) -> str:
    """What codes are compared by. Excel drops the leading zero of 01000."""
    return code.lower().lstrip("0") or code[:1]


def pack(tables: Sequence[PublishedTable]) -> Arrays:
    headings = json.dumps([(table.sheet, table.year, table.rows, table.columns) for table in tables])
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
        )
        for index, (sheet, year, rows, columns) in enumerate(json.loads(arrays["headings"].tobytes()))
    ]
