"""Bring a file's series to a bank's frequency."""

from collections.abc import Sequence

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.formats.block import Block, Statuses
from adambank.databank.formats.cells.dates import Time
from adambank.databank.periods import Frequency, Period, Span
from adambank.databank.provenance import Status

WORDS = {1: "annual", 2: "half-yearly", 4: "quarterly", 12: "monthly"}
HALF_YEARS = "half-years stand in their first month, M01 and M07"


def natural(first: Time) -> Frequency:
    """A bank has no half-years, so they stand in a monthly one unless they are aggregated."""
    return Frequency.MONTHLY if first.per_year == 2 else Frequency(first.per_year)


def lowest(blocks: Sequence[Block]) -> Frequency:
    """The frequency that a bank of these series has, unless the user names one."""
    return min(natural(block.first) for block in [one for one in blocks if not one.is_aside] or blocks)


def fits(first: Time, frequency: Frequency, aggregate: str | None) -> bool:
    return natural(first) == frequency or (aggregate is not None and first.per_year > frequency)


def converted(first: Time, values: Floats, frequency: Frequency, aggregate: str | None) -> tuple[Span, Floats]:
    """Periods run along the last axis. A sum or average with a missing part is missing."""
    if first.per_year < frequency:
        months = np.full((*values.shape[:-1], values.shape[-1] * 6 - 5), np.nan)
        months[..., ::6] = values
        start, values = Period(frequency, first.ordinal * 6), months
    elif first.per_year > frequency:
        parts = first.per_year // frequency
        before = first.ordinal % parts
        padding = [(0, 0)] * (values.ndim - 1) + [(before, -(before + values.shape[-1]) % parts)]
        grouped = np.pad(values, padding, constant_values=np.nan).reshape(*values.shape[:-1], -1, parts)
        totals = grouped.sum(axis=-1)
        start = Period(frequency, first.ordinal // parts)
        values = {"sum": totals, "average": totals / parts, "last": grouped[..., -1]}[aggregate or ""]
    else:
        start = Period(frequency, first.ordinal)
    return Span(start, start + values.shape[-1] - 1), values


def converted_status(first: Time, status: Statuses, frequency: Frequency, aggregate: str | None) -> Statuses:
    """A sum or an average is no firmer than its least firm part."""
    if first.per_year == frequency:
        return status
    result = np.full(converted(first, np.zeros(status.shape), frequency, aggregate)[1].shape, Status.FINAL, np.uint8)
    for level in np.unique(status).tolist():
        shares = converted(first, (status == level).astype(np.float64), frequency, aggregate)[1]
        result[shares > 0] = level
    return result


def partial_periods(first: Time, values: Floats, frequency: Frequency, aggregate: str | None) -> list[Period]:
    """The periods that get no figure, although a series has some of their months or quarters."""
    if first.per_year <= frequency:
        return []
    span, figures = converted(first, values, frequency, aggregate)
    filled = (first.ordinal + np.flatnonzero(~np.isnan(values))) // (first.per_year // frequency) - span.first.ordinal
    return [span[at] for at in np.unique(filled).tolist() if np.isnan(figures[at])]


def parts_of(first: Time, period: Period) -> slice:
    """The positions, counted from `first`, of the figures that make up a period."""
    start = period.ordinal * first.per_year // period.frequency - first.ordinal
    return slice(max(start, 0), start + max(first.per_year // period.frequency, 1))
