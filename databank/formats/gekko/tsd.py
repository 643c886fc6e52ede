"""The .tsd text format of AREMOS and Gekko: two header lines a series, then five figures a line."""

import codecs
import math
import re
from collections.abc import Iterator

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import NAME, Block, Heading, Reading, gather_runs, with_note
from adambank.databank.formats.cells.dates import Time
from adambank.databank.formats.cells.figures import GEKKO_MISSING
from adambank.databank.formats.text import decode
from adambank.databank.provenance import SeriesInfo

_PER_YEAR = {"A": 1, "Q": 4, "M": 12}
_NAME_WIDTH, _PER_LINE = 16, 5
_DATES = re.compile(r".{44}(\d{4})([ \d]\d)..(\d{4})([ \d]\d)..([AQMWD])", re.IGNORECASE | re.ASCII)
_WIDE = re.compile("[\U00010000-\U0010ffff]")
_Line = tuple[int, str]


def read_tsd(content: bytes, file: str, reading: Reading, width: int = 15) -> list[Block]:
    limits.check_cells(content.count(b"\n") * _PER_LINE, file)
    if not content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) and content[1:8:2] != b"\0" * 4:
        content = content.replace(b"\0", b" ")
    text = decode(content, file, reading.encoding)
    lines = [(number, line.rstrip()) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    starts = [index - 1 for index, (_, line) in enumerate(lines) if index and _dates(line)]
    if lines and starts[:1] != [0]:
        message = "this is not a .tsd file: a series' second line has its dates in columns 45-60 and A, Q or M in 61"
        raise InputError(message, Place(file, lines[min(1, len(lines) - 1)][0]))
    limits.check_series(len(starts), file)
    runs, others, first_lines = [], [], {}
    for start, stop in zip(starts, [*starts[1:], len(lines)][: len(starts)], strict=True):
        (_, title), (number, dates) = lines[start : start + 2]
        found = _dates(dates)
        assert found
        name = title.strip() if NAME.fullmatch(title.strip()) else title[:_NAME_WIDTH].strip()
        if (per_year := _PER_YEAR.get(found[5].upper())) is None:
            others.append(name)
            continue
        first, last = (int(found[at]) * per_year + min(max(int(found[at + 1]), 1), per_year) - 1 for at in (1, 3))
        if per_year > 1 and not all(1 <= int(found[at]) <= per_year for at in (2, 4)):
            raise InputError(f"{name} has a subperiod that is not between 1 and {per_year}", Place(file, number))
        values = np.fromiter(_figures(lines[start + 2 : stop], width, file), float)
        if len(values) != last - first + 1:
            span = f"{Time(per_year, first)}-{Time(per_year, last)}"
            raise InputError(f"{name} runs over {span}, but has {len(values)} figures", Place(file, number))
        description = "" if name == title.strip() else title[_NAME_WIDTH:].strip()
        runs.append((Heading((name,), (), description, "", _field(dates, 32).strip()), Time(per_year, first), values))
        first_lines[id(runs[-1][0])] = first, [number for number, _ in lines[start + 2 : stop]]
    blocks = gather_runs(runs, file)
    for block in blocks:
        for heading, row in zip(block.headings, block.lines, strict=True):
            first, numbers = first_lines[id(heading)]
            own = row[first - block.first.ordinal :][: len(numbers) * _PER_LINE]
            own[:] = np.repeat(numbers, _PER_LINE)[: len(own)]
    return with_note(blocks, f"left out the daily or weekly series {listing(others)}") if others else blocks


def _figures(lines: list[_Line], width: int, file: str) -> Iterator[float]:
    """Negative figures touch their neighbours, so they are cut by position."""
    for number, line in lines:
        for at in range(0, len(line), width):
            text = line[at : at + width]
            if len(text) < width and "nan" not in text.lower():
                raise InputError(f"{text.strip()!r} is not {width} wide; is the file cut?", Place(file, number))
            try:
                figure = float(text)
            except ValueError:
                raise InputError(f"{text.strip()!r} is not a number", Place(file, number)) from None
            yield math.nan if figure == GEKKO_MISSING else 0.0 if abs(figure) < 1e-37 else figure


def write_tsd(*banks: Bank) -> bytes:
    every = (
        line
        for bank in banks
        for series in zip(bank.series, bank.values, strict=True)
        for line in _lines(bank, *series)
    )
    text = "".join(f"{line}\r\n" for line in every)
    return text.encode()


def _field(text: str, width: int) -> str:
    """Gekko counts a field in UTF-16 units, of which an emoji has two."""
    cut = text.encode("utf-16-le", "replace")[: 2 * width].decode("utf-16-le", "ignore")
    return cut + " " * (width - len(cut.encode("utf-16-le")) // 2)


def _dates(line: str) -> re.Match[str] | None:
    """The match of a series' second line, whose columns are UTF-16 units, or characters as release 0.1 wrote them."""
    return _DATES.match(_WIDE.sub("??", line)) or _DATES.match(line)


def _lines(bank: Bank, info: SeriesInfo, values: Floats) -> Iterator[str]:
    """A name that fills its field leaves no room for a description."""
    first, last = bank.span.first, bank.span.last
    description, source = (" ".join(text.split()) for text in (info.description, info.source))
    yield f"{info.name:{_NAME_WIDTH}}{description}".rstrip() if len(info.name) < _NAME_WIDTH else info.name
    dates = f"{first.year}{first.subperiod:02}01{last.year}{last.subperiod:02}01"
    yield f"{'':16}{_field(source, 16)}01/01/000000{dates}{first.frequency.name[0]}  0"
    figures = np.where(np.abs(values) < 1e99, np.where(np.abs(values) <= 1e-99, 0, values), GEKKO_MISSING).tolist()
    for at in range(0, len(figures), _PER_LINE):
        yield "".join(f"{figure:15.8E}" for figure in figures[at : at + _PER_LINE])
