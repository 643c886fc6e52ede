"""A source's files as blocks of series, parsed once for each content."""

import json
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from adambank.databank.formats.block import Block, Heading, Reading
from adambank.databank.formats.dates import Time
from adambank.databank.formats.files import read_blocks
from adambank.databank.settings.sources import SourceSettings
from adambank.databank.sources.cache import Arrays, cached
from adambank.databank.workspace import Workspace

_READER_VERSION = 2  # raise it when a reader's result changes, or the cache will serve the old one
_ARRAYS = ("values", "lines", "columns")


def read_file(workspace: Workspace, path: Path, settings: SourceSettings) -> list[Block]:
    reading = Reading(settings.sheet, settings.layout, settings.decimal, settings.encoding)
    reader = f"series {path.suffix.lower()} {reading} {_READER_VERSION}"
    return _unpack(
        cached(workspace, path, reader, lambda content: _pack(read_blocks(content, workspace.name(path), reading)))
    )


def _pack(blocks: Sequence[Block]) -> Arrays:
    texts = json.dumps([(block.first, block.headings, block.sheet, block.notes) for block in blocks])
    arrays = {f"{name} {number}": getattr(block, name) for number, block in enumerate(blocks) for name in _ARRAYS}
    return {"texts": np.frombuffer(texts.encode(), np.uint8), **arrays}


def _unpack(arrays: Arrays) -> list[Block]:
    blocks = []
    for number, (first, headings, sheet, notes) in enumerate(json.loads(arrays["texts"].tobytes())):
        values, lines, columns = (arrays[f"{name} {number}"] for name in _ARRAYS)
        headings = [Heading(tuple(labels), tuple(codes), *texts) for labels, codes, *texts in headings]
        blocks.append(Block(Time(*first), headings, values, lines, columns, sheet, tuple(notes)))
    return blocks
