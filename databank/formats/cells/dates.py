"""The many ways to head a row or column with a period."""

import datetime
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from adambank.databank.errors import InputError, Place
from adambank.databank.periods import Frequency, Period


class Time(NamedTuple):
    """Like a Period, but a source may also have half-years."""

    per_year: int
    ordinal: int

    def __str__(self) -> str:
        year, part = divmod(self.ordinal, self.per_year)
        return f"{year}" + {1: "", 2: f"H{part + 1}", 4: f"Q{part + 1}", 12: f"M{part + 1:02}"}[self.per_year]


class _Day(NamedTuple):
    """A date, with its month when read day first and month first. Only its neighbours show the frequency."""

    year: int
    months: tuple[int | None, int | None]


class _Numbered(NamedTuple):
    """Gekko's 202003, which is a quarter or a month."""

    year: int
    part: int


_MONTHS = {
    name: number
    for number, names in enumerate(
        (
            *("jan januar january", "feb februar february", "mar marts march", "apr april", "maj may", "jun juni june"),
            *("jul juli july", "aug august", "sep sept september", "okt oct oktober october", "nov november"),
            "dec december",
        ),
        1,
    )
    for name in names.split()
}
_PARTS = {"q": 4, "k": 4, "kv": 4, "kvt": 4, "kvartal": 4, "quarter": 4, "h": 2, "s": 2, "halvår": 2, "m": 12}
_YEAR = r"(1[6-9]\d\d|2[0-4]\d\d)"
# Marks of a footnote or of preliminary figures, and the end of 2020.0.
_STATUS = r"(?:foreløbig\w*(?: tal)?|skøn|prognose|preliminary|provisional|estimate|forecast|projection|[pef])"
_FLAG = re.compile(
    rf"\s*(\*+|\(?[pe]\)|[\u00b9\u00b2\u00b3]\)?|\({_STATUS}\))$"
    rf"|(?<=\d) \d\)$|(?<=^\d{{4}})([.,]0+| ?{_STATUS})$"
)
_SHORT_YEAR = re.compile(r"([a-zæø]+)\.?-(\d\d)")  # as Excel shows a month: jan-20
_THOUSANDS = re.compile(r"(?<=^1)[.,\s](?=9\d\d$)|(?<=^2)[.,\s](?=0\d\d$)")  # a year formatted as 2,020
_CLOCK = re.compile(r"[ t]\d\d?[:.]\d\d([:.]\d\d(\.\d+)?)?(z|[-+]\d\d:?\d\d)?$")


@lru_cache(maxsize=4096)
def _spelled(cell: object) -> Time | _Day | _Numbered | None:
    if isinstance(cell, datetime.date):
        return _Day(cell.year, (cell.month, cell.month))
    text = str(cell).strip().lower()
    if len(text) > 40:
        return None
    text = text.removeprefix("'")
    for decoration in (_THOUSANDS, _FLAG, _CLOCK) if isinstance(cell, str) else (_FLAG,):
        text = decoration.sub("", text)
    if period := Period.match(text):
        return Time(int(period.frequency), period.ordinal)
    if found := re.fullmatch(rf"{_YEAR}(0[1-9]|1[0-2])(\.0)?", text):
        return _Numbered(int(found[1]), int(found[2]))
    if found := re.fullmatch(rf"{_YEAR}-(0?[1-9]|1[0-2])|(0?[1-9]|1[0-2])[-/]{_YEAR}", text):
        return Time(12, int(found[1] or found[4]) * 12 + int(found[2] or found[3]) - 1)
    if found := re.fullmatch(rf"{_YEAR}:(0?[1-9]|1[0-2])", text):
        return _Numbered(int(found[1]), int(found[2]))
    if (found := _SHORT_YEAR.fullmatch(text)) and found[1] in _MONTHS:
        return Time(12, (1950 + (int(found[2]) - 50) % 100) * 12 + _MONTHS[found[1]] - 1)
    return _date(text) or _in_words(text)


def _date(text: str) -> _Day | None:
    if found := re.fullmatch(rf"{_YEAR}([-/.]?)(0[1-9]|1[0-2])\2([0-2]\d|3[01])", text):
        return _Day(int(found[1]), (int(found[3]), int(found[3])))
    if found := re.fullmatch(rf"([0-3]?\d)[-/.]([0-3]?\d)[-/.]{_YEAR}", text):
        day_first, month_first = (int(part) if 1 <= int(part) <= 12 else None for part in (found[2], found[1]))
        return _Day(int(found[3]), (day_first, month_first)) if day_first or month_first else None
    return None


def _in_words(text: str) -> Time | _Day | None:
    """Q1 2020, 2020H1, 1. kvartal 2020, 2020 January or 1 Jan 2020."""
    if re.search(r"[;|\t]|\d,\d{1,3}$", text):  # two cells, split by the wrong separator
        return None
    words = re.findall(r"[^\W\d_]+|[0-9]+", text)
    years = [word for word in words if re.fullmatch(_YEAR, word)]
    numbers = [int(word) for word in words if word.isdecimal() and word not in years]
    names = [word for word in words if not word.isdecimal()]
    if len(years) != 1 or len(names) != 1 or len(numbers) > 1:
        return None
    year, name = int(years[0]), names[0]
    if month := _MONTHS.get(name):
        if numbers and (words[:2] == [name, years[0]] or not 1 <= numbers[0] <= 31):  # Jan 2020 3 is no date
            return None
        return _Day(year, (month, month)) if numbers else Time(12, year * 12 + month - 1)
    if name in _PARTS and numbers and 1 <= numbers[0] <= _PARTS[name]:
        return Time(_PARTS[name], year * _PARTS[name] + numbers[0] - 1)
    return None


def is_period(cell: object) -> bool:
    return cell != "" and _spelled(cell) is not None


def status_in(cell: object) -> str:
    """The word or letter that follows a period, as in 2021E or 2021 (forecast)."""
    found = isinstance(cell, str) and re.search(rf"\d\s*\(?({_STATUS})\)?$", cell.lower())
    return found[1].removesuffix(" tal") if found else ""


def has_short_year(cell: object) -> bool:
    return isinstance(cell, str) and bool(_SHORT_YEAR.fullmatch(cell.lower()))


def period_of(text: str) -> Period | None:
    """The period that a text spells by itself, with no neighbours to show its frequency."""
    time = _spelled(text)
    return Period(Frequency(time.per_year), time.ordinal) if isinstance(time, Time) and time.per_year != 2 else None


def time_of(text: str) -> Time | None:
    """Like `period_of`, but it may be a half-year."""
    time = _spelled(text)
    return time if isinstance(time, Time) else None


def labelled_periods(titles: Sequence[str]) -> list[tuple[str, str]]:
    """The label and the period of each heading after the stub, such as `Index 2020M01`. Empty unless all have both."""
    readings = []
    for position in (-1, 0, 1, -2):
        found = []
        for title in reversed(titles):
            words = title.split()
            if len(words) < 2 or is_period(title) or not time_of(period := words.pop(position)):
                break
            found.append((" ".join(words), period))
        if found and not any(map(is_period, titles)):
            readings.append(found[::-1])
    return max(readings, key=lambda found: (len(found), len({period for _, period in found})), default=[])


def plain_number(cell: object) -> int | None:
    """The number that a period such as 2020 could also be."""
    found = re.fullmatch(r"([0-9]+)([.,]0+)?", _THOUSANDS.sub("", str(cell)))
    return int(found[1]) if found else None


def read_times(cells: Sequence[object], place: Callable[[int], Place | str]) -> list[Time]:
    """`place` names the cell with a given index, for an error."""
    spelled = {cell: _spelled(cell) for cell in dict.fromkeys(cells)}
    times: dict[object, Time] = {}
    for cell, found in spelled.items():
        if found is None:
            message = f"{str(cell).removesuffix('.0')!r} is not a period (write 2020, 2020Q1 or 2020M01)"
            raise InputError(message, place(cells.index(cell)))
        if isinstance(found, Time):
            times[cell] = found
    if len(spelled) > 1 and all(map(_spans_two_years, spelled)):
        raise InputError(f"{cells[0]} can be a month or span two years; write 2020 or 2020M01", place(0))
    if days := {cell: found for cell, found in spelled.items() if isinstance(found, _Day)}:
        times |= zip(days, _of_days(list(days.values()), place(cells.index(next(iter(days))))), strict=True)
    if numbered := {cell: found for cell, found in spelled.items() if isinstance(found, _Numbered)}:
        per_year = 12 if max(found.part for found in numbered.values()) > 4 else 4
        if per_year == 4 and len({found.year for found in numbered.values()}) == 1:
            message = "these periods can be quarters or months; write 2020Q1 or 2020M01"
            raise InputError(message, place(cells.index(next(iter(numbered)))))
        times |= {cell: Time(per_year, year * per_year + part - 1) for cell, (year, part) in numbered.items()}
    return [times[cell] for cell in cells]


def _spans_two_years(cell: object) -> bool:
    """Such as the school year 2010-11."""
    found = re.fullmatch(r"\d\d(\d\d)-(\d\d)", str(cell))
    return found is not None and int(found[2]) == (int(found[1]) + 1) % 100


def _of_days(days: Sequence[_Day], place: Place | str) -> list[Time]:
    """Dates stand for the longest periods that they are evenly spread over."""
    orders = [order for order in (0, 1) if all(day.months[order] for day in days)]
    candidates = {tuple(day.year * 12 + (day.months[order] or 0) - 1 for day in days) for order in orders}
    candidates = {months for months in candidates if len(set(months)) == len(months)}
    if not candidates:
        raise InputError("several dates fall in one month, and daily or weekly figures cannot be read", place)
    if len(candidates) > 1:
        raise InputError("the dates can be read day first or month first; write 2020-03-01 or 2020M03", place)
    months = candidates.pop()
    if len(months) == 1 and months[0] % 12 not in (0, 11):
        return [Time(12, months[0])]
    length = next(length for length in (12, 6, 3, 1) if len({month % length for month in months}) == 1)
    return [Time(12 // length, month // length) for month in months]
