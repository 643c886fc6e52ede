"""Fetch a source's tables from StatBank when their stamps have moved, in parts, and resume where a fetch stopped."""

import hashlib
import io
import json
import shutil
import zipfile
from codecs import BOM_UTF8
from collections import deque
from contextlib import suppress
from pathlib import Path

from adambank.databank.errors import FailureError, InputError, listing
from adambank.databank.fetching.contents import kept_contents, read_contents, refuse_losses
from adambank.databank.fetching.selection import Selection, count_rows, divided, listed, selections_of, within_limit
from adambank.databank.fetching.source import Progress, Source
from adambank.databank.fetching.statbank_api import StatBankError, TableInfo, table_data, table_info
from adambank.databank.formats import limits
from adambank.databank.formats.containers.archives import unpack
from adambank.databank.formats.text import read_bytes
from adambank.databank.sources.replies import file_stem
from adambank.databank.sources.statbank_reply import read_reply

_PARTS = ".parts"  # hidden, so that a fetch that has stopped is no part of a vintage


def poll(source: Source) -> str:
    """The newer tables and their stamps, or nothing if the kept reply is current."""
    return ", ".join(f"{info.name} {file_stem(info.updated)}" for info in _newer(source, _describe(source)))


def fetch(source: Source, progress: Progress) -> Path:
    """The reply that is in use afterwards. A source's tables are renewed together or not at all."""
    infos = _describe(source)
    newer, kept = _newer(source, infos), source.kept
    if kept is not None and not newer:
        return kept
    selections = selections_of(source, infos)
    replies = {info: _parts(source, info, selections[info.name], progress) for info in newer}
    if any(table_info(source.settings, info.name).updated != info.updated for info in newer):
        raise FailureError("the table was updated while it was being fetched")
    shutil.rmtree(source.folder / _PARTS, ignore_errors=True)
    if source.settings.holds_tables:
        content, ending = _zipped(source, replies), ".zip"
    else:
        content, ending = _joined(replies[newer[0]]), ".json"
    limits.check_file_size(len(content), "the reply")
    new = read_contents(source, content, f"reply{ending}")
    if (old := kept_contents(source)) is not None:
        refuse_losses(source, old, new)
    return source.keep(content, max(file_stem(info.updated) for info in newer), ending)


def _describe(source: Source) -> list[TableInfo]:
    return [table_info(source.settings, table) for table in source.settings.statbank_tables]


def _newer(source: Source, infos: list[TableInfo]) -> list[TableInfo]:
    stamps = _kept_stamps(source)
    return [info for info in infos if file_stem(info.updated) > stamps.get(info.name.upper(), "")]


def _kept_stamps(source: Source) -> dict[str, str]:
    """Series are kept as STAMP.json, and tables in a zip with the members TABLE/STAMP/PART.json."""
    kept = source.kept
    if kept is not None and not source.settings.holds_tables:
        return {table.upper(): kept.stem for table in source.settings.statbank_tables}
    if kept is not None:
        with suppress(OSError, zipfile.BadZipFile, IndexError), zipfile.ZipFile(kept) as archive:
            return {name.split("/")[0]: name.split("/")[1] for name in archive.namelist()}
    return {}


def _parts(source: Source, info: TableInfo, selection: Selection, progress: Progress) -> list[bytes]:
    if (rows := count_rows(selection, info)) > limits.CELLS:
        raise FailureError(f"the selection has {rows:,} figures, and the limit is {limits.CELLS:,}; select fewer")
    by_time = source.settings.holds_tables
    waiting, replies = deque(within_limit(selection, info, by_time)), list[bytes]()
    while waiting:
        part, count = waiting.popleft(), len(replies) + len(waiting) + 1
        name = f"{_PARTS}/{hashlib.sha256(json.dumps([info.name, info.updated, part]).encode()).hexdigest()}"
        if (source.folder / name).is_file():
            replies.append(read_bytes(source.folder / name))
            continue
        progress(f"Fetching {info.name} from StatBank" + (f" ({len(replies) + 1} of {count})" if count > 1 else ""))
        try:
            content = table_data(source.settings, info.name, part)
        except StatBankError as error:  # a pattern can stand for more codes than were counted
            if error.code != "REQUEST-LIMIT" or not (halves := divided(part, info, by_time, 0.5)):
                raise
            waiting.extendleft(reversed(halves))
            continue
        _refuse_partial(content, listed(part, info), info)
        source.write(name, content)
        replies.append(content)
    return replies


def _refuse_partial(content: bytes, asked: Selection, info: TableInfo) -> None:
    try:
        given = {name.lower(): codes for name, codes in read_reply(content, "reply").variables.items()}
    except InputError as error:
        raise FailureError(f"cannot read the {error}") from None
    for variable in info.variables:
        codes = set(asked.get(variable.code, ())) & set(variable.values)
        if lacking := sorted(codes - set(given.get(variable.code.lower(), ()))):
            raise FailureError(f"the reply lacks {variable.code} {listing(lacking)}")


def _joined(parts: list[bytes]) -> bytes:
    return parts[0] if len(parts) == 1 else b"[%b]" % b",\n".join(part.removeprefix(BOM_UTF8) for part in parts)


def _zipped(source: Source, replies: dict[TableInfo, list[bytes]]) -> bytes:
    """The new replies as they came, and the kept ones of the tables that have not changed."""
    members = {
        f"{info.name.upper()}/{file_stem(info.updated)}/{number:03}.json": content
        for info, parts in replies.items()
        for number, content in enumerate(parts, 1)
    }
    renewed = tuple(f"{info.name.upper()}/" for info in replies)
    if len(renewed) < len(source.settings.statbank_tables) and (kept := source.kept):
        file = source.workspace.name(kept)
        earlier = unpack(read_bytes(kept, file), file)
        members |= {member.name: member.content for member in earlier if not member.name.startswith(renewed)}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name in sorted(members):
            archive.writestr(zipfile.ZipInfo(name), members[name], zipfile.ZIP_DEFLATED)
    return packed.getvalue()
