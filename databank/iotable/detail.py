"""A year's table in the publisher's own detail: its sheets side by side, with each row's and column's group."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import dropwhile, groupby
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, listing
from adambank.databank.iotable.citing import cell_ranges, line_numbers
from adambank.databank.iotable.keys import Keys, keys_of
from adambank.databank.iotable.layout import Layout, layout_of
from adambank.databank.iotable.publications.editions import Edition, read_editions
from adambank.databank.iotable.publications.published import Heading, PublishedTable, same_code
from adambank.databank.provenance import Origin
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.workspace import Workspace

TOTAL = -1  # the index of the row of totals, and of the column of totals


class Line(NamedTuple):
    """A row or a column of a detailed table. `group` is the element of the bank's table that it goes to."""

    section: str
    code: str
    label: str
    group: str


@dataclass(frozen=True, eq=False)
class DetailedTable:
    """`values` is in the bank's unit. Its last row and column hold the published totals, or NaN.

    `numbers` has each figure's row in its sheet, or its line in a list of cells; 0 where there is no such figure.
    `sheets` and `letters` have each column's sheet and place in it. `totals` are the codes of the row and the column
    of totals.
    """

    year: int
    file: str
    rows: tuple[Line, ...]
    columns: tuple[Line, ...]
    values: Floats
    numbers: NDArray[np.int64]
    sheets: tuple[str, ...]
    letters: tuple[int, ...]
    cited_by: Literal["address", "line", "code"] = "address"
    totals: tuple[str, str] = ("total", "total")

    @property
    def cells(self) -> Floats:
        return self.values[:TOTAL, :TOTAL]

    def origin(self, rows: Sequence[int], columns: Sequence[int]) -> Origin:
        """Where these rows of these columns stand in the file."""
        if self.cited_by == "line":
            return Origin(self.file, "", line_numbers(self.numbers[np.ix_(rows, columns)]))
        if self.cited_by == "code":
            supply, use = _codes(self.rows, rows, self.totals[0]), _codes(self.columns, columns, self.totals[1])
            sheet = ",".join(dict.fromkeys(self.sheets[column] for column in columns))
            return Origin(self.file, sheet, f"{supply} to {use}")
        blocks = []
        for sheet, group in groupby(columns, self.sheets.__getitem__):
            own = list(group)
            down = [self.numbers.item(row, own[0]) for row in rows]
            blocks += [(sheet, block) for block in cell_ranges(down, [self.letters[column] for column in own])]
        sheets = dict.fromkeys(sheet for sheet, _ in blocks)
        cells = ",".join(f"{sheet}!{block}" if len(sheets) > 1 else block for sheet, block in blocks)
        return Origin(self.file, ",".join(sheets), cells)


def _codes(lines: Sequence[Line], indices: Sequence[int], total: str) -> str:
    return listing([total if at == TOTAL else f"{lines[at].section} {lines[at].code}".strip() for at in indices], 3)


def detailed_tables(workspace: Workspace, table: str) -> list[DetailedTable]:
    """One for each year that the table's source has, in order. None for a table that has no source."""
    layout = layout_of(workspace, table)

    def read() -> list[DetailedTable]:
        if layout.settings.source is None:
            return []
        row_keys = keys_of(workspace, table, "row", layout.rows)
        column_keys = keys_of(workspace, table, "column", layout.columns)
        editions = read_editions(workspace, layout.settings.source)
        source, last_final = (
            workspace.settings.sources[layout.settings.source],
            last_final_year(workspace, editions[-1].year),
        )
        wanted = _wanted_sheets(workspace, layout, editions)
        if source.format != "dst-io" or source.tables:  # a first year has no previous year's prices
            editions = list(dropwhile(lambda edition: wanted[0] not in edition.sheets, editions)) or editions
        _refuse_absent_codes(source, editions, wanted, row_keys, column_keys)
        tables = [_detail(edition, wanted, layout, row_keys, column_keys) for edition in editions]
        for detailed in tables:
            if detailed.cited_by != "line":
                _refuse_holes(detailed, layout, detailed.year > last_final and layout.settings.preliminary == "margins")
        return tables

    return workspace.remember(("detail", table), read)


def last_final_year(workspace: Workspace, last_table: int) -> int:
    """By the settings, for tables that are published up to the year `last_table`."""
    settings = workspace.settings
    if settings.last_final_year is not None:
        return settings.last_final_year.year
    last_data = settings.last_data_year.year if settings.last_data_year else last_table
    return last_data - (settings.preliminary_years or 0)


def _refuse_absent_codes(
    source: SourceSettings, editions: Sequence[Edition], wanted: Sequence[str], row_keys: Keys, column_keys: Keys
) -> None:
    """StatBank must have every code of the keys. A matrix or a list must have those that the settings pick."""
    if source.format == "dst-io" and not source.tables:
        return
    sheets = [edition.sheets[name] for edition in editions for name in wanted if name in edition.sheets]
    if not set(wanted) <= {sheet.sheet.lower() for sheet in sheets}:  # `_detail` names the sheet
        return
    is_statbank, file = bool(source.statbank_tables), editions[-1].file
    fault = f"is gone from {file}; take it out of the key" if is_statbank else f"is not in {file}"
    row_keys.refuse_absent({row for sheet in sheets for row in sheet.rows}, fault, is_statbank)
    column_keys.refuse_absent({column for sheet in sheets for column in sheet.columns}, fault, is_statbank)


def _wanted_sheets(workspace: Workspace, layout: Layout, editions: Sequence[Edition]) -> list[str]:
    """By default a workbook's first sheet, or the only one that another source has."""
    if layout.settings.sheets:
        return [sheet.lower() for sheet in layout.settings.sheets]
    known = list(dict.fromkeys(sheet for edition in editions for sheet in edition.sheets))
    if len(known) > 1 and workspace.settings.sources[layout.settings.source or ""].format != "dst-io":
        message = f"the source has the sheets {listing(known)}; choose with `sheets`"
        raise InputError(message, workspace.place("tables", layout.name))
    return known[:1]


def _detail(
    edition: Edition, wanted: Sequence[str], layout: Layout, row_keys: Keys, column_keys: Keys
) -> DetailedTable:
    settings = layout.settings
    if lacking := [sheet for sheet in wanted if sheet not in edition.sheets]:
        raise InputError(f"the table {layout.name} needs the sheet {listing(lacking)} for {edition.year}", edition.file)
    sheets = [edition.sheets[sheet] for sheet in wanted]
    rows = [line for _, line in _lines(sheets[0].rows, row_keys, settings.total_row, edition.file)]
    blocks = [_Block(sheet, rows, settings.total_row, edition.file) for sheet in sheets]
    picked = [
        (block, index, line)
        for block in blocks
        for index, line in _lines(block.table.columns, column_keys, settings.total_column, edition.file)
    ]
    columns = [line for _, _, line in picked]
    figures = [block.column(index) for block, index, _ in picked]
    figures.append(blocks[0].column(_find(sheets[0].columns).get(_total(settings.total_column))))
    values, numbers, names, letters = zip(*figures, strict=True)
    return DetailedTable(
        edition.year,
        edition.file,
        tuple(rows),
        tuple(columns),
        np.array(values).T * settings.scale,
        np.array(numbers).T,
        names,
        letters,
        "code" if sheets[0].coded else "address" if sheets[0].lines is None else "line",
        (settings.total_row, settings.total_column),
    )


def _lines(headings: Sequence[Heading], keys: Keys, total: str, file: str) -> list[tuple[int, Line]]:
    at_total = _find(headings).get(_total(total))
    return [
        (index, Line(heading.section, heading.code, heading.label, group))
        for index, heading in enumerate(headings)
        if index != at_total and (group := keys.group_of(heading, file))
    ]


def _total(name: str) -> tuple[str, str]:
    """The section and code of a total. In a list with sections it is written `section:code`."""
    section, _, code = name.rpartition(":")
    return section.lower(), same_code(code)


def _find(headings: Sequence[Heading]) -> dict[tuple[str, str], int]:
    return {(heading.section, same_code(heading.code)): index for index, heading in enumerate(headings)}


class _Block:
    """One sheet's figures, in the order of the table's rows and with the row of totals last."""

    def __init__(self, table: PublishedTable, rows: Sequence[Line], total: str, file: str) -> None:
        self.table = table
        found = _find(table.rows)
        if lacking := [row.code for row in rows if (row.section, same_code(row.code)) not in found]:
            raise InputError(f"the row {listing(lacking)} is lacking", f"{file}, sheet {table.sheet}")
        order = [found[row.section, same_code(row.code)] for row in rows] + [found.get(_total(total), -1)]
        numbers = np.array([[row.number] for row in table.rows]) if table.lines is None else table.lines
        # Index -1 is the padding, for totals that are not published.
        self._values = np.pad(table.values, (0, 1), constant_values=np.nan)[order]
        self._numbers = np.pad(np.broadcast_to(numbers, table.values.shape), (0, 1))[order]

    def column(self, index: int | None) -> tuple[Floats, NDArray[np.int64], str, int]:
        at, letter = (-1, 0) if index is None else (index, self.table.columns[index].number)
        return self._values[:, at], self._numbers[:, at], self.table.sheet, letter


def _refuse_holes(table: DetailedTable, layout: Layout, only_margins: bool) -> None:
    """A sheet must have every row, column and figure that the bank's table is made from."""
    sides = (("row", layout.rows, table.rows), ("column", layout.columns, table.columns))
    for side, elements, lines in sides:
        if lacking := sorted(set(elements) - {line.group for line in lines}):
            raise InputError(f"no {side} goes to {listing(lacking)} in the table {layout.name}", table.file)
    needed = np.full(table.values.shape, not only_margins)
    needed[TOTAL], needed[:, TOTAL] = bool(layout.column_totals), bool(layout.row_totals)
    needed[TOTAL, TOTAL] = False
    for row, column in np.argwhere(needed & ~np.isfinite(table.values))[:1].tolist():
        place = f"{table.file}, sheet {table.sheets[column]}" if table.sheets[column] else table.file
        place += f" of {table.year}" if table.cited_by == "code" else ""
        if not table.numbers[row, column]:
            raise InputError(f"the totals that the table {layout.name} needs are lacking", place)
        raise InputError(f"the cell {table.origin([row], [column]).cells} is empty or not a number", place)
