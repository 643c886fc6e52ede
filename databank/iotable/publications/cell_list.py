"""Read a list of cells: our own CSV with row, column and value, an agency's long CSV, or JSON-stat."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place
from adambank.databank.formats import limits
from adambank.databank.formats.block import Integers
from adambank.databank.formats.cells.figures import Notation, read_figures
from adambank.databank.formats.grids.delimited import IMPLIED_DECIMAL, SEPARATORS, check_size, split_rows
from adambank.databank.formats.records import read_records
from adambank.databank.sources.statbank_reply import Cube

_VALUE_COLUMNS = ("obs_value", "indhold", "value")
_HEADER_LINES = 200  # how far down the header is looked for
_OWN_COLUMNS = ("row", "column", "value")
_CODE_AND_LABEL = re.compile(r"([\w.-]+): ?(.+)|(\S*\d\S*) (.+)")  # CPA_A01:Crops, and 01000 Landbrug


@dataclass(frozen=True, eq=False)
class Field:
    """One of a list's columns: its different codes with their labels, and each cell's position among them."""

    codes: Sequence[str]
    labels: Sequence[str]
    at: Integers


@dataclass(frozen=True, eq=False)
class CellList:
    """`fields` are by lower-case name. JSON-stat has no `lines`. In StatBank's lists, a cell that is left out is 0."""

    fields: dict[str, Field]
    values: Floats
    lines: Integers | None
    from_statbank: bool = False
    unit: str = ""


def read_cell_list(text: str, file: str, value: str | None) -> CellList:
    """`value` is the name of the column of figures, where the settings give it."""
    check_size(text, file)
    known, seen = [value.lower()] if value else _VALUE_COLUMNS, ""
    for number, line in enumerate(text.split("\n", _HEADER_LINES)[:_HEADER_LINES], 1):
        separator = max(SEPARATORS, key=line.count)
        names = [cell.strip(' "').lower() for cell in line.split(separator)]
        if value is None and "row" in names:
            return _own_list(text, file)
        if len(names) > 2 and (figures := [name for name in known if name in names]):
            return _agency_list(text, number, separator, figures[0], file)
        seen = seen or (", ".join(names) if len(names) > 2 else "")
    if not seen:
        return _own_list(text, file)  # which says what is lacking
    raise InputError(f'say which of {seen} holds the figures, with cells.value = "..."', file)


def _own_list(text: str, file: str) -> CellList:
    """People write these, so titles, notes and short lines may occur."""
    records = read_records(text, file, _OWN_COLUMNS, ("year",))
    names = [name for name in dict.fromkeys(name for record in records for name in record.fields) if name != "value"]
    fields = {name: _field(record[name].lower() for record in records) for name in ("row", "column", *names)}
    values = np.array([record.number("value") for record in records])
    return CellList(fields, values, np.array([record.place.line for record in records], np.int64))


def _agency_list(text: str, top: int, separator: str, value: str, file: str) -> CellList:
    header, *rows = (row for row in split_rows(text, separator, file) if row.number >= top)
    names = [cell.lower() for cell in header.cells]
    if names.count(value) > 1:
        raise InputError(f"two columns are called {value}", Place(file, header.number))
    for row in rows:
        if len(row.cells) != len(names):
            message = f"the line has {len(row.cells)} cells, and the header {len(names)}; the file may be cut short"
            raise InputError(message, Place(file, row.number))
    # SDMX-CSV with labels has each column twice, and the codes come first.
    columns = {name: [row.cells[names.index(name)] for row in rows] for name in dict.fromkeys(names)} if rows else {}
    notation = Notation(implied=IMPLIED_DECIMAL.get(separator))
    values = read_figures(columns.pop(value, []), notation, lambda index: Place(file, rows[index].number))
    fields = {name: _with_codes(_field(texts)) for name, texts in columns.items()}
    return CellList(fields, values, np.array([row.number for row in rows], np.int64), value == "indhold")


def _field(texts: Iterable[str]) -> Field:
    seen: dict[str, int] = {}
    at = np.array([seen.setdefault(text, len(seen)) for text in texts], np.int64)
    return Field(list(seen), list(seen), at)


def _with_codes(field: Field) -> Field:
    """A label that starts with a code is known by the code, unless another label starts with the same."""
    found = [_CODE_AND_LABEL.fullmatch(label) for label in field.labels]
    codes = [(one[1] or one[3]) if one else label for one, label in zip(found, field.labels, strict=True)]
    bare = [code.lower().lstrip("0") for code in codes]
    shared = {code for code in set(bare) if bare.count(code) > 1}
    codes = [label if key in shared else code for code, key, label in zip(codes, bare, field.labels, strict=True)]
    return Field(codes, field.labels, field.at)


def cells_of(cubes: Sequence[Cube], file: str) -> CellList:
    """The parts of one table as one list."""
    limits.check_cells(sum(cube.values.size for cube in cubes), file)
    if len({(tuple(cube.variables), cube.unit) for cube in cubes}) != 1:
        raise InputError("the parts of the table do not have the same variables and unit", file)
    fields = {}
    for axis, name in enumerate(cubes[0].variables):
        labels = {code: label for cube in cubes for code, label in cube.variables[name].items()}
        positions, parts = {code: position for position, code in enumerate(labels)}, []
        for cube in cubes:
            own = np.array([positions[code] for code in cube.variables[name]], np.int64)
            parts.append(own[np.indices(cube.values.shape, sparse=True)[axis]] + np.zeros(cube.values.shape, np.int64))
        fields[name.lower()] = Field(list(labels), list(labels.values()), np.concatenate(parts, axis=None))
    return CellList(fields, np.concatenate([cube.values for cube in cubes], axis=None), None, True, cubes[0].unit)
