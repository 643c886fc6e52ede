"""Fetch a file by its address. The server is asked to send it only if it has changed."""

import json
import re
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path, PurePosixPath
from typing import NamedTuple
from urllib.parse import urlsplit

from adambank.databank.errors import FailureError, InputError
from adambank.databank.fetching.contents import Contents, kept_contents, read_contents, refuse_losses
from adambank.databank.fetching.source import STAMP, Source
from adambank.databank.fetching.web import Reply, request, shown
from adambank.databank.formats.files import READERS
from adambank.databank.formats.text import read_bytes
from adambank.databank.sources.mapping import read_mapping

_VALIDATORS = ".validators.json"  # hidden, so that it is no part of a vintage
_CONDITIONS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}
_SUFFIXES = {
    rb"PK\x03\x04": ".zip",
    rb"\x1f\x8b": ".csv.gz",
    rb"\xd0\xcf\x11\xe0": ".xls",
    rb"PAR1": ".parquet",
    rb"(\xef\xbb\xbf)?\s*[{\[]": ".json",
    rb"(\xef\xbb\xbf)?\s*(CHARSET|AXIS-VERSION)=": ".px",
}


class _Change(NamedTuple):
    name: str
    old: Contents | None
    new: Contents


def fetch(source: Source) -> Path:
    """The reply that is in use afterwards."""
    reply, path = _ask(source), source.kept
    if reply is not None and (change := _change(source, reply)):
        if change.old is not None:
            refuse_losses(source, change.old, change.new)
        path = source.keep(reply.content, datetime.now(UTC).strftime(STAMP), f"/{change.name}")
        _remember(source, reply)
    if path is None:
        raise FailureError(f"{shown(source.settings.address or '')} answered that a file was unchanged, but sent none")
    return path


def poll(source: Source) -> str:
    """A text that changes with the figures, or nothing if they are those of the kept reply."""
    if (reply := _ask(source)) is None:
        return ""
    try:
        change = _change(source, reply)
    except FailureError:  # the update tells what is wrong with it
        return "unreadable"
    return change.new.digest() if change else ""


def _ask(source: Source) -> Reply | None:
    """None if the server says that the kept reply is current."""
    address = source.settings.address or ""
    reply = request(address, source.settings, headers=_conditions(source))
    if reply.status not in (200, 304):
        raise FailureError(f"{shown(address)} answered {reply.status}: {reply.reason}")
    return reply if reply.status == 200 else None


def _change(source: Source, reply: Reply) -> _Change | None:
    """None if the reply has the figures of the kept one. Many services put the time of day in each reply."""
    if re.match(rb"(\xef\xbb\xbf)?\s*<", reply.content):
        raise FailureError("the reply is a web page or XML, not a file of figures")
    kept, name = source.kept, _file_name(source.settings.address or "", reply)
    if kept is None or read_bytes(kept, source.workspace.name(kept)) != reply.content:
        old, new = kept_contents(source), read_contents(source, reply.content, name)
        if old is None or old.digest() != new.digest():
            return _Change(name, old, new)
    _remember(source, reply)
    return None


def _file_name(address: str, reply: Reply) -> str:
    """The address's last part. If its ending tells no format, that of the server's name for it or the content does."""
    name = re.sub(r"[^\w.-]", "_", PurePosixPath(urlsplit(address).path).name, flags=re.ASCII).strip(".")[-60:]
    name = name.lstrip(".") or "reply"
    if name.lower().endswith(READERS):
        return name
    stated = re.search(r"filename[^;]*?(\.\w+(\.gz)?)\"?\s*(;|$)", reply.headers.get("Content-Disposition", ""))
    if stated and stated[1].lower().endswith(READERS) and stated[1].isascii():
        return name + stated[1]
    return name + next((suffix for start, suffix in _SUFFIXES.items() if re.match(start, reply.content)), ".csv")


def _subject(source: Source) -> str:
    """What the validators vouch for: this kept reply, in the rows that were read of it."""
    rows = [line.row for line in read_mapping(source.workspace, source.settings, source.setting)]
    return json.dumps(
        [
            source.kept and source.workspace.name(source.kept),
            rows,
            source.settings.model_dump(mode="json", include={"sheet", "filter"}),
        ]
    )


def _conditions(source: Source) -> dict[str, str]:
    with suppress(OSError, ValueError, TypeError, KeyError):
        stored = json.loads((source.folder / _VALIDATORS).read_bytes())
        if stored["subject"] == _subject(source):
            return {header: str(stored[name]) for name, header in _CONDITIONS.items() if name in stored}
    return {}


def _remember(source: Source, reply: Reply) -> None:
    validators = {name: reply.headers[name] for name in _CONDITIONS if reply.headers.get(name, "\x80").isascii()}
    with suppress(InputError):  # without them, the file is only sent once more
        source.write(_VALIDATORS, json.dumps({"subject": _subject(source), **validators}).encode())
