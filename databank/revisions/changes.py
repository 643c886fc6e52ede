"""Which of the workspace's files differ between two vintages, and in which lines."""

import difflib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from adambank.databank.errors import InputError
from adambank.databank.formats.text import decode
from adambank.databank.store.snapshot import File

_KINDS = {
    "sources": "source",
    "mappings": "mapping",
    "formulas": "formulas",
    "checks": "checks",
    "projections": "rules",
    "model": "model",
    "models": "model",
    "judgement": "judgement",
    "adambank.toml": "settings",
}


@dataclass(frozen=True, slots=True)
class FileChange:
    """`change` is added, removed or changed. `lines` read "-12: the old line" and "+12: the new line"."""

    name: str
    kind: str
    change: str
    lines: tuple[str, ...] = ()


def changed_files(old: Sequence[File], new: Sequence[File]) -> tuple[FileChange, ...]:
    before, after = ({file.name: file for file in files} for files in (old, new))
    changes = []
    for name in sorted(before.keys() | after.keys()):
        kind = _KINDS.get(name.partition("/")[0], "other")
        if name not in before or name not in after:
            changes.append(FileChange(name, kind, "added" if name in after else "removed"))
        elif before[name].sha256 != after[name].sha256:
            changes.append(FileChange(name, kind, "changed", tuple(_changed_lines(before[name], after[name]))))
    return tuple(changes)


def _changed_lines(old: File, new: File) -> Iterator[str]:
    before, after = _lines(old), _lines(new)
    for tag, old_start, old_stop, new_start, new_stop in difflib.SequenceMatcher(None, before, after).get_opcodes():
        if tag != "equal":
            yield from (f"-{index + 1}: {before[index]}" for index in range(old_start, old_stop))
            yield from (f"+{index + 1}: {after[index]}" for index in range(new_start, new_stop))


def _lines(file: File) -> list[str]:
    """None of a source, a workbook or another file that is not text."""
    try:
        text = decode(file.content or b"", file.name)
    except InputError:
        return []
    return [] if "\0" in text else text.removesuffix("\n").split("\n")
