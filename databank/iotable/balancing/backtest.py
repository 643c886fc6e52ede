"""How far the estimates of preliminary years miss, had the final years been preliminary."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import InputError
from adambank.databank.iotable.balancing.balanced import BalancedTable, balanced_tables, chosen_lines
from adambank.databank.iotable.balancing.estimate import Estimator
from adambank.databank.iotable.balancing.gras import sums
from adambank.databank.iotable.balancing.preliminary import naming
from adambank.databank.periods import Span
from adambank.databank.taxes.backtest import YEARS_AHEAD, estimated_revenue, final_years
from adambank.databank.workspace import Workspace

# Gives the cells that are held fixed, and NaN for the others, for a starting year and a later year (as positions).
Known = Callable[[int, int], Floats]


class TableScore(NamedTuple):
    """Each method's sum|estimate - truth| / sum|truth| over all the `years`, in per cent."""

    balanced_as: str
    scored_as: str
    years_ahead: int
    years: Span
    fixed_coefficients: float
    plain_gras: float
    update: float


@dataclass(frozen=True, eq=False)
class Grouping:
    """Two matrices of ones and zeros, with one row for each group."""

    rows: Floats
    columns: Floats

    def sum(self, cells: Floats) -> Floats:
        return self.rows @ cells @ self.columns.T


def estimates(
    tables: Floats, span: Span, estimator: Estimator, known: Known | None = None
) -> Iterator[tuple[int, int, Floats]]:
    """For each start and each later year: the years ahead, its position, and the three methods' tables.

    An estimate sees the tables up to its start, and only the margins after it.
    """
    nothing = np.full(tables.shape[1:], np.nan)
    for last in range(len(tables) - 1):
        history = tables[: last + 1]
        fixed = plain = tables[last]
        own, weights = estimator.first_start(history), estimator.weights(history)
        for at in range(last + 1, min(last + 1 + YEARS_AHEAD, len(tables))):
            totals = sums(tables[at])
            with naming(f"from {span[last]}, the table of {span[at]}", "the back-test"):
                fixed = estimator.fixed_coefficients(fixed, totals)
                plain = estimator.gras(plain, totals, nothing)
                own = estimator.next_table(own, totals, known(last, at) if known else nothing, weights)
            yield at - last, at, np.array([fixed, plain, own])


def backtest_tables(
    tables: Floats, span: Span, estimator: Estimator, known: Known | None = None, grouping: Grouping | None = None
) -> list[TableScore]:
    """`tables` has one final table for each period of `span`. With a `grouping`, they are scored both ways."""
    views: list[Callable[[Floats], Floats]] = [np.asarray, *([grouping.sum] if grouping else [])]
    misses: dict[tuple[int, int], Floats] = defaultdict(lambda: np.zeros(3))
    for ahead, at, guesses in estimates(tables, span, estimator, known):
        for number, view in enumerate(views):
            misses[number, ahead] += np.abs(view(guesses - tables[at])).sum(axis=(1, 2))
    truths = [view(tables) for view in views]
    return [
        TableScore(
            _size(tables),
            _size(truths[number]),
            ahead,
            Span(span[ahead], span.last),
            *(100 * misses[number, ahead] / np.abs(truths[number][ahead:]).sum()).tolist(),
        )
        for number, ahead in sorted(misses)
    ]


def _size(tables: Floats) -> str:
    return f"{tables.shape[1]} x {tables.shape[2]}"


def backtest_balancing(workspace: Workspace, bank: Bank, section: str | None = None) -> list[TableScore]:
    """As in the update, the tax correction fixes the cells that hold revenue. A grouped table has no such step."""
    if not workspace.settings.balancing:
        raise InputError("there is no [balancing] section to back-test", workspace.place("balancing"))
    section = section or next(iter(workspace.settings.balancing))
    table = balanced_tables(workspace, section)[0]
    span = final_years(bank, table.cell_names, f"the table {section}")
    tables = table.layout.values(bank)[bank.span.positions(span.first, span.last)]
    revenue, cells = estimated_revenue(workspace, bank, span), [name.lower() for name in table.cell_names]

    def known(last: int, at: int) -> Floats:
        return np.array([revenue[last, at].get(name, np.nan) for name in cells]).reshape(tables.shape[1:])

    # Over many years some row is bound to appear from nothing, and that must not end the comparison.
    estimator = replace(table.estimator, spread=True)
    if not table.settings.backtest_groups:
        return backtest_tables(tables, span, estimator, known)
    (rows, by_row), (columns, by_column) = _groups(workspace, table)
    grouping = Grouping(by_row, by_column)
    coarse = Estimator(rows, columns, by_column @ ~estimator.inventories == 0, spread=True)
    return backtest_tables(tables, span, estimator, known, grouping) + backtest_tables(
        grouping.sum(tables), span, coarse
    )


def _groups(workspace: Workspace, table: BalancedTable) -> Iterator[tuple[tuple[str, ...], Floats]]:
    """The rows' groups and then the columns'. A line that is in no group stands alone."""
    rows, columns = table.estimator.rows, table.estimator.columns
    groups = np.array([*rows, *columns], object)
    for name, text in table.settings.backtest_groups.items():
        groups[chosen_lines(workspace, table.section, "backtest_groups", text, (*rows, *columns))] = name
    side: Sequence[str]
    for side in (groups[: len(rows)].tolist(), groups[len(rows) :].tolist()):
        names = tuple(dict.fromkeys(side))
        yield names, np.array([[group == name for group in side] for name in names], np.float64)
