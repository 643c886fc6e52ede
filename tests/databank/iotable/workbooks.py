"""A made-up economy of three industries, in the layout of Statistics Denmark's workbooks. All its sums hold."""

import io

import numpy as np
import openpyxl

INDUSTRIES = ("01000", "02000", "10120")
PURPOSES = ("011", "041")
FINAL_USES = (3110, 6000)

FILES = {
    "adambank.toml": """
last_final_year = 2001

[sets]
industries = { a = "farming", n = "factories" }

[sources.books]
files = "*.xlsx"
format = "dst-io"
credit = "Made up"

[tables.io]
source = "books"
sheets = ["IO", "CP"]
scale = 0.5
unit = "kroner"
rows = 'X{industries} "output of {}" + [M "imports", Spg "VAT"]'
columns = 'V{industries} "inputs to {}" + [C "consumption", E "exports"]'
row_total = "{row}"
column_total = "{column}"
total_row = "purchases"
preliminary = "margins"
tolerance = 0.01
row_keys.domestic = "X{industries}"
row_keys.imports = { 01000 = "M", 02000 = "M", 10120 = "M" }
row_keys.primary = { vat = "Spg" }
column_keys.industries = "V{industries}"
column_keys.purposes = { 011 = "C", 041 = "C" }
column_keys.final_uses = { 6000 = "E" }
""",
    "mappings/industries.csv": "code,group\n01000,a\n02000,a\n10120,n\n",
}


def sheets(year):
    """Row r and column c of the deliveries, counted from 0, hold 10*(r + 1) + c + (year - 2000)."""
    cells = np.add.outer(10.0 * np.arange(1, 8), np.arange(6)) + year - 2000  # 3 industries, 2 purposes, exports
    inputs, purposes, exports = cells[:, :3], cells[:, 3:5], cells[:, 5]
    uses = np.column_stack([inputs, inputs.sum(1), purposes.sum(1), exports, cells.sum(1)])
    labels = [*INDUSTRIES, "Total Input", "Households", "Exports", "Total"]
    io_sheet = _sheet(year, labels, [*INDUSTRIES, None, *FINAL_USES, None], uses)
    cp_sheet = _sheet(year, PURPOSES, PURPOSES, purposes)
    employment = [
        ["Employment"],
        [None, year, "Employment, incl. leave of absence"],
        ["Industries", None, "Self employed", "Employees", "Total"],
        *([code, "An industry", 1.0, 4.0, 5.0] for code in INDUSTRIES),
        [None, "Total", 3.0, 12.0, 15.0],
    ]
    return {"IO": io_sheet, "DIO": io_sheet, "CP": cp_sheet, "DCP": cp_sheet, "Employment": employment}


def _sheet(year, labels, codes, values):
    rows = values.tolist()
    return [
        ["A table"],
        [None, year, *labels],
        ["From/To", None, *codes],
        ["Danish production"],
        *([code, "An industry", *row] for code, row in zip(INDUSTRIES, rows[:3], strict=True)),
        ["Imports"],
        *([code, "An industry", *row] for code, row in zip(INDUSTRIES, rows[3:6], strict=True)),
        ["Primary Factors"],
        ["VAT", None, *rows[6]],
        ["Input, purchasers prices", None, *values.sum(0).tolist()],
    ]


def workbook(year, change=lambda book: None):
    book = openpyxl.Workbook()
    for name, rows in sheets(year).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(book)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def files(*years):
    return FILES | {f"sources/io{year}.xlsx": workbook(year) for year in years}
