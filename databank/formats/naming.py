"""A file's series under their own names, for when no mapping names them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.formats import limits
from adambank.databank.formats.block import Block, Heading, cell_place
from adambank.databank.formats.containers.archives import stem_of
from adambank.databank.formats.frequencies import (
    HALF_YEARS,
    WORDS,
    converted,
    converted_status,
    fits,
    lowest,
    partial_periods,
)
from adambank.databank.periods import Frequency, Span
from adambank.databank.provenance import SeriesInfo, Status

_MOST_NOTES = 5


class Named(NamedTuple):
    info: SeriesInfo
    block: Block
    row: int


def describe(heading: Heading, name: str) -> SeriesInfo:
    labels = "" if str(heading).lower() == name.lower() else str(heading)
    return SeriesInfo(name, heading.description or labels, heading.unit, heading.source)


def own_series(
    blocks: Sequence[Block], file: str, frequency: Frequency, aggregate: str | None
) -> tuple[list[Named], list[str]]:
    """The series that can have the frequency, and notes on the rest. Of x in years and in quarters, the nearer wins."""
    usable = [block for block in blocks if fits(block.first, frequency, aggregate)]
    if not usable:
        raise InputError(f"the series are {mismatch(blocks[0], frequency)}", file)
    notes = file_notes(blocks, file)
    stem = stem_of(file)
    for block in blocks:
        if block not in usable:
            names = listing([heading.name(stem) for heading in block.headings])
            notes.append(f"{file}: left out the {WORDS[block.first.per_year]} series {names}")
        elif block.first.per_year < frequency:
            notes.append(f"{file}: {HALF_YEARS}")
    named: list[Named] = []
    names_of: dict[tuple[str, ...], str] = {}
    first_with: dict[str, Named] = {}
    uses: Counter[str] = Counter()
    twins = []
    for block in sorted(usable, key=lambda block: block.first.per_year):
        for row, heading in enumerate(block.headings):
            key = tuple(text.lower() for text in heading.codes or heading.labels)
            if key not in names_of:
                name = base = heading.name(stem)
                while name.lower() in first_with:  # other labels that differ only in their punctuation
                    uses[base.lower()] += 1
                    name = f"{base}_{uses[base.lower()] + 1}"
                names_of[key] = name
                if name != base:
                    twins.append(f"{name} ({heading})")
            one = Named(describe(heading, names_of[key]), block, row)
            if first_with.setdefault(one.info.name.lower(), one).block.first.per_year == block.first.per_year:
                named.append(one)
    if twins:
        notes.append(f"{file}: different labels give the same name, so a number tells apart {listing(twins, 3)}")
    return named, notes + series_notes(
        [(one.info.name, one.block, one.row, aggregate) for one in named], file, frequency
    )


def file_notes(blocks: Sequence[Block], file: str) -> list[str]:
    """What the reader has to tell. A workbook of many sheets must not drown the other files' notes."""
    notes = [f"{file}: {note}" for note in notes_of(blocks)]
    if len(notes) <= _MOST_NOTES + 1:
        return notes
    return [*notes[:_MOST_NOTES], f"{file}: `adambank inspect` shows {len(notes) - _MOST_NOTES} more notes"]


def notes_of(blocks: Sequence[Block]) -> list[str]:
    """Those about a file inside a zip name it, unless it is the only one."""
    several = len({block.member for block in blocks if block.facts}) > 1
    named = ((block.member if several and block.facts else "", note) for block in blocks for note in block.notes)
    return list(dict.fromkeys(f"{member}: {note}" if member else note for member, note in named))


def series_notes(rows: Sequence[tuple[str, Block, int, str | None]], file: str, frequency: Frequency) -> list[str]:
    """Names breaks, and dropped months or quarters. A row is a name, where its figures are, and its aggregate."""
    names: dict[tuple[int, str], list[str]] = {}
    for name, block, row, aggregate in rows:
        if periods := partial_periods(block.first, block.values[row], frequency, aggregate):
            names.setdefault((block.first.per_year, listing(periods)), []).append(name)
    breaks = [f"{name} ({listing(own)})" for name, block, row, _ in rows if (own := block.headings[row].breaks)]
    flagged = [f"{file} flags a break in {listing(breaks)}"] if breaks else []
    return flagged + [
        f"{file}: dropped the {WORDS[per_year]} figures of {listing(own)} in {periods}, as they cover only a part of it"
        for (per_year, periods), own in names.items()
    ]


def mismatch(block: Block, frequency: Frequency) -> str:
    """Completes "the series is"."""
    text = f"{WORDS[block.first.per_year]}, but the bank is {frequency}"
    if block.first.per_year < frequency:
        return text
    return f'{text}; set aggregate = "sum", "average" or "last" (--aggregate in convert)'


def place_of(block: Block, row: int, file: str) -> Place:
    """Where a series' first figure stands."""
    at = row, int(np.isnan(block.values[row]).argmin())
    return cell_place(
        f"{file}/{block.member}" if block.member else file, block.sheet, int(block.lines[at]), int(block.columns[at])
    )


def bank_of(
    blocks: Sequence[Block], file: str, frequency: Frequency | None = None, aggregate: str | None = None
) -> tuple[Bank, list[str]]:
    """The figures with no lineage, by default at the file's lowest frequency, and notes on what was left out."""
    frequency = frequency or (Frequency.ANNUAL if aggregate else lowest(blocks))
    named, notes = own_series(blocks, file, frequency, aggregate)
    parts = {block: converted(block.first, block.values, frequency, aggregate) for block in {n.block for n in named}}
    span = reduce(Span.union, (span for span, _ in parts.values()))
    positions = {block: span.positions(own.first, own.last) for block, (own, _) in parts.items()}
    firsts: dict[str, tuple[int, Named]] = {}
    for one in named:
        firsts.setdefault(one.info.name, (len(firsts), one))
    limits.check_cells(len(firsts) * len(span), file)
    values = np.full((len(firsts), len(span)), np.nan)
    status = np.zeros(values.shape, np.uint8)
    for one in named:
        row, first = firsts[one.info.name]
        target, figures = values[row, positions[one.block]], parts[one.block][1][one.row]
        own = converted_status(one.block.first, one.block.statuses(one.row), frequency, aggregate)
        np.copyto(status[row, positions[one.block]], own, where=~np.isnan(figures))
        if one is not first:
            if (clash := (target != figures) & ~np.isnan(target) & ~np.isnan(figures)).any():
                period = parts[one.block][0][int(clash.argmax())]
                hint = "; choose a sheet with --sheet" if one.block.sheet != first.block.sheet else ""
                message = f"{one.info.name} has other figures at {place_of(first.block, first.row, file)}"
                raise InputError(f"{message}, as for {period}{hint}", place_of(one.block, one.row, file))
            figures = np.where(np.isnan(figures), target, figures)
        target[:] = figures
    bank = replace(Bank.of(span, [one.info for _, one in firsts.values()], values), status=status)
    if len(forecasts := np.flatnonzero((status == Status.PROJECTED).any(axis=0))):
        periods = Span(span[int(forecasts[0])], span[int(forecasts[-1])])
        count = np.count_nonzero(status == Status.PROJECTED)
        what = f"{count:,} figures in {periods} are forecasts" if count > 1 else f"1 figure in {periods} is a forecast"
        notes.append(f"{file}: {what}")
    return with_last_data(bank), notes


def with_last_data(bank: Bank) -> Bank:
    """The data end where only forecasts follow."""
    data = np.flatnonzero(((bank.status != Status.MISSING) & (bank.status != Status.PROJECTED)).any(axis=0))
    if not len(data) or not (bank.status[:, data[-1] + 1 :] == Status.PROJECTED).any():
        return bank
    return replace(bank, last_final=bank.span[int(data[-1])], last_data=bank.span[int(data[-1])])
