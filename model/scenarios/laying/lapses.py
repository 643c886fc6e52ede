"""Data win: the part of a line that falls in a period with data lapses, and a note sets it beside the outcome."""

import math
from dataclasses import replace

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import listing
from adambank.databank.lineage.drawing import number
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Status
from adambank.model.definition.model import Model
from adambank.model.scenarios.bounds import Bounds
from adambank.model.scenarios.scenario_file import Directive, Scenario
from adambank.model.scenarios.updates import READS_BEFORE, Update, names_of, spread
from adambank.model.solving.options import Held
from adambank.model.solving.schedule import columns_of

_SHOWN = 4  # figures in a note


def after_the_data(scenario: Scenario, model: Model, bank: Bank, window: Span) -> tuple[Scenario, list[str]]:
    """What is left of the scenario, and notes on the lost periods. A path, its goal and its means share one note."""
    updates: list[Update] = []
    directives: list[Directive] = []
    notes: list[str] = []
    told: set[tuple[str, Span | None]] = set()
    terms = {name.lower() for name in model.terms}
    for update in scenario.updates:
        names, (lapsed, left) = names_of(update, bank, model.program.sets), _parts(update.bounds, bank, window)
        if lapsed is None or _fills_a_gap(update, names, terms, bank, lapsed):
            updates.append(update)
            continue
        values = spread(update, lapsed.union(left)) if left else _lapsed_values(update, lapsed)
        compared = [
            _beside_outcome(update.operator, value, name, period, bank)
            + _unpublished(bank, name, period, *([period - 1] if update.operator in READS_BEFORE else []))
            for name in names
            for period, value in zip(lapsed, values, strict=False)
            if name.lower() not in terms or not math.isnan(_value(bank, name, period))
        ]
        notes.append(_note(update.bounds, lapsed, compared))
        told.update((name.lower(), lapsed) for name in names)
        if left:
            kept = tuple((value, 1) for value in values[len(lapsed) :])
            updates.append(replace(update, bounds=Bounds.of(left, update.place), values=kept))
    of_goals = [_parts(one.bounds, bank, window)[0] for one in scenario.directives if one.role == "goals"]
    for directive in scenario.directives:
        lapsed, left = _parts(directive.bounds, bank, window)
        if lapsed:
            held = Held(directive.name, None, directive.bounds.place)
            names = [model.names[column] for column in columns_of(model, held, directive.role != "means")]
            has_path = all((name.lower(), lapsed) in told for name in names)
            if not (lapsed in of_goals if directive.role == "means" else has_path):
                notes.append(_note(directive.bounds, lapsed, _outcomes(bank, names, lapsed)))
        if left:
            directives.append(directive._replace(bounds=Bounds.of(left, directive.bounds.place)))
    instruments = []
    for instrument in scenario.instruments:
        lapsed, left = _parts(instrument.bounds, bank, window)
        if lapsed:
            notes.append(_note(instrument.bounds, lapsed, _outcomes(bank, [instrument.name], lapsed)))
        if left:
            instruments.append(instrument._replace(bounds=Bounds.of(left, instrument.bounds.place)))
    losses = () if scenario.instruments and not instruments else scenario.losses
    rest = replace(scenario, updates=tuple(updates), directives=tuple(directives))
    return replace(rest, instruments=tuple(instruments), losses=losses), notes


def _parts(bounds: Bounds, bank: Bank, window: Span) -> tuple[Span | None, Span | None]:
    """A line's periods with data, and those after them."""
    first, last = bounds.ends(window)
    if first == window.first and bounds.first.lower() == "first" and last <= bank.last_data:
        return Span(last, last), None  # `first 2021`, when the window has moved on to 2022
    span = bounds.within(window)
    if first > bank.last_data:
        return None, span
    return Span(first, min(last, bank.last_data)), Span(bank.last_data + 1, last) if last > bank.last_data else None


def _lapsed_values(update: Update, lapsed: Span) -> list[float]:
    """Of a line that lapses whole. It may have started with `first`, so its values are counted from its end."""
    values = [value for value, count in update.values for _ in range(count or len(lapsed))]
    return values[-len(lapsed) :] if update.bounds.first.lower() == "first" else spread(update, lapsed)


def _fills_a_gap(update: Update, names: list[str], terms: set[str], bank: Bank, lapsed: Span) -> bool:
    """A line may give lags that the bank lacks. No data stand against it there."""
    if update.operator != "=" or any(name.lower() in terms for name in names):
        return False
    return bool(np.isnan(bank.select(names).over(lapsed).values).all())


def _note(bounds: Bounds, lapsed: Span, figures: list[str]) -> str:
    has = "has" if len(lapsed) == 1 else "have"
    note = f"{bounds.place}: this line lapses in {lapsed}, which {has} data"
    return f"{note}: {listing(figures, _SHOWN)}" if figures else note


def _value(bank: Bank, name: str, period: Period) -> float:
    return bank.value(name, period) if name in bank and period in bank.span else math.nan


def _outcomes(bank: Bank, names: list[str], lapsed: Span) -> list[str]:
    """An add-factor that is not calibrated has none."""
    figures = ((name, period, _value(bank, name, period)) for name in names for period in lapsed)
    return [
        f"{name} is {number(value)} in {period}{_unpublished(bank, name, period)}"
        for name, period, value in figures
        if not math.isnan(value)
    ]


def _unpublished(bank: Bank, name: str, *periods: Period) -> str:
    """The years with data may hold figures that nobody has measured."""
    statuses = [bank.status_of(name, period) for period in periods if name in bank and period in bank.span]
    weakest = max(statuses, default=Status.MISSING)
    return f" ({weakest}, not published)" if weakest >= Status.ASSUMED else ""


def _beside_outcome(operator: str, value: float, name: str, period: Period, bank: Bank) -> str:
    """The outcome is put in the line's own terms, where the line does not rest on a forecast that is gone."""
    outcome, before = np.float64(_value(bank, name, period)), _value(bank, name, period - 1)
    with np.errstate(all="ignore"):
        growth, change, log_change = 100 * (outcome / before - 1), outcome - before, np.log(outcome / before)
    match operator:
        case "=":
            return f"{name} was to be {number(value)} in {period}, and is {number(outcome)}"
        case "%":
            return f"{name} was to grow by {number(value)} per cent in {period}, and grew by {growth:z.2f}"
        case "^":
            return f"{name} was to change by {number(value)} in {period}, and changed by {number(change)}"
        case "dl":
            return f"log({name}) was to change by {number(value)} in {period}, and changed by {number(log_change)}"
    return f"{name} was to get {operator} {number(value)} in {period}, and is {number(outcome)}"
