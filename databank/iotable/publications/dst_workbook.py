"""Read one of Statistics Denmark's yearly input-output workbooks. Rows and columns are found by code or label."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from adambank.databank.errors import InputError, listing
from adambank.databank.formats.cells.figures import readings
from adambank.databank.formats.excel.uncalculated import UNCALCULATED
from adambank.databank.formats.excel.workbook import Grid, cell_text, read_workbook
from adambank.databank.iotable.publications.published import Heading, PublishedTable, refuse_repeats, same_code
from adambank.databank.periods import Period
from adambank.databank.units import conversion

_UNIT = "1000 DKK"
# Each pattern has the English and the Danish label. They are loose, as the labels have typos and differ between sheets.
_SHEETS = {"IO": "io$", "DIO": "dio$", "CP": "cp$", "DCP": "dcp$", "Employment": "employment$|besk"}
_ROW_SECTIONS = {
    "danish production|dansk produktion": "domestic",
    "imports?$": "imports",
    "other foreign|andre udenl": "other_imports",
    "primary fact|primære": "primary",
}
_UNCODED_ROWS = {
    "transac.*oil|transak.*olie": ("other_imports", "oil"),
    "tourism|turis": ("other_imports", "tourism"),
    ".*ships abroad|.*skibes": ("other_imports", "ships"),
    "unspec.*public|uspec.*off": ("other_imports", "public"),
    "unspec|uspec": ("other_imports", "unspecified"),
    "product taxes|produktskatter": ("primary", "product_taxes"),
    "vat$|moms$": ("primary", "vat"),
    "other production taxes|andre produktionsskatter": ("primary", "production_taxes"),
    "wages|aflønning": ("primary", "wages"),
    "gross surplus|bruttooverskud": ("primary", "surplus"),
    "gross value added|bruttoværditilvækst": ("primary", "value_added"),
    ".*purchasers|.*køberpris": ("", "purchases"),
    "total (output|supply)|produktionsværdi|(samlet tilgang|tilgang i ?alt)": ("", "output"),
}
_MEASURES = {
    ".*in[ck]l.*(leave|orlov)": "persons",
    ".*(excl|ekskl).*(leave|orlov)": "persons_at_work",
    "hours|.*timer": "hours",
}
_WORKERS = {"self|selvst": "self_employed", "employees|lønmod": "employees", "total|i ?alt": "all"}
_TOTAL = re.compile("total|i ?alt", re.IGNORECASE)
_ALL_INPUTS = re.compile("total input|input,? (total|i ?alt)|samlet input", re.IGNORECASE)
_KRONER = re.compile(r"\b(dkk|kr|kroner)\b", re.IGNORECASE)
_OTHER_MONEY = re.compile(r"\b(eur|euros?|usd|dollars?|gbp|pounds?|sek|nok|isk|chf|jpy|yen)\b|[€$£]", re.IGNORECASE)
# Each total, and how the names of its parts start. A name is section.code.
_SUMS_ACROSS = {
    ".industries": ("industries.",),
    ".total": ("industries.", "final_uses."),
    **{f"{measure}.all": (f"{measure}.self_employed", f"{measure}.employees") for measure in _MEASURES.values()},
}
_SUMS_DOWN = {
    ".purchases": ("domestic.", "imports.", "other_imports.", "primary.product_taxes", "primary.vat"),
    ".output": (".purchases", "primary.production_taxes", "primary.wages", "primary.surplus", "primary.value_added"),
    ".total": ("industries.",),
}
_CODE = re.compile(r"\d{2,6}x?", re.IGNORECASE)


def read_dst_workbook(content: bytes, name: str) -> list[PublishedTable]:
    book = read_workbook(content, name)
    grids = {
        sheet: grid for title, grid in book.items() for sheet in _SHEETS if _matched([_SHEETS[sheet]], title.strip())
    }
    if lacking := [sheet for sheet in _SHEETS if sheet not in grids]:
        raise InputError(f"this is not an input-output workbook: it lacks the sheets {listing(lacking)}", name)
    first = _read_sheet(grids["IO"], "IO", name, None)
    others = [_read_sheet(grids[sheet], sheet, name, first.year) for sheet in list(_SHEETS)[1:]]
    for table in others:
        if table.year != first.year:
            raise InputError(f"sheet IO is for {first.year}, but sheet {table.sheet} is for {table.year}", name)
    return [first, *others]


def _read_sheet(grid: Grid, sheet: str, file: str, io_year: int | None) -> PublishedTable:
    where = f"{file}, sheet {sheet}"
    top, left = _corner(grid, ("industries", "brancher") if sheet == "Employment" else ("from/to", "fra/til"), where)
    above = [texts for row in grid[: top + 1] if any(texts := list(map(cell_text, row)))]
    corner = above[-2][left : left + 2] if len(above) > 1 else []
    years = [period.year for period in map(Period.match, corner) if period]
    year = years[0] if years else io_year if UNCALCULATED in corner else None  # the formula is =IO!B2
    if year is None:
        raise InputError(f"found no year above the cell {above[-1][left]!r}", where)
    stubs = [(cell_text(row[left]), cell_text(row[left + 1])) for row in grid]
    if sheet == "Employment":
        rows, columns = tuple(_rows(stubs, top, "industries")), tuple(_employment_columns(above, left))
    else:
        rows = tuple(_rows(stubs, top, ""))
        columns = tuple(_use_columns(above, left, rows, sheet.endswith("CP")))
    refuse_repeats(rows, columns, where)
    positions = [column.number - 1 for column in columns]
    cells = [list(map(grid[row.number - 1].__getitem__, positions)) for row in rows]
    values = np.array([[cell if type(cell) is float else _number(cell) for cell in row] for row in cells])
    table = PublishedTable(sheet, year, rows, columns, values.reshape(len(rows), len(columns)))
    if any(UNCALCULATED in cells[row] for row in np.flatnonzero(np.isnan(table.values).any(axis=1)).tolist()):
        _calculate_totals(table, cells)
    return table if sheet == "Employment" else _in_thousands(table, [texts[left] for texts in above[:-1]], where)


def _in_thousands(table: PublishedTable, titles: Sequence[str], where: str) -> PublishedTable:
    """Money is given in 1000 DKK, whatever multiplier the sheet's title states."""
    if foreign := next(filter(_OTHER_MONEY.search, titles), None):
        raise InputError(f"the title {foreign!r} states another currency than DKK", where)
    title = next(filter(_KRONER.search, titles), None)
    if title is None:
        return table
    factor = conversion(title, _UNIT)
    if factor is None:
        raise InputError(f"cannot tell the unit from the title {title!r}; write 1000 DKK or million DKK", where)
    return replace(table, values=table.values * factor, unit=_UNIT)


def _calculate_totals(table: PublishedTable, cells: Grid) -> None:
    """The published totals are formulas, which lose their results when a program other than Excel saves the file."""
    for across, parts, total in own_sums(table):
        values = table.values if across else table.values.T
        for index in np.flatnonzero(np.isnan(values[:, total])).tolist():
            if (cells[index][total] if across else cells[total][index]) == UNCALCULATED:
                values[index, total] = values[index, parts].sum()


def _corner(grid: Grid, texts: Sequence[str], where: str) -> tuple[int, int]:
    """Where the row of column codes meets the column of row codes."""
    for top, row in enumerate(grid):
        for left, cell in enumerate(row[:-1]):
            if isinstance(cell, str) and cell.strip().lower() in texts:
                return top, left
    raise InputError(f"this is not the expected table: no cell holds {texts[0].title()!r}", where)


def _number(cell: object) -> float:
    """A figure may be stored as text, with its only mark as the decimal one. The sheet's sums show a wrong reading.

    What is no figure is refused if a table comes to need it.
    """
    if cell == "":
        return np.nan
    figures = readings(text := cell_text(cell))
    return figures.get("," if "," in text else ".", next(iter(figures.values()), np.nan))


def _matched(patterns: Sequence[str], label: str) -> str | None:
    return next((pattern for pattern in patterns if re.match(pattern, label, re.IGNORECASE)), None)


def _rows(stubs: Sequence[tuple[str, str]], top: int, section: str) -> Iterator[Heading]:
    for number, (code, label) in enumerate(stubs[top + 1 :], top + 2):
        if _CODE.fullmatch(code):
            yield Heading(section, code, label, number)
        elif pattern := _matched(list(_ROW_SECTIONS), code):
            section = _ROW_SECTIONS[pattern]
        elif pattern := _matched(list(_UNCODED_ROWS), code):
            yield Heading(*_UNCODED_ROWS[pattern], code, number)
        elif _TOTAL.fullmatch(code or label):
            yield Heading("", "total", "Total", number)


def _use_columns(
    above: Sequence[Sequence[str]], left: int, rows: Sequence[Heading], by_purpose: bool
) -> Iterator[Heading]:
    """An industry's code has five or six digits, or has lost its leading zero in Excel and is known from the rows."""
    industries = {same_code(row.code) for row in rows}
    for number, texts in enumerate(list(zip(*above, strict=True))[left + 2 :], left + 3):
        *titles, code = texts
        if _CODE.fullmatch(code):
            is_industry = len(code) >= 5 or same_code(code) in industries
            section = "purposes" if by_purpose else "industries" if is_industry else "final_uses"
            yield Heading(section, code, titles[-1], number)
        elif _ALL_INPUTS.fullmatch(titles[-1]):
            yield Heading("", "industries", titles[-1], number)
        elif any(map(_TOTAL.fullmatch, texts)):
            yield Heading("", "total", "Total", number)


def _employment_columns(above: Sequence[Sequence[str]], left: int) -> Iterator[Heading]:
    section = ""
    for number, (measure, worker) in enumerate(list(zip(*above[-2:], strict=True))[left + 2 :], left + 3):
        if pattern := _matched(list(_MEASURES), measure):
            section = _MEASURES[pattern]
        if pattern := _matched(list(_WORKERS), worker):
            yield Heading(section, _WORKERS[pattern], worker, number)


def own_sums(table: PublishedTable) -> Iterator[tuple[bool, list[int], int]]:
    """The sums that a sheet states: whether one runs across a row, the positions of its parts, and of its total."""
    for across, headings, sums in ((True, table.columns, _SUMS_ACROSS), (False, table.rows, _SUMS_DOWN)):
        names = [f"{heading.section}.{heading.code}" for heading in headings]
        for total, starts in sums.items():
            parts = [index for index, name in enumerate(names) if name.startswith(starts)]
            if total in names and parts:
                yield across, parts, names.index(total)
