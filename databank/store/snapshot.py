"""The files that a bank is built from, and the fingerprint that tells whether they have changed."""

import hashlib
import json
import os
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from adambank.databank.errors import InputError
from adambank.databank.formats.text import decode, read_bytes, read_text
from adambank.databank.formats.version import READERS_VERSION
from adambank.databank.workspace import SETTINGS_FILE, Workspace

_FOLDERS = ("sources", "mappings", "formulas", "checks", "projections", "model", "models")
RUN_FOLDERS = ("judgement", "scenarios")  # they shape the runs, not the vintage
# These settings say when and how a bank is made and shown, not what is in it.
_OPERATING_SETTINGS = ("schedule", "release", "execution", "report", "notify")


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


def input_paths(workspace: Workspace) -> dict[str, Path]:
    """The settings, the files in the workspace's folders but scenarios/, and any other file that a setting names."""
    paths = {workspace.name(path): path for folder in _FOLDERS for path in workspace.files(folder)}
    for text in (SETTINGS_FILE, *_texts(_bank_settings(read_text(workspace.root / SETTINGS_FILE, SETTINGS_FILE)))):
        name = Path(os.path.normpath(text.replace("\\", "/"))).as_posix()
        if os.path.isfile(workspace.root / name):  # noqa: PTH113 (it takes any text)
            paths[name] = workspace.root / name
    return dict(sorted(paths.items()))


def take_snapshot(workspace: Workspace) -> Snapshot:
    files = tuple(_file(path, name) for name, path in input_paths(workspace).items())
    return Snapshot(_hash([program_version(), READERS_VERSION, *_inputs(files)]), files)


def inputs_hash(files: Sequence[File]) -> str:
    """Unlike the fingerprint, it is the same in every version of adambank."""
    return _hash(_inputs(files))


def _inputs(files: Sequence[File]) -> list[object]:
    """Of the settings, only the values count: not the comments, and not those that leave the bank as it is."""
    settings = next((file.content for file in files if file.name == SETTINGS_FILE), None)
    return [
        _bank_settings(decode(settings or b"", SETTINGS_FILE)),
        [(file.name, file.sha256) for file in files if file.name != SETTINGS_FILE],
    ]


def _hash(state: object) -> str:
    return hashlib.sha256(json.dumps(state, default=str).encode()).hexdigest()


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
