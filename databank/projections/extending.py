"""Apply one rule to one series."""

import math
from collections.abc import Mapping

import numpy as np

from adambank.databank.bank import Draft, Floats
from adambank.databank.errors import InputError, did_you_mean
from adambank.databank.periods import Period
from adambank.databank.projections.plan import Stretch, UnprojectedError
from adambank.databank.projections.rules import Kind, Rule
from adambank.databank.provenance import Input, Method, Status, Step
from adambank.databank.taxes.changes import Change


def extend(draft: Draft, name: str, stretch: Stretch, changes: Mapping[Period, Change]) -> None:
    """A legislated change is added in its period, and the rule goes on from the new level."""
    rule, positions = stretch
    if rule.kind.gives_levels:
        _put_levels(draft, name, stretch)
        return
    values, lag = draft[name].copy(), int(draft.span.frequency) if rule.kind == Kind.SEASON else 1
    for at in range(positions.start - lag, positions.start):
        if at < 0 or math.isnan(values[at]):
            before = draft.span.first + at
            message = f"{name} has no figure in {before} for the rule `{rule.kind}` to start from"
            raise UnprojectedError(message, rule.place, [name])
    factors, usual = _growth(draft, name, stretch)
    special: dict[int, Step] = {}
    for at, factor in zip(positions, factors.tolist(), strict=True):
        value = values.item(at - lag) * factor
        if rule.kind == Kind.MEAN and at == positions.start:
            value, special[at] = _mean(name, rule, values[:at], draft.span.frequency)
        if changes and (change := changes.get(draft.span[at])):
            if lag > 1:
                raise InputError(
                    f"{name} repeats last year's figures by its rule ({rule.place}), "
                    "so a legislated change cannot be added",
                    change.place,
                )
            value, special[at] = value + change.amount, _with_change(special.get(at, usual), change)
        if not math.isfinite(value):
            raise InputError(f"{name} becomes too large to compute in {draft.span[at]}", rule.place)
        values[at] = value
    draft.put(
        name, slice(positions.start, positions.stop), values[positions.start : positions.stop], Status.PROJECTED, usual
    )
    for at, step in special.items():
        draft.put(name, at, values[at], Status.PROJECTED, step)


def _step(rule: Rule, text: str, expression: str, *reads: Input) -> Step:
    return Step(Method.PROJECTION, text, rule.place, reads, expression)


def _put_levels(draft: Draft, name: str, stretch: Stretch) -> None:
    rule, positions = stretch
    if rule.kind != Kind.PATH or rule.window.first is None:
        value = rule.numbers[0] if rule.numbers else 0.0
        step = _step(rule, f"the constant {value:.12g}" if value else "zero", repr(value))
        draft.put(name, slice(positions.start, positions.stop), value, Status.PROJECTED, step)
        return
    for at in positions:
        value = rule.numbers[draft.span[at].start(rule.window.first.frequency).ordinal - rule.window.first.ordinal]
        draft.put(name, at, value, Status.PROJECTED, _step(rule, f"{value:.12g}, from a given path", repr(value)))


def _growth(draft: Draft, name: str, stretch: Stretch) -> tuple[Floats, Step]:
    """Each period's figure over the one before, or over that of a year before for a season."""
    rule, positions = stretch
    before = Input(name, -1)
    if rule.kind == Kind.GROWTH:
        factor = (1 + rule.numbers[0] / 100) ** (1 / draft.span.frequency)
        text = f"growth of {rule.numbers[0]:g} per cent a year"
        return np.full(len(positions), factor), _step(rule, text, f"{name}[-1]*{factor!r}", before)
    if rule.kind == Kind.SEASON:
        year = -int(draft.span.frequency)
        return np.ones(len(positions)), _step(rule, "the value a year before", f"{name}[{year}]", Input(name, year))
    if rule.kind != Kind.FOLLOW:
        return np.ones(len(positions)), _step(rule, "the last value", f"{name}[-1]", before)
    if rule.leader not in draft:
        raise InputError(f"{rule.leader} is not defined{did_you_mean(rule.leader, draft.names)}", rule.place)
    leader, guide = draft.info(rule.leader).name, draft[rule.leader][positions.start - 1 : positions.stop]
    unusable = np.isnan(guide)
    unusable[:-1] |= guide[:-1] == 0
    for at in np.flatnonzero(unusable)[:1]:
        period = draft.span[positions.start - 1 + at]
        fault = f"is 0 in {period}" if guide[at] == 0 else f"has no figure in {period}; give it a rule by name"
        raise InputError(f"{name} cannot follow {leader}, which {fault}", rule.place)
    expression, reads = f"{name}[-1]*{leader}/{leader}[-1]", (before, Input(leader), Input(leader, -1))
    return guide[1:] / guide[:-1], _step(rule, f"the growth of {leader}", expression, *reads)


def _mean(name: str, rule: Rule, history: Floats, periods_a_year: int) -> tuple[float, Step]:
    """A series that is shorter than the rule asks for gives the mean of what it has."""
    recent = history[::-1][: int(rule.numbers[0]) * periods_a_year]
    lags = (np.flatnonzero(~np.isnan(recent)) + 1).tolist()
    expression = f"({' + '.join(f'{name}[-{lag}]' for lag in lags)})/{len(lags)}"
    text = f"the mean of the last {len(lags)} {'years' if periods_a_year == 1 else 'periods'}"
    return float(np.nanmean(recent)), _step(rule, text, expression, *(Input(name, -lag) for lag in lags))


def _with_change(step: Step, change: Change) -> Step:
    text = f"{step.text}, and a legislated change of {change.amount:+g}"
    expression = f"{step.expression} {'-' if change.amount < 0 else '+'} {abs(change.amount)!r}"
    return Step(Method.PROJECTION, text, change.place, step.inputs, expression)
