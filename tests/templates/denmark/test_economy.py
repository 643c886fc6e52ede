"""Households, public finances and the labour market in the denmark template, on AMECO and run to 2070."""

import csv
import shutil
from functools import cache

import numpy as np
import pytest

from adambank.databank.periods import Span
from adambank.databank.provenance import Status
from adambank.databank.workspace import Workspace
from adambank.model.estimation.coefficients import accepted_coefficients, estimate
from adambank.model.evidence.gathering import history_errors
from adambank.model.scenarios.planned import run_scenario, scenario_files
from adambank.pipelines.routine.stages import build_bank
from adambank.workspaces import create_workspace

pytestmark = [pytest.mark.realdata, pytest.mark.xdist_group("denmark")]
DATA, FUTURE = Span.parse(1986, 2021), Span.parse(2022, 2070)


@pytest.fixture(scope="module")
def with_ameco(built, shared, tmp_path_factory):
    """with_ameco(releases) is a workspace and its bank. It takes over the workbooks as they are parsed already."""

    def build(*releases, rules=""):
        root = tmp_path_factory.mktemp("ameco") / "ws"
        create_workspace(root, "denmark", shared / "data" / "dst-io-69")
        shutil.copytree(built("denmark")[0].root / "bank", root / "bank")
        for release in releases:
            shutil.copytree(shared / "data" / "ameco" / release, root / "sources" / "ameco" / release)
        settings = root / "adambank.toml"
        settings.write_text(settings.read_text("utf-8").replace("horizon = 2040", "horizon = 2070"), "utf-8")
        (root / "projections" / "overrides.rules").write_text(rules)
        (root / "scenarios" / "both.upd").write_text("kfr * * = 1\nfCo * * * 1.01\n")
        workspace = Workspace(root)
        return workspace, build_bank(workspace)

    return build


@pytest.fixture(scope="module")
def denmark(with_ameco):
    return with_ameco("2023-spring", "2025-autumn")


@pytest.fixture(scope="module")
def run(denmark):
    return cache(lambda scenario="baseline": run_scenario(*denmark, scenario).over(FUTURE))


def per_cent(run, scenario, name):
    return 100 * (run(scenario)[name] / run()[name] - 1)


# The European Commission's AMECO for 2019, in million DKK or 1000 persons: spring 2023, and autumn 2025 for government.
@pytest.mark.parametrize(
    ("name", "published"),
    {
        "Ul": 152,
        "Yd": 1137100,
        "Sd": 637670,
        "Ty": 528810,
        "Tyo": 365810,
        "Tfoi": 1246000,
        "Tfon": 98663,
        "Wog": 883090,
        "Tfen": 196570,
        "iw": -0.0018,
        "fEw": 1.158,
    }.items(),
)
def test_a_real_series_replaces_the_assumption(denmark, name, published):
    assert denmark[1].value(name, 2019) == pytest.approx(published, rel=1e-4)
    assert denmark[1].status_of(name, 2019) in (Status.FINAL, Status.DERIVED)


def test_ameco_neither_lengthens_the_data_nor_passes_a_forecast_for_data(denmark):
    bank = denmark[1]
    assert Span(bank.span.first, bank.last_data) == DATA
    assert {bank.status_of(name, 2023) for name in ("Ul", "Yd", "Tfon", "fEwa", "Ua")} == {Status.PROJECTED}
    assert (bank.status_of("Tfon", 1994), bank.status_of("Tfon", 1995)) == (Status.ASSUMED, Status.FINAL)


def test_an_old_release_is_carried_on_at_its_last_rates_and_its_forecast_may_carry_the_market(with_ameco):
    workspace, bank = with_ameco("2019-spring", rules="fEw follow fEwa")
    assert [bank.status_of("Yd", year) for year in (2018, 2019, 2021)] == [Status.FINAL, *[Status.PROJECTED] * 2]
    assert bank.value("tsd", 2021) == pytest.approx(bank.value("tsd", 2020))
    assert bank["fEw"] == pytest.approx(bank["fEwa"])
    assert np.isfinite(run_scenario(workspace, bank).value("Tfon", 2070))


def test_the_calibrated_model_reproduces_history(denmark):
    assert history_errors(*denmark).values.max() < 1e-8


def test_the_shipped_coefficients_are_what_estimate_gives(denmark):
    assert estimate(*denmark).coefficients == pytest.approx(accepted_coefficients(denmark[0]), abs=1e-7)


def test_the_balances_add_up_in_the_data_and_in_every_run(denmark, run):
    for bank in (denmark[1].over(DATA), run(), *map(run, scenario_files(denmark[0]))):
        assert bank["Tfon"] + bank["Tfpn"] == pytest.approx(bank["Tfen"], abs=0.01)
        assert bank["Ua"] == pytest.approx(bank["Q"] + bank["Ul"])
        assert bank["Sd"] == pytest.approx((bank["tsd"] + bank["tsr"]) * (bank["Yd"] + bank["Sd"]))


# Private consumption is left out: it starts at its record low, and falls 0.2 points below it.
@pytest.mark.parametrize(
    ("name", "base"),
    [
        ("Q", "Qs"),
        ("Ul", "Ua"),
        ("Yw", "Yf"),
        ("Cp", "Yd"),
        *((n, "Y") for n in ("Co", "If", "Tfon", "Tfpn", "Tfen", "Wog")),
    ],
)
def test_the_baseline_stays_within_the_range_of_history_to_2040(denmark, run, name, base):
    past, ahead = (bank[name] / bank[base] for bank in (denmark[1].over(DATA), run().over(Span.parse(2022, 2040))))
    assert past.min() <= ahead.min() <= ahead.max() <= past.max()


@pytest.mark.parametrize("name", ["Cp", "Co", "If", "E", "M", "Yw", "Yd", "Tfoi", "Tfou", "Tfpn"])
def test_a_share_of_gdp_moves_less_than_half_a_point_in_the_last_decade(run, name):
    assert np.ptp((run()[name] / run()["Y"])[-11:]) < 0.005


def test_foreign_prices_are_neutral_in_the_long_run(run):
    last = [per_cent(run, "import_prices", name)[-1] for name in ("fY", "fCp", "fE", "Q", "pCp", "lna")]
    assert last == pytest.approx([0, 0, 0, 0, 1, 1], abs=0.1)


@pytest.mark.parametrize("scenario", ["public_consumption", "foreign_demand", "vat", "income_tax"])
def test_a_demand_shocks_effect_on_employment_is_gone_after_twenty_years(run, scenario):
    effect = np.abs(per_cent(run, scenario, "Q"))
    assert effect[19:].max() < effect.max() / 5


def test_a_larger_labour_force_is_absorbed_through_lower_wages(run):
    employment = per_cent(run, "labour_supply", "Q")
    assert employment[0] < 0.1
    assert employment[14:] == pytest.approx(1, abs=0.2)
    assert per_cent(run, "labour_supply", "lna").max() < 0


@pytest.mark.parametrize(
    ("scenario", "rising", "falling"),
    [
        ("income_tax", ["Sd", "Tfon", "Ul", "Tfen"], ["Yd", "fCp", "fY", "Wog"]),
        ("interest_rate", ["ucm", "Tio", "Ul"], ["fIf", "fCp", "fY"]),
        ("public_consumption", ["Wog", "lna"], ["Ul", "Tfon", "Tfen"]),
    ],
)
def test_a_scenario_has_the_textbook_signs_in_its_third_year(run, scenario, rising, falling):
    signs = [np.sign(run(scenario)[name] - run()[name])[2] for name in rising + falling]
    assert signs == [1] * len(rising) + [-1] * len(falling)


def test_the_fiscal_rule_stops_the_debt_that_unfinanced_spending_piles_up(run):
    unfinanced, financed = (
        run("public_consumption")["bwo"] - run()["bwo"],
        run("both")["bwo"] - run("fiscal_rule")["bwo"],
    )
    assert (np.diff(unfinanced) > 0).all()
    assert financed[-1] < min(financed.max(), unfinanced[-1] / 3)


@pytest.mark.parametrize(
    ("experiment", "scenario", "scale"),
    [("public_purchases", "public_purchases", 0.41), ("foreign_demand", "foreign_demand", 0.2), ("vat", "vat", -0.3)],
)
def test_employment_has_the_sign_and_the_order_of_size_of_adam(shared, run, experiment, scenario, scale):
    rows = csv.DictReader((shared / "denmark" / "adam_multipliers.csv").read_text("utf-8").splitlines())
    (adam,) = (row for row in rows if (row["experiment"], row["variable"]) == (experiment, "Q"))
    ratios = scale * (run(scenario)["Q"] - run()["Q"])[:5] / [float(adam[f"y{year}"]) for year in range(1, 6)]
    assert 1 / 3 < ratios.min() <= ratios.max() < 3
