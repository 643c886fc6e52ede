"""Equations can hold to the tolerance with no solution near, when an unknown has gone towards infinity or 0."""

import math

import numpy as np

from adambank.databank.bank import Floats
from adambank.model.solving.loops.system import System
from adambank.model.solving.machine_code.native import LEFT
from adambank.model.solving.schedule import Mask

_FAR, _GONE = 10.0, 1e-60  # times the start
_TRACE = 1e-50
_MATTERS = 1e-3  # a relative change


def is_spurious(system: System, start: Floats) -> bool:
    """Judge the point last evaluated, which was reached from `start`."""
    growth = np.abs(system.x / start)
    if all(_GONE < each < _FAR for each in growth.tolist()):  # as nearly always, and NumPy is slow on a few figures
        return False
    far, gone = growth >= _FAR, (growth <= _GONE) & system.ordinary
    far &= (start != 0) | (np.abs(system.x) > _FAR)
    return bool((far.any() and _has_run_away(system, far)) or (gone.any() and _has_collapsed(system, gone, start)))


def _has_run_away(system: System, far: Mask) -> bool:
    """Far enough out, x = x + 1/x holds to any tolerance. That is no solution, as it holds twice as far out too."""
    reached = system.x.copy()
    holds = system.evaluate_at(np.where(far, 2 * reached, reached)) <= system.tolerance
    system.evaluate_at(reached)
    return holds


def _has_collapsed(system: System, gone: Mask, start: Floats) -> bool:
    """0 is no solution if the variable stands in a log, or if the last trace of it moves others, as in a ratio."""
    cells = system.origin + system.part.tasks[:, LEFT]
    reached, figures = system.x.copy(), system.table[cells]
    trace = _TRACE * np.abs(start)
    system.evaluate_at(np.where(gone, trace, reached))
    is_at_a_floor = not (system.residuals + trace)[gone].any()
    moves_others = (np.abs(system.table[cells] - figures) > _MATTERS * np.abs(figures))[np.abs(figures) > _TRACE].any()
    in_a_log = math.isnan(system.evaluate_at(np.where(gone, -trace, reached)))
    system.evaluate_at(reached)
    return not is_at_a_floor and bool(moves_others or in_a_log)
