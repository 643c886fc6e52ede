import warnings

import pytest

from adambank.databank.store.records import StoreWarning
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.pipelines.routine.runs import runs_of
from adambank.pipelines.routine.stages import build_bank
from adambank.pipelines.routine.standing import run_warnings, warn_if_outdated

FILES = {
    "adambank.toml": "last_data_year = 2020",
    "sources/a.csv": "period,C,Y,G\n2019,150,250,100\n2020,150,250,100\n2021,150,270,100\n",
    "model/m.frm": "FRML _SJRD C = 0.6*Y; FRML _I Y = C + G;",
    "scenarios/a.upd": "G * * + 10",
    "scenarios/b.upd": "after a\nG * * + 10",
    "scenarios/past.upd": "simulate 2020 2020\nG * * + 10",
}


def simulate_what_is_due(store):
    with runs_of(store, 1) as runs:
        due = runs.due()
        for name in due:
            runs.simulate(name)
    return due


@pytest.fixture
def store(make_workspace):
    workspace = make_workspace(FILES)
    store = Store(workspace.root)
    store.release(store.add_vintage(build_bank(workspace), [], take_snapshot(workspace)).id)
    simulate_what_is_due(store)
    return store


def test_an_edited_judgement_makes_new_runs_that_keep_its_text_and_no_new_vintage(store, make_workspace):
    workspace = make_workspace({"judgement/g.upd": "G 2021 2021 = 120"})
    assert store.find(take_snapshot(workspace)).id == 1
    assert "made before judgement/g.upd changed; `adambank update`" in run_warnings(store, 1, "b")[0]
    assert run_warnings(store, 1, "past") == run_warnings(store, 1, "baseline#1") == []
    assert simulate_what_is_due(store) == ["baseline", "mechanical", "a", "b"]
    assert list(store.run(1, "b").settings["texts"].values()) == [
        "G 2021 2021 = 120",
        "G * * + 10",
        FILES["scenarios/b.upd"],
    ]
    incomes = [store.load(1, run).value("Y", 2021) for run in ("baseline#1", "baseline", "mechanical", "b")]
    assert incomes == pytest.approx([250, 300, 250, 350])
    assert not any(run_warnings(store, 1, run) for run in store.run_paths(1))


def test_a_run_says_that_a_scenario_below_it_has_failed_or_that_its_own_is_gone(store, make_workspace):
    make_workspace({"scenarios/a.upd": "GG * * + 10"})
    assert simulate_what_is_due(store) == ["a", "b"]
    with pytest.warns(
        StoreWarning, match="b of vintage 1 was made before scenarios/a.upd changed, and the new run fail"
    ):
        warn_if_outdated(store, 1, "b")
    (store.root / "scenarios" / "past.upd").unlink()
    assert "has since been removed" in run_warnings(store, 1, "past")[0]


def test_an_old_forecast_in_the_bank_is_pointed_out(store):
    with pytest.warns(StoreWarning, match="after 2020, the bank's own figures for Y differ from the baseline's"):
        warn_if_outdated(store, 1, None, ["C", "Y", "G"])
    with warnings.catch_warnings(action="error"):
        warn_if_outdated(store, 1, None, ["C", "G"])


def test_sql_says_that_a_run_is_outdated_and_leaves_out_one_that_is_altered(ws, cli):
    (ws / "scenarios/more.upd").write_text("G * * + 3\n")
    (ws / "bank/runs/1/less.1.duckdb").write_bytes((ws / "bank/runs/1/more.1.duckdb").read_bytes())
    said = cli("sql", "SELECT DISTINCT run FROM run_observations", "-w", ws)
    assert "the run more of vintage 1 was made before scenarios/more.upd changed" in said.err
    assert "Left out" in said.err and "less" not in said.out
