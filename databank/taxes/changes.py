"""Legislated changes in rates. The tax correction and the projections both read them."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formats.records import read_records
from adambank.databank.periods import Period
from adambank.databank.workspace import Workspace

CHANGES_FILE = "projections/tax_changes.csv"


class Change(NamedTuple):
    """What is added to a rate, from one period on."""

    amount: float
    place: Place


# By the series' name in lower case, and then by period.
Changes = Mapping[str, Mapping[Period, Change]]


def read_changes(workspace: Workspace, bank: Bank, known: list[str]) -> Changes:
    """`known` has the series that may be named. Several changes to a rate in one period add up."""
    path = next((path for path in workspace.files("projections") if workspace.name(path).lower() == CHANGES_FILE), None)
    if path is None:
        return {}
    changes: dict[str, dict[Period, Change]] = {}
    names = {name.lower() for name in known}
    for record in read_records(workspace.read_text(path), workspace.name(path), ("series", "period", "change")):
        name, period, amount = record["series"], Period.match(record["period"]), record.number("change")
        if name.lower() not in names:
            raise InputError(f"{name or 'the series'} is not defined{did_you_mean(name, known)}", record.place)
        if period is None or period.frequency > bank.span.frequency:
            raise InputError(f"{record['period']!r} is not a period of this {bank.span.frequency} bank", record.place)
        if not math.isfinite(amount):
            raise InputError(f"the change in {name} in {period} is not given", record.place)
        own, period = changes.setdefault(name.lower(), {}), period.start(bank.span.frequency)
        own[period] = Change(amount + (own[period].amount if period in own else 0.0), record.place)
    return changes
