"""Solve scenarios side by side: a job with a step for each worker, on Dagster's multiprocess or Dask executor."""

from pathlib import Path

import dagster as dg

from adambank.databank.errors import InputError
from adambank.databank.settings.operation import ExecutionSettings
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.hosting.instance import first_error
from adambank.pipelines.routine.runs import Runs, digest, runs_of
from adambank.pipelines.routine.state import Update


def simulate_in_parallel(instance: dg.DagsterInstance, update: Update, runs: Runs, names: list[str]) -> list[str]:
    """Gives the names of those that were solved. The workers store their runs and their failures themselves."""
    settings = update.workspace.settings.execution
    workers = min(settings.workers, len(names))
    where = f"{workers} processes" if settings.dask_scheduler is None else f"Dask at {settings.dask_scheduler}"
    update.progress(f"Simulating {len(names)} scenario{'s' * (len(names) > 1)} in {where}")
    executor = _executor_config(update.workspace, settings)
    for name in names:
        runs.forget_failure(name)
    job = dg.build_reconstructable_job(
        __name__,
        "scenario_job",
        reconstructable_kwargs={
            "root": str(update.workspace.root),
            "vintage": runs.vintage,
            "shares": [names[worker::workers] for worker in range(workers)],
            "dask": settings.dask_scheduler is not None,
        },
    )
    result = dg.execute_job(job, instance, run_config={"execution": {"config": executor}})
    for name in runs.untried():
        if name in names:
            runs.record_failure(name, f"its worker stopped: {first_error(instance, result.run_id)}")
    solved = [name for name in names if name not in runs.failures()]
    update.simulated += solved
    return solved


def _executor_config(workspace: Workspace, settings: ExecutionSettings) -> dict[str, object]:
    if settings.dask_scheduler is None:
        return {"max_concurrent": settings.workers}
    try:
        import dagster_dask  # noqa: F401
    except ImportError:
        message = 'this needs the extra `dask`: pip install ".[dask]" in adambank\'s folder'
        raise InputError(message, workspace.place("execution", "dask_scheduler")) from None
    return {"cluster": {"existing": {"address": settings.dask_scheduler}}}


def scenario_job(root: str, vintage: int, shares: list[list[str]], dask: bool) -> dg.JobDefinition:
    """A share of the scenarios to a step, since each step must load and compile the model before it solves any."""
    executor = dg.multiprocess_executor
    if dask:
        import dagster_dask

        executor = dagster_dask.dask_executor

    # Dask takes steps of one name for one task, so the name differs between the workspaces that share a cluster.
    @dg.job(name=f"parallel_scenarios_{digest([root, vintage, shares])[:8]}", executor_def=executor)
    def job() -> None:
        for number, names in enumerate(shares, 1):
            _share(f"worker_{number}", Path(root), vintage, names)()

    return job


def _share(step: str, root: Path, vintage: int, names: list[str]) -> dg.OpDefinition:
    @dg.op(name=step, description=", ".join(names), out=dg.Out(dg.Nothing))
    def simulate() -> None:
        with runs_of(Store(root), vintage) as runs:
            for name in names:
                runs.simulate(name)

    return simulate
