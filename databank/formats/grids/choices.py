"""The settings that overrule the guess: the separator, the range of cells, and what each column holds."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.formats.block import Reading

HOLDS = ("period", "quarter", "month", "value", "name", "skip")
SEPARATOR_NAMES = {"comma": ",", "semicolon": ";", "tab": "\t", "space": " "}
Columns = tuple[tuple[str, str], ...]  # what a column holds, and its heading, letter or number
_END = 10**9
_RANGE = re.compile(r"([A-Z]{0,3})([1-9]\d{0,8})?:([A-Z]{0,3})([1-9]\d{0,8})?")


class Area(NamedTuple):
    """Rows and columns, counted from 1."""

    rows: range
    columns: range


def checked_reading(
    sheet: str | None = None,
    layout: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    cells: str | None = None,
    columns: Mapping[str, object] | None = None,
) -> Reading:
    """From the settings, the command line or the API. `cells` is the range."""
    if decimal not in (None, ".", ","):
        raise InputError(f"--decimal is . or , but not {decimal}")
    if layout is not None and layout.lower() not in ("rows", "columns"):
        raise InputError(f"the layout is rows or columns, but not {layout}")
    if cells is not None:
        area_of(cells)
    mark = None if separator is None else separator_of(separator)
    return Reading(sheet, layout and layout.lower(), decimal, encoding, (), mark, cells, columns_of(columns or {}))


def separator_of(text: str) -> str:
    separator = {**SEPARATOR_NAMES, "\\t": "\t", "blank": " "}.get(text.lower(), text)
    if len(separator) != 1 or separator.isalnum() or separator in '"\r\n':
        raise InputError(f"the separator is one mark such as ; or one of {', '.join(SEPARATOR_NAMES)}, not {text!r}")
    return separator


def area_of(text: str) -> Area:
    """B5:H40, as in a spreadsheet. What is left out is open: B5:H goes to the last row, and 5:40 has all columns."""
    if (found := _RANGE.fullmatch(re.sub(r"[$\s]", "", text.upper()))) and any(found.groups()):
        rows = range(int(found[2] or 1), int(found[4] or _END) + 1)
        columns = range(column_number(found[1] or "A"), (column_number(found[3]) or _END) + 1)
        if rows and columns:
            return Area(rows, columns)
    raise InputError(f"{text!r} is not a range of cells; write the first and the last cell, as in B5:H40")


def column_number(letters: str) -> int:
    """A is 1, and AA is 27."""
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters.upper())))


def columns_of(given: Mapping[str, object]) -> Columns:
    """From the setting, in which each key has one column or a list of them."""
    pairs = []
    for key, named in given.items():
        holds = {"nothing": "skip"}.get(key.lower(), key.lower())
        if holds not in HOLDS:
            raise InputError(f"a column holds {listing(HOLDS)}, but not {key}{did_you_mean(key, HOLDS)}")
        names = named if isinstance(named, Sequence) and not isinstance(named, str) else [named]
        if not names or not all(type(name) in (str, int) and str(name).strip() for name in names):
            raise InputError(f'give the column for {key} by its heading, letter or number, as in {key} = "B"')
        pairs += [(holds, str(name).strip()) for name in names]
    return tuple(pairs)


def columns_in_words(texts: Sequence[str]) -> dict[str, list[str]]:
    """From the command line, as in `period=A,value=C,value=D`."""
    given: dict[str, list[str]] = {}
    for part in (part for text in texts for part in re.split(r",\s*(?=\w+\s*=)", text)):
        key, sign, name = part.partition("=")
        if not sign:
            raise InputError(f"--columns takes what a column holds and the column, as in period=A, not {part!r}")
        given.setdefault(key.strip(), []).append(name)
    return given


def separator_name(separator: str) -> str:
    return next((name for name, mark in SEPARATOR_NAMES.items() if mark == separator), separator)
