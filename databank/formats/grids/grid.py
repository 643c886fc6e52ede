"""Read series from a grid of cells: in rows, in columns or in long form, under titles and above footnotes."""

import re
from dataclasses import replace

from adambank.databank.errors import InputError, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Reading, with_facts, with_note
from adambank.databank.formats.excel.uncalculated import REMEDY, UNCALCULATED
from adambank.databank.formats.grids.cropping import cropped
from adambank.databank.formats.grids.layouts.account import account
from adambank.databank.formats.grids.layouts.across import read_across
from adambank.databank.formats.grids.layouts.axis import find_axis, given_axis
from adambank.databank.formats.grids.layouts.down import read_down
from adambank.databank.formats.grids.layouts.periods import is_named_part
from adambank.databank.formats.grids.sheet import Sheet

NO_PERIODS = "found no figures under or beside periods such as 2020, 2020Q1 or 2020M01"
_UNIT = re.compile(r"(?:units?|enhed):\s*(\w.*)", re.IGNORECASE)  # the second title line of StatBank's workbooks


def read_sheet(sheet: Sheet, reading: Reading) -> list[Block]:
    """Nothing if the sheet has no periods."""
    width = max(map(len, sheet.rows), default=0)
    limits.check_cells(len(sheet.rows) * width, sheet.file)
    rows = [[*row, *[""] * (width - len(row))] if len(row) < width else row for row in sheet.rows]
    sheet = cropped(replace(sheet, rows=rows), reading)
    if sheet.name:
        _refuse_uncalculated(sheet)
    axis = given_axis(sheet, reading.layout) or find_axis(sheet.rows, reading.layout, sheet.where)
    if axis is None:
        return []
    if not axis.across and axis.column in sheet.holding("value", "name"):
        message = f"the periods seem to be in column {sheet.letter(axis.column)}, which `columns` gives another use"
        raise InputError(f"{message}; name the column for period too", sheet.where)
    tables = list(read_across(sheet, axis)) if axis.across else [read_down(sheet, axis)]
    blocks = [block for table in tables for block in table.blocks]
    notes, facts = account(sheet, tables)
    for note in (*notes, *_notes_on_parts(blocks)):
        blocks = with_note(blocks, f"sheet {sheet.name}: {note}" if sheet.name else note)
    blocks = with_facts(blocks, *([f"sheet: {sheet.name}"] if sheet.name else []), *facts)
    titles = (str(next(filter(None, row), "")) for row in sheet.rows[: axis.row])
    unit = next((found[1] for title in titles if (found := _UNIT.fullmatch(title))), "")
    return [_with_unit(block, unit) for block in blocks] if unit else blocks


def _notes_on_parts(blocks: list[Block]) -> list[str]:
    """Quarters or months that became annual series of their own."""
    labels = dict.fromkeys(one.labels[-1] for b in blocks if b.first.per_year == 1 for one in b.headings if one.labels)
    parts = [text for text in labels if is_named_part(text) or re.fullmatch("K[1-4]", text)]
    if len(parts) not in (4, 12):
        return []
    return [
        f"read {listing(parts, 3)} as annual series; to make them the periods of one series, "
        'name their column, as in columns = { month = "A" }, or skip the column of totals beside them'
    ]


def _refuse_uncalculated(sheet: Sheet) -> None:
    for row, cells in enumerate(sheet.rows):
        if UNCALCULATED in cells:
            raise InputError(f"this is {REMEDY}", sheet.place(row, cells.index(UNCALCULATED)))


def _with_unit(block: Block, unit: str) -> Block:
    return replace(block, headings=[heading._replace(unit=heading.unit or unit) for heading in block.headings])
