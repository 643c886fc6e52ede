"""How far each equation is from holding on a bank's own figures."""

from typing import NamedTuple

import numpy as np

from adambank.databank.bank import Bank, Floats, shifted
from adambank.databank.errors import InputError
from adambank.databank.formula.evaluator import Read, evaluate
from adambank.databank.formula.lowering import lower
from adambank.databank.formula.nodes import Call, Expression, Series, inputs
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import SeriesInfo
from adambank.model.definition.model import Model
from adambank.model.definition.relations import Relation


class Miss(NamedTuple):
    """An equation's largest residual. `error` is |residual| / max(1, |actual|); NaN if no period could be tested.

    It is infinite where the equation has all its figures but gives no number, as with the log of a negative one.
    `untested` are the periods in which it lacks a figure.
    """

    relation: Relation
    period: Period | None
    actual: float
    residual: float
    error: float
    untested: tuple[Period, ...]


class Sides(NamedTuple):
    """An equation's left side as it is written, such as `dlog(c)`: in the bank, and as the equation gives it."""

    actual: Floats
    fitted: Floats


def residuals(model: Model, bank: Bank, window: Span, as_written: bool = False, add_factors: bool = True) -> Bank:
    """For each equation, the bank's figure less what the equation gives.

    `as_written` takes the left side in place of the level. Without `add_factors`, J, D and Z terms are left out.
    """
    rows = [actual - fitted for actual, fitted in sides(model, bank, window, as_written, add_factors).values()]
    return Bank.of(window, [SeriesInfo(name) for name in model.endogenous], rows)


def sides(
    model: Model, bank: Bank, window: Span, as_written: bool = True, add_factors: bool = False
) -> dict[str, Sides]:
    """By default, what an estimation would set beside each other."""
    read, found = _reader(model, bank, window), {}
    for relation in model.at(window.frequency).relations:
        level = evaluate(relation.expression if add_factors else relation.fitted, read)
        found[relation.name] = Sides(read(relation.name, 0), np.broadcast_to(level, len(window)))
        if as_written and relation.equation.function:
            left = lower(Call(relation.equation.function, (Series(relation.name),)), {}, window.frequency)
            found[relation.name] = Sides(*(_with_level(left, own, read) for own in found[relation.name]))
    return found


def _with_level(left: Expression, level: Floats, read: Read) -> Floats:
    return evaluate(left, lambda name, shift: read(name, shift) if shift else level)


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
        untested = tuple(window[at] for at in np.flatnonzero(np.isnan(errors)).tolist())
        if np.isnan(errors).all():
            misses.append(Miss(relation, None, np.nan, np.nan, np.nan, untested))
        else:
            at = int(np.nanargmax(errors))
            figures = float(actual[at]), float(residual[at]), float(errors[at])
            misses.append(Miss(relation, window[at], *figures, untested))
    return sorted(misses, key=lambda miss: 1 if miss.period is None else -miss.error)
