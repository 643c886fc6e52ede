"""Workbooks from Eurostat's data browser.

A sheet has four parts with an empty row between them: the download, the dimensions that have one value, the table and
the legend. A column with no heading holds the flags of the column before it.
"""

import itertools
import re
from collections.abc import Sequence
from dataclasses import replace

from adambank.databank.errors import InputError
from adambank.databank.formats.agencies.collector import Collector, sheet_rows
from adambank.databank.formats.agencies.flags import stated_unit
from adambank.databank.formats.block import Block, Heading, Reading, cell_place, with_note
from adambank.databank.formats.cells.dates import time_of
from adambank.databank.formats.cells.figures import is_figure
from adambank.databank.formats.excel.workbook import read_workbook
from adambank.databank.formats.grids.delimited import Row
from adambank.databank.formats.grids.tabular import DATA_SHEET, read_excel

_DOWNLOAD = re.compile(r"Data extracted on \d\d/|.*\[ESTAT\]")
_ABOUT = ("summary", "structure", "flags", "sommaire", "übersicht", "struktur")
_TITLE = re.compile(r"(TIME(?:_PERIOD)?)|(\w+) \((\w+)\)")
_LABEL_AND_CODE = re.compile(r"(.*) \[(\S+)\]")
# A dimension's name, and the label and the code of one of its values. The code may be empty.
_Value = tuple[str, str, str]


def read_eurostat_workbook(content: bytes, file: str, reading: Reading) -> list[Block]:
    """Sheets that the user has added are read like any other workbook's."""
    sheets = {name: sheet_rows(grid) for name, grid in read_workbook(content, file).items()}
    sheets = {name: rows for name, rows in sheets.items() if rows and name.lower() not in _ABOUT}
    own = {name: rows for name, rows in sheets.items() if _DOWNLOAD.match(rows[0].cells[0]) and rows[0].number == 1}
    wanted = [name for name in sheets if name.strip().lower() == (reading.sheet or DATA_SHEET).strip().lower()]
    if not own or (reading.sheet and not wanted):
        return read_excel(content, file, reading)
    blocks, notes = [], []
    for name in wanted or sheets:
        if name in own:
            blocks += _sheet(own[name], Collector(file, reading, sheet=name))
            continue
        try:
            blocks += read_excel(content, file, replace(reading, sheet=name))
        except InputError as error:
            if wanted:
                raise
            notes.append(f"left out the sheet {name} ({error})")
    return with_note(blocks, "; ".join(notes)) if notes else blocks


def _sheet(rows: Sequence[Row], collector: Collector) -> list[Block]:
    runs = itertools.groupby(enumerate(rows), lambda pair: pair[1].number - pair[0])
    parts = [[row for _, row in run] for _, run in runs][1:]
    fixed = parts.pop(0) if len(parts) > 1 and all(not "".join(row.cells[1:2]) for row in parts[0]) else []
    for row in (row for part in parts[1:] for row in part if any(map(is_figure, row.cells[1:]))):
        raise InputError(
            "there are figures below the table", cell_place(collector.file, collector.sheet, row.number, 1)
        )
    table = parts[0] if parts else []
    # The row that names the stub's dimensions ends the heading.
    top = next((at for at, row in enumerate(table) if at and all(map(_TITLE.fullmatch, filter(None, row.cells)))), 0)
    titles = list(filter(None, table[top].cells)) if top else [""]
    heads, constant = table[: top or 1], [_fixed(row) for row in fixed]
    columns = _columns(heads, len(titles))
    for row in table[top + 1 :]:
        stub = _values(list(zip(titles, row.cells, strict=False)))
        for column in range(len(titles), len(row.cells)):
            if column in columns:
                flag = "" if column + 1 in columns else "".join(row.cells[column + 1 : column + 2])
                period, heading = _series(constant, [*stub, *columns[column]], collector, row.number)
                collector.add(collector.series(heading), period, row.cells[column], (row.number, column), flag)
            elif is_figure(row.cells[column]):
                place = cell_place(collector.file, collector.sheet, row.number, column + 1)
                raise InputError("this figure stands under no heading", place)
    return collector.blocks()


def _fixed(row: Row) -> _Value:
    name, text = row.cells[0], next(filter(None, row.cells[1:]), "")
    found = _LABEL_AND_CODE.fullmatch(text)
    return (name, found[1], found[2]) if found else (name, text, "")


def _columns(heads: Sequence[Row], first: int) -> dict[int, list[_Value]]:
    """What heads each column of figures. In the upper rows, a label holds until the next."""
    columns, texts = {}, [""] * len(heads)
    for column in range(first, len(heads[-1].cells) if heads else 0):
        texts = [row.cells[column] or text for row, text in zip(heads, texts, strict=True)]
        if heads[-1].cells[column]:
            columns[column] = _values([(row.cells[0], text) for row, text in zip(heads, texts, strict=True)])
    return columns


def _values(cells: Sequence[tuple[str, str]]) -> list[_Value]:
    """Joins `GEO (Codes)` with `GEO (Labels)`."""
    texts: dict[str, dict[bool, str]] = {}
    for title, text in cells:
        found = _TITLE.fullmatch(title)
        name, is_code = (found[1] or found[2], found[3] == "Codes") if found else (title, False)
        texts.setdefault(name, {})[is_code] = text
    return [(name, own.get(False) or own.get(True, ""), own.get(True, "")) for name, own in texts.items()]


def _series(fixed: list[_Value], varying: list[_Value], collector: Collector, line: int) -> tuple[str, Heading]:
    """A cell's period and series. All dimensions name the series, so that a download with more sheets keeps it."""
    values = [*fixed, *varying]
    dated = [value for value in values if time_of(value[1])]
    time = next((value for value in values if value[0].upper() in ("TIME", "TIME_PERIOD")), dated[0] if dated else None)
    if time is None:
        raise InputError("this row has no period", cell_place(collector.file, collector.sheet, line, 1))
    values.remove(time)
    unit = next((label for name, label, _ in values if re.match(r"unit|maßeinheit", name, re.IGNORECASE)), "")
    aliases = tuple(text for value in varying if value is not time for text in (value[2], value[1]) if text)
    labels, codes = tuple(label for _, label, _ in values), tuple(code or label for _, label, code in values)
    return time[1], Heading(labels, codes, "", stated_unit(unit), "Eurostat", aliases)
