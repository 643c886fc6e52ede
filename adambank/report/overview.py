"""What the first page shows: the series that [report] chooses, or good defaults, and the count by status."""

from collections import Counter

import numpy as np

from adambank.report.figures import Data
from databank.bank import Bank
from databank.errors import did_you_mean
from databank.iotable.layout import layouts
from databank.provenance import Method, Status
from databank.workspace import Workspace

_KEY_SERIES = 8


def chosen_series(workspace: Workspace, bank: Bank) -> tuple[Data, list[str]]:
    """The lists of series, and a fault for each name that is unknown.

    An unknown name is no error, since an earlier vintage may lack a series that today's settings name.
    """
    settings = workspace.settings.report
    given = {"key_series": settings.key_series, "supply": settings.supply, "use": settings.use}
    faults = [
        f"{workspace.place('report', key)}: report.{key}: {name} is not defined{did_you_mean(name, bank.names)}"
        for key, names in given.items()
        for name in names
        if name not in bank
    ]
    key_series, supply, use = ([bank.info(name).name for name in names if name in bank] for names in given.values())
    if not settings.supply and not settings.use:
        supply, use = _table_totals(workspace, bank)
    return {"keySeries": key_series or _most_read(bank), "supply": supply, "use": use}, faults


def status_counts(bank: Bank) -> list[Data]:
    """A series counts once: under its least firm figure in the years with data or, if it has none there, later."""
    in_data = bank.status[:, bank.span.positions(last=bank.last_data)].max(axis=1, initial=Status.MISSING)
    of_series = np.where(in_data == Status.MISSING, bank.status.max(axis=1), in_data)
    series, figures = (np.bincount(each.ravel(), minlength=len(Status)).tolist() for each in (of_series, bank.status))
    figures[Status.MISSING] = 0
    return [{"status": str(status), "series": series[status], "figures": figures[status]} for status in Status]


def _table_totals(workspace: Workspace, bank: Bank) -> tuple[list[str], list[str]]:
    for layout in layouts(workspace):
        rows, columns = (
            [name for name in totals.values() if name in bank] for totals in (layout.row_totals, layout.column_totals)
        )
        if rows and columns:
            return rows, columns
    return [], []


def _most_read(bank: Bank) -> list[str]:
    """The series that most formulas and equations read. With a model, its own results go first."""
    steps = (step for step in bank.steps if step.method in (Method.FORMULA, Method.EQUATION))
    readers = Counter(name.lower() for step in steps for name in {name for name, _ in step.inputs})
    solved = dict(zip(bank.names, (bank.status == Status.SIMULATED).any(axis=1).tolist(), strict=True))
    return sorted(bank.names, key=lambda name: (not solved[name], -readers[name.lower()]))[:_KEY_SERIES]
