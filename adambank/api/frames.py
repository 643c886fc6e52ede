"""Between the bank's periods and arrays and those of pandas."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, listing
from adambank.databank.periods import Frequency, Period, Span
from adambank.databank.provenance import SeriesInfo

When = str | int | pd.Period
Names = str | Iterable[str]
_CODES = {Frequency.ANNUAL: "Y-DEC", Frequency.QUARTERLY: "Q-DEC", Frequency.MONTHLY: "M"}
_FREQUENCIES = {code: frequency for frequency, code in _CODES.items()}
_PANDAS_EPOCH = 1970


def to_pandas(period: Period) -> pd.Period:
    return pd.Period(ordinal=period.ordinal - _PANDAS_EPOCH * period.frequency, freq=_CODES[period.frequency])


def from_pandas(when: When) -> Period:
    if not isinstance(when, pd.Period):
        return Period.parse(when)
    if when.freqstr not in _FREQUENCIES:
        raise InputError(f"{when} is not a calendar year, quarter or month")
    frequency = _FREQUENCIES[when.freqstr]
    return Period(frequency, when.ordinal + _PANDAS_EPOCH * frequency)


def spelled(when: When | None) -> str | None:
    """A period as the command line would get it."""
    return None if when is None else str(from_pandas(when))


def listed(texts: Names) -> list[str]:
    """One text is a list of one, not of its letters."""
    return [texts] if isinstance(texts, str) else list(texts)


def frame_of(bank: Bank, cells: NDArray[Any] | None = None) -> pd.DataFrame:
    """One row a period and one column a series. `cells` stand in for the bank's figures."""
    index = pd.period_range(to_pandas(bank.span.first), periods=len(bank.span), name="period")
    return pd.DataFrame((bank.values if cells is None else cells).T, index, list(bank.names), copy=True)


def table_of(header: Iterable[str], rows: Iterable[Iterable[object]]) -> pd.DataFrame:
    """A table that a command prints, with pandas' own periods."""
    cells = [[to_pandas(cell) if isinstance(cell, Period) else cell for cell in row] for row in rows]
    return pd.DataFrame(cells, columns=list(header))


def bank_of(frame: pd.DataFrame) -> Bank:
    if frame.empty:
        raise InputError("the frame has no figures")
    periods, names = [from_pandas(when) for when in frame.index], [str(name) for name in frame.columns]
    for what, keys in (("period", periods), ("series", [name.lower() for name in names])):
        if twice := [key for key, count in Counter(keys).items() if count > 1]:
            raise InputError(f"the frame has the {what} {listing(twice)} more than once")
    span = Span(min(periods), max(periods))
    positions = [span.position(period) for period in periods]
    values = np.full((len(names), len(span)), np.nan)
    for row, name in enumerate(names):
        values[row, positions] = numbers(frame.iloc[:, row], name)
    return Bank.of(span, [SeriesInfo(name) for name in names], values)


def numbers(cells: "pd.Series[Any] | pd.DataFrame", what: str) -> NDArray[np.float64]:
    try:
        figures: NDArray[np.float64] = cells.to_numpy(np.float64, na_value=np.nan)
    except (TypeError, ValueError) as error:
        raise InputError(f"{what} must hold numbers: {error}") from None
    if np.isinf(figures).any():
        raise InputError(f"{what} holds an infinite figure")
    return figures
