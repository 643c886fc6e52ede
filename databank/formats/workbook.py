"""Open an Excel workbook as grids of cells. Every workbook that a user supplies is opened here."""

import io

from python_calamine import CalamineError, CalamineWorkbook

from databank.errors import InputError

# A sheet from A1: rows of equal length, with "" for an empty cell.
Grid = list[list[object]]


def read_workbook(content: bytes, name: str) -> dict[str, Grid]:
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        return {
            sheet: [list(row) for row in workbook.get_sheet_by_name(sheet).to_python(skip_empty_area=False)]
            for sheet in workbook.sheet_names
        }
    except CalamineError as error:
        raise InputError(
            f"this is not a whole Excel workbook; it may be cut short or damaged ({error})", name
        ) from None


def cell_text(cell: object) -> str:
    """Excel stores the code 3110 as the number 3110.0."""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell).strip()


def column_letters(number: int) -> str:
    """1 is A, and 27 is AA."""
    letters = ""
    while number:
        number, remainder = divmod(number - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return letters
