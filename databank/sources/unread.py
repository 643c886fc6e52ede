"""Notes on the files of a workspace that nothing reads."""

from pathlib import Path

from adambank.databank.errors import listing
from adambank.databank.formats.files import READERS
from adambank.databank.sources.series import named_files
from adambank.databank.workspace import Workspace

# Earlier replies of a service are kept on purpose.
_REPLIES = ("sources/statbank/", "sources/web/")
_SUFFIXES = {
    "formulas": (".frm",),
    "checks": (".frm",),
    "projections": (".rules", ".csv"),
    "judgement": (".upd", ".upd.txt"),
    "scenarios": (".upd", ".upd.txt"),
    "exhibits": (".toml",),
}


def unread_notes(workspace: Workspace) -> list[str]:
    """On the files that the bank would be built from."""
    notes = []
    read = _read_sources(workspace)
    if names := _names(workspace, [path for path in workspace.files("sources") if path not in read]):
        remedy = "name it under [sources]" if workspace.settings.sources else "save it in a format that adambank reads"
        notes.append(f"no source reads {listing(names)}; to use such a file, {remedy}")
    return notes + misnamed_notes(workspace, "formulas", "checks", "projections")


def misnamed_notes(workspace: Workspace, *folders: str) -> list[str]:
    """On files such as prices.frm.txt, which an editor has given the wrong ending."""
    notes = []
    for folder in folders:
        ends = _SUFFIXES[folder]
        if names := _names(
            workspace, [path for path in workspace.files(folder) if not path.name.lower().endswith(ends)]
        ):
            notes.append(f"nothing reads {listing(names)}: a file in {folder}/ must end in {ends[0]}")
    return notes


def _read_sources(workspace: Workspace) -> set[Path]:
    settings = workspace.settings
    controls = [control.source for control in settings.checks.controls.values()]
    read = set() if settings.sources else set(workspace.files("sources", *READERS))
    for source in (*settings.sources.values(), *controls):
        paths = named_files(workspace, source.files)
        readable = [path for path in paths if source.holds_tables or path.suffix.lower() in READERS]
        read |= {*(readable or paths), workspace.root / (source.mapping or "")}
    return read


def _names(workspace: Workspace, paths: list[Path]) -> list[str]:
    names = [workspace.name(path) for path in paths if not path.stem.lower().startswith("readme")]
    return [name for name in names if not name.startswith(_REPLIES)]
