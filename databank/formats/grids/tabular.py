"""Series in the sheets of an Excel workbook."""

from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.formats.block import Block, Reading, with_facts, with_note, with_texts
from adambank.databank.formats.cells.figures import Notation, is_figure
from adambank.databank.formats.cells.labels import TEXTS, label, word
from adambank.databank.formats.excel.workbook import read_workbook
from adambank.databank.formats.grids.grid import NO_PERIODS, read_sheet
from adambank.databank.formats.grids.sheet import Sheet

DATA_SHEET = "Data"  # Gekko's default
DESCRIPTIONS = ("series", *TEXTS)


def _trimmed(row: list[object]) -> list[object]:
    return [cell.strip() if type(cell) is str else float(cell) if type(cell) is int else cell for cell in row]


def read_excel(content: bytes, file: str, reading: Reading) -> list[Block]:
    """The sheet that is asked for, or else Gekko's, or else all that hold series."""
    sheets = {}
    for name, grid in read_workbook(content, file).items():
        rows = (_trimmed(row) for row in grid)
        filled = {number: row for number, row in enumerate(rows, 1) if row.count("") < len(row)}
        sheets[name.strip().lower()] = Sheet(file, name, list(filled.values()), list(filled), Notation(reading.decimal))
    names = [sheet.name for sheet in sheets.values()]
    wanted = (reading.sheet or DATA_SHEET).strip().lower()
    if reading.sheet and wanted not in sheets:
        hint = did_you_mean(wanted, names) or f"; it has {listing(names)}"
        raise InputError(f"there is no sheet called {reading.sheet}{hint}", file)
    lists = [sheet for sheet in sheets.values() if sheet.rows and tuple(map(word, sheet.rows[0])) == DESCRIPTIONS]
    chosen = [sheets[wanted]] if wanted in sheets else [sheet for sheet in sheets.values() if sheet not in lists]
    found = {sheet.name: read_sheet(sheet, reading) for sheet in chosen}
    blocks = [block for own in found.values() for block in own]
    if not blocks:
        raise InputError(NO_PERIODS, file)
    for sheet in (
        sheet for sheet in sheets.values() if sheet.rows and sheet not in lists and not found.get(sheet.name)
    ):
        why = "no periods were found in it" if sheet.name in found else f"only the sheet {chosen[0].name} is read"
        if not reading.sheet and any(is_figure(cell) for cells in sheet.rows for cell in cells):
            blocks = with_note(blocks, f"left out the numbers in the sheet {sheet.name}, as {why}")
        else:
            blocks = with_facts(blocks, f"skipped: the sheet {sheet.name}, as {why}")
    texts = {label(name).lower(): list(map(label, rest)) for sheet in lists for name, *rest in sheet.rows[1:]}
    return [with_texts(block, texts) for block in blocks] if texts else blocks
