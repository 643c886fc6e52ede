"""What the readers of agencies' tables share: a file's rows, its periods, and the way from cells to blocks."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats.agencies.flags import read_flag
from adambank.databank.formats.block import Block, Heading, Observations, Reading, cell_place, gather, with_note
from adambank.databank.formats.cells.dates import Time, time_of
from adambank.databank.formats.cells.figures import Notation, read_figures
from adambank.databank.formats.excel.workbook import Grid, cell_text, read_workbook
from adambank.databank.formats.grids.delimited import Row, check_size, declared_separator, split_rows
from adambank.databank.formats.text import decode

_PER_YEAR = {"A": 1, "S": 2, "H": 2, "Q": 4, "M": 12}
_DATE = re.compile(r"(\d{4})-(0[1-9]|1[0-2])(-\d\d([T ].*)?)?")
_DAY_OR_WEEK = re.compile(r"\d{4}(-\d\d-\d\d.*|-?[WD]\d+|M\d\dD\d\d)|\d\d? \w{3} \d{4}")


def text_rows(content: bytes, file: str, reading: Reading) -> list[Row]:
    check_size(content, file)
    text = decode(content, file, reading.encoding)
    separator = reading.separator or separator_in(text)
    return list(split_rows(text[text.index("\n") :] if declared_separator(text) else text, separator, file))


def separator_in(text: str) -> str:
    """The one that the text declares, or that is most common outside quotes in its first lines."""
    start = re.sub(r'"[^"]*"|\[.*?\]', "", text.lstrip()[:200_000]).split("\n")[:5]
    heading = max(start, key=lambda line: len(re.findall("[,;\t]", re.sub(r"\d,\d", "", line))))
    return declared_separator(text) or ("\t" if "\t" in heading else max(",;", key=heading.count))


def sheet_rows(grid: Grid) -> list[Row]:
    """The rows that hold something, as text. A number is spelled so that it reads back exactly."""
    rows = (Row(number, [_text(cell) for cell in cells]) for number, cells in enumerate(grid, 1))
    return [row for row in rows if any(row.cells)]


def _text(cell: object) -> str:
    """The exponent keeps 1.234 from being taken for a thousand."""
    return f"{cell:.17e}" if isinstance(cell, float) and not cell.is_integer() else cell_text(cell)


def table_rows(content: bytes, file: str, reading: Reading, titles: Sequence[str]) -> tuple[list[Row], str]:
    """The rows of a text file, or those of the first sheet that has one of the titles, with that sheet's name."""
    if not content.startswith(b"PK"):
        return text_rows(content, file, reading), ""
    for name, grid in read_workbook(content, file).items():
        is_wanted = name.strip().lower() == (reading.sheet or name).strip().lower()
        if is_wanted and any(title in cells for cells in grid[:5] for title in titles):
            return sheet_rows(grid), name
    where = f"the sheet {reading.sheet}" if reading.sheet else "any sheet"
    raise InputError(f"found no heading {titles[0]} at the top of {where}", file)


def whole(row: Row, width: int, file: str) -> list[str]:
    """The row's cells, which must be as many as the heading has."""
    if len(row.cells) < width or any(row.cells[width:]):
        message = f"this line has {len(row.cells)} cells, but the heading has {width}; it may be cut short or damaged"
        raise InputError(message, Place(file, row.number))
    return row.cells


def titles_of(row: Row) -> list[str]:
    """A heading without the empty cells at its end."""
    return row.cells[: max(column for column, cell in enumerate(row.cells) if cell) + 1]


@lru_cache(maxsize=4096)
def _time(period: str, frequency: str) -> Time | None:
    """Where the frequency is stated, a date stands for the period that holds it."""
    if (per_year := _PER_YEAR.get(frequency)) and (date := _DATE.fullmatch(period)):
        return Time(per_year, int(date[1]) * per_year + (int(date[2]) - 1) * per_year // 12)
    return time_of(period.removesuffix("-A1"))


@dataclass
class Collector:
    """Takes figures one by one, as the file spells them. `decimal` is the mark that the format implies."""

    file: str
    reading: Reading
    decimal: str | None = "."
    sheet: str = ""
    _headings: list[Heading] = field(default_factory=list)
    _numbers: dict[tuple[str, ...], int] = field(default_factory=dict)
    _times: dict[Time, int] = field(default_factory=dict)
    _cells: list[str] = field(default_factory=list)
    _facts: list[int] = field(default_factory=list)  # for each cell: series, period, line, column and status
    _breaks: dict[int, list[Time]] = field(default_factory=lambda: defaultdict(list))
    _too_short: set[int] = field(default_factory=set)

    def series(self, heading: Heading, line: int = 0) -> int:
        """The number of the series that has these codes or labels. It must keep to one unit."""
        number = self._numbers.setdefault(heading.codes or heading.labels, len(self._headings))
        if number == len(self._headings):
            self._headings.append(heading)
        elif not (first := self._headings[number]).unit:
            self._headings[number] = first._replace(unit=heading.unit)
        elif heading.unit not in ("", first.unit):
            message = f"{first} has the unit {heading.unit} here, but {first.unit} above"
            raise InputError(message, cell_place(self.file, self.sheet, line, 1))
        return number

    def add(
        self, series: int, period: str | Time, cell: str, at: tuple[int, int], flag: str = "", frequency: str = ""
    ) -> None:
        """`at` is the line, and the column counted from 0. `frequency` is SDMX's letter, where the file has one."""
        time = period if isinstance(period, Time) else _time(period, frequency)
        if time is None:
            if not _DAY_OR_WEEK.fullmatch(str(period)):
                message = f"{period!r} is not a year, half-year, quarter or month"
                raise InputError(message, cell_place(self.file, self.sheet, at[0], at[1] + 1))
            self._too_short.add(series)
            return
        status, is_break = read_flag(flag)
        if is_break:
            self._breaks[series].append(time)
        self._cells.append(cell)
        self._facts += series, self._times.setdefault(time, len(self._times)), at[0], at[1] + 1, status

    def blocks(self) -> list[Block]:
        if not self._cells:
            why = "only daily or weekly figures, which cannot be read" if self._too_short else "no figures"
            raise InputError(f"the file holds {why}", self.file)
        series, periods, lines, columns, status = np.array(self._facts, np.int64).reshape(-1, 5).T
        values = read_figures(
            self._cells,
            Notation(self.reading.decimal, self.decimal),
            lambda index: cell_place(self.file, self.sheet, int(lines[index]), int(columns[index])),
        )
        kept, series = np.unique(series, return_inverse=True)
        headings = [with_breaks(self._headings[number], self._breaks.get(number, ())) for number in kept.tolist()]
        found = Observations(values, series, periods, lines, columns, status.astype(np.uint8))
        blocks = gather(headings, list(self._times), found, self.file, self.sheet)
        left_out = [self._headings[number].name("") for number in sorted(self._too_short)]
        return with_note(blocks, f"left out the daily or weekly series {listing(left_out)}") if left_out else blocks


def with_breaks(heading: Heading, times: Sequence[Time]) -> Heading:
    return heading._replace(breaks=tuple(map(str, sorted(set(times))))) if times else heading
