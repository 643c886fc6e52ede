"""Where Newton's method starts: from the bank, and then from wherever a solution might be reached."""

import math
from collections.abc import Iterator
from itertools import chain

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.loops.jacobian import MOST_DENSE
from adambank.model.solving.loops.system import System

_ARBITRARY = 0.12345  # neither 0 nor 1, where logs and ratios break down
_USUAL = (_ARBITRARY, 2.0, 1e3, 1e6)
_ALL_SIZES = _ARBITRARY * 1.1 ** np.arange(400)  # up to 4e15
_SWEEPS, _STEPS_IN_LOGS = 30, 20
_LONGEST_LOG_STEP, _LOG_DIFFERENCE = 5.0, 1e-6


def fill_start(start: Floats, before: Floats) -> Floats:
    """Starting values: the bank's own, or else those of the period before."""
    return np.where(np.isfinite(start), start, np.where(np.isfinite(before), before, _ARBITRARY))


def other_starts(system: System, given: Floats, before: Floats) -> Iterator[Floats]:
    """`before` has the unknowns' figures in the period before."""
    usual = [np.where(system.ordinary, value, given) for value in _USUAL]
    if system.size > MOST_DENSE and _ARBITRARY not in given:
        usual = []  # each attempt is slow, and the bank's figures are a far better guess
    earlier = [] if np.array_equal(before := fill_start(before, given), given) else [before]
    for start in chain([given], earlier, usual, _computable(system)):
        if start is not given:
            yield start
        yield _after_sweeps(system, start)
        if system.size <= MOST_DENSE:
            yield from _solved_in_logs(system, start)


def _computable(system: System) -> Iterator[Floats]:
    """Of each sign, the smallest start at which the equations give numbers: log(-x) and log(x - 1e7) need one."""
    for sign in (1, -1):
        for size in _ALL_SIZES:
            if math.isfinite(system.evaluate_at(start := np.full(system.size, sign * size))):
                yield start
                break


def _after_sweeps(system: System, x: Floats) -> Floats:
    """Damped sweeps find the right orders of magnitude."""
    for _ in range(_SWEEPS):
        system.evaluate_at(x)
        x = x + np.where(system.ordinary & np.isfinite(system.residuals), 0.5 * system.residuals, 0)
    return x


def _solved_in_logs(system: System, x: Floats) -> Iterator[Floats]:
    """Newton on log(right / left). Products of powers are linear there, while in levels they draw it towards 0."""

    def misses(point: Floats) -> Floats:
        system.evaluate_at(point)
        relative: Floats = system.residuals / system.table[system.origin + system.lefts]
        return np.log1p(relative)

    for _ in range(_STEPS_IN_LOGS):
        missed = misses(x)
        moved = [misses(x * np.exp(change)) for change in _LOG_DIFFERENCE * np.eye(system.size)]
        jacobian = (np.array(moved) - missed).T / _LOG_DIFFERENCE
        if not np.isfinite(jacobian).all():
            return
        step = np.linalg.lstsq(jacobian, missed)[0]
        x = x * np.exp(-step / max(1, np.abs(step).max() / _LONGEST_LOG_STEP))
        if np.abs(step).max() < _LOG_DIFFERENCE:
            yield x
            return
