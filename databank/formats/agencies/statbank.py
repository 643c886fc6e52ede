"""The CSV and BULK files of Statistics Denmark's API, and what StatBank's zeros mean.

A cell that a table does not hold is left out of BULK, and is 0 in CSV and JSON-stat. All three must give one bank.
"""

import itertools
import math
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Heading, Observations, Reading, gather, with_note
from adambank.databank.formats.cells.dates import Time, read_times
from adambank.databank.formats.cells.figures import Notation, read_figures
from adambank.databank.formats.grids.delimited import check_size, split_rows
from adambank.databank.formats.text import decode

PRICE_BASE = "prisenhed"


def read_statbank_csv(content: bytes, file: str, reading: Reading) -> list[Block]:
    """A line for each cell: a code or label for each variable, then TID and INDHOLD."""
    check_size(content, file)
    header, *rows = split_rows(decode(content, file, reading.encoding), ";", file)
    for row in rows:
        if len(row.cells) != len(header.cells):
            message = f"the line has {len(row.cells)} cells, and the header {len(header.cells)}; it may be cut short"
            raise InputError(message, Place(file, row.number))
    names = [name.lower() for name in header.cells[:-2]]
    levels = [list(dict.fromkeys(row.cells[at] for row in rows)) for at in range(len(names))]
    limits.check_series(math.prod(map(len, levels)), file)
    series = {labels: number for number, labels in enumerate(itertools.product(*levels))}
    lines = np.array([row.number for row in rows], np.int64)

    def place(index: int) -> Place:
        return Place(file, rows[index].number)

    figures = read_figures([row.cells[-1] for row in rows], Notation(reading.decimal, ","), place)
    numbers = np.array([series[tuple(row.cells[:-2])] for row in rows], np.int64)
    times = read_times([row.cells[-2] for row in rows], place)
    headings = [Heading(labels, unit=labels[names.index("enhed")] if "enhed" in names else "") for labels in series]
    # A mark for missing is gathered as infinity, to tell it from a cell that is left out.
    marked = np.where(np.isnan(figures), np.inf, figures)
    blocks = gather(headings, times, Observations(marked, numbers, np.arange(len(rows)), lines, len(names) + 2), file)
    left_out = sum(int(np.isnan(block.values[:, ~np.isnan(block.values).all(axis=0)]).sum()) for block in blocks)
    blocks = [replace(block, values=np.nan_to_num(block.values, nan=0.0, posinf=np.nan)) for block in blocks]
    if left_out:
        blocks = with_note(blocks, f"{left_out} cell(s) have no line, and are 0 as in StatBank's BULK files")
    return without_empty_periods(blocks, levels[names.index(PRICE_BASE)] if PRICE_BASE in names else ())


def without_empty_periods(blocks: Sequence[Block], prices: Collection[str]) -> list[Block]:
    """A period with nothing but zeros is one that the table does not hold, so it is missing.

    Each of the price bases, which `prices` has the labels of, is judged by itself: a table's first year has no previous
    year's prices. One series alone can be 0 for a while, as an interest rate can, so it only loses zeros at its ends.
    """
    bases = [np.array([_price(heading, prices) for heading in block.headings]) for block in blocks]
    values, emptied = [block.values.copy() for block in blocks], set[Time]()
    for base in set().union(*(own.tolist() for own in bases)):
        parts = [(block, own == base, table) for block, own, table in zip(blocks, bases, values, strict=True)]
        held = {time for block, rows, table in parts for time in _times(block, np.nan_to_num(table[rows]).any(axis=0))}
        is_alone = sum(int(rows.sum()) for _, rows, _ in parts) == 1
        ends = (min(held), max(held)) if held and is_alone else None
        for block, rows, table in parts:
            times = _times(block, np.ones(table.shape[1], bool))
            empty = np.array([not (time in held or (ends and ends[0] < time < ends[1])) for time in times])
            emptied.update(_times(block, empty & (table[rows] == 0).any(axis=0)))
            table[np.ix_(rows, empty)] = np.nan
    kept = [replace(block, values=table) for block, table in zip(blocks, values, strict=True)]
    note = f"StatBank has nothing but zeros for {listing(sorted(emptied))}, so those figures are missing"
    return with_note(kept, note) if emptied else kept


def _price(heading: Heading, prices: Collection[str]) -> str:
    return next((label for label in reversed(heading.labels) if label in prices), "")


def _times(block: Block, chosen: np.typing.NDArray[np.bool_]) -> list[Time]:
    return [Time(block.first.per_year, block.first.ordinal + at) for at in np.flatnonzero(chosen).tolist()]
