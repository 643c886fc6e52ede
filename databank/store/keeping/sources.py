"""The content of each source that a vintage was built from, kept once: bank/sources/SHA256."""

import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from adambank.databank.store.aside import written_aside
from adambank.databank.store.locking import locked
from adambank.databank.store.snapshot import File, file_hash

FOLDER = "bank/sources"


def kept_path(root: Path, file: File) -> Path:
    return root / FOLDER / file.sha256


def has_content(path: Path, file: File) -> bool:
    with suppress(OSError):
        return path.stat().st_size == file.size and file_hash(path) == file.sha256
    return False


def keep_sources(root: Path, files: Iterable[File]) -> list[str]:
    """Copy those that are not kept whole. Gives the names of any whose content the workspace does not have."""
    lacking = []
    for file in files:
        if file.content is None and not has_content(kept_path(root, file), file):
            if not has_content(root / file.name, file):
                lacking.append(file.name)
                continue
            with locked(root / FOLDER / ".lock"), written_aside(kept_path(root, file)) as aside:
                shutil.copyfile(root / file.name, aside)
            if not has_content(kept_path(root, file), file):  # it was written to during the copy
                lacking.append(file.name)
    return lacking
