import json

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import adambank


def test_series_come_as_a_frame_over_a_period_index(toyland):
    frame = toyland.bank().series(["y", "I?"], first=2018)
    expected = pd.DataFrame(
        {"Y": [102, 110, 108, np.nan, np.nan, np.nan], "Il": [-1.0, 2, 0, 0, 0, 0]},
        pd.period_range("2018", "2023", freq="Y", name="period"),
    )
    pd.testing.assert_frame_equal(frame, expected)


def test_changing_a_frame_leaves_the_bank_alone(toyland):
    bank = toyland.bank()
    frame = bank.series()
    frame.iloc[:, :] = 0
    assert bank.series("Y").loc["2015", "Y"] == 100


def test_a_vintage_and_a_run_are_chosen_as_on_the_command_line(toyland):
    assert toyland.bank("previous").series("Y").loc["2019", "Y"] == 107
    baseline = toyland.bank(run="baseline")
    assert baseline.series("Y", baseline.last_data + 1)["Y"].tolist() == pytest.approx([110] * 3)
    assert baseline.status("Y", baseline.last_final, 2021)["Y"].tolist() == [
        "derived",
        "preliminary",
        "preliminary",
        "simulated",
    ]


def test_find_searches_the_descriptions(toyland):
    assert toyland.bank().find("domestic gross").loc["Y", "unit"] == "coins"
    assert toyland.bank().find("nothing such").empty


def test_an_unknown_name_is_an_input_error_with_a_hint(toyland):
    with pytest.raises(adambank.InputError, match=r"famr is not defined \(did you mean farm\?\)"):
        toyland.bank().series("famr")


def test_lineage_is_the_command_s_and_reaches_the_source_file(toyland, cli):
    lineage = toyland.bank().lineage("Y", 2019, whole=True)
    assert lineage.to_dict() == json.loads(cli("lineage", "Y", 2019, "--format", "json", "-w", toyland.root).out)
    frame = lineage.to_frame().set_index("name")
    assert frame["value"].to_dict() == {"Y": 110, "C": 68, "G": 52, "Il": 2, "M": 12}
    assert frame.loc["G", ["depth", "origin_file"]].tolist() == [1, "sources/accounts.csv"]
    assert lineage.to_mermaid().startswith("flowchart")


def test_dependents_include_the_model_s_equations(toyland):
    assert set(toyland.bank().dependents("A").to_frame()["name"]) == {"A", "C", "Y", "M"}


def test_diff_and_why_explain_the_revision(toyland):
    new, old = toyland.bank(), toyland.bank(1)
    difference = new.diff(old)
    assert difference.revisions["change"].to_dict() == {"G": 3, "Y": 3}
    assert difference.files.index.tolist() == ["sources/accounts.csv"]
    assert new.diff(old, absolute=5).revisions.empty
    assert new.why("Y", 2019, old).to_frame()[["name", "contribution"]].to_numpy().tolist() == [["Y", 3], ["G", 3]]


@pytest.mark.parametrize("frequency", ["Y", "Q", "M"])
def test_a_frame_survives_a_file(frequency, tmp_path):
    index = pd.period_range("1968-01", periods=40, freq=frequency, name="period")
    frame = pd.DataFrame({"x": np.arange(40.0)}, index)
    adambank.Bank.from_frame(frame).write(tmp_path / "bank.csv")
    pd.testing.assert_frame_equal(adambank.read_bank(tmp_path / "bank.csv").series(), frame)


def test_a_frame_may_have_plain_years_in_any_order_and_gaps():
    bank = adambank.Bank.from_frame(pd.DataFrame({"x": pd.array([3, 1, None])}, [2022, 2019, 2020]))
    np.testing.assert_array_equal(bank.series()["x"], [1, np.nan, np.nan, 3])


@pytest.mark.parametrize(
    ("frame", "message"),
    [
        (pd.DataFrame({"x": [1, 2]}), "'0' is not a period"),
        (pd.DataFrame({"x": [1, 2]}, [2020, 2020]), "period 2020 more than once"),
        (pd.DataFrame({"x": [1], "X": [2]}, [2020]), "series x more than once"),
        (pd.DataFrame({"x": ["a"]}, [2020]), "x must hold numbers"),
        (pd.DataFrame({"x": [np.inf]}, [2020]), "infinite"),
        (pd.DataFrame({"x": [1, 2]}, ["2020", "2020Q1"]), "annual"),
        (pd.DataFrame({"x": [1]}, pd.period_range("2020-01-01", periods=1, freq="D")), "not a calendar year"),
        (pd.DataFrame(), "no figures"),
    ],
)
def test_a_frame_that_is_no_bank_is_refused(frame, message):
    with pytest.raises(adambank.InputError, match=message):
        adambank.Bank.from_frame(frame)


def test_projection_rules_carry_a_bank_forward():
    bank = adambank.Bank.from_frame(pd.DataFrame({"x": [100], "k1": [2], "k2": [3]}, [2020]))
    projected = bank.project(["x growth 10", "k* last"], 2022)
    assert projected.series().loc["2022"].tolist() == pytest.approx([121, 2, 3])
    assert projected.status("x")["x"].tolist() == ["final", "projected", "projected"]


def test_a_plot_tells_the_statuses_apart(toyland):
    ax = toyland.bank(run="baseline").plot("Y", ax=Figure().subplots())
    stretches = {line.get_linestyle(): line.get_xdata()[[0, -1]].tolist() for line in ax.lines[1:]}
    assert stretches == {"-": [2015, 2018], "-.": [2018, 2020], "--": [2020, 2023]}
    assert ax.get_ylabel() == "coins"
    assert ax.get_legend().get_texts()[0].get_text() == "Y: Gross domestic product"
