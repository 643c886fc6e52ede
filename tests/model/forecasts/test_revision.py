"""With C = a*Y + JC and Y = C + G, Y = (G + JC)/(1 - a). The expected parts are worked out by hand from that."""

import json
import math

import pytest

import adambank
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.pipelines.routine.runs import runs_of
from adambank.pipelines.routine.stages import build_bank

DATA = "period,C,Y,G\n2019,150,250,100\n2020,150,250,100\n"
MODEL = "FRML _SJ_D C = 0.6*Y; FRML _I Y = C + G;"
FIRST = {
    "adambank.toml": "horizon = 2023\n[report]\nkey_series = ['Y']\n[model]\ncalibrate = ['JC']",
    "sources/a.csv": DATA,
    "model/m.frm": MODEL,
    "projections/a.rules": "G growth 10",
    "judgement/a.upd": "JC 2021 2022 = 4",
}  # Y is 285 in 2021, and 312.5 in 2022
NEW_DATA = {"sources/a.csv": DATA + "2021,170,290,120\n"}
PARTS = ["data", "assumptions", "judgement", "model", "remainder"]


@pytest.fixture
def update(make_workspace):
    def publish(files):
        workspace = make_workspace(files)
        store = Store(workspace.root)
        number = store.release(store.add_vintage(build_bank(workspace), [], take_snapshot(workspace)).id).id
        with runs_of(store, number) as runs:
            for name in runs.due():
                assert runs.simulate(name) is not None, runs.failures()
        return adambank.Workspace(workspace.root)

    return publish


def parts(workspace, year=2022, **sides):
    return pytest.approx(list(workspace.forecast_revision("Y", **sides).loc[("Y", str(year)), PARTS]), abs=1e-7)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (NEW_DATA, [2.5 * (132 - 121), 0, 0, 0, 0]),  # the same rule from a new level is no new assumption
        ({"projections/a.rules": "G growth 20"}, [0, 2.5 * (144 - 121), 0, 0, 0]),
        ({"judgement/a.upd": "JC 2021 2022 = 8"}, [0, 0, 10, 0, 0]),
        ({"model/m.frm": MODEL.replace("0.6", "0.5")}, [0, 0, 0, 250 - 312.5, 0]),
        (NEW_DATA | {"judgement/a.upd": "JC 2022 2022 = 4"}, [27.5, 0, 0, 0, 0]),  # only the lapsed part is gone
    ],
)
def test_a_change_in_one_group_is_put_down_to_that_group(update, changes, expected):
    update(FIRST)
    assert parts(update(changes)) == expected


def test_the_parts_and_the_remainder_add_up_when_everything_changes(update, cli):
    update(FIRST)
    changes = {"projections/a.rules": "G growth 20", "judgement/a.upd": "JC 2022 2022 = 8"}
    workspace = update(NEW_DATA | changes | {"model/m.frm": MODEL.replace("0.6", "0.5")})
    # On the new data Y is 340. It is 370 with the new rule, 350 with the judgement, 272 with the model, 304 with all.
    assert parts(workspace) == [27.5, 30, 10, -68, -8]
    outcome = workspace.forecast_revision().loc[("Y", "2021")]
    assert list(outcome[["old", "new", "error", "growth_error", "data"]]) == pytest.approx([285, 290, 5, 2, 5])

    words = " ".join(cli("diff", "--forecast", "-w", workspace.root).out.split())
    assert "judgement changed: judgement/a.upd -1: JC 2021 2022 = 4 +1: JC 2022 2022 = 8" in words
    assert "Y 2021 285.000 290.000 5.000 14.00 16.00 2.00" in words
    assert "2022 312.500 304.000 9.65 4.83 -8.500 27.500 30.000 10.000 -68.000 -8.000" in words
    assert "-68.000 model changes -8.000 remainder" in " ".join(cli("why", "Y", 2022, "-w", workspace.root).out.split())
    found = json.loads(cli("why", "Y", 2022, "--run", "baseline", "--format", "json", "-w", workspace.root).out)
    assert (found["forecast"]["judgement"], found["contribution"]) == pytest.approx((10, -8.5))
    assert "+14  Y 2022: 290 -> 304" in cli("why", "Y", 2022, "baseline", "--since", 2021, "-w", workspace.root).out
    rows = cli("diff", "--forecast", "--from", 2022, "--format", "csv", "-w", workspace.root).out.splitlines()
    assert [row.split(",")[1] for row in rows] == ["period", "2022", "2023"]


def test_a_source_s_figures_after_the_data_are_assumptions(update):
    files = FIRST | {"adambank.toml": "last_data_year = 2020", "projections/a.rules": ""}
    update(files | {"sources/a.csv": DATA + "2021,,,100\n2022,,,100\n"})
    assert parts(update({"sources/a.csv": DATA + "2021,,,100\n2022,,,110\n"})) == [0, 25, 0, 0, 0]


def test_add_factors_that_a_new_model_calibrates_anew_count_as_the_model_s(update):
    update(FIRST | {"projections/a.rules": "G growth 10\nJC last", "judgement/a.upd": ""})
    workspace = update({"model/m.frm": MODEL.replace("0.6", "0.5")})
    assert parts(workspace) == [0, 0, 0, (121 + 25) / 0.5 - 121 / 0.4, 0]


def test_each_baseline_stays_when_the_judgement_is_edited(update):
    update(FIRST)
    update({"judgement/a.upd": "JC 2021 2022 = 8"})
    workspace = update({"judgement/a.upd": "JC 2021 2022 = 20"})
    assert parts(workspace) == [0, 0, 30, 0, 0]
    assert parts(workspace, old="baseline#1") == [0, 0, 40, 0, 0]
    assert parts(workspace, old="mechanical", new="baseline") == [0, 0, 50, 0, 0]


def test_a_group_that_cannot_be_solved_alone_is_in_the_remainder_with_a_warning(update):
    update(FIRST)
    workspace = update({"model/m.frm": MODEL.replace("_I Y", "_DJ_ Y"), "judgement/b.upd": "JY 2022 2022 = 2"})
    with pytest.warns(UserWarning, match="The part of judgement is in the remainder.*JY is not defined"):
        row = workspace.forecast_revision().loc[("Y", "2022")]
    assert math.isnan(row["judgement"])
    assert row["remainder"] == pytest.approx(5)


def test_a_balance_that_turns_negative_has_no_rate_of_growth(update):
    data = "period,C,Y,G,B\n2019,150,250,100,20\n2020,150,250,100,20\n"
    update(FIRST | {"sources/a.csv": data, "model/m.frm": MODEL + "FRML _I B = 270 - Y;"})
    row = update({"judgement/a.upd": "JC 2021 2022 = -4"}).forecast_revision("B").loc[("B", "2021")]
    assert list(row[["old", "new", "new_growth"]]) == pytest.approx([-15, 5, -75])
    assert math.isnan(row["old_growth"])


def test_why_leaves_out_the_old_forecast_that_a_bank_holds(update, cli):
    settings = "last_data_year = 2020\n" + FIRST["adambank.toml"]
    update(FIRST | {"adambank.toml": settings, "sources/a.csv": DATA + "2021,777,877,100\n"})
    out = cli("why", "Y", 2021, "-w", update({"model/m.frm": MODEL.replace("0.6", "0.5")}).root).out
    assert "Y 2021: 285 -> 228" in out  # (110 + 4)/0.4, and then (110 + 4)/0.5
    assert "877" not in out


def test_a_series_that_only_the_new_model_reads_counts_under_the_model(update):
    update(FIRST)
    changes = {
        "model/m.frm": MODEL.replace("C + G", "C + G + X"),
        "sources/b.csv": "period,X\n2019,0\n2020,10\n",
        "projections/b.rules": "X last",
    }
    assert parts(update(changes)) == [0, 0, 0, 2.5 * 10, 0]


def test_an_assumed_outcome_is_marked(update, cli):
    update(FIRST)
    guess = {
        "sources/a.csv": DATA + "2021,170,,120\n",
        "formulas/a.frm": 'PERIOD 2021 TO 2021; ASSUME Y = 290 "a guess"; END;',
    }
    root = update(guess).root
    assert "assumed, not published: Y in 2021." in cli("diff", "--forecast", "-w", root).out
    assert "This outcome is assumed" in cli("why", "Y", 2021, "-w", root).out
