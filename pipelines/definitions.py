"""Everything that Dagster knows of a workspace: assets, checks, jobs, the schedule, sensors and resources."""

from pathlib import Path

import dagster as dg

from databank.errors import AdambankError
from databank.settings.operation import ScheduleSettings
from databank.workspace import Workspace
from pipelines.assets import BANK_ASSETS
from pipelines.checks import checks
from pipelines.reporting import model_evidence, report_asset
from pipelines.resources import banks_in_memory, update_resource
from pipelines.schedules import Job, check_cron, scheduled_update
from pipelines.sensors import sensors
from pipelines.simulations import baseline, scenarios
from pipelines.update import ReportWriter

WORKSPACE_VARIABLE = "ADAMBANK_WORKSPACE"


def definitions(root: Path, write_report: ReportWriter, update: dg.ResourceDefinition | None = None) -> dg.Definitions:
    """The graph is the same for every workspace. `update` takes the place of the resource that locks the store."""
    report, settings = report_asset(write_report), _schedule_settings(root)

    def job(name: str, description: str, *assets: dg.AssetsDefinition) -> Job:
        return dg.define_asset_job(name, list(assets), description=description)

    whole = job("update", "From the sources to the baseline and the scenarios.", *BANK_ASSETS, baseline, scenarios)
    publish = job("publish", "From the sources to the vintage. A sensor then starts its runs.", *BANK_ASSETS)
    simulate = job("simulate", "The current vintage's baseline and scenarios.", baseline, scenarios)
    reporting = job("write_report", "The report, after the runs.", model_evidence, report)
    return dg.Definitions(
        assets=[*BANK_ASSETS, baseline, scenarios, model_evidence, report],
        asset_checks=[checks],
        jobs=[whole, publish, simulate, reporting],
        schedules=[scheduled_update(settings, whole)],
        sensors=sensors(root, settings, whole, simulate, reporting),
        resources={"update": update or update_resource(root), "io_manager": banks_in_memory},
        executor=dg.in_process_executor,
    )


def _schedule_settings(root: Path) -> ScheduleSettings:
    """The definitions must load while the settings are wrong, so that a run can say what is wrong with them."""
    try:
        workspace = Workspace(root)
        check_cron(workspace)
        return workspace.settings.schedule
    except AdambankError:
        return ScheduleSettings()
