import pandas as pd
import pytest

import adambank
from tests.adambank.toyland import FILES, REVISION, publish, write


def test_a_folder_that_is_no_workspace_is_refused(tmp_path):
    with pytest.raises(adambank.InputError, match="is not a workspace"):
        adambank.Workspace(tmp_path)


def test_edits_are_seen_at_once_and_build_publishes_nothing(tmp_path):
    workspace = adambank.create_workspace(tmp_path, "empty")
    write(tmp_path, FILES)
    assert workspace.build().series("Y").loc["2019", "Y"] == 107
    write(tmp_path, REVISION)
    assert workspace.build().series("Y").loc["2019", "Y"] == 110
    assert "Y" not in workspace.build(until="input_output_tables")
    assert workspace.vintages().empty


def test_check_gives_the_findings(toyland):
    findings = toyland.check().query("check == 'limits'")
    assert findings["period"].tolist() == [pd.Period(year, "Y") for year in ("2016", "2018", "2020")]
    assert set(findings["result"]) == {"warning"}


def test_a_candidate_is_approved_and_rolled_back(tmp_path):
    workspace = adambank.Workspace(publish(publish(tmp_path, FILES), REVISION, approvals=2))
    assert workspace.vintages()["state"].to_dict() == {1: "current", 2: "candidate"}
    assert [workspace.approve(2, by=name) for name in ("first", "second")] == [False, True]
    assert workspace.rollback() == 1
    assert workspace.report().is_file()


def test_sql_gives_a_frame(toyland):
    frame = toyland.sql("SELECT vintage, value FROM observations WHERE name = 'Y' AND period = 2019 ORDER BY 1")
    assert frame.to_dict("list") == {"vintage": [1, 2], "value": [107, 110]}


def test_an_estimate_changes_the_model_only_when_accepted(tmp_path):
    model = FILES["model/toyland.frm"].replace("0.1*Y", "%share*Y")
    files = FILES | {"model/toyland.frm": model, "model/coefficients.frm": "VAL %share = 0.1;"}
    workspace = adambank.Workspace(publish(tmp_path, files))
    (row,) = workspace.estimate(last=2016).itertuples()
    assert (row.estimate, row.accepted) == pytest.approx(((100 * 10 + 96 * 10) / (100**2 + 96**2), 0.1))
    assert workspace.model().simulate(workspace.bank()).run.series("Y").iloc[-1, 0] == pytest.approx(110)
    assert workspace.accept_estimates() == ["share"]


def test_keys_are_ranked_by_their_loss(tmp_path):
    cells = "year,row,column,value\n2020,a,a,1\n2020,b,b,1\n"  # holds ln 2 of information
    table = (
        '[sources.s]\nfiles = "t.csv"\nformat = "cells"\n[tables.t]\nsource = "s"\nrows = "[a, b]"\ncolumns = "[a, b]"'
    )
    keys = {"one.csv": "code,group\na,x\nb,x\n", "two.csv": "code,group\na,x\nb,y\n"}
    write(tmp_path, {"adambank.toml": table, "sources/t.csv": cells} | keys)
    assert adambank.Workspace(tmp_path).aggregation_loss(keys)["loss"].tolist() == pytest.approx(
        [0, 0.693147], abs=1e-6
    )
