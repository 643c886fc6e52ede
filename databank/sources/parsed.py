"""A source's files as blocks of series, parsed once for each content."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from adambank.databank.errors import InputError
from adambank.databank.formats.agencies.ameco import CODE
from adambank.databank.formats.block import Block, Heading, Reading
from adambank.databank.formats.cells.dates import Time
from adambank.databank.formats.containers.archives import ARCHIVES
from adambank.databank.formats.files import read_blocks
from adambank.databank.formats.grids.choices import checked_reading
from adambank.databank.formats.version import READERS_VERSION
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.sources.cache import Arrays, cached
from adambank.databank.workspace import Workspace

_ARRAYS = ("values", "lines", "columns", "status")


def reading_of(settings: SourceSettings, rows: Sequence[str] = ()) -> Reading:
    """`rows` are those of the mapping. If all are AMECO's codes, the rest of its 30,000 series need not be read."""
    codes = tuple(sorted(set(rows))) if all(map(CODE.fullmatch, rows)) else ()
    given = (settings.sheet, settings.layout, settings.decimal, settings.encoding)
    return replace(checked_reading(*given, settings.separator, settings.range, settings.columns), codes=codes)


def read_file(workspace: Workspace, path: Path, settings: SourceSettings, rows: Sequence[str] = ()) -> list[Block]:
    reading = reading_of(settings, rows)
    reader = f"series {''.join(path.suffixes[-2:]).lower()} {reading} {READERS_VERSION}"
    return _unpack(
        cached(workspace, path, reader, lambda content: _pack(read_blocks(content, workspace.name(path), reading)))
    )


def read_files(
    workspace: Workspace, paths: Sequence[Path], settings: SourceSettings, rows: Sequence[str] = ()
) -> tuple[dict[str, list[Block]], list[str]]:
    """Each file's blocks, and notes on archives that are passed over.

    A `*` also fits the zip that the other files were unpacked from, and zips that hold something else.
    """
    strays = [path for path in paths if path.suffix.lower() in ARCHIVES and settings.files.endswith("*")]
    strays = strays if len(strays) < len(paths) else []
    found = {path: read_file(workspace, path, settings, rows) for path in paths if path not in strays}
    known = {one[:2] for blocks in found.values() for block in blocks for one in block.headings} if strays else set()
    notes = []
    for path in strays:
        try:
            blocks = read_file(workspace, path, settings, rows)
        except InputError as error:
            notes.append(f"passed over {error}")
            continue
        if any(one[:2] in known for block in blocks if not block.release for one in block.headings):
            notes.append(f"passed over {workspace.name(path)}, as files beside it have the same series")
        else:
            found[path] = blocks
    return {workspace.name(path): found[path] for path in paths if path in found}, notes


def _pack(blocks: Sequence[Block]) -> Arrays:
    texts = json.dumps([{name: value for name, value in vars(one).items() if name not in _ARRAYS} for one in blocks])
    arrays = {f"{name} {number}": getattr(block, name) for number, block in enumerate(blocks) for name in _ARRAYS}
    given = {name: array for name, array in arrays.items() if array is not None}
    return {"texts": np.frombuffer(texts.encode(), np.uint8), **given}


def _unpack(arrays: Arrays) -> list[Block]:
    blocks = []
    for number, fields in enumerate(json.loads(arrays["texts"].tobytes())):
        fields |= {name: arrays.get(f"{name} {number}") for name in _ARRAYS}
        fields["first"], fields["notes"] = Time(*fields["first"]), tuple(fields["notes"])
        fields["facts"] = tuple(fields["facts"])
        fields["headings"] = [
            Heading._make(tuple(part) if isinstance(part, list) else part for part in one) for one in fields["headings"]
        ]
        blocks.append(Block(**fields))
    return blocks
