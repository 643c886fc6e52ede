"""Read tables from a CSV file that lists cells: row, column, value and, unless a setting gives it, year."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from databank.errors import InputError
from databank.formats.records import Record, read_records
from databank.formats.text import decode
from databank.iotable.published import Heading, PublishedTable
from databank.periods import Period


def read_cell_list(content: bytes, name: str, year: int | None) -> list[PublishedTable]:
    """A cell that is not listed does not exist. One that is listed with no value exists, and is missing."""
    by_year: dict[int, list[Record]] = defaultdict(list)
    for record in read_records(decode(content, name), name, ("row", "column", "value")):
        period = Period.match(record["year"] or str(year))
        if period is None:
            raise InputError("the cell has no year; add a column `year`, or set the source's `year`", record.place)
        by_year[period.year].append(record)
    return [_table(year, records) for year, records in by_year.items()]


def _table(year: int, records: Sequence[Record]) -> PublishedTable:
    rows, columns = (list(dict.fromkeys(record[side].lower() for record in records)) for side in ("row", "column"))
    values, lines = np.zeros((len(rows), len(columns))), np.zeros((len(rows), len(columns)), np.int64)
    for record in records:
        at = rows.index(record["row"].lower()), columns.index(record["column"].lower())
        if lines[at]:
            raise InputError(f"the cell {record['row']}, {record['column']} is also on line {lines[at]}", record.place)
        values[at], lines[at] = record.number("value"), record.place.line or 0
    row_headings, column_headings = (tuple(Heading("", code, code) for code in codes) for codes in (rows, columns))
    return PublishedTable("", year, row_headings, column_headings, values, lines)
