"""Update lines, such as `tg 2020 2025 + 0.01`: Gekko's operators on a series over some periods."""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Bank, Draft, Floats
from adambank.databank.errors import InputError, Place
from adambank.databank.formula.statements import Sets
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Input, Method, Status, Step
from adambank.model.scenarios.bounds import Bounds, chosen

# Each gives the new figure from the value v, the old figure, the new figure before it and the old figure before it.
_OPERATORS: dict[str, Callable[[float, float, float, float], float]] = {
    "=": lambda v, old, before, old_before: v,
    "+": lambda v, old, before, old_before: old + v,
    "-": lambda v, old, before, old_before: old - v,
    "*": lambda v, old, before, old_before: old * v,
    "/": lambda v, old, before, old_before: old / v,
    "q": lambda v, old, before, old_before: old * (1 + v / 100),
    "^": lambda v, old, before, old_before: before + v,
    "%": lambda v, old, before, old_before: before * (1 + v / 100),
    "#": lambda v, old, before, old_before: before * (old / old_before + v / 100),
    "l": lambda v, old, before, old_before: np.exp(v),
    "dl": lambda v, old, before, old_before: before * np.exp(v),
}
READS_BEFORE = ("^", "%", "#", "dl")
_SPELLINGS = {"n": "=", "m": "+", "d": "^", "p": "%", "mp": "#"} | {f"{sign}=": sign for sign in "+-*/^%#"}
_LINE = re.compile(
    r"([\w*?{}]+) (\S+) (\*|(?:first|last)[-+]\d+|\w+) ?([-+*/^%#]=?|=|[a-z]+(?![\w.]))(\$?)(.*)",
    re.IGNORECASE | re.ASCII,
)
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?", re.IGNORECASE | re.ASCII)
_FORM = "NAME FIRST LAST OPERATOR VALUE..., as in tg 2020 2025 + 0.01"


@dataclass(frozen=True, slots=True)
class Update:
    """Each value has the number of periods it fills: None for the rest."""

    name: str
    bounds: Bounds
    operator: str
    keeps_growth: bool
    values: tuple[tuple[float, int | None], ...]
    text: str
    place: Place


def parse_update(line: str, place: Place | None = None) -> Update:
    text = " ".join(line.split())
    place = place or Place(f"the shock {text!r}")
    parts = _LINE.fullmatch(text.replace("\u2212", "-").replace("\u2013", "-"))  # a word processor's minus
    if parts is None:
        raise InputError(f"write a shock as {_FORM}", place)
    name, first, last, operator, keep, values = parts.groups()
    bounds = Bounds.parse(first, last, place)
    operator = _SPELLINGS.get(operator.lower(), operator.lower())
    if operator not in _OPERATORS:
        raise InputError(f"{operator} is not an operator; use one of {' '.join(_OPERATORS)}", place)
    return Update(name, bounds, operator, bool(keep), _values(values, place), text, place)


def _values(text: str, place: Place) -> tuple[tuple[float, int | None], ...]:
    words = iter(text.lower().replace(", ", " ").split())
    values: list[tuple[float, int | None]] = []
    for word in words:
        if word == "rep" and values:
            count = next(words, "")
            if not re.fullmatch(r"\*|[0-9]{1,6}", count):
                raise InputError("REP must be followed by a number of periods, or by *", place)
            values[-1] = values[-1][0], None if count == "*" else int(count)
        elif word == "m":
            values.append((math.nan, 1))
        elif _NUMBER.fullmatch(word) and math.isfinite(value := float(word.replace(",", "."))):
            if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", word):
                raise InputError(f"{word} could be {value:g} or {word.replace(',', '')}; write one of those", place)
            values.append((value, 1))
        else:
            raise InputError(f"{word!r} is not a number", place)
    if not values:
        raise InputError(f"the value is missing; write a shock as {_FORM}", place)
    return tuple(values)


def spread(update: Update, span: Span) -> list[float]:
    """One value for each period."""
    counts = [count for _, count in update.values]
    if counts == [1]:
        return [update.values[0][0]] * len(span)
    given = sum(count or 0 for count in counts)
    if counts.count(None) > 1:
        raise InputError("REP * may stand only once in a line", update.place)
    if given > len(span) or (given < len(span) and None not in counts):
        raise InputError(f"there are {given} values for the {len(span)} period(s) of {span}", update.place)
    return [value for value, count in update.values for _ in range(len(span) - given if count is None else count)]


def names_of(update: Update, bank: Bank, sets: Sets) -> list[str]:
    names = [] if update.name in bank else chosen(update.name, bank.names, sets, update.place)
    return [bank.names[bank.row(name, update.place)] for name in names or [update.name]]


def apply_updates(
    bank: Bank, updates: Iterable[Update], window: Span, sets: Sets | None = None, terms: Iterable[str] = ()
) -> Bank:
    """Apply the lines in turn. Periods beyond the bank's end are left out. Missing figures of `terms` count as 0."""
    draft, zero_if_missing = bank.edit(), {name.lower() for name in terms}
    for update in updates:
        span = update.bounds.within(window)
        if span.first not in bank.span:
            raise InputError(f"{span.first} is outside the bank, which covers {bank.span}", update.place)
        for name in names_of(update, bank, sets or {}):
            _apply(draft, name, update, span, name.lower() in zero_if_missing)
    return draft.freeze()


def _apply(draft: Draft, name: str, update: Update, span: Span, zero_if_missing: bool) -> None:
    start = draft.span.position(span.first)
    values = spread(update, span)[: len(draft.span) - start]
    stop = start + len(values)
    old: Floats = np.concatenate([[np.nan], draft[name]])  # so that the first period has one before it
    if zero_if_missing:
        old[: stop + 1] = np.nan_to_num(old[: stop + 1], posinf=0, neginf=0)
    new = old.copy()
    with np.errstate(all="ignore"):
        for at, value in enumerate(values, start + 1):
            new[at] = _OPERATORS[update.operator](value, old[at], new[at - 1], old[at - 1])
            if not (math.isfinite(new[at]) or math.isnan(value)):
                raise _no_number(name, update, draft.span[at - 1], old[at], new[at - 1])
        kept = old[stop + 1 :] * (new[stop] / old[stop])
    before = (Input(name, -1),)
    step = Step(Method.UPDATE, update.text, update.place, before if update.operator in READS_BEFORE else ())
    draft.put(name, slice(start, stop), new[start + 1 : stop + 1], Status.ASSUMED, step)
    if update.keeps_growth:
        if (np.isfinite(old[stop + 1 :]) & ~np.isfinite(kept)).any():
            raise InputError(f"the growth of {name} cannot be kept: it was 0 or missing in {span.last}", update.place)
        step = Step(Method.UPDATE, f"{update.text} (its growth is kept)", update.place, before)
        draft.put(name, slice(stop, None), kept, Status.ASSUMED, step)


def _no_number(name: str, update: Update, period: Period, old: float, before: float) -> InputError:
    if update.operator in READS_BEFORE and math.isnan(before):
        reason = f"it is missing in {period - 1}"
    elif math.isnan(old) and update.operator not in ("^", "%", "l", "dl"):
        reason = "it is missing there; give it a figure with ="
    else:
        reason = "the result is not a number"
    return InputError(f"{name} cannot be shocked in {period}: {reason}", update.place)
