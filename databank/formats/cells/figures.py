"""Figures as people write them: with a decimal point or comma, thousands marks, or a mark for missing."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, Place

GEKKO_MISSING = 1e15
_MISSING = frozenset(
    {"", ".", "..", "...", "....", ".....", "......", "\u2026", ":", "-", "\u2013", "\u2014", "m", "na", "n/a", "n.a."}
    | {"nan", "-nan", "null", "none", "<na>", "#n/a", "#i/t", "#name?", "#navn?"}
)
_MIXED = "both"
_SPACES = " '\u00a0\u2009\u202f\u2019"


def _spelling(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{thousands}{_SPACES}]\d{{3}})+)"
    return re.compile(rf"[-+]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?", re.ASCII)


_SPELLINGS = {".": _spelling(".", ","), ",": _spelling(",", ".")}
_PLAIN = {
    ".": str.maketrans("", "", "," + _SPACES),
    ",": str.maketrans(",", ".", "." + _SPACES),
}


def is_missing(text: str) -> bool:
    return text.lower() in _MISSING


def readings(text: str) -> dict[str, float]:
    """The figure that a trimmed text spells with each decimal mark. There is none if it is no figure."""
    text = text.replace("\u2212", "-").replace("\u2013", "-")
    if text.endswith("%"):
        return {mark: value / 100 for mark, value in readings(text.rstrip("%").rstrip()).items()}
    return {mark: float(text.translate(_PLAIN[mark])) for mark, form in _SPELLINGS.items() if form.fullmatch(text)}


def is_figure(cell: object) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and bool(readings(cell)))


@dataclass(frozen=True, slots=True)
class Notation:
    """What is known of a file's decimal mark: the one that the user gave, and the one that its separator implies."""

    given: str | None = None
    implied: str | None = None

    def settle(self, texts: Sequence[str]) -> str | None:
        """The mark of the figures that can be read in one way only, or _MIXED where they have both."""
        if self.given:
            return self.given
        marks = set()
        for sign in ".,":
            found = (readings(text) for text in texts if sign in text)
            marks |= next((set(one) for one in found if len(one) == 1), set())
        return _MIXED if len(marks) > 1 else next(iter(marks), None)

    def doubts(self, cells: Sequence[object]) -> list[str]:
        """A note, where only the separator says that 1.234 is no thousand, and figures such as 987 suggest it is."""
        if self.given or not self.implied:
            return []
        marked, has_whole = "", False
        for text in (cell for cell in cells if isinstance(cell, str)):
            if self.implied in text and not is_missing(text):
                if len(set(readings(text).values())) == 1:
                    return []
                marked = marked or text
            has_whole = has_whole or text.lstrip("-").isdecimal()
        if not marked or not has_whole or self.settle([cell for cell in cells if isinstance(cell, str)]):
            return []
        other = "," if self.implied == "." else "."
        return [f'took the mark in {marked} for a decimal mark; if it marks thousands, set decimal = "{other}"']

    def figure(self, text: str, mark: str | None, remedy: str) -> float:
        """NaN where it is missing. A ValueError says what is wrong with it."""
        if is_missing(text):
            return math.nan
        found = readings(text)
        if self.given and found and self.given not in found:
            raise ValueError(f"{text!r} is not a number with the decimal mark {self.given!r}")
        if not found or not all(map(math.isfinite, found.values())):
            is_negative = readings(re.sub(r"^\((.*)\)$|^(.*)-$", r"\1\2", text)) and not found
            raise ValueError(f"{text!r} is not a number" + "; put a minus before a negative figure" * bool(is_negative))
        if len(set(found.values())) == 1:
            return next(iter(found.values()))
        mark = mark or (self.implied if self.implied and self.implied in text else None)
        if mark and mark != _MIXED:
            return found[mark]
        low, high = sorted(found.values(), key=abs)
        raise ValueError(f"{text} can mean {low:g} or {high:g}; {remedy}")


def read_figures(cells: Sequence[object], notation: Notation, place: Callable[[int], Place | str]) -> Floats:
    """`place` names the cell with a given index, for an error."""
    texts = [cell for cell in cells if isinstance(cell, str)]
    mark = notation.settle(texts)
    if (mark or notation.implied) == "." and not re.search(r"[^-+.\deE]", "".join(texts), re.ASCII):
        try:
            figures = np.array([math.nan if cell == "" else float(cell) for cell in cells])  # type: ignore[arg-type]
            if not np.isinf(figures).any():
                return figures
        except (ValueError, TypeError):
            pass  # the careful way finds the cell
    figures = np.empty(len(cells))
    known: dict[str, float] = {}
    remedy = 'say which with the setting decimal = "." or decimal = "," (--decimal)'
    for index, cell in enumerate(cells):
        if isinstance(cell, float) and not math.isinf(cell):
            figures[index] = cell
            continue
        if (text := str(cell)) not in known:
            try:
                known[text] = notation.figure(text, mark, remedy)
            except ValueError as error:
                raise InputError(str(error), place(index)) from None
        figures[index] = known[text]
    return figures
