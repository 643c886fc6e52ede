"""Simulate history from each start period without the calibrated residuals, and measure the errors."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import FailureError, InputError, listing
from adambank.databank.periods import Period, Span
from adambank.databank.workspace import Workspace
from adambank.model.calibration.filling import is_adjustment
from adambank.model.definition.loading import require_model, solve_options, uncarried_errors
from adambank.model.definition.model import Model
from adambank.model.estimation.coefficients import accepted_coefficients, estimation_sample, usual_end
from adambank.model.estimation.fitting import fit_model
from adambank.model.estimation.methods import methods_of
from adambank.model.solving.options import Held, Options
from adambank.model.solving.schedule import columns_of, schedule_of
from adambank.model.solving.solver import Solver

MODEL, NAIVE = "model", "naive"
_USUAL_STARTS = 20


@dataclass(frozen=True)
class Backtest:
    """`errors` holds per cent errors for each forecaster, indexed by series, start period and period."""

    window: Span
    names: tuple[str, ...]
    errors: dict[str, Floats]
    estimated_to: Period | None = None
    notes: tuple[str, ...] = ()
    withheld: tuple[str, ...] = ()  # the exogenous series, as the settings write them, that the model is not told

    def root_mean_square(self, forecaster: str, name: str, ahead: int, after: Period | None = None) -> float:
        """Of the errors in the `ahead`th simulated period, over the starts later than `after`. NaN if there is none."""
        errors = np.diagonal(self.errors[forecaster][self.names.index(name)], ahead - 1)
        errors = errors[self.window.positions(after and after + 1).start :]
        errors = errors[np.isfinite(errors)]
        return float(np.sqrt(np.mean(errors**2))) if len(errors) else np.nan


def early_model(last: Period) -> str:
    """The forecaster whose coefficients are estimated only up to `last`."""
    return f"model estimated to {last}"


def backtest(
    workspace: Workspace,
    bank: Bank,
    names: Sequence[str],
    first: Period | None = None,
    last: Period | None = None,
    estimate_to: Period | None = None,
) -> Backtest:
    """The workspace's model and the naive forecast. With `estimate_to`, also the model on earlier coefficients."""
    model, options = require_model(workspace).at(bank.span.frequency), solve_options(workspace)
    names = tuple(model.relation(name).name for name in names)
    last = (last or usual_end(bank, first)).end(model.frequency)
    first = first.start(model.frequency) if first else min(last, bank.last_data) - _USUAL_STARTS + 1
    window = history_window(model, bank, first, last)
    patterns = (Held(pattern) for pattern in workspace.settings.model.calibrate)
    terms = {model.names[column] for pattern in patterns for column in columns_of(model, pattern, False)}
    terms |= {relation.j for relation in model.relations if relation.j and not model.solves(relation.j)}
    guesses = _guesses(workspace, model, bank, window, [term for term in terms if not is_adjustment(term)])
    adjustments = [term for term in terms if is_adjustment(term) and term in bank]
    models, notes = {MODEL: model}, [f"{note}." for note in uncarried_errors(workspace)]
    if estimate_to is not None:
        try:
            sample = estimation_sample(workspace, bank, last=estimate_to)
            estimates = fit_model(model, bank, sample, accepted_coefficients(workspace), methods=methods_of(workspace))
            estimate_to = sample.last
            models[early_model(estimate_to)] = model.with_constants(estimates.coefficients)
        except (InputError, FailureError) as error:
            notes.append(f"The model could not be estimated up to {estimate_to}: {error}.")
            estimate_to = None
    forecasts, actual = {}, bank.select(names).over(window).values[:, None, :]
    for label, one in models.items():
        forecasts[label] = _forecasts(one, bank, window, options, adjustments, guesses, names)
        if failed := list(compress(window, np.isnan(forecasts[label][0].diagonal()))):
            notes.append(f"The {label} does not solve from {listing(failed)}, so those rows are left out.")
    forecasts[NAIVE] = np.array(
        [naive_forecasts(bank[name], bank.span.position(window.first), len(window)) for name in names]
    )
    errors = {label: 100 * (forecast / np.where(actual, actual, np.nan) - 1) for label, forecast in forecasts.items()}
    asked = workspace.settings.estimation.backtest
    return Backtest(window, names, errors, estimate_to, tuple(notes), (*asked.held, *asked.extrapolated))


def history_window(model: Model, bank: Bank, first: Period, last: Period) -> Span:
    """The periods from `first` to `last` that have data, and whose lags have data too."""
    lags = schedule_of(model, Span(bank.last_data, bank.last_data), Options()).rows.start
    start, end = max(first, bank.span.first + lags), min(last, bank.last_data)
    if start > end:
        data = f"the data cover {Span(bank.span.first, bank.last_data)}, and the model looks {lags} period(s) back"
        raise InputError(f"there is no history to simulate from {first} to {last}: {data}")
    return Span(start, end)


def _guesses(workspace: Workspace, model: Model, bank: Bank, window: Span, factors: Sequence[str]) -> dict[str, Floats]:
    """What the model gets in place of the outcome, by start and period. Calibrated factors are held too."""

    def named(setting: str, patterns: Sequence[str]) -> list[str]:
        place = workspace.place("estimation", "backtest", setting)
        return [model.names[c] for pattern in patterns for c in columns_of(model, Held(pattern, None, place), False)]

    asked, first, count = workspace.settings.estimation.backtest, bank.span.position(window.first), len(window)
    held = {
        name: np.broadcast_to(bank.read(name, -1)[first : first + count, None], (count, count))
        for name in (*factors, *named("held", asked.held))
        if name in bank
    }
    extrapolated = [name for name in named("extrapolated", asked.extrapolated) if name in bank]
    return held | {name: naive_forecasts(bank[name], first, count) for name in extrapolated}


def _forecasts(
    model: Model,
    bank: Bank,
    window: Span,
    options: Options,
    adjustments: Collection[str],
    guesses: Mapping[str, Floats],
    names: Sequence[str],
) -> Floats:
    """By series, start and period, with the `adjustments` at 0."""
    values = bank.values.copy()
    values[[bank.row(term) for term in adjustments], bank.span.position(window.first) :] = 0
    bank = replace(bank, values=values)
    solver, columns = Solver(model, bank, window, options), [model.column(name) for name in names]
    forecasts = np.full((len(names), len(window), len(window)), np.nan)
    for row, start in enumerate(window):
        if solver.schedule.leads:  # such a model is solved for its whole window at once
            solver = Solver(model, bank, Span(start, window.last), options)
        paths, count = {}, len(window) - row
        for name, guess in guesses.items():
            if np.isfinite(guess[row, row]):
                paths[name] = solver.given(name)
                paths[name][-count:] = guess[row, row:]
        with suppress(FailureError):
            forecasts[:, row, row:] = solver.solve(paths, start)[-count:, columns].T
    return forecasts


def naive_forecasts(series: Floats, first: int, count: int) -> Floats:
    """By start and period: the series goes on at its mean growth up to the start, or stays put if it changes sign."""
    forecasts = np.full((count, count), np.nan)
    for start in range(count):
        known = np.flatnonzero(np.isfinite(series[: first + start]))
        if len(known):
            past = series[known]
            grows = len(known) > 1 and (past * past[0] > 0).all()
            growth = (past[-1] / past[0]) ** (1 / (known[-1] - known[0])) if grows else 1
            forecasts[start, start:] = past[-1] * growth ** (np.arange(first + start, first + count) - known[-1])
    return forecasts
