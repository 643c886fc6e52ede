"""Gekko's databank, .gbk: a zip file. Versions 1.0 to 1.2 are read, and 1.2 is written."""

import datetime
import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import InputError, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Heading, Reading, gather_runs, with_note
from adambank.databank.formats.cells.dates import Time
from adambank.databank.formats.containers.zipped import open_archive
from adambank.databank.formats.gekko.tsd import read_tsd
from adambank.databank.formats.gekko.wire import Message, encode, fields
from adambank.databank.provenance import SeriesInfo

_INFO = "DatabankInfo.xml"
_PER_YEAR = (1, 4, 12)  # by Gekko's number for the frequency
_LETTERS = "aqm"
_NO_YEAR = -12345
_TIMELESS, _ARRAY = 2, 3
_LARGEST_DATA = limits.CELLS * 8 + limits.SERIES * 200
_Run = tuple[Heading, Time, Floats]
# A series, or the name of something that a bank has no place for.
_Entry = _Run | str


def read_gbk(content: bytes, file: str, reading: Reading) -> list[Block]:
    with open_archive(content, file, "Gekko databank") as archive:
        members = {member.filename.lower(): member for member in archive.infolist()}
        data = next((m for name, m in members.items() if name in ("databank.data", "databank.bin")), None)
        data = data or next((member for name, member in members.items() if name.endswith(".tsd")), None)
        if data is None or _INFO.lower() not in members:
            raise InputError(f"this is not a Gekko databank: it lacks {_INFO} or the data", file)
        with archive.open(members[_INFO.lower()]) as info:
            found = re.search(r"""databankVersion\s*=\s*["']([\w.]*)""", info.read(2**16).decode("latin-1"))
        version = found[1] if found else "1.0"
        if version not in ("1.0", "1.1", "1.2"):
            raise InputError(f"the databank has version {version}; versions 1.0, 1.1 and 1.2 can be read", file)
        if version == "1.0":
            limits.check_file_size(data.file_size, file)
            return read_tsd(archive.read(data), file, reading, width=21)
        if data.file_size > _LARGEST_DATA:
            limits.check_cells(data.file_size // 8, file)
        runs, others, cells = [], [], 0
        for count, entry in enumerate(_entries(memoryview(archive.read(data)), version), 1):
            limits.check_series(count, file)
            if isinstance(entry, str):
                others.append(entry)
            else:
                limits.check_cells(cells := cells + len(entry[2]), file)
                runs.append(entry)
    runs, renamed = _told_apart(runs)
    blocks = gather_runs(runs, file)
    if renamed:
        blocks = with_note(blocks, f"{listing(renamed)}, to keep different series apart")
    note = f"left out {listing(others)}, which are not annual, quarterly or monthly series"
    return with_note(blocks, note) if others else blocks


def _told_apart(runs: list[_Run]) -> tuple[list[_Run], list[str]]:
    """The element q[a] is named q_a, unless another series has that name. Then it is q__a."""
    owners = defaultdict(set)
    for heading, _, _ in runs:
        owners[str(heading).lower()].add(str(heading.aliases).lower())
    names: dict[tuple[str, ...], str] = {}
    for element in (one.aliases for one, _, _ in runs if one.aliases and len(owners[str(one).lower()]) > 1):
        if element not in names:
            name = re.sub(r"[\[,]", "__", element[0].removesuffix("]"))
            while name.lower() in owners or name in names.values():
                name += "_"
            names[element] = name
    apart = [(one._replace(labels=(names.get(one.aliases, str(one)),)), first, values) for one, first, values in runs]
    return apart, [f"{element[0]} is named {name}" for element, name in names.items()]


def _entries(data: memoryview, version: str) -> Iterator[_Entry]:
    for entry in (Message(value) for number, value in fields(data) if number == 1):
        if version == "1.1":
            yield from _old_series(entry.message(2))
        else:
            yield from _variable(entry.message(2), entry.text(1).partition("!")[0])


def _variable(variable: Message, key: str, parent: Heading | None = None) -> Iterator[_Entry]:
    if 1 not in variable:
        yield key
        return
    series = variable.message(1)
    meta, data = series.message(1), series.message(5)
    name = key if parent else series.text(3).partition("!")[0] or key
    above = parent or Heading(())
    texts = (meta.text(1) or above.description, meta.text(6) or above.unit, meta.text(2) or above.source)
    heading = _heading(name, *texts)
    if series.integer(10) == _ARRAY and parent is None:
        for _, value in fields(series.data(8)):
            element = Message(value)
            indices = [str(index, "utf-8") for _, index in fields(element.data(1)) if not isinstance(index, int)]
            yield from _variable(element.message(2), f"{name}[{','.join(indices)}]", heading)
    elif series.integer(10) in (_TIMELESS, _ARRAY):
        yield name
    else:
        anchor = data.message(2)
        yield _run(heading, series.integer(2), (anchor.integer(1), anchor.integer(2), data.integer(3)), data.data(1))


def _heading(name: str, description: str, unit: str, source: str) -> Heading:
    """The element x[a,b] of an array is named x_a_b, and a mapping may use either."""
    plain = re.sub(r"[\[,]", "_", name.removesuffix("]"))
    return Heading((plain,), (), description, unit, source, (name,) if plain != name else ())


def _old_series(series: Message) -> Iterator[_Entry]:
    name, *indices = series.text(3).split("___")
    heading = _heading(f"{name}[{','.join(indices)}]" if indices else name, series.text(8), "", series.text(9))
    letter = series.text(1).lower()
    frequency = series.integer(2) if not letter else _LETTERS.index(letter) if letter in tuple(_LETTERS) else -1
    if series.integer(14):
        yield str(heading)
    elif not series.integer(13):  # a placeholder
        yield _run(heading, frequency, (series.integer(5), series.integer(6), series.integer(7)), series.data(4))


def _run(heading: Heading, frequency: int, anchor: tuple[int, int, int], packed: memoryview) -> _Entry:
    """The anchor is a year, a subperiod and their index in the array, which Gekko pads with missing values."""
    if not 0 <= frequency < len(_PER_YEAR):
        return str(heading)
    per_year, (year, subperiod, index) = _PER_YEAR[frequency], anchor
    values = np.frombuffer(packed, "<f8")
    present = ~np.isnan(values)
    if year == _NO_YEAR or not present.any():
        return heading, Time(per_year, 0), np.empty(0)
    start, stop = int(present.argmax()), len(values) - int(present[::-1].argmax())
    return heading, Time(per_year, year * per_year + max(subperiod, 1) - 1 - index + start), values[start:stop]


def write_gbk(*banks: Bank) -> bytes:
    data = b"".join(_entry(bank, *series) for bank in banks for series in zip(bank.series, bank.values, strict=True))
    info = (
        '<?xml version="1.0"?>\r\n<DatabankInfo databankVersion="1.2" gekkoVersion="3.1.8">\r\n  <Info1></Info1>\r\n'
        f"  <Date>{datetime.datetime.now():%d-%m-%Y %H:%M:%S}</Date>\r\n</DatabankInfo>"
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("databank.data", data)
        archive.writestr(_INFO, info)
    return content.getvalue()


def _entry(bank: Bank, info: SeriesInfo, values: Floats) -> bytes:
    first = bank.span.first
    frequency = _PER_YEAR.index(first.frequency)
    name = f"{info.name}!{_LETTERS[frequency]}"
    meta = encode((1, info.description), (2, info.source), (3, 0), (4, len(values) - 1), (6, info.unit), (8, 0))
    anchor = encode((1, first.year), (2, first.subperiod), (3, 1), (4, frequency))
    data = encode((1, values.astype("<f8").tobytes()), (2, anchor), (3, 0))
    series = encode((1, meta), (2, frequency), (3, name), (5, data), (9, 0), (10, 0), (11, 0))
    return encode((1, encode((1, name), (2, encode((1, series))))))
