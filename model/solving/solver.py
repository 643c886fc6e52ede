"""Solve a model over a window, period by period, on a table of plain figures."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import FailureError, InputError
from adambank.databank.periods import Period, Span
from adambank.model.definition.model import Model
from adambank.model.solving.failures import missing_inputs, not_solved
from adambank.model.solving.machine_code.native import Recursion
from adambank.model.solving.methods import solve_system
from adambank.model.solving.options import Options
from adambank.model.solving.plan import Part, parts_of, stacked, tasks_afterwards
from adambank.model.solving.schedule import Regime, schedule_of
from adambank.model.solving.starts import fill_start
from adambank.model.solving.system import System

_Afterwards = dict[Regime, list[Recursion]]  # as `tasks_afterwards` gives them


def rows_in(bank: Bank, model: Model) -> NDArray[np.intp]:
    """The bank's row for each variable of the model, or -1. The answers for a bank and for its run are kept."""
    latest: list[tuple[object, NDArray[np.intp]]] = model.remember("rows", list)
    for series, rows in latest:
        if series is bank.series:
            return rows
    rows = np.array([bank.row(name) if name in bank else -1 for name in model.names], np.intp)
    latest[:] = [*latest[-1:], (bank.series, rows)]
    return rows


class Solver:
    """Reads the bank once, and can then solve many times with other exogenous paths. One thread may use it."""

    def __init__(self, model: Model, bank: Bank, window: Span, options: Options | None = None) -> None:
        if window.frequency != bank.span.frequency:
            raise InputError(f"the bank is {bank.span.frequency}, but {window} is {window.frequency}")
        self.model, self.options = model.at(window.frequency), options or Options()
        self.schedule = schedule_of(self.model, window, self.options)
        self._given = self._read(bank)
        if (missing := self.schedule.needed & ~np.isfinite(self._given)).any():
            raise missing_inputs(self.schedule, missing, bank)
        self._table = np.empty_like(self._given)
        self._cells, self._width = self._table.reshape(-1), len(self.model.names)
        self._address = self._table.ctypes.data
        self._work = {regime: self._prepare(regime) for regime in set(self.schedule.regimes)}
        self._switches = self.model.remember("switches", self._find_switches)

    def _read(self, bank: Bank) -> Floats:
        span, rows, terms = self.schedule.span, rows_in(bank, self.model), self.model.term_columns
        table = np.full((len(span), len(rows)), np.nan)
        if len(bank):
            theirs, ours = bank.span.positions(span.first, span.last), span.positions(bank.span.first, bank.span.last)
            table[ours] = bank.values[rows, theirs].T
            table[:, rows < 0] = np.nan
        if len(terms):
            table[:, terms] = np.nan_to_num(table[:, terms], posinf=0, neginf=0)
        table[:, list(self.model.implicit.values())] = 0
        return table

    def _prepare(self, regime: Regime) -> list[tuple[Part, System | Recursion]]:
        parts = parts_of(self.model, regime)
        return [(part, System(part, self._cells) if part.unknowns else Recursion(part.tasks)) for part in parts]

    def _find_switches(self) -> NDArray[np.intp]:
        """Two rows: the relations that have a D, and the columns of their D's."""
        pairs = [(number, self.model.column(r.d)) for number, r in enumerate(self.model.relations) if r.d]
        return np.array(pairs, np.intp).reshape(-1, 2).T

    @property
    def inputs(self) -> Floats:
        """What the bank gave: a row for each period of the window, and a column for each of the model's names."""
        return self._given[self.schedule.rows]

    def given(self, name: str) -> Floats:
        return self.inputs[:, self.model.column(name)].copy()

    def solve(self, changes: Mapping[str, ArrayLike] | None = None, first: Period | None = None) -> Floats:
        """The solution, laid out as `inputs`. `changes` replace the bank's paths over the window.

        With `first`, the earlier periods keep the bank's figures.
        """
        table, rows = self._table, self.schedule.rows
        skipped = 0 if first is None else self.schedule.window.position(first)
        if skipped and self.schedule.leads:
            raise InputError("a model with leads must be solved over its whole window")
        table[:] = self._given
        for name, path in (changes or {}).items():
            table[rows, self.model.column(name)] = path
        for work in self._work.values():
            for _, system in work:
                if isinstance(system, System):
                    system.forget_jacobian()  # so that a solution does not depend on the one before it
        afterwards = self._afterwards()
        with np.errstate(all="ignore"):
            if self.schedule.leads:
                self._solve_with_leads()
            regimes = list(enumerate(self.schedule.regimes, rows.start))[skipped:]
            if self.options.static:
                return self._solve_statically(regimes, afterwards)
            for row, regime in regimes:
                if not self.schedule.leads:
                    self._solve_period(row, regime)
                afterwards[regime][0].run(self._address + 8 * row * self._width)
            for row, regime in regimes:
                afterwards[regime][1].run(self._address + 8 * row * self._width)
        return table[rows].copy()

    def _solve_statically(self, regimes: list[tuple[int, Regime]], afterwards: _Afterwards) -> Floats:
        """Each period finds the bank's figures in all the other rows."""
        solution = self._table.copy()
        for row, regime in regimes:
            given = self._table[row].copy()
            self._solve_period(row, regime)
            for tasks in afterwards[regime]:
                tasks.run(self._address + 8 * row * self._width)
            solution[row], self._table[row] = self._table[row], given
        return solution[self.schedule.rows]

    def _afterwards(self) -> _Afterwards:
        relations, switches = self._switches
        switched = frozenset(relations[self._table[self.schedule.rows, switches].any(axis=0)].tolist())
        always = self.schedule.always_reset
        return {r: list(map(Recursion, tasks_afterwards(self.model, always(r), switched))) for r in self._work}

    def _solve_period(self, row: int, regime: Regime) -> None:
        origin = row * self._width
        for part, worker in self._work[regime]:
            if isinstance(worker, Recursion):
                if not worker.run(self._address + 8 * origin):
                    raise not_solved(self.schedule, self._table, origin, part)
            else:
                self._solve_system(worker, origin, self._table[row - 1])

    def _solve_system(self, system: System, origin: int, before: Floats) -> None:
        system.move_to(origin)
        if not solve_system(system, self.options, before):
            system.evaluate()
            raise not_solved(self.schedule, self._table, origin, system.part)

    def _solve_with_leads(self) -> None:
        """Newton on all periods at once. It starts from one pass in which the leads are held fixed."""
        schedule, table, origin = self.schedule, self._table, self.schedule.rows.start * self._width
        guessed = schedule.solved.copy()
        guessed[schedule.rows.stop :, schedule.leads] = self.options.terminal == "constant"
        for row in range(schedule.rows.start, len(table)):
            table[row, guessed[row]] = fill_start(table[row], table[row - 1])[guessed[row]]
        system = System(self.model.remember(schedule, lambda: stacked(schedule)), self._cells)
        carried = table.copy()
        try:
            for row, regime in enumerate(schedule.regimes, schedule.rows.start):
                self._solve_period(row, regime)
        except FailureError:  # the guessed leads may be to blame
            table[:] = carried
        self._solve_system(system, origin, carried.reshape(-1)[origin:])
