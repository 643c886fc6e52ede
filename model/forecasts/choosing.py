"""Which two baselines to compare, and which series to show, where the user does not say."""

from collections.abc import Sequence

import numpy as np

from adambank.databank.provenance import Status
from adambank.databank.store.records import BASELINE, Address
from adambank.databank.store.selecting import named
from adambank.databank.store.store import Store
from adambank.databank.workspace import SETTINGS_FILE, Workspace
from adambank.model.forecasts.revision import ForecastRevision, are_forecasts

_SHOWN = 8


def baselines_on(store: Store, old: Address, new: Address) -> tuple[Address, Address] | None:
    """The forecasts of two vintages, or the two runs themselves if they are forecasts."""
    if old.run is None and new.run is None and all(BASELINE in store.run_paths(one.vintage) for one in (old, new)):
        old, new = Address(old.vintage, BASELINE), Address(new.vintage, BASELINE)
    return (old, new) if are_forecasts(store, old, new) else None


def series_to_show(store: Store, revision: ForecastRevision, patterns: Sequence[str] = ()) -> list[str]:
    """Those named, or else the workspace's key series, or else the first of the series that the model solves for."""
    run = revision.new_run
    if patterns:
        return named(patterns, (*revision.old_run.series, *run.series))
    key_series = Workspace(store.root).settings.report.key_series if (store.root / SETTINGS_FILE).is_file() else []
    if names := [name for name in key_series if name in run]:
        return names
    solved = (run.status == Status.SIMULATED).any(axis=1)
    has_data = np.isfinite(run.values[:, run.span.position(run.last_data)])
    return [
        run.names[row] for row in np.flatnonzero(solved & has_data if (solved & has_data).any() else solved)[:_SHOWN]
    ]
