from dataclasses import replace

import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.model.definition.loading import needed_periods
from adambank.model.scenarios.planned import planned_runs, run_scenario
from tests.model.small import KEYNES, M

BANK = replace(
    Bank.from_dict(2000, {"c": [80, 80, M, M], "y": [100, 100, M, M], "g": [20] * 4}), last_data=Period.of(2001)
)


def test_each_scenario_is_measured_against_a_baseline_over_its_own_window(make_workspace):
    scenarios = {"scenarios/past.upd": "simulate 2001 2001\ng * * + 2", "scenarios/g.UPD.txt": "title More\ng * * + 1"}
    workspace = make_workspace({"model/m.frm": KEYNES, **scenarios})
    assert [(r.name, r.title, str(r.window), r.baseline) for r in planned_runs(workspace, BANK).values()] == [
        ("baseline", "Baseline", "2002-2003", None),
        ("baseline-2001", "Baseline, 2001", "2001", None),
        ("g", "More", "2002-2003", "baseline"),
        ("past", "past", "2001", "baseline-2001"),
    ]
    assert run_scenario(workspace, BANK, "past").value("y", 2001) == pytest.approx(105)
    assert run_scenario(workspace, BANK, "g").value("y", 2002) == pytest.approx(102.5)
    assert run_scenario(workspace, BANK).value("y", 2003) == pytest.approx(100)


def test_a_faulty_scenario_fails_alone(make_workspace):
    scenarios = {"scenarios/bad.upd": "simulate 1990 1991", "scenarios/baseline.upd": "", "scenarios/x/bad.upd": ""}
    workspace = make_workspace({"model/m.frm": KEYNES, **scenarios})
    assert list(planned_runs(workspace, BANK)) == ["baseline", "bad", "scenario-baseline", "bad-2"]
    assert run_scenario(workspace, BANK, "bad-2").value("y", 2002) == pytest.approx(100)
    with pytest.raises(InputError, match=r"scenarios/bad.upd:1: cannot simulate 1990-1991"):
        run_scenario(workspace, BANK, "bad")


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ("", {"c": "2001", "g": "2002-2003"}),
        ("exogenise = ['c']\nsimulate_from = 2001\nsimulate_to = 2002", {"c": "2001-2002", "g": "2001-2002"}),
    ],
)
def test_the_baseline_needs_its_lags_and_its_exogenous_series(make_workspace, settings, expected):
    workspace = make_workspace({"model/m.frm": KEYNES, "adambank.toml": f"[model]\n{settings}"})
    assert {name: str(span) for name, span in needed_periods(workspace, BANK).items()} == expected


def test_a_window_outside_the_bank_is_refused(make_workspace):
    workspace = make_workspace({"model/m.frm": KEYNES, "adambank.toml": "[model]\nsimulate_to = 2030"})
    with pytest.raises(InputError, match=r"adambank.toml:2: .*covers 2000-2003"):
        planned_runs(workspace, BANK)
