"""The assets that follow a vintage once it is current: the baseline and the scenarios."""

import warnings
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

import dagster as dg

from adambank.model.scenarios.folders import BASELINE, MECHANICAL, judgement_files, unread_judgement
from adambank.pipelines.defs import metadata
from adambank.pipelines.defs.bank import vintage
from adambank.pipelines.defs.resources import Shared
from adambank.pipelines.hosting.workers import simulate_in_parallel
from adambank.pipelines.routine.outcome import runs_failed
from adambank.pipelines.routine.runs import Runs
from adambank.pipelines.routine.state import Update

warnings.filterwarnings("ignore", "Parameter `backfill_policy`", dg.BetaWarning)

SCENARIOS = dg.DynamicPartitionsDefinition(name="scenarios")
# On a run that is to leave alone what has failed before.
ONCE_TAG = ".dagster/adambank_once"


def list_scenarios(instance: dg.DagsterInstance, names: list[str]) -> None:
    """Make the partitions those of today's scenario files."""
    listed = instance.get_dynamic_partitions("scenarios")
    if new := [name for name in names if name not in listed]:
        instance.add_dynamic_partitions("scenarios", new)
    for name in set(listed) - set(names):
        instance.delete_dynamic_partition("scenarios", name)


@dg.asset(
    deps=[vintage],
    group_name="simulations",
    description="The model solved on the current vintage: with and without judgement, and over each scenario's window.",
    output_required=False,
)
def baseline(context: dg.AssetExecutionContext, update: Shared) -> Iterator[Any]:
    runs = update.current_runs()
    if runs is None or not runs.planned:
        return
    update.warnings += unread_judgement(runs.workspace)
    if judgement_files(runs.workspace) and BASELINE not in runs.planned:
        update.warnings.append("judgement/ is not applied, since the bank ends with its data; set a horizon")
    solved = list(_simulate(update, runs, _wanted(context, runs, runs.baselines)))
    whole = [name for name in runs.baselines if name not in runs.failures() and name != MECHANICAL]
    if runs.baselines and not whole:
        for name in _wanted(context, runs, runs.scenarios):
            runs.simulate(name)  # which only records that its baseline has failed
        raise _failure(runs.failures())
    shown = metadata.of_run(update, runs, whole[0]) if whole else {}
    yield dg.MaterializeResult(metadata={**shown, "simulated now": ", ".join(solved) or "nothing"})


@dg.asset(
    deps=[baseline],
    group_name="simulations",
    description="A partition for each file in scenarios/. It is solved again when it or its baseline changes.",
    partitions_def=SCENARIOS,
    backfill_policy=dg.BackfillPolicy.single_run(),
    output_required=False,
)
def scenarios(context: dg.AssetExecutionContext, update: Shared) -> Iterator[Any]:
    """One step reports its partitions as they are solved: those that are due need not be a range."""
    runs = update.current_runs()
    if runs is None:
        return
    list_scenarios(context.instance, runs.scenarios)
    # A baseline is untried here only when the UI has left its asset out of the run.
    list(_simulate(update, runs, [name for name in runs.untried() if name in runs.baselines]))
    is_chosen = context.has_partition_key or context.has_partition_key_range
    names = [name for name in runs.scenarios if not is_chosen or name in context.partition_keys]
    wanted, execution = _wanted(context, runs, names), update.workspace.settings.execution
    if wanted and (execution.dask_scheduler or min(execution.workers, len(wanted)) > 1):
        solved: Iterable[str] = simulate_in_parallel(context.instance, update, runs, wanted)
    else:
        solved = _simulate(update, runs, wanted)
    # A backfill waits to hear of each partition that it has chosen, also of one that is up to date.
    for name in chain(solved, [name for name in names if is_chosen and name not in wanted]):
        yield dg.AssetMaterialization("scenarios", partition=name, metadata=metadata.of_run(update, runs, name))
    failures = {name: message for name, message in runs.failures().items() if name in (*wanted, *runs.baselines)}
    for name in wanted:
        if name in failures:
            yield dg.AssetObservation("scenarios", partition=name, metadata={"failed": failures[name]})
    if failures:
        raise _failure(failures)


def _wanted(context: dg.AssetExecutionContext, runs: Runs, names: list[str]) -> list[str]:
    due = runs.untried() if ONCE_TAG in context.run.tags else runs.due()
    return [name for name in names if name in due]


def _simulate(update: Update, runs: Runs, names: list[str]) -> Iterator[str]:
    for number, name in enumerate(names, 1):
        update.progress(f"Simulating {name}" + (f" ({number} of {len(names)})" if len(names) > 1 else ""))
        if (run := runs.simulate(name)) is not None:
            update.simulated.append(name)
            update.warnings += [note for note in run.notes if note not in runs.bank.notes]
            yield name


def _failure(failures: dict[str, str]) -> dg.Failure:
    return dg.Failure(runs_failed(failures), allow_retries=False)


def assets_for(runs: Runs, names: list[str]) -> list[dg.AssetKey]:
    """The part of the job `simulate` that makes these runs."""
    needs_baseline = any(name in runs.baselines for name in names)
    return [baseline.key, scenarios.key] if needs_baseline else [scenarios.key]
