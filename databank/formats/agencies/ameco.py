"""AMECO, the European Commission's annual database: its chapters as TXT or CSV, alone or in a zip."""

import csv
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from adambank.databank.errors import InputError, Place
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Heading, Reading
from adambank.databank.formats.cells.dates import Time
from adambank.databank.formats.cells.figures import Notation, read_figures
from adambank.databank.formats.containers.archives import Member
from adambank.databank.formats.text import decode
from adambank.databank.provenance import Status

# The country, four numbers (transformation, aggregation, unit and reference), and the variable.
CODE = re.compile(r"(\w+)(?:\.\d+){4}\.(\w+)")
_SOURCE = "European Commission, AMECO"
_LONG_RATE = "ILN"


def read_ameco(chapters: Sequence[Member], file: str, reading: Reading) -> list[Block]:
    """A block for each chapter. With `reading.codes`, most other series are passed over."""
    blocks = _without_repeats([_chapter(one, one.called(file), reading) for one in chapters])
    limits.check_cells(sum(block.values.size for block in blocks), file)
    marked = []
    for chapter, block in zip(chapters, blocks, strict=True):
        last = _last_year(block)
        last_data = last - _forecast_years([one for one in blocks if _last_year(one) == last])
        status = np.full(block.values.shape, Status.FINAL, np.uint8)
        status[:, max(last_data + 1 - block.first.ordinal, 0) :] = Status.PROJECTED
        marked.append(replace(block, status=status, member=chapter.name, release=f"{last} {last_data} {chapter.saved}"))
    return marked


def _last_year(block: Block) -> int:
    return block.first.ordinal + int(block.values.shape[1]) - 1


def _forecast_years(blocks: Sequence[Block]) -> int:
    """A spring release ends in two years of forecasts and an autumn release in three, and neither flags them.

    Interest rates are not forecast, so they show which it is. Without them, three is the safe answer.
    """
    ends = [
        tuple(np.isnan(block.values[row, -4:]).tolist())
        for block in blocks
        for row, heading in enumerate(block.headings)
        if heading.codes[0].endswith(f".{_LONG_RATE}")
    ]
    return 2 if ends.count((False, False, True, True)) > ends.count((False, True, True, True)) else 3


def _chapter(chapter: Member, file: str, reading: Reading) -> Block:
    text = decode(chapter.content, file, reading.encoding)
    limits.check_cells(text.count(";") + text.count(",") if len(text) > limits.CELLS else 0, file)
    lines = text.split("\n")
    top = next((number for number, line in enumerate(lines, 1) if re.search(r"(?i)SUB.CHAPTER\W+TITLE", line)), 1)
    separator = max(";,\t", key=lines[top - 1].count)
    titles = [title.strip().upper() for title in _cells(lines[top - 1], separator, Place(file, top))]
    columns = [column for column, title in enumerate(titles) if re.fullmatch(r"\d{4}", title)]
    years = [int(titles[column]) for column in columns]
    if not years or years != list(range(years[0], years[0] + columns[-1] - columns[0] + 1)):
        raise InputError("AMECO's heading must have one column for each year, in order", Place(file, top))
    start, stop = columns[0], columns[-1] + 1
    # Where the code is also given in its parts, SERIES has the whole of it, and the second UNIT is the one in words.
    at = {title: column for column, title in enumerate(titles[:start])}
    if not {"CODE", "COUNTRY", "TITLE", "UNIT"} <= at.keys() or not any(line.strip() for line in lines[top:]):
        raise InputError("expected AMECO's heading here, and its series under it", Place(file, top))
    headings, numbers, figures = [], [], []
    for number in _wanted(lines, top, reading.codes):
        place = Place(file, number)
        cells = _cells(lines[number - 1], separator, place)
        if len(cells) < stop or any(cell.strip() for cell in cells[stop:]):
            raise InputError(f"this line has {len(cells)} cells, and the heading has {stop}; it may be cut", place)
        headings.append(_heading([" ".join(cell.split()) for cell in cells[:start]], at))
        if not CODE.fullmatch(headings[-1].codes[0]):
            raise InputError(f"{headings[-1].codes[0]!r} is not a code such as DNK.1.0.0.0.UVGD", place)
        numbers.append(number)
        figures += cells[start:stop]
    values = read_figures(
        ["" if (text := cell.strip()) == "NA" else text for cell in figures],
        Notation(reading.decimal, "."),
        lambda index: Place(file, numbers[index // len(years)]),
    ).reshape(-1, len(years))
    places = np.meshgrid(np.array(numbers, np.int32), np.array(columns, np.int32) + 1, indexing="ij")
    return Block(Time(1, years[0]), headings, values, places[0], places[1])


def _cells(line: str, separator: str, place: Place) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator))
    except csv.Error:
        raise InputError("a cell is far too long", place) from None


def _wanted(lines: Sequence[str], top: int, codes: Sequence[str]) -> list[int]:
    """The numbers of the lines to read. A code brings its variable in all units, so that an error can suggest one."""
    numbers = [number for number in range(top + 1, len(lines) + 1) if lines[number - 1].strip(' ;,\t"')]
    if not codes:
        return numbers
    wanted = {found.groups() for code in codes if (found := CODE.fullmatch(code.upper()))}
    return [
        number
        for number in numbers
        if not (found := CODE.search(lines[number - 1])) or found.groups() in wanted or found[2] == _LONG_RATE
    ]


def _heading(cells: Sequence[str], at: dict[str, int]) -> Heading:
    code = cells[at.get("SERIES", at.get("CODE", 0))]
    country, title, unit = (cells[at[name]] for name in ("COUNTRY", "TITLE", "UNIT"))
    unit = unit[1:-1] if unit.startswith("(") and unit.endswith(")") else unit
    if unit == "National currency" and code.split(".")[1:2] == ["1"]:
        unit = ""  # it leaves out the multiplier, which is mostly billions
    return Heading((code,), (code,), f"{country}: {title}", unit, _SOURCE, tuple(filter(None, cells)))


def _without_repeats(blocks: Sequence[Block]) -> list[Block]:
    """Some series stand in two chapters. A repeat with other figures stays, and is refused if it is used."""
    seen: set[tuple[str, int, bytes]] = set()
    kept = []
    for block in blocks:
        rows = []
        for row, heading in enumerate(block.headings):
            if (key := (heading.codes[0], block.first.ordinal, block.values[row].tobytes())) not in seen:
                seen.add(key)
                rows.append(row)
        kept.append(block.take(rows))
    return kept
