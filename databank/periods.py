"""Years, quarters and months, and unbroken spans of them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from itertools import groupby
from typing import Self

from adambank.databank.errors import InputError


class Frequency(IntEnum):
    """The value is the number of periods in a year."""

    ANNUAL = 1
    QUARTERLY = 4
    MONTHLY = 12

    def __str__(self) -> str:
        return self.name.lower()


# K is the Danish "kvartal".
_SPELLING = re.compile(r"([12]\d{3})(?:[ay]1?|[-_ :]?([qkm])[-_ ]?(\d{1,2}))?", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True, slots=True, order=True)
class Period:
    """`ordinal` counts periods from the year 0, so periods of one frequency can be added and subtracted."""

    frequency: Frequency
    ordinal: int

    @classmethod
    def of(cls, year: int, subperiod: int = 1, frequency: Frequency = Frequency.ANNUAL) -> Self:
        return cls(frequency, year * frequency + subperiod - 1)

    @classmethod
    def match(cls, text: str) -> Self | None:
        """The period that `text` spells, such as 2020, 2020Q1, 2020K1 or 2020M01, or None."""
        found = _SPELLING.fullmatch(text.strip())
        if found is None:
            return None
        year, letter, subperiod = found.groups()
        if letter is None:
            return cls.of(int(year))
        frequency = Frequency.MONTHLY if letter in "mM" else Frequency.QUARTERLY
        return cls.of(int(year), int(subperiod), frequency) if 1 <= int(subperiod) <= frequency else None

    @classmethod
    def parse(cls, text: "str | int | Period") -> Self:
        period = cls.match(str(text))
        if period is None:
            raise InputError(f"{str(text)!r} is not a period (write 2020, 2020Q1 or 2020M01)")
        return period

    @property
    def year(self) -> int:
        return self.ordinal // self.frequency

    @property
    def subperiod(self) -> int:
        return self.ordinal % self.frequency + 1

    def start(self, frequency: Frequency) -> "Period":
        """The period of `frequency` in which this one starts: 2020 gives 2020Q1."""
        return Period(frequency, self.ordinal * frequency // self.frequency)

    def end(self, frequency: Frequency) -> "Period":
        """The period of `frequency` in which this one ends: 2020 gives 2020Q4."""
        return Period(frequency, ((self.ordinal + 1) * frequency - 1) // self.frequency)

    def __add__(self, periods: int) -> "Period":
        return Period(self.frequency, self.ordinal + int(periods))

    def __sub__(self, periods: int) -> "Period":
        return self + -periods

    def __str__(self) -> str:
        if self.frequency == Frequency.ANNUAL:
            return str(self.year)
        if self.frequency == Frequency.QUARTERLY:
            return f"{self.year}Q{self.subperiod}"
        return f"{self.year}M{self.subperiod:02}"

    def __repr__(self) -> str:
        return f"Period({self})"


@dataclass(frozen=True, slots=True)
class Span:
    """The periods from `first` to `last`, both included."""

    first: Period
    last: Period

    def __post_init__(self) -> None:
        if self.first.frequency != self.last.frequency:
            raise InputError(f"{self.first} is {self.first.frequency}, but {self.last} is {self.last.frequency}")
        if self.first > self.last:
            raise InputError(f"the first period, {self.first}, comes after the last, {self.last}")

    @classmethod
    def parse(cls, first: str | int | Period, last: str | int | Period) -> Self:
        return cls(Period.parse(first), Period.parse(last))

    @property
    def frequency(self) -> Frequency:
        return self.first.frequency

    def position(self, period: Period) -> int:
        """Where `period` stands in the span, counted from 0."""
        if period not in self:
            raise InputError(f"{period} is outside {self}")
        return period.ordinal - self.first.ordinal

    def positions(self, first: Period | None = None, last: Period | None = None) -> slice:
        """The positions from `first` to `last`, cut to the span. A year stands for all its subperiods."""
        start = 0 if first is None else first.start(self.frequency).ordinal - self.first.ordinal
        stop = len(self) if last is None else last.end(self.frequency).ordinal - self.first.ordinal + 1
        start = min(max(start, 0), len(self))
        return slice(start, min(max(stop, start), len(self)))

    def union(self, other: "Span") -> "Span":
        if other.frequency != self.frequency:
            raise InputError(f"{self} is {self.frequency}, but {other} is {other.frequency}")
        return Span(min(self.first, other.first), max(self.last, other.last))

    def __contains__(self, period: Period) -> bool:
        return self.first <= period <= self.last

    def __len__(self) -> int:
        return self.last.ordinal - self.first.ordinal + 1

    def __iter__(self) -> Iterator[Period]:
        return (self.first + offset for offset in range(len(self)))

    def __getitem__(self, position: int) -> Period:
        return self.first + range(len(self))[position]

    def __str__(self) -> str:
        return str(self.first) if self.first == self.last else f"{self.first}-{self.last}"


def in_stretches(periods: Iterable[Period]) -> str:
    """Rising periods as a text, such as "2019 and 2023-2030"."""
    stretches = (list(group) for _, group in groupby(enumerate(periods), lambda pair: pair[1].ordinal - pair[0]))
    return " and ".join(str(Span(stretch[0][1], stretch[-1][1])) for stretch in stretches)
