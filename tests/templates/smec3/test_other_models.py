"""The simplified model, the input-output after-model and the vintage model, against the report's tables."""

import numpy as np
import pytest

from adambank.databank.periods import Span
from adambank.model.definition.named import of_model
from adambank.model.scenarios.planned import scenario_files

INDUSTRIES = range(1, 18)
MISSED = pytest.mark.xfail(reason="docs/templates/smec3.md reports this miss", strict=True)


def compared(table, instrument, run, cells):
    """Each cell's solved and printed figure, in units of the last printed digit. Employment has three decimals."""
    digit = {name: 0.001 if name == "QB" else 1 for name in cells}
    return {
        (table, instrument, name): (run[f"A{name}"][0] / digit[name], round(cells[name][0] / digit[name]))
        for name in cells
    }


def test_the_simplified_model_gives_tables_v_14_and_v_15_but_for_one_cell(workspace, solve, printed):
    cells = {}
    scenarios = scenario_files(of_model(workspace, "simplified"))
    for scenario, (instrument, table) in zip(scenarios, printed["V.14"].items(), strict=True):
        cells |= compared("V.14", instrument, solve("simplified", scenario=scenario)[0], table)
    for instrument, table in printed["V.15"].items():
        run, _ = solve("simplified", f"AEM 1978 1978 = {table['EM'][0]}", "goal AEM", f"means A{instrument}")
        cells |= compared("V.15", instrument, run, table)
    assert cells.pop(("V.15", "FIO", "SAS")) == (pytest.approx(25.27, abs=0.005), 27)  # as an independent solve has it
    # The parameters are printed to two, three or four digits, so the last digit of a result is not always met.
    assert [cell for cell, (own, theirs) in cells.items() if own != pytest.approx(theirs, abs=1, rel=0.003)] == []
    assert sum(round(own) == theirs for own, theirs in cells.values()) == 209


def test_the_simplified_model_gives_the_two_multipliers_that_the_text_has_to_six_digits(solve):
    effects = [solve("simplified", scenario=name)[0]["AFX"][0] for name in ("01_state_tax", "04_duty_by_quantity")]
    assert effects == pytest.approx([-16.3499, -17.7813], abs=0.0002)  # section V.4


def test_the_simplified_model_gives_table_v_4(solve, printed):
    assert len(printed["V.4"]) == 12
    for zeroed, table in printed["V.4"].items():
        run, _ = solve("simplified", "AFCOV 1978 1978 = 100", *(f"par_{name} 1978 1978 = 0" for name in zeroed.split()))
        assert (float(f"{run['AQB'][0]:.3g}"), round(run["AEM"][0])) == (table["QB"][0], table["EM"][0]), zeroed


def test_the_after_model_returns_the_outputs_of_1973(solve, bank):
    run, _ = solve("io", first=1973, last=1973)
    assert bank.value("g1", 1973) == 21677
    for number in INDUSTRIES:
        assert run[f"g{number}"][0] == pytest.approx(bank.value(f"g{number}", 1973), rel=0.002)
        assert str(run.status_of(f"g{number}", 1973)) == "simulated"


def test_the_after_model_spreads_the_main_models_effect_over_the_industries(solve, bank):
    run, baseline = solve("io", scenario="09_public_investment")
    effect = {name: run[name] - baseline[name] for name in run.names}
    assert effect["FX"] == pytest.approx(np.subtract(*(one["FX"] for one in solve("main", "FIO 1978 1982 + 100"))))
    assert sum(effect[f"L{number}"] for number in INDUSTRIES) == pytest.approx(baseline["kL"] * effect["QB"])
    assert max(INDUSTRIES, key=lambda number: effect[f"g{number}"][0]) == 12  # construction
    inputs = np.array([[bank.value(f"ax{i}_{j}", 1973) for j in INDUSTRIES] for i in INDUSTRIES])
    supplies = np.array([[bank.value(f"ex{i}_{u}", 1973) for u in INDUSTRIES] for i in INDUSTRIES])
    demand = supplies @ [effect[f"f{u}"] for u in INDUSTRIES] + [run[f"Jg{i}"] * effect["FX"] for i in INDUSTRIES]
    assert np.linalg.solve(np.eye(17) - inputs, demand) == pytest.approx(
        np.array([effect[f"g{i}"] for i in INDUSTRIES])
    )


@pytest.fixture(scope="module")
def industries(solve):
    return solve("io")[0]


@pytest.mark.parametrize(
    ("numbers", "rate"),
    [
        pytest.param([1], 2.8, marks=MISSED),
        pytest.param(range(2, 12), 5.1, marks=MISSED),
        ([12], 4.1),
        ([13], 4.3),
        ([14], 3.5),
        ([15, 16], 3.9),
        ([17], 2.3),
    ],
)
def test_output_grows_within_a_point_of_table_vii_4(industries, bank, numbers, rate):
    start, end = (sum(one.value(f"g{n}", year) for n in numbers) for one, year in ((bank, 1977), (industries, 1981)))
    print(f"{100 * ((end / start) ** 0.25 - 1):.1f} ({rate})")
    assert 100 * ((end / start) ** 0.25 - 1) == pytest.approx(rate, abs=1)


@pytest.fixture(scope="module")
def history(solve, bank):
    """1971-76 from the state of 1970, with the printed investment and jobs on each new vintage."""
    run, _ = solve("employment", "exogenise CWV", first=1971, last=1976)
    return run, bank.over(Span.parse("1971", "1976"))


@pytest.mark.parametrize("name", ["AD", "K", "YK", "A", "theta_a", "v"])
def test_the_vintage_model_retraces_tables_vi_4_and_vi_5(history, name):
    run, tables = history
    print(name, (100 * (run[name] / tables[name] - 1)).round(1))
    assert run[name] == pytest.approx(tables[name], rel=0.02)


def test_wear_closes_the_jobs_of_table_vi_6(history):
    run, _ = history
    worn = (run["ADS"] - run["ADnew"])[1:] - run["AD"][:-1]
    assert worn[:-1] == pytest.approx([-9.1, -8.8, -8.8, -8.0], abs=0.3)  # 1976 is a miss: -7.6, against -7.0


@MISSED
def test_labour_productivity_grows_as_in_table_vi_3(history):
    run, _ = history
    productivity = run["YK"] / run["AD"]
    growth = 100 * ((productivity[-1] / productivity[0]) ** 0.2 - 1)
    assert growth == pytest.approx(np.mean([2.92, 2.99, 3.55, 2.17, 3.29]), abs=0.3)


def test_the_years_of_pressure_have_about_the_printed_standard_error(bank):
    """Equation 27 on tables VI.4-7, for 1959-74. The report gives 6,800 persons for all years."""
    years = bank.over(Span.parse("1959", "1974"))
    assert set(years["S"]) == {1}
    residuals = years["A"] - 0.4171 * years["AD"] - 0.5829 * (years["NB"] - 104.4)
    assert np.sqrt(np.mean(residuals**2)) == pytest.approx(6.8, rel=0.25)


def test_the_vintage_models_identities_hold_in_the_forecast(solve):
    run, _ = solve("employment")
    assert run["FIBM"] / run["ADnew"] == pytest.approx(0.2821 / 0.7179 / run["CWV"])  # equation 7
    assert 1 - run["A"] / run["AD"] == pytest.approx(0.7562 * (1 - run["FXB"] / run["YK"]))  # section 4.3
    assert run["v"][1:] == pytest.approx(np.minimum(run["v_k"], run["v_l"])[:-1])  # equation 20
    for year in range(5):  # the vintages up to the life v_k hold the jobs that rationalisation leaves
        jobs = [run[f"AD{age}"][year] for age in range(15)]
        assert np.interp(run["v_k"][year], range(16), np.cumsum([0, *jobs])) == pytest.approx(
            run["ADS"][year] - run["A_k"][year]
        )


def test_low_prices_close_jobs_by_liquidation(solve):
    """By equation 17."""
    run, baseline = solve("employment", "exogenise zeta", "zeta 1978 1978 * 0.6", last=1978)
    zeta, oldest, jobs = (run[name][0] for name in ("zeta", "zeta_o", "ADS"))
    assert 2 - 1.246 < oldest < 1.246
    assert run["A_l"][0] == pytest.approx((1.246 - oldest) ** 2 / ((zeta - oldest) * 0.246) / 8 * jobs)
    assert run["v_l"][0] < baseline["v_l"][0]
