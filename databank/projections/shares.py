"""Keep a column of coefficients adding up, when some of them are projected by rules of their own."""

import numpy as np

from adambank.databank.bank import Bank, Draft
from adambank.databank.errors import InputError, Place, listing
from adambank.databank.projections.plan import Plan
from adambank.databank.projections.rules import Kind
from adambank.databank.provenance import Input, Method, Status, Step


def keep_sum(bank: Bank, draft: Draft, plan: Plan, names: list[str], place: Place) -> None:
    """`names` keep the sum that they had in the last year of data. Those on `last` or `mean` give way."""
    last = bank.span.position(bank.last_data)
    values = np.array([draft[name] for name in names])
    yielding = np.zeros(values.shape, bool)
    for row, name in enumerate(names):
        for rule, positions in plan.stretches[name]:
            yielding[row, positions.start : positions.stop] = rule.kind in (Kind.LAST, Kind.MEAN)
    gaps = values[:, last].sum() - values.sum(axis=0)
    for at in range(last + 1, len(bank.span)):
        if not abs(gaps[at]) > 1e-13 * np.abs(values[:, at]).sum():
            continue
        pool = values[yielding[:, at], at].sum()
        factor = 1 + gaps[at] / pool if pool else -1.0
        if factor < -1e-12:
            held = [name for name, gives in zip(names, yielding[:, at], strict=True) if not gives]
            message = f"in {bank.span[at]} the rules for {listing(held)} take their column to "
            message += f"{values[:, at].sum() - pool:.10g} alone, so it cannot add up to {values[:, last].sum():.10g}"
            raise InputError(message, place)
        scaled = {names[row]: values[row, at] for row in np.flatnonzero(yielding[:, at] & (values[:, at] != 0))}
        reads = [Input(name) for name, gives in zip(names, yielding[:, at], strict=True) if not gives]
        reads += [Input(name, last - at) for name in names]
        reads += [read for name in names for read in _start(plan, bank, name, at)]
        text = f"its rule's value, scaled by {factor:.6g} so that the column adds up"
        step = Step(Method.PROJECTION, text, place, tuple(dict.fromkeys(reads)))
        for name, value in scaled.items():
            draft.put(name, at, value * max(factor, 0.0), Status.PROJECTED, step)


def _start(plan: Plan, bank: Bank, name: str, at: int) -> list[Input]:
    """The figures from which the rule in force at a position set out."""
    for rule, positions in plan.stretches[name]:
        if at in positions and rule.kind in (Kind.LAST, Kind.MEAN):
            count = int(rule.numbers[0]) * bank.span.frequency if rule.numbers else 1
            return [Input(name, own - at) for own in range(max(positions.start - count, 0), positions.start)]
    return []
