"""Named models in the asset graph, in an update and in the report."""

import dagster as dg
import pytest

import adambank
from adambank.pipelines.definitions import definitions
from adambank.pipelines.routine.outcome import RunsFailedError
from tests.adambank.report.chromium import CHROMIUM, Reader, chromium
from tests.model.scenarios.three_models import FILES


def test_each_model_stands_behind_what_it_reads(make_workspace):
    graph = definitions(make_workspace(FILES).root, lambda root: root).resolve_asset_graph()

    def parents(key):
        return {parent.to_user_string() for parent in graph.get(dg.AssetKey.from_user_string(key)).parent_keys}

    assert (parents("keen/baseline"), parents("jobs/baseline")) == ({"vintage"}, {"baseline"})
    assert parents("scenarios") == {"baseline", "keen/baseline", "jobs/baseline"}


def test_a_model_that_fails_holds_back_no_other_and_the_report_shows_them_all(make_workspace):
    root = make_workspace(FILES | {"models/keen/consumption.frm": "FRML _S c = y + 1;"}).root
    with pytest.raises(RunsFailedError) as failed:
        adambank.Workspace(root).update()
    outcome = failed.value.outcome
    assert sorted(outcome.failures) == ["keen/baseline", "keen/more"]
    assert sorted(outcome.runs) == ["baseline", "jobs/baseline", "jobs/both", "jobs/more", "more"]
    if CHROMIUM is None:
        pytest.skip("the rest needs Chromium on the PATH")
    with chromium() as browser:
        reader = Reader(browser)
        assert reader.open(outcome.report, "models/jobs").texts("h1") == ["Employment"]
        assert reader.rows()["q"][-2:] == ["50.000", "50.000"]
        assert reader.click("More (jobs)").rows()["q"] == ["2.50", "2.50"]
        assert reader.open(outcome.report, "models/keen").texts(".fault")[0].startswith("There is no baseline")
        assert reader.mishaps == []
