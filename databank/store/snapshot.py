"""The files that a bank is built from, and the fingerprint that tells whether they have changed."""

import hashlib
import json
import os
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from databank.errors import InputError
from databank.formats.text import decode, read_bytes

if TYPE_CHECKING:
    from databank.workspace import Workspace

_FOLDERS = ("sources", "mappings", "formulas", "checks", "projections", "model")
# These settings say when and how a bank is made and shown, not what is in it.
_OPERATING_SETTINGS = ("schedule", "release", "execution", "report")


@dataclass(frozen=True, slots=True)
class File:
    """`content` is None for a source."""

    name: str
    sha256: str
    size: int
    content: bytes | None = field(default=None, repr=False)


@dataclass(frozen=True, slots=True)
class Snapshot:
    fingerprint: str
    files: tuple[File, ...]


@cache
def program_version() -> str:
    from importlib.metadata import version

    return version("adambank")


def take_snapshot(workspace: "Workspace") -> Snapshot:
    """The settings, the files in the workspace's folders but scenarios/, and any other file that a setting names."""
    from databank.workspace import SETTINGS_FILE

    settings_file = _file(workspace.root / SETTINGS_FILE, SETTINGS_FILE)
    settings = _bank_settings(decode(settings_file.content or b"", SETTINGS_FILE))
    paths = {workspace.name(path): path for folder in _FOLDERS for path in workspace.files(folder)}
    for text in _texts(settings):
        name = Path(os.path.normpath(text.replace("\\", "/"))).as_posix()
        if name != SETTINGS_FILE and os.path.isfile(workspace.root / name):  # noqa: PTH113 (it takes any text)
            paths[name] = workspace.root / name
    files = [_file(paths[name], name) for name in sorted(paths)]
    state = [program_version(), settings, [(file.name, file.sha256) for file in files]]
    return Snapshot(hashlib.sha256(json.dumps(state, default=str).encode()).hexdigest(), (settings_file, *files))


def _file(path: Path, name: str) -> File:
    if not name.startswith("sources/"):
        content = read_bytes(path, name)
        return File(name, hashlib.sha256(content).hexdigest(), len(content), content)
    try:
        return File(name, file_hash(path), path.stat().st_size)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", name) from None


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _bank_settings(text: str) -> object:
    try:
        return {key: value for key, value in tomllib.loads(text).items() if key.lower() not in _OPERATING_SETTINGS}
    except (tomllib.TOMLDecodeError, RecursionError):  # the build will say what is wrong, and where
        return text


def _texts(setting: object) -> Iterator[str]:
    if isinstance(setting, str):
        yield setting
    elif isinstance(setting, dict | list):
        for part in setting.values() if isinstance(setting, dict) else setting:
            yield from _texts(part)
