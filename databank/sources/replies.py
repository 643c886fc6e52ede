"""Where fetched replies are kept as source files, and which of them is in use.

StatBank's are sources/statbank/TABLE-SELECTION/STAMP.json or .zip, and an address's sources/web/HOST-DIGEST/STAMP/NAME.
"""

import hashlib
import json
import re
from pathlib import Path
from urllib.parse import urlsplit

from adambank.databank.errors import InputError
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.workspace import Workspace

_KEPT = re.compile(r"\d{8}T\d{6}(\.json|\.zip|/[\w-][\w.-]*)")


def reply_folder(workspace: Workspace, settings: SourceSettings) -> Path:
    """Each request has its own folder, so a reply is never taken for the answer to another."""
    if settings.address:
        host = re.sub(r"[^\w.-]", "_", urlsplit(settings.address).netloc.rpartition("@")[2], flags=re.ASCII)
        return workspace.root / "sources" / "web" / f"{host.strip('.')}-{_digest(settings.address)}"
    tables = [re.sub(r"\W", "", table, flags=re.ASCII).upper() for table in settings.statbank_tables]
    selection = sorted((variable.lower(), sorted(codes)) for variable, codes in settings.select.items())
    of_tables = [settings.format, sorted(settings.ignore)] if settings.holds_tables else []
    digest = _digest([*tables, settings.language, selection, *of_tables])
    return workspace.root / "sources" / "statbank" / f"{tables[0]}-{digest}"


def _digest(request: object) -> str:
    return hashlib.sha256(json.dumps(request).encode()).hexdigest()[:8]


def file_stem(stamp: str) -> str:
    """2025-03-25T08:00:00 as 20250325T080000, which sorts in time and is a legal name on Windows."""
    return re.sub(r"[^0-9T]", "", stamp[:19])


def latest_reply(workspace: Workspace, settings: SourceSettings) -> Path | None:
    """None if there is none yet, or the source is not one that is fetched."""
    if not settings.is_fetched:
        return None
    folder = reply_folder(workspace, settings)
    kept = workspace.files(workspace.name(folder))
    return max((path for path in kept if _KEPT.fullmatch(path.relative_to(folder).as_posix())), default=None)


def replies_in_use(workspace: Workspace, settings: SourceSettings, setting: tuple[str | int, ...]) -> list[Path]:
    """The latest reply, or none where the source needs none. `setting` is the path of its table, for errors."""
    if reply := latest_reply(workspace, settings):
        return [reply]
    if settings.optional or not settings.is_fetched:
        return []
    what = "this address" if settings.address else f"this selection from {', '.join(settings.statbank_tables)}"
    place = workspace.place(*setting, "url" if settings.address else "tables" if settings.tables else "table")
    raise InputError(f"{what} has not been fetched yet; `adambank update` fetches it", place)
