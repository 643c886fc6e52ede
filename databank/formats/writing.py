"""Write a bank as CSV, .prn or an Excel workbook."""

import csv
import io
import math
import re
from dataclasses import astuple

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formats.text import spreadsheet_text

_EXCEL_COLUMNS = 16_384


def write_csv(bank: Bank) -> bytes:
    """A row a period, at full precision."""
    header = io.StringIO()
    csv.writer(header, lineterminator="").writerow(["period", *map(spreadsheet_text, bank.names)])
    lines = [header.getvalue().encode()]
    for period, figures in zip(bank.span, bank.values.T, strict=True):
        line = ",".join([str(period), *map(repr, figures.tolist())])
        for missing in ("nan", "-inf", "inf"):
            line = line.replace(missing, "")
        lines.append(line.encode())
    return b"\n".join([*lines, b""])


def _gekko_periods(bank: Bank) -> list[str]:
    return [str(period).lower().replace("m0", "m") for period in bank.span]


def _gekko_rows(bank: Bank, missing: str) -> list[list[str]]:
    return [
        [spreadsheet_text(name), *(repr(figure) if math.isfinite(figure) else missing for figure in figures)]
        for name, figures in zip(bank.names, bank.values.tolist(), strict=True)
    ]


def write_gekko_csv(bank: Bank) -> bytes:
    """A row a series, between semicolons."""
    text = "".join(";".join(row) + "\r\n" for row in (["", *_gekko_periods(bank)], *_gekko_rows(bank, "#N/A")))
    return re.sub(r"(\.\d{3})(?=[;\r])", r"\g<1>0", text).encode()  # 1.2340 cannot be taken for a thousand


def write_prn(bank: Bank) -> bytes:
    rows = (["name", *_gekko_periods(bank)], *_gekko_rows(bank, "1.0e+15"))
    return "".join(" ".join(cell.ljust(19) for cell in row).rstrip() + "\r\n" for row in rows).encode()


class _Exact(float):
    """XlsxWriter formats a number with 16 digits, one fewer than a double can need."""

    def __format__(self, _: str) -> str:
        return float.__repr__(self).upper()


def write_excel(bank: Bank) -> bytes:
    """Gekko's layout on the first sheet, and the descriptions on the second."""
    import xlsxwriter

    from adambank.databank.formats.grids.tabular import DATA_SHEET, DESCRIPTIONS

    if len(bank.span) >= _EXCEL_COLUMNS:
        raise InputError(f"a sheet has no room for {len(bank.span)} periods")
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        bold = workbook.add_format({"bold": True})
        data, texts = workbook.add_worksheet(DATA_SHEET), workbook.add_worksheet("Series")
        data.write_row(0, 1, [int(text) if text.isdigit() else text for text in _gekko_periods(bank)], bold)
        texts.write_row(0, 0, DESCRIPTIONS, bold)
        for row, (info, figures) in enumerate(zip(bank.series, bank.values.tolist(), strict=True), 1):
            data.write_string(row, 0, info.name)
            for column, figure in enumerate(figures, 1):
                if math.isfinite(figure):
                    data.write_number(row, column, _Exact(figure))
            for column, text in enumerate(astuple(info)):
                if text:
                    texts.write_string(row, column, text)  # never `write`, which makes formulas and links of text
        for sheet in (data, texts):
            sheet.freeze_panes(1, 1)
            sheet.set_column(0, 0, 18)
        texts.set_column(1, 3, 45)
    return content.getvalue()
