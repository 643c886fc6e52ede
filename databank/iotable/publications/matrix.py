"""Read a plain matrix: the columns' codes in a row, the rows' codes in a column, and the figures between them."""

import re
from collections.abc import Sequence
from itertools import takewhile
from pathlib import PurePath

from adambank.databank.errors import InputError, listing
from adambank.databank.formats.cells.figures import Notation, is_figure, is_missing, read_figures
from adambank.databank.formats.containers.archives import Member
from adambank.databank.formats.excel.workbook import Grid, cell_text, column_letters, read_workbook
from adambank.databank.formats.grids.delimited import IMPLIED_DECIMAL, SEPARATORS, check_size, split_rows
from adambank.databank.formats.text import decode
from adambank.databank.iotable.publications.published import Heading, PublishedTable, refuse_repeats
from adambank.databank.settings.sources import SourceSettings

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_Rows = Sequence[tuple[int, Sequence[object]]]  # each with its number in the sheet


def read_matrix(member: Member, file: str, settings: SourceSettings) -> list[PublishedTable]:
    """Each sheet of a workbook is a table. One that is called after a year is that year's."""
    if member.suffix not in (".xlsx", ".xlsm", ".xls"):
        if settings.sheet:
            raise InputError("the source sets `sheet`, but this file is no workbook", file)
        text = decode(member.content, file)
        check_size(text, file)
        separator = _separator(text)
        notation = Notation(settings.decimal, IMPLIED_DECIMAL.get(separator))
        return [_table(list(split_rows(text, separator, file)), "", _year(file, settings), notation, file)]
    tables = []
    for sheet, grid in _sheets(read_workbook(member.content, file), settings.sheet, file).items():
        rows = [(number, row) for number, row in enumerate(grid, 1) if any(map(cell_text, row))]
        name, year = ("", int(sheet)) if _YEAR.fullmatch(sheet) else (sheet, _year(file, settings))
        tables.append(_table(rows, name, year, Notation(settings.decimal), f"{file}, sheet {sheet}"))
    return tables


def _separator(text: str) -> str:
    """The one that most lines have. A comma comes last, as it can also be a decimal mark."""
    lines = text.splitlines()[:200]
    return max(sorted(SEPARATORS, key=",".__eq__), key=lambda mark: 2 * sum(mark in one for one in lines) > len(lines))


def _sheets(grids: dict[str, Grid], wanted: str | None, file: str) -> dict[str, Grid]:
    chosen = {name.strip(): grid for name, grid in grids.items() if name.lower() == (wanted or name).lower() and grid}
    if not chosen:
        raise InputError(f"there is no sheet {wanted or 'with cells'}; the sheets are {listing(list(grids))}", file)
    return chosen


def _year(file: str, settings: SourceSettings) -> int:
    years = set(_YEAR.findall(PurePath(file).name))
    if settings.year is None and len(years) != 1:
        raise InputError("the matrix has no year; put it in the file's name, or set the source's `year`", file)
    return settings.year or int(years.pop())


def _is_label(cells: Sequence[object]) -> bool:
    return not any(map(is_figure, cells)) and not all(is_missing(cell_text(cell)) for cell in cells)


def _table(lines: _Rows, sheet: str, year: int, notation: Notation, where: str) -> PublishedTable:
    """A line with one cell is a title or a note. Labels may stand below the columns' codes and after the rows'."""
    width = max((len(cells) for _, cells in lines), default=0)
    rows = [(number, [*cells, *[""] * (width - len(cells))]) for number, cells in lines]
    rows = [(number, cells) for number, cells in rows if sum(cell != "" for cell in cells) > 1]
    if len(rows) < 2:
        raise InputError("this is not a matrix: it needs a row of codes, and rows with a code and figures", where)
    (top, header), *body = rows
    left, *used = (at for at in range(width) if any(cells[at] != "" for _, cells in rows))
    titles = list(takewhile(lambda row: _is_label([row[1][at] for at in used]), body))
    body = body[len(titles) :]
    labels = list(takewhile(lambda at: _is_label([cells[at] for _, cells in body]), used))
    used = used[len(labels) :]
    if not body or not used:
        raise InputError("this is not a matrix: it has no figures", where)
    named = titles[0][1] if titles else header
    columns = tuple(Heading("", cell_text(header[at]), cell_text(named[at]), at + 1) for at in used)
    stubs = tuple(Heading("", cell_text(row[left]), cell_text(row[[*labels, left][0]]), number) for number, row in body)
    blanks = [(one.number, top) for one in columns if not one.code] + [
        (left + 1, r.number) for r in stubs if not r.code
    ]
    for column, row in blanks[:1]:
        raise InputError(f"the cell {column_letters(column)}{row} is empty, so some figures have no code", where)
    refuse_repeats(stubs, columns, where)

    def place(index: int) -> str:
        return f"{where}, cell {column_letters(used[index % len(used)] + 1)}{body[index // len(used)][0]}"

    values = read_figures([cells[at] for _, cells in body for at in used], notation, place)
    return PublishedTable(sheet, year, stubs, columns, values.reshape(len(body), len(used)))
