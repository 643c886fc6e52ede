"""Read tables from a CSV file that lists cells: row, column, value and, unless a setting gives it, year."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from adambank.databank.errors import InputError
from adambank.databank.formats.records import Record, read_records
from adambank.databank.formats.text import decode
from adambank.databank.iotable.publications.published import Heading, PublishedTable, same_code
from adambank.databank.periods import Frequency


def read_cell_list(content: bytes, name: str, year: int | None) -> list[PublishedTable]:
    """A cell that is not listed does not exist. One that is listed with no value exists, and is missing."""
    by_year: dict[int, list[Record]] = defaultdict(list)
    for record in read_records(decode(content, name), name, ("row", "column", "value"), ("year",)):
        if not record["row"] or not record["column"]:
            raise InputError("the cell needs both a row and a column", record.place)
        by_year[_year(record, year)].append(record)
    return [_table(year, records) for year, records in by_year.items()]


def _year(record: Record, otherwise: int | None) -> int:
    if not record["year"]:
        if otherwise is None:
            raise InputError("the cell has no year; add a column `year`, or set the source's `year`", record.place)
        return otherwise
    period = record.period("year")
    if period is None or period.frequency != Frequency.ANNUAL:
        raise InputError(f"{record['year']!r} is not a year", record.place)
    return period.year


def _table(year: int, records: Sequence[Record]) -> PublishedTable:
    rows, columns = (_positions(records, side) for side in ("row", "column"))
    values, lines = np.zeros((len(rows), len(columns))), np.zeros((len(rows), len(columns)), np.int64)
    for record in records:
        at = rows[same_code(record["row"])][0], columns[same_code(record["column"])][0]
        if lines[at]:
            raise InputError(f"the cell {record['row']}, {record['column']} is also on line {lines[at]}", record.place)
        values[at], lines[at] = record.number("value"), record.place.line or 0
    row_headings, column_headings = (tuple(heading for _, heading in side.values()) for side in (rows, columns))
    return PublishedTable("", year, row_headings, column_headings, values, lines)


def _positions(records: Sequence[Record], side: str) -> dict[str, tuple[int, Heading]]:
    """The rows or the columns in order of appearance. 01 and 1 are one code."""
    found: dict[str, tuple[int, Heading]] = {}
    for code in dict.fromkeys(record[side].lower() for record in records):
        found.setdefault(same_code(code), (len(found), Heading("", code, code)))
    return found
