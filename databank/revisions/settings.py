"""The constants, settings and keys that differ between two vintages, each with its old and its new value."""

import csv
import json
import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from adambank.databank.errors import InputError
from adambank.databank.formats.text import decode
from adambank.databank.revisions.changes import changed_files
from adambank.databank.store.snapshot import File
from adambank.databank.workspace import SETTINGS_FILE

# These do not enter a figure.
_BESIDE_THE_FIGURES = ("title", "notice", "checks", "schedule", "release", "notify", "execution", "report")
_VAL = re.compile(r"\bVAL\s+%?(\w+)\s*=([^;$]*)", re.IGNORECASE)
_COMMENT = re.compile(r"//.*|/\*[\s\S]*?\*/")


class Setting(NamedTuple):
    """`old` or `new` is None where it was not set."""

    name: str
    old: str | None
    new: str | None

    def __str__(self) -> str:
        return f"{self.name}: {self.old or 'not set'} -> {self.new or 'not set'}"


def changed_settings(old: Sequence[File], new: Sequence[File]) -> tuple[Setting, ...]:
    changed = {change.name for change in changed_files(old, new)}
    before, after = (dict(pair for f in files if f.name in changed for pair in _values(f)) for files in (old, new))
    keys = [key for key in after | before if before.get(key) != after.get(key)]
    return tuple(Setting(key, before.get(key), after.get(key)) for key in keys)


def _values(file: File) -> Iterator[tuple[str, str]]:
    with suppress(InputError, tomllib.TOMLDecodeError, csv.Error):
        if file.name == SETTINGS_FILE:
            for key, value in tomllib.loads(decode(file.content or b"", file.name)).items():
                yield from () if key.lower() in _BESIDE_THE_FIGURES else _flat(key.lower(), value)
        elif file.name.startswith("mappings/") and file.name.lower().endswith((".csv", ".txt", ".tsv")):
            yield from _lines_of_key(file.name, decode(file.content or b"", file.name).splitlines())
        elif file.name.lower().endswith(".frm"):
            for name, value in _VAL.findall(_COMMENT.sub("", decode(file.content or b"", file.name))):
                yield f"%{name.lower()}", " ".join(value.split())


def _flat(key: str, value: object) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for inner, given in value.items():
            yield from _flat(f"%{inner.lower()}" if key == "constants" else f"{key}.{inner}", given)
    else:
        yield key, json.dumps(value, default=str, ensure_ascii=False)


def _lines_of_key(name: str, lines: list[str]) -> Iterator[tuple[str, str]]:
    """A line is known by its first field. Several lines with the same one are taken together."""
    separator = max(",;\t", key=lines[0].count) if lines else ","
    rests: dict[str, list[str]] = {}
    for first, *rest in filter(None, csv.reader(lines, delimiter=separator)):
        rests.setdefault(first.strip(), []).append(", ".join(filter(None, map(str.strip, rest))))
    for first, own in rests.items():
        yield f"{name}, {first}", "; ".join(own)
