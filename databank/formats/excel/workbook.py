"""Open an Excel workbook as grids of cells. Every workbook that a user supplies is opened here."""

import io
from typing import cast

from adambank.databank.errors import AdambankError, InputError
from adambank.databank.formats import limits

# A sheet from A1: rows of equal length, with "" for an empty cell.
Grid = list[list[object]]
OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def read_workbook(content: bytes, name: str) -> dict[str, Grid]:
    from python_calamine import CalamineWorkbook

    from adambank.databank.formats.excel.extent import check_extent
    from adambank.databank.formats.excel.uncalculated import mark_uncalculated

    limits.check_file_size(len(content), name)
    if not content.startswith(OLD_EXCEL):
        check_extent(content, name)
        content = mark_uncalculated(content, name)
    elif "EncryptedPackage".encode("utf-16-le") in content:
        raise InputError("the workbook has a password; save a copy without one", name)
    grids, cells = {}, 0
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for title in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(title)
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1) if sheet.end else 0
            limits.check_cells(cells, name)
            grids[title] = cast(Grid, sheet.to_python(skip_empty_area=False))
    except (AdambankError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # a panic in the parser is no Exception
        message = f"this is not a whole Excel workbook; it may be cut short or damaged ({error})"
        raise InputError(message, name) from None
    return grids


def cell_text(cell: object) -> str:
    """With single blanks between its words. Excel stores the code 3110 as the number 3110.0."""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else " ".join(str(cell).split())


def column_letters(number: int) -> str:
    """1 is A, and 27 is AA."""
    letters = ""
    while number:
        number, remainder = divmod(number - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return letters
