"""Compare the figures of two banks."""

from dataclasses import dataclass

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Period

TOLERANCE = 1e-9  # absolute and relative; what is less is rounding


@dataclass(frozen=True, slots=True)
class Revision:
    """A series' largest revision, and in how many `periods` it differs. `relative` is the change over |old|.

    A series whose only difference is figures that have come or gone has the first of those, with NaN for the rest.
    """

    name: str
    description: str
    period: Period
    old: float
    new: float
    change: float
    relative: float
    periods: int


@dataclass(frozen=True, slots=True)
class Comparison:
    """In the series that both banks have, `figures` are revised, `new_figures` have come and `lost_figures` gone."""

    added: tuple[str, ...]
    dropped: tuple[str, ...]
    revisions: tuple[Revision, ...]
    figures: int
    new_figures: int
    lost_figures: int


def compare(
    old: Bank, new: Bank, absolute: float = TOLERANCE, relative: float = TOLERANCE, by_size: bool = True
) -> Comparison:
    """A figure is revised if it has changed by more than `absolute`, and by more than `relative` times itself.

    The largest revisions are those largest in the series' own units or, without `by_size`, in proportion.
    """
    if not (absolute >= 0 and relative >= 0):
        raise InputError("a tolerance must be a number that is not negative")
    span = old.span.union(new.span)
    shared = [name for name in new.names if name in old]
    before, after = (bank.over(span).values[[bank.row(name) for name in shared]] for bank in (old, new))
    with np.errstate(all="ignore"):
        change = after - before
        revised = (abs(change) > absolute) & (abs(change) > np.nan_to_num(relative * abs(before)))
        proportion = np.where(before == 0, np.nan, change / abs(before))
        size = abs(change) if by_size else abs(change / before)
    come, gone = np.isnan(before) & ~np.isnan(after), ~np.isnan(before) & np.isnan(after)
    differs = revised | come | gone
    size = np.where(revised, np.nan_to_num(size), np.where(differs, -1.0, -2.0))
    rows = np.flatnonzero(differs.any(axis=1))
    rows = rows[np.argsort(-size[rows].max(axis=1), kind="stable")]
    revisions = tuple(
        Revision(
            shared[row],
            new.info(shared[row]).description,
            span[at],
            float(before[row, at]),
            float(after[row, at]),
            float(change[row, at]),
            float(proportion[row, at]),
            int(differs[row].sum()),
        )
        for row, at in zip(rows.tolist(), size[rows].argmax(axis=1).tolist(), strict=True)
    )
    added = tuple(name for name in new.names if name not in old)
    dropped = tuple(name for name in old.names if name not in new)
    return Comparison(added, dropped, revisions, int(revised.sum()), int(come.sum()), int(gone.sum()))
