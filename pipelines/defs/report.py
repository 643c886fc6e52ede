"""The assets that end an update. They have a job of their own, so that a run that fails does not hold them back."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from adambank.databank.errors import AdambankError
from adambank.databank.store.records import BASELINE
from adambank.model.evidence.evidence_file import evidence_path
from adambank.pipelines.defs import metadata
from adambank.pipelines.defs.bank import vintage
from adambank.pipelines.defs.resources import Shared
from adambank.pipelines.defs.simulations import SCENARIOS_KEY, baseline
from adambank.pipelines.routine.state import ReportWriter


@dg.asset(
    deps=[baseline],
    group_name="report",
    description="What [estimation] asks for. The back-test is made again only for a new model, history or setting.",
)
def model_evidence(update: Shared) -> dg.MaterializeResult[None]:
    runs, path = update.current_runs(), None
    if runs and runs.workspace.settings.estimation.has_evidence and BASELINE in runs.fresh():
        from adambank.model.evidence.gathering import is_gathered, write_evidence  # LLVM is slow to import

        root, number = update.workspace.root, str(runs.vintage)
        try:
            if not is_gathered(root, runs.workspace, number):
                update.progress("Gathering the evidence on the model")
                write_evidence(root, runs.workspace, number, runs.bank, runs.solved(BASELINE))
            path = evidence_path(root, number)
        except AdambankError as error:
            update.warnings.append(f"the report has no evidence on the model: {error}")
    return dg.MaterializeResult(metadata=metadata.of_evidence(path))


def report_asset(write_report: ReportWriter) -> dg.AssetsDefinition:
    @dg.asset(
        deps=[vintage, SCENARIOS_KEY, model_evidence],
        group_name="report",
        description="The HTML report on the current vintage and its runs.",
        output_required=False,
    )
    def report(update: Shared) -> Iterator[Any]:
        if runs := update.current_runs():
            update.progress("Writing the report")
            yield dg.MaterializeResult(metadata=metadata.of_report(runs, update.write_report(write_report)))

    return report
