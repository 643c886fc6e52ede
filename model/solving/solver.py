"""Solve a model over a window, period by period, on a table of plain figures."""

import math
from collections.abc import Hashable, Mapping
from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import FailureError, InputError
from adambank.databank.periods import Period, Span
from adambank.model.definition.model import Model
from adambank.model.solving.failures import not_solved, undetermined
from adambank.model.solving.loops.search import search
from adambank.model.solving.loops.starts import fill_start
from adambank.model.solving.loops.system import System
from adambank.model.solving.machine_code.native import Recursion
from adambank.model.solving.options import Options
from adambank.model.solving.plan import Afterwards, Part, parts_of, stacked, tasks_afterwards
from adambank.model.solving.progress import Progress
from adambank.model.solving.schedule import Regime, schedule_of
from adambank.model.solving.table import read_table
from adambank.model.solving.terminal import terminal_warning


class Solver:
    """Reads the bank once, and can then solve many times with other exogenous paths. One thread may use it.

    `warnings` has the doubts about the last solve, such as a loop that did not determine its variables.
    """

    def __init__(self, model: Model, bank: Bank, window: Span, options: Options | None = None) -> None:
        if window.frequency != bank.span.frequency:
            raise InputError(f"the bank is {bank.span.frequency}, but {window} is {window.frequency}")
        self.model, self.options = model.at(window.frequency), options or Options()
        self.schedule = schedule_of(self.model, window, self.options)
        self._given = read_table(bank, self.schedule)
        self._table = np.empty_like(self._given)
        self._cells, self._width = self._table.reshape(-1), len(self.model.names)
        self._address = self._table.ctypes.data
        self._work = {regime: self._prepare(regime) for regime in set(self.schedule.regimes)}
        self._systems = [each for work in self._work.values() for _, each in work if isinstance(each, System)]
        self._is_newton = self.options.method == "newton"
        self.warnings: dict[Hashable, str] = {}
        self._progress = Progress()
        self._switches = self.model.remember("switches", self._find_switches)

    def _prepare(self, regime: Regime) -> list[tuple[Part, System | Recursion]]:
        parts = parts_of(self.model, regime)
        return [(part, self._system(part) if part.unknowns else part.recursion) for part in parts]

    def _system(self, part: Part) -> System:
        return System(part, self._cells, self.options.tolerance)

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
            raise InputError("a model with leads must be solved for all the simulated periods at once")
        table[:] = self._given
        for name, path in (changes or {}).items():
            table[rows, self.model.column(name)] = path
        self.warnings, self._progress, afterwards = {}, Progress(), self._afterwards()
        for system in self._systems:
            system.needs_steps = True  # so that a solution does not depend on the one before it
        self._fresh, self._lacks_start = self._rows_to_judge(skipped), self._rows_without_start()
        with np.errstate(all="ignore"):
            if self.schedule.leads:
                self._solve_with_leads()
            regimes = list(enumerate(self.schedule.regimes, rows.start))[skipped:]
            if self.options.static:
                return self._solve_statically(regimes, afterwards)
            self._solve_dynamically(regimes, afterwards)
        return table[rows].copy()

    def _rows_to_judge(self, skipped: int) -> set[int]:
        """The periods in which each loop gets a new Jacobian, and is thereby tested, whether it needs one or not.

        They are the first, and those where the regime changes or an input becomes or ceases to be 1, as a switch
        does. Elsewhere, a loop is tested when `System.follow` does not solve it.
        """
        rows, regimes = self.schedule.rows, self.schedule.regimes
        is_on = self._table[rows, len(self.model.relations) :] == 1
        changes = (is_on[1:] != is_on[:-1]).any(axis=1).tolist()
        later = (n for n, changed in enumerate(changes, 1) if changed or regimes[n] != regimes[n - 1])
        return {rows.start + position for position in (skipped, *later)}

    def _rows_without_start(self) -> list[bool]:
        lacking: list[bool] = np.isnan(self._table[:, : len(self.model.relations)].sum(axis=1)).tolist()
        return lacking

    def _solve_dynamically(self, regimes: list[tuple[int, Regime]], afterwards: dict[Regime, Afterwards]) -> None:
        is_solved, row_bytes = bool(self.schedule.leads), 8 * self._width
        for row, regime in regimes:
            if not is_solved:
                self._solve_period(row, regime)
            afterwards[regime].each_period.run(self._address + row * row_bytes)
        for row, regime in regimes:
            afterwards[regime].at_the_end.run(self._address + row * row_bytes)

    def _solve_statically(self, regimes: list[tuple[int, Regime]], afterwards: dict[Regime, Afterwards]) -> Floats:
        """Each period finds the bank's figures in all the other rows."""
        solution = self._table.copy()
        for row, regime in regimes:
            given = self._table[row].copy()
            self._solve_period(row, regime)
            for tasks in (afterwards[regime].each_period, afterwards[regime].at_the_end):
                tasks.run(self._address + 8 * row * self._width)
            solution[row], self._table[row] = self._table[row], given
        return solution[self.schedule.rows]

    def _afterwards(self) -> dict[Regime, Afterwards]:
        relations, switches = self._switches
        switched = frozenset(relations[self._table[self.schedule.rows, switches].any(axis=0)].tolist())
        always = self.schedule.always_reset
        return {regime: tasks_afterwards(self.model, always(regime), switched) for regime in self._work}

    def _solve_period(self, row: int, regime: Regime) -> None:
        figures, now, is_fresh = self._table[row], self._address + 8 * row * self._width, row in self._fresh
        if self._lacks_start[row]:
            np.copyto(figures, self._table[row - 1], where=np.isnan(figures) & self.schedule.solved[row])
        for part, worker in self._work[regime]:
            if isinstance(worker, Recursion):
                if not worker.run(now):
                    raise not_solved(self.schedule, self._table, row * self._width, part)
                continue
            start = figures[worker.unknowns]
            if is_fresh or not (self._is_newton and worker.follow(start, now)):
                self._search(worker, row, start, self._table[row - 1, worker.unknowns], self.schedule.span[row])

    def _search(self, system: System, row: int, start: Floats, before: Floats, when: Period | Span) -> None:
        system.move_to(origin := row * self._width)
        system.forget_jacobian()
        system.report = partial(self._progress.tick, when)
        if not math.isfinite(start.dot(start)):
            start = fill_start(start, before)
        is_solved, verdict = search(system, self.options, start, before)
        if not is_solved:
            raise not_solved(self.schedule, self._table, origin, system.part, verdict)
        for tasks in verdict.free:
            self.warnings.setdefault(*undetermined(self.schedule, origin, system.part.tasks[tasks]))

    def _solve_with_leads(self) -> None:
        """Newton on all periods at once. It starts from one pass in which the leads are held fixed."""
        schedule, table, origin = self.schedule, self._table, self.schedule.rows.start * self._width
        guessed = schedule.solved.copy()
        guessed[schedule.rows.stop :, schedule.leads] = self.options.terminal == "constant"
        for row in range(schedule.rows.start, len(table)):
            table[row, guessed[row]] = fill_start(table[row], table[row - 1])[guessed[row]]
        system = self._system(self.model.remember(schedule, lambda: stacked(schedule)))
        carried = table.copy()
        try:
            for row, regime in enumerate(schedule.regimes, schedule.rows.start):
                self._solve_period(row, regime)
        except FailureError:  # the guessed leads may be to blame
            table[:] = carried
        self.warnings.clear()  # a loop may be determined only through its leads
        cells = origin + system.unknowns
        try:
            self._search(system, schedule.rows.start, self._cells[cells], carried.reshape(-1)[cells], schedule.window)
        except FailureError as failure:
            if advice := terminal_warning(schedule, carried):
                raise FailureError(f"{failure}\nA likely cause: {advice}.") from None
            raise
        if advice := terminal_warning(schedule, table):
            self.warnings["terminal"] = advice
