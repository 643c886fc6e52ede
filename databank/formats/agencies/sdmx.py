"""Lists with one figure a line: SDMX-CSV 1 and 2, and the older downloads of Eurostat and the OECD."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile

from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats.agencies.collector import Collector, text_rows, titles_of, whole
from adambank.databank.formats.agencies.flags import stated_unit
from adambank.databank.formats.block import Block, Heading, Reading, with_note
from adambank.databank.formats.cells.dates import time_of
from adambank.databank.formats.grids.delimited import Row

_FLOWS = ("DATAFLOW", "STRUCTURE_ID")
_KEYS = ("KEY", "SERIES_KEY", "OBS_KEY")
_ABOUT_THE_MESSAGE = (*_FLOWS, *_KEYS, "STRUCTURE", "STRUCTURE_NAME", "ACTION", "LAST UPDATE")
_TIMES = ("TIME_PERIOD", "TIME")
_FLAGS = ("OBS_FLAG", "OBS_STATUS", "FLAG AND FOOTNOTES", "FLAG CODES")
_UNITS = ("UNIT_MEASURE", "UNIT", "UNIT CODE")
_POWERS = ("UNIT_MULT", "POWERCODE CODE")
_MEASURE = re.compile(r"OBS_VALUE\w*|VALUE")
_CODE_AND_LABEL = re.compile(r"([A-Za-z0-9_@$.-]+): ?(.*)", re.DOTALL)


@dataclass(frozen=True)
class _Component:
    """A dimension, a measure or an attribute. Its label is in a column of its own, after its code, or nowhere."""

    name: str
    column: int
    label_column: int | None
    is_joined: bool

    def code(self, cells: Sequence[str]) -> str:
        return _parts(cells[self.column])[0] if self.is_joined else cells[self.column]

    def label(self, cells: Sequence[str]) -> str:
        if self.label_column is not None:
            return cells[self.label_column] or self.code(cells)
        return _parts(cells[self.column])[1] if self.is_joined else cells[self.column]


@lru_cache(maxsize=4096)
def _parts(cell: str) -> tuple[str, str]:
    found = _CODE_AND_LABEL.fullmatch(cell)
    return (found[1], found[2] or found[1]) if found else (cell, cell)


class _Structure:
    """The file does not hold its data structure. By the standard, the dimensions stand before the measures."""

    def __init__(self, header: Row, body: Sequence[Sequence[str]], file: str) -> None:
        self.titles = titles_of(header)
        self.components = _components(self.titles, body)
        self.measures = [one for one in self.components if _MEASURE.fullmatch(one.name)]
        before = [one for one in self.components if self.measures and one.column < self.measures[0].column]
        before = [one for one in before if one.name not in (*_ABOUT_THE_MESSAGE, *_FLAGS, *_POWERS)]
        self.is_reordered = bool(self.measures) and not before
        if self.is_reordered:
            before = self._last_codes(body)
        times = [one for one in before if one.name in _TIMES] or [
            one for one in before if body and all(time_of(one.code(cells)) for cells in body[:100])
        ]
        if len(times) != 1:
            message = "expected the dimensions, with TIME_PERIOD, and then OBS_VALUE, as an SDMX service writes them"
            raise InputError(message, Place(file, header.number))
        self.time = times[0]
        if self.find("POWERCODE CODE"):  # OECD.Stat put its attributes between the time and the value
            before = [one for one in before if one.column < self.time.column]
        self.dimensions = [one for one in before if one is not self.time]
        flow = self.find(*_FLOWS)
        self.flow = flow if flow and len({cells[flow.column] for cells in body}) > 1 else None
        self.flags = [one for one in self.components if one.name in _FLAGS]
        self.unit, self.power = self.find(*_UNITS), self.find(*_POWERS)

    def _last_codes(self, body: Sequence[Sequence[str]]) -> list[_Component]:
        """Where the measures come first, the dimensions are the last columns, which have a code in every line."""

        def is_dimension(one: _Component) -> bool:
            is_other = one in self.measures or one.name in (*_FLAGS, *_POWERS) or "[" in self.titles[one.column]
            return not is_other and all(re.fullmatch(r"[\w@$.-]+", one.code(cells)) for cells in body)

        return list(takewhile(is_dimension, reversed(self.components)))[::-1]

    def find(self, *names: str) -> _Component | None:
        return next((one for name in names for one in self.components if one.name == name), None)

    def heading(self, cells: Sequence[str], measure: _Component) -> Heading:
        """Two dataflows in one file may use the same codes, so then the dataflow is a part of the name."""
        extra = (measure.name,) if len(self.measures) > 1 else ()
        named = [one for one in self.dimensions if cells[one.column]]
        key, title = self.find("KEY"), self.find("TITLE_COMPL", "TITLE")
        codes = key.code(cells).split(".") if key else [one.code(cells) for one in named]
        flow = [re.sub(r"\(.*", "", cells[self.flow.column])] if self.flow else []
        unit = self.unit.label(cells) if self.unit else ""
        if (currency := self.find("CURRENCY")) and self.unit and self.unit.code(cells) == "XDC":
            unit = currency.label(cells) or unit
        others = {self.time.column, self.time.label_column, *(one.column for one in self.measures)}
        others |= {one.column for one in self.flags if one.name.startswith("OBS_")}
        return Heading(
            (*(one.label(cells) for one in named), *extra),
            (*flow, *codes, *extra),
            title.label(cells) if title else "",
            stated_unit(unit, self.power.code(cells) if self.power else ""),
            aliases=tuple(cell for column, cell in enumerate(cells) if cell and column not in others),
        )


def _components(titles: Sequence[str], body: Sequence[Sequence[str]]) -> list[_Component]:
    """Each is followed by a column of labels in a file that has STRUCTURE_NAME, and in OECD.Stat's."""
    names = [re.sub(r"\[.*\]$", "", title.partition(":")[0]).upper() for title in titles]
    in_pairs = "STRUCTURE_NAME" in names or "POWERCODE CODE" in names
    components, column = [], 0
    while column < len(names):
        name = names[column]
        paired = in_pairs and name not in (*_ABOUT_THE_MESSAGE, "VALUE") and column + 1 < len(names)
        sample = [cells[column] for cells in body[:: len(body) // 500 + 1] if cells[column]]
        joined = ":" in titles[column] or (not in_pairs and bool(sample) and all(map(_has_code, sample)))
        components.append(_Component(name, column, column + 1 if paired else None, joined))
        column += 1 + paired
    return components


def _has_code(cell: str) -> bool:
    """Eurostat writes `DK:Denmark` and `p:provisional` under a plain heading."""
    code = _parts(cell)[0]
    return code != cell and (code == code.upper() or len(code) <= 3)


def read_sdmx(content: bytes, file: str, reading: Reading) -> list[Block]:
    rows = text_rows(content, file, reading)
    top = next((at for at, row in enumerate(rows[:8]) if "OBS_VALUE" in "".join(row.cells).upper()), 0)
    header, *rows = rows[top:]
    width = len(titles_of(header))
    body = [whole(row, width, file) for row in rows]
    structure, collector = _Structure(header, body, file), Collector(file, reading, _decimal(content))
    action, frequency = structure.find("ACTION"), structure.find("FREQ", "FREQUENCY")
    last_actual = structure.find("LATEST_ACTUAL_ANNUAL_DATA")  # the IMF's, in place of a flag on its forecasts
    naming = (*structure.dimensions, structure.flow, structure.unit, structure.power, structure.find("KEY"))
    identity = [one.column for one in naming if one]
    numbers: dict[object, list[int]] = {}
    for row, cells in zip(rows, body, strict=True):
        if action and action.code(cells) == "D":
            message = "this line deletes figures, so the file holds changes; download the whole data set"
            raise InputError(message, Place(file, row.number))
        period = structure.time.code(cells)
        if not period and not any(cells[one.column] for one in structure.measures):
            continue  # a line of attributes
        if (key := tuple(cells[column] for column in identity)) not in numbers:
            numbers[key] = [collector.series(structure.heading(cells, one), row.number) for one in structure.measures]
        flag = max((one.code(cells) for one in structure.flags), key=lambda text: text not in ("", "A"), default="")
        if last_actual and (year := re.search(r"\d{4}", cells[last_actual.column])) and period[:4] > year[0]:
            flag = "f"
        letter = frequency.code(cells)[:1].upper() if frequency else ""
        for number, measure in zip(numbers[key], structure.measures, strict=True):
            collector.add(number, period, cells[measure.column], (row.number, measure.column), flag, letter)
    if structure.is_reordered:
        names = listing([one.name for one in structure.dimensions])
        return with_note(collector.blocks(), f"took {names} for the dimensions, as the figures stand before them")
    return collector.blocks()


def _decimal(content: bytes) -> str | None:
    """Between semicolons the decimal mark follows the user's locale, so the figures must show it."""
    heading = content[:200].partition(b"\n")[0]
    return None if heading.count(b";") > heading.count(b",") else "."
