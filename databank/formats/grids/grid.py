"""Read series from a grid of cells: in rows, in columns or in long form, under titles and above footnotes."""

import re
from dataclasses import replace

from adambank.databank.formats import limits
from adambank.databank.formats.block import Block
from adambank.databank.formats.grids.across import read_across
from adambank.databank.formats.grids.axis import find_axis
from adambank.databank.formats.grids.down import read_down
from adambank.databank.formats.grids.sheet import Sheet

_UNIT = re.compile(r"(?:units?|enhed):\s*(\w.*)", re.IGNORECASE)  # the second title line of StatBank's workbooks


def read_sheet(sheet: Sheet, layout: str | None = None) -> list[Block]:
    """Nothing if the sheet has no periods."""
    width = max(map(len, sheet.rows), default=0)
    limits.check_cells(len(sheet.rows) * width, sheet.file)
    rows = [[*row, *[""] * (width - len(row))] if len(row) < width else row for row in sheet.rows]
    sheet = replace(sheet, rows=rows)
    axis = find_axis(rows, layout, f"{sheet.file}, sheet {sheet.name}" if sheet.name else sheet.file)
    if axis is None:
        return []
    blocks = list(read_across(sheet, axis)) if axis.across else read_down(sheet, axis)
    titles = (str(next(filter(None, row), "")) for row in rows[: axis.row])
    unit = next((found[1] for title in titles if (found := _UNIT.fullmatch(title))), "")
    return [_with_unit(block, unit) for block in blocks] if unit else blocks


def _with_unit(block: Block, unit: str) -> Block:
    return replace(block, headings=[heading._replace(unit=heading.unit or unit) for heading in block.headings])
