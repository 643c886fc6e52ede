"""The test of linearity: one shock at several sizes and with both signs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from adambank.databank.bank import Floats
from adambank.databank.errors import FailureError, InputError
from adambank.databank.periods import Span
from adambank.model.scenarios.cases import Case, When
from adambank.model.scenarios.multipliers import multipliers
from adambank.model.scenarios.scenario_file import Scenario
from adambank.model.scenarios.updates import Update

SIZES = (0.1, 1.0, 2.0)
COLUMNS = ("series", "period", "size", "effect", "effect_per_size")
_ADDING = ("+", "-", "q", "#")


@dataclass(frozen=True)
class Linearity:
    """`effects` are differences from the baseline, by size, series and period. The shock as written has size 1."""

    sizes: tuple[float, ...]
    names: Sequence[str]
    window: Span
    effects: Floats
    notes: tuple[str, ...]

    @property
    def per_size(self) -> Floats:
        return np.asarray(self.effects / np.array(self.sizes)[:, None, None])

    @property
    def spread(self) -> Floats:
        """By series and period: the range of `per_size`, in per cent of the series' largest in any period."""
        largest = np.abs(np.nan_to_num(self.per_size)).max(axis=(0, 2))[:, None]
        return np.asarray(100 * np.ptp(self.per_size, axis=0) / np.where(largest > 0, largest, 1))

    def rows(self) -> list[list[object]]:
        """Laid out as COLUMNS."""
        per_size = self.per_size
        return [
            [name, period, size, self.effects[turn, number, at], per_size[turn, number, at]]
            for number, name in enumerate(self.names)
            for at, period in enumerate(self.window)
            for turn, size in enumerate(self.sizes)
        ]


def linearity(
    case: Case, scenarios: Sequence[Scenario], names: Sequence[str], sizes: Sequence[float], first: When, last: When
) -> Linearity:
    """Each size is tried with both signs. Without names, the key series are shown."""
    if not any(scenario.updates for scenario in scenarios):
        raise InputError("there is no shock to test; give an update line or a scenario that has one")
    if not sizes or not all(math.isfinite(size) and size != 0 for size in sizes):
        raise InputError("a size must be a number other than 0, such as 0.5 for half the shock")
    signed = tuple(sorted({sign * float(size) for size in sizes for sign in (-1, 1)}))
    effects, notes = [], []
    for size in signed:
        try:
            run, baseline, window = case.experiment([_sized(scenario, size) for scenario in scenarios], first, last)
        except FailureError as error:
            raise FailureError(f"at size {size:g}: {error}") from error
        if baseline is None:
            raise FailureError(run.notes[-1])
        names = case.names(names, run) if names else case.key_series(run)
        effects.append(multipliers(run, baseline, names, window).values)
        notes += [note for note in run.notes if note not in case.bank.notes]
    return Linearity(signed, names, window, np.array(effects), tuple(dict.fromkeys(notes)))


def _sized(scenario: Scenario, size: float) -> Scenario:
    if scenario.losses:
        raise InputError("a scenario that minimises a loss has no size to change", scenario.file or None)
    return replace(scenario, updates=tuple(_sized_update(update, size) for update in scenario.updates))


def _sized_update(update: Update, size: float) -> Update:
    """The change that the line makes is multiplied by the size: `* 1.1` at size -2 is `* 0.8`."""

    def sized(value: float) -> float:
        if update.operator in _ADDING:
            return size * value
        return 1 + size * ((value if update.operator == "*" else 1 / value if value else math.inf) - 1)

    if update.operator not in (*_ADDING, "*", "/"):
        message = f"`{update.operator}` sets a path, which has no size; write the shock with + - * / q or #"
        raise InputError(message, update.place)
    values = tuple((sized(value), count) for value, count in update.values)
    return replace(update, operator="*" if update.operator == "/" else update.operator, values=values)
