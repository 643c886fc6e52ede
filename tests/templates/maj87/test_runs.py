"""The baseline, and the experiments of section 22. multipliers.csv has 179 figures of the report's Bilag 7."""

from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from adambank.model.scenarios.planned import run_scenario, scenario_files

PRINTED = pd.read_csv(Path(__file__).with_name("multipliers.csv"))
HISTORY, PROJECTION = slice(7, 12), slice(12, None)


@pytest.fixture(scope="module")
def baseline(workspace, bank):
    return run_scenario(workspace, bank)


@pytest.fixture(scope="module")
def experiment(workspace, bank):
    return cache(lambda number: run_scenario(workspace, bank, sorted(scenario_files(workspace))[number - 1]))


@pytest.fixture(scope="module")
def effect(experiment, bank):
    return lambda number, name: (experiment(number)[name] - bank[name])[HISTORY]


def test_the_baseline_grows_moderately_and_has_unemployment(baseline):
    growth = 100 * (baseline["fY"][12:] / baseline["fY"][11:-1] - 1)
    assert len(growth) == 2010 - 1986
    assert -3 < growth.min() <= growth.max() < 6
    assert baseline["Ul"][PROJECTION].min() > 0


def test_no_volume_or_price_in_the_baseline_turns_negative(workspace, baseline):
    groups = {"fX": "sectors", "px": "sectors", "fC": "purposes", "fM": "imports", "fE": "exports"}
    names = [f"{prefix}{element}" for prefix, name in groups.items() for element in workspace.sets[name]]
    assert [name for name in (*names, "fIpm", "fIpb", "fIh", "phk") if not (baseline[name] > 0).all()] == []


def test_gdp_in_the_baseline_is_the_same_from_all_sides(workspace, baseline):
    def total(prefix, elements):
        return sum(baseline[f"{prefix}{element}"] for element in workspace.sets[elements])

    taxes, rest = baseline["Si"] + baseline["Yfqi"], baseline["Yfo"]
    produced, earned = total("Yf", "industries") + rest, total("Yw", "industries") + total("Yr", "industries") + rest
    for income in (produced, earned):
        assert (income + taxes)[PROJECTION] == pytest.approx(baseline["Y"][PROJECTION], rel=1e-9)
    assert baseline["kxmx"][PROJECTION] == pytest.approx(1, abs=0.01)  # the factor that makes them agree


def test_columns_keep_their_sums_when_imports_are_substituted(workspace, adam, experiment, bank, baseline):
    dearer_imports = experiment(14)
    assert dearer_imports.value("am8cv", 1986) < 0.95 * bank.value("am8cv", 1986)
    known = {name.lower() for name in adam.names}
    for use in workspace.sets["purchasers"]:
        names = known & {f"a{supplier}{use}" for supplier in (*workspace.sets["suppliers"], "yf")}
        before, after, later = (sum(run[name] for name in names) for run in (bank, dearer_imports, baseline))
        assert after[HISTORY] == pytest.approx(before[HISTORY], abs=1e-9), use
        assert later[PROJECTION] == pytest.approx(before[11], abs=1e-9), use


def test_the_19_experiments_solve_and_move_gdp(workspace, effect):
    assert len(scenario_files(workspace)) == 19
    assert all(np.abs(effect(number, "fY")).min() > 1 for number in range(1, 20))


def test_as_many_multipliers_are_near_the_report_s_as_the_manual_says(effect):
    here = [effect(row.experiment, row.variable)[row.year - 1982] for row in PRINTED.itertuples()]
    near = (here / PRINTED["difference"] - 1).abs() <= 0.15
    assert (len(near), near.sum(), near[PRINTED["year"] == 1982].sum()) == (179, 103, 43)
    missed = PRINTED[~near & PRINTED["variable"].isin(["fY", "fM", "Ul", "Enl"])]
    assert missed[["experiment", "variable", "year"]].to_numpy().tolist() == [[2, "fM", 1986]]


def test_the_projection_s_wages_prices_and_interest_rates_agree(baseline):
    def growth(figures):
        return 100 * ((figures[-1] / figures[-16]) ** (1 / 15) - 1)

    assert growth(baseline["pcp"]) == pytest.approx(growth(baseline["pm"]), abs=0.5)
    assert growth(baseline["lna"] / baseline["py"]) == pytest.approx(growth(baseline["fY"] / baseline["Q"]), abs=0.5)
    assert 100 * baseline["iwbz"][-1] == pytest.approx(growth(baseline["Y"]), abs=1)


def test_net_interest_from_abroad_does_not_jump_when_the_data_end(baseline):
    assert baseline.value("Tien", 1987) == pytest.approx(baseline.value("Tien", 1986), rel=0.2)


def test_the_presentation_variables_follow_history_and_each_run(bank, baseline, effect):
    assert bank.value("fYw", 1979) == pytest.approx(bank.value("Y", 1979))
    assert bank.value("bw", 1980) == pytest.approx(212722 / (212722 + 103267))
    assert baseline["RfY"][1:] == pytest.approx(baseline["fY"][1:] / baseline["fY"][:-1] - 1)
    assert np.isfinite([baseline[name][PROJECTION] for name in ("Rkxhn", "Rkwxq", "RfYw", "Rpif")]).all()
    assert effect(5, "gul") == pytest.approx(100 * effect(5, "Ul") / bank["Ua"][HISTORY])


def test_the_experiments_go_the_way_that_section_22_describes(effect):
    assert effect(1, "fM")[0] > effect(2, "fM")[0]  # machinery has more imports in it than buildings have
    assert effect(5, "iwbz")[-1] > 0 > effect(4, "iwbz")[-1]
    assert effect(11, "Q")[0] > 0 > effect(11, "pcp")[0]
    assert effect(13, "pcp")[-1] > 0
    assert 0 < effect(14, "pcp")[-1] < 0.1
    assert effect(15, "fY")[0] < 0 < effect(15, "fY")[-1]


def test_the_command_line_runs_experiment_2(updated, cli, effect):
    update = "fIob 1982 1986 + 1000"
    outcome = cli("simulate", "-w", updated("maj87"), "--from", 1982, "--to", 1986, "--update", update)
    assert outcome.status == 0
    assert f"{effect(2, 'fY')[0]:.0f}" in outcome.out
