"""docs/guides/forecast-round.md, followed step by step as a reader would."""

import shutil

import pytest

import adambank
from tests.manual.reader import DOCS, follow

PARTS = ["data", "assumptions", "judgement", "model", "remainder"]


@pytest.mark.realdata
def test_a_forecast_survives_the_next_release(built, tmp_path, monkeypatch):
    published, root = built("denmark"), tmp_path / "round"
    shutil.copytree(published[0].root, root, ignore=shutil.ignore_patterns("*.upd"))  # with the parsed workbooks
    shutil.move(root / "sources" / "InputOutput_2021.xlsx", tmp_path)
    (root / "scenarios" / "late.upd").write_text("fY 2021 2022 * 1.01\ngoal fY 2021 2022\nmeans fCo 2021 2022")
    monkeypatch.chdir(root)
    misquoted = follow(DOCS / "guides" / "forecast-round.md")

    workspace, outcome = adambank.Workspace(), published[1].value("fY", 2021)
    table = workspace.forecast_revision(["fY", "fCp", "fEw"])
    gdp, consumption, market = (table.loc[name] for name in ("fY", "fCp", "fEw"))
    assert list(consumption.loc["2021":"2023", "old_growth"]) == pytest.approx([4, 3, 2])
    assert list(consumption.loc["2022":"2023", "new_growth"]) == pytest.approx([1, 2])
    assert list(gdp.loc["2021", ["new", "error"]]) == pytest.approx([outcome, outcome - gdp.loc["2021", "old"]])
    assert consumption.loc["2022", "judgement"] == pytest.approx(-0.02 * consumption.loc["2021", "new"])
    faster = 0.02 - market.loc["2024", "old_growth"] / 100
    assert market.loc["2024", "assumptions"] == pytest.approx(faster * market.loc["2023", "new"])
    assert not table["model"].any()
    assert not gdp.loc[:"2023", "assumptions"].any()
    assert list(gdp[PARTS].sum(axis=1)) == pytest.approx(list(gdp["change"]))
    assert gdp["remainder"].abs().max() < 0.01 * gdp["change"].abs().max()
    late = workspace.simulation("late").multipliers("fY", per_cent=True)
    assert (str(late.index[0]), late.iloc[0, 0]) == ("2022", pytest.approx(1))
    assert workspace.bank(run="late").series("fY").loc["2021", "fY"] == outcome
    assert not misquoted, "\n".join(misquoted)
