"""The periods and names that a scenario's lines apply to."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from adambank.databank.bank import matching
from adambank.databank.errors import InputError, Place
from adambank.databank.formula.parser import parse_set
from adambank.databank.formula.statements import Sets
from adambank.databank.periods import Period, Span

_RELATIVE = re.compile(r"(first|last)([-+][0-9]{1,4})?", re.IGNORECASE)


class Bounds(NamedTuple):
    """Each is a period, or `first` or `last` of the window with an optional `+n` or `-n`, or `*` for that end."""

    first: str
    last: str
    place: Place

    @classmethod
    def parse(cls, first: str, last: str, place: Place) -> "Bounds":
        for text in (first, last):
            if not is_bound(text):
                raise InputError(
                    f"{text!r} is not a period (write 2020, 2020Q1, 2020M01, first, first+1 or last)", place
                )
        return cls("first" if first == "*" else first, "last" if last == "*" else last, place)

    @classmethod
    def of(cls, span: Span, place: Place) -> "Bounds":
        return cls(str(span.first), str(span.last), place)

    def ends(self, window: Span) -> tuple[Period, Period]:
        """A year stands for all its quarters or months."""
        first, last = self._period(self.first, window), self._period(self.last, window)
        return first.start(window.frequency), last.end(window.frequency)

    def within(self, window: Span) -> Span:
        first, last = self.ends(window)
        if first > last:
            raise InputError(f"the first period, {first}, comes after the last, {last}", self.place)
        return Span(first, last)

    def _period(self, text: str, window: Span) -> Period:
        if relative := _RELATIVE.fullmatch(text):
            return (window.first if relative[1].lower() == "first" else window.last) + int(relative[2] or 0)
        period = Period.parse(text)
        if period.frequency > window.frequency:
            raise InputError(f"{period} is {period.frequency}, but the bank is {window.frequency}", self.place)
        return period


def is_bound(text: str) -> bool:
    return bool(text == "*" or _RELATIVE.fullmatch(text) or Period.match(text))


def chosen(pattern: str, names: Iterable[str], sets: Sets, place: Place | str | None) -> list[str]:
    """The names that fit a pattern with `*` and `?`, or all that a name such as `p{imports}` stands for."""
    return list(parse_set(pattern, str(place), sets)) if "{" in pattern else matching(pattern, names)
