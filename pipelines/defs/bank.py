"""The assets from the basis series to the vintage."""

import dagster as dg

from adambank.databank import basis
from adambank.databank.bank import Bank
from adambank.databank.errors import FailureError
from adambank.pipelines.defs import metadata
from adambank.pipelines.defs.checks import FINISHED_BANK, run_checks
from adambank.pipelines.defs.resources import Shared
from adambank.pipelines.routine.stages import STAGES, Stage
from adambank.validation.controls import CHECKS, failure_message


@dg.asset(deps=["source_files"], group_name="sources", description="The series that are read straight from a source.")
def basis_series(update: Shared) -> dg.Output[Bank]:
    update.progress("Forming the basis series")
    bank = basis.basis_series(update.begin_build())
    return dg.Output(bank, metadata=metadata.of_stage(update, Bank.blank(bank.span), bank))


def _stage_asset(stage: Stage, upstream: str) -> dg.AssetsDefinition:
    @dg.asset(
        name=stage.name, group_name=stage.group, description=stage.description, ins={"bank": dg.AssetIn(upstream)}
    )
    def step(update: Shared, bank: Bank) -> dg.Output[Bank]:
        update.progress(f"Step {STAGES.index(stage) + 1} of {len(STAGES)}: {stage.name.replace('_', ' ')}")
        result = stage.run(update.workspace, bank)
        return dg.Output(result, metadata=metadata.of_stage(update, bank, result))

    return step


@dg.asset(
    group_name="publication",
    description="The checked bank as an immutable DuckDB file. It becomes current at once, or when it is approved.",
    kinds={"duckdb"},
    ins={"bank": dg.AssetIn(FINISHED_BANK)},
)
def vintage(update: Shared, bank: Bank) -> dg.MaterializeResult[None]:
    results = run_checks(update, bank, list(CHECKS))  # also when the UI has left them out of the run
    if message := failure_message(results):
        raise FailureError(message)
    previous = update.previous
    published = update.publish(bank, results)
    update.progress(f"Vintage {published.id} is {'held' if published.holds else published.state}")
    return dg.MaterializeResult(
        metadata=metadata.of_vintage(update, published, bank, previous),
        data_version=dg.DataVersion(published.fingerprint),
    )


_UPSTREAM = ("basis_series", *(stage.name for stage in STAGES[:-1]))
BANK_ASSETS = [basis_series, *map(_stage_asset, STAGES, _UPSTREAM), vintage]
