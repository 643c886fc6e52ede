"""Rank candidate keys by what they lose of a published table's information."""

import re
from collections.abc import Hashable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from adambank.databank.errors import InputError, listing
from adambank.databank.formats.text import read_text
from adambank.databank.iotable.detail import DetailedTable, Line, detailed_tables, last_final_year
from adambank.databank.iotable.information import aggregation_loss
from adambank.databank.iotable.keys import KeyLine, read_key
from adambank.databank.iotable.layout import layout_of
from adambank.databank.iotable.publications.published import same_code
from adambank.databank.workspace import Workspace

Key = Mapping[str, KeyLine]


class RankedKey(NamedTuple):
    """`codes` counts the published codes that the key merges into `groups`. The rest is as in `AggregationLoss`."""

    key: str
    year: int
    codes: int
    groups: int
    information: float
    per_cent_lost: float
    loss: float
    unlike_inputs: float
    unlike_outputs: float
    cell_effect: float
    left_out: int
    per_cent_left_out: float


def rank_keys(
    workspace: Workspace, table: str | None = None, files: Sequence[Path] = (), year: int | None = None
) -> list[RankedKey]:
    """The least loss first. By default the keys of the table's own rows, in its last final year.

    A key regroups the rows and the columns that it has the codes of. The others stay as they are published.
    """
    if not workspace.settings.tables:
        raise InputError("there is no [tables] section", workspace.place("tables"))
    table = table or next(iter(workspace.settings.tables))
    detail = _edition(workspace, table, year)
    paths = {str(file): file if file.exists() else workspace.root / file for file in files}
    ranked = []
    for name, path in (paths or _own_keys(workspace, table)).items():
        key = read_key(read_text(path, name), name)
        rows, columns = (_regrouped(lines, key, name) for lines in (detail.rows, detail.columns))
        used = {same_code(line.code) for line in (*detail.rows, *detail.columns)} & set(key)
        if not any(isinstance(group, tuple) for group in (*rows, *columns)):
            raise InputError(f"the key does not hold the codes of the rows or columns of the table {table}", name)
        groups = len({key[code].group.lower() for code in used})
        own = aggregation_loss(detail.cells, rows, columns)
        lost = own.information, 100 * own.loss / (own.information or 1), own.loss
        parts = own.unlike_inputs, own.unlike_outputs, own.cell_effect
        ranked.append(
            RankedKey(name, detail.year, len(used), groups, *lost, *parts, own.left_out, 100 * own.left_out_share)
        )
    return sorted(ranked, key=lambda entry: entry.loss)


def _edition(workspace: Workspace, table: str, year: int | None) -> DetailedTable:
    editions, place = {own.year: own for own in detailed_tables(workspace, table)}, workspace.place("tables", table)
    if not editions:
        raise InputError(
            f"the table {table} is not aggregated from a source, so no loss of information can be measured", place
        )
    if year is None:
        year = max((own for own in editions if own <= last_final_year(workspace, max(editions))), default=min(editions))
    if year not in editions:
        raise InputError(f"the table {table} is published for {min(editions)} to {max(editions)}, not for {year}")
    return editions[year]


def _own_keys(workspace: Workspace, table: str) -> dict[str, Path]:
    settings = layout_of(workspace, table).settings
    patterns = [given for given in settings.row_keys.values() if isinstance(given, str)]
    names = [f"mappings/{name}.csv" for pattern in patterns for name in re.findall(r"\{(.+)\}", pattern)]
    if not names:
        raise InputError(f"the rows of the table {table} have no key file; name the keys to rank")
    return {name: workspace.root / name for name in names}


def _regrouped(lines: Sequence[Line], key: Key, file: str) -> list[Hashable]:
    """A section and a group for a regrouped line, and its position for any other."""
    groups: list[Hashable] = list(range(len(lines)))
    for section in dict.fromkeys(line.section for line in lines):
        codes = {at: same_code(line.code) for at, line in enumerate(lines) if line.section == section}
        found = {at: key[code].group.lower() for at, code in codes.items() if code in key and key[code].group}
        if section and 2 * len(found) <= len(codes):  # a few codes that another classification has too
            continue
        if section and (lacking := [lines[at].code for at in codes if at not in found]):
            raise InputError(f"the key gives no group to {listing(lacking)}", file)
        for at, group in found.items():
            groups[at] = section, group
    return groups
