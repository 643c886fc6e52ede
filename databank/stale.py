"""After a step has replaced figures, what the formulas made from the old ones must be made again."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from adambank.databank.bank import NO_STEP, Bank
from adambank.databank.provenance import Method, Status


def forget_derived(bank: Bank, replaced: Collection[str], keep: Collection[str] = ()) -> Bank:
    """Blank what formulas have made from the `replaced` series, directly or not. Those in `keep` stay."""
    if not replaced:
        return bank
    readers = defaultdict(list)
    for number, step in enumerate(bank.steps):
        if step.method in (Method.FORMULA, Method.ASSUMPTION):
            for name, _ in step.inputs:
                readers[name.lower()].append(number)
    open_to_change = np.ones((len(bank), 1), bool)
    open_to_change[[bank.row(name) for name in keep]] = False
    stale, changed = np.zeros(bank.values.shape, bool), list(replaced)
    while steps := [number for name in changed for number in readers.pop(name.lower(), ())]:
        found = np.isin(bank.made_by, steps) & open_to_change
        stale |= found
        changed = [bank.names[row] for row in np.flatnonzero(found.any(axis=1))]
    values, status, made_by = bank.values.copy(), bank.status.copy(), bank.made_by.copy()
    values[stale], status[stale], made_by[stale] = np.nan, Status.MISSING, NO_STEP
    return replace(bank, values=values, status=status, made_by=made_by)
