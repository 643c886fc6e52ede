"""A path that a file holds by a D switch is settled as an exogenised one is: its J-term takes it over."""

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import Place
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Method, Status, Step
from adambank.model.definition.model import Model

Cells = list[tuple[Period, int]]  # periods, and the model's columns


def switched_on(model: Model, before: Bank, after: Bank, window: Span) -> Cells:
    """The series whose D a file has set from 0 to 1."""
    before, after = before.over(window), after.over(window)
    cells: Cells = []
    for column, relation in enumerate(model.relations):
        if relation.d and not model.solves(relation.d):
            was_off = np.nan_to_num(before[relation.d]) == 0 if relation.d in before else True
            cells += [(window[at], column) for at in np.flatnonzero((after[relation.d] == 1) & was_off).tolist()]
    return cells


def switched_off(model: Model, bank: Bank, cells: Cells, place: Place) -> Bank:
    """Z counts as simulated from here on, so that it follows the solution and is no path of the bank's own."""
    if not cells:
        return bank
    draft = bank.edit()
    off = Step(Method.UPDATE, "set back to 0, since the J-term carries the path that this file has set", place)
    held = Step(Method.UPDATE, "the path that this file has set", place)
    for period, column in cells:
        relation, at = model.relations[column], bank.span.position(period)
        assert relation.d and relation.z
        draft.put(relation.d, at, 0.0, Status.ASSUMED, off)
        draft.put(relation.z, at, bank[relation.z][at], Status.SIMULATED, held)
    return draft.freeze()
