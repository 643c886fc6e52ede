"""Choose series and periods as a user names them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from adambank.databank.bank import Bank, matching
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import SeriesInfo
from adambank.databank.store.archive import Archive
from adambank.databank.store.database import UnreadableError


def named(patterns: Iterable[str], series: Sequence[SeriesInfo]) -> list[str]:
    """The series that names and wildcards stand for. Commas may part them. Each must match something."""
    spellings = {info.name.lower(): info.name for info in series}
    names: list[str] = []
    for pattern in (part.strip() for text in patterns for part in text.strip(",").split(",")):
        found = [spellings[pattern.lower()]] if pattern.lower() in spellings else matching(pattern, spellings.values())
        if not found and ("*" in pattern or "?" in pattern):
            raise InputError(f"no series matches {pattern}")
        if not found:
            raise InputError(f"{pattern or repr('')} is not defined{did_you_mean(pattern, spellings.values())}")
        names += found
    return list(dict.fromkeys(names))


def search(text: str, series: Sequence[SeriesInfo]) -> list[SeriesInfo]:
    """The series with every word in their name or description. An exact name comes first, then short descriptions."""
    words = text.casefold().replace("*", " ").split()
    found = [info for info in series if all(word in f"{info.name} {info.description}".casefold() for word in words)]
    return sorted(found, key=lambda info: (info.name.casefold() not in words, len(info.description)))


def within(bank: Bank, first: str | None, last: str | None) -> Bank:
    """The bank cut to these periods. An end that is not given is where its figures end."""
    start, end = (None if text is None else Period.parse(text) for text in (first, last))
    if start and end:
        Span(start.start(bank.span.frequency), end.end(bank.span.frequency))  # refuses the wrong order
    positions = range(len(bank.span))[bank.span.positions(start, end)]
    if not positions:
        raise InputError(f"the bank covers {bank.span}, so it has nothing {f'from {start}' if start else f'to {end}'}")
    filled = [position for position in positions if not np.isnan(bank.values[:, position]).all()] or positions
    return bank.over(
        Span(bank.span[(positions if start else filled)[0]], bank.span[(positions if end else filled)[-1]])
    )


def across(archive: Archive, load: Callable[[int], Bank]) -> Bank:
    """The one series that `load` gives of each vintage that has it, as rows v1, v2 ... Notes name those left out."""
    banks: dict[int, Bank] = {}
    notes = []
    refusal: InputError | None = None
    for number in archive.numbers() or [archive.number()]:
        try:
            banks[number] = load(number)
        except UnreadableError as error:
            notes.append(f"Left out: vintage {number} is {error.problem}.")
            refusal = refusal or error
        except InputError as error:
            refusal = error
    if refusal is not None and not banks:
        raise refusal
    frequency = banks[max(banks)].span.frequency
    notes += [
        f"Left out: vintage {n} is {b.span.frequency}." for n, b in banks.items() if b.span.frequency != frequency
    ]
    banks = {number: bank for number, bank in banks.items() if bank.span.frequency == frequency}
    span = reduce(Span.union, (bank.span for bank in banks.values()))
    rows = [bank.over(span) for bank in banks.values()]
    result = Bank.of(span, [SeriesInfo(f"v{number}") for number in banks], [row.values[0] for row in rows])
    return replace(result, status=np.array([row.status[0] for row in rows]), notes=tuple(notes))
