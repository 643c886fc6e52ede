"""The assets that follow a vintage once it is current: each model's baseline, and the scenarios."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, groupby
from typing import Any

import dagster as dg

from adambank.databank.errors import AdambankError
from adambank.databank.workspace import Workspace
from adambank.model.definition.named import MAIN, every_model, model_names
from adambank.model.scenarios.folders import BASELINE, MECHANICAL, judgement_files, unread_judgement
from adambank.pipelines.defs import metadata
from adambank.pipelines.defs.bank import vintage
from adambank.pipelines.defs.resources import Shared
from adambank.pipelines.hosting.workers import simulate_in_parallel
from adambank.pipelines.routine.outcome import runs_failed
from adambank.pipelines.routine.runs import Runs
from adambank.pipelines.routine.state import Update

SCENARIOS = dg.DynamicPartitionsDefinition(name="scenarios")
SCENARIOS_KEY = dg.AssetKey("scenarios")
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
    update.warnings += [note for view in every_model(runs.workspace) for note in unread_judgement(view)]
    if judgement_files(runs.workspace) and BASELINE not in runs.planned:
        update.warnings.append("judgement/ is not applied, since the bank ends with its data; set a horizon")
    own = runs.baselines_of(MAIN)
    solved = list(_simulate(update, runs, _wanted(context, runs, own)))
    whole = [name for name in own if name not in runs.failures() and name != MECHANICAL]
    if own and not whole:
        # The steps behind this one will not run. What rests on this baseline only records that it has failed.
        for name in _wanted(context, runs, [name for name in runs.planned if name not in own]):
            if runs.simulate(name) is not None:
                update.simulated.append(name)
        raise _failure(runs.failures())
    shown = metadata.of_run(update, runs, whole[0]) if whole else {}
    yield dg.MaterializeResult(metadata={**shown, "simulated now": ", ".join(solved) or "nothing"})


def baseline_key(model: str) -> dg.AssetKey:
    return baseline.key if model == MAIN else dg.AssetKey([model, BASELINE])


def model_asset(model: str, before: str | None) -> dg.AssetsDefinition:
    """A named model's baseline. If it fails, `scenarios` says so, once it has solved those of the other models."""
    read = "the current vintage" if before is None else f"the baseline of {before}"

    @dg.asset(
        key=baseline_key(model),
        deps=[vintage if before is None else baseline_key(before)],
        group_name="simulations",
        description=f"The model {model}, solved on {read}.",
    )
    def named_baseline(context: dg.AssetExecutionContext, update: Shared) -> dg.MaterializeResult[None]:
        runs = update.current_runs()
        if runs is None or not (own := runs.baselines_of(model)):
            return dg.MaterializeResult(metadata={"simulated now": "nothing"})
        solved = list(_simulate(update, runs, _wanted(context, runs, own)))
        failure = runs.failures().get(own[0])
        shown = {"failed": failure} if failure else metadata.of_run(update, runs, own[0])
        return dg.MaterializeResult(metadata={**shown, "simulated now": ", ".join(solved) or "nothing"})

    return named_baseline


def scenarios_asset(models: Iterable[str]) -> dg.AssetsDefinition:
    warnings.filterwarnings("ignore", "Parameter `backfill_policy`", dg.BetaWarning)

    @dg.asset(
        key=SCENARIOS_KEY,
        deps=[baseline, *map(baseline_key, models)],
        group_name="simulations",
        description="A partition for each scenario of each model. It is solved again when it or its baseline changes.",
        partitions_def=SCENARIOS,
        backfill_policy=dg.BackfillPolicy.single_run(),
        output_required=False,
    )
    def scenarios(context: dg.AssetExecutionContext, update: Shared) -> Iterator[Any]:
        yield from _scenarios(context, update)

    return scenarios


def _scenarios(context: dg.AssetExecutionContext, update: Update) -> Iterator[Any]:
    """One step reports its partitions as they are solved: those that are due need not be a range."""
    runs = update.current_runs()
    if runs is None:
        return
    list_scenarios(context.instance, runs.scenarios)
    # A baseline is untried here only when the UI has left its asset out of the run.
    list(_simulate(update, runs, [name for name in runs.untried() if name in runs.baselines]))
    is_chosen = context.has_partition_key or context.has_partition_key_range
    names = [name for name in runs.scenarios if not is_chosen or name in context.partition_keys]
    wanted = _wanted(context, runs, names)
    solved = _model_by_model(context.instance, update, runs, wanted)
    # A backfill waits to hear of each partition that it has chosen, also of one that is up to date.
    for name in chain(solved, [name for name in names if is_chosen and name not in wanted]):
        yield dg.AssetMaterialization("scenarios", partition=name, metadata=metadata.of_run(update, runs, name))
    failures = {name: message for name, message in runs.failures().items() if name in (*wanted, *runs.baselines)}
    for name in wanted:
        if name in failures:
            yield dg.AssetObservation("scenarios", partition=name, metadata={"failed": failures[name]})
    if failures:
        raise _failure(failures)


def _model_by_model(instance: dg.DagsterInstance, update: Update, runs: Runs, names: list[str]) -> Iterator[str]:
    """An after-model's workers start when the runs that they read are stored."""
    execution = update.workspace.settings.execution
    for _, group in groupby(names, lambda name: runs.planned[name].model):
        own = list(group)
        if execution.dask_scheduler or min(execution.workers, len(own)) > 1:
            yield from simulate_in_parallel(instance, update, runs, own)
        else:
            yield from _simulate(update, runs, own)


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
    models = [MAIN]
    with suppress(AdambankError):  # the graph has today's models, which an older vintage need not have
        models += model_names(Workspace(runs.store.root))
    due = [model for model in models if any(name in runs.baselines_of(model) for name in names)]
    return [*map(baseline_key, due), SCENARIOS_KEY]
