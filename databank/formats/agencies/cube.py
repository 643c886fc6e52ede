"""Series from a table of several classifications, as PC-Axis and JSON-stat hold it."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Heading, Observations, gather
from adambank.databank.formats.dates import is_period, read_times
from adambank.databank.formats.labels import TIME_WORDS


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


def read_cube(dimensions: Sequence[Dimension], values: Floats, table: Heading, file: str) -> list[Block]:
    """`values` has the last dimension running fastest. `table` has the table's code, unit and source."""
    if len(values) != (count := count_cells(dimensions, file)):
        raise InputError(f"the table has {count} cells, but {len(values)} figures; it may be cut short", file)
    if not count:
        return []
    time = _time(dimensions, file)
    others = [dimension for dimension in dimensions if dimension is not time]
    limits.check_series(count // len(time.labels), file)
    periods = time.codes if time.codes and all(map(is_period, time.codes)) else time.labels
    times = read_times(periods, lambda _: file)
    order = np.arange(count).reshape(-1, len(times), math.prod(len(d.labels) for d in _after(dimensions, time)))
    figures = values[order.transpose(0, 2, 1).reshape(-1, len(times))]
    headings = []
    for indices in itertools.product(*(range(len(dimension.labels)) for dimension in others)):
        chosen = list(zip(others, indices, strict=True))
        codes = [(d.codes or d.labels)[i] for d, i in chosen if not (d.holds_contents and len(d.labels) == 1)]
        unit = next((d.units[i] for d, i in chosen if d.units and d.units[i]), table.unit)
        labels = tuple(d.labels[i] for d, i in chosen) or table.labels
        headings.append(Heading(labels, (*table.codes, *codes), "", "" if unit == "-" else unit, table.source))
    return gather(
        headings, times, Observations(figures, np.arange(len(headings))[:, None], np.arange(len(times))), file
    )


def _after(dimensions: Sequence[Dimension], time: Dimension) -> Sequence[Dimension]:
    return dimensions[[dimension is time for dimension in dimensions].index(True) + 1 :]


def _time(dimensions: Sequence[Dimension], file: str) -> Dimension:
    for found in (
        [dimension for dimension in dimensions if dimension.is_time],
        [dimension for dimension in dimensions if dimension.name.lower() in TIME_WORDS],
        [dimension for dimension in dimensions if all(map(is_period, dimension.labels))],
    ):
        if len(found) == 1:
            return found[0]
    raise InputError("the table has no single time variable, so it holds no series", file)
