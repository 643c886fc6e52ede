"""The asset checks on the finished bank. They share a step, so that all that is wrong is reported at once."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from adambank.databank.bank import Bank
from adambank.databank.findings import CheckResult
from adambank.pipelines.defs.metadata import check_metadata
from adambank.pipelines.routine.stages import STAGES
from adambank.pipelines.routine.state import Update
from adambank.pipelines.routine.trial import subject_of
from adambank.validation.controls import CHECKS, Check

FINISHED_BANK = STAGES[-1].name


def run_checks(update: Update, bank: Bank, checks: list[Check]) -> list[CheckResult]:
    """No check is run twice in an update."""
    if missing := [check for check in checks if check.name not in update.checks]:
        update.progress(f"Checking {len(bank):,} series")
        subject = subject_of(update.workspace, bank)
        update.checks |= {check.name: check.run(subject) for check in missing}
    return [update.checks[check.name] for check in checks]


@dg.multi_asset_check(
    specs=[
        dg.AssetCheckSpec(check.name, asset=FINISHED_BANK, description=check.description, blocking=check.blocking)
        for check in CHECKS
    ],
    ins={"bank": dg.AssetIn(FINISHED_BANK)},
    can_subset=True,
)
def checks(context: dg.AssetCheckExecutionContext, update: dg.ResourceParam[Update], bank: Bank) -> Iterator[Any]:
    selected = {key.name for key in context.selected_asset_check_keys}
    for result in run_checks(update, bank, [check for check in CHECKS if check.name in selected]):
        yield check_result(result)


def check_result(result: CheckResult) -> dg.AssetCheckResult:
    return dg.AssetCheckResult(
        check_name=result.name,
        passed=result.passed,
        severity=dg.AssetCheckSeverity.ERROR if result.blocking else dg.AssetCheckSeverity.WARN,
        description=result.findings[0].message if result.findings else result.description,
        metadata=check_metadata(result),
    )
