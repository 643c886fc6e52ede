"""Write tables and charts as a formatted Excel workbook, one sheet each."""

import io
import math
import re
from collections.abc import Callable
from functools import cache
from typing import Any

import xlsxwriter

from adambank.databank.exhibits.exhibit import Exhibit

_HEADER_ROW = 2
_CHARTS = {"lines": {"type": "line"}, "bars": {"type": "column"}, "stacked": {"type": "column", "subtype": "stacked"}}


def workbook(exhibits: list[Exhibit]) -> bytes:
    """Figures keep their precision, and only their format rounds them. Every text is written as a string."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        style = cache(lambda **properties: book.add_format(properties))
        for number, exhibit in enumerate(exhibits, 1):
            name = re.sub(r"[^\w -]", "_", exhibit.name)[:26]
            taken = name.lower() in ("history", *(sheet.name.lower() for sheet in book.worksheets()))
            sheet = book.add_worksheet(f"{name} {number}" if taken else name)
            starts, end = _write_table(sheet, exhibit, style)
            for index, start in enumerate(starts if exhibit.chart else ()):
                sheet.insert_chart(end + 1 + 19 * index, 0, _chart(book, sheet.name, exhibit, index, start))
    return content.getvalue()


def _write_table(sheet: Any, exhibit: Exhibit, style: Callable[..., Any]) -> tuple[list[int], int]:
    """Gives the first row of figures of each block, and the row after the last."""
    sheet.write_string(0, 0, exhibit.title, style(bold=True, font_size=13))
    for column, text in enumerate(["", *map(str, exhibit.periods)]):
        sheet.write_string(_HEADER_ROW, column, text, style(bold=True, align="right", top=2, bottom=1))
    row, starts = _HEADER_ROW + 1, []
    for block in exhibit.blocks:
        if block.title:
            sheet.write_string(row, 0, block.title, style(bold=True))
            sheet.set_row(row, 22)
            row += 1
        starts.append(row)
        for line in block.lines:
            sheet.write_string(row, 0, line.label, style(bold=line.bold, indent=int(bool(block.title))))
            digits = f"#,##0.{'0' * line.decimals}".rstrip(".")
            for column, (value, marked) in enumerate(zip(line.values.tolist(), exhibit.marks(line), strict=True), 1):
                if math.isfinite(value):
                    sheet.write_number(row, column, value, style(num_format=digits, bold=line.bold, italic=marked))
            row += 1
    for column in range(len(exhibit.periods) + 1):
        sheet.write_blank(row, column, None, style(top=2))
    for index, text in enumerate(exhibit.footnotes()):
        sheet.write_string(row, 0, text, style(font_size=9, top=0 if index else 2))
        row += 1
    sheet.set_column(0, 0, min(max(len(line.label) for line in exhibit.lines) + 5, 80))
    sheet.set_column(1, len(exhibit.periods), max(7, *(len(text) for line in exhibit.lines for text in line.texts)) + 2)
    sheet.freeze_panes(_HEADER_ROW + 1, 1)
    sheet.hide_gridlines(2)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.fit_to_pages(1, 0)
    return starts, row


def _chart(book: Any, sheet: str, exhibit: Exhibit, index: int, start: int) -> Any:
    """Excel's own kind, so that it follows the cells. Among bars, a bold row is a line."""
    block, count = exhibit.blocks[index], len(exhibit.periods)
    chart, totals = book.add_chart(_CHARTS[exhibit.chart or "lines"]), book.add_chart(_CHARTS["lines"])
    mixed = exhibit.chart != "lines" and not all(line.bold for line in block.lines)
    for row, line in enumerate(block.lines, start):
        cells = {"name": [sheet, row, 0], "values": [sheet, row, 1, row, count]}
        cells["categories"] = [sheet, _HEADER_ROW, 1, _HEADER_ROW, count]
        (totals if mixed and line.bold else chart).add_series(cells)
    if totals.series:
        chart.combine(totals)
    chart.set_title({"name": [sheet, start - 1 if block.title else 0, 0], "name_font": {"size": 11}})
    chart.set_x_axis({"label_position": "low"})
    chart.set_y_axis({"major_gridlines": {"visible": True, "line": {"color": "#DDDDDD"}}})
    chart.set_legend({"position": "bottom"})
    chart.set_size({"width": 720, "height": 360})
    return chart
