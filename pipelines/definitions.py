"""Everything that Dagster knows of a workspace: assets, checks, jobs, the schedule, sensors and resources."""

from pathlib import Path

import dagster as dg

from adambank.databank.errors import AdambankError
from adambank.databank.settings.operation import ScheduleSettings
from adambank.databank.workspace import Workspace
from adambank.pipelines.defs.bank import BANK_ASSETS
from adambank.pipelines.defs.checks import checks
from adambank.pipelines.defs.report import model_evidence, report_asset
from adambank.pipelines.defs.resources import banks_in_memory, update_resource
from adambank.pipelines.defs.schedules import Job, check_cron, scheduled_update
from adambank.pipelines.defs.sensors import sensors
from adambank.pipelines.defs.simulations import baseline, scenarios
from adambank.pipelines.routine.state import ReportWriter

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
