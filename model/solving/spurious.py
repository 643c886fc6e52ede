"""Equations can hold to the tolerance with no solution near, when an unknown has gone towards infinity or 0."""

import math

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.machine_code.native import LEFT
from adambank.model.solving.schedule import Mask
from adambank.model.solving.system import System

_FAR, _TINY = 10.0, 1e-4  # times the start
_MATTERS = 1e-3  # a relative error


def is_spurious(system: System, start: Floats, tolerance: float) -> bool:
    """Judge the point last evaluated, which was reached from `start`."""
    growth = (system.x / start).tolist()
    if min(growth) >= _TINY and max(growth) <= _FAR:  # as nearly always, and NumPy is slow on a few figures
        return False
    size, first = np.abs(system.x), np.abs(start)
    far, tiny = size > _FAR * (1 + first), size < _TINY * first
    tiny &= system.ordinary & (np.abs(system.residuals) > _MATTERS * size)
    return bool(
        (far.any() and _has_run_away(system, far, tolerance))
        or (tiny.any() and _has_collapsed(system, tiny, tolerance))
    )


def _has_run_away(system: System, far: Mask, tolerance: float) -> bool:
    """Far enough out, x = x + 1/x holds to any tolerance. That is no solution, as it holds twice as far out too."""
    reached = system.x.copy()
    holds = system.evaluate_at(np.where(far, 2 * reached, reached)) <= tolerance
    system.evaluate_at(reached)
    return holds


def _has_collapsed(system: System, tiny: Mask, tolerance: float) -> bool:
    """2e-11 passes for 4e-11. That is no solution if the figure stands in a log, or its error moves others."""
    cells = system.origin + system.part.tasks[:, LEFT]
    reached, figures = system.x.copy(), system.table[cells]
    error = system.evaluate_at(np.where(tiny, reached + system.residuals, reached))
    moves_others = (np.abs(system.table[cells] - figures) > _MATTERS * np.maximum(1, np.abs(figures))).any()
    if error <= tolerance and not system.residuals[tiny].any():
        return False  # this point is exact, as at a floor of 0, and so it is kept
    in_a_log = math.isnan(system.evaluate_at(np.where(tiny, -reached, reached)))
    system.evaluate_at(reached)
    return bool(moves_others or in_a_log)
