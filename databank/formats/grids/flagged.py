"""Flags in a table made by hand: after a figure, as in `12.3 p`, or in a column of their own."""

import functools
import re
from collections.abc import Iterable

from adambank.databank.formats.cells.dates import status_in
from adambank.databank.formats.cells.figures import is_figure, is_missing

_LETTERS = "[bcdefprsu]{1,3}"
_FLAGGED = re.compile(
    rf"(.*?[\d:.])(?: ({_LETTERS})| ?\(({_LETTERS})\)| ?(\*{{1,3}})|( \d\)| ?[\u00b9\u00b2\u00b3\u2074]\)?))"
)
_WORDS = {
    **dict.fromkeys(("provisional", "preliminary", "foreløbig", "foreløbigt", "foreløbige"), "p"),
    **dict.fromkeys(("estimate", "estimated", "skøn"), "e"),
    **dict.fromkeys(("forecast", "projection", "prognose"), "f"),
    **dict.fromkeys(
        ("final", "actual", "faktisk", "regnskab", "normal", "revised", "endelig", "endeligt", "endelige"), ""
    ),
    "break": "b",
}
# A figure in brackets, or with a currency, a unit or a mark that is no known flag.
_NEARLY = re.compile(r"(?:\W{0,3}|(?:kr\.?|DKK|EUR|USD|ca\.) ?-?)\d[\d.,' ]*(?:[^\d\s]{0,4}|\(?\d\))")


def split_flag(cell: object) -> tuple[str, str] | None:
    """The figure and its flag, if the cell has both."""
    found = _FLAGGED.fullmatch(cell) if isinstance(cell, str) and not cell[-1:].isdecimal() else None
    if found and (is_figure(found[1]) or is_missing(found[1])):
        return found[1], found[2] or found[3] or found[4] or found[5].strip()
    return None


def flag_of(cell: object) -> str | None:
    """The letters of a cell that is only a flag. A capital F is none, since it may stand for final or forecast."""
    if not isinstance(cell, str):
        return None
    text = cell.strip("()")
    return (
        text if re.fullmatch(rf"{_LETTERS}|[APE]|\*{{0,3}}", text) else _WORDS.get(text.lower().removesuffix(" value"))
    )


def is_flag_word(cell: object) -> bool:
    """Such as Forecast. Unlike a letter, it can be nothing but a flag."""
    return isinstance(cell, str) and cell.lower() in _WORDS


def period_flags(periods: Iterable[tuple[int, object]]) -> dict[int, str]:
    """For each row or column whose period has one, as 2021E has, the flag of all its figures."""
    status = functools.cache(status_in)
    return {at: flag for at, cell in periods if (flag := flag_of(status(cell)))}


def looks_like_figure(cell: object) -> bool:
    """Wider than `is_figure`. Such a cell is never passed over as if it were a word."""
    return is_figure(cell) or (isinstance(cell, str) and bool(_NEARLY.fullmatch(cell) or split_flag(cell)))
