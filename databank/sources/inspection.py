"""How a file is read, for `adambank inspect`."""

import contextlib
import itertools
import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from adambank.databank.errors import InputError, listing
from adambank.databank.formats.agencies.collector import separator_in
from adambank.databank.formats.agencies.pcaxis import declared_encoding
from adambank.databank.formats.block import Block, Heading, Reading
from adambank.databank.formats.cells.dates import Time
from adambank.databank.formats.cells.labels import label
from adambank.databank.formats.containers.archives import Member, stem_of, unpack
from adambank.databank.formats.excel.workbook import column_letters, read_workbook
from adambank.databank.formats.files import read_blocks
from adambank.databank.formats.frequencies import WORDS, natural
from adambank.databank.formats.grids.choices import separator_name
from adambank.databank.formats.grids.delimited import split_rows
from adambank.databank.formats.grids.lines import separators_of
from adambank.databank.formats.grids.sheet import shortened
from adambank.databank.formats.naming import Named, bank_of, file_notes, notes_of, own_series
from adambank.databank.formats.recognition import BY_SUFFIX, TEXT, WORKBOOK, Format, format_for, heeded
from adambank.databank.formats.text import decode, encoding_of, marked_encoding
from adambank.databank.provenance import Status

_HEADER = ("series", "first", "figure", "last", "figure", "count", "flags", "unit", "description")
_ROWS_SHOWN, _COLUMNS_SHOWN = 10, 8


class Inspection(NamedTuple):
    """Each fact is "topic: text". `rows` has one for each series or table. `settings` are needed besides the user's."""

    facts: list[str]
    header: Sequence[str]
    rows: list[list[object]]
    notes: list[str]
    settings: Mapping[str, object]


def inspect_series(content: bytes, file: str, reading: Reading) -> Inspection:
    blocks = read_blocks(content, file, reading)
    facts = []
    for member in unpack(content, file):
        own = [block for block in blocks if block.member == member.name]
        if own and (found := format_for(member, reading)):
            outward = _facts(member, found, reading)
            outward += [f"sheet: {listing(sheets)}"] if found.periods and (sheets := _sheets(own)) else []
            facts += [*outward, *(fact for block in own for fact in block.facts), *_skipped(found, reading)]
    rows: list[list[object]] = []
    notes, counts = notes_of(blocks), []
    for frequency in sorted({natural(block.first) for block in blocks}):
        group = [block for block in blocks if natural(block.first) == frequency]
        bank_of(group, file, frequency)  # to refuse what `convert` and `update` would
        named, own_notes = own_series(group, file, frequency, None)
        rows += map(_row, named)
        of_series = own_notes[len(file_notes(group, file)) :]  # those of the reader are here already, and in full
        notes += [note.removeprefix(f"{file}: ").replace(file, "the file") for note in of_series]
        words = listing(sorted({WORDS[block.first.per_year] for block in group}))
        counts.append(f"{len({one.info.name for one in named}):,} {words}")
    return Inspection([f"series: {', '.join(counts)}", *facts], _HEADER, rows, notes, {})


def outward_facts(content: bytes, file: str, reading: Reading) -> list[str]:
    """What can be said of a file that is refused."""
    facts: list[str] = []
    with contextlib.suppress(InputError):
        for member in unpack(content, file):
            if found := format_for(member, reading):
                facts += _facts(member, found, reading)
                facts += [f"separator: {separator_name(_separator(member, reading))}"] if found == TEXT else []
    return facts


def _sheets(blocks: Sequence[Block]) -> list[str]:
    return list(dict.fromkeys(block.sheet for block in blocks if block.sheet))


def _facts(member: Member, found: Format, reading: Reading) -> list[str]:
    how = "by its standard" if found.periods else "by its layout"
    facts = [*([f"file: {member.name}"] if member.name else []), f"format: {found.name}, read {how}"]
    if "encoding" in heeded(member, found) or marked_encoding(member.content):
        declared = declared_encoding(member.content) if found == BY_SUFFIX[".px"] else None
        facts.append(f"encoding: {encoding_of(member.content, reading.encoding or declared)}")
        if found.periods and "decimal" in found.settings:
            given = reading.separator if "separator" in found.settings else None
            facts.append(f"separator: {separator_name(given or separator_in(_text(member, reading)))}")
    return facts + ([f"periods: {found.periods}"] if found.periods else [])


def _skipped(found: Format, reading: Reading) -> list[str]:
    """What the user's settings leave out."""
    if "range" not in found.settings:
        return []
    facts = [f"skipped: the cells outside {reading.range}, as `range` says"] if reading.range else []
    return facts + [f"skipped: column {name}, as `columns` says" for what, name in reading.columns if what == "skip"]


def _text(member: Member, reading: Reading) -> str:
    return decode(member.content, member.name, reading.encoding)


def _separator(member: Member, reading: Reading) -> str:
    return reading.separator or separators_of(_text(member, reading), member.name)[0]


def _row(one: Named) -> list[object]:
    values, first = one.block.values[one.row], one.block.first
    present = np.flatnonzero(~np.isnan(values))
    ends: list[object] = [None] * 4
    if len(present):
        pairs = ((Time(first.per_year, first.ordinal + int(at)), f"{values[at]:.12g}") for at in present[[0, -1]])
        ends = [str(cell) for pair in pairs for cell in pair]
    status = one.block.statuses(one.row)[present]
    counts = {kind: np.count_nonzero(status == kind) for kind in (Status.PRELIMINARY, Status.PROJECTED)}
    flags = ", ".join(f"{count} {kind.name.lower()}" for kind, count in counts.items() if count)
    return [one.info.name, *ends, len(present), flags, shortened(one.info.unit), shortened(one.info.description)]


def first_cells(content: bytes, file: str, reading: Reading) -> list[list[str]]:
    """A table's top left corner, under the letters of its columns and beside the numbers of its rows."""
    rows: list[tuple[int, Sequence[object]]] = []
    with contextlib.suppress(InputError):
        for member in unpack(content, file)[:1]:
            found = format_for(member, Reading(layout="rows"))  # an agency's table is shown as any other
            if found == TEXT:
                lines = split_rows(_text(member, reading), _separator(member, reading), file)
                rows += itertools.islice(lines, _ROWS_SHOWN)
            elif found == WORKBOOK:
                grids = {name.lower(): grid for name, grid in read_workbook(member.content, file).items()}
                grid = grids.get((reading.sheet or "data").lower()) or next(iter(grids.values()), [])
                rows += itertools.islice((row for row in enumerate(grid, 1) if any(row[1])), _ROWS_SHOWN)
    width = min(max((len(cells) for _, cells in rows), default=0), _COLUMNS_SHOWN)
    body = [
        [str(number), *(shortened(label(cell)) for cell in [*cells, *[""] * width][:width])] for number, cells in rows
    ]
    return [["", *map(column_letters, range(1, width + 1))], *body] if rows else []


def printable(text: str) -> str:
    """A file's text must not drive the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def settings_of(reading: Reading) -> dict[str, object]:
    """The settings that are given, as adambank.toml spells them."""
    columns = defaultdict(list)
    for what, name in reading.columns:
        columns[what].append(name)
    settings: dict[str, object] = {name: getattr(reading, name) for name in ("sheet", "layout", "decimal", "encoding")}
    settings |= {"separator": reading.separator and separator_name(reading.separator), "range": reading.range}
    settings["columns"] = {what: names[0] if len(names) == 1 else names for what, names in columns.items()}
    return {name: value for name, value in settings.items() if value}


def section(path: Path, reading: Reading, more: Mapping[str, object]) -> str:
    """The part of adambank.toml that reads the file in this way."""
    folder = next((parent for parent in path.absolute().parents if parent.name == "sources"), None)
    files = path.absolute().relative_to(folder).as_posix() if folder else path.name
    name = Heading((stem_of(path.name),)).name("file").lower().strip("_") or "file"
    settings = {"files": files, **more, **settings_of(reading)}
    advice = "# Paste this into adambank.toml" + ("." if folder else ", and put the file in sources/.")
    advice += "\n# adambank then reads only the files that are named there, so name your other sources too."
    return "\n".join([advice, f"[sources.{name}]", *(f"{key} = {_toml(value)}" for key, value in settings.items())])


def _toml(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_toml(own)}" for key, own in value.items()) + " }"
    return json.dumps(value, ensure_ascii=False)
