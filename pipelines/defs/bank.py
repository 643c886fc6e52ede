"""The assets from the source files to the vintage."""

from collections.abc import Callable
from itertools import count

import dagster as dg

from adambank.databank import basis
from adambank.databank.bank import Bank
from adambank.databank.errors import FailureError
from adambank.databank.iotable.publications.editions import read_editions, table_sources
from adambank.pipelines.defs import metadata
from adambank.pipelines.defs.checks import FINISHED_BANK, run_checks
from adambank.pipelines.defs.schedules import check_cron
from adambank.pipelines.routine.stages import STAGES, Stage
from adambank.pipelines.routine.state import Update
from adambank.validation.controls import CHECKS, failure_message

Shared = dg.ResourceParam[Update]


@dg.asset(group_name="sources", description="The files in sources/, with StatBank's newest tables among them.")
def source_files(update: Shared) -> dg.MaterializeResult[None]:
    workspace, years = update.begin_build(), []
    check_cron(workspace)
    for source in table_sources(workspace):
        years += [edition.year for edition in read_editions(workspace, source, _counting(update, source))]
    return dg.MaterializeResult(metadata=metadata.of_sources(update, years))


def _counting(update: Update, source: str) -> Callable[[str], None]:
    """Tells of the first file and of each tenth."""
    numbers = count(1)
    total = len(update.workspace.source_files(update.workspace.settings.sources[source].files or ""))

    def tell(name: str) -> None:
        number = next(numbers)
        if number == 1 or number % 10 == 0:
            update.progress(f"Reading {name}" + (f" ({number} of {total})" if total > 1 else ""))

    return tell


@dg.asset(deps=[source_files], group_name="sources", description="The series that are read straight from a source.")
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
    update.progress(f"Vintage {published.id} is {published.state}")
    return dg.MaterializeResult(
        metadata=metadata.of_vintage(update, published, bank, previous),
        data_version=dg.DataVersion(published.fingerprint),
    )


_UPSTREAM = ("basis_series", *(stage.name for stage in STAGES[:-1]))
BANK_ASSETS = [source_files, basis_series, *map(_stage_asset, STAGES, _UPSTREAM), vintage]
