"""What the first page shows: the series that [report] chooses, or good defaults, and the count by status."""

from collections import Counter
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank
from adambank.databank.errors import did_you_mean
from adambank.databank.iotable.layout import layouts
from adambank.databank.provenance import Method, Status
from adambank.databank.workspace import Workspace
from adambank.report.figures import Data

_KEY_SERIES = 8


def chosen_series(workspace: Workspace, bank: Bank, with_lineage: Callable[[], Bank]) -> tuple[Data, list[str]]:
    """The lists of series, and a fault for each name that is unknown.

    An unknown name is no error, since an earlier vintage may lack a series that today's settings name.
    The bank's lineage is slow to load, and is read only if no key series is chosen.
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
    keys = {"keySeries": key_series or _most_read(with_lineage()), "keySeriesChosen": bool(key_series)}
    return keys | {"supply": supply, "use": use}, faults


def status_counts(bank: Bank) -> Data:
    """The series of each status in the last final period, the last with data and the last of all; and all figures."""

    def counted(statuses: NDArray[np.uint8]) -> list[int]:
        return [int(count) for count in np.bincount(statuses.ravel(), minlength=len(Status))]

    periods = dict.fromkeys((bank.last_final, bank.last_data, bank.span.last))
    series = [(str(period), counted(bank.status[:, bank.span.position(period)])) for period in periods]
    return {"series": series, "figures": counted(bank.status)}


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
