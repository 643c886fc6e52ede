"""Series from a table of several classifications, as PC-Axis and JSON-stat hold it."""

import itertools
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError
from adambank.databank.formats import limits
from adambank.databank.formats.agencies.collector import with_breaks
from adambank.databank.formats.agencies.flags import read_flag
from adambank.databank.formats.block import Block, Heading, Observations, gather
from adambank.databank.formats.cells.dates import Time, is_period, read_times, time_of
from adambank.databank.formats.cells.labels import TIME_WORDS
from adambank.databank.provenance import Status

_UNIT_NAMES = ("unit", "enhed", "prisenhed")
_ROMAN = {"I": "1", "II": "2", "III": "3", "IV": "4"}


@dataclass(frozen=True)
class Dimension:
    """`codes` and `units` are empty, or as long as `labels`. `holds_contents` marks what the whole table measures."""

    name: str
    labels: Sequence[str]
    codes: Sequence[str] = ()
    units: Sequence[str] = ()
    is_time: bool = False
    holds_contents: bool = False


def count_cells(dimensions: Sequence[Dimension], file: str) -> int:
    count = math.prod(len(dimension.labels) for dimension in dimensions)
    limits.check_cells(count, file)
    return count


def read_cube(
    dimensions: Sequence[Dimension], values: Floats, table: Heading, file: str, flags: Mapping[int, str] | None = None
) -> list[Block]:
    """`values` has the last dimension running fastest, and `flags` index it. `table` has the code, unit and source."""
    if len(values) != (count := count_cells(dimensions, file)):
        raise InputError(f"the table has {count} cells, but {len(values)} figures; it may be cut short", file)
    if not count:
        return []
    time = _time(dimensions, file)
    others = [dimension for dimension in dimensions if dimension is not time]
    limits.check_series(count // len(time.labels), file)
    times = _times(time, file)
    cube = np.arange(count).reshape(-1, len(times), math.prod(len(d.labels) for d in _after(dimensions, time)))
    order = cube.transpose(0, 2, 1).reshape(-1, len(times))
    status, breaks = np.full(count, Status.FINAL, np.uint8), np.zeros(count, bool)
    for index, flag in (flags or {}).items():
        status[index], breaks[index] = read_flag(flag)
    every = itertools.product(*(range(len(dimension.labels)) for dimension in others))
    headings = [_heading(list(zip(others, indices, strict=True)), table) for indices in every]
    for row in np.flatnonzero(breaks[order].any(axis=1)).tolist():
        headings[row] = with_breaks(headings[row], [times[at] for at in np.flatnonzero(breaks[order[row]])])
    series, periods = np.arange(len(headings))[:, None], np.arange(len(times))
    found = Observations(values[order], series, periods, status=status[order] if flags else None)
    return gather(headings, times, found, file)


def _heading(chosen: Sequence[tuple[Dimension, int]], table: Heading) -> Heading:
    codes = (
        *table.codes,
        *((d.codes or d.labels)[i] for d, i in chosen if not (d.holds_contents and len(d.labels) == 1)),
    )
    unit = next((d.units[i] for d, i in chosen if d.units and d.units[i]), table.unit)
    if unit in ("", "-"):
        unit = next((d.labels[i] for d, i in chosen if d.name.lower() in _UNIT_NAMES), "")
    aliases = codes if any(code.startswith("-") for code in codes) else ()
    return Heading(tuple(d.labels[i] for d, i in chosen) or table.labels, codes, "", unit, table.source, aliases)


def _times(time: Dimension, file: str) -> list[Time]:
    """Codes or labels that spell their frequency come before those that leave it open, as 202001 and 2010-11 do."""
    for texts in (time.codes, time.labels):
        clear = [found for text in texts if (found := time_of(_with_quarter(text)))]
        if len(clear) == len(time.labels) and not all(re.fullmatch(r"\d{4}-\d\d", text) for text in texts):
            return clear
    spelled = [texts for texts in (time.codes, time.labels) if texts and all(map(is_period, texts))]
    spelled.sort(key=lambda texts: all(map(str.isdecimal, texts)))
    return read_times(spelled[0] if spelled else time.labels, lambda _: file)


def _with_quarter(text: str) -> str:
    """In Spanish and French a quarter is a trimestre: 2005TII or 2005T2."""
    found = re.fullmatch(r"(\d{4})[- ]?T(IV|I{1,3}|[1-4])", text)
    return f"{found[1]}Q{_ROMAN.get(found[2], found[2])}" if found else text


def _after(dimensions: Sequence[Dimension], time: Dimension) -> Sequence[Dimension]:
    return dimensions[[dimension is time for dimension in dimensions].index(True) + 1 :]


def _time(dimensions: Sequence[Dimension], file: str) -> Dimension:
    for found in (
        [dimension for dimension in dimensions if dimension.is_time],
        [dimension for dimension in dimensions if dimension.name.lower() in TIME_WORDS],
        [dimension for dimension in dimensions if all(is_period(_with_quarter(one)) for one in dimension.labels)],
    ):
        if len(found) == 1:
            return found[0]
    raise InputError("the table has no single time variable, so it holds no series", file)
