"""Parsed source files, kept under bank/cache by the hash of their content."""

import contextlib
import hashlib
import io
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from adambank.databank.formats.text import read_bytes
from adambank.databank.workspace import Workspace

Arrays = dict[str, NDArray[Any]]
_CHECKSUM_SIZE = 32


def cached(workspace: Workspace, path: Path, reader: str, parse: Callable[[bytes], Arrays]) -> Arrays:
    """`reader` names all that the result depends on besides the content: the format, its settings and a version.

    Entries are plain arrays, not pickles, so a workspace that someone else made cannot run code.
    """
    content = read_bytes(path, workspace.name(path))
    entry = _entry(workspace, content, reader)
    if (arrays := _load(entry)) is not None:
        return arrays
    arrays = parse(content)
    with contextlib.suppress(OSError):  # a full disk or a read-only folder only costs time
        entry.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=entry.parent) as aside:
            np.savez(packed := io.BytesIO(), allow_pickle=False, **arrays)
            Path(aside, entry.name).write_bytes(packed.getvalue() + _checksum(entry, packed.getvalue()))
            Path(aside, entry.name).replace(entry)
    return arrays


def if_cached(workspace: Workspace, path: Path, reader: str) -> Arrays | None:
    """What `cached` gives, or None if it would have to parse the file."""
    return _load(_entry(workspace, read_bytes(path, workspace.name(path)), reader))


def entries_used(workspace: Workspace) -> set[Path]:
    """Those that have been asked for through this workspace object."""
    return workspace.remember("cache entries", set)


def _entry(workspace: Workspace, content: bytes, reader: str) -> Path:
    digest = hashlib.sha256(hashlib.sha256(content).digest() + reader.encode()).hexdigest()
    entry = workspace.root / "bank" / "cache" / f"{digest}.npz"
    entries_used(workspace).add(entry)
    return entry


def _load(entry: Path) -> Arrays | None:
    """An entry ends with a checksum, so one that is damaged or stands under another's name is never unpacked."""
    with contextlib.suppress(OSError):
        stored = entry.read_bytes()
        packed = stored[:-_CHECKSUM_SIZE]
        if stored[-_CHECKSUM_SIZE:] == _checksum(entry, packed):
            return dict(np.load(io.BytesIO(packed)))
    return None


def _checksum(entry: Path, packed: bytes) -> bytes:
    return hashlib.sha256(entry.name.encode() + hashlib.sha256(packed).digest()).digest()
