"""Keep the StatBank sources up to date. A reply is kept only when it is whole and can stand in for the last one."""

import math
from codecs import BOM_UTF8
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from adambank.databank.errors import AdambankError, FailureError, InputError, did_you_mean, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block
from adambank.databank.formats.dates import Time, is_period, read_times
from adambank.databank.formats.files import read_blocks
from adambank.databank.formats.text import write_bytes
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.sources.mapping import Line, Row, Rows, read_mapping
from adambank.databank.sources.parsed import read_file
from adambank.databank.sources.replies import file_stem, latest_reply, reply_folder
from adambank.databank.workspace import Workspace

if TYPE_CHECKING:
    from adambank.databank.sources.statbank_api import TableInfo

CELL_LIMIT = 1_000_000  # StatBank's own, for one request


Selection = dict[str, list[str]]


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
        from adambank.databank.sources.statbank_api import StatBankError, table_info  # httpx is slow to import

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
    from adambank.databank.sources.statbank_api import table_info

    settings = workspace.settings.sources[name]
    info = table_info(settings)
    if kept is not None and file_stem(info.updated) <= kept.stem:
        return kept
    selection = _selection(workspace, name, info)
    parts = list(_parts(settings, selection, info))
    if table_info(settings).updated != info.updated:
        raise FailureError("the table was updated while it was being fetched")
    blocks = [block for part, content in parts for block in _whole(content, part, info)]
    if all(np.isnan(block.values).all() for block in blocks):
        raise FailureError("the reply holds no figures")
    content = parts[0][1] if len(parts) == 1 else b"[%b]" % b",\n".join(one.removeprefix(BOM_UTF8) for _, one in parts)
    limits.check_file_size(len(content), "the reply")
    path = reply_folder(workspace, settings) / f"{file_stem(info.updated)}.json"
    if kept is not None:
        folder = workspace.name(path.parent)
        _compare(read_file(workspace, kept, settings), blocks, mapping, f"to accept it, move {folder} away")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be made: {error.strerror}", workspace.name(path.parent)) from None
    write_bytes(path, content)
    return path


def _selection(workspace: Workspace, name: str, info: "TableInfo") -> Selection:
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


def _listed(selection: Selection, info: "TableInfo") -> Selection:
    """With `*` written out."""
    known = {variable.code: list(variable.values) for variable in info.variables}
    return {code: known[code] if "*" in values else values for code, values in selection.items()}


def _parts(settings: SourceSettings, selection: Selection, info: "TableInfo") -> Iterator[tuple[Selection, bytes]]:
    """A selection over StatBank's limit is halved until it fits. Time is never parted, so each series stays whole."""
    from adambank.databank.sources.statbank_api import StatBankError, table_data

    listed = _listed(selection, info)
    count = math.prod(map(len, listed.values()))
    if count > limits.CELLS:
        raise FailureError(f"the selection has {count:,} cells, and the limit is {limits.CELLS:,}; select fewer")
    divisible = [one.code for one in info.variables if not one.is_time and len(listed.get(one.code, ())) > 1]
    if count <= CELL_LIMIT or not divisible:
        try:
            yield selection, table_data(settings, selection)
            return
        except StatBankError as error:  # a pattern can stand for more values than were counted
            if error.code != "REQUEST-LIMIT" or not divisible:
                raise
    code = max(divisible, key=lambda code: len(listed[code]))
    middle = len(listed[code]) // 2
    for half in (listed[code][:middle], listed[code][middle:]):
        yield from _parts(settings, {**selection, code: half}, info)


def _whole(content: bytes, selection: Selection, info: "TableInfo") -> list[Block]:
    """The reply's series, if it has every value and period that was asked for."""
    try:
        blocks = read_blocks(content, "reply.json")
    except InputError as error:
        raise FailureError(f"cannot read the {error}") from None
    given: set[object] = {code for block in blocks for heading in block.headings for code in heading.codes}
    given |= {Time(one.first.per_year, one.first.ordinal + n) for one in blocks for n in range(one.values.shape[1])}
    listed = _listed(selection, info)
    for variable in info.variables:
        codes = sorted(set(listed.get(variable.code, ())) & set(variable.values))
        asked = read_times(list(filter(is_period, codes)), lambda _: "tableinfo") if variable.is_time else codes
        if lacking := [one for one in asked if one not in given]:
            raise FailureError(f"the reply lacks {variable.code} {listing(lacking)}")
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
        if (was.labels, was.unit) != (now.labels, now.unit):
            texts = [f"{heading} ({heading.unit})" if heading.unit else str(heading) for heading in (was, now)]
            raise FailureError(f"the row for {line.series} was {texts[0]!r}, and is now {texts[1]!r}; {remedy}")
        if lost := sorted(_periods(before[0]) - _periods(after[0])):
            raise FailureError(f"the new reply has lost {line.series} in {listing(lost)}; {remedy}")


def _periods(row: Row) -> set[Time]:
    block, number = row
    present = np.flatnonzero(~np.isnan(block.values[number])).tolist()
    return {Time(block.first.per_year, block.first.ordinal + position) for position in present}
