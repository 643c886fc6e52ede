"""Messages point to the cause, and an update ends with what is new."""

import io
import sys

import pytest

from adambank.cli.bar import per_cent_done, shown_progress
from adambank.cli.summary import print_outcome
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.formula.parser import parse
from adambank.pipelines.routine.outcome import Outcome
from adambank.pipelines.routine.stages import build_bank
from tests.adambank.toyland import FILES, publish, revised_toyland

MODEL = FILES["model/toyland.frm"]


@pytest.fixture(scope="module")
def revised(tmp_path_factory):
    return revised_toyland(tmp_path_factory.mktemp("toyland"))


@pytest.mark.parametrize("rules", ["A, G last\nIl zero", "* last", "* growth 2"])
@pytest.mark.parametrize("typed", ["Ill", "Ill[-1]"])
def test_a_mistyped_name_in_the_model_gets_its_line_and_a_suggestion(make_workspace, rules, typed):
    files = FILES | {"model/toyland.frm": MODEL.replace("Il", typed), "projections/defaults.rules": rules}
    with pytest.raises(InputError, match=r"^model/toyland.frm:2: Ill is not defined \(did you mean Il\?\)"):
        build_bank(make_workspace(files))


@pytest.mark.parametrize(("rule", "told"), [("I* zero", 1), ("Ill zero", 0)])
def test_a_mistyped_name_that_a_pattern_would_hide_gets_a_note(make_workspace, rule, told):
    files = {"model/toyland.frm": MODEL.replace("Il", "Ill"), "projections/defaults.rules": f"A, G last\n{rule}"}
    notes = build_bank(make_workspace(FILES | files)).notes
    assert sum("defaults.rules:2: the model reads Ill (did you mean Il?)" in note for note in notes) == told


def test_a_series_with_data_and_no_rule_is_told_to_get_a_rule(make_workspace):
    with pytest.raises(InputError, match=r"^projections/: after 2020, .* no rule covers: Il\. .* `Il last`"):
        build_bank(make_workspace(FILES | {"projections/defaults.rules": "A, G last"}))


def test_a_run_that_failed_is_answered_with_the_cause(cli, tmp_path):
    publish(tmp_path, FILES | {"model/toyland.frm": MODEL.replace("0.6*Y", "Y**2")})
    for run in ("baseline", "spending"):
        result = cli("show", "Y", "--run", run, "-w", tmp_path)
        assert (result.status, "adambank update" in result.err) == (2, False)
        assert f"no run {run}, because the simulation failed" in result.err
        assert "2021" in result.err


def test_blank_periods_after_the_data_point_to_the_baseline(cli, revised):
    assert "add --run baseline" in cli("show", "Y", "--from", 2022, "-w", revised).err
    assert cli("show", "Y", "--to", 2020, "-w", revised).err == ""


@pytest.mark.parametrize(("typed", "meant"), [("tgg", "tg"), ("btg", "btgg"), ("fcpp", "fCp"), ("fpc", "fCp")])
def test_the_suggestion_is_the_name_with_the_fewest_slips_and_the_same_first_letter(typed, meant):
    assert did_you_mean(typed, ["btgg", "tg", "fCp", "bfcpp"]) == f" (did you mean {meant}?)"


@pytest.mark.parametrize(("text", "wrong"), [("FRML _I y = gamma(x);", "a lag needs"), ("FRML _I 0 = x - y;", "_I _I")])
def test_a_formula_gets_no_advice_that_points_the_wrong_way(text, wrong):
    with pytest.raises(InputError, match=r"^f:1: ") as error:
        parse(text, "f")
    assert wrong not in str(error.value)


def test_an_update_ends_with_the_vintage_the_revisions_the_remarks_and_the_report(revised, capsys):
    remarks = {"notes": ("a note",), "warnings": ("a warning",)}
    print_outcome(Outcome(2, True, 2, runs=("baseline",), report="index.html", replaced=1, **remarks), revised)
    assert capsys.readouterr().out.splitlines() == [
        "Published vintage 2.",
        "Revised 2 figures in 2 series since vintage 1. The largest revisions of the key series, in proportion:",
        "  Y in 2019: from 107 to 110 (+2.8 %)",
        "See all changes with: adambank diff 1 2",
        "Simulated baseline.",
        "These need a look:",
        "note: a note",
        "warning: a warning",
        "Report: index.html",
    ]


def test_a_candidate_is_compared_with_the_current_vintage_and_an_idle_update_with_nothing(revised, capsys):
    print_outcome(Outcome(2, True, 1, approvals_wanted=1), revised)
    assert "Y in 2019: from 107 to 110" in capsys.readouterr().out
    print_outcome(Outcome(2, False, 2), revised)
    assert capsys.readouterr().out == "No new vintage: the files are those of vintage 2, which is current.\n"


def test_when_no_key_series_is_revised_the_sources_figures_are_shown(tmp_path, capsys):
    accounts = FILES["sources/accounts.csv"].replace("68,49", "66,51")  # C falls as much as G rises
    publish(
        publish(tmp_path, FILES | {"adambank.toml": FILES["adambank.toml"].replace('"Y", "c"', '"Y"')}),
        {"sources/accounts.csv": accounts},
    )
    print_outcome(Outcome(2, True, 2, replaced=1), tmp_path)
    assert capsys.readouterr().out.splitlines()[1:4] == [
        "Revised 2 figures in 2 series since vintage 1. The largest revisions in the sources, in proportion:",
        "  G in 2019: from 49 to 51 (+4.1 %)",
        "  C in 2019: from 68 to 66 (-2.9 %)",
    ]


def test_a_revised_projection_is_not_passed_off_as_revised_data(tmp_path, capsys):
    publish(tmp_path, FILES | {"adambank.toml": FILES["adambank.toml"].replace('"Y", "c"', '"G"')})
    publish(tmp_path, {"projections/defaults.rules": "A last\nG growth 10\nIl zero"})
    print_outcome(Outcome(2, True, 2, replaced=1), tmp_path)
    assert "  G in 2023, a projection: from 50 to 66.55 (+33.1 %)" in capsys.readouterr().out.splitlines()


LINES = ["Starting Dagster", "Step 1 of 9: tables", "warning: [bold] stays", "Simulating a (2 of 3)"]


def report(lines):
    with shown_progress() as progress:
        for line in lines:
            progress(line)


def test_a_log_gets_a_line_for_each_step(capsys):
    report(LINES)
    assert capsys.readouterr().err.splitlines() == LINES


def test_a_terminal_gets_one_bar_and_keeps_only_the_warnings(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    monkeypatch.setenv("TERM", "xterm")
    report(LINES)
    warning, bar, _ = terminal.getvalue().split("\n")
    assert warning.endswith("warning: [bold] stays")
    assert "━" in bar and "Simulating a (2 of 3)" in bar
    assert [per_cent_done(line) for line in LINES] == [10, 35, None, 75]


def test_a_hint_prefers_a_name_that_starts_with_what_was_typed():
    assert did_you_mean("JRfE", ["JRfVe", "JRfEnf"]) == " (did you mean JRfEnf?)"


@pytest.mark.parametrize("command", ["why", "lineage"])
def test_an_expression_is_told_from_an_unknown_series(cli, tmp_path, command):
    publish(tmp_path, FILES)
    sides = ("1", "1") if command == "why" else ()
    assert "takes the name of one series" in cli(command, "pch(Y)", 2020, *sides, "-w", tmp_path).err
