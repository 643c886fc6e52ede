"""`adambank update`, as its user sees it."""

import shutil
import subprocess
import sys

import pytest

from adambank.databank.errors import InputError
from adambank.databank.store.store import Store
from adambank.pipelines.defs import bank as assets
from adambank.pipelines.routine.outcome import RunsFailedError
from adambank.updating import update
from tests.pipelines.tiny import SETTINGS, accounts, income, jobs, materializations, published, serials, write

ONCE = {"baseline": 1, "less": 1, "more": 1}


def test_the_first_update_publishes_simulates_and_reports_whatever_model_py_lies_about(new):
    write(new, dict.fromkeys(("model.py", "pipelines.py", "sql.py"), "raise SystemExit('not ours')"))
    result = subprocess.run(
        [sys.executable, "-m", "adambank", "update"], cwd=new, capture_output=True, encoding="utf-8"
    )
    assert result.returncode == 0, result.stderr
    report = new / "bank" / "report" / "index.html"
    assert result.stdout == f"Published vintage 1.\nSimulated baseline, less, more.\nReport: {report}\n"
    assert "Simulating more (2 of 2)" in result.stderr
    assert "DEBUG" not in result.stderr and "Warning" not in result.stderr
    assert [income(new, run) for run in ONCE] == pytest.approx([24, 20, 26])
    assert report.is_file()
    assert jobs(new) == [("update", "SUCCESS"), ("write_report", "SUCCESS")]


def test_with_nothing_changed_nothing_is_published_and_dagster_is_not_imported(ws):
    code = "import sys, adambank.updating as u; print(u.update().is_new, 'dagster' in sys.modules)"
    result = subprocess.run([sys.executable, "-c", code], cwd=ws, capture_output=True, encoding="utf-8", check=True)
    assert result.stdout == "False False\n"
    assert Store(ws).numbers() == [1]
    assert serials(ws) == ONCE


def test_a_changed_scenario_reruns_only_itself_and_a_deleted_one_loses_its_partition(ws):
    write(ws, {"scenarios/more.upd": "G * * + 3\n"})
    (ws / "scenarios/less.upd").unlink()
    outcome = update(ws)
    assert (outcome.is_new, outcome.runs) == (False, ("more",))
    assert serials(ws) == ONCE | {"more": 2}
    assert income(ws, "more") == pytest.approx(30)
    assert [event.partition for event in materializations(ws, "scenarios")] == ["less", "more", "more"]
    assert len(materializations(ws, "baseline")) == 1


def test_each_run_records_its_vintage_model_and_settings(ws):
    write(ws, {"model/model.frm": "FRML _I Y = C + G;\nFRML _I C = Y/2;\n"})
    update(ws)
    old, new = (Store(ws).runs(vintage)[-1] for vintage in (1, 2))
    assert (old.vintage, new.vintage) == (1, 2)
    assert "" != old.model_hash != new.model_hash
    assert "" != old.scenario_hash == new.scenario_hash
    assert (new.settings["first"], new.settings["last"], new.settings["baseline"]) == ("2003", "2004", "baseline")
    assert new.settings["model"]["method"] == "newton"


def test_failed_checks_are_all_named_and_nothing_is_published_or_simulated(ws, cli):
    write(ws, {"sources/accounts.csv": "period,C,G\n2000,10,10\n2001,14,11\n2002,12,17\n"})
    result = cli("update", "-w", ws)
    assert (result.status, result.out) == (1, "")
    error = result.err[result.err.index("error: ") :]
    assert all(text in error for text in ("checks/accounts.frm:1", "Y", "2001", "2002", " 3", "5"))
    assert "Traceback" not in result.err
    assert Store(ws).numbers() == [1]
    assert serials(ws) == ONCE
    assert jobs(ws)[2:] == [("update", "FAILURE")]


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("formulas/more.frm", "\nFRML _I S = Yy - C;", "formulas/more.frm:2: Yy is not defined"),
        ("sources/accounts.csv", "", "sources/accounts.csv"),
        ("adambank.toml", SETTINGS + "[schedule]\ncorn = 1", "adambank.toml:7: schedule.corn"),
        ("adambank.toml", SETTINGS + '[schedule]\ncron = "61 * * * *"', "adambank.toml:7: schedule.cron"),
        ("adambank.toml", SETTINGS + '[schedule]\ntimezone = "Europe/Copenhagn"', "did you mean Europe/Copenhagen?"),
        ("adambank.toml", SETTINGS + "[execution]\nworkers = 0", "adambank.toml:7: execution.workers"),
    ],
)
def test_bad_input_gets_one_message_and_leaves_the_bank_as_it_was(ws, cli, file, text, message):
    write(ws, {file: text})
    result = cli("update", "-w", ws)
    assert (result.status, result.out) == (2, "")
    assert result.err.splitlines()[-1].startswith("error: ")
    assert message in result.err.splitlines()[-1]
    assert [event.vintage for event in Store(ws).log()] == [1]


def test_a_failed_scenario_spoils_neither_the_vintage_nor_the_others(ws, cli):
    write(ws, {"sources/accounts.csv": accounts(15), "scenarios/less.upd": "Gx * * - 2\n"})
    result = cli("update", "-w", ws)
    assert result.status == 1
    assert "Published vintage 2." in result.out and "Report: " in result.out
    assert "error: could not simulate less: scenarios/less.upd:1: Gx" in result.err
    assert serials(ws) == {"baseline": 1, "more": 1}
    assert income(ws, "more") == pytest.approx(32)
    assert jobs(ws)[2:] == [("update", "FAILURE"), ("write_report", "SUCCESS")]
    assert cli("update", "-w", ws).status == 1
    write(ws, {"scenarios/less.upd": "G * * - 2\n"})
    assert update(ws).runs == ("less",)


def test_a_baseline_that_does_not_solve_leaves_the_vintage_published_and_reported(ws):
    write(ws, {"model/model.frm": "FRML _I Y = C + G;\nFRML _I C = Y;\n"})
    with pytest.raises(RunsFailedError, match="could not simulate baseline, less, more: ") as failure:
        update(ws)
    assert failure.value.outcome.current == 2
    assert serials(ws) == {}
    assert jobs(ws)[-1] == ("write_report", "SUCCESS")


def test_a_workspace_with_no_model_just_publishes(ws):
    shutil.rmtree(ws / "model")
    outcome = update(ws)
    assert (outcome.current, outcome.runs, outcome.report.is_file()) == (2, (), True)
    assert income(ws, year=2002) == 24


def test_a_candidate_is_simulated_only_when_it_has_been_approved(ws, cli):
    write(ws, {"adambank.toml": SETTINGS + "[release]\napprovals = 1", "sources/accounts.csv": accounts(15)})
    assert "Built vintage 2. It needs 1 approval to become current" in cli("update", "-w", ws).out
    assert (serials(ws, 1), serials(ws, 2)) == (ONCE, {})
    Store(ws).approve(2)
    assert update(ws).runs == tuple(ONCE)
    assert income(ws, "baseline") == pytest.approx(30)


def test_after_a_rollback_a_scenario_is_solved_with_that_vintages_own_model(ws):
    write(ws, {"model/model.frm": "FRML _I Y = C + G;\nFRML _I C = 0.75*Y;\n"})
    published(ws)
    Store(ws).rollback()
    write(ws, {"scenarios/none.upd": "G * * = 5\n"})
    outcome = update(ws)
    assert (outcome.vintage, outcome.current, outcome.runs) == (2, 1, ("none",))
    assert income(ws, "none") == pytest.approx(10)


def test_a_file_that_is_edited_during_the_build_stops_the_publication(ws, monkeypatch):
    write(ws, {"sources/accounts.csv": accounts(15)})
    monkeypatch.setattr(assets, "failure_message", lambda _: write(ws, {"sources/accounts.csv": accounts(16)}) and "")
    with pytest.raises(InputError, match=r"sources/accounts\.csv: changed while the update ran"):
        update(ws)
    assert Store(ws).numbers() == [1]


def test_check_repeats_the_notes_that_an_update_tells_only_once(ws, cli):
    published(write(ws, {"sources/stray.csv": "period,Z\n2000,1\n"}))
    assert "note: no source reads sources/stray.csv" in cli("check", "-w", ws).err


def test_what_has_been_lost_is_made_again(ws):
    shutil.rmtree(ws / "bank" / "report")
    shutil.rmtree(ws / "bank" / "dagster")
    Store(ws).runs()[-1].path.write_bytes(b"damaged")
    outcome = update(ws)
    assert (outcome.is_new, outcome.runs, outcome.report.is_file()) == (False, ("more",), True)


def test_a_damaged_current_vintage_is_replaced(ws):
    Store(ws).current().path.write_bytes(b"damaged")
    assert update(ws).current == 2
    assert income(ws, "baseline") == pytest.approx(24)


def test_an_update_that_solves_nothing_says_why(tmp_path):
    files = {"adambank.toml": "", "sources/a.csv": accounts(), "model/m.frm": "FRML _I C = G;"}
    [note] = update(write(tmp_path, files)).notes
    assert note.startswith("the model was not solved, since the bank ends with its data in 2002.")
    assert update(write(tmp_path, {"adambank.toml": "last_data_year = 2001"})).runs == ("baseline",)
