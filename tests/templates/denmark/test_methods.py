import numpy as np
import pytest
from numpy.testing import assert_allclose

from adambank.databank.iotable.balancing.backtest import backtest_balancing
from adambank.databank.iotable.layout import layout_of
from adambank.databank.iotable.ranking import rank_keys
from adambank.databank.provenance import Status
from adambank.databank.taxes.backtest import backtest_taxes
from adambank.model.scenarios.planned import run_scenario, scenario_files

pytestmark = pytest.mark.realdata
DATA, PRELIMINARY = slice(0, 36), slice(34, 36)


@pytest.fixture
def denmark(built):
    return built("denmark")


@pytest.mark.parametrize("table", ["current", "previous"])
def test_the_preliminary_tables_meet_their_margins(denmark, table):
    workspace, bank = denmark
    layout = layout_of(workspace, table)
    for axis, totals in ((2, layout.row_totals), (1, layout.column_totals)):
        published = np.array([bank[name][PRELIMINARY] for name in totals.values()]).T
        assert_allclose(layout.values(bank)[PRELIMINARY].sum(axis=axis), published, rtol=1e-14, atol=1e-9)
    assert bank.status_of(layout.cells["Xnz", "Cv"], 2020) == Status.BALANCED


def test_the_update_beats_plain_gras_at_every_horizon_and_size(denmark):
    scores = backtest_balancing(*denmark, "current")
    assert len(scores) == 9
    assert all(score.update < score.plain_gras < score.fixed_coefficients for score in scores)


@pytest.mark.parametrize("tax", ["Spp", "Spg"])
def test_revenue_adds_up_to_the_published_total(denmark, tax):
    workspace, bank = denmark
    assert_allclose(sum(bank[f"{tax}_{use}"] for use in workspace.sets["uses"])[DATA], bank[tax][DATA], rtol=1e-12)


def test_rates_give_the_market_price_in_the_preliminary_years(denmark):
    workspace, bank = denmark
    for use in workspace.sets["consumption"]:
        price = (bank[f"pn{use}"] + bank[f"tp{use}"]) * (1 + bank[f"btg{use}"] * bank["tg"])
        assert_allclose(price[PRELIMINARY], bank[f"p{use}"][PRELIMINARY], rtol=1e-12)


def test_the_tax_correction_beats_fixed_shares(denmark):
    scores = backtest_taxes(*denmark)
    assert len(scores) == 6
    assert all(score.update < score.fixed_shares for score in scores)


def test_the_loss_from_69_to_12_industries_is_the_sum_of_its_parts(denmark):
    (result,) = rank_keys(denmark[0], "current")
    assert (result.year, result.codes, result.groups) == (2019, 69, 12)
    assert result.unlike_inputs + result.unlike_outputs + result.cell_effect == pytest.approx(result.loss, abs=1e-13)


def assert_split_adds_up(workspace, bank, years):
    for pattern in ("X{}", "X{}_pyp", *(f"aX{{}}_{use}" for use in workspace.sets["uses"])):
        parts = sum(bank[pattern.format(part)][years] for part in workspace.sets["transport"])
        assert_allclose(parts, bank[pattern.format("qz")][years], rtol=1e-9, atol=1e-14, equal_nan=False)
    for part in workspace.sets["transport"]:
        demand = sum(bank[f"aX{part}_{use}"] * bank[f"{use}_pyp"] for use in workspace.sets["uses"])
        assert_allclose(demand[years], bank[f"X{part}_pyp"][years], rtol=1e-9, equal_nan=False)


def test_the_split_adds_up_in_final_and_preliminary_years(denmark):
    workspace, bank = denmark
    assert_split_adds_up(workspace, bank, DATA)
    assert bank.value("fXta", 2020) / bank.value("fXta", 2019) == pytest.approx(
        bank.value("fXqz", 2020) / bank.value("fXqz", 2019)
    )


def test_the_split_adds_up_in_every_run_and_follows_its_parent(denmark):
    workspace, bank = denmark
    for name in ("baseline", *scenario_files(workspace)):
        run = run_scenario(workspace, bank, name)
        assert_split_adds_up(workspace, run, slice(None))
        assert_allclose((run["aXtl_Vnz"] / run["aXqz_Vnz"])[36:], bank["aXtl_Vnz"][35] / bank["aXqz_Vnz"][35])
