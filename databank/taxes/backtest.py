"""How far the tax correction misses the revenue by component, had the final years been preliminary."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import FailureError, InputError
from adambank.databank.iotable.balancing.balanced import complete_periods, figures
from adambank.databank.periods import Span
from adambank.databank.provenance import Status
from adambank.databank.taxes.changes import read_changes
from adambank.databank.taxes.correction import correct_rates
from adambank.databank.taxes.definition import Tax, rate_names, read_taxes
from adambank.databank.workspace import Workspace

YEARS_AHEAD = 3


class TaxScore(NamedTuple):
    """Each method's sum|estimate - truth| / sum|truth| over the components and all the `years`, in per cent."""

    tax: str
    years_ahead: int
    years: Span
    fixed_rates: float
    fixed_shares: float
    update: float


def final_years(bank: Bank, names: list[str], what: str) -> Span:
    """The latest unbroken run of final years in which these series are all known, and not all estimates."""
    rows = [bank.row(name) for name in names if name in bank]
    known = complete_periods(bank.values[rows].T) & np.isin(bank.status[rows], (Status.FINAL, Status.DERIVED)).any(0)
    years = np.flatnonzero(known[bank.span.positions(last=bank.last_final)])
    run = np.split(years, np.flatnonzero(np.diff(years) > 1) + 1)[-1]
    if len(run) < 2:
        raise InputError(f"a back-test needs two final years in a row of {what}, and the bank has {len(run)}")
    return Span(bank.span[run[0]], bank.span[run[-1]])


def _estimates(workspace: Workspace, bank: Bank, tax: Tax, span: Span) -> Iterator[tuple[int, int, Floats]]:
    """For each start and each later year, as positions in the span: the three methods' revenue, and the truth.

    A later year's bases are taken as the bank has them, also where one holds the revenue of another tax.
    """
    years = bank.span.positions(span.first, span.last)
    bases, truth = tax.bases(bank)[years], figures(bank, [part.revenue for part in tax.components])[years]
    changes = read_changes(workspace, bank, [*bank.names, *rate_names([tax])])
    legislated = [changes.get((part.rate or "").lower(), {}) for part in tax.components]
    for last in range(len(span) - 1):
        fixed = rates = np.nan_to_num(bases[last].rates(truth[last]))
        for at in range(last + 1, min(last + 1 + YEARS_AHEAD, len(span))):
            added = np.array([own[span[at]].amount if span[at] in own else 0.0 for own in legislated])
            try:
                result = correct_rates(rates + added, bases[at], truth[at].sum() if tax.total else np.nan)
            except FailureError as error:
                raise FailureError(f"from {span[last]}, {tax.name} of {span[at]}: {error}", "the back-test") from None
            fixed, rates = fixed + added, result.rates
            shares = truth[last] * truth[at].sum() / (truth[last].sum() or np.nan)
            yield last, at, np.array([bases[at].revenue(fixed), shares, result.revenue, truth[at]])


def estimated_revenue(workspace: Workspace, bank: Bank, span: Span) -> dict[tuple[int, int], dict[str, float]]:
    """By start and later year, as positions in the span: the corrected revenue, by its name in lower case."""
    revenue: dict[tuple[int, int], dict[str, float]] = defaultdict(dict)
    for tax in read_taxes(workspace, bank):
        names = [part.revenue.lower() for part in tax.components]
        for last, at, (*_, corrected, _) in _estimates(workspace, bank, tax, span):
            revenue[last, at].update(zip(names, corrected, strict=True))
    return revenue


def backtest_taxes(workspace: Workspace, bank: Bank) -> list[TaxScore]:
    """Beside the correction stand the rates without it, and the starting year's shares of the total."""
    taxes, scores = read_taxes(workspace, bank), []
    if not taxes:
        raise InputError("there is no [taxes] section to back-test", workspace.place("taxes"))
    for tax in taxes:
        span = final_years(bank, [part.revenue for part in tax.components], f"{tax.name} by component")
        totals: dict[int, Floats] = defaultdict(lambda: np.zeros(4))
        for last, at, revenue in _estimates(workspace, bank, tax, span):
            revenue[:-1] -= revenue[-1]
            totals[at - last] += np.abs(revenue).sum(axis=1)
        for ahead, own in sorted(totals.items()):
            misses = 100 * own[:-1] / (own[-1] or np.nan)
            scores.append(TaxScore(tax.name, ahead, Span(span[ahead], span.last), *misses.tolist()))
    return scores
