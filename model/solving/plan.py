"""Turn a model into tasks for the machine code: ordered for one regime, or stacked over all periods."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from adambank.databank.errors import InputError
from adambank.databank.formula.nodes import Binary, Call, Expression, Number, Series
from adambank.model.definition.model import Model
from adambank.model.definition.ordering import Block, blocks_of, unlagged_reads
from adambank.model.definition.tags import TaggedRelation
from adambank.model.solving.machine_code.native import LEFT, ROW, UNKNOWN, Code, Integers, Recursion, offsets_of
from adambank.model.solving.machine_code.shapes import Flat, flatten
from adambank.model.solving.schedule import Mask, Regime, Schedule


class Feedback(NamedTuple):
    """The cells of the unknowns and of their equations' left sides.

    The two are the same for an `ordinary` equation, but not for a goal or an implicit equation.
    """

    unknowns: Integers
    lefts: Integers
    ordinary: Mask
    is_normalised: bool  # all are ordinary


@dataclass(frozen=True, eq=False)
class Part:
    """Tasks, of which the last `unknowns` must be solved together, with their expressions and the table's width."""

    tasks: Integers
    unknowns: int
    flats: Sequence[Flat]
    width: int

    @cached_property
    def recursion(self) -> Recursion:
        return Recursion(self.tasks)

    @cached_property
    def feedback(self) -> Feedback:
        own = self.tasks[len(self.tasks) - self.unknowns :]
        ordinary = own[:, UNKNOWN] == own[:, LEFT]
        return Feedback(own[:, UNKNOWN].copy(), own[:, LEFT].copy(), ordinary, bool(ordinary.all()))

    @cached_property
    def links(self) -> tuple[Integers, Integers]:
        """Where the Jacobian can differ from 0: the task that reads, and the task whose unknown it reads."""
        count, unknowns = len(self.tasks), self.tasks[:, UNKNOWN]
        readers = np.repeat(np.arange(count), [len(flat.columns) for flat in self.flats])
        cells, order = self.tasks[readers, ROW] + offsets_of(self.flats, self.width), np.argsort(unknowns)
        read = order[np.searchsorted(unknowns[order], cells).clip(max=count - 1)]
        return np.divmod(np.unique((readers * count + read)[unknowns[read] == cells]), count)


class Afterwards(NamedTuple):
    """`codes` is kept because the tasks point into it."""

    each_period: Recursion
    at_the_end: Recursion
    codes: tuple[Code, ...]


def code_of(model: Model) -> Code:
    """Task i is that of variable i: the relations, and then the T and Y equations."""
    return model.remember("code", lambda: Code(model.flats, range(len(model.flats)), len(model.names)))


def _extra_code(model: Model, assignments: Sequence[tuple[str, Expression]]) -> Code:
    flats = [flatten(expression, model.columns) for _, expression in assignments]
    return Code(flats, [model.column(name) for name, _ in assignments], len(model.names))


def parts_of(model: Model, regime: Regime) -> list[Part]:
    """The work of one period, in order."""
    return model.remember(regime, lambda: _parts(model, regime))


def _parts(model: Model, regime: Regime) -> list[Part]:
    code = code_of(model)
    tasks = code.tasks.copy()
    tasks[list(model.implicit), LEFT] = list(model.implicit.values())
    tasks[sorted(regime.goals), UNKNOWN] = sorted(regime.means)
    orders = [(block.recursive + block.feedback, len(block.feedback)) for block in _blocks(model, regime)]
    flats, width = model.flats, len(model.names)
    return [Part(tasks[order], unknowns, [flats[number] for number in order], width) for order, unknowns in orders]


def _blocks(model: Model, regime: Regime) -> list[Block]:
    """A goal's equation stands in for a means, so whatever reads a means waits for the goals."""
    held = regime.exogenised | regime.goals
    reads = {number: own - held for number, own in unlagged_reads(model).items() if number not in regime.exogenised}
    unread = set(regime.means)
    for number, own in reads.items() if regime.goals else ():
        flat = model.flats[number]
        means = regime.means & {column for column, shift in zip(flat.columns, flat.shifts, strict=True) if not shift}
        unread -= means
        if means or number in regime.goals:
            own |= regime.goals
    if unread:
        raise InputError(
            f"{model.names[min(unread)]} cannot be an instrument (means): no equation reads it without a lag"
        )
    return blocks_of(reads)


def tasks_afterwards(model: Model, always: frozenset[int], switched: frozenset[int]) -> Afterwards:
    """What follows each period, and what follows the whole simulation.

    The first is the T and Y equations, and then the J and Z terms that reproduce the period. The second is
    ModelFlow's add-factors. A term can only change for the relations in `always`, and for the `switched` where their
    D is not 0.
    """

    def resets() -> Afterwards:
        early: list[tuple[str, Expression]] = []
        late: list[tuple[str, Expression]] = []
        for number in sorted(always | switched):
            relation = model.relations[number]
            if relation.j and not model.solves(relation.j) and (number in always or relation.resets_when_switched):
                value = relation.reversal
                if relation.d and number not in always:
                    value = Call("recode", (Binary("==", Series(relation.d), Number(0.0)), Series(relation.j), value))
                (late if isinstance(relation, TaggedRelation) else early).append((relation.j, value))
        early += [(r.reset_z, Series(r.name)) for r in model.relations if r.reset_z and not model.solves(r.reset_z)]
        codes = _extra_code(model, early), _extra_code(model, late)
        tasks = np.concatenate([code_of(model).tasks[len(model.relations) :], codes[0].tasks])
        return Afterwards(Recursion(tasks), Recursion(codes[1].tasks), codes)

    return model.remember(("resets", always, switched), resets)


def stacked(schedule: Schedule) -> Part:
    """All periods as one system, seen from the first. Variables that are read ahead join the unknowns."""
    model, width = schedule.model, len(schedule.model.names)
    periods: list[Iterable[Part]] = [parts_of(model, regime) for regime in schedule.regimes]
    if schedule.options.terminal == "constant":
        repeats = [(model.names[column], Series(model.names[column], -1)) for column in schedule.leads]
        code = model.remember(("terminal", *schedule.leads), lambda: _extra_code(model, repeats))
        periods += [[Part(code.tasks, len(repeats), code.flats, width)]] * (len(schedule.span) - schedule.rows.stop)
    pieces, unknown = [], []
    flats: list[Flat] = []
    for position, parts in enumerate(periods):
        for part in parts:
            tasks = part.tasks.copy()
            feedback = np.arange(len(tasks)) >= len(tasks) - part.unknowns
            unknown.append(feedback | np.isin(tasks[:, UNKNOWN], schedule.leads))
            tasks[:, [ROW, LEFT, UNKNOWN]] += position * width
            pieces.append(tasks)
            flats.extend(part.flats)
    is_unknown = np.concatenate(unknown)
    order = np.argsort(is_unknown, kind="stable")
    return Part(np.concatenate(pieces)[order], int(is_unknown.sum()), [flats[task] for task in order], width)
