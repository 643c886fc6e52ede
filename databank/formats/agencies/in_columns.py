"""Downloads with a series in each column: the ECB Data Portal's, FRED's and the ONS's."""

import re
from collections.abc import Sequence
from dataclasses import replace

from adambank.databank.errors import InputError, Place
from adambank.databank.formats.agencies.collector import Collector, text_rows, titles_of, whole
from adambank.databank.formats.agencies.flags import stated_unit
from adambank.databank.formats.block import Block, Heading, Reading
from adambank.databank.formats.cells.dates import Time, read_times, time_of
from adambank.databank.formats.cells.figures import is_missing

_TITLE_AND_KEY = re.compile(r"(.*?) ?\((\w+(?:\.\w+)+)\)", re.DOTALL)
_ONS_MULTIPLIERS = {"m": "6", "bn": "9", "b": "9", "k": "3"}


def read_ecb_portal(content: bytes, file: str, reading: Reading) -> list[Block]:
    """A heading ends in the series' key, whose second part is its frequency."""
    header, *rows = text_rows(content, file, reading)
    titles, collector = titles_of(header), Collector(file, reading)
    for column, title in enumerate(titles[2:], 2):
        if not (found := _TITLE_AND_KEY.fullmatch(title)):
            raise InputError(f"the heading {title!r} does not end in a series key", Place(file, header.number))
        codes = tuple(found[2].split("."))
        number = collector.series(Heading((found[2],), codes, found[1], "", "European Central Bank", (title,)))
        for row in rows:
            cells = whole(row, len(titles), file)
            period = cells[0] if re.match(r"\d{4}-", cells[0]) and codes[1] in "AHSQMDBW" else cells[1]
            collector.add(number, period, cells[column], (row.number, column), frequency=codes[1])
    return collector.blocks()


def read_fred(content: bytes, file: str, reading: Reading) -> list[Block]:
    """A period is dated by its first day, so a quarterly series beside a monthly one fills every third line."""
    header, *rows = text_rows(content, file, reading)
    titles, collector = titles_of(header), Collector(file, reading)
    body = [whole(row, len(titles), file) for row in rows]
    times = read_times([cells[0] for cells in body], lambda index: Place(file, rows[index].number))
    for column in range(1, len(titles)):
        number = collector.series(Heading((titles[column],)))
        filled = [time for time, cells in zip(times, body, strict=True) if not is_missing(cells[column])]
        step = _step(filled)
        for time, row in zip(times, rows, strict=True):
            if time.ordinal % step == 0:
                own = Time(time.per_year // step, time.ordinal // step)
                collector.add(number, own, row.cells[column], (row.number, column))
    return [replace(block, is_aside=block.first.per_year < times[0].per_year) for block in collector.blocks()]


def _step(times: Sequence[Time]) -> int:
    """How many of the file's periods make one of the series' own."""
    ordinals = {time.ordinal for time in times}
    steps = [times[0].per_year // own for own in (1, 2, 4) if times and times[0].per_year % own == 0]
    fitting = (step for step in steps if all(ordinal % step == 0 for ordinal in ordinals))
    return next((step for step in fitting if any(ordinal + step in ordinals for ordinal in ordinals)), 1)


def read_ons(content: bytes, file: str, reading: Reading) -> list[Block]:
    """Lines that describe the series come first. The years, the quarters and the months follow in one list."""
    rows, collector = text_rows(content, file, reading), Collector(file, reading)
    top = next((at for at, row in enumerate(rows) if time_of(row.cells[0])), len(rows))
    about = {row.cells[0].lower(): row for row in rows[:top]}
    if "cdid" not in about:
        raise InputError("expected a line CDID above the figures, with the same separator as they have", file)
    width = len(titles_of(about["cdid"]))
    for column in range(1, width):
        own = {name: row.cells[column] for name, row in about.items() if column < len(row.cells)}
        before, after = own.get("preunit", ""), own.get("unit", "")
        power = _ONS_MULTIPLIERS.get(after.lower())
        unit = stated_unit(before, power) if power else f"{before} {after}".strip()
        aliases = tuple(filter(None, [own.get("next release", "")]))
        heading = Heading(
            (about["cdid"].cells[column],), (), own.get("title", ""), unit, "Office for National Statistics", aliases
        )
        number = collector.series(heading)
        for row in rows[top:]:
            collector.add(number, row.cells[0], whole(row, width, file)[column], (row.number, column))
    return collector.blocks()
