"""The methods of a workspace that put its model to the test."""

import warnings
from pathlib import Path

import pandas as pd

from adambank.api.frames import Names, When, from_pandas, listed, table_of
from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.databank.workspace import Workspace


class ModelEvidence:
    """A part of the API's `Workspace`."""

    root: Path

    def backtest(
        self,
        names: Names = (),
        first: When | None = None,
        last: When | None = None,
        estimate_to: When | None = None,
        vintage: int | str | None = None,
    ) -> pd.DataFrame:
        """The per cent errors of simulations of history: a row for each series, forecaster, start and period."""
        from adambank.trials import BACKTEST_COLUMNS, backtest_of, backtest_rows

        periods = _period(first), _period(last), _period(estimate_to)
        test = backtest_of(Workspace(self.root), listed(names), *periods, vintage)
        for note in test.notes:
            warnings.warn(note, stacklevel=2)
        return table_of(BACKTEST_COLUMNS, backtest_rows(test))

    def stochastic(
        self, names: Names = (), draws: int = 1000, seed: int | None = None, vintage: int | str | None = None
    ) -> pd.DataFrame:
        """The baseline and its percentiles, with residuals drawn from history: a row for each series and period."""
        from adambank.trials import FAN_COLUMNS, draws_of, fan_rows

        result = draws_of(Workspace(self.root), listed(names), draws, seed, vintage)
        if result.failed or result.residuals.notes:
            warnings.warn(result.describe(), stacklevel=2)
        return table_of(FAN_COLUMNS, [row for fan in result.fans() for row in fan_rows(fan)])

    def stability(
        self, names: Names = (), start: When | None = None, recursive: bool = False, vintage: int | str | None = None
    ) -> pd.DataFrame:
        """Chow's test of a break at `start`, and the CUSUM test. With `recursive`, the recursive estimates."""
        from adambank import estimating

        if recursive and start is not None:
            raise InputError("recursive estimates test no single break, so leave out `start`")
        estimates, _ = estimating.estimate_on(Workspace(self.root), listed(names), None, None, vintage, lambda _: None)
        if recursive:
            return table_of(estimating.RECURSIVE_COLUMNS, estimating.recursive_rows(estimates))
        return table_of(estimating.STABILITY_COLUMNS, estimating.stability_rows(estimates, _period(start)))


def _period(when: When | None) -> Period | None:
    return None if when is None else from_pandas(when)
