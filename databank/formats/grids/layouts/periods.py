"""Periods that only their neighbours make clear: a year that is written once, and 202001 or 2020-1."""

import itertools
import re
from collections.abc import Callable, Hashable, Sequence

from adambank.databank.errors import InputError, Place
from adambank.databank.formats.cells.dates import Time, has_short_year, read_times, time_of
from adambank.databank.formats.cells.labels import label

_NUMBERED = re.compile(r"(?P<year>\d{4})(?:0|-|:0?)(?P<part>[1-4])|(?P<first>[1-4])[-/](?P<last>\d{4})")
_ROMAN = {"I": "1", "II": "2", "III": "3", "IV": "4"}
_NAMED_PART = re.compile(r"q0?\d|m\d\d|\d\.? ?(kv|q).*|[^\W\d]{3,}\.?", re.IGNORECASE)


def is_named_part(text: str) -> bool:
    """Whether a text can only be a quarter or a month. M1 and K1 may as well be series."""
    return bool(_NAMED_PART.fullmatch(text) and time_of(f"2000 {text}"))


def letter_of(parts: Sequence[str]) -> str:
    """M or Q, where the numbers of the parts of a year show which they are."""
    numbers = [int(part) for part in parts if part.isdecimal() and len(part) < 3]
    turns = any({one, other} == {1, 4} for one, other in itertools.pairwise(numbers))
    return "M" if max(numbers, default=0) > 4 else "Q" if turns else ""


def is_numbered_part(text: str) -> bool:
    return bool(re.fullmatch(r"0?[1-9]|1[0-2]", text))


def with_letter(parts: Sequence[str], letter: str) -> list[str]:
    """Q3 for 3, where `letter` says that the numbers count quarters."""
    numbers = (_ROMAN.get(part, part) if letter == "Q" else part for part in parts)
    return [letter + part if part.isdecimal() else part for part in numbers]


def century_notes(cells: Sequence[object]) -> list[str]:
    short = next(filter(has_short_year, dict.fromkeys(cells)), None)
    return [f"took years of two digits, as in {short}, to lie between 1950 and 2049"] if short else []


def with_years(
    years: Sequence[str], parts: Sequence[str], series: Sequence[Hashable], place: Callable[[int], Place]
) -> list[str]:
    """Each quarter or month with its year. A year that is written once stands by its first part, or by its last."""
    down = _joined(filled(years), parts)
    if all(years):
        return down
    up = _joined(filled(years[::-1])[::-1], parts)
    steps_down, steps_up = _steps(down, series), _steps(up, series)
    if steps_up is not None and _is_unbroken(steps_up) and up != down:
        if steps_down is None or not _is_orderly(steps_down):
            return up
    elif steps_down is None or _is_orderly(steps_down):
        return down  # what is no period is refused later, by name
    message = "the order of the quarters or months does not show which year this one is in; write the year beside each"
    raise InputError(message, place(years.index("")))


def filled(years: Sequence[str]) -> list[str]:
    """An empty cell repeats the one before it."""
    above = ""
    return [above := own or above for own in years]


def _joined(years: Sequence[str], parts: Sequence[str]) -> list[str]:
    return [f"{year} {part}".strip() for year, part in zip(years, parts, strict=True)]


def _steps(periods: Sequence[str], series: Sequence[Hashable]) -> list[tuple[Time, Time]] | None:
    """Each period with the next one of its series and frequency. None unless all are periods."""
    last: dict[Hashable, Time] = {}
    steps = []
    for text, one in zip(periods, series, strict=True):
        if (time := time_of(text)) is None:
            return None
        if (before := last.get((one, time.per_year), time)) != time:
            steps.append((before, time))
        last[one, time.per_year] = time
    return steps


def follow_one_another(periods: Sequence[str]) -> bool:
    steps = _steps(periods, [0] * len(periods))
    return steps is not None and _is_unbroken(steps)


def _is_unbroken(steps: Sequence[tuple[Time, Time]]) -> bool:
    return {later.ordinal - earlier.ordinal for earlier, later in steps} in ({1}, {-1})


def _is_orderly(steps: Sequence[tuple[Time, Time]]) -> bool:
    """Whether the parts of every year run the same way, and never jump between the year's two ends."""
    inside = [
        (b.ordinal - a.ordinal, a.per_year) for a, b in steps if a.ordinal // a.per_year == b.ordinal // a.per_year
    ]
    return len({step > 0 for step, _ in inside}) < 2 and not any(abs(step) == per - 1 > 1 for step, per in inside)


def times_of(cells: Sequence[object], letter: str, place: Callable[[int], Place], remedy: str = "") -> list[Time]:
    """`letter` is Q or M, where the heading or a setting says that 202001 is a quarter or a month."""
    if {"49", "50"} <= {str(cell)[-2:] for cell in set(cells) if has_short_year(cell)}:
        raise InputError("the years 49 and 50 do not show their century; write them with four digits", place(0))
    found = {cell: _NUMBERED.fullmatch(label(cell)) for cell in set(cells)}
    numbered = {cell: (int(m["year"] or m["last"]), int(m["part"] or m["first"])) for cell, m in found.items() if m}
    if len(numbered) < len(found) or not numbered:
        return read_times(cells, place)
    if letter in ("Q", "M"):
        return read_times([f"{numbered[cell][0]}{letter}{numbered[cell][1]}" for cell in cells], place)
    known = set(numbered.values())
    turns_the_year = any(part == 4 and (year + 1, 1) in known for year, part in known)
    if not (turns_the_year and label(cells[0]).isdecimal()):
        raise InputError(f"these periods can be quarters or months; write 2020Q1 or 2020M01{remedy}", place(0))
    return read_times(cells, place)
