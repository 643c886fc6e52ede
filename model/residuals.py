"""How far each equation is from holding on a bank's own figures."""

from typing import NamedTuple

import numpy as np

from databank.bank import Bank, Floats, shifted
from databank.errors import InputError
from databank.formula.evaluator import evaluate
from databank.periods import Period, Span
from databank.provenance import SeriesInfo
from model.definition import Model
from model.relations import Relation


class Miss(NamedTuple):
    """An equation's largest residual. `error` is |residual| / max(1, |actual|); NaN if no period could be tested."""

    relation: Relation
    period: Period | None
    actual: float
    residual: float
    error: float


def residuals(model: Model, bank: Bank, window: Span) -> Bank:
    """For each equation, the bank's figure less what the equation gives, with its J, D and Z terms."""
    if window.frequency != bank.span.frequency:
        raise InputError(f"the bank is {bank.span.frequency}, but {window} is {window.frequency}")
    model, bank = model.at(window.frequency), bank.over(bank.span.union(window))
    periods, terms = bank.span.positions(window.first, window.last), {name.lower() for name in model.terms}

    def read(name: str, shift: int = 0) -> Floats:
        row = shifted(bank[name], shift)[periods] if name in bank else np.full(len(window), np.nan)
        return np.nan_to_num(row) if name.lower() in terms else row

    rows = [read(relation.name) - evaluate(relation.expression, read) for relation in model.relations]
    return Bank.of(window, [SeriesInfo(name) for name in model.endogenous], rows)


def largest_misses(model: Model, bank: Bank, window: Span) -> list[Miss]:
    """The worst equation first, and last those that could not be tested."""
    table, bank, misses = residuals(model, bank, window), bank.over(window), []
    for relation, row in zip(model.at(window.frequency).relations, table.values, strict=True):
        name = relation.name
        if np.isnan(row).all():
            misses.append(Miss(relation, None, np.nan, np.nan, np.nan))
        else:
            errors = np.abs(row) / np.maximum(1, np.abs(bank[name]))
            at = int(np.nanargmax(errors))
            misses.append(Miss(relation, window[at], float(bank[name][at]), float(row[at]), float(errors[at])))
    return sorted(misses, key=lambda miss: 1 if miss.period is None else -miss.error)
