"""StatBank's replies, kept as source files: sources/statbank/TABLE-SELECTION/STAMP.json."""

import hashlib
import json
import re
from pathlib import Path

from adambank.databank.settings.sources import SourceSettings
from adambank.databank.workspace import Workspace


def reply_folder(workspace: Workspace, settings: SourceSettings) -> Path:
    """Each selection has its own folder, so a reply is never taken for the answer to another request."""
    table = re.sub(r"\W", "", settings.table or "", flags=re.ASCII).upper()
    selection = sorted((variable.lower(), sorted(codes)) for variable, codes in settings.select.items())
    digest = hashlib.sha256(json.dumps([table, settings.language, selection]).encode()).hexdigest()
    return workspace.root / "sources" / "statbank" / f"{table}-{digest[:8]}"


def file_stem(stamp: str) -> str:
    """2025-03-25T08:00:00 as 20250325T080000, which sorts in time and is a legal name on Windows."""
    return re.sub(r"[^0-9T]", "", stamp[:19])


def latest_reply(workspace: Workspace, settings: SourceSettings) -> Path | None:
    kept = reply_folder(workspace, settings).glob("*")
    return max((path for path in kept if re.fullmatch(r"\d{8}T\d{6}\.json", path.name)), default=None)
