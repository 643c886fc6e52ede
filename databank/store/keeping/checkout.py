"""Write the workspace that a vintage was built from."""

import shutil
from dataclasses import dataclass
from pathlib import Path

from adambank.databank.errors import InputError
from adambank.databank.store.archive import Archive, Reference
from adambank.databank.store.keeping.sources import has_content, kept_path
from adambank.databank.store.records import BASELINE, Run
from adambank.databank.store.snapshot import RUN_FOLDERS, File, program_version
from adambank.databank.workspace import SETTINGS_FILE, Workspace

PINNED = "pinned.txt"


@dataclass(frozen=True)
class Checkout:
    """`missing` tells, for each file that could not be written, why not. With any, the figures may differ."""

    vintage: int
    folder: Path
    missing: dict[str, str]
    notes: tuple[str, ...]


def check_out(archive: Archive, vintage: Reference, target: str | Path) -> Checkout:
    """Into a new or empty folder. It is no workspace until it is whole, since its settings are written last."""
    folder, number = Path(target).resolve(), archive.number(vintage)
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError("give a new or empty folder", str(target))
    if folder.is_relative_to(archive.root) and folder.parent != archive.root:
        raise InputError("give a folder outside the workspace's own folders", str(target))
    files, program = archive.files(number), archive.vintage(number).program
    texts, notes = _run_texts(archive, number)
    pin = f"This is the workspace of vintage {number}. Its updates fetch nothing until you delete this file.\n"
    for name, content in (texts | {PINNED: pin.encode()}).items():
        if path := _place(folder, name):
            path.write_bytes(content)
    missing = {}
    for file in sorted(files, key=lambda file: file.name == SETTINGS_FILE):
        if reason := _write(archive.root, file, folder):
            missing[file.name] = reason
    if program != program_version():
        notes.append(f"adambank {program} built this vintage. This is {program_version()}, whose figures may differ")
    return Checkout(number, folder, missing, tuple(notes))


def _place(folder: Path, name: str) -> Path | None:
    """Where to write a file, unless its name leads out of the folder."""
    path = (folder / name).resolve()
    if not path.is_relative_to(folder):
        return None
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def _write(root: Path, file: File, folder: Path) -> str | None:
    """Gives the reason if the file cannot be written. A source that was not kept may still be in the workspace."""
    path, kept = _place(folder, file.name), kept_path(root, file)
    if path is None:
        if has_content((folder / file.name).resolve(), file):
            return None
        return "it lies outside the folder; the view `files` of `adambank sql` has its text"
    if file.content is not None:
        path.write_bytes(file.content)
    elif origin := next((found for found in (kept, root / file.name) if has_content(found, file)), None):
        shutil.copyfile(origin, path)
    else:
        fate = "its kept copy is damaged" if kept.exists() else "it was not kept"
        return f"{fate}, and the workspace does not have that content (SHA-256 {file.sha256})"
    return None


def _is_forecast(run: Run) -> bool:
    """A model's baseline. That of an after-model has no judgement of its own."""
    return run.name.rpartition("/")[2] == BASELINE and "texts" in run.settings and "reads" not in run.settings


def _run_texts(archive: Archive, number: int) -> tuple[dict[str, bytes], list[str]]:
    """Scenarios and judgement are no part of a vintage, but its runs keep them. The newest text wins."""
    runs = sorted(archive.runs(number), key=lambda run: run.created)
    if any("texts" in run.settings for run in runs):
        texts = {name: text.encode() for run in runs for name, text in run.settings.get("texts", {}).items()}
        if baselines := [run for run in runs if _is_forecast(run)]:
            # The run of a scenario that has been removed, or that fails, keeps the judgement of its day.
            texts = {name: text for name, text in texts.items() if not name.startswith("judgement/")}
            texts |= {name: text.encode() for run in baselines for name, text in run.settings["texts"].items()}
        lacking = [run.name for run in runs if run.problem or (run.scenario_hash and "texts" not in run.settings)]
        return texts, [f"run {name} does not keep its scenario, so that is left out" for name in lacking]
    if not (archive.root / SETTINGS_FILE).is_file():
        return {}, []
    today = Workspace(archive.root)
    texts = {today.name(path): path.read_bytes() for folder in RUN_FOLDERS for path in today.files(folder)}
    return texts, [f"no run of vintage {number} keeps its scenario or judgement, so today's are copied"] * bool(texts)
