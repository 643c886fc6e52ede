"""What every reader returns: blocks of series as the file labels them, with the place of each figure."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place
from adambank.databank.formats import limits
from adambank.databank.formats.cells.dates import Time
from adambank.databank.formats.excel.workbook import column_letters
from adambank.databank.provenance import Status

Integers = NDArray[np.int64]
Statuses = NDArray[np.uint8]
NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
_DANISH = str.maketrans({"æ": "ae", "ø": "oe", "å": "aa", "Æ": "Ae", "Ø": "Oe", "Å": "Aa"})


@dataclass(frozen=True, slots=True)
class Reading:
    """The user's answers, for a file that is ambiguous. `codes` are the only series of AMECO that are needed."""

    sheet: str | None = None
    layout: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    codes: tuple[str, ...] = ()
    separator: str | None = None
    range: str | None = None
    columns: tuple[tuple[str, str], ...] = ()


class Heading(NamedTuple):
    """A series as its file knows it: by a name, or by a label and perhaps a code from each classification.

    `aliases` are the texts beside the figures, attributes too, which release 0.1 took for the labels. Mappings and
    formulas may still know the series by them. `breaks` are the periods in which the file flags a break.
    """

    labels: tuple[str, ...]
    codes: tuple[str, ...] = ()
    description: str = ""
    unit: str = ""
    source: str = ""
    aliases: tuple[str, ...] = ()
    breaks: tuple[str, ...] = ()

    def __str__(self) -> str:
        return " | ".join(self.labels)

    def name(self, otherwise: str) -> str:
        """The file's own name where it is a legal one, or one made from the codes or labels."""
        text = "_".join([re.sub(r"^-(?=\d)", "minus_", code) for code in self.codes] or self.labels) or otherwise
        if NAME.fullmatch(text):
            return text
        letters = unicodedata.normalize("NFKD", text.translate(_DANISH)).encode("ascii", "ignore").decode()
        name = "_".join(re.findall("[A-Za-z0-9]+", letters))
        return name if NAME.fullmatch(name) else f"_{name}"

    def former_name(self) -> str:
        return Heading(self.aliases).name("") if self.aliases else ""


@dataclass(frozen=True, eq=False)
class Block:
    """Series of one frequency from one sheet. The arrays have a row a series and a column a period from `first`.

    `lines` and `columns` count from 1, and hold 0 where the format has none. `notes` tell what was left out.
    `status` is None where the file flags nothing. `member` names the file inside a zip. `release` is set where the
    file is one release of a database, and is a text that sorts the newer after the older. A block `is_aside` if it
    stands in a table of a higher frequency, so that its own is not the file's. `facts` tell `inspect` how the file was
    read, each as "topic: text".
    """

    first: Time
    headings: Sequence[Heading]
    values: Floats
    lines: NDArray[np.int32]
    columns: NDArray[np.int32]
    sheet: str = ""
    notes: tuple[str, ...] = ()
    status: Statuses | None = None
    member: str = ""
    release: str = ""
    is_aside: bool = False
    facts: tuple[str, ...] = ()

    def statuses(self, rows: int | slice = slice(None)) -> Statuses:
        return np.full(self.values[rows].shape, Status.FINAL, np.uint8) if self.status is None else self.status[rows]

    def take(self, rows: Sequence[int]) -> "Block":
        """Only these series."""
        at = np.array(rows, np.int64)
        return replace(
            self,
            headings=[self.headings[row] for row in rows],
            values=self.values[at],
            lines=self.lines[at],
            columns=self.columns[at],
            status=None if self.status is None else self.status[at],
        )


@dataclass(frozen=True, eq=False)
class Observations:
    """Figures in any order. `series` indexes the headings, `periods` the times, and all broadcast to `values`."""

    values: Floats
    series: Integers
    periods: Integers
    lines: Integers | int = 0
    columns: Integers | int = 0
    status: Statuses | None = None


def with_texts(block: Block, texts: Mapping[str, Sequence[str]]) -> Block:
    """`texts` has the description, unit and source that a file keeps apart from its figures, by lower-case name."""
    headings = [Heading(one.labels, one.codes, *texts.get(str(one).lower(), one[2:])) for one in block.headings]
    return replace(block, headings=headings)


def with_note(blocks: Sequence[Block], note: str) -> list[Block]:
    return [replace(block, notes=(*block.notes, note)) for block in blocks[:1]] + list(blocks[1:])


def with_facts(blocks: Sequence[Block], *facts: str) -> list[Block]:
    """The facts go before those that the blocks have."""
    return [replace(block, facts=(*facts, *block.facts)) for block in blocks[:1]] + list(blocks[1:])


def cell_place(file: str, sheet: str, line: int, column: int) -> Place:
    if sheet:
        return Place(f"{file}, sheet {sheet}, cell {column_letters(column)}{line}")
    return Place(file, line or None)


def gather(
    headings: Sequence[Heading], times: Sequence[Time], found: Observations, file: str, sheet: str = ""
) -> list[Block]:
    """One block for each frequency. A figure may stand twice only if it is the same."""
    limits.check_series(len(headings), file)
    parts = np.broadcast_arrays(found.values, found.series, found.periods, found.lines, found.columns)
    per_years, ordinals = np.array(times, dtype=np.int64).reshape(-1, 2).T
    frequencies = sorted(set(per_years.tolist()))
    blocks = []
    for per_year in frequencies:
        own = per_years == per_year
        first, length = int(ordinals[own].min()), int(np.ptp(ordinals[own])) + 1
        chosen = own[parts[2]] & ~np.isnan(parts[0])
        values, series, periods, lines, columns = (part[chosen] for part in parts)
        rows = np.arange(len(headings)) if len(frequencies) == 1 else np.unique(series)
        limits.check_cells(len(rows) * length, file)
        at, shape = (np.searchsorted(rows, series), ordinals[periods] - first), (len(rows), length)
        block = Block(
            Time(per_year, first),
            [headings[row] for row in rows.tolist()],
            np.full(shape, np.nan),
            np.zeros(shape, np.int32),
            np.zeros(shape, np.int32),
            sheet,
        )
        block.values[at], block.lines[at], block.columns[at] = values, lines, columns
        if found.status is not None:
            status = np.full(shape, Status.FINAL, np.uint8)
            status[at] = np.broadcast_to(found.status, chosen.shape)[chosen]
            block = replace(block, status=status)
        if (differs := block.values[at] != values).any():
            one = int(differs.argmax())
            other = at[0][one], at[1][one]
            raise InputError(
                f"{str(headings[series[one]]) or 'the series'} has two figures for {times[periods[one]]}: "
                f"{block.values[other]:g} here, and {values[one]:g} at "
                f"{cell_place(file, sheet, lines[one], columns[one])}",
                cell_place(file, sheet, block.lines[other], block.columns[other]),
            )
        blocks.append(block)
    return [block for block in blocks if block.headings]


def gather_runs(runs: Sequence[tuple[Heading, Time, Floats]], file: str) -> list[Block]:
    """Blocks from series that each have their own first period."""
    blocks = []
    for per_year in sorted({first.per_year for _, first, _ in runs}):
        own = [run for run in runs if run[1].per_year == per_year]
        filled = [(first.ordinal, first.ordinal + len(values)) for _, first, values in own if len(values)]
        if not filled:
            continue
        start, stop = min(span[0] for span in filled), max(span[1] for span in filled)
        if not 1000 * per_year <= start < stop <= 3000 * per_year:
            raise InputError(f"the series run from {start // per_year} to {stop // per_year}, which are no years", file)
        limits.check_cells(len(own) * (stop - start), file)
        table = np.full((len(own), stop - start), np.nan)
        for row, (_, first, values) in zip(table, own, strict=True):
            row[first.ordinal - start :][: len(values)] = values
        table[np.isinf(table)] = np.nan
        nowhere = np.zeros(table.shape, np.int32)
        blocks.append(Block(Time(per_year, start), [run[0] for run in own], table, nowhere, nowhere.copy()))
    return blocks
