"""Lay a list of cells out as tables, one for each year and sheet."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from adambank.databank.errors import InputError, Place, did_you_mean, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Integers
from adambank.databank.formats.cells.dates import period_of
from adambank.databank.iotable.publications.cell_list import CellList, Field
from adambank.databank.iotable.publications.published import LEFT_OUT, Heading, PublishedTable, same_code
from adambank.databank.periods import Frequency
from adambank.databank.settings.sources import CellColumns

# What we, Eurostat and StatBank call the columns. The first that the list has is taken.
_USUAL = {
    "row": ("row", "prd_ava", "ind_ava", "prod_na", "tilgang2", "tilgang1"),
    "column": ("column", "prd_use", "ind_use", "induse", "anvendelse"),
    "year": ("year", "time_period", "tid", "time"),
}
# Cells that differ in one of these belong to different tables.
_DIMENSIONS = ("unit", "unit_measure", "unit_mult", "geo", "ref_area", "stk_flow")


def pivot(
    cells: CellList, names: CellColumns, wanted: Mapping[str, Sequence[str]], year: int | None, file: str
) -> list[PublishedTable]:
    """`wanted` is the filter, and `year` that of the cells that have none.

    A cell that is not listed does not exist, or is 0 in StatBank's lists. One that is listed with no value is missing.
    """
    if not len(cells.values):
        return []
    roles = _roles(cells, names, file)
    cells = _filtered(cells, wanted, file)
    others = {name: field for name, field in cells.fields.items() if name not in roles.values()}
    if roles["row"] != "row":  # in our own lists, other columns are for the reader
        _refuse_mixture(cells, others, file)
    nothing = Field([""], [""], np.zeros(len(cells.values), np.int64))
    fields = {role: cells.fields[roles[role]] if role in roles else nothing for role in CellColumns.model_fields}
    for side in ("row", "column"):
        if "" in fields[side].codes and (blank := fields[side].at == fields[side].codes.index("")).any():
            raise InputError("the cell needs both a row and a column", _place(cells, int(blank.argmax()), file))
    rows, row_at = _headings(fields["section"], fields["row"])
    columns, column_at = _headings(nothing, fields["column"])
    sheets = fields["sheet"]
    table_at = _years(cells, fields["year"], year, file) * len(sheets.codes) + sheets.at
    order = np.argsort(table_at, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(table_at[order])) + 1)
    limits.check_cells(len(groups) * len(rows) * len(columns), file)
    units = [others["unit"].codes[at] for at in np.unique(others["unit"].at)] if "unit" in others else []
    unit = units[0] if len(units) == 1 else cells.unit
    tables = []
    for own in groups:
        at, shape = (row_at[own], column_at[own]), (len(rows), len(columns))
        values, index = np.zeros(shape), np.full(shape, -1)
        values[at], index[at] = cells.values[own], own
        if (again := index[at] != own).any():
            first = int(own[again.argmax()])
            raise _repeated(cells, fields, others, first, int(index[row_at[first], column_at[first]]), file)
        absent = LEFT_OUT if cells.from_statbank else 0
        lines = None if cells.lines is None else np.where(index < 0, absent, cells.lines[index])
        number, sheet = divmod(int(table_at[own[0]]), len(sheets.codes))
        table = PublishedTable(sheets.codes[sheet], number, rows, columns, values, lines, unit, cells.lines is None)
        tables.append(table if cells.from_statbank else _only_listed(table, index >= 0))
    return tables


def _place(cells: CellList, index: int, file: str) -> Place:
    return Place(file, None if cells.lines is None else int(cells.lines[index]))


def _named(cells: CellList, name: str, file: str) -> str:
    if name.lower() not in cells.fields:
        hint = did_you_mean(name, cells.fields) or f"; it has {', '.join(cells.fields)}"
        raise InputError(f"the list has no column {name}{hint}", file)
    return name.lower()


def _roles(cells: CellList, names: CellColumns, file: str) -> dict[str, str]:
    """The name of the list's column for each of row, column, year, sheet and section that it has."""
    roles = {role: _named(cells, name, file) for role, name in names if name and role != "value"}
    for role, usual in _USUAL.items():
        if found := [name for name in usual if name in cells.fields and name not in roles.values()]:
            roles.setdefault(role, found[0])
    if lacking := [role for role in ("row", "column") if role not in roles]:
        message = f'say which of {", ".join(cells.fields)} holds the {lacking[0]}s, with cells.{lacking[0]} = "..."'
        raise InputError(message, file)
    return roles


def _filtered(cells: CellList, wanted: Mapping[str, Sequence[str]], file: str) -> CellList:
    keep = np.ones(len(cells.values), bool)
    for name, texts in wanted.items():
        field = cells.fields[_named(cells, name, file)]
        known = {text.lower(): at for own in (field.labels, field.codes) for at, text in enumerate(own)}
        if lacking := [text for text in texts if text.lower() not in known]:
            raise InputError(f"the filter asks for {name} {lacking[0]}, but it has {listing(field.codes)}", file)
        keep &= np.isin(field.at, [known[text.lower()] for text in texts])
    if keep.all():
        return cells
    if not keep.any():
        raise InputError("the filter leaves no cell", file)
    fields = {name: replace(field, at=field.at[keep]) for name, field in cells.fields.items()}
    lines = None if cells.lines is None else cells.lines[keep]
    return replace(cells, fields=fields, values=cells.values[keep], lines=lines)


def _remedy(cells: CellList, name: str) -> str:
    fetched = f" (select.{name}, if the table is fetched)" if cells.lines is None else ""
    return f'choose one with filter.{name}{fetched}, or keep them apart with cells.sheet or cells.section = "{name}"'


def _refuse_mixture(cells: CellList, others: Mapping[str, Field], file: str) -> None:
    for name, field in others.items():
        if (cells.from_statbank or name in _DIMENSIONS) and len(found := np.unique(field.at)) > 1:
            codes = listing([field.codes[at] for at in found.tolist()])
            raise InputError(f"the list mixes cells of {name} {codes}; {_remedy(cells, name)}", file)


def _repeated(
    cells: CellList, fields: Mapping[str, Field], others: Mapping[str, Field], first: int, second: int, file: str
) -> InputError:
    cell = ", ".join(fields[side].codes[fields[side].at[second]] for side in ("row", "column"))
    where = "stands twice" if cells.lines is None else f"is also on line {cells.lines[first]}"
    differing = [name for name, field in others.items() if field.at[first] != field.at[second]]
    hint = f", with another {differing[0]}; {_remedy(cells, differing[0])}" if differing else ""
    return InputError(f"the cell {cell} {where}{hint}", _place(cells, second, file))


def _headings(sections: Field, field: Field) -> tuple[tuple[Heading, ...], Integers]:
    """The rows or the columns in order of appearance, and each cell's position among them. 01 and 1 are one code."""
    pairs = sections.at * len(field.codes) + field.at
    found: dict[tuple[str, str], Heading] = {}
    positions = np.zeros(len(sections.codes) * len(field.codes), np.int64)
    for pair in np.flatnonzero(np.bincount(pairs)).tolist():
        section, at = sections.codes[pair // len(field.codes)].lower(), pair % len(field.codes)
        new = Heading(section, field.codes[at], field.labels[at], len(found) + 1)
        positions[pair] = found.setdefault((section, same_code(new.code)), new).number - 1
    return tuple(found.values()), positions[pairs]


def _years(cells: CellList, field: Field, otherwise: int | None, file: str) -> Integers:
    years = np.zeros(len(field.codes), np.int64)
    for at in np.flatnonzero(np.bincount(field.at)).tolist():
        text = field.codes[at]
        period = period_of(text)
        if period is not None and period.frequency == Frequency.ANNUAL:
            years[at] = period.year
        elif not text and otherwise is not None:
            years[at] = otherwise
        else:
            none = "the cell has no year; name its column with cells.year, or set the source's `year`"
            place = _place(cells, int((field.at == at).argmax()), file)
            raise InputError(f"{text.upper()!r} is not a year" if text else none, place)
    return years[field.at]


def _only_listed(table: PublishedTable, listed: np.typing.NDArray[np.bool_]) -> PublishedTable:
    """Without the rows and columns that only other years have."""
    rows, columns = np.flatnonzero(listed.any(axis=1)), np.flatnonzero(listed.any(axis=0))
    return replace(
        table,
        rows=tuple(table.rows[at] for at in rows.tolist()),
        columns=tuple(table.columns[at] for at in columns.tolist()),
        values=table.values[np.ix_(rows, columns)],
        lines=None if table.lines is None else table.lines[np.ix_(rows, columns)],
    )
