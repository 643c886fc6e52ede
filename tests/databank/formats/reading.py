"""Read a file's content in a test, as {name: {period: figure}}."""

import io
import math

import openpyxl

from adambank.databank.formats.block import Reading
from adambank.databank.formats.files import read_blocks
from adambank.databank.formats.naming import bank_of


def bank_from(content, file="f.csv", frequency=None, aggregate=None, **reading):
    content = content.encode() if isinstance(content, str) else content
    return bank_of(read_blocks(content, file, Reading(**reading)), file, frequency, aggregate)[0]


def figures_of(bank):
    return {
        name: {str(period): figure for period, figure in zip(bank.span, row, strict=True) if not math.isnan(figure)}
        for name, row in zip(bank.names, bank.values.tolist(), strict=True)
    }


def figures(content, file="f.csv", **options):
    return figures_of(bank_from(content, file, **options))


def workbook(**sheets):
    """An .xlsx file made by another library than the one that the product writes with."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
