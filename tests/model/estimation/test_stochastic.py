import numpy as np
import pytest

from adambank.databank.errors import FailureError, InputError
from adambank.model.evidence.backtest import backtest
from adambank.model.evidence.past_residuals import estimated_residuals
from adambank.model.evidence.stochastic import simulate_draws
from adambank.model.scenarios.planned import run_scenario
from tests.model.estimation.economy import RESIDUALS, SETTINGS, C, G, Y


def test_a_draw_adds_a_past_residual_to_the_baseline(economy):
    draws = simulate_draws(*economy(), ["c"], 300, seed=1)
    assert draws.baseline[0, 0] == pytest.approx(10 + 0.5 * Y[-1])
    assert set((draws.paths[:, 0, 0] - draws.baseline[0, 0]).round(9)) == set(RESIDUALS[1:])


def test_the_spread_is_that_of_an_autoregression(economy):
    draws = simulate_draws(*economy(), ["y"], 3000, seed=1)
    assert draws.paths[:, 0].var(axis=0) == pytest.approx(RESIDUALS[1:].var() * np.array([1, 1.25, 1.3125]), rel=0.06)
    (fan,) = draws.fans()
    assert fan.periods == ["2012", "2013", "2014"]
    assert fan.percentiles["5"][0] == pytest.approx(fan.baseline[0] - 4)  # the least of 11 residuals covers 9 per cent


def test_relative_residuals_are_centred_in_logarithms(economy):
    workspace, bank = economy({"model/model.frm": "FRML _SJR dlog(c) = 0.3; FRML _I y = c + g;"})
    growth = np.diff(np.log(C))
    assert estimated_residuals(workspace, bank).values[0] == pytest.approx(growth - growth.mean())
    drawn = np.log(simulate_draws(workspace, bank, ["c"], 200, seed=1).paths[:, 0, 0] / C[-1])
    assert np.unique(drawn) == pytest.approx(np.sort(0.3 + growth - growth.mean()))


def test_the_residuals_of_one_period_are_drawn_together(economy):
    workspace, bank = economy({"model/model.frm": "FRML _SJ_ c = 0; FRML _SJ_ y = g;"})
    paths = simulate_draws(workspace, bank, ["c", "y"], 50, seed=1).paths
    assert paths[:, 1] - G[-1] == pytest.approx(paths[:, 0])


def test_the_draws_depend_on_the_seed_and_not_on_the_processes(economy):
    workspace, bank = economy()
    alone = simulate_draws(workspace, bank, ["y"], 400, seed=1).paths
    assert np.array_equal(simulate_draws(workspace, bank, ["y"], 400, seed=1, processes=2).paths, alone)
    assert not np.array_equal(simulate_draws(workspace, bank, ["y"], 400, seed=2).paths, alone)


def test_many_failed_draws_are_an_error_and_no_narrow_fan(economy):
    model = "FRML _SJ_ c = %a + %b*y[-1]; FRML _I y = c + g + 0*log(c - %a - %b*y[-1] + 2.5);"
    with pytest.raises(FailureError, match=r"\d+ of the 50 draws do not solve"):
        simulate_draws(*economy({"model/model.frm": model}), ["y"], 50, seed=1)


def test_a_model_with_no_term_for_a_residual_is_refused(economy):
    with pytest.raises(InputError, match="no estimated equation has an add-factor"):
        simulate_draws(*economy({"model/model.frm": "FRML _S c = %a + %b*y[-1]; FRML _IJ_ y = c + g;"}), ["y"], 9, 1)


def test_an_add_factor_that_is_written_by_hand_carries_the_residual(economy):
    files = {
        "model/model.frm": "FRML _S c = %a + %b*y[-1] + 2*Jc; FRML _S y = c + g;",
        "projections/rules.rules": "g last\nJc constant 0",
    }
    draws = simulate_draws(*economy(files), ["c"], 300, seed=1)
    assert set((draws.paths[:, 0, 0] - draws.baseline[0, 0]).round(9)) == set(RESIDUALS[1:])
    assert "No residuals are drawn for y" in draws.describe()


def test_every_simulation_says_that_autocorrelated_errors_are_not_carried(economy):
    workspace, bank = economy({"adambank.toml": SETTINGS + "[estimation.equations.c]\nautocorrelation = 1"})
    told = "c is estimated with autocorrelated errors, but a simulation does not carry them forward"
    assert told in simulate_draws(workspace, bank, ["c"], 5, seed=1).describe()
    assert told in " ".join(backtest(workspace, bank, ["c"]).notes)
    assert told in " ".join(run_scenario(workspace, bank).notes)
