"""The asset graph: what the UI shows, and what happens when a part of it is launched from there."""

import dagster as dg
import pytest

from adambank.databank.errors import FailureError, InputError
from adambank.databank.store.store import Store
from adambank.pipelines.definitions import definitions
from adambank.pipelines.hosting.instance import opened_instance
from adambank.pipelines.routine.stages import STAGES
from adambank.updating import update, write_report
from adambank.validation.controls import CHECKS
from tests.pipelines.tiny import accounts, income, jobs, materializations, rows, serials, write


def launch(root, job="update", assets=None, **options):
    selection = assets and [dg.AssetKey(asset) for asset in assets]
    with opened_instance(root) as instance:
        job = definitions(root, write_report).resolve_job_def(job)
        return job.execute_in_process(instance=instance, asset_selection=selection, **options)


def test_the_graph_has_an_asset_for_each_stage_and_a_check_for_each_control(new):
    graph = definitions(new, write_report).resolve_asset_graph()
    line = ["source_files", "basis_series", *(stage.name for stage in STAGES), "vintage", "baseline", "scenarios"]
    for upstream, asset in zip(line, [*line[1:], "report"], strict=True):
        assert dg.AssetKey(upstream) in graph.get(dg.AssetKey(asset)).parent_keys
    blocking = {key.name: graph.get_check_spec(key).blocking for key in graph.asset_check_keys}
    assert blocking == {check.name: check.blocking for check in CHECKS}


def test_assets_show_counts_years_a_preview_the_largest_revisions_and_a_link(ws):
    update(write(ws, {"sources/accounts.csv": accounts(15)}))
    shown = {name: materializations(ws, name)[-1].metadata for name in ("basis_series", "vintage", "scenarios")}
    basis, vintage, scenario = shown.values()
    assert (basis["series"].value, basis["figures"].value, basis["years"].value) == (2, 6, "2000-2002")
    assert rows(basis["preview"]) == [["C", "10", "11", "15"]]
    assert sorted(rows(basis["largest revisions"])) == [[name, "2002", "12", "15", "3", "25"] for name in "CG"]
    assert (vintage["vintage"].value, vintage["state"].value, vintage["series"].value) == (2, "current", 3)
    assert ["Y", "2002", "24", "30", "6", "25"] in rows(vintage["largest revisions"])
    assert rows(scenario["difference from the baseline"]) == [["Y", "2", "2"], ["C", "1", "1"]]
    assert scenario["report"].value == "/report/#scenarios/more"
    for name in ("source_files", *(stage.name for stage in STAGES), "baseline", "model_evidence", "report"):
        assert materializations(ws, name)[-1].metadata["report"].value.startswith("/report/")


def test_each_check_is_reported_also_after_one_has_failed(ws):
    write(ws, {"sources/accounts.csv": "period,C,G\n2000,10,10\n2001,14,11\n2002,12,12\n"})
    result = launch(ws, raise_on_error=False)
    found = {check.check_name: check for check in result.get_asset_check_evaluations()}
    assert set(found) == {check.name for check in CHECKS}
    assert not found["identities"].passed
    assert rows(found["identities"].metadata["what was found"])[0][:3] == ["Y", "2001", "3"]
    assert not result.asset_materializations_for_node("vintage")


def test_the_vintage_alone_builds_what_it_needs_and_cannot_get_round_the_checks(ws):
    write(ws, {"sources/accounts.csv": accounts(15)})
    assert launch(ws, "publish", ["vintage"]).success
    assert income(ws, year=2002) == 30
    write(ws, {"checks/more.frm": 'CHECK "small" Y < 25;'})
    with pytest.raises(FailureError, match="failed its checks"):
        launch(ws, "publish", ["vintage"])
    assert Store(ws).numbers() == [1, 2]


def test_a_chosen_partition_is_the_only_scenario_that_is_solved(ws):
    write(ws, {"scenarios/more.upd": "G * * + 3", "scenarios/less.upd": "G * * - 3"})
    assert launch(ws, "simulate", partition_key="less").success
    assert serials(ws) == {"baseline": 1, "less": 2, "more": 1}


def test_a_workspaces_own_dagster_yaml_moves_the_history_and_is_named_when_it_is_wrong(ws, tmp_path):
    write(ws, {"dagster.yaml": f"storage:\n  sqlite:\n    base_dir: {tmp_path / 'history'}\n"})
    update(write(ws, {"scenarios/more.upd": "G * * + 3"}))
    assert jobs(ws) == [("simulate", "SUCCESS"), ("write_report", "SUCCESS")]
    assert (tmp_path / "history").is_dir()
    with pytest.raises(InputError, match=r"^dagster\.yaml: .*storge"):
        update(write(ws, {"dagster.yaml": "storge: {}", "scenarios/more.upd": "G * * + 4"}))


def test_a_damaged_history_is_named_with_its_remedy(ws):
    (ws / "bank/dagster/history/runs.db").write_bytes(b"damaged" * 1000)
    with pytest.raises(InputError, match=r"^bank/dagster: .*delete this folder"):
        update(write(ws, {"scenarios/more.upd": "G * * + 3"}))
