"""Notes on the lines of a scenario that do not do all that they seem to say."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.periods import Period, Span
from adambank.model.scenarios.scenario_file import Scenario
from adambank.model.scenarios.updates import READS_BEFORE, Update, names_of
from adambank.model.solving.schedule import Schedule

_NOISE = 1e-5  # a bank that another solver wrote agrees with the baseline to about this share


def idle_lines(scenario: Scenario, schedule: Schedule, bank: Bank) -> Iterator[str]:
    """`schedule` is that of the scenario's run."""
    window = schedule.window
    for update in scenario.updates:
        yield from (f"{update.place}: {note}" for note in _idle_parts(update, schedule, bank))
    for directive in scenario.directives:
        if outside := [period for period in directive.bounds.within(window) if period not in window]:
            yield f"{directive.bounds.place}: this line has no effect in {_spans(outside)}, {_outside(window)}"


def _idle_parts(update: Update, schedule: Schedule, bank: Bank) -> Iterator[str]:
    model, window, span = schedule.model, schedule.window, update.bounds.within(schedule.window)
    columns = [model.column(name) for name in names_of(update, bank, model.program.sets) if name in model]
    if not columns:
        yield f"this update has no effect on the solution, since the model does not read {update.name}"
        return
    inside, outside = [period for period in span if period in window], [p for p in span if p not in window]
    solved = [period for period in inside if schedule.solved[schedule.span.position(period), columns].all()]
    # The earlier periods of such a line carry into its later ones.
    carries = update.keeps_growth or (update.operator in READS_BEFORE and len(solved) < len(inside))
    if solved and not schedule.options.static and not (carries and solved[-1] < inside[-1]):
        where = "on the solution" if len(solved) == len(span) else f"in {_spans(solved)}"
        reason = f"{update.name} is solved for; exogenise it, or update its J-term"
        yield f"this update has no effect {where}, since {reason}"
    unread = [
        period
        for period in outside
        if not (period in schedule.span and schedule.needed[schedule.span.position(period), columns].any())
        and not (carries and period < window.first)
    ]
    if len(unread) == len(span):
        yield f"this update has no effect on the solution, since the simulation of {window} does not read {span}"
    elif unread:
        yield f"this update has no effect in {_spans(unread)}, {_outside(window)}"
    elif not inside:
        yield f"this update lies {_outside(window)}, so it acts only as a lag or a lead, or by its $"


def off_baseline(scenario: Scenario, schedule: Schedule, start: Bank, baseline: Bank) -> Iterator[str]:
    """In the data, and in a bank file, an update of an endogenous series starts from the bank's own figure."""
    model, window = schedule.model, schedule.window
    for update in scenario.updates:
        span = update.bounds.within(window)
        if update.operator in ("=", "l", *READS_BEFORE) or span.last < window.first or span.first > window.last:
            continue
        names = [name for name in names_of(update, start, model.program.sets) if model.solves(name)]
        periods = Span(max(span.first, window.first), min(span.last, window.last))
        own, solved = (bank.select(names).over(periods).values for bank in (start, baseline))
        if (np.abs(own - solved) > _NOISE * np.maximum(1, np.abs(solved))).any():
            yield (
                f"{update.place}: this update starts from the bank's {update.name}, which differs from the baseline's. "
                "If the bank holds an old forecast, put it in a workspace and set last_data_year"
            )


def _outside(window: Span) -> str:
    return f"outside the simulated periods, {window}"


def _spans(periods: list[Period]) -> str:
    stretches = (list(group) for _, group in groupby(enumerate(periods), lambda pair: pair[1].ordinal - pair[0]))
    return " and ".join(str(Span(stretch[0][1], stretch[-1][1])) for stretch in stretches)
