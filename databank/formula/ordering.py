"""Order the formulas of derived series by what they read, and refuse overlaps and cycles."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from adambank.databank.errors import InputError
from adambank.databank.formula.nodes import Expression
from adambank.databank.formula.statements import Equation
from adambank.databank.graphs import loops_in_turn
from adambank.databank.periods import Span
from adambank.databank.provenance import Status, Step


@dataclass(frozen=True, slots=True, eq=False)
class Formula:
    """An equation made ready for one bank: lowered, and with its window as positions in the bank's span.

    A `sampled` one has a tool that depends on where there are figures, so it is written out only when its turn comes.
    """

    equation: Equation
    expression: Expression
    window: range
    step: Step
    firmest: Status = Status.DERIVED
    sampled: bool = False

    @property
    def name(self) -> str:
        return self.equation.name


# A formula, and the positions to compute it for in one go.
Task = tuple[Formula, range]


def in_order(formulas: Iterable[Formula], span: Span) -> list[Task]:
    """Whole windows where that is possible. Series that read their own lags or leads go period by period."""
    by_series: dict[str, list[Formula]] = defaultdict(list)
    for formula in formulas:
        _refuse_overlap(formula, by_series[formula.name.lower()], span)
        by_series[formula.name.lower()].append(formula)
    reads = {name: _reads(own, by_series) for name, own in by_series.items()}
    tasks: list[Task] = []
    for group in _groups(reads):
        own = [formula for name in group for formula in by_series[name]]
        circular = len(group) > 1 or group[0] in reads[group[0]]
        tasks += _in_circle(own, span) if circular else [(formula, formula.window) for formula in own]
    return tasks


def _in_circle(formulas: Sequence[Formula], span: Span) -> list[Task]:
    """`x = interpolate(x)` reads what the series' other formulas give, and they may go on from its result."""
    plain = _by_observation([formula for formula in formulas if not formula.sampled], span)
    sampled = [formula for formula in formulas if formula.sampled]
    if sampled and (others := [one.name for one in formulas if one.name.lower() != sampled[0].name.lower()]):
        message = (
            f"{sampled[0].name} uses a function that reads all periods at once, "
            f"so it and {others[0]} cannot be made from each other"
        )
        raise InputError(message, sampled[0].equation.place)
    return plain + [task for formula in sampled for task in ((formula, formula.window), *plain)]


def _reads(formulas: Sequence[Formula], derived: Container[str]) -> list[str]:
    names = dict.fromkeys(read.name.lower() for formula in formulas for read in formula.step.inputs)
    return [name for name in names if name in derived]


def _refuse_overlap(formula: Formula, earlier: Sequence[Formula], span: Span) -> None:
    for other in earlier:
        first = max(formula.window.start, other.window.start)
        if first < min(formula.window.stop, other.window.stop):
            message = f"{formula.name} already has a formula for {span[first]}, at {other.equation.place}"
            raise InputError(message, formula.equation.place)


def _groups(reads: dict[str, list[str]]) -> Iterator[list[str]]:
    """The sets of series that read one another, each after all that it reads."""
    names, number = list(reads), {name: index for index, name in enumerate(reads)}
    for group in loops_in_turn({number[name]: {number[read] for read in own} for name, own in reads.items()}):
        yield [names[index] for index in sorted(group)]


def _by_observation(formulas: Sequence[Formula], span: Span) -> list[Task]:
    makers = {(formula.name.lower(), at): formula for formula in formulas for at in formula.window}
    graph = {
        (name, at): [key for read in formula.step.inputs if (key := (read.name.lower(), at + read.shift)) in makers]
        for (name, at), formula in makers.items()
    }
    try:
        return [(makers[name, at], range(at, at + 1)) for name, at in TopologicalSorter(graph).static_order()]
    except CycleError as error:
        cycle = error.args[1][::-1]
        path = " reads ".join(f"{makers[key].name} {span[key[1]]} ({makers[key].equation.place})" for key in cycle[:-1])
        first = makers[cycle[0]]
        raise InputError(f"the formulas form a cycle: {path} reads {first.name}", first.equation.place) from None
