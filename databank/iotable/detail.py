"""A year's table in the publisher's own detail: its sheets side by side, with each row's and column's group."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, listing
from adambank.databank.formats.excel.workbook import column_letters
from adambank.databank.iotable.keys import Keys, keys_of
from adambank.databank.iotable.layout import Layout, layout_of
from adambank.databank.iotable.publications.editions import Edition, read_editions
from adambank.databank.iotable.publications.published import Heading, PublishedTable, same_code
from adambank.databank.provenance import Origin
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
    `sheets` and `letters` have each column's sheet and place in it.
    """

    year: int
    file: str
    rows: tuple[Line, ...]
    columns: tuple[Line, ...]
    values: Floats
    numbers: NDArray[np.int64]
    sheets: tuple[str, ...]
    letters: tuple[int, ...]

    @property
    def cells(self) -> Floats:
        return self.values[:TOTAL, :TOTAL]

    def origin(self, rows: Sequence[int], columns: Sequence[int]) -> Origin:
        """Where these rows of these columns stand in the file."""
        if not self.sheets[0]:
            lines = sorted(set(self.numbers[np.ix_(rows, columns)].ravel().tolist()) - {0})
            return Origin(self.file, "", ("line " if len(lines) == 1 else "lines ") + ",".join(map(str, lines)))
        blocks = []
        for sheet, group in groupby(columns, self.sheets.__getitem__):
            own = list(group)
            for top, bottom in _runs([self.numbers.item(row, own[0]) for row in rows]):
                for left, right in _runs([self.letters[column] for column in own]):
                    corners = dict.fromkeys((f"{column_letters(left)}{top}", f"{column_letters(right)}{bottom}"))
                    blocks.append((sheet, ":".join(corners)))
        sheets = dict.fromkeys(sheet for sheet, _ in blocks)
        cells = ",".join(f"{sheet}!{block}" if len(sheets) > 1 else block for sheet, block in blocks)
        return Origin(self.file, ",".join(sheets), cells)


def _runs(numbers: list[int]) -> list[list[int]]:
    """The first and last of each unbroken run."""
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return runs


def detailed_tables(workspace: Workspace, table: str) -> list[DetailedTable]:
    """One for each year that the table's source has, in order. None for a table that has no source."""
    layout = layout_of(workspace, table)

    def read() -> list[DetailedTable]:
        if layout.settings.source is None:
            return []
        row_keys = keys_of(workspace, table, "row", layout.rows)
        column_keys = keys_of(workspace, table, "column", layout.columns)
        editions = read_editions(workspace, layout.settings.source)
        tables = [_detail(edition, layout, row_keys, column_keys) for edition in editions]
        last_final = workspace.settings.last_final_year
        for detailed in tables:
            preliminary = last_final is not None and detailed.year > last_final.year
            if detailed.sheets[0]:
                _refuse_holes(detailed, layout, preliminary and layout.settings.preliminary == "margins")
        return tables

    return workspace.remember(("detail", table), read)


def _detail(edition: Edition, layout: Layout, row_keys: Keys, column_keys: Keys) -> DetailedTable:
    settings = layout.settings
    wanted = [sheet.lower() for sheet in settings.sheets] or list(edition.sheets)[:1]
    if lacking := [sheet for sheet in wanted if sheet not in edition.sheets]:
        raise InputError(f"the table {layout.name} needs the sheet {listing(lacking)}", edition.file)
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
    figures.append(blocks[0].column(_find(sheets[0].columns).get(("", same_code(settings.total_column)))))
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
    )


def _lines(headings: Sequence[Heading], keys: Keys, total: str, file: str) -> list[tuple[int, Line]]:
    return [
        (index, Line(heading.section, heading.code, heading.label, group))
        for index, heading in enumerate(headings)
        if (heading.section or same_code(heading.code) != same_code(total)) and (group := keys.group_of(heading, file))
    ]


def _find(headings: Sequence[Heading]) -> dict[tuple[str, str], int]:
    return {(heading.section, same_code(heading.code)): index for index, heading in enumerate(headings)}


class _Block:
    """One sheet's figures, in the order of the table's rows and with the row of totals last."""

    def __init__(self, table: PublishedTable, rows: Sequence[Line], total: str, file: str) -> None:
        self.table = table
        found = _find(table.rows)
        if lacking := [row.code for row in rows if (row.section, same_code(row.code)) not in found]:
            raise InputError(f"the row {listing(lacking)} is lacking", f"{file}, sheet {table.sheet}")
        order = [found[row.section, same_code(row.code)] for row in rows] + [found.get(("", same_code(total)), -1)]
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
        place = f"{table.file}, sheet {table.sheets[column]}"
        if not table.numbers[row, column]:
            raise InputError(f"the totals that the table {layout.name} needs are lacking", place)
        raise InputError(f"the cell {table.origin([row], [column]).cells} is empty or not a number", place)
