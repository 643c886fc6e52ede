"""Back-test a workspace's model and simulate it stochastically, for the command line and the Python API."""

from collections.abc import Sequence

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model
from adambank.model.evidence.backtest import Backtest, backtest
from adambank.model.evidence.evidence_file import Fan
from adambank.model.evidence.stochastic import PERCENTILES, Draws, simulate_draws

BACKTEST_COLUMNS = ("series", "forecaster", "start", "period", "per_cent_error")
FAN_COLUMNS = ("series", "period", "baseline", *(f"p{percentile}" for percentile in PERCENTILES))


def backtest_of(
    workspace: Workspace,
    names: Sequence[str],
    first: Period | None,
    last: Period | None,
    estimate_to: Period | None,
    vintage: int | str | None,
) -> Backtest:
    """What is not given comes from the settings."""
    bank, series = _chosen_series(workspace, vintage, names, "backtest")
    usual = workspace.settings.estimation.backtest
    periods = first or usual.first_year, last or usual.last_year, estimate_to or usual.estimate_to
    return backtest(workspace, bank, series, *periods)


def backtest_rows(test: Backtest) -> list[list[object]]:
    """Laid out as BACKTEST_COLUMNS."""
    return [
        [name, forecaster, test.window[start], test.window[at], errors[number, start, at]]
        for number, name in enumerate(test.names)
        for forecaster, errors in test.errors.items()
        for start in range(len(test.window))
        for at in range(start, len(test.window))
    ]


def draws_of(
    workspace: Workspace, names: Sequence[str], draws: int, seed: int | None, vintage: int | str | None, cores: int = 1
) -> Draws:
    if draws < 2:
        raise InputError(f"percentiles need at least 2 draws, not {draws}")
    bank, series = _chosen_series(workspace, vintage, names, "stochastic")
    seed = workspace.settings.estimation.stochastic.seed if seed is None else seed
    return simulate_draws(workspace, bank, series, draws, seed, cores)


def fan_rows(fan: Fan) -> list[list[object]]:
    """Laid out as FAN_COLUMNS."""
    return [[fan.name, *row] for row in zip(fan.periods, fan.baseline, *fan.percentiles.values(), strict=True)]


def _chosen_series(
    workspace: Workspace, vintage: int | str | None, names: Sequence[str], section: str
) -> tuple[Bank, list[str]]:
    """The vintage, and the series named, or else those of the settings, or else the endogenous key series."""
    model, settings = require_model(workspace), workspace.settings
    usual = getattr(settings.estimation, section).series or filter(model.solves, settings.report.key_series)
    if not (chosen := list(names or usual)):
        raise InputError(f"name the series to show, here or as `series` under [estimation.{section}]")
    return Store(workspace.root).load(vintage, lineage=False), chosen
