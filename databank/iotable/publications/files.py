"""Read the tables in a file or a reply, by the format that its source names."""

from collections.abc import Sequence

from adambank.databank.errors import InputError
from adambank.databank.formats.containers.archives import Member, unpack
from adambank.databank.formats.text import decode
from adambank.databank.iotable.publications.cell_list import CellList, cells_of, read_cell_list
from adambank.databank.iotable.publications.dst_workbook import read_dst_workbook
from adambank.databank.iotable.publications.matrix import read_matrix
from adambank.databank.iotable.publications.naio import read_naio
from adambank.databank.iotable.publications.pivot import pivot
from adambank.databank.iotable.publications.published import PublishedTable, has_figures
from adambank.databank.settings.sources import CellColumns, SourceSettings
from adambank.databank.sources.statbank_reply import read_reply


def read_tables(content: bytes, file: str, settings: SourceSettings) -> list[PublishedTable]:
    if settings.format == "dst-io" and not settings.tables:
        return read_dst_workbook(content, file)
    members = unpack(content, file)
    if settings.tables:
        return read_naio({table: _fetched(members, table, file) for table in settings.tables}, file)
    if settings.table:
        return _laid_out(_fetched(members, settings.table, file), settings, file)
    tables = [table for member in members for table in _read_member(member, member.called(file), settings)]
    if len({(table.year, table.sheet.lower()) for table in tables}) < len(tables):
        raise InputError("the file holds two tables for one year", file)
    return tables


def _fetched(members: Sequence[Member], table: str, file: str) -> CellList:
    """The replies to one fetch are kept in a zip, as TABLE/STAMP/PART.json."""
    own = [member for member in members if member.name.startswith(f"{table.upper()}/")]
    if not own:
        raise InputError(f"the file holds no reply from the table {table}", file)
    return cells_of([read_reply(member.content, member.called(file)) for member in own], file)


def _read_member(member: Member, file: str, settings: SourceSettings) -> list[PublishedTable]:
    if settings.format == "matrix":
        return read_matrix(member, file, settings)
    if member.suffix == ".json":
        return _laid_out(cells_of([read_reply(member.content, file)], file), settings, file)
    value = settings.cells.value if settings.cells else None
    return _laid_out(read_cell_list(decode(member.content, file), file, value), settings, file)


def _laid_out(cells: CellList, settings: SourceSettings, file: str) -> list[PublishedTable]:
    tables = pivot(cells, settings.cells or CellColumns(), settings.filter, settings.year, file)
    return [table for table in tables if has_figures(table) or not cells.from_statbank]
