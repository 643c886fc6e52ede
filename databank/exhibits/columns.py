"""The periods of a table or chart, as in `data-2 to data+3` or `start to start+2, start+9`."""

import re
from collections.abc import Mapping

from adambank.databank.errors import InputError, Place
from adambank.databank.periods import Period, Span

_RELATIVE = re.compile(r"([a-z]+)\s*(?:([-+])\s*([0-9]{1,4}))?")


def chosen_periods(
    text: str, anchors: Mapping[str, Period], span: Span, place: Place | None
) -> tuple[list[Period], list[str]]:
    """Those that the bank covers, and a note for each part that it does not. A year stands for all its periods."""
    periods, notes = set[Period](), []
    for part in text.lower().split(","):
        bounds = [_bound(bound.strip(), anchors, span, place) for bound in re.split(r"\sto\s", part, maxsplit=1)]
        first, last = bounds[0].start(span.frequency), bounds[-1].end(span.frequency)
        if first > last:
            raise InputError(f"in {part.strip()!r}, {first} comes after {last}", place)
        periods |= {span[at] for at in range(len(span))[span.positions(first, last)]}
        cut = first not in span or last not in span
        if cut and (last < span.first or first > span.last or not any(anchor in part for anchor in anchors)):
            notes.append(f"{part.strip()!r} reaches outside the bank, which covers {span}")
    if not periods:
        raise InputError(notes[0], place)
    return sorted(periods), [note if place is None else f"{place}: {note}" for note in notes]


def _bound(text: str, anchors: Mapping[str, Period], span: Span, place: Place | None) -> Period:
    if (relative := _RELATIVE.fullmatch(text)) and relative[1] in anchors:
        return anchors[relative[1]] + (int(relative[2] + relative[3]) if relative[2] else 0)
    period = Period.match(text)
    if period is None:
        raise InputError(f"{text!r} is not a period; write one such as 2020, data-2, start+4 or end", place)
    if period.frequency > span.frequency:
        raise InputError(f"{period} is {period.frequency}, but the bank is {span.frequency}", place)
    return period
