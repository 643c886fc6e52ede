"""Compute the figures of a table or chart on a stored vintage and its runs."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial, reduce
from pathlib import Path
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank, shifted
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.exhibits.columns import chosen_periods
from adambank.databank.exhibits.definition import Definition, Part, Row, Style
from adambank.databank.exhibits.exhibit import Block, Exhibit, Line
from adambank.databank.exhibits.subjects import Watcher, origin_of, reference_of, stored_subject
from adambank.databank.formula.queries import Query, Subject, answer, read_expression
from adambank.databank.lineage.drawing import printable
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Status
from adambank.databank.settings.base import line_of
from adambank.databank.store.records import BASELINE, Address
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace

_LEVEL = "_level"
_SHOWN_AS = {
    "levels": "{series}",
    "growth": "pch(({series}))",
    "difference": "({series}) - @({series})",
    "per_cent": "100*(({series})/@({series}) - 1)",
    "contributions": "100*dif(({series}))/lag({total}, 1)",
}


class Choice(NamedTuple):
    """What the user names when asking. It replaces what stands at the top of the definition."""

    vintage: int | str | None = None
    run: str | None = None
    reference: str | None = None
    first: str | None = None
    last: str | None = None


class _Entry(NamedTuple):
    part: int
    row: Row
    style: Style
    place: Place


def compute_exhibit(
    workspace: Workspace, store: Store, path: Path, choice: Choice | None = None, watch: Watcher | None = None
) -> Exhibit:
    """Rows that name no run show the baseline, or the vintage itself if it has none."""
    choice, definition = choice or Choice(), workspace.read_toml(path, Definition)
    place = partial(_place, workspace.name(path), workspace.read_text(path))
    number = store.number(choice.vintage)
    top = Style(run=choice.run, reference=choice.reference).over(definition.over(_usual(store, number)))
    parts = definition.section or [Part()]
    entries = list(_entries(definition, parts, top, place))
    groups: dict[tuple[Address, str | None], list[int]] = defaultdict(list)
    for index, (_, _, style, _) in enumerate(entries):
        groups[Address(number, style.run), None if style.reference is None else str(style.reference)].append(index)
    banks: dict[int, Bank] = {}
    references: dict[Address, None] = {}
    for (address, reference), own in groups.items():
        bank, compared = _figures(store, address, reference, {index: entries[index] for index in own}, watch)
        banks |= dict.fromkeys(own, bank)
        references |= dict.fromkeys(compared)
    span = reduce(Span.union, (bank.span for bank in banks.values()))
    anchors, usual_periods = _anchors(store, Address(number, entries[0].style.run), banks[0])
    periods, warnings = chosen_periods(str(definition.periods or usual_periods), anchors, span, place("periods"))
    if choice.first or choice.last:
        wanted = f"{choice.first or periods[0]} to {choice.last or periods[-1]}"
        periods, warnings = chosen_periods(wanted, anchors, span, None)
    warnings += dict.fromkeys(note for bank in banks.values() for note in bank.notes)
    if choice.run and all(entry.style.run != choice.run for entry in entries):
        warnings.append(f"{place()}: --run has no effect, as every row has a run of its own")
    if choice.reference and (not references or all(entry.style.reference != choice.reference for entry in entries)):
        warnings.append(f"{place()}: --reference has no effect, as no row compares with it")
    lines = [
        _line(str(index), entry, banks[index].over(span), periods, warnings) for index, entry in enumerate(entries)
    ]
    blocks = (
        Block(printable(part.title), tuple(line for line, one in zip(lines, entries, strict=True) if one.part == index))
        for index, part in enumerate(parts)
    )
    title, note = printable(definition.title or path.stem), printable(definition.note)
    origin = origin_of([address for address, _ in groups], list(references))
    return Exhibit(path.stem, title, tuple(periods), tuple(blocks), definition.chart, note, origin, tuple(warnings))


def addresses_read(definition: Definition, store: Store, vintage: int) -> list[Address]:
    """The vintages and runs that an exhibit names or compares with. They need not be stored."""
    top, found = definition.over(_usual(store, vintage)), [Address(vintage)]
    rows = ((part, row) for part in definition.section or [Part()] for row in part.rows or definition.rows)
    styles = (row.over(part.over(top)) for part, row in rows)
    for run, reference in dict.fromkeys((style.run, style.reference) for style in styles):
        found.append(Address(vintage, run))
        with suppress(InputError):  # it has no reference, which matters only to a row that compares
            other = reference_of(store, Address(vintage, run), None if reference is None else str(reference))
            found += [Address(other.vintage), other]
    return list(dict.fromkeys(found))


def _usual(store: Store, vintage: int) -> Style:
    return Style(show="levels", decimals=1, run=BASELINE if BASELINE in store.run_paths(vintage) else None)


def _place(file: str, text: str, *path: str | int, quoting: str | None = None) -> Place:
    """The line of a key, or the first line from there on that quotes a text."""
    line = line_of(list(path), text)
    if quoting and line:
        rest = enumerate(text.split("\n")[line - 1 :], line)
        line = next((number for number, own in rest if f'"{quoting}"' in own), line)
    return Place(file, line)


def _entries(definition: Definition, parts: list[Part], top: Style, place: Callable[..., Place]) -> Iterator[_Entry]:
    for index, part in enumerate(parts):
        path = ("section", index, "rows") if part.rows else ("rows",)
        for row in part.rows or definition.rows:
            yield _Entry(index, row, row.over(part.over(top)), place(*path, quoting=row.series))


def _figures(
    store: Store, address: Address, reference: str | None, entries: dict[int, _Entry], watch: Watcher | None
) -> tuple[Bank, list[Address]]:
    """A series for each entry, named by its number, and the reference if any of them reads it.

    An entry that shows growth has its level too.
    """
    place = next(iter(entries.values())).place
    try:
        subject = stored_subject(store, address, reference, watch)
        queries = [_query(str(index), entry, subject) for index, entry in entries.items()]
        queries += [
            read_expression(entry.row.series, f"{index}{_LEVEL}", subject, entry.place)
            for index, entry in entries.items()
            if entry.style.show == "growth"
        ]
        compared = [reference_of(store, address, reference)] if any(query.compares for query in queries) else []
        return answer(queries, subject), compared
    except InputError as error:
        if str(error).startswith(place.file):
            raise
        raise InputError(str(error), place.file) from None


def _query(name: str, entry: _Entry, subject: Subject) -> Query:
    _, row, style, place = entry
    if style.show == "contributions" and not style.total:
        raise InputError('contributions need the aggregate that they add up to, as in total = "fY"', place)
    if style.show != "contributions" and (row.pyp or row.total):
        raise InputError('`pyp` and `total` apply only with show = "contributions"', place)
    for text in (row.series, *filter(None, (row.pyp, style.total))):
        read_expression(text, name, subject, place)  # each must be whole by itself
    form = "contribution({series}, {pyp}, {total})" if row.pyp else _SHOWN_AS[style.show or "levels"]
    return read_expression(form.format(series=row.series, pyp=row.pyp, total=style.total), name, subject, place)


def _anchors(store: Store, address: Address, bank: Bank) -> tuple[dict[str, Period], str]:
    """What `data`, `start` and `end` stand for, and the periods of a definition that names none."""
    settings = {} if address.run is None else store.run(address.vintage, address.run).settings
    start = Period.parse(settings.get("first", min(bank.last_data + 1, bank.span.last)))
    anchors = {"data": bank.last_data, "start": start, "end": Period.parse(settings.get("last", bank.span.last))}
    is_scenario = settings.get("baseline") and address.run != BASELINE
    return anchors, "start to end" if is_scenario else "data-4 to data+5"


def _line(name: str, entry: _Entry, bank: Bank, periods: list[Period], warnings: list[str]) -> Line:
    """A balance has no rate of growth from, or to, a deficit. Such a figure is left out, with a warning."""
    row, at = entry.row, [bank.span.position(period) for period in periods]
    label = printable(row.series if row.label is None else row.label)
    values, status = bank[name][at], bank.status[bank.row(name), at]
    if entry.style.show == "growth":
        level = bank[name + _LEVEL]
        void = (np.minimum(level, shifted(level, -1)) < 0)[at]
        values[void], status[void] = np.nan, Status.MISSING
        if void.any():
            when = listing([periods[index] for index in np.flatnonzero(void)])
            warnings.append(
                f"{entry.place}: the growth of {label} is left out in {when}, as it is from or to a negative figure"
            )
    return Line(label, values, status, entry.style.decimals or 0, row.bold)
