"""docs/forecast-round.md, followed step by step as a reader would."""

import shlex
import shutil
from pathlib import Path

import pytest

import adambank
from tests.adambank.test_manual import DOCS, STEP, fits

PARTS = ["data", "assumptions", "judgement", "model", "remainder"]


def follow(page, cli):
    """The steps whose output is not what the page shows."""
    for step in STEP.finditer(page):
        if step["edited"]:
            content = Path(step["edited"]).read_text(encoding="utf-8")
            Path(step["edited"]).write_text(content.replace(step["old"], step["new"]), encoding="utf-8")
        elif step["saved"]:
            Path(step["saved"]).parent.mkdir(exist_ok=True)
            Path(step["saved"]).write_text(step["text"], encoding="utf-8")
        elif step["command"].startswith("cp "):
            shutil.copy(*shlex.split(step["command"])[1:])
        else:
            outcome = cli(*shlex.split(step["command"])[1:])
            assert outcome.status == 0, outcome.err
            if not fits(step["output"], outcome.err + outcome.out):
                yield f"$ {step['command']}\n{outcome.err}{outcome.out}"


@pytest.mark.realdata
def test_a_forecast_survives_the_next_release(built, cli, tmp_path, monkeypatch):
    published, root = built("denmark"), tmp_path / "round"
    shutil.copytree(published[0].root, root, ignore=shutil.ignore_patterns("*.upd"))  # with the parsed workbooks
    shutil.move(root / "sources" / "InputOutput_2021.xlsx", tmp_path)
    (root / "scenarios" / "late.upd").write_text("fY 2021 2022 * 1.01\ngoal fY 2021 2022\nmeans fCo 2021 2022")
    monkeypatch.chdir(root)
    outdated = list(follow((DOCS / "forecast-round.md").read_text(encoding="utf-8"), cli))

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
    assert not outdated, "\n".join(["docs/forecast-round.md does not show what these print:", *outdated])
