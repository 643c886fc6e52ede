import numpy as np
import pytest

from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.model.evidence.backtest import MODEL, NAIVE, backtest, early_model, naive_forecasts
from adambank.model.evidence.backtest_tables import summaries, triangles
from tests.model.estimation.economy import RESIDUALS, SETTINGS, C, G, Y

YEAR = Period.parse


def test_the_errors_are_the_residuals_left_out_and_carried_on(economy):
    test = backtest(*economy(), ["Y"])
    errors = test.errors[MODEL][0]
    assert (str(test.window), test.names) == ("2001-2011", ("y",))
    assert np.diagonal(errors) == pytest.approx(-100 * RESIDUALS[1:] / Y[1:])
    assert np.diagonal(errors, 1) == pytest.approx(-100 * (RESIDUALS[2:] + 0.5 * RESIDUALS[1:-1]) / Y[2:])
    assert np.isnan(errors[np.tril_indices(11, -1)]).all()
    assert test.root_mean_square(MODEL, "y", 1, YEAR(2009)) == pytest.approx(
        100 * np.hypot(1 / Y[10], 3 / Y[11]) / 2**0.5
    )


def test_a_calibrated_factor_stays_as_it_stood_before_the_start(economy):
    files = {
        "adambank.toml": SETTINGS.replace("J*", "k"),
        "model/model.frm": "FRML _G c = k*g; FRML _I y = c + g;",
        "projections/rules.rules": "g, k last",
    }
    errors = backtest(*economy(files), ["c"], YEAR(2005)).errors[MODEL][0]
    assert errors[0] == pytest.approx(100 * (C[4] / G[4] * G[5:] / C[5:] - 1))


@pytest.mark.parametrize(("setting", "growth"), [("held", 1), ("extrapolated", (G[4] / G[0]) ** (1 / 4))])
def test_a_withheld_series_is_guessed_from_the_years_before_the_start(economy, setting, growth):
    files = {
        "adambank.toml": f'{SETTINGS}[estimation.backtest]\n{setting} = ["g"]',
        "model/model.frm": "FRML _GJ_ c = 2*g; FRML _I y = c + g;",
    }
    test = backtest(*economy(files), ["c"], YEAR(2005))
    assert test.errors[MODEL][0][0] == pytest.approx(100 * (2 * G[4] * growth ** np.arange(1, 8) / C[5:] - 1))
    assert "not told the outcome of g." in summaries(test)[0].note


def test_only_an_exogenous_series_can_be_withheld(economy):
    with pytest.raises(InputError, match=r"adambank\.toml:9: y must be exogenous"):
        backtest(*economy({"adambank.toml": f'{SETTINGS}[estimation.backtest]\nheld = ["y"]'}), ["c"])


def test_a_model_with_leads_reads_the_true_exogenous_future(economy):
    files = {"model/model.frm": "FRML _GJ_ c = 0.5*y[+1]; FRML _GJ_ y = g;"}
    errors = backtest(*economy(files), ["c"], YEAR(2008), YEAR(2010)).errors[MODEL][0]
    assert np.diagonal(errors)[:2] == pytest.approx(100 * (0.5 * G[9:11] / C[8:10] - 1))


def test_the_early_coefficients_know_nothing_of_the_later_years(economy):
    test = backtest(*economy(), ["c"], first=YEAR(2007), estimate_to=YEAR(2006))
    slope, constant = np.polyfit(Y[:6], C[1:7], 1)
    expected = 100 * ((constant + slope * Y[6:-1]) / C[7:] - 1)
    assert np.diagonal(test.errors[early_model(YEAR(2006))][0]) == pytest.approx(expected)
    assert [table.title for table in triangles(test)] == ["c: model", "c: model estimated to 2006", "c: naive"]


def test_too_short_an_early_sample_is_said_and_the_rest_is_tested(economy):
    test = backtest(*economy(), ["c"], estimate_to=YEAR(2002))
    assert list(test.errors) == [MODEL, NAIVE]
    assert "could not be estimated up to 2002" in summaries(test)[0].note


def test_the_naive_forecast_goes_on_at_the_mean_growth_up_to_its_start():
    forecasts = naive_forecasts(np.array([np.nan, 100, 50, 400, 2700, 1]), 4, 2)
    assert forecasts == pytest.approx(np.array([[800, 1600], [np.nan, 8100]]), nan_ok=True)


def test_the_naive_forecast_of_a_series_that_changes_sign_is_its_last_value():
    assert naive_forecasts(np.array([3, -2, 5, 9.0]), 3, 1).item() == 5


def test_the_summary_says_where_the_naive_forecast_wins(economy):
    (table,) = summaries(backtest(*economy({"model/coefficients.frm": "VAL %a = 50; VAL %b = 0.5;"}), ["y"]))
    assert table.note.endswith("The model beats the naive forecast in 0 of the 3 cases.")
    assert table.rows[0][-1] == "1, 3, 5 ahead"


def test_a_start_that_does_not_solve_is_left_out_and_named(economy):
    model = "FRML _SJ_ c = %a + %b*y[-1] + 0*log(abs(g - 46) - 0.1); FRML _I y = c + g;"  # g is 46 in 2002 and 2003
    test = backtest(*economy({"model/model.frm": model}), ["y"])
    assert np.isnan(np.diagonal(test.errors[MODEL][0])).tolist() == [True] * 3 + [False] * 8
    assert "does not solve from 2001, 2002, 2003," in test.notes[-1]


def test_preliminary_years_are_tested_only_when_they_are_asked_for(economy):
    workspace, bank = economy({"adambank.toml": "last_final_year = 2008" + SETTINGS})
    assert str(backtest(workspace, bank, ["y"]).window) == "2001-2008"
    assert str(backtest(workspace, bank, ["y"], YEAR(2009)).window) == "2009-2011"


def test_a_window_without_data_and_an_exogenous_series_are_refused(economy):
    workspace, bank = economy()
    with pytest.raises(InputError, match="the data cover 2000-2011"):
        backtest(workspace, bank, ["y"], YEAR(2012), YEAR(2014))
    with pytest.raises(InputError, match="g is exogenous"):
        backtest(workspace, bank, ["g"])
