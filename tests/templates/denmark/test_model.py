"""The properties of the denmark template's model, with the workbooks alone."""

import shutil

import numpy as np
import pytest

from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Status
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model
from adambank.model.estimation.coefficients import accepted_coefficients, estimate
from adambank.model.evidence.backtest import MODEL, NAIVE, backtest
from adambank.model.evidence.gathering import gather_evidence, history_errors
from adambank.model.scenarios.multipliers import multipliers
from adambank.model.scenarios.planned import run_scenario, scenario_files
from adambank.model.solving.solver import Solver
from adambank.pipelines.routine.stages import build_bank
from adambank.workspaces import create_workspace

pytestmark = pytest.mark.realdata
FUTURE = Span.parse(2022, 2040)


@pytest.fixture(scope="module")
def denmark(built):
    return built("denmark")


def per_cent(denmark, scenario, name):
    return multipliers(run_scenario(*denmark, scenario), run_scenario(*denmark), [name], FUTURE, True).values[0]


def test_the_calibrated_model_reproduces_history(denmark):
    errors = history_errors(*denmark)
    assert str(errors.span) == "1988-2021"
    assert errors.values.max() < 1e-8


def test_the_model_can_be_estimated_without_ameco(denmark):
    assert estimate(*denmark).coefficients.keys() == accepted_coefficients(denmark[0]).keys()


@pytest.mark.parametrize(
    "name", ["Ua", "Ul", "Yd", "Sd", "tsd", "Ty", "Tfon", "Tfpn", "Tfen", "Wog", "iw", "fEw", "pEw"]
)
def test_what_the_workbooks_lack_is_shown_as_assumed(denmark, name):
    assert {denmark[1].status_of(name, year) for year in range(1986, 2022)} == {Status.ASSUMED}


@pytest.mark.parametrize("scenario", ["baseline", "vat", "import_prices"])
def test_the_accounts_hold_in_simulated_years(denmark, scenario):
    sets, run = denmark[0].sets, run_scenario(*denmark, scenario).over(FUTURE)
    rows = [*sets["supplies"], *sets["product_taxes"]]
    assert run["Yprod"] == pytest.approx(run["Y"], rel=1e-9)
    assert run["Tfon"] + run["Tfpn"] == pytest.approx(run["Tfen"], abs=0.01)
    assert run["Yinc"] == pytest.approx(run["Y"], rel=1e-9)
    assert run["Yf_pyp"] + run["Spp_pyp"] + run["Spg_pyp"] == pytest.approx(run["Y_pyp"], rel=1e-9)
    for use in sets["uses"]:
        assert sum(run[f"{row}_{use}"] for row in rows) == pytest.approx(run[use], rel=1e-9)
        assert sum(run[f"a{row}_{use}"] for row in rows) == pytest.approx(np.ones(len(FUTURE)))
    for name in [*sets["supplies"], *sets["uses"]]:
        assert run[f"p{name}"] * run[f"f{name}"] == pytest.approx(run[name], rel=1e-8, abs=1e-6)


def test_the_baseline_does_not_drift_into_nonsense(denmark):
    sets, run = denmark[0].sets, run_scenario(*denmark).over(FUTURE)
    for name, least, most in [("fY", 0.5, 5), ("fCp", 0.5, 5), ("pCp", 0.5, 4), ("lna", 1.5, 5), ("Q", -1, 4)]:
        growth = 100 * np.diff(np.log(run[name]))
        assert least < growth.min() <= growth.max() < most, name
    assert abs(run["Q"][-1] / run["Qs"][-1] - 1) < 0.04
    assert np.abs((run["E"] - run["M"]) / run["Y"]).max() < 0.1
    assert np.ptp(run["Yw"] / run["Yf"]) < 0.05
    positive = [f"{kind}{industry}" for kind in ("fX", "Yf", "Q") for industry in sets["industries"]]
    assert (run.select([*positive, *(f"fC{purpose}" for purpose in sets["purposes"])]).values > 0).all()


def test_a_higher_price_level_leaves_volumes_unchanged_in_the_long_run(denmark):
    run, baseline = run_scenario(*denmark, "price_level"), run_scenario(*denmark)
    last = multipliers(run, baseline, ["fY", "fCp", "fIf", "fE", "fM", "Q", "pCp", "pY"], FUTURE, True).values[:, -1]
    assert last == pytest.approx([0, 0, 0, 0, 0, 0, 1, 1], abs=0.05)


@pytest.mark.parametrize(("name", "smec"), [("fY", [-0.11, -0.19, -0.16]), ("pCp", [0.57, 0.45, 0.16])])
def test_vat_has_the_signs_and_the_order_of_size_of_smec(denmark, name, smec):
    ratios = per_cent(denmark, "vat", name)[[0, 2, 5]] / smec
    assert np.abs(np.log10(ratios)).max() < 1


@pytest.mark.parametrize(
    ("scenario", "rising", "falling"),
    [
        ("public_consumption", ["fY", "Q", "fM", "lna"], ["fE"]),
        ("foreign_demand", ["fY", "fE", "Q", "lna"], []),
        ("import_prices", ["pCp", "fE"], []),
        ("wages", ["pCp"], ["fE", "fY", "Q"]),
    ],
)
def test_a_scenario_has_the_textbook_signs_in_its_fifth_year(denmark, scenario, rising, falling):
    signs = multipliers(run_scenario(*denmark, scenario), run_scenario(*denmark), rising + falling, FUTURE).values[:, 4]
    assert np.sign(signs).tolist() == [1] * len(rising) + [-1] * len(falling)


def test_wages_crowd_out_the_effect_of_public_consumption(denmark):
    effect = per_cent(denmark, "public_consumption", "fY")
    assert effect[-1] < effect.max() / 2


def test_the_backtest_has_a_figure_for_every_start_and_year(denmark):
    test = backtest(*denmark, ["fY"], Period.of(2000), estimate_to=Period.of(2010))
    assert (str(test.window), test.notes) == ("2000-2019", ())
    assert list(test.errors) == [MODEL, "model estimated to 2010", NAIVE]
    assert all(np.isfinite(errors).sum() == 20 * 21 / 2 for errors in test.errors.values())
    assert test.root_mean_square(MODEL, "fY", 1) > 0.1  # or calibrated terms have leaked in


@pytest.fixture(scope="module")
def solve(denmark):
    """solve(changes) gives a function that reads the solution, on top of the baseline with its Z terms."""
    model = require_model(denmark[0])
    solver = Solver(model, run_scenario(*denmark), FUTURE)

    def solution(changes):
        table = solver.solve(changes)
        return lambda name: table[:, model.column(name)]

    return solution


def volume_switches(sets, use):
    return [f"DfE{group}" for group in sets["export_groups"] if group != "e"] if use == "E" else [f"Df{use}"]


def test_an_exogenised_net_price_moves_the_net_value_and_holds_when_it_is_freed(denmark, solve):
    sets, baseline = denmark[0].sets, solve({})
    for use in sets["with_margin"]:
        free = use in sets["inputs"]  # with its inputs held, an industry's unit cost would rise as its output falls
        volume = dict.fromkeys([] if free or use == "Co" else volume_switches(sets, use), 1)
        run = solve(volume | {f"Dpn{use}": 1, f"Zpn{use}": 1.01 * baseline(f"pn{use}")})
        old, new = (sum(one(f"{row}_{use}") for row in sets["supplies"]) for one in (baseline, run))
        assert new / old == pytest.approx(1.01 * run(f"f{use}") / baseline(f"f{use}"), rel=1e-9), use
        # The switches hold each group of exports. Their chained total still feels the groups' relative prices.
        assert free or run(f"f{use}") == pytest.approx(baseline(f"f{use}"), rel=1e-4 if use == "E" else 1e-12), use
        freed = solve(volume | {f"Jpn{use}": run(f"Jpn{use}")})
        assert freed(f"pn{use}") == pytest.approx(run(f"pn{use}"), rel=1e-8), use
        assert freed("fY") == pytest.approx(run("fY"), rel=1e-8), use


def test_the_offset_keeps_the_suppliers_output_unchanged_in_every_year(denmark, solve):
    """Demand and output prices are held, so that only the margin and its offset could move the output."""
    sets, baseline = denmark[0].sets, solve({})
    held = [switch for use in sets["final_uses"] if use not in ("Co", "Il") for switch in volume_switches(sets, use)]
    held += ["DbIl", *(f"DpX{j}" for j in sets["industries"]), *(f"DgM{j}" for j in sets["contested"])]
    for use in sets["with_margin"]:
        run = solve(dict.fromkeys(held, 1) | {f"Dpn{use}": 1, f"Zpn{use}": 1.01 * baseline(f"pn{use}")})
        assert (run(f"Xqz_{use}") > baseline(f"Xqz_{use}") + 1).all(), use
        assert run("Xqz") == pytest.approx(baseline("Xqz"), rel=1e-8), use
        assert run("fXqz") == pytest.approx(baseline("fXqz"), rel=1e-8), use


@pytest.mark.parametrize(("first", "last"), [(1997, 2008), (2019, 2021)])
def test_fewer_workbooks_still_give_scenarios_and_evidence(shared, tmp_path, first, last):
    create_workspace(tmp_path / "ws", "denmark", None)
    for year in range(first, last + 1):
        shutil.copy(shared / "data" / "dst-io-69" / f"InputOutput_{year}.xlsx", tmp_path / "ws" / "sources")
    settings = tmp_path / "ws" / "adambank.toml"
    settings.write_text(settings.read_text(encoding="utf-8").replace("draws = 100", "draws = 5"))
    workspace = Workspace(tmp_path / "ws")
    bank = build_bank(workspace)
    baseline = run_scenario(workspace, bank)
    assert 0.5 < 100 * np.log(baseline.value("fY", 2040) / bank.value("fY", last)) / (2040 - last) < 3
    for scenario in scenario_files(workspace):
        assert run_scenario(workspace, bank, scenario).value("fY", last + 2) != baseline.value("fY", last + 2)
    assert float(gather_evidence(workspace, bank, baseline).tables[0].rows[0][2]) < 1e-8
