from dagster import DagsterRunStatus

from adambank.pipelines.hosting.instance import opened_instance
from adambank.pruning import prune
from tests.pipelines.tiny import income, jobs


def test_prune_removes_old_history_but_the_last_run_of_each_job_and_one_that_waits(ws):
    with opened_instance(ws) as instance:
        first = instance.get_runs(ascending=True)[0]
        instance.add_run(first._replace(run_id="00000000-0000-4000-8000-000000000001", status=DagsterRunStatus.STARTED))
        instance.add_run(first._replace(run_id="00000000-0000-4000-8000-000000000002"))

    def pruned(**options):
        return [one.name for one in prune(ws, **options) if one.kind == "Dagster history"]

    assert (pruned(remove=True), pruned(days=0), len(jobs(ws))) == ([], ["1 run of its jobs"], 4)
    assert pruned(days=0, remove=True) == ["1 run of its jobs"]
    assert jobs(ws) == [("write_report", "SUCCESS"), ("update", "STARTED"), ("update", "SUCCESS")]
    assert not list(ws.glob(f"bank/dagster/history/runs/{first.run_id}*")) and income(ws, year=2002) == 24
