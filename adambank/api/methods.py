"""The databank's arithmetic on figures of the user's own. `Workspace.build` runs the methods on a workspace."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from adambank.api.frames import Names, listed, numbers
from adambank.databank.bank import Floats
from adambank.databank.errors import InputError, listing
from adambank.databank.iotable import parts as splitting
from adambank.databank.iotable.balancing.gras import balance_to_margins
from adambank.databank.taxes import correction

Figures: TypeAlias = "pd.Series[Any] | Mapping[Any, float]"


def gras(
    table: pd.DataFrame,
    row_totals: Figures,
    column_totals: Figures,
    *,
    fixed: Iterable[tuple[Any, Any]] = (),
    inventories: Names = (),
) -> pd.DataFrame:
    """Balance a table to its totals by generalised RAS. A row or column with no total is free.

    `fixed` are the (row, column) of cells that do not move. Only cells in the columns `inventories` may change sign.
    """
    held, signless = np.zeros(table.shape, bool), np.zeros(table.shape, bool)
    for row, column in fixed:
        held[_positions(table.index, [row], "fixed"), _positions(table.columns, [column], "fixed")] = True
    signless[:, _positions(table.columns, listed(inventories), "inventories")] = True
    cells = balance_to_margins(
        numbers(table, "the table"),
        _aligned(row_totals, table.index, "row_totals"),
        _aligned(column_totals, table.columns, "column_totals"),
        fixed=held,
        signless=signless,
        rows=[str(row) for row in table.index],
        columns=[str(column) for column in table.columns],
    )
    return pd.DataFrame(cells, table.index, table.columns)


def split_row(parts: pd.DataFrame, parent: Figures, outputs: Figures) -> pd.DataFrame:
    """Balance the rows of an industry's parts, so that for each use they add up to the parent's cell.

    `parts` is the starting guess. Only the proportions of the parts' `outputs` count.
    """
    row, sizes = _complete(parent, parts.columns, "parent"), _complete(outputs, parts.index, "outputs")
    names, uses = ([str(label) for label in labels] for labels in parts.axes)
    cells = splitting.split_row(numbers(parts, "parts"), row, sizes, parts=names, columns=uses)
    return pd.DataFrame(cells, parts.index, parts.columns)


def correct_rates(
    guess: Figures,
    bases: Figures,
    total: float,
    *,
    inclusive: bool = False,
    standard_rate: float = 1.0,
) -> pd.DataFrame:
    """Scale the revenue of guessed tax rates to the published total. Gives each component's `rate` and `revenue`.

    `inclusive` bases hold the tax itself, as a market value holds VAT. The rates are shares of `standard_rate`.
    """
    components = pd.Series(guess).index
    rates, levied_on = _complete(guess, components, "guess"), _complete(bases, components, "bases")
    corrected = correction.correct_rates(rates, correction.Bases(levied_on, inclusive, standard_rate), total)
    return pd.DataFrame({"rate": corrected.rates, "revenue": corrected.revenue}, components)


def _positions(labels: "pd.Index[Any]", wanted: Sequence[Any], what: str) -> list[int]:
    places = {label: place for place, label in enumerate(labels)}
    if len(places) < len(labels) or len(set(wanted)) < len(wanted):
        raise InputError(f"{what}: a label stands more than once")
    if unknown := [label for label in wanted if label not in places]:
        raise InputError(f"{what} has {listing(unknown)}, which is not among {listing(list(labels))}")
    return [places[label] for label in wanted]


def _aligned(figures: Figures, labels: "pd.Index[Any]", what: str) -> Floats:
    """In the order of the labels, with NaN for one that has no figure."""
    given, aligned = pd.Series(figures), np.full(len(labels), np.nan)
    aligned[_positions(labels, list(given.index), what)] = numbers(given, what)
    return aligned


def _complete(figures: Figures, labels: "pd.Index[Any]", what: str) -> Floats:
    aligned = _aligned(figures, labels, what)
    if lacking := labels[np.isnan(aligned)].tolist():
        raise InputError(f"{what} has no figure for {listing(lacking)}")
    return aligned
