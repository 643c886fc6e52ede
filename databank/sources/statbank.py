"""Keep the StatBank sources up to date. A reply is kept only when it is whole and can stand in for the last one."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from databank.errors import AdambankError, FailureError, InputError, did_you_mean, listing
from databank.formats.block import Block
from databank.formats.dates import Time, is_period, read_times
from databank.formats.files import read_blocks
from databank.formats.text import write_bytes
from databank.settings.sources import SourceSettings
from databank.sources.mapping import Line, Row, Rows, read_mapping
from databank.sources.parsed import read_file
from databank.sources.replies import file_stem, latest_reply, reply_folder
from databank.workspace import Workspace

if TYPE_CHECKING:
    from databank.sources.statbank_api import TableInfo

CELL_LIMIT = 1_000_000  # StatBank's own, for every format but the streaming ones


@dataclass(frozen=True)
class Fetch:
    """What became of a source. With a `problem`, `file` is the earlier reply, which stays in use."""

    source: str
    file: str
    fetched: bool = False
    problem: str = ""

    def __str__(self) -> str:
        if self.problem:
            return f"{self.source}: {self.problem}; {self.file} stays in use"
        return f"{self.source}: {'fetched' if self.fetched else 'nothing newer than'} {self.file}"


def _sources(workspace: Workspace) -> dict[str, SourceSettings]:
    return {name: settings for name, settings in workspace.settings.sources.items() if settings.table}


def stamps(workspace: Workspace) -> dict[str, str]:
    """When each source's table was last updated. Where StatBank does not answer, the kept reply's stamp."""
    found = {}
    for name, settings in _sources(workspace).items():
        from databank.sources.statbank_api import StatBankError, table_info  # httpx is slow to import

        brief = settings.model_copy(update={"retries": 0, "timeout": min(settings.timeout, 10)})
        try:
            found[name] = file_stem(table_info(brief).updated)
        except StatBankError:
            found[name] = kept.stem if (kept := latest_reply(workspace, settings)) else ""
    return found


def refresh(workspace: Workspace) -> list[Fetch]:
    """Fetch each table whose stamp has moved. A failure is an error only where there is no earlier reply."""
    fetches = []
    for name, settings in _sources(workspace).items():
        mapping, kept = read_mapping(workspace, settings, ("sources", name)), latest_reply(workspace, settings)
        try:
            path = _fetch(workspace, name, mapping, kept)
            fetches.append(Fetch(name, workspace.name(path), path != kept))
        except AdambankError as error:
            if kept is not None:
                fetches.append(Fetch(name, workspace.name(kept), problem=str(error)))
            elif isinstance(error, FailureError):
                raise FailureError(
                    f"cannot fetch {settings.table}: {error}", workspace.place("sources", name)
                ) from None
            else:
                raise
    return fetches


def _fetch(workspace: Workspace, name: str, mapping: Sequence[Line], kept: Path | None) -> Path:
    from databank.sources.statbank_api import StatBankError, table_data, table_info

    settings = workspace.settings.sources[name]
    info = table_info(settings)
    if kept is not None and file_stem(info.updated) <= kept.stem:
        return kept
    selection = _selection(workspace, name, info)
    bulk = _count(selection, info) > CELL_LIMIT
    try:
        content = table_data(settings, selection, bulk)
    except StatBankError as error:
        if bulk or error.code != "REQUEST-LIMIT":
            raise
        content = table_data(settings, selection, bulk := True)
    path = reply_folder(workspace, settings) / f"{file_stem(info.updated)}.{'csv' if bulk else 'json'}"
    blocks = _whole(content, path.suffix, selection, info)
    if kept is not None:
        folder = workspace.name(path.parent)
        _compare(read_file(workspace, kept, settings), blocks, mapping, f"to accept it, move {folder} away")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be made: {error.strerror}", workspace.name(path.parent)) from None
    write_bytes(path, content)
    return path


def _selection(workspace: Workspace, name: str, info: "TableInfo") -> dict[str, list[str]]:
    """The settings' codes as the table spells them. All periods are asked for unless the settings choose."""
    variables = {variable.code.lower(): variable for variable in info.variables}
    selection = {}
    for code, values in workspace.settings.sources[name].select.items():
        place = workspace.place("sources", name, "select", code)
        if (variable := variables.get(code.lower())) is None:
            raise InputError(
                f"the table has no variable {code}; it has {listing([v.code for v in info.variables])}", place
            )
        known = {value.lower(): value for value in variable.values}
        for value in values:
            if value.lower() not in known and not set(value) & set("*<>("):
                hint = did_you_mean(value, variable.values) or f"; it has {listing(variable.values)}"
                raise InputError(f"{variable.code} has no value {value}{hint}", place)
        selection[variable.code] = [known.get(value.lower(), value) for value in values]
    for variable in info.variables:
        if variable.is_time or not variable.can_be_left_out:
            selection.setdefault(variable.code, ["*"])
    return selection


def _count(selection: dict[str, list[str]], info: "TableInfo") -> int:
    """A pattern counts as one value. If that is too few, StatBank says so."""
    sizes = {variable.code: len(variable.values) for variable in info.variables}
    return math.prod(sizes[code] if "*" in values else len(values) for code, values in selection.items())


def _whole(content: bytes, suffix: str, selection: dict[str, list[str]], info: "TableInfo") -> list[Block]:
    """The reply's series, if it has figures and every period that was asked for."""
    try:
        blocks = read_blocks(content, f"reply{suffix}")
    except InputError as error:
        raise FailureError(f"the reply cannot be read ({error})") from None
    if suffix == ".csv" and not content.endswith(b"\n"):
        raise FailureError("the reply stops in the middle of a line")
    if all(np.isnan(block.values).all() for block in blocks):
        raise FailureError("the reply holds no figures")
    given = {
        Time(block.first.per_year, block.first.ordinal + n) for block in blocks for n in range(block.values.shape[1])
    }
    for variable in info.variables:
        codes = selection.get(variable.code, []) if variable.is_time else []
        asked = [code for code in (variable.values if "*" in codes else codes) if is_period(code)]
        # BULK leaves out the cells that a table lacks, so its early periods may be absent.
        times = sorted(read_times(asked, lambda _: "tableinfo"))[-1 if suffix == ".csv" else 0 :]
        if lacking := [time for time in times if time not in given]:
            raise FailureError(f"the reply lacks {listing(lacking)}")
    return blocks


def _compare(old: Sequence[Block], new: Sequence[Block], mapping: Sequence[Line], remedy: str) -> None:
    """Figures may be revised and added. A mapped row may not vanish, lose figures, or change its labels or unit."""
    old_rows, new_rows = Rows(old, ""), Rows(new, "")
    for line in mapping:
        before, after = old_rows.find(line.row), new_rows.find(line.row)
        if len(before) != 1:
            continue
        if len(after) != 1:
            raise FailureError(f"the new reply has {len(after) or 'no'} rows {line.row!r}; {remedy}")
        was, now = (block.headings[row] for block, row in (before[0], after[0]))
        if bool(was.codes) == bool(now.codes) and (was.labels, was.unit) != (now.labels, now.unit):
            texts = [f"{heading} ({heading.unit})" if heading.unit else str(heading) for heading in (was, now)]
            raise FailureError(f"the row for {line.series} was {texts[0]!r}, and is now {texts[1]!r}; {remedy}")
        if lost := sorted(_periods(before[0]) - _periods(after[0])):
            raise FailureError(f"the new reply has lost {line.series} in {listing(lost)}; {remedy}")


def _periods(row: Row) -> set[Time]:
    block, number = row
    present = np.flatnonzero(~np.isnan(block.values[number])).tolist()
    return {Time(block.first.per_year, block.first.ordinal + position) for position in present}
