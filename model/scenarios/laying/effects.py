"""Notes on the lines of a scenario that do not do all that they seem to say."""

import shlex
from collections.abc import Iterator

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.lineage.drawing import number
from adambank.databank.periods import Period, Span, in_stretches
from adambank.model.scenarios.scenario_file import Scenario
from adambank.model.scenarios.updates import READS_BEFORE, Update, names_of
from adambank.model.solving.options import Options
from adambank.model.solving.schedule import Schedule, columns_of

_NOISE = 1e-5  # a bank that another solver wrote agrees with the baseline to about this share


def idle_lines(scenario: Scenario, schedule: Schedule, bank: Bank) -> Iterator[str]:
    """`schedule` is that of the scenario's run."""
    window = schedule.window
    for update in scenario.updates:
        yield from (f"{update.place}: {note}" for note in _idle_parts(update, schedule, bank))
    for directive in scenario.directives:
        if outside := [period for period in directive.bounds.within(window) if period not in window]:
            yield f"{directive.bounds.place}: this line has no effect in {in_stretches(outside)}, {_outside(window)}"


def _idle_parts(update: Update, schedule: Schedule, bank: Bank) -> Iterator[str]:
    model, window, span = schedule.model, schedule.window, update.bounds.within(schedule.window)
    columns = [model.column(name) for name in names_of(update, bank, model.program.sets) if name in model]
    if not columns:
        yield f"this shock has no effect on the solution, since the model does not read {update.name}"
        return
    inside, outside = [period for period in span if period in window], [p for p in span if p not in window]
    solved = [period for period in inside if schedule.solved[schedule.span.position(period), columns].all()]
    # The earlier periods of such a line carry into its later ones.
    carries = update.keeps_growth or (update.operator in READS_BEFORE and len(solved) < len(inside))
    if solved and not schedule.options.static and not (carries and solved[-1] < inside[-1]):
        where = "on the solution" if len(solved) == len(span) else f"in {in_stretches(solved)}"
        advice = _advice(update, columns, Span(solved[0], solved[-1]), schedule)
        yield f"this shock has no effect {where}, since {update.name} is solved for{advice}"
    if len(columns) == 1:
        yield from _idle_term(model.names[columns[0]], inside, schedule, bank)
    unread = [
        period
        for period in outside
        if not (period in schedule.span and schedule.needed[schedule.span.position(period), columns].any())
        and not (carries and period < window.first)
    ]
    if len(unread) == len(span):
        yield f"this shock has no effect on the solution, since the simulation of {window} does not read {span}"
    elif unread:
        yield f"this shock has no effect in {in_stretches(unread)}, {_outside(window)}"
    elif not inside:
        acts = "it acts only as a lag or a lead, or through the growth that $ keeps"
        yield f"this shock lies {_outside(window)}, so {acts}"


def _advice(update: Update, columns: list[int], span: Span, schedule: Schedule) -> str:
    """How to give the shock an effect: by options if it came from the command line, and otherwise by lines."""
    model = schedule.model
    if max(columns) >= len(model.relations):  # an instrument, or the variable of a T or Y equation
        return ""

    def written(keyword: str, name: str) -> str:
        words = name if span == schedule.window else f"{name} {span.first} {span.last}"
        return f"`--{keyword} {shlex.quote(words)}`" if update.place.line is None else f"the line `{keyword} {words}`"

    relations = [model.relations[column] for column in columns]
    if any(relation.is_identity for relation in relations):
        return (
            f" by an identity. To give it this path, add {written('goal', update.name)} "
            f"and {written('means', 'NAME')}, where NAME is the exogenous series that is to move"
        )
    term = relations[0].j if len(relations) == 1 else None
    instead = f", or shock its add-factor {term} instead" if term and not model.solves(term) else ""
    return f". To give it this path, add {written('exogenise', update.name)}{instead}"


def _idle_term(name: str, periods: list[Period], schedule: Schedule, bank: Bank) -> Iterator[str]:
    """A Z counts only while its D is on, and a J-term only while its equation decides."""
    for column, relation in enumerate(schedule.model.relations):
        if name.lower() not in (str(relation.j).lower(), str(relation.z).lower()):
            continue
        is_z, switch = name.lower() == str(relation.z).lower(), relation.d
        regimes = dict(zip(schedule.window, schedule.regimes, strict=True))
        if switch and schedule.model.solves(switch):
            return
        if idle := [period for period in periods if column in regimes[period].exogenised]:
            yield f"this shock has no effect in {in_stretches(idle)}, since {relation.name} is exogenised"
        elif switch and (idle := [period for period in periods if bank.value(switch, period) == int(not is_z)]):
            yield f"this shock has no effect in {in_stretches(idle)}, since {switch} is {int(not is_z)}"


def off_baseline(scenario: Scenario, schedule: Schedule, start: Bank, baseline: Bank) -> Iterator[str]:
    """In the data, and in a bank file, an endogenous series is updated from the bank's own figure, or held at it."""
    model, window = schedule.model, schedule.window

    def differs(names: list[str], span: Span) -> bool:
        if span.last < window.first or span.first > window.last:
            return False
        periods = Span(max(span.first, window.first), min(span.last, window.last))
        own, solved = (bank.select(names).over(periods).values for bank in (start, baseline))
        return bool((np.abs(own - solved) > _NOISE * np.maximum(1, np.abs(solved))).any())

    updated: set[str] = set()
    for update in scenario.updates:
        names = [name for name in names_of(update, start, model.program.sets) if model.solves(name)]
        updated.update(name.lower() for name in names)
        if update.operator not in ("=", "l", *READS_BEFORE) and differs(names, update.bounds.within(window)):
            yield (
                f"{update.place}: this shock starts from the bank's {update.name}, which differs from the baseline's. "
                "If the bank holds an old forecast, put it in a workspace and set last_data_year"
            )
    own = scenario.options(Options(), window)
    for held in own.goals + own.exogenised:
        names = [model.names[column] for column in columns_of(model, held, True)]
        if differs([name for name in names if name.lower() not in updated], held.span or window):
            yield (
                f"{held.place}: {held.name} is held at the bank's figures, which differ from the baseline's, "
                "so the multipliers include that difference"
            )


def broken_identities(scenario: Scenario, schedule: Schedule, run: Bank) -> Iterator[str]:
    """An exogenised identity no longer ties its series to their parts, so the run's accounts may not add up."""
    model, window = schedule.model, schedule.window
    periods = run.span.positions(window.first, window.last)
    for held in scenario.options(Options(), window).exogenised:
        for column in columns_of(model, held, True):
            relation = model.relations[column]
            if not relation.is_identity:
                continue
            own = run[relation.name][periods]
            summed = np.broadcast_to(evaluate(relation.expression, run.read), len(run.span))[periods]
            if len(misses := np.flatnonzero(np.abs(own - summed) > _NOISE * np.abs(own))):
                name, at = relation.name, int(misses[0])
                yield (
                    f"{held.place}: {name} is exogenised, so its identity no longer holds: in {window[at]} {name} is "
                    f"{number(own[at])}, but the identity gives {number(summed[at])}. "
                    f"To keep the identity, make {name} a goal and name a means"
                )


def _outside(window: Span) -> str:
    return f"outside the simulated periods, {window}"
