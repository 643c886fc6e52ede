"""What a simulation solves for in each period, and which figures it needs from the bank."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adambank.databank.errors import InputError, listing
from adambank.databank.periods import Span
from adambank.model.definition.model import Model
from adambank.model.scenarios.bounds import chosen
from adambank.model.solving.options import Held, Options

Mask = NDArray[np.bool_]


class Regime(NamedTuple):
    """The columns that change their roles in a period."""

    exogenised: frozenset[int] = frozenset()
    goals: frozenset[int] = frozenset()
    means: frozenset[int] = frozenset()


def schedule_of(model: Model, window: Span, options: Options) -> "Schedule":
    return model.remember((window, options), lambda: Schedule(model, window, options))


def columns_of(model: Model, held: Held, endogenous: bool) -> list[int]:
    """The endogenous or the exogenous variables that a name or a pattern stands for."""
    role, candidates = ("endogenous", model.endogenous) if endogenous else ("exogenous", model.exogenous)
    names = [] if held.name in model else chosen(held.name, candidates, model.program.sets, held.place)
    if not names and ("*" in held.name or "?" in held.name):
        raise InputError(f"no {role} variable fits {held.name}", held.place)
    columns = [model.column(name, held.place) for name in names or [held.name]]
    for column in columns:
        if model.solves(model.names[column]) != endogenous:
            reason = "the model has no equation for it" if endogenous else "it has an equation"
            raise InputError(f"{model.names[column]} must be {role} here, but {reason}", held.place)
    return columns


class Schedule:
    """The solver's table has a row for each period of `span`, which is the window with its lags and leads."""

    def __init__(self, model: Model, window: Span, options: Options) -> None:
        self.model, self.window, self.options = model, window, options
        shifts = model.remember("shifts", lambda: {shift for flat in model.flats for shift in flat.shifts} | {-1, 0})
        self.span = Span(window.first + min(shifts), window.last + max(shifts))
        self.rows = slice(-min(shifts), -min(shifts) + len(window))
        held = (self._by_period(options.exogenised), self._by_period(options.endogenised))
        roles = zip(*held, self._by_period(options.goals), self._by_period(options.means, False), strict=True)
        self.regimes = [Regime(exogenised - freed - goals, goals, means) for exogenised, freed, goals, means in roles]
        for period, regime in zip(window, self.regimes, strict=True):
            if len(regime.goals) != len(regime.means):
                goals, means = (listing([model.names[c] for c in sorted(own)]) or "none" for own in regime[1:])
                message = (
                    "there must be as many instruments (means) as targets (goals), "
                    f"but in {period} the targets are {goals}"
                )
                raise InputError(f"{message} and the instruments {means}", (options.goals + options.means)[0].place)
        if model.afterwards and self.leads:
            self._refuse_lags_of_afterwards()

    def _refuse_lags_of_afterwards(self) -> None:
        """With leads, T and Y equations run only when all periods are solved, which is too late for a lag."""
        for number, column, shift in self.model.reads_of_afterwards:
            if -len(self.window) < shift < 0:
                name, place = self.model.names[column], self.model.relations[number].equation.place
                message = f"a model with leads cannot read a lag of {name}, which a T or Y equation sets"
                raise InputError(f"{message}; give that equation the code _I", place)

    def _by_period(self, listed: Iterable[Held], endogenous: bool = True) -> list[frozenset[int]]:
        periods: list[set[int]] = [set() for _ in self.window]
        for held in listed:
            columns, span = columns_of(self.model, held, endogenous), held.span or self.window
            within = periods[self.window.positions(span.first, span.last)]
            if not within:
                raise InputError(f"{span} lies outside the simulated periods, {self.window}", held.place)
            for period in within:
                period.update(columns)
        return [frozenset(period) for period in periods]

    def _stretches(self) -> Iterable[tuple[Regime, int, int]]:
        """Each regime, with the rows from and up to which it holds."""
        start = self.rows.start
        for regime, periods in groupby(self.regimes):
            stop = start + len(list(periods))
            yield regime, start, stop
            start = stop

    def _reads(self, exogenised: frozenset[int]) -> dict[int, Mask]:
        """For each shift, the columns that the equations in force read."""

        def collect() -> dict[int, Mask]:
            by_shift: dict[int, list[int]] = defaultdict(list)
            for number, flat in enumerate(self.model.flats[: len(self.model.relations)]):
                if number not in exogenised:
                    for column, shift in zip(flat.columns, flat.shifts, strict=True):
                        by_shift[shift].append(column)
            width = len(self.model.names)
            return {shift: np.bincount(columns, minlength=width) > 0 for shift, columns in by_shift.items()}

        return self.model.remember(("reads", exogenised), collect)

    @cached_property
    def solved(self) -> Mask:
        """The cells of the table that are solved for."""
        solved = np.zeros((len(self.span), len(self.model.names)), bool)
        for regime, start, stop in self._stretches():
            solved[start:stop, : len(self.model.relations)] = True
            solved[start:stop, list(regime.exogenised | regime.goals)] = False
            solved[start:stop, list(regime.means)] = True
        return solved

    @cached_property
    def leads(self) -> list[int]:
        """The columns that tie the periods together: they are solved for, and read ahead."""
        ahead = np.zeros(len(self.model.names), bool)
        for regime in set(self.regimes):
            for shift, columns in self._reads(regime.exogenised).items():
                ahead |= columns & (shift > 0 and not self.options.static)
        leads: list[int] = np.flatnonzero(ahead & self.solved.any(axis=0)).tolist()
        return leads

    def always_reset(self, regime: Regime) -> frozenset[int]:
        """The relations that may not hold after a period whatever their D: dropped, or with an input set anew."""
        return regime.exogenised | {number for number, _, shift in self.model.reads_of_afterwards if not shift}

    @cached_property
    def needed(self) -> Mask:
        """The cells that the bank must give."""
        count, dynamic = len(self.model.relations), not self.options.static
        earlier, later = self.solved & dynamic, self.solved & dynamic
        if dynamic:
            earlier[self.rows, count : count + len(self.model.afterwards)] = True
        if self.options.terminal == "constant":
            later[self.rows.stop :, self.leads] = True
        needed = np.zeros_like(self.solved)
        for regime, start, stop in self._stretches():
            needed[start:stop, list(regime.exogenised | regime.goals)] = True
            for shift, columns in self._reads(regime.exogenised).items():
                rows = slice(start + shift, stop + shift)
                needed[rows] |= columns & ~(self.solved if shift == 0 else earlier if shift < 0 else later)[rows]
        needed[:, self.model.term_columns] = False
        return needed
