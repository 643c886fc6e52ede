"""Fill a bank's years with data from one equation at a time: its left side, or a term on its right side."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from adambank.databank.bank import Bank, Floats, shifted
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.formula.nodes import Expression, Number, Series, map_children
from adambank.databank.formula.printer import format_expression
from adambank.databank.provenance import Input, Method, Status, Step
from adambank.model.calibration.inversion import isolate, solve_numerically
from adambank.model.definition.model import Model
from adambank.model.definition.relations import Relation

Mask = NDArray[np.bool_]
_HOLDS = 1e-11


def is_adjustment(term: str) -> bool:
    """A J-term is neutral at 0. Any other term is a factor, which is neutral at 1."""
    return term[0] in "Jj"


@dataclass
class Task:
    """An equation, and the terms to solve it for in their order of priority. With none, its left side is wanted."""

    relation: Relation
    terms: list[str]

    @cached_property
    def expression(self) -> Expression:
        return self.relation.adjusted if self.terms else self.relation.expression

    @cached_property
    def reads(self) -> tuple[Input, ...]:
        switches = [name.lower() for name in (self.relation.d, self.relation.z) if name and self.terms]
        return tuple(read for read in self.relation.step.inputs if read.shift or read.name.lower() not in switches)


class History:
    def __init__(self, model: Model, bank: Bank) -> None:
        self.draft = bank.edit()
        self.equations: dict[str, Relation] = {}  # of the series that were filled
        self.unsolved: dict[tuple[str, str], set[int]] = defaultdict(set)  # positions, by term and equation
        self._years: Mask = np.arange(len(bank.span)) <= bank.span.position(bank.last_data)
        self._automatic = {name.lower() for name in model.terms}
        self._absent = np.full(len(bank.span), np.nan)
        self._rows: dict[str, dict[int, Floats]] = defaultdict(dict)  # as equations read them, by name and shift

    def _figures(self, name: str) -> Floats:
        return self.draft[name] if name in self.draft else self._absent

    def _read(self, name: str, shift: int) -> Floats:
        rows = self._rows[name.lower()]
        if shift not in rows:
            row = shifted(self._figures(name), shift)
            rows[shift] = np.where(np.isnan(row), 0, row) if name.lower() in self._automatic else row
        return rows[shift]

    def is_missing(self, name: str, position: int) -> bool:
        return bool(np.isnan(self._figures(name)[position]))

    def _open(self, name: str) -> Mask:
        return self._years & np.isnan(self._figures(name))

    def lacks(self, task: Task) -> bool:
        return any(self._open(name).any() for name in task.terms or [task.relation.name])

    def lacking(self, task: Task) -> list[str]:
        """The series, other than its terms, for which the equation has no figure in the last period with data."""
        last, own = np.flatnonzero(self._years)[-1], {term.lower() for term in task.terms}
        reads = (read for read in (Input(task.relation.name), *task.reads) if read.name.lower() not in own)
        return [read.name for read in reads if np.isnan(self._read(*read)[last])]

    def is_empty(self, name: str) -> bool:
        return bool(self._open(name)[self._years].all())

    def _known(self, reads: list[Input]) -> Mask:
        if not reads:
            return self._years
        known: Mask = self._years & ~np.isnan([self._read(*read) for read in reads]).any(axis=0)
        return known

    def advance(self, task: Task) -> list[str]:
        """Fill what can be filled by now. Gives the series that gained a figure."""
        with np.errstate(all="ignore"):
            return self._calibrate(task) if task.terms else self._complete(task)

    def _complete(self, task: Task) -> list[str]:
        relation = task.relation
        wanted = self._open(relation.name)
        if not wanted.any() or not (wanted := wanted & self._known(list(task.reads))).any():
            return []
        values = np.broadcast_to(evaluate(task.expression, self._read), wanted.shape)
        step = self._step(Method.EQUATION, relation.step.text, relation, task.reads, task.expression)
        return self._put(relation.name, wanted & np.isfinite(values), values, relation, step)

    def _calibrate(self, task: Task) -> list[str]:
        own = {term.lower() for term in task.terms}
        ready = self._known([Input(task.relation.name), *(r for r in task.reads if r.name.lower() not in own)])
        lags = [read for read in task.reads if read.name.lower() in own and read.shift < 0]
        gained = []
        for now in np.diag(ready)[ready] if lags else [ready]:  # a term that is read lagged goes period by period
            for number, term in enumerate(task.terms):
                if (wanted := now & self._open(term)).any():
                    for other in (*lags, *map(Input, task.terms[number + 1 :])):
                        gained += self._neutralise(task.relation, other, wanted)
                    gained += self._solve(task, term, wanted)
        return gained

    def _neutralise(self, relation: Relation, read: Input, wanted: Mask) -> list[str]:
        """One equation fixes one figure. Its other terms, and the start of a term that it reads lagged, are neutral."""
        value = 0 if is_adjustment(read.name) else 1
        text = f"set to {value}, since the equation for {relation.name} fixes only one term in a period"
        step = Step(Method.CALIBRATION, text, relation.equation.place, (), str(value))
        at = shifted(wanted, -read.shift, False) & self._open(read.name)
        firmest = Status.ASSUMED if value else Status.DERIVED
        return self._put(read.name, at, np.full(len(at), value), relation, step, firmest)

    def _solve(self, task: Task, term: str, wanted: Mask) -> list[str]:
        relation, unknown = task.relation, (term.lower(), 0)
        reads = [Input(relation.name), *(read for read in task.reads if (read.name.lower(), read.shift) != unknown)]
        wanted, actual = wanted & self._known(reads), self._read(relation.name, 0)
        if not wanted.any():
            return []

        def error(guess: Floats) -> Floats:
            fitted = evaluate(task.expression, lambda *read: guess if _key(*read) == unknown else self._read(*read))
            return np.where(wanted, (fitted - actual) / np.maximum(1, np.abs(actual)), 0)

        text, gained = f"what makes this equation hold: {relation.step.text}", []
        formula = relation.reversal if term == relation.j else isolate(task.expression, term, Series(relation.name))
        if formula is not None:
            values = evaluate(formula, self._read)
            found = wanted & np.isfinite(values)
            if term != relation.j:
                found &= np.abs(error(values)) <= _HOLDS
            step = self._step(Method.CALIBRATION, text, relation, tuple(reads), formula)
            gained, wanted = self._put(term, found, values, relation, step), wanted & ~found
        if wanted.any():  # also where the term has no effect, and the equation holds as it is
            values = solve_numerically(error, np.full(len(wanted), 0.0 if is_adjustment(term) else 1.0))
            found = wanted & (np.abs(error(values)) <= _HOLDS)
            step = self._step(Method.CALIBRATION, text, relation, tuple(reads), None)
            gained += self._put(term, found, values, relation, step)
            self.unsolved[term, relation.name].update(np.flatnonzero(wanted & ~found).tolist())
        return gained

    def _step(
        self, method: Method, text: str, relation: Relation, reads: tuple[Input, ...], formula: Expression | None
    ) -> Step:
        """J, D and Z terms that the bank does not hold are written as 0."""

        def zeroed(node: Expression) -> Expression:
            absent = isinstance(node, Series) and node.name not in self.draft
            return Number(0.0) if absent else map_children(node, zeroed)

        held = tuple(dict.fromkeys(read for read in reads if read.name in self.draft))
        if formula is not None and len(held) < len(reads):
            formula = zeroed(formula)
        return Step(method, text, relation.equation.place, held, format_expression(formula) if formula else None)

    def _put(
        self, name: str, at: Mask, values: Floats, relation: Relation, step: Step, firmest: Status = Status.DERIVED
    ) -> list[str]:
        """The status is no firmer than that of the least firm input, as for a formula."""
        if not at.any():
            return []
        rows = [shifted(self.draft.statuses(read.name), read.shift, Status.MISSING) for read in step.inputs]
        status = np.max([np.full(len(at), firmest, np.uint8), *rows], axis=0)[at]
        status[status == Status.BALANCED] = Status.PRELIMINARY
        self.draft.put(name, at, values[at], status, step)
        self._rows.pop(name.lower(), None)
        self.equations.setdefault(name, relation)
        return [name]


def _key(name: str, shift: int) -> tuple[str, int]:
    return name.lower(), shift
