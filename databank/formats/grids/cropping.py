"""Cut a sheet down to the user's range, and find the columns that the user has named."""

import re
from collections.abc import Sequence
from dataclasses import replace

from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.formats.block import Reading
from adambank.databank.formats.cells.labels import label
from adambank.databank.formats.grids.choices import Columns, area_of, column_number
from adambank.databank.formats.grids.sheet import Sheet

_HEADING_ROWS = 30


def cropped(sheet: Sheet, reading: Reading) -> Sheet:
    """Without the cells outside the range and the columns to skip, and with what the other named columns hold."""
    if reading.range:
        area = area_of(reading.range)
        rows = [row for row, number in enumerate(sheet.numbers) if number in area.rows]
        sheet = _part(sheet, rows, [c for c in range(sheet.width) if sheet.column_number(c) in area.columns])
    if not reading.columns or not sheet.rows:
        return sheet
    holds = _holdings(sheet, reading.columns)
    kept = [c for c in range(sheet.width) if holds.get(c) != "skip"]
    given = {new: holds[old] for new, old in enumerate(kept) if old in holds}
    return replace(_part(sheet, range(len(sheet.rows)), kept), given=given)


def _part(sheet: Sheet, rows: Sequence[int], columns: Sequence[int]) -> Sheet:
    cut = {sheet.numbers[row]: [sheet.rows[row][c] for c in columns] for row in rows}
    filled = {number: cells for number, cells in cut.items() if any(cell != "" for cell in cells)}
    numbers = [sheet.column_number(c) for c in columns]
    return replace(sheet, rows=list(filled.values()), numbers=list(filled), column_numbers=numbers)


def _holdings(sheet: Sheet, columns: Columns) -> dict[int, str]:
    holds: dict[int, str] = {}
    for what, name in columns:
        for column in _find(sheet, name):
            if holds.setdefault(column, what) != what:
                message = f"`columns` says that column {sheet.letter(column)} holds both {holds[column]} and {what}"
                raise InputError(message, sheet.where)
    return holds


def _find(sheet: Sheet, name: str) -> list[int]:
    """The columns with this heading, or with these letters or this number."""
    top = [[label(cell) for cell in cells] for cells in sheet.rows[:_HEADING_ROWS]]
    wanted = range(0)
    if name.isdecimal():
        wanted = range(int(name), int(name) + 1)
    elif found := re.fullmatch(r"([A-Za-z]{1,3})(?::([A-Za-z]{1,3}))?", name):
        wanted = range(column_number(found[1]), column_number(found[2] or found[1]) + 1)
    placed = [c for c in range(sheet.width) if sheet.column_number(c) in wanted]
    if placed and name.isdecimal():
        return placed
    matches = ([c for c, text in enumerate(texts) if text.lower() == name.lower()] for texts in top)
    headed = next(filter(None, matches), [])
    if headed and placed and headed != placed:
        first, second = sheet.column_number(headed[0]), sheet.column_number(placed[0])
        message = f"{name} is the heading of column {first} and the letter of column {second}"
        raise InputError(f"{message}; write the number in `columns`", sheet.where)
    if not headed and not placed:
        hint = did_you_mean(name, (text for texts in top[:10] for text in texts))
        raise InputError(f"`columns` names {name!r}, but the table has no such column{hint}", sheet.where)
    return headed or placed
