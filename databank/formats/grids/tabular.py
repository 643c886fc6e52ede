"""Series in CSV, .prn and Excel files."""

import contextlib
import itertools
import re

from adambank.databank.errors import InputError, Place, did_you_mean, listing
from adambank.databank.formats.block import Block, Reading, with_texts
from adambank.databank.formats.dates import is_period
from adambank.databank.formats.excel.uncalculated import REMEDY, UNCALCULATED
from adambank.databank.formats.excel.workbook import read_workbook
from adambank.databank.formats.figures import Notation, is_figure
from adambank.databank.formats.grids.delimited import (
    IMPLIED_DECIMAL,
    SEPARATORS,
    Row,
    check_size,
    check_words,
    declared_separator,
    split_rows,
)
from adambank.databank.formats.grids.grid import read_sheet
from adambank.databank.formats.grids.sheet import Sheet
from adambank.databank.formats.labels import TEXTS, label, word
from adambank.databank.formats.text import decode

DATA_SHEET = "Data"  # Gekko's default
DESCRIPTIONS = ("series", *TEXTS)
_LINES_JUDGED = 100
_NO_PERIODS = "found no figures under or beside periods such as 2020, 2020Q1 or 2020M01"


def read_csv(content: bytes, file: str, reading: Reading) -> list[Block]:
    check_size(content, file)
    if not any(content.count(mark.encode()) > content.count(b"\n") / 2 for mark in SEPARATORS):
        check_words(content, file)  # so blanks must separate the cells
    text = decode(content, file, reading.encoding)
    if not text.strip():
        raise InputError("the file is empty", file)
    separator = declared_separator(text) or _separator(text, file)
    rows = list(split_rows(text, separator, file))
    if not text.endswith("\n"):
        _refuse_cut(rows, file)
    notation = Notation(reading.decimal, IMPLIED_DECIMAL.get(separator))
    sheet = Sheet(file, "", [row.cells for row in rows], [row.number for row in rows], notation)
    if blocks := read_sheet(sheet, reading.layout):
        return blocks
    raise InputError(_NO_PERIODS, file)


def _separator(text: str, file: str) -> str:
    """The one that leaves the most periods and figures whole."""
    lines = (found[0] for found in itertools.islice(re.finditer(r"[^\n]+", text), _LINES_JUDGED))
    sample = "\n".join(line[:100_000] if '"' in line else line[:500] for line in lines)

    def score(separator: str) -> int:
        count = 0
        if separator in sample:
            with contextlib.suppress(InputError):  # the sample may end inside quotes
                for _, cells in split_rows(sample, separator, file):
                    count += sum(is_figure(cell) or is_period(cell) for cell in cells[:12]) if len(cells) > 1 else 0
        return count

    scores = {separator: score(separator) for separator in SEPARATORS}
    best = max(scores, key=lambda separator: scores[separator])
    # Blanks also stand after separators and inside labels, so they must win clearly.
    return " " if (best == "," or not scores[best]) and score(" ") > 2 * scores[best] else best


def _refuse_cut(rows: list[Row], file: str) -> None:
    """A last line with no end, and fewer cells than the lines above it, is a download that stopped."""
    if len(rows) > 1 and any(map(is_figure, rows[-1].cells[1:])):
        widths = {len(row.cells) for row in rows[-6:-1]}
        if len(widths) == 1 and len(rows[-1].cells) < widths.pop() and not rows[-1].cells[0].count(":"):
            raise InputError(
                "the file stops in the middle of this line; it may be cut short", Place(file, rows[-1].number)
            )


def _trimmed(row: list[object]) -> list[object]:
    return [cell.strip() if type(cell) is str else float(cell) if type(cell) is int else cell for cell in row]


def _refuse_uncalculated(sheet: Sheet) -> None:
    for row, cells in enumerate(sheet.rows):
        if UNCALCULATED in cells:
            raise InputError(f"this is {REMEDY}", sheet.place(row, cells.index(UNCALCULATED)))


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
    for sheet in chosen:
        _refuse_uncalculated(sheet)
    blocks = [block for sheet in chosen for block in read_sheet(sheet, reading.layout)]
    if not blocks:
        raise InputError(_NO_PERIODS, file)
    texts = {label(name).lower(): list(map(label, rest)) for sheet in lists for name, *rest in sheet.rows[1:]}
    return [with_texts(block, texts) for block in blocks] if texts else blocks
