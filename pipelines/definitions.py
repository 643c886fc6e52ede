"""Everything that Dagster knows of a workspace: assets, checks, jobs, the schedule, sensors and resources."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import dagster as dg

from adambank.databank.errors import AdambankError
from adambank.databank.settings.operation import ScheduleSettings
from adambank.databank.workspace import Workspace
from adambank.model.definition.named import every_model, model_before, name_of
from adambank.pipelines.defs.bank import BANK_ASSETS
from adambank.pipelines.defs.checks import checks
from adambank.pipelines.defs.report import model_evidence, report_asset
from adambank.pipelines.defs.resources import banks_in_memory, update_resource
from adambank.pipelines.defs.schedules import Job, check_cron, update_schedule
from adambank.pipelines.defs.sensors import sensors
from adambank.pipelines.defs.simulations import baseline, model_asset, scenarios_asset
from adambank.pipelines.defs.sources import source_assets
from adambank.pipelines.routine.state import ReportWriter

WORKSPACE_VARIABLE = "ADAMBANK_WORKSPACE"


@dataclass(frozen=True)
class Outline:
    """What the definitions take from a workspace. When it changes, they must be loaded again."""

    schedule: ScheduleSettings
    sources: Mapping[str, bool]  # whether each states what it must deliver
    models: Mapping[str, str | None]  # the named models, and the one that each reads


def outline_of(root: Path) -> Outline:
    workspace = Workspace(root)
    check_cron(workspace)
    sources = {name: source.expect is not None for name, source in workspace.settings.sources.items()}
    models = {
        name_of(view): None if (before := model_before(view)) is None else name_of(before)
        for view in every_model(workspace)[1:]
    }
    return Outline(workspace.settings.schedule, sources, models)


def definitions(root: Path, write_report: ReportWriter, update: dg.ResourceDefinition | None = None) -> dg.Definitions:
    """`update` takes the place of the resource that locks the store."""
    try:
        outline = outline_of(root)
    except AdambankError:  # the definitions must load all the same, so that a run can say what is wrong
        outline = Outline(ScheduleSettings(), {}, {})
    report, settings = report_asset(write_report), outline.schedule
    bank = [*source_assets(outline.sources), *BANK_ASSETS]
    runs = [baseline, *(model_asset(*model) for model in outline.models.items()), scenarios_asset(outline.models)]

    def job(name: str, description: str, *assets: dg.AssetsDefinition) -> Job:
        return dg.define_asset_job(name, list(assets), description=description)

    whole = job("update", "From the sources to the baseline and the scenarios.", *bank, *runs)
    publish = job("publish", "From the sources to the vintage. A sensor then starts its runs.", *bank)
    simulate = job("simulate", "The current vintage's baseline and scenarios.", *runs)
    reporting = job("write_report", "The report, after the runs.", model_evidence, report)
    return dg.Definitions(
        assets=[*bank, *runs, model_evidence, report],
        asset_checks=[checks],
        jobs=[whole, publish, simulate, reporting],
        schedules=[update_schedule(root, settings, whole)],
        sensors=sensors(root, settings, whole, simulate, reporting),
        resources={"update": update or update_resource(root), "io_manager": banks_in_memory},
        executor=dg.in_process_executor,
    )
