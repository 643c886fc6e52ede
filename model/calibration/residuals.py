"""How far each equation is from holding on a bank's own figures."""

from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank, Floats, shifted
from adambank.databank.errors import InputError
from adambank.databank.formula.evaluator import Read, evaluate
from adambank.databank.formula.nodes import inputs
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import SeriesInfo
from adambank.model.definition.model import Model
from adambank.model.definition.relations import Relation


class Miss(NamedTuple):
    """An equation's largest residual. `error` is |residual| / max(1, |actual|); NaN if no period could be tested.

    It is infinite where the equation has all its figures but gives no number, as with the log of a negative one.
    """

    relation: Relation
    period: Period | None
    actual: float
    residual: float
    error: float


def residuals(model: Model, bank: Bank, window: Span) -> Bank:
    """For each equation, the bank's figure less what the equation gives, with its J, D and Z terms."""
    read = _reader(model, bank, window)
    rows = [read(r.name, 0) - evaluate(r.expression, read) for r in model.at(window.frequency).relations]
    return Bank.of(window, [SeriesInfo(name) for name in model.endogenous], rows)


def _reader(model: Model, bank: Bank, window: Span) -> Read:
    if window.frequency != bank.span.frequency:
        raise InputError(f"the bank is {bank.span.frequency}, but {window} is {window.frequency}")
    model, bank = model.at(window.frequency), bank.over(bank.span.union(window))
    periods, terms = bank.span.positions(window.first, window.last), {name.lower() for name in model.terms}

    def read(name: str, shift: int) -> Floats:
        row = shifted(bank[name], shift)[periods] if name in bank else np.full(len(window), np.nan)
        return np.nan_to_num(row, posinf=0, neginf=0) if name.lower() in terms else row

    return read


def largest_misses(model: Model, bank: Bank, window: Span) -> list[Miss]:
    """The worst equation first, and last those that could not be tested."""
    read, misses = _reader(model, bank, window), []
    for relation in model.at(window.frequency).relations:
        actual = read(relation.name, 0)
        residual = actual - evaluate(relation.expression, read)
        errors = np.abs(residual) / np.maximum(1, np.abs(actual))
        if np.isnan(errors).any():
            known = np.isfinite([actual, *(read(*cell) for cell in inputs(relation.expression))]).all(axis=0)
            errors[known & np.isnan(errors)] = np.inf
        if np.isnan(errors).all():
            misses.append(Miss(relation, None, np.nan, np.nan, np.nan))
        else:
            at = int(np.nanargmax(errors))
            misses.append(Miss(relation, window[at], float(actual[at]), float(residual[at]), float(errors[at])))
    return sorted(misses, key=lambda miss: 1 if miss.period is None else -miss.error)
