"""What a reply holds, and whether it can stand in for the last one."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from adambank.databank.errors import FailureError, InputError, listing
from adambank.databank.fetching.source import Source
from adambank.databank.formats.block import Block
from adambank.databank.formats.cells.dates import Time
from adambank.databank.formats.files import read_blocks
from adambank.databank.formats.text import read_bytes
from adambank.databank.iotable.publications.files import read_tables
from adambank.databank.iotable.publications.published import PublishedTable
from adambank.databank.sources.mapping import Row, Rows, read_mapping
from adambank.databank.sources.parsed import reading_of


@dataclass(frozen=True, eq=False)
class Contents:
    """A reply has series or tables."""

    blocks: Sequence[Block] = ()
    tables: Sequence[PublishedTable] = ()

    def digest(self) -> str:
        """The same for two replies that differ only in such things as the time when they were made."""
        digest = hashlib.sha256()
        for block in self.blocks:
            texts = block.first, [heading[:4] for heading in block.headings]
            digest.update(repr(texts).encode() + block.values.tobytes() + block.statuses().tobytes())
        for table in self.tables:
            digest.update(repr((table.sheet, table.year, table.rows, table.columns, table.unit)).encode())
            digest.update(table.values.tobytes())
        return digest.hexdigest()


def read_contents(source: Source, content: bytes, file: str) -> Contents:
    """As the update will read it. `file` is what messages call it, and its ending can tell the format."""
    settings = source.settings
    rows = [line.row for line in read_mapping(source.workspace, settings, source.setting)]
    try:
        if settings.holds_tables:
            contents = Contents(tables=read_tables(content, file, settings))
        else:
            contents = Contents(read_blocks(content, file, reading_of(settings, rows)))
    except InputError as error:
        raise FailureError(f"cannot read the reply: {error}") from None
    figures = [block.values for block in contents.blocks] + [table.values for table in contents.tables]
    if all(np.isnan(values).all() for values in figures):
        raise FailureError("the reply holds no figures")
    return contents


def kept_contents(source: Source) -> Contents | None:
    """None if there is no earlier reply that can be read."""
    if (kept := source.kept) is None:
        return None
    try:
        return read_contents(source, read_bytes(kept, source.workspace.name(kept)), kept.name)
    except FailureError:
        return None


def refuse_losses(source: Source, old: Contents, new: Contents) -> None:
    """Figures may be revised and added. What is in use may not vanish, lose figures, or change its labels or unit."""
    if loss := _table_loss(old.tables, new.tables) or _series_loss(source, old.blocks, new.blocks):
        raise FailureError(f"{loss}; {source.remedy}")


def _table_loss(old: Sequence[PublishedTable], new: Sequence[PublishedTable]) -> str:
    if not old:
        return ""
    now = {(table.year, table.sheet): table for table in new}
    start = min(now)[0] if max(now)[0] > max(table.year for table in old) else 0  # a window that has moved on
    if lost := sorted({table.year for table in old if table.year >= start and (table.year, table.sheet) not in now}):
        return f"the new reply has lost the tables for {listing(lost)}"
    units = {(table.unit, now.get((table.year, table.sheet), table).unit) for table in old}
    return next((f"the unit was {was!r}, and is now {unit!r}" for was, unit in units if was != unit), "")


def _series_loss(source: Source, old: Sequence[Block], new: Sequence[Block]) -> str:
    """With no mapping, all series are in use."""
    mapping = read_mapping(source.workspace, source.settings, source.setting)
    if mapping:
        old_rows, new_rows = Rows(old, ""), Rows(new, "")
        pairs = [(line.series, line.row, old_rows.find(line.row), new_rows.find(line.row)) for line in mapping]
    else:
        was, now = _by_name(old), _by_name(new)
        pairs = [
            (name, name, [row], [now[name, kind]] if (name, kind) in now else []) for (name, kind), row in was.items()
        ]
    for series, row, before, after in pairs:
        if len(before) != 1:
            continue
        if len(after) != 1:
            return f"the new reply has {len(after) or 'no'} rows {row!r}"
        headings = [block.headings[number] for block, number in (before[0], after[0])]
        if len({(heading.labels, heading.unit) for heading in headings}) > 1:
            texts = [f"{heading} ({heading.unit})" if heading.unit else str(heading) for heading in headings]
            return f"the row for {series} was {texts[0]!r}, and is now {texts[1]!r}"
        if lost := _lost_periods(before[0], after[0]):
            return f"the new reply has lost {series} in {listing(lost)}"
    return ""


def _by_name(blocks: Sequence[Block]) -> dict[tuple[str, object], Row]:
    return {
        (heading.name("the series"), (block.first.per_year, block.sheet, block.member)): (block, number)
        for block in blocks
        for number, heading in enumerate(block.headings)
    }


def _lost_periods(before: Row, after: Row) -> list[Time]:
    """A rolling selection, such as the last five years, drops its oldest periods as new ones come. That is no loss."""
    old, new = before[0], after[0]
    has_moved_on = new.first.ordinal + new.values.shape[1] > old.first.ordinal + old.values.shape[1]
    return sorted(time for time in _periods(before) - _periods(after) if not (has_moved_on and time < new.first))


def _periods(row: Row) -> set[Time]:
    block, number = row
    present = np.flatnonzero(~np.isnan(block.values[number])).tolist()
    return {Time(block.first.per_year, block.first.ordinal + position) for position in present}
